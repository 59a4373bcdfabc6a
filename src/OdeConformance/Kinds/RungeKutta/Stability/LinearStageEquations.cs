using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The stage equations (I - zA) K = q y e of a Runge-Kutta step on y' = qy, where z = qh (Chipman 1971, section 1).</summary>
internal static class LinearStageEquations
{
    /// <summary>det(I - zA), before any factor cancels against the numerator of R.</summary>
    public static Polynomial<Surd> Determinant(RungeKuttaMethod method) => ExactStages.Of(method).A.CharacteristicPolynomial().Reverse();

    /// <summary>Whether they have one solution for every z with a negative real part (Definition 1.1).</summary>
    public static bool AreWellDefined(RungeKuttaMethod method) => RouthHurwitz.Count(Determinant(method)).Left == 0;

    /// <summary>The slopes over q y, or null where I - zA is singular.</summary>
    public static ImmutableArray<Surd>? Slopes(RungeKuttaMethod method, Surd z) =>
        (Matrix<Surd>.Identity(method.Stages) - (z * method.A.Values())).Solve(new ExactStages(method).Ones);
}
