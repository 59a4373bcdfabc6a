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

        /// <summary>p(factor x).</summary>
        public Polynomial<Surd> Stretch(Surd factor)
        {
            var powers = Powers(factor, p.Degree);
            return Polynomial<Surd>.Generate(p.Degree, k => p[k] * powers[k]);
        }

        /// <summary>p(origin + step x), by Taylor's shift.</summary>
        public Polynomial<Surd> Along(Surd origin, Surd step)
        {
            Surd[] a = [.. p.Coefficients];
            for (var lowest = 0; lowest < p.Degree && !origin.IsZero; lowest++)
            {
                for (var k = p.Degree - 1; k >= lowest; k--)
                {
                    a[k] += origin * a[k + 1];
                }
            }

            return new Polynomial<Surd>(a).Stretch(step);
        }

        /// <summary>scale^degree p(x/scale), for a degree that is at least that of p.</summary>
        public Polynomial<Surd> ScaledBy(Surd scale, int degree)
        {
            var powers = Powers(scale, degree);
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

    private static List<Surd> Powers(Surd value, int highest)
    {
        List<Surd> powers = [1];
        while (powers.Count <= highest)
        {
            powers.Add(powers[^1] * value);
        }

        return powers;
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

    private static IEnumerable<Rational> Fractions(IEnumerable<Surd> values) =>
        values.SelectMany(value => value.Roots.Select(term => term.Factor).Prepend(value.RationalPart));
}
