using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>A real number with 640 binary places, for coefficients that no <see cref="Surd"/> holds.</summary>
internal readonly record struct FixedPoint(BigInteger Units) : IField<FixedPoint>
{
    public const int Bits = 640;

    public static FixedPoint Zero => default;

    public static FixedPoint One => new(BigInteger.One << Bits);

    /// <summary>The iteration x + sin x converges to pi with order three.</summary>
    public static FixedPoint Pi { get; } = Enumerable.Range(0, 3).Aggregate(From(Rational.FromDouble(Math.PI)), (x, _) => x + x.Sin());

    public bool IsZero => Units.IsZero;

    public int Sign => Units.Sign;

    public static FixedPoint operator +(FixedPoint a, FixedPoint b) => new(a.Units + b.Units);

    public static FixedPoint operator -(FixedPoint a, FixedPoint b) => new(a.Units - b.Units);

    public static FixedPoint operator -(FixedPoint a) => new(-a.Units);

    public static FixedPoint operator *(FixedPoint a, FixedPoint b) => new((a.Units * b.Units) >> Bits);

    public static FixedPoint operator /(FixedPoint a, FixedPoint b) => new((a.Units << Bits) / b.Units);

    public static FixedPoint From(Rational value) => new(value.ToFixedPoint(Bits));

    public FixedPoint Sin() => Series(this, 1);

    public FixedPoint Cos() => Series(One, 0);

    /// <summary>The positive root of a positive number, by Newton's iteration from above.</summary>
    public FixedPoint Root(int degree)
    {
        var radicand = Units << (Bits * (degree - 1));
        var root = BigInteger.One << (int)((radicand.GetBitLength() / degree) + 1);
        while (BigInteger.Pow(root, degree) > radicand)
        {
            root = (((degree - 1) * root) + (radicand / BigInteger.Pow(root, degree - 1))) / degree;
        }

        return new(root);
    }

    public Rational ToRational() => Rational.Dyadic(Units, -Bits);

    public FixedPoint Conjugate() => this;

    public Complex ToComplex() => ToRational().ToComplex();

    // The alternating series of x^n/n! over every second power, from its first term.
    private FixedPoint Series(FixedPoint term, int power)
    {
        var sum = Zero;
        for (; !term.IsZero; power += 2)
        {
            sum += term;
            term = new(-(term * this * this).Units / ((power + 1) * (power + 2)));
        }

        return sum;
    }
}
