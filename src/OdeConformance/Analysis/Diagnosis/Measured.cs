using System.Globalization;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Methods;
using Fraction = (System.Numerics.BigInteger Top, System.Numerics.BigInteger Bottom);

namespace OdeConformance.Analysis;

/// <summary>Writes a value that is known only approximately the way its author would have.</summary>
internal static class Measured
{
    // The chance that an arbitrary number lies so close to so simple a fraction.
    private const double Coincidence = 1e-3;

    /// <summary>
    /// A finite double as an entry: 0.16666666666666666 becomes 1/6, and what is no simple fraction keeps its known digits.
    /// </summary>
    /// <param name="value">The measurement.</param>
    /// <param name="error">A bound on its absolute error beyond a few roundings.</param>
    public static Coefficient Coefficient(double value, double error = 0) =>
        Coefficient(Rational.FromDouble(value), Math.Max(error, 4e-16 * Math.Abs(value)));

    /// <summary>The same entry, but as a decimal if it is a fraction such as 181/5000 that nobody would type.</summary>
    public static Coefficient AsDecimalIfShort(this Coefficient entry)
    {
        const int LeastDenominator = 1000, Places = 1_000_000;
        var denominator = entry.Value.RationalPart.Denominator;
        return entry.Value.IsRational && denominator >= LeastDenominator && (Places % denominator).IsZero
            ? entry with { Text = entry.ToDouble().ToString("0.######", CultureInfo.InvariantCulture) }
            : entry;
    }

    /// <summary>The short decimal that an entry measured to double precision was typed as, such as 0.166667; otherwise itself.</summary>
    public static Coefficient AsTyped(this Coefficient entry)
    {
        const double MeasuringError = 1e-13;
        var text = entry.ToDouble().ToString("0.#########", CultureInfo.InvariantCulture);
        var isShort = Math.Abs(double.Parse(text, CultureInfo.InvariantCulture) - entry.ToDouble()) <= MeasuringError;
        return isShort ? Methods.Coefficient.Parse(text) : entry;
    }

    /// <summary>The simple fraction within <paramref name="error"/> of a value if there is one, otherwise a decimal.</summary>
    public static Coefficient Coefficient(Rational value, double error)
    {
        var radius = Rational.FromDouble(error);
        var simplest = Simplest(value - radius, value + radius);
        if (simplest.IsZero || (2 * BigInteger.Log10(simplest.Denominator)) + Math.Log10(error) < Math.Log10(Coincidence))
        {
            return new(simplest, text: simplest.ToString());
        }

        var places = Math.Max(1, (int)Math.Ceiling(-Math.Log10(error)));
        var scale = BigInteger.Pow(10, places);
        var units = (value * scale).ToFixedPoint(0);
        var digits = BigInteger.Abs(units).ToString(CultureInfo.InvariantCulture);
        var padded = digits.PadLeft(places + 1, '0');
        var text = $"{(units.Sign < 0 ? "-" : "")}{padded[..^places]}.{padded[^places..]}";
        return new(new Rational(units, scale), Notation.Decimal, digits.Length, text);
    }

    // The fraction with the least denominator in an interval, from its continued fraction.
    private static Rational Simplest(Rational low, Rational high)
    {
        if (low.Sign <= 0)
        {
            return high.Sign >= 0 ? 0 : -Simplest(-high, -low);
        }

        var (top, bottom) = Simplest((low.Numerator, low.Denominator), (high.Numerator, high.Denominator));
        return new(top, bottom);
    }

    // The same for positive ends, in whole numbers, since no fraction on the way needs reducing.
    private static Fraction Simplest(Fraction low, Fraction high)
    {
        var (whole, restOfLow) = BigInteger.DivRem(low.Top, low.Bottom);
        var restOfHigh = high.Top - (whole * high.Bottom);
        if (restOfLow.IsZero || restOfHigh >= high.Bottom)
        {
            return (restOfLow.IsZero ? whole : whole + 1, 1);
        }

        var reciprocal = Simplest((high.Bottom, restOfHigh), (low.Bottom, restOfLow));
        return ((whole * reciprocal.Top) + reciprocal.Bottom, reciprocal.Top);
    }
}
