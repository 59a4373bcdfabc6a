using FsCheck;
using FsCheck.Fluent;
using OdeConformance.Algebra;

namespace OdeConformance.Testing;

/// <summary>Generators and shrinkers of the numbers that larger objects are made of.</summary>
public static class Numbers
{
    private const int Subdivisions = 1 << 20;

    /// <summary>Small fractions in [-bound, bound], often integers or zero, so that degenerate cases are common.</summary>
    public static Gen<Rational> Fraction(int bound = 3)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bound);
        return from denominator in Gen.Elements(1, 1, 2, 3, 4, 5, 6, 7)
               from numerator in Gen.Choose(-bound * denominator, bound * denominator)
               select new Rational(numerator, denominator);
    }

    /// <summary>Doubles spread evenly over an interval, its ends included.</summary>
    public static Gen<double> Between(double low, double high) =>
        Gen.Choose(0, Subdivisions).Select(k => low + ((high - low) * k / Subdivisions));

    /// <summary>Simpler fractions: zero, then the integer below.</summary>
    public static IEnumerable<Rational> Shrink(Rational value) =>
        new[] { Rational.Zero, value.Floor() }.Distinct().Where(simpler => !value.IsZero && simpler != value);

    /// <summary>The list with one entry at a time made simpler.</summary>
    public static IEnumerable<Rational[]> ShrinkEach(Rational[] values) =>
        values.SelectMany((value, i) => Shrink(value).Select(Rational[] (simpler) => [.. values[..i], simpler, .. values[(i + 1)..]]));
}
