using OdeConformance.Analysis;
using OdeConformance.Kinds;

namespace OdeConformance.Validation;

/// <summary>The order, and the three usual ways of losing it: stage times, the start, and short coefficients.</summary>
internal static class OrderChecks
{
    public const double WellAboveDoublePrecision = 1e-12;

    /// <summary>The order, and the order with any matrix for the Jacobian where that is claimed.</summary>
    public static Finding Orders(Examination examination)
    {
        Finding order = Finding.Of(() => Order(examination)), withAnyMatrix = Finding.Of(() => WOrderCheck.Run(examination));
        Finding graver = order.Verdict != Verdict.Fail && withAnyMatrix.Verdict == Verdict.Fail ? withAnyMatrix : order;
        return graver with { Testimony = [.. order.Testimony, .. withAnyMatrix.Testimony] };
    }

    /// <summary>Where an iteration hides the coupled order, either part alone can still refute it.</summary>
    public static Finding OfPair(Examination examination)
    {
        Finding coupled = Orders(examination);
        if (coupled.Verdict != Verdict.Skip || examination.Claims.Order is null)
        {
            return coupled;
        }

        (string Name, Examination Part)[] parts = [("explicit", examination.ExplicitPart), ("implicit", examination.ImplicitPart)];
        if (parts.FirstOrDefault(each => Refutation(each.Part) is not null) is not ({ } name, var faulty))
        {
            return coupled;
        }

        Finding alone = Order(faulty);
        Suspect[] suspects = [.. alone.Suspects.Select(suspect => suspect with { Entry = $"{name}.{suspect.Entry}" })];
        return alone with { Detail = $"in its {name} part alone, {alone.Detail}", Suspects = suspects };
    }

    public static Finding Order(Examination examination)
    {
        OrderMeasurement measured = examination.Order.Value;
        OrderLimit limit = measured.Overall;
        int? claim = examination.Claims.Order;

        // A result that has the order should have the name too.
        _ = examination.Identity;
        if (Refutation(examination) is { } breach)
        {
            string evidence = OrderWording.Refuted(measured, claim, breach);
            return Accuse(examination, isPromised: true, evidence, breach)
                .Showing(limit.Order == 0 ? Symptom.Inconsistent : Symptom.LowOrder);
        }

        int confirmed = limit.Confirmed(examination.Runner.Arithmetic);
        int? order = OrderLimits.Reported(measured, examination.Refinements.ValueOrNull ?? []);
        if (measured.Varies && claim > confirmed && OrderCeiling.Below(claim.Value, examination.Runner) is { } ceiling)
        {
            return Finding.Fail(OrderWording.AboveCeiling(claim.Value, ceiling), ceiling.Trial.ReproduceWork())
                .Showing(Symptom.LowOrder)
                .Against(ClaimKeys.Order);
        }

        if (claim > confirmed || (claim is null && (measured.Varies || confirmed == 0)))
        {
            return Finding.Skip(WhyUnverified(examination, measured, confirmed)).LeavingOpen(ClaimKeys.Order);
        }

        if (ConvergenceChecks.Dissent(examination) is { } slow)
        {
            return Finding.Skip(OrderWording.Disputed(claim ?? limit.Order, slow)).LeavingOpen(ClaimKeys.Order);
        }

        int? interpolant = examination.IsFixed ? null : examination.Landing.ValueOrNull?.InterpolantOrder;
        return Finding.Pass(OrderWording.Measured(measured, order, confirmed, claim, interpolant)).Confirming(ClaimKeys.Order);
    }

    public static Finding StageTimes(Examination examination)
    {
        OrderMeasurement measured = examination.Order.Value;
        if (measured.Varies || measured.Autonomous is not { } autonomous)
        {
            return Finding.Unmeasured(measured.Varies ? Hindrance.OrderVaries : Hindrance.TimeNotToldFromState);
        }

        if (!measured.DependsOnTime || measured.Overall.Order >= examination.Claims.Order)
        {
            bool couldHaveFailed = measured.Overall.Confirmed(examination.Runner.Arithmetic) >= Math.Min(measured.Overall.Order, 2);
            return couldHaveFailed ? Finding.Pass(OrderWording.KeepsOrderWithTime) : Finding.Unmeasured(Hindrance.CoefficientsHidden);
        }

        Identity? identity = examination.Identity.ValueOrNull;
        WrongNode[] nodes = identity?.Method is RungeKuttaMethod table ? [.. WrongNode.AllOf(table, identity.Reading)] : [];
        Breach breach = measured.Overall.Breach!;
        JacobianFault? fault = MisusedJacobian(examination, breach.Tree, breach.Steps);
        string evidence = OrderWording.LostWithTime(nodes, fault, measured.Overall.Order, autonomous);
        Suspect Best(WrongNode node) =>
            identity!.Diagnosis.Suspects.FirstOrDefault(suspect => suspect.Entry == node.Suspect.Entry, node.Suspect);
        IReadOnlyList<Suspect> suspects = [.. nodes.Select(Best)];
        if (identity?.Scheme.Table is not null && fault is null)
        {
            (evidence, suspects) = (evidence + CoefficientWording.Cause(identity, examination.Claims), identity.Diagnosis.Suspects);
        }

        Finding finding = Finding.FailOrWarn(examination.Claims.Order is not null, evidence, Reproduce(examination, breach));
        return finding.Showing(Symptom.WrongStageTime) with { Suspects = suspects };
    }

    public static Finding StartUp(Examination examination)
    {
        Scheme scheme = examination.Scheme.Value;
        if (!scheme.HasMemory)
        {
            return Finding.Unmeasured(Hindrance.OneStepMethod);
        }

        OrderLimit limit = examination.Order.Value.Overall;
        int? wanted = examination.Claims.Order ?? scheme.FormulaOrder;
        if (limit.Breach is not { IsOneOff: true } breach || !(limit.Order < wanted))
        {
            return Finding.Pass(OrderWording.GoodStart(limit.Order));
        }

        string evidence = OrderWording.PoorStart(limit.Order, wanted.Value);
        return Finding.FailOrWarn(examination.Claims.Order is not null, evidence, Reproduce(examination, breach))
            .Showing(Symptom.PoorStart);
    }

    public static Finding Precision(Examination examination) => Finding.Gravest(
        () => OfArithmetic(examination),
        () => OfCoefficients(examination));

    /// <summary>The condition that refutes the claimed order, or consistency if none is claimed; null if none does.</summary>
    public static Breach? Refutation(Examination examination)
    {
        if (examination.Order.ValueOrNull is not { Varies: false, Overall: var limit })
        {
            return null;
        }

        return examination.Claims.Order is { } claim ? limit.Refutation(claim) : limit.Order == 0 ? limit.Breach : null;
    }

    /// <summary>A run of the subject itself that shows a breach: of its tree if that fits, and otherwise of a scalar problem.</summary>
    public static Reproduction Reproduce(Examination examination, Breach breach)
    {
        if (TreeProblem.Components([breach.Tree]).Count > examination.Runner.MaxDimension)
        {
            return examination.Refinements.Value[1].Finest.Reproduce();
        }

        // Loose, so that the steps are long and the error is plain.
        Resolution resolution = examination.IsFixed ? Resolution.InSteps(breach.Steps) : Resolution.Within(1e-2);
        Trial trial =
            examination.Runner.Solve(new TreeProblem([breach.Tree]).Probe with { IsDisguised = false }, resolution, Disguise.Allowance);
        return trial.Reproduce($"exactly {Wording.Vector(trial.Exact)}");
    }

    private static Finding OfArithmetic(Examination examination) => examination.Runner.Arithmetic.IsSingle
        ? Finding.Warn(OrderWording.SinglePrecision(isDeclared: examination.Runner.Info.Precision == ArithmeticPrecision.Single))
        : Finding.Unmeasured(Hindrance.CoefficientsHidden);

    private static Finding OfCoefficients(Examination examination)
    {
        OrderMeasurement measured = examination.Order.Value;
        OrderLimit limit = measured.Overall;
        if (measured.Varies || limit.RoundingThrough(limit.Order) is not { Size: >= WellAboveDoublePrecision } rounding)
        {
            bool isSeenClosely = limit.Order > 0 && limit.KnownThrough(_ => WellAboveDoublePrecision) >= Math.Min(limit.Order, 2);
            return isSeenClosely && !measured.Varies
                ? Finding.Pass(OrderWording.NoRounding(WellAboveDoublePrecision))
                : Finding.Unmeasured(Hindrance.CoefficientsHidden);
        }

        string evidence = OrderWording.ShortCoefficients(rounding);
        if (rounding.Size <= Tolerance.ClaimLimit)
        {
            return Finding.Warn(evidence, Reproduce(examination, rounding));
        }

        return Accuse(examination, rounding.Tree.Order <= examination.Claims.Order, evidence, rounding).Showing(Symptom.ShortCoefficients);
    }

    private static Finding Accuse(Examination examination, bool isPromised, string evidence, Breach breach)
    {
        Identity? identity = examination.Identity.ValueOrNull;

        // A Jacobian with the wrong sign makes a table too, in which every entry seems wrong.
        bool mayUseJacobian = identity?.Method is RosenbrockWMethod || identity is null;
        JacobianFault? fault = mayUseJacobian ? MisusedJacobian(examination, breach.Tree, breach.Steps) : null;
        identity = fault is null ? identity : null;
        string cause = identity is null ? OrderWording.Cause(fault) : CoefficientWording.Cause(identity, examination.Claims);
        Finding finding = Finding.FailOrWarn(isPromised, evidence + cause, Reproduce(examination, breach));
        finding = finding with { Suspects = identity?.Diagnosis.Suspects ?? [] };
        return isPromised ? finding.Against(ClaimKeys.Order) : finding;
    }

    /// <summary>The error from a transposed Jacobian changes with the scale of the components, so it may not count as a breach.</summary>
    private static string WhyUnverified(Examination examination, OrderMeasurement measured, int confirmed) =>
        !measured.Varies && MisusedJacobian(examination, RootedTree.Tall(confirmed + 1), steps: 1) is { } fault
            ? OrderWording.HiddenByMisuse(confirmed + 1, fault)
            : OrderWording.Unverified(examination, measured, confirmed);

    /// <summary>The misuse of the derivatives that accounts for the error on a tree; null if none does.</summary>
    private static JacobianFault? MisusedJacobian(Examination examination, RootedTree tree, int steps)
    {
        // What is left of an error that is mended. Wrong derivatives can shrink it too, but only by forcing many more steps.
        const double Mended = 1e-3, MoreWork = 2;
        bool fits = TreeProblem.Components([tree]).Count <= examination.Runner.MaxDimension;
        if (!fits || examination.Basic.Jacobians == 0)
        {
            return null;
        }

        var problem = new TreeProblem([tree]);
        Resolution resolution = examination.IsFixed ? Resolution.InSteps(steps) : Resolution.Within(1e-2);
        Trial Solve(Probe probe) => examination.Runner.Solve(probe, resolution, Disguise.Allowance);
        double Error(Trial trial) => Math.Abs(problem.Error(tree, 1, trial.Y));
        Trial plain = Solve(problem.Probe);
        bool IsMended(Trial trial) => Error(trial) < Mended * Error(plain) && trial.Evaluations <= MoreWork * plain.Evaluations;
        bool isAboveRounding = Error(plain) > examination.Runner.Arithmetic.AboveNoise(Tolerance.ClaimLimit);
        return isAboveRounding ? JacobianFaults.Find(problem.Probe, probe => IsMended(Solve(probe))) : null;
    }
}
