using OdeConformance.Analysis;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>An interpolant of order q is exact on the tree problem up to that order, wherever the steps fall.</summary>
internal static class DenseOutputCheck
{
    // Cubic Hermite interpolation costs nothing, and is widely used with methods of any order.
    private const int UsualOrder = 3;

    public static Finding Run(Examination examination)
    {
        if (!examination.Runner.Info.Dense)
        {
            return Finding.Skip("it has no dense output");
        }

        return Finding.Gravest([() => ByTrees(examination), () => ByError(examination, backward: false), () => ByError(examination, backward: true)]);
    }

    private static Trial Sample(Examination examination, Probe probe, Resolution resolution) => examination.Runner.Solve(
        probe, resolution with { At = [.. Enumerable.Range(1, 12).Select(i => probe.T0 + ((probe.T1 - probe.T0) * i / 12.3))] });

    private static (double Time, double Error) Worst(Trial trial) => trial.Request.At
        .Select((t, i) => (Time: t, Error: Trial.Distance(trial.Outcome.At.ElementAtOrDefault(i) ?? [], trial.Probe.Solution!(t))))
        .MaxBy(point => point.Error);

    private static Reproduction Reproduce(Trial trial)
    {
        double t = Worst(trial).Time;
        return trial.Reproduce($"y({Number(t)}) = {Vector(trial.Probe.Solution!(t))}") with
        {
            Observed = Vector(trial.Outcome.At.ElementAtOrDefault(trial.Request.At.ToList().IndexOf(t)) ?? []),
        };
    }

    internal static Finding ByTrees(Examination examination)
    {
        if (examination.Order.Varies)
        {
            return Finding.Skip("its order varies during a run");
        }

        int order = examination.Order.Overall.Order;
        int wanted = examination.Claims.DenseOrder ?? Math.Min(order - 1, UsualOrder);
        for (int q = 1; q <= Math.Min(order, 9); q++)
        {
            // An iteration's error could be taken for the interpolant's, except on quadratures.
            IEnumerable<RootedTree> trees = [TreeProblem.Quadrature(q), .. examination.Scheme.Tableau is null ? [] : TreeProblem.Trees(q, withTime: false).Take(6)];
            var trials = from span in examination.Scheme.Tableau is null ? AdaptiveTreeProbe.Spans : [1]
                         from batch in TreeProblem.Batches(trees, examination.Runner.MaxDimension)
                         select Sample(examination, TreeProblem.Of(batch, span), AdaptiveTreeProbe.Loose).Completed();
            if (trials.FirstOrDefault(trial => Worst(trial).Error > Math.Max(1e-8, 1000 * trial.Error)) is { } inexact)
            {
                string shortfall = examination.Claims.DenseOrder is null ? $"too low for a method of order {order}" : $"not the claimed {wanted}";
                return q - 1 < wanted ? Finding.Fail($"its dense output has order {q - 1}, {shortfall}", Reproduce(inexact)) : Finding.Pass($"its dense output has order {q - 1}");
            }
        }

        return wanted > order && examination.Order.Overall.Breach is { } breach
            ? Finding.Fail($"its dense output cannot have the claimed order {wanted}, since its steps have order {order}", OrderChecks.Reproduce(examination, breach))
            : Finding.Pass($"its dense output has at least order {Math.Min(order, 9)}");
    }

    internal static Finding ByError(Examination examination, bool backward)
    {
        Trial yardstick = examination.Affordable(1e-8);
        Probe wave = Probes.Wave() with { T1 = backward ? -5 : 10 };
        Trial trial = Sample(examination, wave, Resolution.Within(yardstick.Request.Rtol));
        double atSteps = Math.Max(trial.Request.Rtol, yardstick.Error);
        if (backward && !(trial.Error < 300 * atSteps))
        {
            return Finding.Skip("it does not integrate backward");
        }

        double error = Worst(trial.Completed()).Error;
        string evidence = $"{(backward ? "backward, " : "")}its error between steps is {Rough(error)} at the tolerance {Number(trial.Request.Rtol)}";
        return error < 1000 * atSteps ? Finding.Pass(evidence) : Finding.FailOrWarn(IsGross(examination, error, atSteps), evidence, Reproduce(trial));
    }

    // A cubic between the long steps of a high-order method is legal, but never as bad as this.
    private static bool IsGross(Examination examination, double error, double atSteps) =>
        (error > 0.1 && examination.Claims.DenseOrder is null or > 1) || (examination.Order.Varies && error > 1e5 * atSteps);
}
