namespace OdeConformance.Validation;

/// <summary>
/// A run from y = 0 seen as a linear map of its slopes. The j-th slope is answered with the j-th unit vector, so that every argument of f,
/// and the result, spell out their own weights. A subject with too few components takes several runs.
/// </summary>
/// <param name="Times">The time of each slope.</param>
/// <param name="Weights">Row i holds the weight of each slope in the argument of slope i, and one more row those in the result.</param>
/// <param name="SlopeOfCall">For each call of f, the slope that it asked for.</param>
internal sealed record SlopeTrace(double[] Times, double[][] Weights, int[] SlopeOfCall)
{
    /// <summary>The evaluations that a scripted run may take.</summary>
    public const int Budget = 5000;

    private const int MostSlopes = 48;

    /// <summary>The slopes whose weights were read: the first of <see cref="Times"/>.</summary>
    public int Columns => Weights[0].Length;

    /// <summary>Reads a run; null if the subject does not finish it, or its calls depend on the answers.</summary>
    /// <param name="runner">Runs the subject.</param>
    /// <param name="resolution">The steps or tolerances.</param>
    /// <param name="end">The end of the run, which starts at 0.</param>
    /// <param name="size">The size of the answers. Tiny ones make an adaptive subject accept every step.</param>
    /// <param name="sharing">Which calls get the same slope.</param>
    public static SlopeTrace? Read(Runner runner, Resolution resolution, double end, double size, Sharing sharing)
    {
        Script? Run(int firstColumn, int width)
        {
            var script = new Script(firstColumn, width, size, sharing);
            Trial trial = runner.Solve(Probe.Scripted(width, script.Answer) with { T1 = end }, resolution, Budget);
            script.Result = [.. trial.Y];
            return trial.IsFinite && trial.Calls.All(call => call.Y.All(double.IsFinite)) ? script : null;
        }

        if (Run(int.MaxValue - 1, 1) is not { Times.Count: > 0 } background)
        {
            return null;
        }

        double[][] baseline = background.Values();
        double[][] weights = [.. baseline.Select(_ => Array.Empty<double>())];
        foreach (int[] columns in Enumerable.Range(0, Math.Min(background.Times.Count, MostSlopes)).Chunk(Math.Min(runner.MaxDimension, MostSlopes)))
        {
            if (Run(columns[0], columns.Length) is not { } run || !run.Times.SequenceEqual(background.Times))
            {
                return null;
            }

            weights = [.. run.Values().Select((row, i) => weights[i].Concat(row.Select(value => (value - baseline[i][0]) / size)).ToArray())];
        }

        return new([.. background.Times], weights, [.. background.SlopeOfCall]);
    }

    /// <summary>A small answer under every unit vector, which keeps the arguments distinct and a step controller from dividing by zero.</summary>
    public static double Background(int slope) => (1 + (0.6180339887498949 * slope * slope % 1)) / 256;

    private sealed class Script(int firstColumn, int width, double size, Sharing sharing)
    {
        private readonly List<List<double[]>> _arguments = [];

        public List<double> Times { get; } = [];

        public List<int> SlopeOfCall { get; } = [];

        public double[] Result { get; set; } = [];

        public double[] Answer(double t, double[] y)
        {
            int slope = Enumerable.Range(0, sharing == Sharing.InitialSlope ? Math.Min(1, Times.Count) : Times.Count).FirstOrDefault(i => IsSame(i, t, y), Times.Count);
            if (slope == Times.Count)
            {
                Times.Add(t);
                _arguments.Add([]);
            }

            _arguments[slope].Add(y);
            SlopeOfCall.Add(slope);
            return [.. Enumerable.Range(firstColumn, width).Select(column => size * (Background(slope) + (column == slope ? 1 : 0)))];
        }

        public double[][] Values() => [.. _arguments.Select(Settled), Result];

        // A difference Jacobian nudges one component at a time after the iteration has converged, so take what comes up most.
        private double[] Settled(List<double[]> arguments)
        {
            double[] last = arguments.LastOrDefault(y => sharing != Sharing.ByTimeBeforeResult || Trial.Distance(y, Result) > 1e-5) ?? Result;
            double nudge = (1e-3 * last.Max(Math.Abs)) + (size < 1 ? 0 : 3e-6);
            var converged = arguments.Where(y => Trial.Distance(y, last) <= nudge).DefaultIfEmpty(last).ToList();
            return [.. last.Select((_, k) => converged.Count < 3 ? converged[0][k] : converged.Select(y => y[k]).Order().ElementAt(converged.Count / 2))];
        }

        private bool IsSame(int slope, double t, double[] y) =>
            Math.Abs(Times[slope] - t) <= 1e-13 * Math.Abs(t) && (sharing >= Sharing.ByTime || _arguments[slope][0].SequenceEqual(y));
    }
}

/// <summary>Which calls of a scripted f get the same slope.</summary>
internal enum Sharing
{
    /// <summary>Only those at the initial point: each stage of an explicit method is a call of its own, even one that coincides with another by mistake.</summary>
    InitialSlope,

    /// <summary>All at one point, for a subject that asks again for a slope that it had, say once for each component.</summary>
    ByPoint,

    /// <summary>All at one time. Then f does not depend on y, an iteration converges at once, and its last call shows the stage.</summary>
    ByTime,

    /// <summary>The same, for a subject that goes on to call f at its result, which is no stage.</summary>
    ByTimeBeforeResult,
}
