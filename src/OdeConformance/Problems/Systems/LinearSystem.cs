namespace OdeConformance.Problems;

/// <summary>y' = A y + g(t), with A constant and g a polynomial.</summary>
/// <param name="rows">The rows of A.</param>
/// <param name="forcing">The vectors that multiply 1, t, t^2, ... in g.</param>
internal sealed class LinearSystem(double[][] rows, params double[][] forcing) : OdeSystem, IClosedForm
{
    /// <summary>
    /// The first-order form of v^(m) = c_1 v^(m-1) + ... + c_m v + phi(t), for the state (v, v', ...) and a polynomial phi.
    /// </summary>
    public static LinearSystem Companion(double[] c, params double[] phi)
    {
        double[] Unit(int index, double length) => [.. c.Select((_, j) => j == index ? length : 0)];
        var shifts = Enumerable.Range(1, c.Length - 1).Select(i => Unit(i, 1));
        return new([.. shifts, [.. Enumerable.Reverse(c)]], [.. phi.Select(term => Unit(c.Length - 1, term))]);
    }

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            T sum = 0;
            for (var k = forcing.Length - 1; k >= 0; k--)
            {
                sum = sum * t + forcing[k][i];
            }

            for (var j = 0; j < rows.Length; j++)
            {
                sum += rows[i][j] * y[j];
            }

            dydt[i] = sum;
        }
    }

    public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
    {
        for (var k = 0; k < jacobian.Length; k++)
        {
            jacobian[k] = rows[k / rows.Length][k % rows.Length];
        }
    }

    /// <summary>Duhamel's formula as one exponential: with the powers of t as further components, the system is homogeneous.</summary>
    public DoubleDouble[] Flow(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t)
    {
        var (n, size) = (rows.Length, rows.Length + forcing.Length);
        double Entry(int i, int j) => i < n ? (j < n ? rows[i][j] : forcing[j - n][i]) : (j == i - 1 ? i - n : 0);
        DoubleDouble[] exponent = [.. Enumerable.Range(0, size * size).Select(k => (t - t0) * Entry(k / size, k % size))];
        var exponential = MatrixExponential.Of<DoubleDouble>(exponent, size);
        var powers = forcing.Select((_, k) => Enumerable.Repeat(t0, k).Aggregate((DoubleDouble)1, (power, x) => power * x));
        DoubleDouble[] start = [.. y0, .. powers];
        var y = new DoubleDouble[n];
        Vectors.AddProduct<DoubleDouble>(y, 1, exponential, start);
        return y;
    }
}
