using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>
/// What a step does to the distance between two solutions. On a contractive system, any growth disproves B-stability (Butcher 1975).
/// </summary>
internal static class Contractivity
{
    /// <summary>
    /// The Euclidean distance after one step across a problem's interval, over that before, between its initial state
    /// and another. Null if a step cannot be solved.
    /// </summary>
    public static double? Ratio(TimeIntegrator integrator, Problem problem, double[] other)
    {
        Solution<DoubleDouble> Step(double[] state) =>
            integrator.Integrate<DoubleDouble>(problem.System, problem.Start, problem.End, [.. state], new FixedSteps(1));
        var (u, v) = (Step([.. problem.InitialState]), Step(other));
        return u.Succeeded && v.Succeeded
            ? DoubleDouble.Sqrt(SquaredDistance(u.State, v.State) / SquaredDistance(problem.PreciseInitialState, [.. other])).Value
            : null;
    }

    private static DoubleDouble SquaredDistance(IReadOnlyList<DoubleDouble> u, IReadOnlyList<DoubleDouble> v)
    {
        DoubleDouble[] apart = [.. u.Zip(v, (x, y) => x - y)];
        return Vectors.Dot<DoubleDouble>(apart, apart);
    }
}
