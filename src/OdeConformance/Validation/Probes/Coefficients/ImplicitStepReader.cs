namespace OdeConformance.Validation;

/// <summary>
/// Reads the table of an implicit adaptive subject from a run whose errors are so far below the tolerance that the steps do not
/// depend on f. The table counts only if, over those steps, it gives the subject's answer to y' = zy.
/// </summary>
internal sealed class ImplicitStepReader(SlopeTrace trace, int[] used)
{
    private const double Span = AdaptiveSchemeReader.Span;
    private const double Agreement = 1e-7;
    private const int MostStages = 12;

    // An iteration shows its stages only if it goes on after the first correction. One with an absolute threshold needs large answers.
    private static readonly (Resolution Tolerances, double Size)[] Regimes =
        [(AdaptiveSchemeReader.Tolerances, AdaptiveSchemeReader.Tiny), (Resolution.Within(1e-6, 1e18), 1 << 20)];

    public static MeasuredTableau? Read(Runner runner) => Regimes.SelectMany(regime => Read(runner, regime.Tolerances, regime.Size)).FirstOrDefault();

    private static IEnumerable<MeasuredTableau> Read(Runner runner, Resolution tolerances, double size)
    {
        if (SlopeTrace.Read(runner, tolerances, Span, size, Sharing.ByTime) is not { } trace || FirstStep.Whole(trace, Span) is not { } run)
        {
            return [];
        }

        var reader = new ImplicitStepReader(trace, run.Used());
        Trial decay = runner.Solve(Probes.Dahlquist(-1 / Span) with { T1 = Span, Y0 = [size] }, tolerances, SlopeTrace.Budget);
        return reader.Candidates().Where(table => !table.IsExplicit && Trial.Distance(reader.Predict(table, decay), decay.Y) < Agreement * size);
    }

    /// <summary>
    /// The tables of the first few slopes. Under step doubling these are the earliest, not the first called. Where a step shares its
    /// last slope with the next, the result has the weights of both, and those of the last stage stand in.
    /// </summary>
    internal IEnumerable<MeasuredTableau> Candidates() =>
        from count in Enumerable.Range(1, Math.Min(used.Length, MostStages))
        from slopes in new[] { used[..count], [.. used.OrderBy(slope => trace.Times[slope]).Take(count).Order()] }
        from row in new[] { trace.Columns, slopes.MaxBy(slope => trace.Times[slope]) }
        let h = slopes.Sum(slope => trace.Weights[row][slope])
        where h > 0 && slopes.All(i => used.Except(slopes).All(j => Math.Abs(trace.Weights[i][j]) < Agreement * h))
        select MeasuredTableau.Of(trace, slopes, row, h);

    /// <summary>The table's answer over the steps that put its stages at the times of the run; empty if there are no such steps.</summary>
    internal double[] Predict(MeasuredTableau table, Trial trial)
    {
        double[] y = trial.Probe.Y0;
        double t = 0;
        while (NextStep(table, t) is > 0 and var h)
        {
            (y, t) = (table.Solve(trial.Probe.F, new(t, t + h, y) { Steps = 1 }), t + h);
        }

        return IsSameTime(t, Span) ? y : [];
    }

    private double NextStep(MeasuredTableau table, double t) => used
        .Where(slope => !IsSameTime(trace.Times[slope], t))
        .Select(slope => (trace.Times[slope] - t) / table.C.Max())
        .Where(h => h > 0 && table.C.All(node => used.Any(slope => IsSameTime(trace.Times[slope], t + (node * h)))))
        .DefaultIfEmpty()
        .Min();

    private static bool IsSameTime(double x, double y) => Math.Abs(x - y) < Agreement * Span;
}
