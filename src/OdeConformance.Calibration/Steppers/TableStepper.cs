namespace OdeConformance.Calibration;

/// <summary>What Runge-Kutta and Rosenbrock steps share: result, estimate and interpolant are sums of the slopes.</summary>
internal abstract class TableStepper(Tableau table, Solve solve) : Stepper
{
    private readonly double[]? errorWeights = solve.IsAdaptive && table.BHat is { } embedded ? Vectors.Along(table.B, -1, embedded) : null;
    private readonly bool startsWithSlope = table.StartsWithSlope;
    private readonly bool reusesLastSlope =
        (solve.Design.ReusesLastSlope && table.IsFirstSameAsLast) || solve.Defect == Defect.LastSlopeReused;

    public override int EstimateOrder => Table.EstimateOrder;

    protected Tableau Table { get; } = table;

    protected Solve Solve { get; } = solve;

    public override Step? Attempt(Point from, double h, double end)
    {
        if (Solve.Design.Extra == ExtraEvaluation.FirstSlope)
        {
            from.Slope = null;
        }

        if (Slopes(from, h, end) is not { } slopes)
        {
            return null;
        }

        var to = Solve.PointAt(end, Vectors.Combine(from.Y, h, Table.B, slopes, slopes.Length));
        to.Slope = reusesLastSlope ? slopes[^1] : null;
        var factor = Solve.Defect == Defect.EstimateWithoutH ? 1 : h;
        var error = errorWeights is null ? null : Vectors.Combine(new double[from.Y.Length], factor, errorWeights, slopes, slopes.Length);
        return new(from, to, h, error) { Interpolate = Table.Dense is null ? null : theta => Interpolate(from, h, slopes, theta) };
    }

    protected abstract double[][]? Slopes(Point from, double h, double end);

    protected double StageTime(int stage, Point from, double h, double end) => Table.C[stage] == 1 ? end : from.T + Table.C[stage] * h;

    /// <summary>f at a stage that depends only on those before it.</summary>
    protected double[] ExplicitSlope(int stage, Point from, double h, double end, double[][] slopes) => stage == 0 && startsWithSlope
        ? Solve.SlopeAt(from)
        : Solve.F(StageTime(stage, from, h, end), Vectors.Combine(from.Y, h, Table.A[stage], slopes, stage));

    private double[] Interpolate(Point from, double h, double[][] slopes, double theta)
    {
        double[][] kept = Solve.Defect == Defect.OverwrittenSlopes ? [slopes[^1], .. slopes[1..]] : slopes;
        return Vectors.Combine(from.Y, h, Table.DenseWeights(theta), kept, kept.Length);
    }
}
