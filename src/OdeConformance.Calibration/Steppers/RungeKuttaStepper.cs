namespace OdeConformance.Calibration;

/// <summary>Runge-Kutta steps. Stages that depend on one another are solved together, and the others in turn.</summary>
internal sealed class RungeKuttaStepper(Tableau table, Solve solve) : TableStepper(table, solve)
{
    private readonly Block[] blocks = [.. Split(table.A)];
    private readonly StageSolver solver = new(solve);

    protected override double[][]? Slopes(Point from, double h, double end)
    {
        var slopes = new double[Table.Stages][];
        foreach (var (first, a) in blocks)
        {
            if (a is [[0]])
            {
                slopes[first] = ExplicitSlope(first, from, h, end, slopes);
                continue;
            }

            var times = new double[a.Length];
            var known = new double[a.Length][];
            for (var i = 0; i < a.Length; i++)
            {
                times[i] = StageTime(first + i, from, h, end);
                known[i] = Vectors.Combine(from.Y, h, Table.A[first + i], slopes, first);
            }

            if (solver.Slopes(new(from, h, a, times, known), guess: from.Y) is not { } solved)
            {
                return null;
            }

            solved.CopyTo(slopes, first);
        }

        return slopes;
    }

    private static IEnumerable<Block> Split(double[][] a)
    {
        var first = 0;
        for (var end = 1; end <= a.Length; end++)
        {
            if (a[first..end].All(row => Vectors.Largest(row.AsSpan(end)) == 0))
            {
                yield return new(first, [.. a[first..end].Select(row => row[first..end])]);
                first = end;
            }
        }
    }

    private sealed record Block(int First, double[][] A);
}
