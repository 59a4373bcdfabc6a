namespace OdeConformance.Calibration;

/// <summary>GMRES without restarts, for a matrix that is known only by its products.</summary>
internal static class Gmres
{
    private const int MostVectors = 60;
    private const double Reduction = 1e-4;

    public static double[] Solve(Func<double[], double[]> times, double[] right)
    {
        var size = Length(right);
        if (size == 0 || !double.IsFinite(size))
        {
            return right;
        }

        List<double[]> basis = [Vectors.Scaled(1 / size, right)];
        List<double[]> columns = [];
        List<(double Cos, double Sin)> rotations = [];
        List<double> residual = [size];
        while (columns.Count < Math.Min(right.Length, MostVectors) && Math.Abs(residual[^1]) > Reduction * size)
        {
            var next = times(basis[^1]);
            var column = new double[basis.Count];
            for (var j = 0; j < column.Length; j++)
            {
                column[j] = Vectors.Dot(next, basis[j]);
                Vectors.AddTo(next, -column[j], basis[j]);
            }

            for (var j = 0; j < rotations.Count; j++)
            {
                var (cos, sin) = rotations[j];
                (column[j], column[j + 1]) = (cos * column[j] + sin * column[j + 1], cos * column[j + 1] - sin * column[j]);
            }

            var below = Length(next);
            var diagonal = double.Hypot(column[^1], below);
            rotations.Add((column[^1] / diagonal, below / diagonal));
            column[^1] = diagonal;
            columns.Add(column);
            residual.Add(-rotations[^1].Sin * residual[^1]);
            residual[^2] *= rotations[^1].Cos;
            basis.Add(Vectors.Scaled(1 / below, next));
        }

        var solution = new double[right.Length];
        for (var j = columns.Count - 1; j >= 0; j--)
        {
            var weight = residual[j] / columns[j][j];
            Vectors.AddTo(solution, weight, basis[j]);
            for (var i = 0; i < j; i++)
            {
                residual[i] -= weight * columns[j][i];
            }
        }

        return solution;
    }

    /// <summary>The Euclidean length, without overflow or underflow of the squares.</summary>
    private static double Length(double[] vector) => vector.Aggregate(0.0, double.Hypot);
}
