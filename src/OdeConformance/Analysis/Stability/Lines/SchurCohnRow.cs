using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// A row of the Schur-Cohn table of a polynomial in zeta whose coefficients are polynomials in a real parameter t. As in Bareiss's
/// elimination, each row is divisible by the pivot two rows up, which keeps degrees and digits growing linearly. The entries are
/// held as their values at consecutive integers t, where a product costs one multiplication a point.
/// </summary>
internal sealed class SchurCohnRow
{
    private readonly Surd[][] real;
    private readonly Surd[][] imaginary;
    private readonly Surd[]? divisor;
    private readonly (int FirstPoint, int Degree, int Level) shape;

    private SchurCohnRow(Surd[][] real, Surd[][] imaginary, Surd[]? divisor, (int FirstPoint, int Degree, int Level) shape) =>
        (this.real, this.imaginary, this.divisor, this.shape) = (real, imaginary, divisor, shape);

    public int Degree => real.Length - 1;

    /// <summary>The leading coefficient, which is real in every row but the first.</summary>
    public Polynomial<Surd> Pivot => Interpolate(real[^1]);

    /// <summary>False if the next row cannot be had at one of the points, because its divisor vanishes there.</summary>
    public bool HasNext => divisor?.Any(value => value.IsZero) != true;

    /// <summary>The coefficients of the powers of zeta.</summary>
    public Polynomial<Surd>[] Coefficients => [.. real.Zip(imaginary, (x, y) => Interpolate(x) + (Surd.I * Interpolate(y)))];

    /// <summary>The first row, at enough points from a given one for the last row of its table.</summary>
    public static SchurCohnRow Of(Polynomial<Surd>[] coefficients, int firstPoint)
    {
        var degree = Math.Max(0, coefficients.Max(eta => eta.Degree));
        var lastLevel = coefficients.Length - 1;
        var points = Enumerable.Range(firstPoint, PointsNeeded(lastLevel, degree));
        Surd[] Values(Polynomial<Surd> p) => [.. points.Select(t => p.Evaluate(t))];
        Surd[][] real = [.. coefficients.Select(eta => Values(eta.RealPart()))];
        Surd[][] imaginary = [.. coefficients.Select(eta => Values(eta.ImaginaryPart()))];
        return new(real, imaginary, divisor: null, (firstPoint, degree, Level: 0));
    }

    /// <summary>(conj(a_n) p - a_0 p*)/zeta.</summary>
    public SchurCohnRow Next()
    {
        var (x, y, n) = (real, imaginary, Degree);
        return new(
            Entries((j, t) => (x[n][t] * x[j][t]) + (y[n][t] * y[j][t]) - (x[0][t] * x[n - j][t]) - (y[0][t] * y[n - j][t])),
            Entries((j, t) => (x[n][t] * y[j][t]) - (y[n][t] * x[j][t]) - (y[0][t] * x[n - j][t]) + (x[0][t] * y[n - j][t])),
            shape.Level == 0 ? null : x[n],
            shape with { Level = shape.Level + 1 });
    }

    // Below the first row, the entries at level k have 2k times its degree in t.
    private static int PointsNeeded(int level, int degree) => (Math.Max(1, 2 * level) * degree) + 1;

    private Surd[][] Entries(Func<int, int, Surd> entry) =>
        [.. Enumerable.Range(1, Degree).Select(j => real[0].Select((_, t) => entry(j, t) / (divisor?[t] ?? 1)).ToArray())];

    // Newton's divided differences, which are whole for an integer polynomial, then Horner's rule in the factors t - t_i.
    private Polynomial<Surd> Interpolate(Surd[] values)
    {
        var a = values[..PointsNeeded(shape.Level, shape.Degree)];
        for (var order = 1; order < a.Length; order++)
        {
            for (var i = a.Length - 1; i >= order; i--)
            {
                a[i] = (a[i] - a[i - 1]) / order;
            }
        }

        for (var point = a.Length - 2; point >= 0; point--)
        {
            for (var i = point; i < a.Length - 1; i++)
            {
                a[i] -= (shape.FirstPoint + point) * a[i + 1];
            }
        }

        return new(a);
    }
}
