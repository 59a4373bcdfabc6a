namespace OdeConformance.Calibration;

/// <summary>A multistep formula with equal steps, begun by a one-step method.</summary>
/// <param name="formula">The formula.</param>
/// <param name="solve">The solve.</param>
/// <param name="history">The points before the current one, oldest first. A sound integrator begins with none.</param>
internal sealed class MultistepStepper(MultistepFormula formula, Solve solve, List<Point> history) : Stepper
{
    private readonly Stepper starter = For(solve.Defect == Defect.EulerStart ? CatalogueTables.Get("euler") : formula.Starter, solve);
    private readonly StageSolver solver = new(solve);

    /// <summary>How far the clock that f sees has run ahead.</summary>
    private double lead;

    public override Step? Attempt(Point from, double h, double end)
    {
        while (solve.Defect == Defect.ZeroSlopeStart && history.Count < formula.Steps - 1)
        {
            history.Add(new(from.T, from.Y) { Slope = new double[from.Y.Length] });
        }

        var current = lead == 0 ? from : new Point(from.T + lead, from.Y);
        history.Add(current);
        if (history.Count < formula.Steps)
        {
            var started = starter.Attempt(current, h, end + lead);
            lead += solve.Defect == Defect.StartAdvancesTwice ? h : 0;
            return started is null ? null : new(from, solve.PointAt(end, started.To.Y), h, null);
        }

        var result = Advance(current, h, end + lead);
        history.RemoveAt(0);
        return result is null ? null : new(from, solve.PointAt(end, result), h, null);
    }

    private double[]? Advance(Point current, double h, double end)
    {
        var known = new double[current.Y.Length];
        for (var j = 0; j < formula.Steps; j++)
        {
            Vectors.AddTo(known, -formula.Alpha[j], history[j].Y);
            if (formula.Beta[j] != 0)
            {
                Vectors.AddTo(known, h * formula.Beta[j], solve.SlopeAt(history[j]));
            }
        }

        var newest = formula.Beta[^1];
        if (formula.Predictor is { } predictor)
        {
            var predicted = Vectors.Combine(current.Y, h, predictor, [.. history.Select(solve.SlopeAt)], formula.Steps);
            return Vectors.Along(known, h * newest, solve.F(end, predicted));
        }

        if (newest == 0)
        {
            return known;
        }

        var slopes = solver.Slopes(new(current, h, [[newest]], [end], [known]), guess: current.Y);
        return slopes is null ? null : Vectors.Along(known, h * newest, slopes[0]);
    }
}
