using OdeConformance.Algebra;
using P = OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Surd>;

namespace OdeConformance.SpecTests.Algebra;

public sealed class PolynomialTests
{
    [Fact]
    public void A_polynomial_is_written_in_rising_powers()
    {
        Assert.Equal("0", P.Zero.ToString());
        Assert.Equal("1 - 1/2 z + z^2", new P(1, new Rational(-1, 2), 1).ToString());
        Assert.Equal("-x + 7 x^3", new P(0, -1, 0, 7).ToString("x"));
        Assert.Equal("(1 + sqrt(2)) z", new P(0, 1 + Surd.Sqrt(2)).ToString());
    }

    [Fact]
    public void Small_products_quotients_and_derivatives_are_those_of_school()
    {
        P p = new(1, -3, 0, 2), q = new(-2, 3);
        Assert.Equal(new P(-2, 9, -9, -4, 6), p * q);
        Assert.Equal((new P(-3, 0, 2), new P(0, 1, new Rational(-3, 2), 0, new Rational(1, 2))), (p.Compose(P.X).Shift(-1), p.Integral()));
        Assert.Equal((new P(-3, 0, 6), new P(1, 3, 0, -2), new P(2, 0, -3, 1)), (p.Derivative(), p.Reflect(), p.Reverse()));
        Assert.Equal((new P(new Rational(-19, 27), new Rational(4, 9), new Rational(2, 3)), new P(new Rational(-11, 27))), p.DivRem(q));
        Assert.Equal(11, p.Evaluate(2));
        Assert.True(p != q);
        Assert.False(p != new P(1, -3, 0, 2, 0));
    }

    [Fact]
    public void One_imaginary_coefficient_makes_a_polynomial_complex()
    {
        Assert.False(new P(1, Surd.I).IsReal);
        Assert.True(new P(1, Surd.Sqrt(2)).IsReal);
    }

    [Fact]
    public void The_primitive_part_rationalizes_a_real_leading_coefficient_only()
    {
        Assert.Equal(new P(Surd.Sqrt(2), -2), new P(1, -Surd.Sqrt(2)).Primitive());
        Assert.Equal(new P(3, 2 * Surd.I), new P(new Rational(3, 4), Surd.I / 2).Primitive());
        Assert.Equal(P.Zero, P.Zero.Primitive());
    }

    [Fact]
    public void The_common_factor_has_the_shared_roots_and_not_their_conjugates()
    {
        var root = Surd.Sqrt(2);
        Assert.Equal(P.FromRoots(new Rational(-2, 3)), P.FromRoots(1, new Rational(-2, 3)).CommonFactor(P.FromRoots(new Rational(-2, 3), 5)).Monic());
        Assert.Equal(P.FromRoots(root), P.FromRoots(root, 1).CommonFactor(P.FromRoots(root, -root)).Monic());
        Assert.Equal(0, P.FromRoots(root).CommonFactor(P.FromRoots(-root)).Degree);
        Assert.Equal(0, P.FromRoots(1, 2).CommonFactor(P.FromRoots(3, 4)).Degree);
        Assert.Equal(P.FromRoots(0, 2, 3), P.FromRoots(0, 0, 2, 2, 2, 3).SquareFreePart());
    }
}
