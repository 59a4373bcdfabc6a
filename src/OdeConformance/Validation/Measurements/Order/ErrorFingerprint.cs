using OdeConformance.Analysis;
using OdeConformance.Integration;

namespace OdeConformance.Validation;

/// <summary>
/// The errors of a method of order p on the trees of order p + 1. Whatever the steps, they are one multiple of the method's error
/// coefficients, so they tell methods apart where no coefficient can be read.
/// </summary>
/// <param name="Trees">The trees.</param>
/// <param name="Errors">Their errors in a run that is hidden from the controller.</param>
/// <param name="Uncertainty">The distance from the errors in a run that is not, where an iteration has to converge.</param>
internal sealed record ErrorFingerprint(IReadOnlyList<RootedTree> Trees, double[] Errors, double Uncertainty)
{
    /// <summary>Measures it on an adaptive subject; null if it takes too few components, or refuses.</summary>
    public static ErrorFingerprint? Of(Runner runner, LongSteps longSteps, int order)
    {
        if (TreeProblem.Batches(TreeProblem.Trees(order + 1, withTime: false), runner.MaxDimension).FirstOrDefault() is not { } trees)
        {
            return null;
        }

        var (hiddenProblem, hidden) = LongSteps.Run(runner, longSteps.Disguises[0], trees);
        var shownProblem = new TreeProblem(trees, offset: longSteps.Offset);
        Trial shown = runner.Solve(shownProblem.Probe, Resolution.Within(1e-3), Disguise.Allowance);
        if (!hidden.IsFinite || !shown.IsFinite)
        {
            return null;
        }

        double[] errors = ErrorsIn(hiddenProblem, trees, hidden.Y);
        return new(trees, errors, Distance(errors, ErrorsIn(shownProblem, trees, shown.Y)));
    }

    /// <summary>The distance from the fingerprint of a reference integrator.</summary>
    public double DistanceFrom(TimeIntegrator reference, bool extrapolated)
    {
        var problem = new TreeProblem(Trees);
        var steps = new FixedSteps(1) { Extrapolate = extrapolated };
        return Distance(Errors, ErrorsIn(problem, Trees, reference.Integrate(problem.Probe.System, 0, 1, problem.Probe.Y0, steps).State));
    }

    private static double[] ErrorsIn(TreeProblem problem, IEnumerable<RootedTree> trees, IReadOnlyList<double> y) =>
        [.. trees.Select(tree => problem.Error(tree, 1, y))];

    /// <summary>The distance between two fingerprints, with both scaled to length 1.</summary>
    private static double Distance(double[] x, double[] y) => Unit(x).Zip(Unit(y), (u, v) => u - v).Aggregate(0.0, double.Hypot);

    private static double[] Unit(double[] values)
    {
        double length = values.Aggregate(0.0, double.Hypot);
        return Array.ConvertAll(values, value => value / length);
    }
}
