using OdeConformance.Algebra;

namespace OdeConformance.SpecTests.Algebra;

public sealed class SurdTests
{
    private static Surd Two => Surd.Sqrt(2);

    private static Surd Three => Surd.Sqrt(3);

    [Fact]
    public void A_surd_is_written_as_an_entry_of_a_method_file()
    {
        Assert.Equal("0", Surd.Zero.ToString());
        Assert.Equal("-5/3", ((Surd)(-5) / 3).ToString());
        Assert.Equal("1/4 - sqrt(3)/6", ((Surd.One / 4) - (Three / 6)).ToString());
        Assert.Equal("sqrt(-1) + 3*sqrt(2) - 2*sqrt(3)/5", ((3 * Two) - (2 * Three / 5) + Surd.I).ToString());
    }

    [Theory]
    [InlineData(72, 1, "6*sqrt(2)")]
    [InlineData(30, 1, "sqrt(30)")]
    [InlineData(49, 4, "7/2")]
    [InlineData(-3, 8, "sqrt(-6)/4")]
    [InlineData(2 * 1009 * 1009, 1, "1009*sqrt(2)")]
    public void A_square_root_keeps_no_square_under_the_sign(int top, int bottom, string text) => Assert.Equal(text, Surd.Sqrt(new(top, bottom)).ToString());

    [Fact]
    public void A_radicand_that_may_hide_a_large_square_has_no_surd()
    {
        // Both factors are prime, and beyond trial division.
        Rational p = 1_000_003, q = 1_000_033;
        Assert.Null(Surd.TrySqrt(p * p * q));
        Assert.Throws<ArgumentOutOfRangeException>(() => Surd.Sqrt(p * p * q));
        Assert.Equal(p * q, Surd.Sqrt(p * p * q * q));
        Assert.Equal($"sqrt({p * q})", Surd.Sqrt(p * q).ToString());
    }

    [Fact]
    public void Products_and_quotients_have_their_known_forms()
    {
        Assert.Equal("5 + 2*sqrt(6)", (Two + Three).Pow(2).ToString());
        Assert.Equal("-sqrt(2) + sqrt(3)", (1 / (Two + Three)).ToString());
        Assert.Equal("-sqrt(6)", (Surd.Sqrt(-2) * Surd.Sqrt(-3)).ToString());
        Assert.Equal("-sqrt(-1)/3 + sqrt(2)/3", (1 / (Two + Surd.I)).ToString());
        Assert.Equal("2*sqrt(3)", (Two * Surd.Sqrt(6)).ToString());
        Assert.True(Two != Three);
        Assert.False(Two != Surd.Sqrt(8) / 2);
    }

    [Fact]
    public void The_automorphism_of_real_and_imaginary_roots_together_respects_products()
    {
        var map = Surd.Automorphism([Two, Surd.I]);
        Assert.Equal(map(Two) * map(Surd.I), map(Two * Surd.I));
        Assert.NotEqual(Two + Surd.I, map(Two + Surd.I));
    }

    [Fact]
    public void Only_a_real_surd_has_a_sign_and_a_value_in_doubles()
    {
        Assert.Equal((-1, Math.Sqrt(2)), ((Two - Three).Sign, Two.ToDouble()));
        Assert.Equal(new System.Numerics.Complex(Math.Sqrt(2), -Math.Sqrt(3)), (Two - Surd.Sqrt(-3)).ToComplex());
        Assert.Throws<InvalidOperationException>(() => (Two + Surd.I).Sign);
    }

    [Fact]
    public void An_approximation_meets_its_relative_error_however_many_digits_cancel()
    {
        // The sum is (sqrt(2) - 1)^n, whose rational and irrational parts agree to 2.5 n bits.
        Assert.All(Enumerable.Range(1, 30), n =>
        {
            var small = (Two - 1).Pow(n);
            Near.Relative(Math.Pow(Math.Sqrt(2) + 1, -n), small.Approximate(10).ToDouble(), 1.0 / 1024);
        });
    }
}
