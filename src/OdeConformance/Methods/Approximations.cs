using System.Globalization;
using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>Makes coefficients of numbers that no <see cref="Surd"/> holds.</summary>
internal static class Approximations
{
    /// <summary>The significant digits that an approximation is trusted to.</summary>
    public const int Digits = 70;

    /// <summary>In a computation, a decimal with no more digits than this, such as 0.25, is taken at its word.</summary>
    public const int DigitsOfExactDecimal = 6;

    // Rounding to a number of places, not of digits, turns the noise in a computed zero into zero.
    private const int Places = 85;

    public static Coefficient Of(Surd value)
    {
        var scale = BigInteger.Pow(10, Places);
        var rounded = new Rational((value.Approximate(4 * Places) * scale).ToFixedPoint(0), scale);
        return rounded.IsZero
            ? default
            : new(rounded, Notation.Approximation, Digits, rounded.ToDouble().ToString(CultureInfo.InvariantCulture));
    }
}
