using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>
/// Judges the formulas that a variable-step code uses on its own mesh. A sound code need not get the most out of its weights: a fixed
/// leading coefficient, an NDF term or an interpolated history each spend some. So a low order alone is no fault, but only one that
/// comes in a pattern that none of those leaves.
/// </summary>
internal static class MultistepWeightsCheck
{
    // A multistep code calls f inside a step only after a rejection, or in its starter.
    private const double MostSteps = 0.5;

    private const int StepsInARun = 60;

    // Interpolating the history leaves a formula that changes its shape at each step, so a fault has to last for this many.
    private const int Lasting = 4;
    private const double NearlyAll = 0.8;

    // Weights this near to those of full order were meant to be those. Other sound formulas of one shape are several times as far.
    private const double Slip = 0.04;

    // Where steps differ more than this, weights that are too small to be read still count in the conditions.
    private const double WidestSpread = 12;

    public static Finding Run(Examination examination)
    {
        StepRuns runs = MeshChecks.WithMesh(examination);
        Runner runner = runs.Runner;
        IReadOnlyList<Trial> rungs = examination.WaveLadder.Value.Rungs;
        if (!(rungs[^1].ShareWithoutStages(runs.Rounding) > MostSteps))
        {
            return Finding.Unmeasured(Hindrance.HasStages);
        }

        if (examination.IsSecondOrder)
        {
            return Finding.Unmeasured(Hindrance.NoSecondOrderForm);
        }

        if (runner.Arithmetic.IsSingle || runner.MaxDimension < MeshReplay.Dimension || runner.Info.Tolerances == ToleranceSupport.Relative)
        {
            return Finding.Unmeasured(Hindrance.NoPassengers);
        }

        List<MeshReplay> replays = [];
        foreach (MeshReplay replay in Replays(runs, rungs).OfType<MeshReplay>())
        {
            replays.Add(replay);
            if (Fault(replay) is { } faulty)
            {
                return Accuse(examination, replay, faulty);
            }
        }

        StepFormula?[] all = [.. replays.SelectMany(replay => replay.Formulas)];
        StepFormula[] known = [.. all.OfType<StepFormula>().Where(IsKnown)];
        if (!all.Any(formula => formula is { HasMemory: true }) && all.Count(formula => formula is not null) > MostSteps * all.Length)
        {
            return Finding.Unmeasured(Hindrance.OneStepMethod);
        }

        if (ByLeadingWeight(all).FirstOrDefault(IsUnknownFormula) is { } unknown)
        {
            return Finding.Skip(MultistepWording.Unknown(unknown));
        }

        int onUnequalSteps = known.Count(formula => formula.HasMemory && !formula.IsOnEqualSteps);
        return known.Length > MostSteps * all.Length && onUnequalSteps >= Lasting
            ? Finding.Pass(MultistepWording.Replayed(known, all.Length))
            : Finding.Skip(MultistepWording.Unverified(known, all.Length));
    }

    /// <summary>A loose, a middling and a tight tolerance bring out orders from low to high. One run goes backward.</summary>
    private static IEnumerable<MeshReplay?> Replays(StepRuns runs, IReadOnlyList<Trial> rungs)
    {
        foreach (int rung in new[] { rungs.Count / 2, 0, rungs.Count - 1 }.Distinct())
        {
            Trial wave = rungs[rung];
            double length = Wording.Rounded(wave.Request.T1 * StepsInARun / Math.Max(1, wave.Outcome.Mesh.Count), digits: 2);
            yield return MeshReplay.Of(runs, wave.Request.Rtol, rung == 0 ? runs.Directions.Last() * length : length);
        }
    }

    private static bool IsKnown(StepFormula formula) => formula.Order >= formula.IntendedOrder;

    /// <summary>The legible formulas, in groups that give the new slope one weight.</summary>
    private static IEnumerable<StepFormula[]> ByLeadingWeight(IEnumerable<StepFormula?> formulas) => formulas
        .OfType<StepFormula>()
        .Where(formula => formula.IsImplicit && IsLegible(formula))
        .GroupBy(formula => Math.Round(formula.Slopes[0], 6), (_, group) => group.ToArray());

    /// <summary>Whether a group is a formula of its own, and no passing effect of a change of step or order.</summary>
    private static bool IsUnknownFormula(StepFormula[] group) =>
        group.Count(formula => !IsKnown(formula)) >= Math.Max(Lasting, NearlyAll * group.Length);

    private static bool IsLegible(StepFormula formula)
    {
        double[] steps = [.. formula.Nodes.Zip(formula.Nodes.Skip(1), (later, earlier) => later - earlier).Take(formula.Reach + 1)];
        return formula.HasMemory && steps.Max() < WidestSpread * steps.Min();
    }

    /// <summary>The steps that show a fault; null if none do.</summary>
    private static StepFormula[]? Fault(MeshReplay replay)
    {
        StepFormula?[] formulas = [.. replay.Formulas.Select(formula => formula is not null && IsLegible(formula) ? formula : null)];
        StepFormula[] odd = [.. formulas.OfType<StepFormula>().Where(formula => !IsKnown(formula))];
        StepFormula[] stale = [.. formulas.OfType<StepFormula>().Where(each => each.Order < each.Size && each.HasEqualStepWeights)];
        StepFormula[] inconsistent = Array.FindAll(odd, formula => formula.Order == 0);
        if (stale.Length > 1 || inconsistent.Length > 1)
        {
            return stale.Length > 1 ? stale : inconsistent;
        }

        // The leading weight of a known formula, and less than its order.
        if (ByLeadingWeight(formulas).FirstOrDefault(group => IsUnknownFormula(group) && group.All(each => each.IntendedOrder < each.Size))
            is { } belowItsName)
        {
            return Array.FindAll(belowItsName, formula => !IsKnown(formula));
        }

        foreach (StepFormula[] stretch in Stretches(formulas))
        {
            StepFormula[] lacking = Array.FindAll(stretch, formula => !IsKnown(formula));
            bool isSlip = lacking.Count(formula => formula.IsNear(formula.Best, Slip)) >= Lasting;
            bool isRightOnEqualSteps = stretch.Count(formula => formula.IsOnEqualSteps && formula.Order == formula.Size) > 1;
            if (isSlip || (isRightOnEqualSteps && lacking.Length >= Lasting))
            {
                return lacking;
            }
        }

        return null;
    }

    /// <summary>The runs of steps with formulas of one shape.</summary>
    private static IEnumerable<StepFormula[]> Stretches(StepFormula?[] formulas)
    {
        for (int start = 0; start < formulas.Length;)
        {
            StepFormula?[] stretch = [.. formulas.Skip(start).TakeWhile(formula => formula?.Shape == formulas[start]?.Shape)];
            yield return [.. stretch.OfType<StepFormula>()];
            start += stretch.Length;
        }
    }

    private static Finding Accuse(Examination examination, MeshReplay replay, StepFormula[] faulty)
    {
        StepFormula shown = faulty.MinBy(formula => (formula.IsAmbiguous, formula.Order, !formula.IsOnEqualSteps))!;
        int step = replay.Formulas.Index().First(each => ReferenceEquals(each.Item, shown)).Index;
        bool breaksClaim = examination.Claims.Order > shown.Order;
        string evidence = MultistepWording.Faulty(shown, replay.Trial.Outcome.Mesh[step], faulty.Length);
        Finding finding = Finding.FailOrWarn(breaksClaim || shown.Order == 0, evidence, MultistepWording.Reproduce(replay.Trial, shown))
            .Showing(shown.Order == 0 ? Symptom.Inconsistent : Symptom.LowOrder) with
        { Suspects = Suspects(shown) };
        return breaksClaim ? finding.Against(ClaimKeys.Order) : finding;
    }

    /// <summary>On equal steps the weights are constants, and one or two that differ from the formula of full order can be named.</summary>
    private static Suspect[] Suspects(StepFormula formula)
    {
        static IEnumerable<Suspect> Differences(string name, double[] found, double[] best) =>
            from j in Enumerable.Range(0, found.Length)
            where Math.Abs(found[j] - best[j]) > StepFormula.SameWeight
            select new Suspect($"{name}[{Wording.Number(j)}]", MultistepWording.Weight(found[j]), MultistepWording.Weight(best[j]));

        var (own, best) = (formula.Coefficients, formula.Best.Coefficients);
        Suspect[] suspects = [.. Differences("alpha", own.Alpha, best.Alpha), .. Differences("beta", own.Beta, best.Beta)];

        // If no weight is right, a longer formula may have been meant, and one of its terms left out.
        bool isShapeCertain = !formula.IsAmbiguous && formula.IntendedOrder == formula.Size && formula.SharesAWeightWith(formula.Best);
        return formula.IsOnEqualSteps && isShapeCertain && suspects.Length <= 2 ? suspects : [];
    }
}
