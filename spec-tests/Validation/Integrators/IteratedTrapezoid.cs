using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The trapezoidal rule by plain iteration, compared with Euler's method: a cheap subject that iterates.</summary>
internal static class IteratedTrapezoid
{
    private const int MostSweeps = 8;

    public static ControlledSolver Solver { get; } = new(Step, 1, Claims.None) { Dense = true };

    private static Attempt Step(IRightHandSide f, double t, double[] y, double h, double[]? firstSlope)
    {
        double[] euler = Table.Combine(y, h, [1], [firstSlope!]), next = euler, before = y;
        for (int sweep = 0; sweep == 0 || (sweep < MostSweeps && Trial.Distance(next, before) > 1e-6); sweep++)
        {
            (before, next) = (next, Table.Combine(y, h, [0.5, 0.5], [firstSlope!, f.Evaluate(t + h, next)]));
        }

        return new(next, Table.Combine(next, -1, [1], [euler]), firstSlope!);
    }
}
