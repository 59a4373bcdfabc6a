using OdeConformance.Analysis;
using OdeConformance.Integration;

namespace OdeConformance.Validation;

/// <summary>
/// The errors of a method of order p on the trees of order p + 1. Whatever the steps, they are one multiple of the method's error
/// coefficients, so they tell methods apart where no coefficient can be read.
/// </summary>
internal sealed record ErrorFingerprint(IReadOnlyList<RootedTree> Trees, double[] Errors)
{
    /// <summary>Measures it on an adaptive subject that does not iterate; null if it takes too few components.</summary>
    public static ErrorFingerprint? Of(Runner runner, LongSteps longSteps, int order)
    {
        if (TreeProblem.Batches(TreeProblem.Trees(order + 1, withTime: false), runner.MaxDimension).FirstOrDefault() is not { } trees)
        {
            return null;
        }

        var (problem, trial) = LongSteps.Run(runner, longSteps.Disguises[0], trees);
        return new(trees, [.. trees.Select(tree => problem.Error(tree, 1, trial.Completed().Y))]);
    }

    /// <summary>The distance from the fingerprint of a reference integrator, with both scaled to length 1.</summary>
    public double DistanceFrom(TimeIntegrator reference, bool extrapolated)
    {
        var problem = new TreeProblem(Trees);
        var steps = new FixedSteps(1) { Extrapolate = extrapolated };
        IReadOnlyList<double> y = reference.Integrate(problem.Probe.System, 0, 1, problem.Probe.Y0, steps).State;
        double[] own = Unit(Errors), other = Unit([.. Trees.Select(tree => problem.Error(tree, 1, y))]);
        return own.Zip(other, (u, v) => u - v).Aggregate(0.0, double.Hypot);
    }

    private static double[] Unit(double[] values)
    {
        double length = values.Aggregate(0.0, double.Hypot);
        return Array.ConvertAll(values, value => value / length);
    }
}
