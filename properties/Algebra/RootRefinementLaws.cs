using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

/// <summary>The iterations that refine roots: what they evaluate, how fast they converge, and from how far.</summary>
public sealed class RootRefinementLaws
{
    [Theorem(30)]
    public Property A_polynomial_is_the_product_of_the_distances_to_its_roots_even_beside_one() =>
        Prop.ForAll(Algebraic.Gaussian.Some(1, 6).ToArbitrary(), Gen.Elements(-30, 0, 400).ToArbitrary(), (roots, exponent) =>
        {
            var z = roots[0].ToComplex() + (Math.ScaleB(1, exponent) * new Complex(0.625, 0.875));
            var point = Rational.FromDouble(z.Real) + (Surd.I * Rational.FromDouble(z.Imaginary));
            Complex[] distances = [.. roots.Select(root => (point - root).ToComplex())];
            var p = new GaussianPolynomial((3 + (1000 * Surd.I)) * Polynomial<Surd>.FromRoots(roots));
            var logarithm = distances.Select(d => Complex.Log(d)).Aggregate(Complex.Add);
            var slope = distances.Select(d => 1 / d).Aggregate(Complex.Add);
            Assert.Equal(0, (Complex.Exp(p.LogOfMonic(z) - logarithm) - 1).Magnitude, 1e-11);
            Assert.Equal(0, ((p.NewtonStep(z) * slope) - 1).Magnitude, 1e-11);
        });

    [Theory]
    [InlineData(8, -16, 0)]
    [InlineData(16, 0, 0)]
    [InlineData(5, -16, -200)]
    [InlineData(5, -16, 200)]
    public void Irrational_roots_in_a_cluster_are_right_to_the_last_digits_at_any_scale(int count, int spacing, int scale)
    {
        Surd[] roots =
            [.. Enumerable.Range(0, count).Select(k => (Surd.Sqrt(2) + Rational.Dyadic(k, spacing)) * Rational.Dyadic(1, scale))];
        var found = Roots.Of(Polynomial<Surd>.FromRoots(roots)).OrderBy(root => root.Real);
        Assert.Equal(roots.Select(root => root.ToComplex()), found, (x, y) => ((y / x) - 1).Magnitude < 1e-15);
    }

    [Fact]
    public void Quick_roots_are_found_where_their_powers_leave_the_range_of_a_double()
    {
        var found = Roots.Of([-1, 1e200, -1e200, 1]).Select(Complex.Abs).Order();
        Assert.Equal([1e-200, 1, 1e200], found, (x, y) => Math.Abs((y / x) - 1) < 1e-14);
    }

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e40)]
    public void They_do_not_depend_on_the_scale_of_the_coefficients(double scale) => Assert.Equal(
        [1, 2, 3],
        Roots.Of([-6 * scale, 11 * scale, -6 * scale, scale]).Select(Complex.Abs).Order(),
        (x, y) => Math.Abs(x - y) < 1e-13);

    [Fact]
    public void On_the_real_axis_a_value_may_be_beyond_that_range_too() => Assert.Equal(
        2000 * Math.Log(2), new GaussianPolynomial(Polynomial<Surd>.One.Shift(5)).LogOfMonic(Math.ScaleB(1, 400)).Real, 1e-11);

    [Theorem(20)]
    public Property The_roots_of_a_real_polynomial_come_in_order_real_or_in_pairs_and_zero_as_often_as_it_divides() => Draws.ForAll(draw =>
    {
        var (zeros, pair) = (draw.UpTo(3), 2 + (Surd.I * draw.NonZero().Abs()));
        Surd[] roots = [-draw.NonZero().Abs(), .. new Surd[zeros], Surd.Sqrt(2), pair.Conjugate(), pair];
        var found = Roots.Of(Polynomial<Surd>.FromRoots(roots));
        Assert.Equal(roots.Select(root => root.ToComplex()), found, (x, y) => (x - y).Magnitude < 1e-15);
        Assert.Equal(roots.Select(root => root.IsReal), found.Select(root => root.Imaginary == 0));
    });

    [Theory]
    [InlineData(2, 2, 0)]
    [InlineData(3, 5, 0)]
    [InlineData(7, 3, 0)]
    [InlineData(3, 5, -2000)]
    public void Narrowing_an_interval_doubles_the_digits_of_its_root(int degree, int radicand, int scale)
    {
        var p = (Surd)Rational.Dyadic(1, scale) * (Polynomial<Surd>.One.Shift(degree) - new Polynomial<Surd>(radicand));
        var root = new RealRoot(p, 1, 2);
        for (var round = 0; round < 14 && root.Width > Rational.Dyadic(1, -300); round++)
        {
            root = root.Narrowed();
            Assert.True(root.Lower.Pow(degree) < radicand && root.Upper.Pow(degree) > radicand);
        }

        Assert.True(root.Width <= Rational.Dyadic(1, -300));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_root_far_closer_to_one_end_than_to_the_other_is_narrowed_from_within(int side)
    {
        var exact = side * (1 - (Rational.Dyadic(1, -200) / 3));
        var root = new RealRoot(Polynomial<Surd>.FromRoots(exact), -1, 1);
        for (var round = 0; round < 6; round++)
        {
            var next = root.Narrowed();
            Assert.True(root.Lower <= next.Lower && next.Lower < exact && exact < next.Upper && next.Upper <= root.Upper);
            Assert.True(next.Width <= root.Width / 2);
            root = next;
        }
    }

    [Fact]
    public void A_root_that_bisection_hits_is_a_root_like_any_other_and_makes_no_change_of_sign()
    {
        var p = Polynomial<Surd>.FromRoots(1, 2, 3, 4);
        Assert.All(RealRoots.Of(p), (root, k) => Assert.True(root.IsRootOf(Polynomial<Surd>.FromRoots(k + 1, 9))));
        Assert.False(new RealRoot(p, 0, 1).ChangesSign);
    }

    [Theory]
    [InlineData("-5 -3 3 5")]
    [InlineData("10 20 30")]
    [InlineData("-9 1/3 7")]
    public void Newtons_iteration_falls_onto_each_real_node_in_turn(string nodes)
    {
        Rational[] zeros = [.. nodes.Split(' ').Select(Formulas.Fraction)];
        var found = Nodes.ApproximateZeros(Polynomial<Rational>.FromRoots(zeros)).Select(zero => zero.ToRational());
        Assert.Equal(zeros, found, (x, y) => (x - y).Abs() < Rational.Dyadic(1, -230));
    }

    [Fact]
    public void It_needs_the_nodes_to_be_real() => Assert.Throws<ArgumentException>(() => Nodes.ApproximateZeros(new(3, 0, 1)));

    [Fact]
    public void The_integral_of_one_along_an_arc_is_its_chord()
    {
        var arc = Contour.Arc(2, 1, 3);
        var chord = Complex.FromPolarCoordinates(2, 3) - Complex.FromPolarCoordinates(2, 1);
        Assert.Equal(0, (arc.Integrate(_ => 1) - chord).Magnitude, 1e-12);
        Assert.Equal(0, (arc.Points.Last() - arc.Points.First() - chord).Magnitude, 1e-12);
    }
}
