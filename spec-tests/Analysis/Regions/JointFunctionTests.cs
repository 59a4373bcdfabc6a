using System.Numerics;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class JointFunctionTests
{
    [Fact]
    public void Each_coefficient_goes_with_its_powers_of_the_two_parts()
    {
        var function = new JointFunction([[1, 2, 3], [4, 5]], [1, -0.5]);
        var (x, y) = (new Complex(2, 1), new Complex(-3, 2));
        var expected = (1 + (2 * x) + (3 * x * x) + (4 * y) + (5 * x * y)) / (1 - (y / 2));

        Assert.Equal(0, (function.At(x, y) - expected).Magnitude, 1e-13);
    }

    // The zeros of Q are -1; 1 and -1; 1; and none.
    [Theory]
    [InlineData(1, 0, double.PositiveInfinity)]
    [InlineData(0, -1, double.PositiveInfinity)]
    [InlineData(-1, 0, 1)]
    [InlineData(0, 0, 1)]
    public void Only_a_pole_on_the_left_makes_a_reciprocal_unbounded(double linear, double quadratic, double largest) =>
        Assert.Equal(largest, new JointFunction([[1], [0], [0]], [1, linear, quadratic]).Largest(0, 45));

    // R = (1 + (1 + zE) zI^2)/(1 - zI).
    [Theory]
    [InlineData(0, double.PositiveInfinity)]
    [InlineData(-1, 1)]
    public void A_numerator_that_outgrows_the_denominator_is_bounded_only_where_its_extra_term_vanishes(double zE, double largest) =>
        Assert.Equal(largest, new JointFunction([[1], [0], [1, 1], [0]], [1, -1, 0, 0]).Largest(zE, 0));

    // R = (zE + 3 zI)/(1 - zI/2) tends to -6.
    [Theory]
    [InlineData(1, 6)]
    [InlineData(-7, 7)]
    public void The_largest_modulus_may_be_that_at_zero_or_at_infinity(double zE, double largest) =>
        Assert.Equal(largest, new JointFunction([[0, 1], [3]], [1, -0.5]).Largest(zE, 90), 1e-13);

    // On the ray at an angle alpha, |z/(1 - z/r)^2| peaks at |z| = r, with the value r/(2 + 2 cos alpha).
    [Theory]
    [InlineData(0.0013, 0)]
    [InlineData(0.3, 60)]
    [InlineData(1.1, 90)]
    [InlineData(7, 30)]
    [InlineData(140_000, 90)]
    public void A_peak_is_found_at_any_distance_from_a_thousandth_to_a_hundred_thousand(double r, double degrees)
    {
        var function = new JointFunction([[0], [1], [0]], [1, -2 / r, 1 / (r * r)]);

        Near.Relative(r / (2 + (2 * Math.Cos(double.DegreesToRadians(degrees)))), function.Largest(0, degrees), 1e-10);
    }

    // R = (1 + zE zI)/(1 - zI). With zE = 3i and zI = iy, the largest of |1 - 3y|/sqrt(1 + y^2) is sqrt(10), on one side only.
    [Theory]
    [InlineData(3, 90, 10)]
    [InlineData(-3, 90, 10)]
    [InlineData(3, 0, 9)]
    public void Both_edges_of_the_sector_count_for_a_complex_explicit_part(double y, double degrees, double largestSquared) =>
        Near.Relative(Math.Sqrt(largestSquared), new JointFunction([[1], [0, 1]], [1, -1]).Largest(new(0, y), degrees), 1e-10);
}
