namespace OdeConformance.Problems;

/// <summary>The exponential of a square matrix, given row by row, in any scalar.</summary>
internal static class MatrixExponential
{
    private const int Degree = 13;

    // The diagonal approximant of degree m errs by (m!)^2/((2m)!(2m+1)!) z^(2m+1).
    private const double ErrorConstant = 8.83e-36;

    /// <summary>
    /// exp(A) to the precision of the scalar, by scaling and squaring (Higham 2005). Entries that are not finite give NaN.
    /// </summary>
    public static T[] Of<T>(ReadOnlySpan<T> matrix, int size)
        where T : struct, IScalar<T>
    {
        var accurateUpTo = Math.Pow(T.Epsilon / 2 / ErrorConstant, 1.0 / (2 * Degree));
        var excess = size * Vectors.MaxNorm(matrix) / accurateUpTo;
        var halvings = excess > 1 && double.IsFinite(excess) ? Math.ILogB(excess) + 1 : 0;
        var scaled = new T[matrix.Length];
        Vectors.AddMultiple(scaled, Math.ScaleB(1, -halvings), matrix);
        var result = Pade<T>(scaled, size, Degree, Degree);
        for (var k = 0; k < halvings; k++)
        {
            result = Product(result, result, size);
        }

        return result;
    }

    /// <summary>D(A)^-1 N(A), where N/D is the Padé approximant to exp of the given degrees. Nothing is scaled.</summary>
    public static T[] Pade<T>(ReadOnlySpan<T> matrix, int size, int numeratorDegree, int denominatorDegree)
        where T : struct, IScalar<T>
    {
        var (a, numerator, power) = (matrix.ToArray(), Identity<T>(size), Identity<T>(size));
        var denominator = new LuFactorization<T>(size);
        power.CopyTo(denominator.Matrix, 0);
        T above = 1, below = 1;
        for (var j = 0; j < Math.Max(numeratorDegree, denominatorDegree); j++)
        {
            T divisor = (j + 1.0) * (numeratorDegree + denominatorDegree - j);
            above = above * (numeratorDegree - j) / divisor;
            below = below * (j - denominatorDegree) / divisor;
            power = Product(power, a, size);
            Vectors.AddMultiple<T>(numerator, above, power);
            Vectors.AddMultiple<T>(denominator.Matrix, below, power);
        }

        denominator.Factor();
        var columns = Transpose(numerator, size);
        for (var j = 0; j < size; j++)
        {
            denominator.Solve(columns.AsSpan(j * size, size));
        }

        return Transpose(columns, size);
    }

    private static T[] Identity<T>(int size)
        where T : struct, IScalar<T> => [.. Enumerable.Range(0, size * size).Select(k => (T)(k % (size + 1) == 0 ? 1 : 0))];

    private static T[] Transpose<T>(T[] a, int size) => [.. a.Select((_, k) => a[k % size * size + k / size])];

    private static T[] Product<T>(T[] a, T[] b, int size)
        where T : struct, IScalar<T>
    {
        var product = new T[a.Length];
        for (var k = 0; k < a.Length; k++)
        {
            Vectors.AddMultiple<T>(product.AsSpan(k - k % size, size), a[k], b.AsSpan(k % size * size));
        }

        return product;
    }
}
