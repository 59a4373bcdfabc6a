using System.Numerics;
using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>The small problems that several checks share.</summary>
internal static class Probes
{
    /// <summary>Too fast to be resolved by steps near 1, so that two formulas differ plainly on it.</summary>
    public static Term Ripple { get; } = Cos((2.3 * Time) + 0.4);

    /// <summary>y' = slope, which every consistent method solves exactly.</summary>
    public static Probe Line(double t0, double t1, double slope = 1) =>
        Probe.Of(slope) with { T0 = t0, T1 = t1, Y0 = [1], Solution = t => [1 + (slope * (t - t0))] };

    /// <summary>y' = y cos t on [0, 10], which stays within a factor e of its initial value.</summary>
    public static Probe Wave(double size = 1) =>
        Probe.Of(State(0) * Cos(Time)) with { T1 = 10, Y0 = [size], Solution = t => [size * Math.Exp(Math.Sin(t))] };

    /// <summary>y' = zy from 1, as a rotation block unless z is real.</summary>
    public static Probe Dahlquist(Complex z) => z.Imaginary == 0
        ? Probe.Of(z.Real * State(0)) with { Y0 = [1], Solution = t => [Math.Exp(z.Real * t)] }
        : Rotation(z.Real, z.Imaginary);

    /// <summary>y' = (growth + i turn) y from 1, in its real and imaginary parts.</summary>
    public static Probe Rotation(Term growth, Term turn) =>
        Probe.Of((growth * State(0)) + (turn * (-1 * State(1))), (turn * State(0)) + (growth * State(1))) with { Y0 = [1, 0] };

    /// <summary>
    /// A problem that tells formulas apart. Given room it is a chain, each component driven by those before it, on which even a
    /// loose iteration ends at the exact solution of the stage equations.
    /// </summary>
    public static Probe Fingerprint(int maxDimension) => maxDimension >= 3
        ? Probe.Of(Ripple, Ripple * State(0), State(0) * State(1)) with { Y0 = [0.7, -0.4, 0.3] }
        : Probe.Of(Ripple + (-0.25 * State(0))) with { Y0 = [0.7] };
}
