using System.Globalization;
using System.Numerics;

namespace OdeConformance.Problems;

/// <summary>
/// A real number of about 31 significant digits, held as the unevaluated sum of two doubles
/// (Dekker 1971; Hida, Li and Bailey 2001). Overflow gives NaN.
/// </summary>
public readonly partial record struct DoubleDouble : IScalar<DoubleDouble>
{
    private const int PrintedDigits = 31;

    private readonly double high;
    private readonly double low;

    private DoubleDouble(double high, double low) => (this.high, this.low) = (high, low);

    /// <summary>The relative spacing of the numbers, 2^-104.</summary>
    public static double Epsilon => Float64.Epsilon * Float64.Epsilon;

    /// <summary>The nearest double.</summary>
    public double Value => high;

    /// <summary>The absolute value of the nearest double.</summary>
    public double Magnitude => Math.Abs(high);

    /// <summary>Converts a double exactly.</summary>
    public static implicit operator DoubleDouble(double value) => new(value, 0);

    /// <summary>The sum.</summary>
    public static DoubleDouble operator +(DoubleDouble x, DoubleDouble y)
    {
        var highs = Sum(x.high, y.high);
        var lows = Sum(x.low, y.low);
        var leading = Normalize(highs.high, highs.low + lows.high);
        return Normalize(leading.high, leading.low + lows.low);
    }

    /// <summary>The difference.</summary>
    public static DoubleDouble operator -(DoubleDouble x, DoubleDouble y) => x + -y;

    /// <summary>The negative.</summary>
    public static DoubleDouble operator -(DoubleDouble x) => new(-x.high, -x.low);

    /// <summary>The product.</summary>
    public static DoubleDouble operator *(DoubleDouble x, DoubleDouble y)
    {
        var product = x.high * y.high;
        return Normalize(product, Math.FusedMultiplyAdd(x.high, y.high, -product) + (x.high * y.low + x.low * y.high));
    }

    /// <summary>The quotient.</summary>
    public static DoubleDouble operator /(DoubleDouble x, DoubleDouble y)
    {
        var quotient = x.high / y.high;
        return Normalize(quotient, (x - quotient * y).high / y.high);
    }

    /// <summary>Reads a decimal number such as <c>-1.25e-3</c> to the full precision, whatever the locale.</summary>
    /// <exception cref="FormatException">The text is not a decimal number.</exception>
    public static DoubleDouble Parse(string text)
    {
        var nearest = double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        if (!double.IsNormal(nearest))
        {
            return nearest;
        }

        var parts = text.Trim().Split('e', 'E');
        var digits = parts[0].Split('.');
        var places = digits is [_, var decimals] ? decimals.Length : 0;
        var exponent = (parts is [_, var power] ? int.Parse(power, CultureInfo.InvariantCulture) : 0) - places;
        var numerator = BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture);
        return FromRatio(numerator * BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));
    }

    /// <summary>The number to 31 digits in scientific notation, whatever the locale.</summary>
    public override string ToString()
    {
        if (!double.IsNormal(high))
        {
            return high.ToString(CultureInfo.InvariantCulture);
        }

        // A double has at most 1074 decimals, so both expansions are exact.
        const int Decimals = 1074;
        static BigInteger Expand(double x) => BigInteger.Parse(
            x.ToString($"F{Decimals}", CultureInfo.InvariantCulture).Replace(".", "", StringComparison.Ordinal),
            CultureInfo.InvariantCulture);
        var parts = (Expand(high) + Expand(low)).ToString($"e{PrintedDigits - 1}", CultureInfo.InvariantCulture).Split('e');
        return string.Create(CultureInfo.InvariantCulture, $"{parts[0]}e{int.Parse(parts[1], CultureInfo.InvariantCulture) - Decimals}");
    }

    internal static DoubleDouble FromRatio(BigInteger numerator, BigInteger denominator)
    {
        var shift = 120 - (int)(numerator.GetBitLength() - denominator.GetBitLength());
        var scaled = (numerator << Math.Max(shift, 0)) / (denominator << Math.Max(-shift, 0));
        var leading = (double)scaled;
        return Scale(Normalize(leading, (double)(scaled - (BigInteger)leading)), -shift);
    }

    private static DoubleDouble Scale(DoubleDouble x, int exponent) => new(Math.ScaleB(x.high, exponent), Math.ScaleB(x.low, exponent));

    private static DoubleDouble Sum(double x, double y)
    {
        var sum = x + y;
        var yPart = sum - x;
        return new(sum, x - (sum - yPart) + (y - yPart));
    }

    private static DoubleDouble Normalize(double large, double small)
    {
        var sum = large + small;
        return new(sum, small - (sum - large));
    }
}
