namespace OdeConformance.Validation;

/// <summary>
/// Reads the table of an explicit adaptive subject from its first step. Extrapolation and variable-order solvers have such a first
/// step too, so the table counts only if it also accounts for every step of a real run, the rejected ones included.
/// </summary>
internal sealed class AdaptiveSchemeReader(Examination examination, double tolerance)
{
    private const int ReplayAllowance = 20_000;
    private const double LooseTolerance = 1e-2;

    // An early stage can have the weights of the result by coincidence, but not many can.
    private const int MostCandidates = 4;

    // Rejected steps and step doubling included.
    private const int MostCallsPerJacobian = 40;

    private Hindrance _whyUnread = Hindrance.ScriptedRunRefused;

    private Runner Runner => examination.Runner;

    public Scheme Read()
    {
        if (Runner.HasTwoParts)
        {
            return new PairReader(Runner, isFixed: false).AddTo(new(), new OpeningStepReader(examination));
        }

        Trial? real = RealRuns().FirstOrDefault(trial => trial.IsFinite);
        if (real?.Jacobians == 0 && Explicit(real) is { } scheme)
        {
            return scheme;
        }

        bool hasJacobianEachStep = real is not null && real.Calls.Count < MostCallsPerJacobian * real.Jacobians;
        if (hasJacobianEachStep && new RosenbrockReader(Runner, isFixed: false).AddTo(new()) is { } rosenbrock)
        {
            return rosenbrock;
        }

        Hindrance whyUnread = real?.Jacobians > 0 ? Hindrance.TableDoesNotPredictRun : _whyUnread;
        MeasuredTableau? byTime = ImplicitStepReader.Read(Runner);
        MeasuredTableau? byTag = byTime is null && Runner.ShowsOneFormula ? new OpeningStepReader(examination).Tableau() : null;
        return new() { Glimpse = byTime ?? byTag, IsGlimpseReplayed = byTag is not null, WhyUnread = whyUnread };
    }

    /// <summary>
    /// Ever cheaper runs. A low order can make the kink too costly at the usual tolerance, and a grossly wrong estimate at any.
    /// </summary>
    private IEnumerable<Trial> RealRuns()
    {
        Probe kinked = Probe.Of(Probes.Kinked) with { T1 = 3, Y0 = [3] };
        Trial Run(Probe probe, double within) => Runner.Solve(probe, Resolution.Within(within), ReplayAllowance);
        yield return Run(kinked, tolerance);

        Trial loose = Run(kinked, LooseTolerance);
        yield return loose;
        if (loose is { IsOverAllowance: true, IsAdvancing: true })
        {
            yield return Run(kinked with { T1 = loose.Calls[^1].T / 2 }, LooseTolerance);
        }
    }

    private Scheme? Explicit(Trial real)
    {
        Disguise[] bySize = Runner.Info.Tolerances == ToleranceSupport.Relative ? [] : [Disguise.Tiny(Runner.Arithmetic)];
        foreach (Disguise disguise in bySize.Concat([Disguise.Boundless, Disguise.Slight]))
        {
            if (Explicit(real, disguise) is { } scheme)
            {
                return scheme;
            }

            if (_whyUnread == Hindrance.TableDoesNotPredictRun)
            {
                // A first step that passes the end shows only its interpolant, so give it room. Another disguise would show the same.
                const double Room = 1024;
                return Explicit(real, disguise with { Span = Room * disguise.Span });
            }
        }

        return null;
    }

    private Scheme? Explicit(Trial real, Disguise disguise)
    {
        foreach (Sharing sharing in new[] { Sharing.InitialSlope, Sharing.ByPoint })
        {
            Measurement<SlopeTrace> read = SlopeTrace.Read(Runner, disguise, sharing);
            if (read.ValueOrNull is not { } trace)
            {
                _whyUnread = _whyUnread == Hindrance.TableDoesNotPredictRun ? _whyUnread : read.Obstacle!.Kind;
                if (read.Obstacle!.Kind == Hindrance.ScriptedRunRefused)
                {
                    break;
                }

                continue;
            }

            _whyUnread = Hindrance.TableDoesNotPredictRun;
            Trial run = sharing == Sharing.ByPoint ? real with { Calls = [.. real.Calls.DistinctBy(call => (call.T, call.Y[0]))] } : real;
            if ((Table(trace, run) ?? ReusedSlope(trace, run)) is { } scheme)
            {
                return scheme;
            }
        }

        return null;
    }

    private static Scheme? Table(SlopeTrace trace, Trial run) => (
        from first in FirstStep.Candidates(trace).Take(MostCandidates)
        where !IsInterpolatedRun(first)
        from step in new[] { first, first with { Size = first.WeightSum } }.Distinct()
        let replay = Replayed(step, run)
        where replay is not null
        select replay with { Tableau = step.Tableau, FirstStep = step }).FirstOrDefault();

    // A run of several steps that passes the end, taken for one step, would lend the method the order of its interpolant.
    private static bool IsInterpolatedRun(FirstStep step) =>
        step.End == step.Trace.Times.Length && step.Trace.Times.Max() > step.Size && step.Tableau.Restarts.Any();

    // Such a subject is not the method of its first step, so that table is not kept.
    private static Scheme? ReusedSlope(SlopeTrace trace, Trial run) => (
        from step in FirstStep.BeforeReusedSlope(trace).Take(1)
        let stale = Replayed(step, run)?.StaleSlope
        where stale is not null
        select new Scheme { StaleSlope = stale with { AfterRejection = false } }).FirstOrDefault();

    private static Scheme? Replayed(FirstStep step, Trial run) =>
        step is { Size: > 0, Stages.Length: > 1 } ? new Replay(step.Tableau, run).Run() : null;
}
