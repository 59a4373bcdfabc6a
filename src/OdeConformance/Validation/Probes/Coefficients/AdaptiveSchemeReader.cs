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
        if (real.IsFinite && real.Jacobians == 0 && FirstSteps(runner, Sharing.InitialSlope).FirstOrDefault() is { Tableau: { Stages: > 1 } tableau } step
            && new Replay(tableau, real).Run() is { } replay)
        {
            return replay with { Tableau = tableau, FirstStep = step };
        }

        // The first slope of the next implicit step is not at its start, so the step size is the sum of the weights.
        return new()
        {
            Glimpse = FirstSteps(runner, Sharing.ByTime).Take(3)
                .Select(first => first with { Size = first.Trace.Weights[first.End][..first.End].Sum() })
                .Where(first => first.Size > 0 && first.Stages.Length > 0)
                .Select(first => first.Tableau)
                .FirstOrDefault(table => !table.IsExplicit && Recognition.Find(table.ToMethod()) is not null),
        };
    }

    private static IEnumerable<FirstStep> FirstSteps(Runner runner, Sharing sharing) =>
        SlopeTrace.Read(runner, Tolerances, Span, Tiny, sharing) is { } trace ? FirstStep.Candidates(trace, Span) : [];
}
