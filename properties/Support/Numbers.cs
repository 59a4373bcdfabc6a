using OdeConformance.Algebra;

namespace OdeConformance.TestSupport;

/// <summary>Generators and shrinkers of the numbers that larger objects are made of.</summary>
internal static class Numbers
{
    /// <summary>Small fractions in [-bound, bound], often integers or zero, so that degenerate cases are common.</summary>
    public static Gen<Rational> Fraction(int bound = 3) =>
        from denominator in Gen.Elements(1, 1, 2, 3, 4, 5, 6, 7)
        from numerator in Gen.Choose(-bound * denominator, bound * denominator)
        select new Rational(numerator, denominator);

    /// <summary>Doubles spread evenly over an interval, its ends included.</summary>
    public static Gen<double> Between(double low, double high) => Gen.Choose(0, 1 << 20).Select(k => low + ((high - low) * k / (1 << 20)));

    /// <summary>Simpler fractions: zero, then the integer below.</summary>
    public static IEnumerable<Rational> Shrink(Rational value) => value.IsZero ? [] : value.IsInteger ? [Rational.Zero] : [Rational.Zero, value.Floor()];

    /// <summary>The list with one entry at a time made simpler.</summary>
    public static IEnumerable<Rational[]> ShrinkEach(Rational[] values) =>
        values.SelectMany((value, i) => Shrink(value).Select(Rational[] (simpler) => [.. values[..i], simpler, .. values[(i + 1)..]]));
}
