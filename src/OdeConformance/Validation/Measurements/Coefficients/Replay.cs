namespace OdeConformance.Validation;

/// <summary>Follows the calls of an adaptive run on a scalar problem, and finds in them the steps of an explicit table.</summary>
internal sealed class Replay(MeasuredTableau tableau, Trial trial)
{
    // A step starts at the end of the last attempt or at its start, or a few attempts back under step doubling.
    private const int Reach = 8;
    private readonly double _agreement = Math.Max(1e-10, 30 * tableau.Error);
    private readonly List<Point> _points = [new(trial.Request.T0, trial.Request.Y0[0], null)];
    private double[] _firstSlope = [0];

    /// <summary>What the run shows; null unless a chain of the table's steps leads to the answer, or past the end.</summary>
    public Scheme? Run()
    {
        int unexplained = 0;
        int mostUnexplained = (4 * tableau.Stages) + 8;
        for (int call = 1; call + tableau.Stages - 1 <= trial.Calls.Count && unexplained < mostUnexplained; call++, unexplained++)
        {
            if (!Anchor(trial.Calls[call]) && (Follow(call, stale: false) || (_points.Count > 1 && Follow(call, stale: true))))
            {
                (call, unexplained) = (call + tableau.Stages - 2, 0);
            }
        }

        Point? end = _points.TakeLast(Reach).FirstOrDefault(point => Close(point.Y, trial.Y[0]))
            ?? (_points.Count > Reach && _points[^1].T > trial.Request.T1 + 1e-6 ? _points[^1] : null);
        return end is null ? null : new() { StaleSlope = end.Stale };
    }

    private bool Close(double x, double y) => Math.Abs(x - y) < _agreement * Math.Max(1, Math.Abs(x));

    /// <summary>
    /// Whether a call is at a point that was reached, and so no second stage. The point is moved onto it: over thousands of steps
    /// rounding would otherwise carry the replay away from the run.
    /// </summary>
    private bool Anchor(Call call)
    {
        bool IsAtCall(Point point) => Close(point.T, call.T) && Close(point.Y, call.Y[0]);
        int index = _points.FindLastIndex(_points.Count - 1, Math.Min(Reach, _points.Count), IsAtCall);
        if (index >= 0)
        {
            _points[index] = _points[index] with { T = call.T, Y = call.Y[0] };
        }

        return index >= 0;
    }

    private bool Follow(int call, bool stale)
    {
        for (int back = 1; back <= Math.Min(Reach, _points.Count); back++)
        {
            Point start = _points[^back];
            IEnumerable<double[]> recent =
                Enumerable.Range(1, Math.Min(call, tableau.Stages + 1)).Select(lag => trial.Calls[call - lag].Slope);
            IEnumerable<double[]> firstSlopes = stale ? recent.Append(_firstSlope) : [trial.Probe.F.Evaluate(start.T, [start.Y])];
            var steps = firstSlopes.Select(slope => (Slope: slope, End: Step(call, start.T, start.Y, slope)));
            if (steps.FirstOrDefault(step => step.End is not null) is (var first, var (t, y)))
            {
                _firstSlope = first;

                // A call may look like a stale step by chance, so it counts only if the answer descends from it.
                Point end = new(t, y, start.Stale ?? (stale ? new(trial, start.T, AfterRejection: back > 1) : null));
                _points.AddRange(back > 1 ? [start, end] : [end]);
                return true;
            }
        }

        return false;
    }

    /// <summary>The end of the step from (t, y) whose second stage is the given call; null if the calls are not such a step.</summary>
    private (double T, double Y)? Step(int call, double t, double y, double[] first)
    {
        Call[] stages = [new(t, [y], first), .. Enumerable.Range(call, tableau.Stages - 1).Select(i => trial.Calls[i])];
        double After(double h, double[] weights) => y + (h * weights.Zip(stages, (weight, stage) => weight * stage.Slope[0]).Sum());

        int latest = Array.IndexOf(tableau.C, tableau.C.Max());
        double h = latest > 0 ? (stages[latest].T - t) / tableau.C[latest] : (stages[^1].Y[0] - y) / (After(1, tableau.A[^1]) - y);
        bool IsStage(int i) =>
            Close(stages[i].Y[0], After(h, tableau.A[i])) && Math.Abs(stages[i].T - t - (tableau.C[i] * h)) < 10 * _agreement;
        return h > 1e-13 && Enumerable.Range(0, stages.Length).All(IsStage) ? (t + h, After(h, tableau.B)) : null;
    }

    /// <summary>The end of an attempt, and the first step on the way to it that began with the slope of another point.</summary>
    private sealed record Point(double T, double Y, StaleSlope? Stale);
}
