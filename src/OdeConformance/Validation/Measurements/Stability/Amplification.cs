using System.Numerics;

namespace OdeConformance.Validation;

/// <summary>The factor by which a subject multiplies the solution of y' = zy in a step of size 1, or in a run of that length.</summary>
/// <param name="Factor">Its modulus; for a multistep method, in the long run.</param>
/// <param name="Trial">The run that shows it.</param>
internal sealed record Amplification(double Factor, Trial Trial)
{
    // Below this size an iteration with an absolute tolerance stops moving.
    private const double Vanished = 1e-9;

    /// <summary>Measures it from one step, or from the second half of a run of twice the given steps. Null if a run is refused.</summary>
    public static Amplification? InFixedSteps(Examination examination, Complex z, int steps)
    {
        Trial Run(int count) => examination.Runner.Fixed(Probes.Dahlquist(z) with { T1 = count }, count);
        if (!examination.Scheme.Value.HasMemory)
        {
            return Of(Run(1));
        }

        Trial whole = Run(2 * steps);
        if (!whole.IsDone)
        {
            return null;
        }

        if (Size(whole) < Vanished || !whole.IsFinite)
        {
            return new(whole.IsFinite ? 0 : double.PositiveInfinity, whole);
        }

        return Run(steps) is { IsDone: true } half ? new(Math.Pow(Size(whole) / Size(half), 1.0 / steps), whole) : null;
    }

    /// <summary>The factor of a whole run; null if it is not done.</summary>
    public static Amplification? Of(Trial trial) => trial.IsDone ? new(Size(trial), trial) : null;

    /// <summary>A run of y' = zy, in the time of a disguise, from a value too small for the controller to see.</summary>
    public static Trial InDisguise(Runner runner, Disguise disguise, Complex z)
    {
        Probe unit = Probes.Dahlquist(z / disguise.Span);
        double[] start = Array.ConvertAll(unit.Y0, value => value * disguise.Size);
        Probe probe = unit with { T1 = disguise.Span, Y0 = start, IsContrived = true, IsDisguised = true, IsUnusual = true };
        return runner.Solve(probe, disguise.Resolution, Disguise.Allowance);
    }

    /// <summary>The length of the answer, relative to that of the initial value.</summary>
    public static double Size(Trial trial) =>
        trial.IsFinite ? trial.Y.Aggregate(0.0, double.Hypot) / trial.Request.Y0[0] : double.PositiveInfinity;
}
