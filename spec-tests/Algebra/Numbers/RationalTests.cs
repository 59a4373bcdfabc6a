using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.SpecTests.Algebra;

public sealed class RationalTests
{
    [Theory]
    [InlineData(6, -4, "-3/2")]
    [InlineData(-6, -2, "3")]
    [InlineData(0, -5, "0")]
    public void A_fraction_is_written_in_lowest_terms(int top, int bottom, string text) => Assert.Equal(text, new Rational(top, bottom).ToString());

    [Fact]
    public void What_has_no_rational_value_is_refused()
    {
        Assert.Throws<DivideByZeroException>(() => new Rational(3, 0));
        Assert.Throws<DivideByZeroException>(() => Rational.One / 0);
        Assert.All([double.NaN, double.NegativeInfinity], value => Assert.Throws<ArgumentOutOfRangeException>(() => Rational.FromDouble(value)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Rational(2, 3).Pow(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Integers.SquareRoot(-4));
    }

    // 2^53 + 1 lies midway between two doubles, so what is added decides, however small it is.
    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 1, 2)]
    [InlineData(0, -1, 0)]
    [InlineData(200, 0, 0)]
    [InlineData(200, 1, 2)]
    public void Conversion_rounds_a_tie_to_even_and_sees_the_least_excess_over_it(int exponent, int excess, int above)
    {
        var value = Rational.Dyadic((1L << 53) + 1, exponent) + Rational.Dyadic(excess, exponent - 100);
        Assert.Equal(Math.ScaleB((1L << 53) + above, exponent), value.ToDouble());
    }

    [Theory]
    [InlineData(4, 6, 12)]
    [InlineData(5, 7, 35)]
    [InlineData(9, 3, 9)]
    public void The_least_common_multiple_counts_shared_factors_once(int a, int b, int multiple) => Assert.Equal(multiple, Integers.LeastCommonMultiple(a, b));

    [Fact]
    public void Integer_functions_have_their_known_values()
    {
        Assert.Equal([0, 1, 1, 1, 2, 2, 2, 2, 2, 3], Enumerable.Range(0, 10).Select(n => (int)Integers.SquareRoot(n)));
        Assert.Equal([0, 1, 4, 6, 4, 1, 0], Enumerable.Range(-1, 7).Select(k => (int)Integers.Binomial(4, k)));
        Assert.Equal(new BigInteger(3_628_800), Integers.Factorial(10));
    }

    [Fact]
    public void Small_sums_products_and_quotients_are_those_of_school()
    {
        Rational a = new(5, 6), b = new(-3, 10);
        Assert.Equal("8/15 17/15 -1/4 -25/9 -9/25 125/216", $"{a + b} {a - b} {a * b} {a / b} {b / a} {a.Pow(3)}");
        Assert.Equal("10 2 24 3/2 3", $"{(Rational)6 + 4} {(Rational)6 - 4} {(Rational)6 * 4} {(Rational)6 / 4} {(Rational)6 / 2}");
        Assert.Equal("41/6 5 5/6 5/6 0", $"{a + 6} {a * 6} {a + 0} {0 + a} {a * 0}");
        Assert.Equal("12 3/4 3/10 -1", $"{Rational.Dyadic(3, 2)} {Rational.Dyadic(3, -2)} {b.Abs()} {(Rational)b.Floor()}");
        Assert.Equal([true, true, false, false, true, true, false, false], [b < a, b <= a, b > a, b >= a, a <= new Rational(10, 12), a >= new Rational(10, 12), a < new Rational(10, 12), a > new Rational(10, 12)]);
    }
}
