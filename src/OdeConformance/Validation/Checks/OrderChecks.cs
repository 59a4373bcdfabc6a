using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>The order, and the three usual ways of losing it: stage times, the start, and short coefficients.</summary>
internal static class OrderChecks
{
    private const double WellAboveDoublePrecision = 1e-12;

    public static Finding Order(Examination examination)
    {
        var (measurement, claim) = (examination.Order, examination.Claims.Order);
        OrderLimit limit = measurement.Overall;
        if (measurement.Varies)
        {
            return Varying(examination);
        }

        if (limit.Breach is { } breach && limit.Order < (claim ?? 1))
        {
            string cause = measurement.DependsOnTime ? " when f depends on t" : breach.IsOneOff ? " because of how it starts or ends" : "";
            string promise = claim is null ? "it is not consistent" : $"it claims order {claim} but has order {limit.Order}{cause}";
            return Accuse(examination, true, $"{promise}: {Explain(breach)}", breach);
        }

        if (claim is not null && limit.Rounding is { } rounding && Math.Abs(rounding.Residual) > Tolerance.ClaimLimit)
        {
            return Accuse(examination, true, $"the conditions of order {claim} hold only to {Rough(Math.Abs(rounding.Residual))}", rounding);
        }

        int order = examination.MeasuredOrder ?? limit.Order;
        string bound = examination.MeasuredOrder is null ? "at least " : "";
        string surplus = order > claim ? $", above the {claim} that it claims" : "";
        string scope = measurement.IsUpperBound && examination.Scheme.Formula is null ? ", on the trees that it can solve" : "";
        return order < claim
            ? Finding.Skip("no order condition is seen to fail, but not all could be tried; see convergence")
            : Finding.Pass($"it has {bound}order {order}{surplus}{scope}");
    }

    public static Finding StageTimes(Examination examination)
    {
        OrderMeasurement measurement = examination.Order;
        if (measurement.Autonomous is not { } autonomous || measurement.Varies)
        {
            return Finding.Skip(measurement.Varies ? "its order varies during a run" : "it takes too few components to tell t from y; the order check counts both");
        }

        if (!measurement.DependsOnTime || measurement.Overall.Order >= examination.Claims.Order)
        {
            return Finding.Pass("it keeps its order when f depends on t");
        }

        int order = measurement.Overall.Order;
        List<(Suspect Suspect, string Text)> nodes = examination.Method is RungeKuttaMethod table ? [.. WrongNodes(table)] : [];
        string cause = nodes.Count > 0 ? string.Join(" and ", nodes.Select(node => node.Text)) : "t does not advance in a step as y does (a wrong stage time, or no df/dt term)";
        string evidence = $"{cause}, so the order is {order} instead of {(autonomous.Breach is null ? "at least " : "")}{autonomous.Order} when f depends on t";
        return Finding.FailOrWarn(examination.Claims.Order is not null, evidence, Reproduce(examination, measurement.Overall.Breach!)) with
        {
            Suspects = [.. nodes.Select(node => examination.Suspects.FirstOrDefault(suspect => suspect.Entry == node.Suspect.Entry, node.Suspect))],
        };
    }

    public static Finding StartUp(Examination examination)
    {
        if (!examination.Scheme.HasMemory)
        {
            return Finding.Skip("it is a one-step method");
        }

        OrderLimit limit = examination.Order.Overall;
        int? formula = examination.Scheme.Formula is { } read ? OrderAnalysis.Of(read).Order : null;
        int? wanted = examination.Claims.Order ?? formula;
        return limit.Breach is { IsOneOff: true } breach && limit.Order < wanted
            ? Finding.FailOrWarn(
                examination.Claims.Order is not null,
                $"its first or last steps make an error of O(h^{limit.Order}) once, which holds the whole run to order {limit.Order} instead of {wanted}",
                Reproduce(examination, breach))
            : Finding.Pass($"its start is accurate enough for order {limit.Order}");
    }

    public static Finding Precision(Examination examination)
    {
        if (!examination.IsFixed && examination.Scheme.Tableau is null)
        {
            return Finding.Skip("its coefficients cannot be told from its step control");
        }

        if (examination.Order.Overall.Rounding is not { } rounding || Math.Abs(rounding.Residual) < WellAboveDoublePrecision)
        {
            return Finding.Pass($"no rounding of its coefficients shows above {Number(WellAboveDoublePrecision)}");
        }

        double residual = Math.Abs(rounding.Residual);
        bool isGross = residual > Tolerance.ClaimLimit;
        string evidence = $"its coefficients are good to about {Math.Floor(-Math.Log10(residual))} digits, so the error will stall near {Rough(residual)}: {Explain(rounding)}";
        return isGross ? Accuse(examination, examination.Claims.Order is not null, evidence, rounding) : Finding.Warn(evidence, Reproduce(examination, rounding));
    }

    /// <summary>A run of the subject itself that shows a breach: of its tree if that fits, and otherwise of a scalar problem.</summary>
    public static Reproduction Reproduce(Examination examination, Breach breach)
    {
        Probe tree = TreeProblem.Of([breach.Tree]);
        return tree.Y0.Length <= examination.Runner.MaxDimension
            ? examination.Runner.Solve(tree, examination.IsFixed ? Resolution.InSteps(breach.Steps) : AdaptiveTreeProbe.Loose).Reproduce($"exactly {Vector(tree.Solution!(1))}")
            : examination.Refinements[1].Finest.Reproduce();
    }

    private static Finding Varying(Examination examination)
    {
        if (examination.Rate is not { } rate)
        {
            return Finding.Skip("its errors are at rounding level at every tolerance");
        }

        string evidence = $"no single order shows, as is normal for a variable-order solver; its error falls like work^-{Rough(rate)}";
        return rate < examination.Claims.Order - 1 ? Finding.Skip($"{evidence}, which neither confirms nor refutes order {examination.Claims.Order}") : Finding.Pass(evidence);
    }

    private static Finding Accuse(Examination examination, bool isPromised, string evidence, Breach breach) =>
        Finding.FailOrWarn(isPromised, examination.Suspects.Count > 0 ? $"{evidence}; {CoefficientCheck.Mention(examination)}" : evidence, Reproduce(examination, breach)) with
        {
            Suspects = examination.Suspects,
        };

    private static string Explain(Breach breach) =>
        $"the condition of the tree {breach.Tree}, of order {breach.Tree.Order}, is missed by a relative {Rough(Math.Abs(breach.Residual))}";

    // The autonomous order is the higher, so the row sums are what the nodes should be.
    private static IEnumerable<(Suspect, string)> WrongNodes(RungeKuttaMethod table) =>
        from i in Enumerable.Range(0, table.Stages)
        let sum = Measured.Coefficient(table.A[i].Sum(entry => entry.ToDouble()), 1e-13)
        where Math.Abs(sum.ToDouble() - table.C[i].ToDouble()) > Tolerance.ClaimLimit
        select (new Suspect($"c[{i + 1}]", table.C[i].ToString(), sum.ToString()), $"the {Ordinal(i + 1)} stage is evaluated at {StageTime(table.C[i])} instead of {StageTime(sum)}");

    private static string StageTime(Coefficient node) => node.ToString() switch
    {
        "0" => "t",
        "1" => "t + h",
        ['-', .. var size] => $"t - {size} h",
        var size => $"t + {size} h",
    };

    private static string Ordinal(int number) =>
        number <= 9 ? "first second third fourth fifth sixth seventh eighth ninth".Split(' ')[number - 1] : $"number {number}";
}
