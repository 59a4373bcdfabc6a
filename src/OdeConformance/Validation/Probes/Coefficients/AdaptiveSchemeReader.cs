using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>
/// Reads the table of an explicit adaptive subject from its first step. Extrapolation and variable-order solvers have such a first
/// step too, so the table counts only if it also accounts for every step of a real run, the rejected ones included.
/// </summary>
internal static class AdaptiveSchemeReader
{
    /// <summary>The length of the scripted run: short, so that it has few steps.</summary>
    public const double Span = 1.0 / 1024;

    /// <summary>The size of the scripted answers, 2^-120: far below any threshold in a choice of step size.</summary>
    public const double Tiny = 7.52316384526264e-37;

    /// <summary>In effect an absolute tolerance, so that acceptance depends on the estimate alone.</summary>
    public static Resolution Tolerances { get; } = Resolution.Within(1e-13, 1e-6);

    /// <summary>A slope with a sharp kink, at which any controller rejects steps. Control per unit step could not cross a jump.</summary>
    public static Term Kinked { get; } = Cos(3 * Time) + (-0.5 * State(0)) + Switch(1.37, 0, 20 * (Time + -1.37));

    public static Scheme Read(Runner runner, double tolerance)
    {
        Trial real = runner.Solve(Probe.Of(Kinked) with { T1 = 3, Y0 = [0.7] }, Resolution.Within(tolerance));
        if (real.IsFinite && real.Jacobians == 0 && FirstOf(runner, Sharing.InitialSlope) is { Tableau: { Stages: > 1 } tableau } step
            && new Replay(tableau, real).Run() is { } replay)
        {
            return replay with { Tableau = tableau, FirstStep = step };
        }

        // Stages at one time are merged here, so the next slope's time is not the step size; the sum of the weights is.
        return FirstOf(runner, Sharing.ByTime) is { } first && first with { Size = first.Trace.Weights[first.End][..first.End].Sum() } is { Size: > 0, Tableau: { Stages: > 0, IsExplicit: false } glimpse }
            ? new() { Glimpse = glimpse }
            : new();
    }

    private static FirstStep? FirstOf(Runner runner, Sharing sharing) =>
        SlopeTrace.Read(runner, Tolerances, Span, Tiny, sharing) is { } trace ? FirstStep.Earliest(trace, Span) : null;
}
