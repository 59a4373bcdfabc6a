namespace OdeConformance.Calibration;

/// <summary>Arithmetic on plain arrays.</summary>
internal static class Vectors
{
    public static double Dot(double[] first, double[] second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    public static double[] Product(double[][] matrix, double[] vector)
    {
        var product = new double[matrix.Length];
        for (var i = 0; i < product.Length; i++)
        {
            product[i] = Dot(matrix[i], vector);
        }

        return product;
    }

    public static void AddTo(Span<double> target, double factor, ReadOnlySpan<double> term)
    {
        for (var i = 0; i < target.Length; i++)
        {
            target[i] += factor * term[i];
        }
    }

    /// <summary>start + factor term, as a new array.</summary>
    public static double[] Along(double[] start, double factor, double[] term)
    {
        double[] sum = [.. start];
        AddTo(sum, factor, term);
        return sum;
    }

    public static double[] Scaled(double factor, double[] vector) => Along(new double[vector.Length], factor, vector);

    /// <summary>start + h times the weighted sum of the first <paramref name="count"/> terms, as a new array.</summary>
    public static double[] Combine(double[] start, double h, double[] weights, double[][] terms, int count)
    {
        var sum = new double[start.Length];
        for (var j = 0; j < count; j++)
        {
            if (weights[j] != 0)
            {
                AddTo(sum, weights[j], terms[j]);
            }
        }

        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] = start[i] + h * sum[i];
        }

        return sum;
    }

    /// <summary>The largest magnitude; NaN if any entry is.</summary>
    public static double Largest(ReadOnlySpan<double> vector)
    {
        var largest = 0.0;
        foreach (var entry in vector)
        {
            largest = Math.Max(largest, Math.Abs(entry));
        }

        return largest;
    }

    public static double Distance(double[] first, double[] second) =>
        first.Length == second.Length ? Largest(Along(first, -1, second)) : double.PositiveInfinity;

    public static bool IsFinite(double[] vector) => double.IsFinite(Largest(vector));
}
