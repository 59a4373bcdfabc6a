namespace OdeConformance.Validation;

/// <summary>Follows the calls of an adaptive run on a scalar problem, and finds in them the steps of an explicit table.</summary>
internal sealed class Replay(MeasuredTableau tableau, Trial trial)
{
    private const double Agreement = 1e-10;

    // A step starts at the end of the last attempt or at its start, or a few attempts back under step doubling.
    private const int Reach = 6;
    private readonly List<(double T, double Y)> _starts = [(trial.Request.T0, trial.Request.Y0[0])];

    /// <summary>The first step that began with the slope of another point.</summary>
    public StaleSlope? StaleSlope { get; private set; }

    /// <summary>Whether any step began where an earlier one did.</summary>
    public bool HasRetries { get; private set; }

    /// <summary>Whether a chain of the table's steps leads to the answer, or past it for a subject that interpolates.</summary>
    public bool ReachesTheEnd()
    {
        int unexplained = 0;
        for (int call = 1; call + tableau.Stages - 1 <= trial.Calls.Count && unexplained < (4 * tableau.Stages) + 8; call++, unexplained++)
        {
            if (Follow(call, stale: false) || (_starts.Count > 1 && Follow(call, stale: true)))
            {
                (call, unexplained) = (call + tableau.Stages - 2, 0);
            }
        }

        return _starts.TakeLast(Reach).Any(end => Close(end.Y, trial.Y[0])) || (_starts.Count > Reach && _starts[^1].T > trial.Request.T1 + 1e-6);
    }

    private static bool Close(double x, double y) => Math.Abs(x - y) < Agreement;

    private bool Follow(int call, bool stale)
    {
        for (int back = 1; back <= Math.Min(Reach, _starts.Count); back++)
        {
            var (t, y) = _starts[^back];
            IEnumerable<double[]> firstSlopes = stale
                ? Enumerable.Range(1, Math.Min(call, tableau.Stages + 1)).Select(earlier => trial.Calls[call - earlier].Slope)
                : [trial.Probe.F.Evaluate(t, [y])];
            if (firstSlopes.Select(first => Step(call, t, y, first)).FirstOrDefault(end => end is not null) is { } end)
            {
                StaleSlope ??= stale ? new(trial, t, AfterRejection: back > 1) : null;
                HasRetries |= back > 1;
                _starts.AddRange(back > 1 ? [(t, y), end] : [end]);
                return true;
            }
        }

        return false;
    }

    /// <summary>The end of the step from (t, y) whose second stage is the given call; null if the calls are not such a step.</summary>
    private (double T, double Y)? Step(int call, double t, double y, double[] first)
    {
        Call[] stages = [new(t, [y], first), .. Enumerable.Range(call, tableau.Stages - 1).Select(i => trial.Calls[i])];
        double[][] slopes = [.. stages.Select(stage => stage.Slope)];
        double After(double h, double[] weights) => MeasuredTableau.Advance([y], h, weights, slopes)[0];

        int latest = Array.IndexOf(tableau.C, tableau.C.Max());
        double h = latest > 0 ? (stages[latest].T - t) / tableau.C[latest] : (stages[^1].Y[0] - y) / (After(1, tableau.A[^1]) - y);
        return h > 1e-13 && stages.Select((stage, i) => Close(stage.Y[0], After(h, tableau.A[i])) && Math.Abs(stage.T - t - (tableau.C[i] * h)) < 1e-9).All(agrees => agrees)
            ? (t + h, After(h, tableau.B))
            : null;
    }
}
