using MathNet.Numerics;

namespace OdeConformance.Validation;

/// <summary>Runs of one problem with ever more steps, or ever tighter tolerances.</summary>
/// <param name="Name">The problem's name.</param>
/// <param name="Rungs">The runs that gave an answer, coarsest first.</param>
/// <param name="RoundingLevel">The error below which a run says nothing of the method.</param>
internal sealed record Refinement(string Name, IReadOnlyList<Trial> Rungs, double RoundingLevel)
{
    private const int MostSteps = 512;

    // The evaluations after which no finer run is asked for. Loose tolerances get more, so that a first-order method has some rungs.
    private const int CostlyFixedRun = 1000;
    private const int CostlyLooseRun = 2500;
    private const int CostlyTightRun = 450;

    // Rates within this of a whole number have settled there.
    private const double Settled = 0.25;

    // A difference Jacobian leaves an error of order 1 below this.
    private const double DifferenceError = 1e-6;

    /// <summary>The run that ended the tightening by giving no answer, if one did.</summary>
    public Trial? Refusal { get; init; }

    public Trial Finest => Rungs[^1];

    public bool IsFixed => Finest.Request.Steps is not null;

    /// <summary>Whether enough runs lie above rounding for a rate to mean something.</summary>
    public bool HasEnoughRuns => Clear.Count() >= 4;

    /// <summary>The order at which the last three rates have settled; null if they have not, or the error has stalled.</summary>
    public int? SteadyOrder
    {
        get
        {
            if (!IsFixed || Rates is not [.., var x, var y, var z])
            {
                return null;
            }

            double order = Math.Round(z), least = Finest.Error > DifferenceError ? 1 : 2;
            return order >= least && new[] { x, y, z }.All(rate => Math.Abs(rate - order) < Settled) ? (int)order : null;
        }
    }

    /// <summary>The order of the error against the step size or the work, over the finest runs above rounding.</summary>
    public double? Rate => -Slope(Clear.TakeLast(IsFixed ? 2 : 5), trial => trial.Request.Steps ?? trial.Evaluations, trial => trial.Error);

    /// <summary>The power of 1/tolerance at which the work grows over the finest runs.</summary>
    public double? WorkGrowth => -Slope(Rungs.TakeLast(3), trial => trial.Request.Rtol, trial => trial.Evaluations);

    /// <summary>The power of the tolerance at which the error falls over the finest runs.</summary>
    public double? ErrorDecay => Slope(Clear.TakeLast(4), trial => trial.Request.Rtol, trial => trial.Error);

    public ConvergenceSeries Series => new(Name, IsFixed ? Stepping.Fixed : Stepping.Adaptive, [.. Rungs.Select(Point)], Rate);

    /// <summary>The observed order between each fixed-step run and the next, while the errors are above rounding.</summary>
    private double[] Rates => [.. Clear.Zip(Clear.Skip(1), RateBetween)];

    private IEnumerable<Trial> Clear => Rungs.Where(trial => trial.Error > RoundingLevel && trial.IsFinite);

    /// <summary>Doubles the steps until the error is down to rounding or the runs grow costly. Too coarse a run may be refused.</summary>
    public static Refinement InSteps(Runner runner, string name, Probe probe, int fewestSteps)
    {
        const int FewestRuns = 4;
        double roundingLevel = RoundingLevelOf(runner);
        List<Trial> runs = [runner.Fixed(probe, fewestSteps)];
        for (int steps = 2 * fewestSteps; steps <= MostSteps; steps *= 2)
        {
            Trial last = runs[^1];
            if (last.Error < roundingLevel || last.Hangs || (last.Evaluations >= CostlyFixedRun && runs.Count >= FewestRuns))
            {
                break;
            }

            runs.Add(runner.Fixed(probe, steps));
        }

        runs[^1].Completed();
        return new(name, runs.FindAll(trial => trial.IsDone), roundingLevel);
    }

    /// <summary>Tightens both tolerances tenfold until the runs grow costly or are refused. The loosest may be refused.</summary>
    public static Measurement<Refinement> InTolerances(Runner runner, string name, Probe probe)
    {
        const int LooseDigits = 5;
        int mostDigits = (int)Math.Round(-Math.Log10(runner.Arithmetic.TightestTolerance));
        List<Trial> runs = [runner.Solve(probe, Resolution.Within(1e-2))];
        for (int digits = 3; digits <= mostDigits; digits++)
        {
            Trial last = runs[^1];
            if ((!last.IsDone && runs.Count > 1) || last.Evaluations >= (digits <= LooseDigits ? CostlyLooseRun : CostlyTightRun))
            {
                break;
            }

            runs.Add(runner.Solve(probe, Resolution.Within(Wording.Rounded(Math.Pow(10, -digits)))));
        }

        if (!runs.Exists(trial => trial.IsDone))
        {
            return new Obstacle(Hindrance.Unanswered, runs[0]);
        }

        Trial? refusal = runs[^1].IsDone ? null : runs[^1];
        return new Refinement(name, runs.FindAll(trial => trial.IsDone), RoundingLevelOf(runner)) { Refusal = refusal };
    }

    private static double RoundingLevelOf(Runner runner) => runner.Arithmetic.AboveNoise(1e-12);

    private static double RateBetween(Trial coarse, Trial fine) =>
        Math.Log(coarse.Error / fine.Error, (double)fine.Request.Steps! / coarse.Request.Steps!.Value);

    private static ConvergencePoint Point(Trial trial)
    {
        double? stepSize = (trial.Request.T1 - trial.Request.T0) / trial.Request.Steps;
        return new(stepSize ?? trial.Request.Rtol, trial.Error, trial.Evaluations);
    }

    private static double? Slope(IEnumerable<Trial> trials, Func<Trial, double> x, Func<Trial, double> y)
    {
        double[] xs = [.. trials.Select(trial => Math.Log(x(trial)))], ys = [.. trials.Select(trial => Math.Log(y(trial)))];
        return xs.Distinct().Count() > 1 ? Fit.Line(xs, ys).B : null;
    }
}
