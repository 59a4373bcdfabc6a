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

    private const int ReplayBudget = 20_000;

    /// <summary>In effect an absolute tolerance, so that acceptance depends on the estimate alone.</summary>
    public static Resolution Tolerances { get; } = Resolution.Within(1e-13, 1e-6);

    /// <summary>A slope with a sharp kink, at which any controller rejects steps. Control per unit step could not cross a jump.</summary>
    public static Term Kinked { get; } = Cos(3 * Time) + (-0.5 * State(0)) + Switch(1.37, 0, 20 * (Time + -1.37));

    public static Scheme Read(Runner runner, double tolerance)
    {
        // A low order, or a fault, can make the kink too costly at the usual tolerance.
        Probe kinked = Probe.Of(Kinked) with { T1 = 3, Y0 = [0.7] };
        Trial? real = new[] { tolerance, 1e-2 }.Select(each => runner.Solve(kinked, Resolution.Within(each), ReplayBudget)).FirstOrDefault(trial => trial.IsFinite);
        return (real?.Jacobians == 0 ? Explicit(runner, real).FirstOrDefault() : null) ?? new() { Glimpse = ImplicitStepReader.Read(runner) };
    }

    private static IEnumerable<Scheme> Explicit(Runner runner, Trial real) =>
        from sharing in new[] { Sharing.InitialSlope, Sharing.ByPoint }
        let trace = SlopeTrace.Read(runner, Tolerances, Span, Tiny, sharing)
        where trace is not null
        let run = sharing == Sharing.ByPoint ? real with { Calls = [.. real.Calls.DistinctBy(call => (call.T, call.Y[0]))] } : real
        from scheme in Tables(trace, run).Concat(ReusedSlopes(trace, run))
        select scheme;

    private static IEnumerable<Scheme> Tables(SlopeTrace trace, Trial run) =>
        from first in FirstStep.Candidates(trace, Span).Take(1)
        from step in new[] { first, first with { Size = first.WeightSum } }.Distinct()
        let replay = Replayed(step, run)
        where replay is not null
        select replay with { Tableau = step.Tableau, FirstStep = step };

    // Such a subject is not the method of its first step, so that table is not kept.
    private static IEnumerable<Scheme> ReusedSlopes(SlopeTrace trace, Trial run) =>
        from step in FirstStep.BeforeReusedSlope(trace).Take(1)
        let stale = Replayed(step, run)?.StaleSlope
        where stale is not null
        select new Scheme { StaleSlope = stale with { AfterRejection = false } };

    private static Scheme? Replayed(FirstStep step, Trial run) => step is { Size: > 0, Stages.Length: > 1 } ? new Replay(step.Tableau, run).Run() : null;
}
