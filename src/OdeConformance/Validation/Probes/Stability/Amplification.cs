using System.Numerics;

namespace OdeConformance.Validation;

/// <summary>The factor by which a fixed-step subject multiplies the solution of y' = zy in a step of size 1.</summary>
/// <param name="Factor">Its modulus; for a multistep method, in the long run.</param>
/// <param name="Trial">The run that shows it.</param>
internal sealed record Amplification(double Factor, Trial Trial)
{
    /// <summary>Measures it from one step, or from the second half of a run of twice the given steps. Null if a run is refused.</summary>
    public static Amplification? At(Examination examination, Complex z, int steps)
    {
        Trial Run(int count) => examination.Runner.Fixed(Probes.Dahlquist(z) with { T1 = count }, count);
        if (!examination.Scheme.HasMemory)
        {
            return Run(1) is { IsDone: true } one ? new(Size(one), one) : null;
        }

        // Below this size an iteration with an absolute tolerance stops moving.
        Trial whole = Run(2 * steps);
        return !whole.IsDone ? null
            : Size(whole) < 1e-9 ? new(0, whole)
            : !whole.IsFinite ? new(double.PositiveInfinity, whole)
            : Run(steps) is { IsDone: true } half ? new(Math.Pow(Size(whole) / Size(half), 1.0 / steps), whole) : null;
    }

    public static double Size(Trial trial) => trial.IsFinite ? trial.Y.Aggregate(0.0, double.Hypot) : double.PositiveInfinity;

    /// <summary>Whether the solution grew by more than rounding, or the beating of several roots, could explain.</summary>
    public bool Grows => Trial.Request.Steps == 1 ? Factor > 1 + 1e-5 : Size(Trial) > 10 && Math.Pow(Factor, Trial.Request.Steps!.Value / 2) > 4;
}
