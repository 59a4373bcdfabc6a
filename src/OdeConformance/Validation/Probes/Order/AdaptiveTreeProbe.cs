using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>
/// Finds the order of an adaptive subject whose table cannot be read. A one-step method solves the tree problem exactly up to its order
/// whatever steps it takes. A solver that starts at a low order and raises it does not, but then converges faster than the trees allow.
/// </summary>
internal sealed class AdaptiveTreeProbe(Runner runner, int highestOrder)
{
    /// <summary>Loose, so that the steps are long and a formula's error is plain.</summary>
    public static Resolution Loose { get; } = Resolution.Within(1e-2);

    /// <param name="rate">The observed order of the error against the work.</param>
    public OrderMeasurement Measure(double? rate)
    {
        OrderLimit quadrature = Limit(highestOrder, 1e-9, order => [TreeProblem.Quadrature(order)]);
        OrderLimit autonomous = Limit(Math.Min(quadrature.Order + 1, highestOrder), 1e-6, order => TreeProblem.Trees(order, withTime: false));
        if (runner.MaxDimension > 2 && quadrature is { Order: > 0, Breach: { } breach } && IsDueToTime(breach.Tree))
        {
            return new(quadrature, new(quadrature.Order + 1, null));
        }

        // A loose iteration spoils the autonomous trees but not the convergence.
        OrderLimit limit = autonomous.Order < quadrature.Order && autonomous.Breach is not null && rate < autonomous.Order + 0.5 ? autonomous : quadrature;
        bool isSteady = limit.Breach is not null && (rate is null || (rate < limit.Order + (limit.Order > 1 ? 1.5 : 0.5) && rate > limit.Order - 2));
        return new(limit, runner.MaxDimension > 2 ? limit : null) { Varies = !isSteady };
    }

    private OrderLimit Limit(int highest, double threshold, Func<int, IEnumerable<RootedTree>> trees)
    {
        for (int order = 1; order <= highest; order++)
        {
            foreach (List<RootedTree> batch in TreeProblem.Batches(trees(order).Take(6), runner.MaxDimension))
            {
                double[] residuals = TreeProblem.Residuals(batch, runner.Solve(TreeProblem.Of(batch), Loose));
                if (Array.FindIndex(residuals, residual => Math.Abs(residual) > threshold) is >= 0 and var k)
                {
                    return new(order - 1, new(batch[k], residuals[k]));
                }
            }
        }

        return new(highest, null);
    }

    // In one system the two share their steps, so that they differ only if t is treated differently from a component with slope 1.
    private bool IsDueToTime(RootedTree quadrature)
    {
        RootedTree[] twins = [quadrature, RootedTree.Bushy(quadrature.Order)];
        double[] residuals = TreeProblem.Residuals(twins, runner.Solve(TreeProblem.Of(twins), Loose));
        return Math.Abs(residuals[0]) > Math.Max(1e-6, 1000 * Math.Abs(residuals[1]));
    }
}
