using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>The parts of a run in doubles, for tests of one part alone.</summary>
internal static class RunParts
{
    public static Point<Float64> PointAt(this Evaluator<Float64> f, double time, params double[] state)
    {
        var point = new Point<Float64>(f);
        point.MoveTo(time, DoublePrecision.Wrap(state));
        return point;
    }

    /// <summary>A run that has not yet taken a step. Its dense output is the cubic Hermite interpolant.</summary>
    public static Run<Float64> NewRun(OdeSystem system, double start, double end, double[] state, IntegrationOptions<Float64>? options = null)
    {
        var f = new Evaluator<Float64>(system, state.Length, start, end);
        return new(f, f.PointAt(start, state), end, options ?? new(), new(f, () => throw new InvalidOperationException(), 1, isExplicit: true, null));
    }

    public static double[] Doubles(this Float64[] vector) => Array.ConvertAll(vector, entry => entry.Value);
}
