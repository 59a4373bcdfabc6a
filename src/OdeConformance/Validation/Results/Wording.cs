using System.Globalization;

namespace OdeConformance.Validation;

/// <summary>Numbers as they appear in evidence, whatever the locale.</summary>
internal static class Wording
{
    /// <summary>With every digit needed to type the number back in.</summary>
    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture)
        .Replace("E+", "e", StringComparison.Ordinal).Replace("E-0", "e-", StringComparison.Ordinal).Replace('E', 'e');

    /// <summary>To three significant digits.</summary>
    public static string Rough(double value) => Number(Rounded(value) + 0.0);

    /// <summary>The nearest number of three significant digits.</summary>
    public static double Rounded(double value) => double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static string Vector(IReadOnlyList<double> values) => values.Count == 1 ? Number(values[0]) : $"({string.Join(", ", values.Select(Number))})";

    public static string Count(int count, string noun) => string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");
}
