using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>Operations that keep polynomials in whole numbers, where no time goes into reducing fractions.</summary>
internal static class SurdPolynomials
{
    /// <summary>The least positive integer whose multiples of the values have no fractions in them.</summary>
    public static Rational CommonDenominator(this IEnumerable<Surd> values) =>
        Fractions(values).Select(fraction => fraction.Denominator).Distinct().Aggregate(BigInteger.One, Integers.LeastCommonMultiple);

    /// <summary>The binary logarithm of the size of a value that is not zero, to within 2.</summary>
    public static int Magnitude(this Surd value)
    {
        var size = (value.Real.Abs() + value.Imaginary.Abs()).Approximate(4);
        return (int)(size.Numerator.GetBitLength() - size.Denominator.GetBitLength());
    }

    extension(Polynomial<Surd> p)
    {
        public bool IsReal => p.Coefficients.All(coefficient => coefficient.IsReal);

        public Polynomial<Surd> RealPart() => p.Map(coefficient => coefficient.Real);

        public Polynomial<Surd> ImaginaryPart() => p.Map(coefficient => coefficient.Imaginary);

        public Polynomial<Surd> Conjugate() => p.Map(coefficient => coefficient.Conjugate());

        /// <summary>The coefficients of an integer polynomial.</summary>
        public BigInteger[] Numerators() => [.. p.Coefficients.Select(coefficient => coefficient.RationalPart.Numerator)];

        /// <summary>scale^degree p(x/scale), for a degree that is at least that of p.</summary>
        public Polynomial<Surd> ScaledBy(Surd scale, int degree)
        {
            var powers = scale.Powers(degree);
            return Polynomial<Surd>.Generate(p.Degree, k => p[k] * powers[degree - k]);
        }

        /// <summary>A positive multiple in small whole numbers. An irrational real leading coefficient is made rational.</summary>
        public Polynomial<Surd> Primitive()
        {
            var scaled = p.Leading.IsReal && !p.Leading.IsRational ? 1 / p.Leading.Abs() * p : p;
            var whole = (Surd)scaled.Coefficients.CommonDenominator() * scaled;
            var numerators = Fractions(whole.Coefficients).Select(term => term.Numerator);
            var content = numerators.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
            return whole.Map(coefficient => coefficient / (Rational)content);
        }

        /// <summary>The sign of a real polynomial at a point.</summary>
        public int SignAt(Rational x) => p.ScaledValue(x.Numerator, x.Denominator).Sign;

        /// <summary>The value at a point, with a single division.</summary>
        public Surd ValueAt(Rational x)
        {
            var scale = x.Denominator.IsPowerOfTwo
                ? Rational.Dyadic(1, -p.Degree * (int)BigInteger.Log2(x.Denominator))
                : new Rational(1, BigInteger.Pow(x.Denominator, Math.Max(0, p.Degree)));
            return p.ScaledValue(x.Numerator, x.Denominator) * scale;
        }

        /// <summary>bottom^n p(top/bottom), with n the degree.</summary>
        public Surd ScaledValue(Rational top, Rational bottom)
        {
            if (top.IsInteger && bottom.IsInteger && bottom.Numerator.IsPowerOfTwo && p.Coefficients.All(IsInteger))
            {
                return (Rational)DyadicValue(p.Numerators(), top.Numerator, (int)BigInteger.Log2(bottom.Numerator));
            }

            Surd value = 0, power = 1;
            for (var k = p.Degree; k >= 0; k--)
            {
                value = (value * top) + (p[k] * power);
                power *= bottom;
            }

            return value;
        }
    }

    private static bool IsInteger(Surd value) => value.IsRational && value.RationalPart.IsInteger;

    // Bisection asks for such points only, and there a shift replaces each product of two long numbers.
    private static BigInteger DyadicValue(BigInteger[] a, BigInteger top, int shift)
    {
        var value = BigInteger.Zero;
        for (var j = 0; j < a.Length; j++)
        {
            value = (value * top) + (a[^(j + 1)] << (shift * j));
        }

        return value;
    }

    private static IEnumerable<Rational> Fractions(IEnumerable<Surd> values)
    {
        foreach (var value in values)
        {
            yield return value.RationalPart;
            for (var k = 0; k < value.Roots.Count; k++)
            {
                yield return value.Roots[k].Factor;
            }
        }
    }
}
