using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

public sealed class NumberLaws
{
    // Long numbers change their form at the end of each machine word.
    private static Gen<BigInteger> NearPowerOfTwo =>
        from exponent in Gen.Elements(1, 5, 31, 32, 33, 63, 64, 65, 96, 128)
        from factor in Gen.Elements(1, -1, 3, -5)
        from offset in Gen.Elements(0, 0, 1, -1)
        select (factor * BigInteger.Pow(2, exponent)) + offset;

    private static Gen<Rational> NearPowersOfTwo => NearPowerOfTwo.Two().Select(pair => new Rational(pair.Item1, pair.Item2));

    [Theorem]
    public Property Rationals_form_a_field() => Prop.ForAll(Algebraic.AnyFraction.Three().ToArbitrary(), x => AssertFieldLaws(x.Item1, x.Item2, x.Item3));

    [Theorem]
    public Property Surds_form_a_field() => Prop.ForAll(Algebraic.AnySurd.Three().ToArbitrary(), x => AssertFieldLaws(x.Item1, x.Item2, x.Item3));

    [Theorem]
    public Property Rational_arithmetic_is_that_of_school_in_lowest_terms() => Prop.ForAll(Algebraic.AnyFraction.Two().ToArbitrary(), pair =>
    {
        var (a, b) = pair;
        Assert.Equal(new Rational((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator), a + b);
        Assert.Equal(new Rational(-a.Numerator * b.Numerator, -a.Denominator * b.Denominator), a * b);
        Assert.All([a + b, a * b], x => Assert.True(x.Denominator > 0 && BigInteger.GreatestCommonDivisor(x.Numerator, x.Denominator).IsOne));
        Assert.Equal(a.Denominator.IsOne, a.IsInteger);
    });

    [Theorem(200)]
    public Property Rationals_are_ordered_by_the_sign_of_their_difference() => Prop.ForAll(Numbers.Fraction(1).Two().ToArbitrary(), pair =>
    {
        var (a, b) = pair;
        var sign = (a - b).Sign;
        Assert.Equal((sign < 0, sign <= 0, sign == 0, sign != 0, sign >= 0, sign > 0), (a < b, a <= b, a == b, a != b, a >= b, a > b));
        Assert.Equal(sign == 0, a.Equals((object)b));
        Assert.Equal(sign * (a - b), (a - b).Abs());
    });

    [Theorem]
    public Property Floor_and_fixed_point_forms_bracket_a_rational() =>
        Prop.ForAll(Gen.OneOf(Algebraic.AnyFraction, NearPowersOfTwo).ToArbitrary(), Gen.Choose(-70, 70).ToArbitrary(), (a, bits) =>
        {
            Assert.True(a.Floor() <= a && a < a.Floor() + 1);
            var error = Rational.Dyadic(a.ToFixedPoint(bits), -bits) - a;
            Assert.True(-Rational.Dyadic(1, -bits - 1) < error && error <= Rational.Dyadic(1, -bits - 1));
        });

    [Theory]
    [InlineData(-100)]
    [InlineData(100)]
    public void The_magnitude_of_a_number_on_the_diagonal_is_that_of_its_parts(int exponent) =>
        Assert.InRange(((1 + Surd.I) * Rational.Dyadic(1, exponent)).Magnitude(), exponent - 2, exponent + 2);

    [Theorem(1000)]
    public Property Powers_of_two_cancel_like_any_other_factor() => Prop.ForAll(NearPowersOfTwo.Two().ToArbitrary(), pair =>
    {
        static (BigInteger, BigInteger) Reduced(BigInteger top, BigInteger bottom) =>
            (top / BigInteger.GreatestCommonDivisor(top, bottom), bottom / BigInteger.GreatestCommonDivisor(top, bottom));
        var (a, b) = pair;
        var (sum, product, bottom) = (a + b, a * b, a.Denominator * b.Denominator);
        Assert.Equal(Reduced((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), bottom), (sum.Numerator, sum.Denominator));
        Assert.Equal(Reduced(a.Numerator * b.Numerator, bottom), (product.Numerator, product.Denominator));
    });

    [Theorem]
    public Property Conversion_to_double_rounds_as_IEEE_division_does() =>
        Prop.ForAll(Gen.Choose(int.MinValue, int.MaxValue).ToArbitrary(), Gen.Choose(1, int.MaxValue).ToArbitrary(), Gen.Choose(-900, 900).ToArbitrary(), (top, bottom, exponent) =>
        {
            var expected = Math.ScaleB((double)top / bottom, exponent);
            Assert.Equal(expected, (new Rational(top, bottom) * Rational.Dyadic(1, exponent)).ToDouble());
            Assert.Equal(expected, Rational.FromDouble(expected).ToDouble());
        });

    [Theorem]
    public Property Surd_arithmetic_agrees_with_complex_floating_point() => Prop.ForAll(Algebraic.AnySurd.Two().ToArbitrary(), pair =>
    {
        var (a, b) = pair;
        Assert.Equal(0, ((a * b).ToComplex() - (a.ToComplex() * b.ToComplex())).Magnitude, 1e-12);
        Assert.Equal(0, ((a - b).ToComplex() - (a.ToComplex() - b.ToComplex())).Magnitude, 1e-13);
        Assert.Equal(Complex.Conjugate(a.ToComplex()), a.Conjugate().ToComplex());
        Assert.Equal(a, a.Real + (Surd.I * a.Imaginary));
        Assert.Equal(a.ToComplex().Imaginary == 0, a.IsReal);
    });

    [Theorem]
    public Property The_principal_square_root_squares_back() => Prop.ForAll(Numbers.Fraction(400).ToArbitrary(), value =>
    {
        var root = Surd.Sqrt(value);
        Assert.Equal((Surd)value, root * root);
        Assert.Equal(0, (Complex.Sqrt(value.ToDouble()) - root.ToComplex()).Magnitude, 1e-13);
        Assert.Equal(12 * root, Surd.Sqrt(144 * value));
    });

    [Theorem]
    public Property Signs_and_approximations_survive_cancellation() => Prop.ForAll(Algebraic.RealSurd.ToArbitrary(), Gen.Choose(0, 80).ToArbitrary(), (a, power) =>
    {
        // The terms of (sqrt(2) - 1)^n grow as fast as their sum shrinks.
        var tiny = a * (Surd.Sqrt(2) - 1).Pow(power);
        Assert.Equal(Math.Sign(a.ToDouble()), tiny.Sign);
        Near.Relative(a.ToDouble() * Math.Pow(Math.Sqrt(2) - 1, power), tiny.ToDouble(), 1e-13);
        Assert.True(((tiny.Abs() * Rational.Dyadic(1, -100)) - (tiny - tiny.Approximate(100)).Abs()).Sign >= 0);
    });

    [Theorem]
    public Property Magnitude_is_the_binary_logarithm_to_within_two() => Prop.ForAll(Algebraic.AnySurd.Where(a => !a.IsZero).ToArbitrary(), Gen.Choose(-9, 9).ToArbitrary(), (a, power) =>
        Assert.InRange((a * Rational.Dyadic(1, 50 * power)).Magnitude() - (50 * power) - Math.Log2(a.ToComplex().Magnitude), -2, 2));

    [Theorem]
    public Property The_integer_square_root_is_the_largest_that_fits() => Prop.ForAll(Gen.Choose(0, 1000).ToArbitrary(), Gen.Choose(1, 12).ToArbitrary(), (n, power) =>
    {
        var value = BigInteger.Pow(n, power);
        var root = Integers.SquareRoot(value);
        return root * root <= value && value < (root + 1) * (root + 1);
    });

    [Theorem]
    public Property Binomials_obey_Pascals_rule() => Prop.ForAll(Gen.Choose(1, 12).ToArbitrary(), Gen.Choose(-1, 13).ToArbitrary(), (n, k) =>
        Integers.Binomial(n, k) == Integers.Binomial(n - 1, k - 1) + Integers.Binomial(n - 1, k) && Integers.Binomial(n, 1) == n);

    private static void AssertFieldLaws<T>(T a, T b, T c)
        where T : IField<T>
    {
        RingLaws.Check(a, b, c);
        Assert.Equal(a.Conjugate() * b.Conjugate(), (a * b).Conjugate());
        if (b.IsZero)
        {
            Assert.Throws<DivideByZeroException>(() => a / b);
        }
        else
        {
            Assert.Equal(a, a / b * b);
        }
    }
}
