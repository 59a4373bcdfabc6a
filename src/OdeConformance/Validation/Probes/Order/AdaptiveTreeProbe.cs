using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>
/// Finds the order of an adaptive subject whose table cannot be read. A one-step method solves the tree problem exactly up to its order
/// whatever steps it takes. A solver that starts at a low order and raises it does not, but then converges faster than the trees allow.
/// </summary>
internal sealed class AdaptiveTreeProbe(Runner runner, Resolution usual, int highestOrder)
{
    private readonly double _noise = DifferenceNoise.Of(runner, usual);

    /// <summary>Loose, so that the steps are long and a formula's error is plain.</summary>
    public static Resolution Loose { get; } = Resolution.Within(1e-2);

    /// <summary>An iteration with an old factorisation leaves an error even in a quadrature, but only where the last step falls badly.</summary>
    public static IReadOnlyList<double> Spans { get; } = [0.43, 2.9, 0.67, 1];

    /// <summary>Runs the probe.</summary>
    /// <param name="rate">The observed order of the error against the work.</param>
    /// <param name="glimpsed">The order of the table that it uses on an easy problem, if that could be read.</param>
    public OrderMeasurement Measure(double? rate, int? glimpsed)
    {
        OrderLimit quadrature = Limit(highestOrder, 1e-9, order => [TreeProblem.Quadrature(order)]);
        OrderLimit autonomous = Limit(Math.Min(quadrature.Order + 1, highestOrder), 1e-6, order => TreeProblem.Trees(order, withTime: false));
        if (runner.MaxDimension > 2 && quadrature is { Order: > 0, Breach: { } breach } && IsDueToTime(breach.Tree))
        {
            return new(quadrature, new(quadrature.Order + 1, null));
        }

        // A loose iteration spoils the autonomous trees but not the convergence or the table, so they count only where one of those agrees.
        bool isAutonomous = autonomous.Order < quadrature.Order && autonomous.Breach is not null && (rate < autonomous.Order + 0.5 || glimpsed == autonomous.Order);
        OrderLimit limit = isAutonomous ? autonomous : quadrature;

        // A solver that varies its order starts at 1 or 2.
        bool isSteady = isAutonomous || (glimpsed > 2 && glimpsed == limit.Order) || (limit.Breach is not null && (runner.MaxDimension == 1
            ? Math.Abs((rate ?? double.NaN) - limit.Order - 0.1) < 0.6
            : !(rate > limit.Order + 2.5) && ErrsInEveryStep(limit.Order + 1)));
        return new(limit, runner.MaxDimension > 2 ? limit : null) { Varies = !isSteady };
    }

    /// <summary>
    /// Whether the error on a quadrature keeps growing through a run that calls for accuracy. The quadrature is too small for the
    /// controller to see, and a solver that raises its order soon integrates it exactly.
    /// </summary>
    private bool ErrsInEveryStep(int order)
    {
        const double Small = 1e-20;
        Term slope = Enumerable.Range(1, order - 1).Aggregate((Term)(Small * order), (product, _) => product * Term.Time);
        double Error(double end) => runner.Solve(Probe.Of(Term.State(0) * Term.Cos(Term.Time), slope) with { T1 = end, Y0 = [1, 0] }, usual) is { IsDone: true } trial
            ? (trial.Y[1] / Small) - Math.Pow(end, order)
            : double.NaN;
        double early = Error(2 * Math.PI), late = Error(4 * Math.PI);
        return Math.Abs(late) > 3e-14 * Math.Pow(4 * Math.PI, order) && late / early is > 1.4 and < 4;
    }

    private OrderLimit Limit(int highest, double threshold, Func<int, IEnumerable<RootedTree>> trees)
    {
        for (int order = 1; order <= highest; order++)
        {
            foreach (List<RootedTree> batch in TreeProblem.Batches(trees(order).Take(6), runner.MaxDimension))
            {
                if (Misses(batch, Math.Max(threshold, _noise)) is [var breach, ..])
                {
                    return new(order - 1, breach);
                }
            }
        }

        return new(highest, null);
    }

    private List<Breach> Misses(List<RootedTree> trees, double threshold)
    {
        List<Breach> misses = [.. trees.Select(tree => new Breach(tree, 0))];
        foreach (double span in Spans.TakeWhile(_ => misses.Count > 0))
        {
            double[] residuals = TreeProblem.Residuals(trees, runner.Solve(TreeProblem.Of(trees, span), Loose));
            misses = [.. misses.Select(miss => miss with { Residual = residuals[trees.IndexOf(miss.Tree)] }).Where(miss => Math.Abs(miss.Residual) > threshold)];
        }

        return misses;
    }

    // In one system the two share their steps, so that they differ only if t is treated differently from a component with slope 1.
    private bool IsDueToTime(RootedTree quadrature)
    {
        RootedTree[] twins = [quadrature, RootedTree.Bushy(quadrature.Order)];
        double[] residuals = TreeProblem.Residuals(twins, runner.Solve(TreeProblem.Of(twins), Loose));
        return Math.Abs(residuals[0]) > Math.Max(1e-6, 1000 * Math.Abs(residuals[1]));
    }
}
