namespace OdeConformance.Calibration;

/// <summary>Extrapolation of a fixed order, written out as the explicit Runge-Kutta method that it is.</summary>
internal static class ExtrapolationTables
{
    public static Tableau Draw(Dice dice) =>
        dice.Chance(0.5) ? Build(midpoint: true, dice.Whole(2, 4)) : Build(midpoint: false, dice.Whole(3, 5));

    private static Tableau Build(bool midpoint, int columns)
    {
        // The error of the midpoint rule has only even powers of h, given an even number of substeps.
        var power = midpoint ? 2 : 1;
        int[] counts = [.. Enumerable.Range(1, columns).Select(column => power * column)];
        var stages = 1 + counts.Sum(count => count - 1);
        List<double[]> rows = [new double[stages]];
        double[][] results = [.. counts.Select(count => AddSubsteps(rows, count, midpoint))];

        double[] Extrapolated(int first)
        {
            var basis = LagrangeBasis.Polynomials([.. counts[first..].Select(count => Math.Pow(count, -power))]);
            return [.. Enumerable.Range(0, stages).Select(i => basis.Select((weight, j) => weight[0] * results[first + j][i]).Sum())];
        }

        var order = power * columns;
        var label = FormattableString.Invariant($"extrapolated {(midpoint ? "midpoint" : "Euler")} of order {order}");
        return Tableau.Of(label, order, [.. rows], Extrapolated(0)).WithEmbedded(order - power, Extrapolated(1));
    }

    /// <summary>Adds the stages of one sequence of substeps, and returns the weights of its result.</summary>
    private static double[] AddSubsteps(List<double[]> rows, int count, bool midpoint)
    {
        var previous = rows[0];
        var current = Tableau.Padded([1.0 / count], previous.Length);
        for (var substep = 1; substep < count; substep++)
        {
            double[] next = [.. midpoint ? previous : current];
            next[rows.Count] += (midpoint ? 2.0 : 1.0) / count;
            rows.Add(current);
            (previous, current) = (current, next);
        }

        return current;
    }
}
