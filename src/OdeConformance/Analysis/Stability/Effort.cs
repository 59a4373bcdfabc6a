using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// Tells beforehand what would take minutes. It counts operations on long numbers and never reads a clock, so a method gets the
/// same answer on every machine. Each limit stands for roughly half a minute of processor time.
/// </summary>
internal static class Effort
{
    private const double MostForFunction = 7e11;
    private const double MostForTable = 2e11;
    private const double MostForRoots = 1e9;

    /// <summary>Whether R(z) can be had for a tableau of whole numbers, as many times over as the reading needs.</summary>
    public static bool AllowsFunction(Matrix<Surd> a, bool isTriangular, int repeats)
    {
        Surd[] entries = [.. a.Rows.SelectMany(row => row).Where(entry => !entry.IsZero)];
        double stages = a.RowCount, bits = 1 + entries.Select(entry => entry.Magnitude()).DefaultIfEmpty().Max();
        var products = entries.Length * stages * (isTriangular ? 1 : stages / 4);
        return repeats * products * stages * bits * Math.Pow(1 + (bits / 64), 0.6) <= MostForFunction;
    }

    /// <summary>Whether stability can be decided along a whole line, from the polynomial of a table and those of its neighbours.</summary>
    public static bool AllowsLines(CharacteristicPolynomial polynomial, int repeats)
    {
        // The table has k^2 products at each of 2kl points, of numbers 2k times as long as its first row's. Its last pivot has degree 2kl.
        Surd[] terms = [.. polynomial.Phi.Coefficients.SelectMany(eta => eta.Coefficients).Where(term => !term.IsZero)];
        double k = polynomial.Steps, l = polynomial.DegreeInZ;
        var (degree, bits) = (2 * k * l, 2 * k * (terms.Max(term => term.Magnitude()) + ((Surd)terms.CommonDenominator()).Magnitude() + (8 * l)));
        return repeats * degree * k * k * Math.Pow(bits, 1.6) <= MostForTable && degree * degree * bits <= MostForRoots;
    }
}
