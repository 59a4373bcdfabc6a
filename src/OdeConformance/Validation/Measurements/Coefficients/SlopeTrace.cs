namespace OdeConformance.Validation;

/// <summary>
/// A run from y = 0 seen as a linear map of its slopes. The j-th slope is answered with the j-th unit vector, so that every argument of f,
/// and the result, spell out their own weights. A subject with too few components takes several runs.
/// </summary>
/// <param name="Times">The time of each slope.</param>
/// <param name="Weights">Row i holds the weight of each slope in the argument of slope i, and one more row those in the result.</param>
/// <param name="SlopeOfCall">For each call of f, the slope that it asked for.</param>
/// <param name="Disguise">How the run was posed.</param>
/// <param name="Arithmetic">The subject's arithmetic.</param>
internal sealed record SlopeTrace(double[] Times, double[][] Weights, int[] SlopeOfCall, Disguise Disguise, Arithmetic Arithmetic)
{
    private const int MostSlopes = 48;

    /// <summary>The slopes whose weights were read: the first of <see cref="Times"/>.</summary>
    public int Columns => Weights[0].Length;

    /// <summary>The rounding error of an entry of the table of a step of size h: a few roundings, and those of the offset.</summary>
    public double ErrorIn(double h) => Arithmetic.Epsilon * (9 + (4 * Disguise.Offset / (Disguise.Slope * h)));

    /// <summary>Reads a run, unless the subject does not finish it or its calls depend on the answers.</summary>
    /// <param name="runner">Runs the subject.</param>
    /// <param name="disguise">What makes it accept every step.</param>
    /// <param name="sharing">Which calls get the same slope.</param>
    public static Measurement<SlopeTrace> Read(Runner runner, Disguise disguise, Sharing sharing)
    {
        Script? Run(int firstColumn, int width)
        {
            var script = new Script(firstColumn, width, disguise.Slope, sharing, runner.Arithmetic);
            Trial trial = disguise.Run(runner, width, script.Answer);
            script.Result = [.. trial.Y];
            return trial.IsFinite && trial.Calls.All(call => call.Y.All(double.IsFinite)) ? script : null;
        }

        if (Run(int.MaxValue - 1, 1) is not { Times.Count: > 0 } background)
        {
            return new Obstacle(Hindrance.ScriptedRunRefused);
        }

        double[][] baseline = background.Values();
        double[][] weights = [.. baseline.Select(_ => Array.Empty<double>())];
        IEnumerable<int> slopes = Enumerable.Range(0, Math.Min(background.Times.Count, MostSlopes));
        foreach (int[] columns in slopes.Chunk(Math.Min(runner.MaxDimension, MostSlopes)))
        {
            if (Run(columns[0], columns.Length) is not { } run || !run.Times.SequenceEqual(background.Times))
            {
                return new Obstacle(Hindrance.CallsDependOnAnswers);
            }

            double[] Extended(double[] row, int i) => [.. weights[i], .. row.Select(value => (value - baseline[i][0]) / disguise.Slope)];
            weights = [.. run.Values().Select(Extended)];
        }

        return new SlopeTrace([.. background.Times], weights, [.. background.SlopeOfCall], disguise, runner.Arithmetic);
    }

    /// <summary>A small answer under every unit vector, which keeps the arguments distinct and a controller from dividing by 0.</summary>
    public static double Background(int slope) => (1 + (0.6180339887498949 * slope * slope % 1)) / 256;

    private sealed class Script(int firstColumn, int width, double size, Sharing sharing, Arithmetic arithmetic)
    {
        private readonly List<List<double[]>> _arguments = [];

        public List<double> Times { get; } = [];

        public List<int> SlopeOfCall { get; } = [];

        public double[] Result { get; set; } = [];

        public double[] Answer(double t, double[] y)
        {
            int shareable = sharing == Sharing.InitialSlope ? Math.Min(1, Times.Count) : Times.Count;
            int slope = Enumerable.Range(0, shareable).FirstOrDefault(i => IsSame(i, t, y), Times.Count);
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
            const double AtResult = 1e-5, RelativeNudge = 1e-3, AbsoluteNudge = 3e-6;
            bool IsStage(double[] y) => sharing != Sharing.ByTimeBeforeResult || Trial.Distance(y, Result) > AtResult;
            double[] last = arguments.LastOrDefault(IsStage) ?? Result;
            double nudge = (RelativeNudge * last.Max(Math.Abs)) + (size < 1 ? 0 : AbsoluteNudge);
            var converged = arguments.Where(y => Trial.Distance(y, last) <= nudge).DefaultIfEmpty(last).ToList();
            double Median(int k) => converged.Select(y => y[k]).Order().ElementAt(converged.Count / 2);
            return converged.Count < 3 ? converged[0] : [.. last.Select((_, k) => Median(k))];
        }

        private bool IsSame(int slope, double t, double[] y) =>
            Math.Abs(Times[slope] - t) <= Math.Max(1e-13, 4 * arithmetic.Epsilon) * Math.Abs(t)
            && (sharing >= Sharing.ByTime || _arguments[slope][0].SequenceEqual(y));
    }
}

/// <summary>Which calls of a scripted f get the same slope.</summary>
internal enum Sharing
{
    /// <summary>Only those at the initial point: each explicit stage is a call of its own, even if two coincide by mistake.</summary>
    InitialSlope,

    /// <summary>All at one point, for a subject that asks again for a slope that it had, say once for each component.</summary>
    ByPoint,

    /// <summary>All at one time. Then f does not depend on y, an iteration converges at once, and its last call shows the stage.</summary>
    ByTime,

    /// <summary>The same, for a subject that goes on to call f at its result, which is no stage.</summary>
    ByTimeBeforeResult,
}
