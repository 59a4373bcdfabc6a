using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>The words for the formula of a second-order subject.</summary>
internal static class SecondOrderWording
{
    // A larger table does not fit on a line.
    private const int MostStagesSpeltOut = 4;

    public static string Is(SecondOrderScheme scheme) =>
        $"it is {Describe(scheme)}{(scheme.Table!.WrongTimes.Any() ? ", but for the times that it gives to F" : "")}";

    public static string Unread(SecondOrderScheme scheme) => scheme switch
    {
        { Iterates: true } => "it is implicit, and only explicit Nyström and splitting methods are read",
        { HasMemory: true } => "its steps use more than the state before them, so they are not those of one table",
        { Table: null } => "its steps are not those of a Nyström or splitting method",
        { Stride.IsOneStep: true } => "it does not move the position by h times the velocity",
        _ => "what was read may be several steps; give the adapter a fixed-step mode, or support firstStep",
    };

    public static string MayBeSeveralSteps(Method claimed) =>
        $"it shows no single step of {claimed.Name}, but may take several at once; a fixed-step mode in the adapter would tell";

    public static string OtherMethod(Method claimed, SecondOrderScheme scheme) =>
        $"it is not {claimed.Name}: {(scheme.Method is null ? Unread(scheme) : Is(scheme))}{Cause(scheme.Diagnosis)}";

    public static string Refuted(SecondOrderLimit limit, int? claim)
    {
        string promise = claim is { } order
            ? $"order {Number(order)} is claimed, but it has {Number(limit.Order)}"
            : "it is not consistent";
        return $"{promise}: {Explain(limit.Miss!)}";
    }

    public static string Measured(SecondOrderLimit limit) => limit.Miss is { } miss && limit.Confirmed == limit.Order
        ? $"order {Number(limit.Order)} in position and velocity; {Explain(miss)}"
        : $"order {Number(limit.Confirmed)} or more in position and velocity";

    public static string Unverified(SecondOrderLimit limit)
    {
        string rest = limit.Varies
            ? "it misses the next in an easy run and meets it in a hard one, so its order varies or its iteration stops early"
            : "short steps, rounding, an iteration or too few components hide the rest";
        return $"the conditions are seen to hold through order {Number(limit.Confirmed)}; {rest}";
    }

    public static string Rounded(TreeMiss rounding) =>
        $"the conditions of order {Number(rounding.Tree.Order)} hold only to a relative residual of {Rough(rounding.Residual)}, "
        + "as when coefficients have too few digits";

    public static string LostWithTime(int overall, int autonomous, SecondOrderScheme scheme)
    {
        string loss = $"it has order {Number(autonomous)}, but {Number(overall)} when F depends on t";
        if (scheme.WrongTimes is not [var first, ..])
        {
            return loss;
        }

        return scheme.Table is { } table && table.Stages.All(stage => stage.Time == 0)
            ? $"{loss}: its clock does not advance within a step"
            : $"{loss}: the time {first.Entry} is {first.Found} of the step, but the position has moved by {first.Suggested}";
    }

    public static string Estimate(int order, int? claim) =>
        $"its estimate vanishes on the trees up to order {Number(order)}{(order < claim ? $", not {Number(claim.Value)}" : "")}";

    public static string Dense(SecondOrderLimit limit, int? claim)
    {
        string order = limit.Miss is null ? $"{Number(limit.Confirmed)} or more" : Number(limit.Order);
        return $"its dense output has order {order} in position and velocity{(limit.Order < claim ? $", not {Number(claim.Value)}" : "")}";
    }

    public static string LastVelocityUncontrolled(double error, double ofFirst) =>
        $"it does not control the last velocity: the error is {Rough(error)}, and {Rough(ofFirst)} with the same equation first";

    public static string RejectionLeavesTrace(double miss) =>
        $"after rejected steps, a velocity that its formula gives exactly is off by {Rough(miss)}, as when F of a rejected step is kept";

    /// <summary>What the diagnosis says, as a clause to append; empty if it says nothing.</summary>
    public static string Cause(DiagnosisResult diagnosis)
    {
        if (diagnosis.Repairs is not [var first, ..])
        {
            return diagnosis.Label == LabelDoubt.None ? "" : "; it is a sound method as it stands, so the label may be what is wrong";
        }

        return $"; {CoefficientWording.Mention(diagnosis.Suspects)}{(first.Cause.Length > 0 ? $": {first.Cause}" : "")}";
    }

    private static string Explain(TreeMiss miss) =>
        $"{NystromTrees.Formula(miss.Tree, "b", "bp")} of order {Number(miss.Tree.Order)} is off by a relative {Rough(miss.Residual)}"
        + (miss.Leaves == Leaves.Position ? "" : " when F depends on t");

    private static string Describe(SecondOrderScheme scheme) => (scheme.Known, scheme.Method) switch
    {
        ({ } known, _) => known.Name,
        (_, SplittingMethod { Stages: <= MostStagesSpeltOut } method) =>
            $"the splitting method with drift ({string.Join(", ", method.Drift)}) and kick ({string.Join(", ", method.Kick)})",
        (_, SplittingMethod) => $"a splitting method with {Count(scheme.Table!.Stages.Length, "kick")} that is not in the catalogue",
        _ => $"a Nyström method with {Count(scheme.Table!.Stages.Length, "stage")} that is not in the catalogue",
    };
}
