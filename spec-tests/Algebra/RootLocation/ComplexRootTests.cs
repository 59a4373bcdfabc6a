using System.Numerics;
using OdeConformance.Algebra;
using P = OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Surd>;

namespace OdeConformance.SpecTests.Algebra;

public sealed class ComplexRootTests
{
    [Fact]
    public void Roots_are_ordered_by_real_and_then_imaginary_part() =>
        Assert.Equal<Complex>([new(-1, -2), new(-1, 2), 0, new(0, 3), 3], Roots.Of(P.FromRoots(3, -1 + (2 * Surd.I), 0, 3 * Surd.I, -1 - (2 * Surd.I))));

    [Theory]
    [InlineData(-200)]
    [InlineData(200)]
    public void Very_small_and_very_large_roots_keep_all_their_digits(int exponent)
    {
        var unit = Rational.Dyadic(1, exponent);
        var roots = Roots.Of(P.FromRoots(unit / 3, unit / 7 * 5));
        Assert.All(roots.OrderBy(root => root.Real).Zip([1.0 / 3, 5.0 / 7]), pair => Near.Relative(Math.ScaleB(pair.Second, exponent), pair.First.Real, 3e-16));
    }

    [Fact]
    public void Ill_conditioned_roots_of_irrational_coefficients_keep_all_their_digits()
    {
        var roots = Roots.Of(P.FromRoots(Enumerable.Range(1, 13).Select(k => k + Surd.Sqrt(2))));
        Assert.All(roots.Index(), root => Assert.Equal(0, (root.Item - (root.Index + 1 + Math.Sqrt(2))).Magnitude, 4e-15));
    }

    [Fact]
    public void A_linear_factor_is_solved_directly_and_zero_terms_are_roots_or_lower_the_degree() =>
        Assert.Equal([1.5, 0], Roots.Of([0, -6, 4, 0]));

    [Theory]
    [InlineData(1e-30, 1)]
    [InlineData(1e30, 1)]
    [InlineData(1, 1e-6)]
    [InlineData(1, 1e6)]
    public void Quick_roots_are_as_accurate_at_any_scale_of_the_coefficients_or_the_variable(double factor, double unit)
    {
        // (z - 1)(z - 2)(z + 3)(z - 4), with z in units.
        Complex[] coefficients = [.. new double[] { -24, 34, -7, -4, 1 }.Select((a, k) => factor * a / Math.Pow(unit, k))];
        Assert.All(Roots.Of(coefficients).OrderBy(root => root.Real).Zip([-3.0, 1, 2, 4]), pair => Assert.Equal(0, ((pair.First / unit) - pair.Second).Magnitude, 1e-14));
    }

    [Fact]
    public void A_contour_is_sampled_from_end_to_end()
    {
        Complex[] points = [.. Contour.Segment(1, new(3, 4)).Points];
        Assert.Equal((1, new(3, 4)), (points[0], points[^1]));
    }

    [Fact]
    public void The_integral_of_the_reciprocal_along_an_arc_is_i_times_its_angle() =>
        Assert.Equal(0, (Contour.Arc(3, 0.5, 2).Integrate(z => 1 / z) - new Complex(0, 1.5)).Magnitude, 1e-12);

    [Fact]
    public void Roots_are_counted_on_each_side_of_the_axis_and_the_circle()
    {
        var p = P.FromRoots(-3, -2, new Rational(-1, 2), Surd.I, -Surd.I, 4);
        Assert.Equal((3, 2, 1), RouthHurwitz.Count(p));
        Assert.Equal((1, 2, 3), SchurCohn.Count(p));
        Assert.Equal(4, Sturm.CountRealRoots(p));
    }
}
