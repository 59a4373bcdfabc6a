using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>The words for order and convergence.</summary>
internal static class OrderWording
{
    // A slope below this is no order, and would mislead as a figure beside a pass.
    private const double LeastOrder = 0.3;

    public const string KeepsOrderWithTime = "it keeps its order when f depends on t";
    public const string BesideRefutedOrder = ", which is no evidence for an order that the trees refute";

    public const string WOrderUnread = "its order with any matrix for the Jacobian cannot be told, since no Rosenbrock table was read";

    public static string WOrderAboveOrder(int claim, Breach breach) =>
        $"it claims order {claim} with any matrix for the Jacobian, but lacks it with the true one: {Explain(breach)}";

    public static string WOrderWithZeroMatrix(int claim) =>
        $"it claims order {claim} with any matrix for the Jacobian, but has order 1 where that matrix is zero";

    public static string AboveCeiling(int claim, OrderCeiling ceiling) =>
        $"it claims order {claim}, but its order rises no further than {ceiling.Order}: it stays there for {Count(ceiling.Steps, "step")} "
        + "on a polynomial, where the error estimate of the next order is zero";

    public static string Refuted(OrderMeasurement measured, int? claim, Breach breach)
    {
        if (claim is null)
        {
            return $"it is not consistent: {Explain(breach)}";
        }

        if (breach != measured.Overall.Breach)
        {
            return $"the conditions of order {claim} hold only to {Rough(breach.Size)}";
        }

        string when = measured.DependsOnTime ? " when f depends on t" : breach.IsOneOff ? " because of how it starts or ends" : "";
        return $"it claims order {claim} but has order {measured.Overall.Order}{when}: {Explain(breach)}";
    }

    public static string Measured(OrderMeasurement measured, int? order, int confirmed, int? claim, int? interpolantOrder)
    {
        if (measured.Varies)
        {
            return $"its order varies, and reaches {confirmed} on the trees";
        }

        string text = order is null ? $"it has at least order {confirmed}" : $"it has order {order}";
        text += (order ?? confirmed) > claim ? $", above the {claim} that it claims" : "";
        text += order > confirmed && claim is null
            ? $", though only the conditions through order {confirmed} could be measured closely"
            : "";
        return interpolantOrder is { } interpolant ? $"{text}; apart from its steps, {Interpolates(interpolant)}" : text;
    }

    public static string Interpolates(int order) => $"it steps past the end and interpolates back with order {order}";

    public static string Unverified(Examination examination, OrderMeasurement measured, int confirmed)
    {
        if (measured.Variation is { } variation)
        {
            string claim = examination.Claims.Order is { } order ? $". No run shows order {order}, and none rules it out" : "";
            return $"its order varies: it misses a condition of order {variation.Tree.Order} in every easy run, "
                + $"and meets it in a hard one{claim}";
        }

        Rung? next = measured.Overall.Rungs.ElementAtOrDefault(confirmed);
        string start = $"no condition is seen to fail, but those of order {confirmed + 1}";
        if (next is { Bound: < 1 })
        {
            string remedy = examination.IsFixed ? "a tighter iteration or exact derivatives" : "a fixed-step mode in the adapter";
            return $"{start} are known only to within {Rough(next.Bound)}; {remedy} would show more";
        }

        bool IsTooLarge(RootedTree tree) => TreeProblem.Components([tree]).Count > examination.Runner.MaxDimension;
        return TreeProblem.Trees(confirmed + 1, withTime: false, examination.Runner.HasTwoParts).Any(IsTooLarge)
            ? $"{start} need more components than it takes; a form for systems would show them"
            : $"{start} could not all be measured, as its iteration or its rounding hides them";
    }

    public static string HiddenByMisuse(int order, JacobianFault fault) =>
        $"the conditions of order {order} could not be measured, because {Misuse(fault)}";

    public static string Disputed(int order, Refinement slow) =>
        $"two measurements disagree: it meets the conditions of order {order}, but shows order {Rough(slow.Rate!.Value)} on {slow.Name}";

    public static string LostWithTime(WrongNode[] nodes, JacobianFault? fault, int order, OrderLimit autonomous)
    {
        static string Stage(WrongNode node) =>
            $"the {Ordinal(node.Stage)} stage is evaluated at {StageTime(node.Node)} instead of {StageTime(node.RowSum)}";
        string unknown = "t does not advance in a step as y does (a wrong stage time, or no df/dt term)";
        string cause = nodes.Length > 0 ? string.Join(" and ", nodes.Select(Stage)) : fault is { } known ? Misuse(known) : unknown;
        string bound = autonomous.Breach is null ? "at least " : "";
        return $"{cause}, so the order is {order} instead of {bound}{autonomous.Order} when f depends on t";
    }

    /// <summary>A clause to append; empty if there is no fault.</summary>
    public static string Cause(JacobianFault? fault) => fault is { } known ? $"; {Misuse(known)}" : "";

    public static string GoodStart(int order) => $"its start is accurate enough for order {order}";

    public static string PoorStart(int order, int wanted) =>
        $"its first or last steps make an error of O(h^{order}) once, which holds the whole run to order {order} instead of {wanted}";

    public static string SinglePrecision(bool isDeclared) =>
        "it computes in single precision, so errors stall near 1e-7 and the checks see less"
        + (isDeclared ? "" : "; its greeting can say so with \"precision\": \"single\"");

    public static string NoRounding(double level) => $"no rounding of its coefficients shows above {Number(level)}";

    public static string ShortCoefficients(Breach rounding) =>
        $"its coefficients are good to about {Number(Math.Floor(-Math.Log10(rounding.Size)))} digits, "
        + $"so the error will stall near {Rough(rounding.Size)}: {Explain(rounding)}";

    public static string Rates(IReadOnlyList<Refinement> refinements)
    {
        static string Rate(Refinement series) => series.Rate switch
        {
            null => $"too accurate to tell on {series.Name}",
            < LeastOrder => $"not measurable on {series.Name} (the finest runs no longer lower its error of {Rough(series.Finest.Error)})",
            { } rate => $"{Rough(rate)} on {series.Name}",
        };
        string measure = refinements[0].IsFixed ? "" : ", as a rough slope of the error against the work";
        return $"observed order {string.Join(", ", refinements.Select(Rate))}{measure}";
    }

    public static string Diverges(Refinement series) =>
        $"it does not converge on {series.Name}: the error is {Rough(series.Finest.Error)} after {series.Finest.Request.Steps} steps";

    public static string SlowerThanClaimed(Refinement series, int claim, bool mayBeIteration) =>
        $"observed order {Rough(series.Rate!.Value)} on {series.Name}, not the claimed {claim}"
        + (mayBeIteration ? "; its iteration may stop early" : "");

    public static string Stalls(Refinement series) => $"its error stalls at {Rough(series.Finest.Error)} on {series.Name}";

    public static string StillLarge(Refinement series) =>
        $"on {series.Name} the error is still {Rough(series.Finest.Error)} at the tolerance {Number(series.Finest.Request.Rtol)}";

    public static string IgnoresTolerance(Refinement series) => $"its error does not follow the tolerance: {StillLarge(series)}";

    public static string Refuses(Refinement series, Trial refusal) =>
        $"on {series.Name} at the tolerance {Number(refusal.Request.Rtol)} it {refusal.Ending()}";

    public static string OnStiffProblem(Trial coarse, Trial fine, bool isAtRounding)
    {
        const string Problem = "on the stiff Prothero-Robinson problem";
        if (isAtRounding)
        {
            return $"its error {Problem} is at rounding level";
        }

        double rate = Math.Log2(coarse.Error / fine.Error);
        string error = $"{Rough(fine.Error)} in {fine.Request.Steps} steps";
        return rate >= LeastOrder
            ? $"observed order {Rough(rate)} {Problem} (error {error})"
            : $"no order shows {Problem}: halving the step takes the error from {Rough(coarse.Error)} to {error}. "
                + "A stiff problem may cost a sound method its order, so this is information only";
    }

    private static string Misuse(JacobianFault fault) => fault switch
    {
        JacobianFault.WrongSign => "it uses the Jacobian with the wrong sign",
        JacobianFault.Transposed => "it uses the Jacobian transposed",
        _ => "it uses df/dt with the wrong sign",
    };

    private static string Explain(Breach breach) => double.IsNaN(breach.Residual)
        ? $"its coefficients miss a condition of order {breach.Tree.Order}"
        : $"the condition of the tree {ColouredTrees.Name(breach.Tree)}, of order {breach.Tree.Order}, "
            + $"is missed by a relative {Rough(breach.Size)}";

    private static string StageTime(Coefficient node) => node.ToString() switch
    {
        "0" => "t",
        "1" => "t + h",
        ['-', .. var size] => $"t - {size} h",
        var size => $"t + {size} h",
    };
}
