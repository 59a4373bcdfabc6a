using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>The step that is given must be tried first, and be controlled like any other.</summary>
internal static class FirstStepCheck
{
    // No round share of the interval, and below the tenth to which some solvers limit every step.
    private const double First = 0.0371;
    private const double MostOfFirst = 0.75 * First;

    public static Finding Run(Examination examination) => OptionFindings.EachWay(examination, Features.FirstStep, (runs, direction) =>
    {
        Finding tried = IsTried(runs, direction);
        return tried.Verdict == Verdict.Fail ? tried : TooLong(runs, direction) ?? MildlyTooLong(examination, direction) ?? tried;
    });

    /// <summary>On a line nothing is rejected, so the step that is tried is the one that is taken.</summary>
    private static Finding IsTried(StepRuns runs, int direction)
    {
        Trial free = runs.SoundLine(direction), trial = runs.Solve(runs.Line(direction), StepRuns.Loose with { FirstStep = First });
        if (OptionFindings.OffTheLine(trial) is { } wrong)
        {
            return wrong;
        }

        double end = trial.Request.T0 + (direction * First);
        if (runs.HasMesh && trial.Lengths() is [var taken, ..])
        {
            // Under step doubling the mesh may list both halves, and the step that is given may be either length.
            bool isInHalves = Math.Abs((2 * taken) - First) <= runs.Rounding && runs.EndsAStepAt(trial, end) && runs.CallsAt(trial, end)
                && FarthestOfFirstAttempt(runs) > MostOfFirst;
            return Math.Abs(taken - First) <= runs.Rounding || isInHalves
                ? Finding.Pass(StepWording.TriesFirstStep)
                : Failure(trial, $"begins its mesh with one of {Wording.Rough(taken)}");
        }

        if (trial.HasTheCallsOf(free))
        {
            return Failure(trial, "calls f at the same times as without it");
        }

        // Only a method that has a stage at the end of its last step need have one at the end of its first.
        if (!runs.CallsAt(trial, end))
        {
            return runs.CallsAt(trial, trial.Request.T1)
                ? Failure(trial, $"never calls f at its end, t = {Wording.Number(end)}")
                : Finding.Unmeasured(Hindrance.StepsHidden);
        }

        bool hasLateStages = trial.Calls.Any(call => trial.Along(call.T) > 1 + runs.Rounding);
        return direction > 0 && !hasLateStages && FarthestOfFirstAttempt(runs) is > 1.2 * First and var reach
            ? Failure(trial, $"tries one of at least {Wording.Rough(reach)}")
            : Finding.Pass(StepWording.TriesFirstStep);
    }

    /// <summary>A sharp bend just after the start has the first attempt rejected, so that the calls come back before the bend.</summary>
    private static double FarthestOfFirstAttempt(StepRuns runs)
    {
        const double Early = 0.05 * First;
        double bend = runs.Line(1).T0 + Early;
        Probe probe = runs.Disturbed(Switch(bend, 0, 1000 * Atan(1 / Early * (Time - bend))), length: 4 * First);
        Trial trial = runs.Solve(probe, StepRuns.Loose with { FirstStep = First });
        double[] places = [.. trial.Calls.Select(call => trial.Along(call.T))];

        // Only the first return counts: after a short step that ends before the bend, the next attempt may be of any length.
        double[] afterward = [.. places.SkipWhile(place => place < MostOfFirst)];
        return afterward.Take(Array.FindIndex(afterward, place => place > 0 && place < Early)).DefaultIfEmpty().Max();
    }

    /// <summary>A first step that is too long for the tolerance, and one that is too long for the interval.</summary>
    private static Finding? TooLong(StepRuns runs, int direction) =>
        OptionFindings.Uncontrolled(runs, direction, StepRuns.Loose with { FirstStep = 7 }, StepRuns.Loose with { FirstStep = 5.3 })
        ?? OptionFindings.UnlessRefused(runs.Solve(runs.Line(direction) with { IsUnusual = true }, StepRuns.Loose with { FirstStep = 3 }));

    /// <summary>
    /// The long step on the wave ruins any explicit table. But an iteration may fail on it, and a stable or very accurate method come
    /// through, so those get a step that they can take, at a tolerance that shows its error.
    /// </summary>
    private static Finding? MildlyTooLong(Examination examination, int direction)
    {
        const double Loosest = 1e-4;
        if (direction < 0 || examination.Scheme.ValueOrNull?.Tableau is { IsExplicit: true })
        {
            return null;
        }

        StepRuns runs = examination.StepRuns;
        Probe probe = runs.IsSecondOrder ? runs.Wave(direction) : Probes.Forced;
        var resolution = Resolution.Within(Math.Min(examination.Usual.Rtol, Loosest));
        Trial plain = runs.Solve(probe, resolution);
        Trial? Astray(double share) =>
            runs.Solve(probe, resolution with { FirstStep = share * probe.T1 }) is { IsDone: true } trial && StepRuns.IsAstray(trial, plain)
                ? trial
                : null;

        // An estimate can vanish by chance in one long step.
        return plain.IsFinite && Astray(0.95) is { } first && Astray(0.75) is not null
            ? Finding.Fail(StepWording.LosesControl(first, plain), first.Reproduce())
            : null;
    }

    private static Finding Failure(Trial trial, string whatItDoes) => Finding.Fail(
        StepWording.OtherFirstStep(trial, whatItDoes),
        trial.Reproduce($"a first step of {Wording.Number(First)}") with { Observed = $"a run that {whatItDoes}" });
}
