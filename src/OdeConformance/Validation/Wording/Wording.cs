using System.Globalization;
using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>Numbers as they appear in evidence, whatever the locale.</summary>
internal static class Wording
{
    /// <summary>With every digit needed to type the number back in.</summary>
    public static string Number(double value) => Figures.Full(value);

    /// <summary>To three significant digits.</summary>
    public static string Rough(double value) => Number(Rounded(value) + 0.0);

    /// <summary>The nearest number of so many significant digits.</summary>
    public static double Rounded(double value, int digits = 3) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static string Vector(IReadOnlyList<double> values) =>
        values.Count == 1 ? Number(values[0]) : $"({string.Join(", ", values.Select(Number))})";

    public static string Ordinal(int number)
    {
        string[] words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
        if (number <= words.Length)
        {
            return words[number - 1];
        }

        string suffix = (number / 10 % 10, number % 10) switch
        {
            (not 1, 1) => "st",
            (not 1, 2) => "nd",
            (not 1, 3) => "rd",
            _ => "th",
        };
        return Number(number) + suffix;
    }

    public static string Count(int count, string noun) => Figures.Count(count, noun);
}
