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
        : WithShortExponent((value + 0.0).ToString($"g{digits}", CultureInfo.InvariantCulture));

    /// <summary>With every digit needed to type the number back in.</summary>
    public static string Full(double value) => WithShortExponent(value.ToString("r", CultureInfo.InvariantCulture));

    public static string Of(Complex value, int digits = 10) => Of(value, x => Of(x, digits), y => $"{Of(y, digits)}i");

    /// <summary>A complex number, from the text of its real part and of the size of its imaginary part.</summary>
    public static string Of(Complex value, Func<double, string> real, Func<double, string> imaginary)
    {
        if (value.Imaginary == 0)
        {
            return real(value.Real);
        }

        var (isBelow, size) = (value.Imaginary < 0, imaginary(Math.Abs(value.Imaginary)));
        return value.Real == 0 ? $"{(isBelow ? "-" : "")}{size}" : $"{real(value.Real)} {(isBelow ? '-' : '+')} {size}";
    }

    /// <summary>The exact form where that is short and means something, otherwise a decimal.</summary>
    public static string Of(Surd value, Reading reading) =>
        reading.IsExact && value.ToString() is { Length: <= LongestExactForm } exact ? exact : Of(value.ToComplex());

    public static string Rough(double value) => Of(value, 2);

    public static string Of(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A count with its noun, such as <c>3 stages</c>.</summary>
    public static string Count(int count, string noun) => $"{Of(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The phrases that are not empty, with semicolons between them.</summary>
    public static string Joined(params string[] phrases) => string.Join("; ", phrases.Where(phrase => phrase.Length > 0));

    private static string WithShortExponent(string number) => number
        .Replace("e-0", "e-", StringComparison.Ordinal)
        .Replace("e+0", "e", StringComparison.Ordinal)
        .Replace("e+", "e", StringComparison.Ordinal);
}
