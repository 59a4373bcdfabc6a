using System.Globalization;
using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>A fraction in lowest terms with a positive denominator. The default value is 0.</summary>
public readonly struct Rational : IField<Rational>, IComparable<Rational>
{
    // Zero for a whole number, so that the default value is 0/1.
    private readonly BigInteger properDenominator;

    /// <summary>Reduces a fraction to lowest terms.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var (top, bottom) = Cancel(numerator, denominator);
        this = new(bottom.Sign < 0 ? (-top, -bottom) : (top, bottom));
    }

    private Rational((BigInteger Numerator, BigInteger Denominator) reduced) =>
        (Numerator, properDenominator) = (reduced.Numerator, reduced.Denominator.IsOne ? BigInteger.Zero : reduced.Denominator);

    private Rational(BigInteger whole) => Numerator = whole;

    /// <inheritdoc/>
    public static Rational Zero => default;

    /// <inheritdoc/>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : properDenominator;

    /// <inheritdoc/>
    public bool IsZero => Numerator.IsZero;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => properDenominator.IsZero;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    private bool IsOne => IsInteger && Numerator.IsOne;

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Rational(long value) => new(value);

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => new(value);

    /// <inheritdoc/>
    public static Rational operator +(Rational a, Rational b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator + b.Numerator;
        }

        // Rounded tables are worked on in binary fractions, which need no greatest common divisor.
        var (p, q) = (a.Denominator, b.Denominator);
        if (p.IsPowerOfTwo && q.IsPowerOfTwo)
        {
            var (m, n) = ((int)BigInteger.Log2(p), (int)BigInteger.Log2(q));
            var places = Math.Max(m, n);
            return Dyadic((a.Numerator << (places - m)) + (b.Numerator << (places - n)), -places);
        }

        // Sum and product cancel before they multiply (Knuth 1997).
        var shared = Integers.GreatestCommonDivisor(p, q);
        var (restOfP, restOfQ) = (p.DividedExactly(shared), q.DividedExactly(shared));
        var top = (a.Numerator * restOfQ) + (b.Numerator * restOfP);
        var divisor = Integers.GreatestCommonDivisor(top, shared);
        return new((top.DividedExactly(divisor), restOfP * q.DividedExactly(divisor)));
    }

    /// <inheritdoc/>
    public static Rational operator *(Rational a, Rational b)
    {
        if (a.IsZero || b.IsZero)
        {
            return Zero;
        }

        if (a.IsOne || b.IsOne)
        {
            return a.IsOne ? b : a;
        }

        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator * b.Numerator;
        }

        var (p, q) = (a.Denominator, b.Denominator);
        if (p.IsPowerOfTwo && q.IsPowerOfTwo)
        {
            return Dyadic(a.Numerator * b.Numerator, -(int)(BigInteger.Log2(p) + BigInteger.Log2(q)));
        }

        var (first, second) = (Cancel(a.Numerator, q), Cancel(b.Numerator, p));
        return new((first.Top * second.Top, first.Bottom * second.Bottom));
    }

    /// <inheritdoc/>
    public static Rational operator -(Rational a) => new((-a.Numerator, a.Denominator));

    /// <inheritdoc/>
    public static Rational operator -(Rational a, Rational b) => a + -b;

    /// <inheritdoc/>
    public static Rational operator /(Rational a, Rational b) =>
        b.IsZero ? throw new DivideByZeroException()
        : a.IsInteger && b.IsInteger && BigInteger.DivRem(a.Numerator, b.Numerator) is (var quotient, { IsZero: true }) ? quotient
        : a * new Rational((b.Denominator * b.Sign, BigInteger.Abs(b.Numerator)));

    /// <summary>Whether the values are equal.</summary>
    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    /// <summary>Whether the first is less.</summary>
    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    /// <summary>Whether the first is greater.</summary>
    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    /// <summary>Whether the first is at most the second.</summary>
    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    /// <summary>Whether the first is at least the second.</summary>
    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <inheritdoc/>
    public static Rational From(Rational value) => value;

    /// <summary>The exact value of a finite double.</summary>
    public static Rational FromDouble(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), "Only a finite number is rational.");
        }

        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return Dyadic(new BigInteger(Math.ScaleB(value, -exponent)), exponent);
    }

    /// <summary>mantissa * 2^exponent.</summary>
    internal static Rational Dyadic(BigInteger mantissa, int exponent)
    {
        if (exponent >= 0 || mantissa.IsZero)
        {
            return mantissa << Math.Max(0, exponent);
        }

        var cancelled = Math.Min(-exponent, (int)BigInteger.TrailingZeroCount(mantissa));
        return new((mantissa >> cancelled, BigInteger.One << (-exponent - cancelled)));
    }

    /// <summary>The absolute value.</summary>
    public Rational Abs() => Sign < 0 ? -this : this;

    /// <summary>The value itself, since it is real.</summary>
    public Rational Conjugate() => this;

    /// <summary>The greatest whole number that is not above the value.</summary>
    public BigInteger Floor()
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The nearest integer to this * 2^bits, halves rounded up: a fixed-point form.</summary>
    internal BigInteger ToFixedPoint(int bits)
    {
        var (top, bottom) = (Numerator << Math.Max(0, bits + 1), Denominator << Math.Max(0, -bits - 1));
        var halves = bottom.IsPowerOfTwo ? top >> (int)BigInteger.Log2(bottom) : new Rational((top, bottom)).Floor();
        return (halves + 1) >> 1;
    }

    /// <summary>The nearest double (subnormal results may be rounded twice).</summary>
    public double ToDouble()
    {
        var (top, bottom) = (BigInteger.Abs(Numerator), Denominator);
        var shift = 62 - (int)(top.GetBitLength() - bottom.GetBitLength());
        var (quotient, remainder) = shift >= 0 ? BigInteger.DivRem(top << shift, bottom) : BigInteger.DivRem(top, bottom << -shift);

        // The sticky last bit lets the conversion from 62 or 63 bits round correctly.
        return Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
    }

    /// <summary>The nearest double, as a complex number.</summary>
    public Complex ToComplex() => ToDouble();

    /// <inheritdoc/>
    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && properDenominator == other.properDenominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, properDenominator);

    /// <summary>Such as <c>-3/4</c> or <c>2</c>, whatever the locale.</summary>
    public override string ToString() =>
        IsInteger ? Numerator.ToString(CultureInfo.InvariantCulture) : FormattableString.Invariant($"{Numerator}/{Denominator}");

    private static (BigInteger Top, BigInteger Bottom) Cancel(BigInteger top, BigInteger bottom)
    {
        var divisor = Integers.GreatestCommonDivisor(top, bottom);
        return (top.DividedExactly(divisor), bottom.DividedExactly(divisor));
    }
}
