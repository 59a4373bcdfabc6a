using MathNet.Numerics.OdeSolvers;
using OdeConformance.Methods;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace OdeConformance.Validation;

/// <summary>The eight ODE entry points of Math.NET Numerics, each claiming the order in its name.</summary>
internal static class MathNetSubjects
{
    private delegate double[] ScalarEntry(double y0, double start, double end, int points, Func<double, double, double> f);

    private delegate Vector[] VectorEntry(Vector y0, double start, double end, int points, Func<double, Vector, Vector> f);

    public static IReadOnlyList<ISubject> All { get; } =
    [
        OfScalars("mathnet-rk2", 2, RungeKutta.SecondOrder),
        OfScalars("mathnet-rk4", 4, RungeKutta.FourthOrder),
        OfVectors("mathnet-rk2-vector", 2, RungeKutta.SecondOrder),
        OfVectors("mathnet-rk4-vector", 4, RungeKutta.FourthOrder),
        OfScalars("mathnet-ab1", 1, AdamsBashforth.FirstOrder),
        OfScalars("mathnet-ab2", 2, AdamsBashforth.SecondOrder),
        OfScalars("mathnet-ab3", 3, AdamsBashforth.ThirdOrder),
        OfScalars("mathnet-ab4", 4, AdamsBashforth.FourthOrder),
    ];

    // Math.NET counts points, the initial one included.
    private static ISubject OfScalars(string name, int order, ScalarEntry solve) =>
        Subject.FromScalarFixedSteps(name, (f, t0, t1, y0, steps) => solve(y0, t0, t1, steps + 1, f)[^1], new Claims { Order = order });

    private static ISubject OfVectors(string name, int order, VectorEntry solve) => Subject.FromFixedSteps(
        name,
        (f, t0, t1, y0, steps) =>
            solve(Vector.Build.Dense(y0), t0, t1, steps + 1, (t, y) => Vector.Build.Dense(f(t, y.ToArray())))[^1].ToArray(),
        new Claims { Order = order });
}
