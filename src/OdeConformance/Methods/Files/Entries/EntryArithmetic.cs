using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>
/// The operations in an entry: exact where a <see cref="Surd"/> holds the result, and approximate otherwise.
/// Each throws <see cref="FormatException"/> with the cause.
/// </summary>
internal static class EntryArithmetic
{
    private const int MostBits = 20 * Limits.Digits;
    private const int LargestAngle = 100;
    private const int HighestRoot = 24;

    // Trial division would be slow on a longer radicand.
    private const int BitsOfExactRadicand = 48;

    // What is left of a zero after approximate arithmetic is far below this.
    private static Rational Noise => Rational.Dyadic(1, -FixedPoint.Bits / 2);

    public static Coefficient Negate(Coefficient entry) => entry with { Value = -entry.Value };

    public static Coefficient Inexact(FixedPoint value) => new(value.ToRational(), Notation.Approximation, Approximations.Digits);

    public static Coefficient Apply(string operation, Coefficient left, Coefficient right) => Derived(
        operation switch
        {
            "+" => left.Value + right.Value,
            "-" => left.Value - right.Value,
            "*" => left.Value * right.Value,
            "/" => Divide(left.Value, right.Value),
            _ => Power(left, right.Value),
        },
        left,
        right);

    public static Coefficient Call(string function, Coefficient argument) => Derived(
        function switch
        {
            "sqrt" => Root(argument, 2),
            "cbrt" => Root(argument, 3),
            "sin" => Inexact(Angle(argument.Value).Sin()),
            _ => Inexact(Angle(argument.Value).Cos()),
        },
        argument);

    /// <summary>Rounds an approximation to the places that are kept, and checks the entry's magnitude.</summary>
    public static Coefficient Finish(Coefficient entry)
    {
        var size = entry.Value.ToComplex().Magnitude;
        if (!(size <= Math.Pow(10, Limits.Magnitude)) || (!entry.IsZero && size < Math.Pow(10, -Limits.Exponent)))
        {
            throw new FormatException($"its size is beyond the limits of 1e-{Limits.Exponent} and 1e{Limits.Magnitude}");
        }

        return entry.Notation == Notation.Approximation && entry.Value.IsReal ? Approximations.Of(entry.Value) : entry;
    }

    // A result is no more exact than its operands. A whole number written 3.0 in a formula is exact.
    private static Coefficient Derived(Coefficient result, params Coefficient[] operands)
    {
        if (Bits(result.Value) > MostBits)
        {
            throw TooLong();
        }

        result = result.Value.Roots.Count > Limits.Radicands ? Inexact(Real(result.Value)) : result;
        var isInexact = operands.Append(result).Any(entry => entry.Notation == Notation.Approximation);
        var digits = operands.Where(IsDecimalFraction).Max(int? (operand) => operand.Digits);
        if (digits is { } most && (most > Approximations.DigitsOfExactDecimal || !isInexact))
        {
            return new(result.Value, Notation.Decimal, most);
        }

        return isInexact ? new Coefficient(result.Value, Notation.Approximation, Approximations.Digits) : result.Value;
    }

    private static bool IsDecimalFraction(Coefficient entry) =>
        entry.Notation == Notation.Decimal && !(entry.Value.IsRational && entry.Value.RationalPart.IsInteger);

    private static Surd Divide(Surd left, Surd right)
    {
        var isNoise = right.IsRational && right.RationalPart.Denominator.IsPowerOfTwo && right.RationalPart.Abs() < Noise;
        return right.IsZero || isNoise ? throw new FormatException("it divides by zero") : left / right;
    }

    private static Coefficient Power(Coefficient radix, Surd exponent)
    {
        var (top, bottom) = (exponent.RationalPart.Numerator, exponent.RationalPart.Denominator);
        if (!exponent.IsRational || BigInteger.Abs(top) > Limits.Exponent || bottom > HighestRoot)
        {
            throw new FormatException(
                $"an exponent must be a whole number or a fraction, within the limits of {Limits.Exponent} above and {HighestRoot} below");
        }

        var root = bottom.IsOne ? radix : Root(radix, (int)bottom);
        var power = WholePower(root, (int)BigInteger.Abs(top));
        return new(top.Sign < 0 ? Divide(1, power) : power, root.Notation);
    }

    private static Surd WholePower(Coefficient radix, int count)
    {
        if (radix.Notation == Notation.Approximation && radix.Value.IsReal)
        {
            return Real(radix.Value).Pow(count).ToRational();
        }

        return Bits(radix.Value) * count > MostBits ? throw TooLong() : radix.Value.Pow(count);
    }

    private static Coefficient Root(Coefficient radicand, int degree)
    {
        var value = radicand.Value;
        if (degree == 2 && value.IsRational && Bits(value) <= BitsOfExactRadicand && Surd.TrySqrt(value.RationalPart) is { } exact)
        {
            return exact;
        }

        var real = Real(value);
        return real.Sign > 0 ? Inexact(real.Root(degree)) : throw new FormatException("it takes the root of a number that is not positive");
    }

    private static FixedPoint Angle(Surd value) => value.ToComplex().Magnitude <= LargestAngle
        ? Real(value)
        : throw new FormatException($"an angle is beyond the limit of {LargestAngle}");

    private static FixedPoint Real(Surd value) => value.IsReal
        ? FixedPoint.From(value.Approximate(FixedPoint.Bits))
        : throw new FormatException("it is too involved for a complex number");

    private static long Bits(Surd value) => value.Roots.Select(term => term.Factor).Append(value.RationalPart)
        .Max(part => BigInteger.Abs(part.Numerator).GetBitLength() + part.Denominator.GetBitLength());

    private static FormatException TooLong() => new($"its value needs more than the limit of {MostBits} bits");
}
