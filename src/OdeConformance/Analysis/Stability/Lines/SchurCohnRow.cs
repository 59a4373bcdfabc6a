using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// A row of the Schur-Cohn table of a polynomial in zeta whose coefficients are polynomials in a real parameter t. As in Bareiss's
/// elimination, each row is divisible by the pivot two rows up, which keeps degrees and digits growing linearly.
/// </summary>
internal sealed class SchurCohnRow(Polynomial<Surd>[] real, Polynomial<Surd>[] imaginary, Polynomial<Surd>? divisor = null)
{
    public int Degree => real.Length - 1;

    /// <summary>The leading coefficient, which is real in every row but the first.</summary>
    public Polynomial<Surd> Pivot => real[^1];

    /// <summary>The real parts of the coefficients, then the imaginary parts.</summary>
    public IReadOnlyList<Polynomial<Surd>> Parts { get; } = [.. real, .. imaginary];

    public static SchurCohnRow Of(IReadOnlyList<Polynomial<Surd>> coefficients) =>
        new([.. coefficients.Select(eta => eta.RealPart())], [.. coefficients.Select(eta => eta.ImaginaryPart())]);

    /// <summary>The derivative with respect to zeta, as the first row of a new table.</summary>
    public SchurCohnRow Derivative() => new(Differentiate(real), Differentiate(imaginary));

    /// <summary>(conj(a_n) p - a_0 p*)/zeta.</summary>
    public SchurCohnRow Next()
    {
        var (x, y, n) = (real, imaginary, Degree);
        return new(
            Entries(j => (x[n] * x[j]) + (y[n] * y[j]) - (x[0] * x[n - j]) - (y[0] * y[n - j])),
            Entries(j => (x[n] * y[j]) - (y[n] * x[j]) - (y[0] * x[n - j]) + (x[0] * y[n - j])),
            divisor is null ? Polynomial<Surd>.One : Pivot);
    }

    private static Polynomial<Surd>[] Differentiate(Polynomial<Surd>[] parts) => [.. parts.Select((part, j) => (Surd)j * part).Skip(1)];

    private Polynomial<Surd>[] Entries(Func<int, Polynomial<Surd>> entry) => [.. Enumerable.Range(1, Degree).Select(j => entry(j) / (divisor ?? Polynomial<Surd>.One))];
}
