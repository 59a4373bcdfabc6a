using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>Says which method a subject is, and holds it to a claimed name.</summary>
internal static class CoefficientCheck
{
    // Long enough for any starter, with steps too long to resolve the problem, so that two formulas differ plainly.
    private const int Steps = 24;
    private const double StepSize = 0.75;

    // Two runs of one method agree this far, unless an iteration or a difference comes between them.
    private const double SameMethod = 1e-11;
    private const double SameUpToIteration = 1e-7;
    private const double LooseIteration = 1e-2;

    // A run can shrink a slip in the sixth digit of an entry this far, so only a closer agreement rules one out.
    private const double SameBeyondSlips = 1e-9;

    // Methods of higher order differ from each other by less than single precision shows.
    private const int HighestToldInSingle = 4;

    // Error fingerprints of one method agree to the first; those of methods that merely resemble each other differ by the second.
    private const double SameFingerprint = 1e-6;
    private const double OtherFingerprint = 1e-2;
    private const double TimesUncertainty = 20;

    // Below this order there are too few trees for a fingerprint to be a method's own.
    private const int DistinctiveOrder = 3;

    public static Finding Run(Examination examination) => SspCheck.After(Identify(examination), examination);

    private static Finding Identify(Examination examination)
    {
        if (examination.Claims.Method is { } name)
        {
            Method claimed = Catalogue.Get(name).StandardForm;
            Finding finding = AgainstClaim(examination, claimed);

            // It cannot be that method and lack an order that the method has.
            bool isDisputed = finding.Verdict == Verdict.Pass && examination.Claims.Order <= claimed.Claims.Order
                && OrderChecks.Refutation(examination) is { IsOneOff: false };
            return isDisputed ? Open(finding.Detail + CoefficientWording.ButLacksOrder) : finding;
        }

        // A table that is one slip away from a better one is worth a word, even if it promises nothing.
        Identity identity = examination.Identity.Value;
        if (identity.Match is null && examination.Claims.Order is null && identity.Diagnosis.Suspects.Count > 0)
        {
            string evidence = CoefficientWording.Is(identity) + CoefficientWording.Cause(identity, examination.Claims);
            return Finding.Warn(evidence) with { Suspects = identity.Diagnosis.Suspects };
        }

        return Finding.Pass(CoefficientWording.Is(identity));
    }

    private static Finding AgainstClaim(Examination examination, Method claimed)
    {
        Identity? identity = examination.Identity.ValueOrNull;
        TimeIntegrator reference = TimeIntegratorFactory.Create(claimed);
        if (claimed is AdditiveMethod && !examination.Runner.HasTwoParts)
        {
            return ByOrder(examination, reference) ?? Open(CoefficientWording.NotSplit(claimed));
        }

        if (identity is null)
        {
            return ByOrder(examination, reference) ?? Unread(examination, reference);
        }

        Comparison? fit = Recognition.Fit(identity.Method, claimed, identity.Reading);
        if (fit is not null && IsOnlyEmbeddedFormula(fit))
        {
            return Finding.Warn(CoefficientWording.OnlyEmbedded(identity, claimed)).LeavingOpen(ClaimKeys.Method);
        }

        if (fit is not null || identity.Scheme.Pair?.Is(claimed) == true)
        {
            // It takes other steps than that method wherever f depends on t, even if it keeps the order.
            if (identity.Scheme.OmitsTimeDerivative)
            {
                return Open(CoefficientWording.Is(identity));
            }

            return IdleSlips(identity, claimed) is [_, ..] slips
                ? Finding.Warn(CoefficientWording.IdleSlip(identity, slips)).LeavingOpen(ClaimKeys.Method) with { Suspects = slips }
                : Confirmed(CoefficientWording.Is(identity));
        }

        bool hasModifiers = claimed is PredictorCorrectorMethod { Mode: var mode }
            && mode.Any(step => step is ModeStep.ModifyPrediction or ModeStep.ModifyCorrection);
        if (identity.Scheme.Pair is { } pair && (hasModifiers || (pair.Predictor is null && claimed is PredictorCorrectorMethod)))
        {
            return Open(CoefficientWording.PairPartlyRead(identity, claimed));
        }

        if (!examination.IsFixed && IsLinearisation(examination, identity, reference))
        {
            return ByOrder(examination, reference) ?? Open(CoefficientWording.Linearised(claimed));
        }

        // Several steps of an implicit method can pass for one long table.
        bool mayBeSeveralSteps = identity.Scheme.Tableau is null
            && (identity.Method, claimed) is (RungeKuttaMethod glimpse, RungeKuttaMethod table) && identity.Match is null
            && glimpse.Stages >= 2 * table.Stages - 1 && glimpse.Stages > table.Stages;
        Finding finding = SideBySide(examination, identity, reference);
        return mayBeSeveralSteps && finding.Verdict == Verdict.Fail
            ? ByOrder(examination, reference) ?? Open(CoefficientWording.SeveralSteps(identity, claimed))
            : finding;
    }

    /// <summary>A pair may advance with either row, but Euler's method does not become Heun's without the second stage.</summary>
    private static bool IsOnlyEmbeddedFormula(Comparison fit) =>
        fit is { UsesEmbeddedWeights: true, Table: RungeKuttaMethod read, Known: RungeKuttaMethod pair }
        && read.Stages < TableauStructure.UsedStages(pair, pair.B).Count;

    /// <summary>An iteration that always stops after as many corrections is a Rosenbrock method, and exact on a linear problem.</summary>
    private static bool IsLinearisation(Examination examination, Identity identity, TimeIntegrator reference)
    {
        if (identity is not { Method: RosenbrockWMethod, Match: null } || reference.Method is not RungeKuttaMethod { IsExplicit: false })
        {
            return false;
        }

        Probe decay = Probes.Dahlquist(-StepSize);
        IReadOnlyList<double> expected = reference.Integrate(decay.System, 0, 1, decay.Y0, new FixedSteps(1)).State;
        return FixedSchemeReader.Agree(StandIn(examination.Runner, identity.Scheme).Fixed(decay, 1).Y, expected, SameUpToIteration);
    }

    /// <summary>One or two entries that are not the claimed method's, in a stage that the result does not use.</summary>
    private static Suspect[] IdleSlips(Identity identity, Method claimed)
    {
        if ((identity.Method, claimed) is not (RungeKuttaMethod read, RungeKuttaMethod table))
        {
            return [];
        }

        if (read.Stages != table.Stages)
        {
            // An evaluation that is no stage at all has a row that is empty, or right.
            IEnumerable<WrongNode> misplaced = WrongNode.AllOf(read, identity.Reading).Where(node => !node.RowSum.IsZero);
            return WrongNode.AllOf(table, identity.Reading).Any() ? [] : [.. misplaced.Select(node => node.Suspect)];
        }

        var reading = new Reading(Math.Max(identity.Reading.RelativeError, Identification.ClaimReading.RelativeError));
        var changes = Identification.Claimed(read, table, reading)?.Differences(reading) ?? [];
        return changes.Length > 2 ? [] : [.. changes.Select(identity.Suspect)];
    }

    /// <summary>
    /// Local extrapolation can add an order to a method, and its other row of weights take one away, but nothing else can.
    /// </summary>
    private static Finding? ByOrder(Examination examination, TimeIntegrator reference)
    {
        int least =
            Math.Min(reference.Order, examination.IsFixed ? reference.Order : reference.Method.Claims.EmbeddedOrder ?? reference.Order);
        if (examination.Order.ValueOrNull is not { Varies: false, Overall: var limit }
            || limit.Refutation(least) is not { IsOneOff: false } breach)
        {
            return null;
        }

        return Refuted(CoefficientWording.OfOtherOrder(reference, breach.Tree.Order - 1), OrderChecks.Reproduce(examination, breach));
    }

    private static Finding Unread(Examination examination, TimeIntegrator reference)
    {
        string unread = CoefficientWording.Unread(examination.Identity.Obstacle!, reference.Method);
        if (examination.IsFixed)
        {
            // Two multistep codes differ by their starters even where the formula is the same. An iteration can hide a predictor's memory.
            bool mayHaveMemory = examination.Scheme.Value.HasMemory || reference.Method is PredictorCorrectorMethod { Corrector.Steps: 1 };
            return mayHaveMemory && !reference.IsOneStep ? Open(unread) : SideBySide(examination, null, reference);
        }

        if (reference.Method is RungeKuttaMethod { IsExplicit: true } && examination.Stiff.ValueOrNull is { Coarse: var stiff })
        {
            Reproduction reproduction = stiff.Reproduce("millions of evaluations") with { Observed = Wording.Number(stiff.Evaluations) };
            return Refuted(CoefficientWording.NotExplicit(reference.Method, stiff), reproduction);
        }

        OrderMeasurement order = examination.Order.Value;
        if (order.Variation is { } variation && reference.IsOneStep)
        {
            return Refuted(CoefficientWording.Varies(reference.Method), OrderChecks.Reproduce(examination, variation));
        }

        bool hasFingerprint = !order.Varies && reference.IsOneStep && !examination.Runner.HasTwoParts;
        return !hasFingerprint ? Open(unread) : ByFingerprint(examination, reference) ?? Open(unread);
    }

    /// <summary>
    /// Compares an unread adaptive subject with each way in which a method is commonly run. Null if that decides nothing.
    /// </summary>
    private static Finding? ByFingerprint(Examination examination, TimeIntegrator reference)
    {
        OrderLimit limit = examination.Order.Value.Overall;
        int confirmed = limit.Confirmed(examination.Runner.Arithmetic);
        int?[] rows = [reference.Order, reference.Method is RungeKuttaMethod ? reference.Method.Claims.EmbeddedOrder : null];

        // Extrapolating a symmetric method gains two orders.
        if (confirmed > rows.Max() + 2)
        {
            Reproduction reproduction = examination.WaveLadder.Value.Finest.Reproduce("a larger error");
            return Refuted(CoefficientWording.OfOtherOrder(reference, confirmed), reproduction);
        }

        bool isOrderKnown = limit.Breach is not null && limit.KnownThrough(_ => OtherFingerprint) == limit.Order;
        if (!isOrderKnown || examination.Landing.Value.InterpolantOrder is not null
            || ErrorFingerprint.Of(examination.Runner, examination.LongSteps.Value, limit.Order) is not { } fingerprint)
        {
            return null;
        }

        double DistanceFromRow(int order)
        {
            if (order == limit.Order)
            {
                return fingerprint.DistanceFrom(TimeIntegratorFactory.Create(reference.Name, order), extrapolated: false);
            }

            return order < limit.Order ? fingerprint.DistanceFrom(reference, extrapolated: true) : double.PositiveInfinity;
        }

        double distance = rows.OfType<int>().Min(DistanceFromRow);
        if (distance < SameFingerprint && confirmed == limit.Order && limit.Order >= DistinctiveOrder)
        {
            return Confirmed(CoefficientWording.SameFingerprint(reference.Method, fingerprint));
        }

        return distance > Math.Max(OtherFingerprint, TimesUncertainty * fingerprint.Uncertainty)
            ? Refuted(CoefficientWording.OtherFingerprint(reference.Method, limit.Order), OrderChecks.Reproduce(examination, limit.Breach!))
            : null;
    }

    /// <summary>One method can be written in several forms, so before the claim fails the two are run side by side.</summary>
    private static Finding SideBySide(Examination examination, Identity? identity, TimeIntegrator reference)
    {
        Scheme scheme = examination.Scheme.Value;
        Runner runner = examination.IsFixed ? examination.Runner : StandIn(examination.Runner, scheme);
        int dimension = examination.Runner.MaxDimension;
        Probe fingerprint = runner.HasTwoParts ? PairReader.Fingerprint(dimension) : Probes.Fingerprint(dimension);
        Probe probe = fingerprint with { T1 = StepSize * Steps, IsContrived = true };
        Trial trial = runner.Fixed(probe, Steps).Completed();
        IReadOnlyList<double> Reference(double end, int steps) =>
            reference.Integrate(probe.System, 0, end, probe.Y0, new FixedSteps(steps)).State;

        IReadOnlyList<double> expected = Reference(probe.T1, Steps);
        double rounding = Math.Max(10 * examination.Runner.Arithmetic.Noise, 10 * scheme.Reading.RelativeError);
        bool isExplicit = !scheme.Iterates && trial.Jacobians == 0 && reference.Method is RungeKuttaMethod { IsExplicit: true };
        double agreement = Math.Max(identity is null && !isExplicit ? SameUpToIteration : SameMethod, rounding);
        bool isTelling = !examination.Runner.Arithmetic.IsSingle || reference.Order <= HighestToldInSingle;

        // One problem shows too little of two tables to confirm them unread.
        isTelling &= identity is not null || !runner.HasTwoParts;
        Finding? Matching(IReadOnlyList<double> y, IReadOnlyList<double> predicted, string evidence)
        {
            if (!FixedSchemeReader.Agree(y, predicted, agreement))
            {
                return null;
            }

            bool rulesOutSlips = isTelling && FixedSchemeReader.Agree(y, predicted, Math.Max(SameBeyondSlips, rounding));
            return rulesOutSlips ? Confirmed(evidence) : Open(CoefficientWording.NearSteps(reference.Method));
        }

        bool isOtherTable = !isTelling && identity?.Match is not null && reference.Method is RungeKuttaMethod;
        if (!isOtherTable && Matching(trial.Y, expected, CoefficientWording.SameSteps(reference.Method)) is { } same
            && ByOrder(examination, reference) is null)
        {
            return same;
        }

        // A pair, or a table with error control, may be read from one whole attempt, which under step doubling is two steps.
        bool mayBeDoubled = runner.HasTwoParts || !examination.IsFixed;
        if (isTelling && mayBeDoubled
            && Matching(trial.Y, Reference(probe.T1, 2 * Steps), CoefficientWording.Doubled(reference.Method)) is { } doubled)
        {
            return doubled;
        }

        // Richardson's extrapolation of one step and two half steps.
        double Extrapolated(double fine, double coarse) => fine + ((fine - coarse) / (Math.Pow(2, reference.Order) - 1));
        double[] extrapolated = [.. Reference(StepSize, 2).Zip(Reference(StepSize, 1), Extrapolated)];
        IReadOnlyList<double> OneStep() => runner.Fixed(probe with { T1 = StepSize }, 1).Y;
        if (isTelling && reference.IsOneStep
            && Matching(OneStep(), extrapolated, CoefficientWording.Extrapolated(reference.Method)) is { } improved)
        {
            return improved;
        }

        double blur = scheme.Iterates ? LooseIteration : 10 * examination.DifferenceNoise;
        if (identity is null && FixedSchemeReader.Agree(trial.Y, expected, blur))
        {
            return Open(CoefficientWording.NearSteps(reference.Method));
        }

        string evidence = CoefficientWording.OtherMethod(reference.Method, identity, examination.Claims);
        Finding finding = Refuted(evidence, trial.Reproduce(Wording.Vector(expected)));
        return finding with { Suspects = identity?.Diagnosis.Suspects ?? [] };
    }

    private static Runner StandIn(Runner runner, Scheme scheme) =>
        scheme.Table is { } table ? runner.StandIn(table) : runner.StandIn(scheme.Tableau ?? scheme.Glimpse!);

    private static Finding Confirmed(string evidence) => Finding.Pass(evidence).Confirming(ClaimKeys.Method);

    private static Finding Open(string reason) => Finding.Skip(reason).LeavingOpen(ClaimKeys.Method);

    private static Finding Refuted(string evidence, Reproduction reproduction) =>
        Finding.Fail(evidence, reproduction).Showing(Symptom.OtherMethod).Against(ClaimKeys.Method);
}
