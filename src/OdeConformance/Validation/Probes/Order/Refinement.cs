using MathNet.Numerics;

namespace OdeConformance.Validation;

/// <summary>Runs of one problem with ever more steps, or ever tighter tolerances.</summary>
/// <param name="Name">The problem's name.</param>
/// <param name="Rungs">The runs that gave an answer, coarsest first.</param>
internal sealed record Refinement(string Name, IReadOnlyList<Trial> Rungs)
{
    private const double RoundingLevel = 1e-12;

    /// <summary>The run that ended the tightening by giving no answer, if one did.</summary>
    public Trial? Refusal { get; init; }

    public Trial Finest => Rungs[^1];

    public bool IsFixed => Finest.Request.Steps is not null;

    /// <summary>The observed order between each fixed-step run and the next, while the errors are above rounding.</summary>
    public double[] Rates => [.. Clear.Zip(Clear.Skip(1), (coarse, fine) => Math.Log(coarse.Error / fine.Error, (double)fine.Request.Steps! / coarse.Request.Steps!.Value))];

    /// <summary>
    /// The order at which the last three rates have settled; null if they have not, or the error has stalled. A tiny error of
    /// order 1 does not count: a difference Jacobian leaves one.
    /// </summary>
    public int? SteadyOrder =>
        Rates is [.., var x, var y, var z] && Math.Round(z) is var order && order >= (Finest.Error > 1e-6 ? 1 : 2) && new[] { x, y, z }.All(rate => Math.Abs(rate - order) < 0.25)
            ? (int)order
            : null;

    /// <summary>The order of the error against the step size or the work, over the finest runs above rounding.</summary>
    public double? Rate => -Slope(Clear.TakeLast(IsFixed ? 2 : 5), trial => trial.Request.Steps ?? trial.Evaluations, trial => trial.Error);

    /// <summary>The power of 1/tolerance at which the work grows over the finest runs.</summary>
    public double? WorkGrowth => -Slope(Rungs.TakeLast(3), trial => trial.Request.Rtol, trial => trial.Evaluations);

    /// <summary>The power of the tolerance at which the error falls over the finest runs.</summary>
    public double? ErrorDecay => Slope(Clear.TakeLast(4), trial => trial.Request.Rtol, trial => trial.Error);

    public ConvergenceSeries Series => new(
        Name,
        IsFixed ? Stepping.Fixed : Stepping.Adaptive,
        [.. Rungs.Select(trial => new ConvergencePoint((trial.Request.T1 - trial.Request.T0) / trial.Request.Steps ?? trial.Request.Rtol, trial.Error, trial.Evaluations))],
        Rate);

    private IEnumerable<Trial> Clear => Rungs.Where(trial => trial.Error > RoundingLevel && trial.IsFinite);

    /// <summary>Doubles the steps until the error is down to rounding or the runs grow costly. Too coarse a run may be refused.</summary>
    public static Refinement InSteps(Runner runner, string name, Probe probe, int fewestSteps)
    {
        List<Trial> runs = [runner.Fixed(probe, fewestSteps)];
        while (runs[^1] is var last && !(last.Error < RoundingLevel) && last.Request.Steps < 512 && (last.Evaluations < 1000 || runs.Count < 4) && !Hangs(last))
        {
            runs.Add(runner.Fixed(probe, 2 * last.Request.Steps!.Value));
        }

        runs[^1].Completed();
        return new(name, runs.FindAll(trial => trial.IsDone));
    }

    /// <summary>Tightens both tolerances tenfold until the runs grow costly or are refused.</summary>
    public static Refinement InTolerances(Runner runner, string name, Probe probe)
    {
        List<Trial> runs = [runner.Solve(probe, Resolution.Within(1e-2))];
        for (int digits = 3; digits <= 11 && (runs[^1].IsDone || digits == 3) && runs[^1].Evaluations < (digits <= 5 ? 2500 : 800); digits++)
        {
            runs.Add(runner.Solve(probe, Resolution.Within(Wording.Rounded(Math.Pow(10, -digits)))));
        }

        return runs.Exists(trial => trial.IsDone)
            ? new(name, runs.FindAll(trial => trial.IsDone)) { Refusal = runs[^1].IsDone ? null : runs[^1] }
            : throw new EarlyFindingException(Finding.Fail($"on {probe.Equations}, even at a loose tolerance, it {runs[0].Ending}", runs[0].Reproduce()));
    }

    private static bool Hangs(Trial trial) => trial.Outcome.Status == SolveStatus.OverBudget;

    private static double? Slope(IEnumerable<Trial> trials, Func<Trial, double> x, Func<Trial, double> y)
    {
        double[] xs = [.. trials.Select(trial => Math.Log(x(trial)))], ys = [.. trials.Select(trial => Math.Log(y(trial)))];
        return xs.Distinct().Count() > 1 ? Fit.Line(xs, ys).B : null;
    }
}
