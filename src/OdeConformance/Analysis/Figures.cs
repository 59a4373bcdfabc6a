using System.Globalization;
using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>Numbers as they appear in findings, whatever the locale.</summary>
internal static class Figures
{
    private const int LongestExactForm = 48;

    public static string Of(double value, int digits = 10) => double.IsInfinity(value)
        ? (value > 0 ? "infinity" : "-infinity")
        : (value + 0.0).ToString($"g{digits}", CultureInfo.InvariantCulture)
            .Replace("e-0", "e-", StringComparison.Ordinal)
            .Replace("e+0", "e", StringComparison.Ordinal)
            .Replace("e+", "e", StringComparison.Ordinal);

    public static string Of(Complex value, int digits = 10) =>
        value.Imaginary == 0 ? Of(value.Real, digits)
        : value.Real == 0 ? $"{Of(value.Imaginary, digits)}i"
        : $"{Of(value.Real, digits)} {(value.Imaginary < 0 ? '-' : '+')} {Of(Math.Abs(value.Imaginary), digits)}i";

    /// <summary>The exact form where that is short and means something, otherwise a decimal.</summary>
    public static string Of(Surd value, Reading reading) =>
        reading.IsExact && value.ToString() is { Length: <= LongestExactForm } exact ? exact : Of(value.ToComplex());

    public static string Rough(double value) => Of(value, 2);

    public static string Of(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A count with its noun, such as <c>3 stages</c>.</summary>
    public static string Count(int count, string noun) => $"{Of(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The phrases that are not empty, with semicolons between them.</summary>
    public static string Joined(params string[] phrases) => string.Join("; ", phrases.Where(phrase => phrase.Length > 0));
}
