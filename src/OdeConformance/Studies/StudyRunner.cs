using OdeConformance.Problems;

namespace OdeConformance.Studies;

/// <summary>Carries out a study.</summary>
internal sealed class StudyRunner
{
    private const double ExtendedTolerance = 1e-24;

    // Rounding is not suspected of a larger relative error, even in a sensitive problem.
    private const double LargestRoundingError = 1e-7;

    // A rate that moves by this much with the precision says more of the arithmetic than of the method.
    private const double RateShift = 0.1;

    private readonly Study study;
    private readonly TimedRuns timed;
    private readonly TimedRuns timedExtended;
    private readonly DoubleDouble[]? finalState;
    private readonly ReferencePath? path;

    /// <summary>Computes the references that the study needs, and no run yet.</summary>
    /// <exception cref="InputException">The solution is needed and does not reach the end.</exception>
    public StudyRunner(
        Study study, Action<StudySeries, StudyResolution, double>? progress = null, CancellationToken cancellation = default)
    {
        (this.study, timed) = (study, new(study, progress, cancellation));
        timedExtended = new(study with { Extended = true }, progress, cancellation);
        if (study.TargetError is not null || study.Series.Any(series => series.Resolutions.Count > 0 && !UsesRichardson(series)))
        {
            var accuracy = study.Extended ? ExtendedTolerance : ReferenceSolver.DefaultTolerance;
            finalState = study.GivenState ?? study.Problem.PreciseSolutionAt(study.Problem.End, accuracy, cancellation);
        }

        path = study.PathTolerance is { } tolerance ? new(study.Problem, tolerance / 1000, cancellation) : null;
    }

    public StudyResult Run() => new(study, [.. study.Series.Select(Run)]);

    /// <summary>The result with its short runs timed again, now that their code is compiled.</summary>
    public StudyResult Retimed(StudyResult result)
    {
        RunThreshold? Again(StudySeries series, RunThreshold? found) =>
            found is { Within: { } run } ? found with { Within = timed.Retimed(series, run) } : found;
        return result with
        {
            Series = [.. result.Series.Select(one => one with
            {
                Runs = [.. one.Runs.Select(run => timed.Retimed(one.Series, run))],
                LargestStep = Again(one.Series, one.LargestStep),
                Cheapest = Again(one.Series, one.Cheapest),
            })],
        };
    }

    private bool UsesRichardson(StudySeries series) => study.Basis == ErrorBasis.Richardson && !series.IsAdaptive;

    private SeriesResult Run(StudySeries series)
    {
        var (runs, claimedOrder) = (Table(series, timed), series.Integrator.Method.Claims.Order ?? series.Integrator.Order);
        return new(series, runs)
        {
            Order = study.OrderTolerance is { } tolerance && !series.IsAdaptive ? Judge(series, runs, claimedOrder, tolerance) : null,
            LargestStep = path is null ? null : LargestStep(series),
            Cheapest = study.TargetError is null ? null : Cheapest(series),
        };
    }

    private RunThreshold LargestStep(StudySeries series) =>
        CoarsestRun.Find(study, series, resolution => timed.Run(series, resolution, path), run => run.Deviation <= study.PathTolerance);

    private RunThreshold Cheapest(StudySeries series) =>
        CoarsestRun.Find(study, series, resolution => Measured(timed.Run(series, resolution)), run => run.Error <= study.TargetError);

    // How far a problem magnifies rounding cannot be foreseen, so a rate that is off is measured again without it.
    private OrderCheck Judge(StudySeries series, StudyRun[] runs, int order, double tolerance)
    {
        var check = OrderCheck.Of(runs, order, tolerance);
        var last = Array.FindLastIndex(runs, run => run.Rate is not null);
        if (check.Verdict == Verdict.Pass || study.Extended || last < 0 || !runs[^1].Succeeded)
        {
            return check;
        }

        var finest = runs[last];
        if (finest.Error > LargestRoundingError * Math.Max(1, finest.State.Max(y => y.Magnitude)))
        {
            return check;
        }

        var runsInRate = UsesRichardson(series) ? 3 : 2;
        var repeated = series with { Resolutions = [.. series.Resolutions.Take(last + 1).TakeLast(runsInRate)] };
        var precise = Table(repeated, timedExtended);
        var isSameRate = precise[^1].Rate is { } rate && Math.Abs(rate - finest.Rate!.Value) < RateShift;
        return !isSameRate && precise.All(run => run.Succeeded) ? OrderCheck.SwampedByRounding(finest, precise[^1].Rate) : check;
    }

    private StudyRun[] Table(StudySeries series, TimedRuns maker)
    {
        var extendedEpsilon = study.Extended && study.Problem.HasExactSolution ? 100 * DoubleDouble.Epsilon : ExtendedTolerance;
        var epsilon = study.Extended ? extendedEpsilon : Float64.Epsilon;
        var table = new ConvergenceTable(series.Integrator.Order, epsilon);
        var runs = series.Resolutions.Select(resolution => maker.Run(series, resolution));
        return UsesRichardson(series)
            ? [.. table.Tabulate([.. runs]).Select(run => run with { Error = run.RichardsonError, Rate = run.RichardsonRate })]
            : table.Tabulate([.. runs.Select(Measured)]);
    }

    private StudyRun Measured(StudyRun run) => run.Succeeded ? run with { Error = ConvergenceTable.Distance(run.State, finalState!) } : run;
}
