using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>The checks of the formula of a second-order subject: which it is, its order, its clock and its digits.</summary>
internal static class SecondOrderChecks
{
    public static Finding Coefficients(Examination examination)
    {
        SecondOrderScheme scheme = examination.SecondOrder.Value;
        if (examination.Claims.Method is { } name)
        {
            return AgainstClaim(examination, scheme, Catalogue.Get(name));
        }

        return scheme.Method is null ? Finding.Skip(SecondOrderWording.Unread(scheme)) : Finding.Pass(SecondOrderWording.Is(scheme));
    }

    public static Finding Order(Examination examination)
    {
        SecondOrderLimit limit = examination.SecondOrderOrder.Value.Overall;
        int? claim = examination.Claims.Order;
        if (limit is { Miss: { } miss } && limit.Order < (claim ?? 1))
        {
            return Accuse(examination, SecondOrderWording.Refuted(limit, claim), miss)
                .Showing(limit.Order == 0 ? Symptom.Inconsistent : Symptom.LowOrder);
        }

        if (ShortCoefficients(examination) is { } rounding)
        {
            return Accuse(examination, SecondOrderWording.Rounded(rounding), rounding).Showing(Symptom.ShortCoefficients);
        }

        return limit.Confirmed < (claim ?? 1) || (limit.Varies && claim is null)
            ? Finding.Skip(SecondOrderWording.Unverified(limit)).LeavingOpen(ClaimKeys.Order)
            : Finding.Pass(SecondOrderWording.Measured(limit)).Confirming(ClaimKeys.Order);
    }

    public static Finding StageTimes(Examination examination)
    {
        var (overall, autonomous) = examination.SecondOrderOrder.Value;
        if (overall.Varies)
        {
            return Finding.Unmeasured(Hindrance.OrderVaries);
        }

        if (overall is { Miss: { Leaves: not Leaves.Position } miss } && !(overall.Order >= examination.Claims.Order))
        {
            SecondOrderScheme scheme = examination.SecondOrder.Value;
            string evidence = SecondOrderWording.LostWithTime(overall.Order, autonomous.Order, scheme);
            Finding finding = Finding.FailOrWarn(examination.Claims.Order is not null, evidence, Reproduce(examination, miss));
            return finding.Showing(Symptom.WrongStageTime) with { Suspects = scheme.WrongTimes };
        }

        return overall.Confirmed >= Math.Min(overall.Order, 2)
            ? Finding.Pass(OrderWording.KeepsOrderWithTime)
            : Finding.Unmeasured(Hindrance.CoefficientsHidden);
    }

    public static Finding Precision(Examination examination)
    {
        if (examination.Runner.Arithmetic.IsSingle)
        {
            return Finding.Warn(OrderWording.SinglePrecision(examination.Runner.Info.Precision == ArithmeticPrecision.Single));
        }

        SecondOrderLimit limit = examination.SecondOrderOrder.Value.Overall;
        if (examination.SecondOrder.Value.Method is null || limit.Varies)
        {
            return Finding.Unmeasured(Hindrance.CoefficientsHidden);
        }

        if (limit.RoundingThrough(limit.Order) is not { Residual: >= OrderChecks.WellAboveDoublePrecision } rounding)
        {
            return Finding.Pass(OrderWording.NoRounding(OrderChecks.WellAboveDoublePrecision));
        }

        return ShortCoefficients(examination) is { } breach
            ? Accuse(examination, SecondOrderWording.Rounded(breach), breach).Showing(Symptom.ShortCoefficients)
            : Finding.Warn(SecondOrderWording.Rounded(rounding), Reproduce(examination, rounding));
    }

    /// <summary>A run of the subject that shows a miss: of its tree if that fits, and otherwise of the oscillator.</summary>
    public static Reproduction Reproduce(Examination examination, TreeMiss miss, double[]? outputs = null)
    {
        const int StepsWithMemory = 8;
        const double Loose = 1e-2;
        int steps = examination.SecondOrder.Value.HasMemory ? StepsWithMemory : 1;
        Resolution resolution = examination.IsFixed ? Resolution.InSteps(steps) : Resolution.Within(Loose);
        if (NystromTreeProblem.Of([miss.Tree], miss.Leaves, examination.Runner.MaxDimension) is not [var problem])
        {
            return examination.Runner.Solve(Probes.Oscillator, resolution).Reproduce();
        }

        Trial trial = problem.Run(new(examination.Runner, resolution), outputs);
        trial = trial with { Probe = trial.Probe with { Solution = problem.Exact } };
        return outputs is null ? trial.Reproduce($"exactly {Wording.Vector(trial.Exact)}") : trial.ReproduceOutput();
    }

    /// <summary>A condition of the claimed order that holds, but to too few digits for the claim.</summary>
    private static TreeMiss? ShortCoefficients(Examination examination) =>
        examination is { Claims.Order: { } claim, Runner.Arithmetic.IsSingle: false }
        && examination.SecondOrderOrder.Value.Overall.RoundingThrough(claim) is { Residual: > Tolerance.ClaimLimit } rounding
            ? rounding
            : null;

    private static Finding Accuse(Examination examination, string evidence, TreeMiss miss)
    {
        SecondOrderScheme scheme = examination.SecondOrder.Value;
        bool isInTheTable = miss.Leaves == Leaves.Position;
        string cause = isInTheTable ? SecondOrderWording.Cause(scheme.Diagnosis) : "";
        Finding finding = Finding.Fail(evidence + cause, Reproduce(examination, miss)).Against(ClaimKeys.Order);
        return finding with { Suspects = isInTheTable ? scheme.Diagnosis.Suspects : scheme.WrongTimes };
    }

    private static Finding AgainstClaim(Examination examination, SecondOrderScheme scheme, Method claimed)
    {
        // Under error control a pair may advance with either formula.
        bool isEmbedded = !examination.IsFixed && claimed is NystromMethod pair && pair.Embedded() is { } embedded && scheme.Is(embedded);
        bool isTheTable = scheme.Is(claimed) || isEmbedded;
        if (isTheTable && !scheme.Table!.WrongTimes.Any())
        {
            string weights = isEmbedded ? ", advancing with its embedded weights" : "";
            return Finding.Pass($"it is {claimed.Name}{weights}").Confirming(ClaimKeys.Method);
        }

        // One method can be written in several forms, and a Runge-Kutta method can be applied to q' = v, v' = F.
        if (examination.IsFixed || isTheTable)
        {
            return SideBySide(examination, scheme, claimed, isTheTable ? scheme.WrongTimes : scheme.Diagnosis.Suspects);
        }

        // A step controller may take two half steps for one, or extrapolate from them, but nothing takes an order away.
        SecondOrderLimit limit = examination.SecondOrderOrder.Value.Overall;
        bool lacksOrder = limit.Miss is not null && limit.Order < (claimed.Claims.EmbeddedOrder ?? claimed.Claims.Order);
        bool isNoLonger = scheme.Method is NystromMethod read && claimed is NystromMethod table && read.Stages <= table.Stages;
        bool isOtherTable = isNoLonger || scheme.Diagnosis.Suspects.Count > 0 || scheme.Known is not null;
        if (!lacksOrder && !(isOtherTable && claimed.Outline.IsSecondOrder))
        {
            return Finding.Skip(SecondOrderWording.MayBeSeveralSteps(claimed)).LeavingOpen(ClaimKeys.Method);
        }

        return SideBySide(examination, scheme, claimed, scheme.Diagnosis.Suspects);
    }

    // Where no table was read, only a plain difference from the reference integrator refutes the name.
    private static Finding SideBySide(Examination examination, SecondOrderScheme scheme, Method claimed, IReadOnlyList<Suspect> suspects)
    {
        const int Steps = 8;
        const double StepSize = 0.75, LooseIteration = 1e-3, SameSteps = 1e-13;
        Probe probe = Probe.SecondOrder(Probes.Ripple - Term.Atan(Term.State(0))) with { T1 = StepSize * Steps, Y0 = [0.7, -0.4] };
        Resolution resolution = examination.IsFixed ? Resolution.InSteps(Steps) : examination.Usual;
        Trial trial = examination.Runner.Solve(probe, resolution).Completed();
        IReadOnlyList<double> expected = examination.Runner.For(BuiltInSubjects.Get(claimed.Name)).Solve(probe, resolution).Y;
        double blur = scheme.Iterates ? LooseIteration : 10 * examination.Runner.Arithmetic.AboveNoise(Tolerance.ClaimLimit);
        double gap = Trial.Distance(trial.Y, expected);
        if (examination.IsFixed && (scheme.Method is null || !claimed.Outline.IsSecondOrder) && gap <= blur)
        {
            return gap <= SameSteps
                ? Finding.Pass(CoefficientWording.SameSteps(claimed)).Confirming(ClaimKeys.Method)
                : Finding.Skip(CoefficientWording.NearSteps(claimed)).LeavingOpen(ClaimKeys.Method);
        }

        Finding finding = Finding.Fail(SecondOrderWording.OtherMethod(claimed, scheme), trial.Reproduce(Wording.Vector(expected)));
        return finding.Showing(Symptom.OtherMethod).Against(ClaimKeys.Method) with { Suspects = suspects };
    }
}
