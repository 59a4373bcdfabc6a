using System.Globalization;

namespace OdeConformance.Validation;

/// <summary>What a subject's floating-point format lets the suite ask for, and see.</summary>
/// <param name="Epsilon">The relative spacing of its numbers.</param>
/// <param name="Noise">The relative error that rounding can leave in a short run.</param>
/// <param name="TightestTolerance">The least tolerance that it can be expected to meet.</param>
internal sealed record Arithmetic(double Epsilon, double Noise, double TightestTolerance)
{
    public static Arithmetic Double { get; } = new(Epsilon: 2.2e-16, Noise: 1e-13, TightestTolerance: 1e-11);

    public static Arithmetic Single { get; } = new(Epsilon: 1.2e-7, Noise: 2e-5, TightestTolerance: 1e-5);

    public bool IsSingle => this == Single;

    /// <summary>Whether a value is a 32-bit number, widened or printed. A double is one by chance once in a million times.</summary>
    public static bool FitsSingle(double value)
    {
        float narrow = (float)value;
        double Printed(string format) => double.Parse(narrow.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return narrow == value || Printed("R") == value || Printed("G9") == value;
    }

    /// <summary>A relative threshold, raised where rounding alone could pass it.</summary>
    public double AboveNoise(double threshold) => Math.Max(threshold, Noise);

    /// <summary>The nearest number that the subject can hold.</summary>
    public double Round(double value) => IsSingle ? (float)value : value;
}
