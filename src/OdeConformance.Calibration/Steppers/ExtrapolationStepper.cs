namespace OdeConformance.Calibration;

/// <summary>Gragg's smoothed midpoint rule, extrapolated over as many columns as make the work per unit step least.</summary>
internal sealed class ExtrapolationStepper(VariableOrder scheme, Solve solve) : Stepper
{
    private const int FewestColumns = 2;

    /// <summary>The order changes only where that saves this share of the work.</summary>
    private const double Saving = 0.15;

    private int columns = 3;
    private double[] lowerError = [];

    public override int EstimateOrder => 2 * columns - 2;

    public override Step Attempt(Point from, double h, double end)
    {
        double[][] row = [];
        for (var j = 1; j <= columns; j++)
        {
            var next = new double[j][];
            next[0] = Midpoint(from, h, end, 2 * j);
            for (var level = 1; level < j; level++)
            {
                var ratio = (double)j / (j - level);
                var gain = (level == 1 ? 1 + scheme.Slip : 1) / (ratio * ratio - 1);
                next[level] = Vectors.Along(next[level - 1], gain, Vectors.Along(next[level - 1], -1, row[level - 1]));
            }

            lowerError = row.Length >= FewestColumns ? Vectors.Along(row[^1], -1, row[^2]) : [];
            row = next;
        }

        var error = Vectors.Along(row[^1], -1, row[^2]);
        return new(from, solve.PointAt(end, row[^1]), h, error);
    }

    public override double Accept(Step step, double error)
    {
        if (columns > FewestColumns)
        {
            var lower = solve.ErrorNorm(lowerError, step.From.Y, step.To.Y);
            var (work, lowerWork) = (WorkPerUnitStep(columns, error), WorkPerUnitStep(columns - 1, lower));
            if (lowerWork < (1 - Saving) * work)
            {
                columns--;
                return lower;
            }

            if (work >= (1 - Saving) * lowerWork || 2 * columns == scheme.Order)
            {
                return error;
            }
        }

        // One more column is expected to cost the same per unit step.
        var expected = WorkPerUnitStep(columns++, error);
        return Math.Pow(expected / Evaluations(columns), 2 * columns - 1);
    }

    private static int Evaluations(int columnCount) => 1 + columnCount * (columnCount + 1);

    private static double WorkPerUnitStep(int columnCount, double error) =>
        Evaluations(columnCount) * Math.Pow(error, 1.0 / (2 * columnCount - 1));

    private double[] Midpoint(Point from, double h, double end, int substeps)
    {
        var substep = h / substeps;
        var previous = from.Y;
        var current = Vectors.Along(from.Y, substep, solve.SlopeAt(from));
        for (var i = 1; i < substeps; i++)
        {
            (previous, current) = (current, Vectors.Along(previous, 2 * substep, solve.F(from.T + i * substep, current)));
        }

        var beyond = Vectors.Along(previous, substep, solve.F(end, current));
        return Vectors.Scaled(0.5, Vectors.Along(current, 1, beyond));
    }
}
