using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Order stars against their theory (Hairer and Wanner 1996, section IV.4).</summary>
public class OrderStarTests
{
    [Theory]
    [InlineData("rk4", 4)]
    [InlineData("radau-iia-3", 5)]
    [InlineData("gauss-9", 18)]
    [InlineData("taylor-20", 20)]
    public void A_method_of_order_p_has_p_plus_1_equal_sectors_at_the_origin(string name, int order)
    {
        var function = Named(name).Function!;
        var star = new OrderStar(function, Reading.Exact);

        // R - exp is about -C z^(p+1), with C the first defect of Q exp - P.
        var sign = -CharacteristicPolynomial.Of(function).Defect(order + 1).Sign;
        Assert.All(From(0, (2 * order) + 1), k => Assert.Equal(k % 2 == 0 ? sign : -sign, star.Excess(Complex.FromPolarCoordinates(0.01, Math.PI * k / (order + 1))), 0.01));
    }

    [Theory]
    [InlineData("radau-iia-3")]
    [InlineData("gauss-6")]
    public void The_fingers_hold_the_poles_and_leave_out_the_zeros(string name)
    {
        var function = Named(name).Function!;
        var window = Framing.OfLandmarks(Named(name).Surface);
        var rings = new OrderStar(function, Reading.Exact).Fingers(window).SelectMany(finger => finger.Rings).ToList();
        var grid = from x in From(-9, 9) from y in From(-9, 9) select window.Right / 10 * new Complex(x + 0.13, y + 0.07);

        Assert.All(function.Poles, pole => Assert.True(Rings.Enclose(rings, pole)));
        Assert.All(function.Zeros, zero => Assert.False(Rings.Enclose(rings, zero)));
        foreach (var z in grid)
        {
            var gap = (function.At(z) / Complex.Exp(z)) - 1;
            var excess = (gap + 1).Magnitude - 1;
            Assert.True(Math.Abs(excess) < 1e-12 + (0.2 * Math.Min(1, gap.Magnitude)) || (excess > 0) == Rings.Enclose(rings, z), $"at {z}");
        }
    }

    [Fact]
    public void The_star_of_a_symmetric_method_fills_half_of_a_symmetric_window() =>
        Near.Relative(128, new OrderStar(Named("gauss-2").Function!, Reading.Exact).Fingers(Window.Square(8)).Sum(finger => finger.Area), 1e-3);

    [Fact]
    public void A_rounded_table_has_the_star_of_the_method_that_was_meant()
    {
        var rounded = new StabilityFunction(new Polynomial<Surd>(Pade.Numerator(4, 0).Coefficients.Select(value => (Surd)Rational.FromDouble(value.ToDouble()))), Rising("1"));
        var z = Complex.FromPolarCoordinates(1e-10, Math.PI / 5);

        Assert.Equal(1, new OrderStar(rounded, Reading.ToDigits(16)).Excess(z), 0.01);
        Assert.Equal(Math.Cos(3 * Math.PI / 5), -new OrderStar(rounded, Reading.Exact).Excess(z), 0.01);
    }

    // R = (1 + (1/2 - miss) z)/(1 - z/2) has R - exp = -miss z + z^3/12 + ..., and the terms that cancel at z^1 add up to 2.
    [Theory]
    [InlineData("14/10^10", 1)]
    [InlineData("22/10^10", -1)]
    public void A_term_is_noise_up_to_a_thousand_times_the_error_of_its_parts(string miss, int sign) =>
        Assert.Equal(sign, new OrderStar(new(Rising($"1 1/2-{miss}"), Rising("1 -1/2")), new Reading(1e-12)).Excess(1e-12), 0.01);

    [Theory]
    [InlineData(12, 0)]
    [InlineData(0, 12)]
    public void The_excess_follows_the_remainder_where_double_precision_loses_it(int top, int bottom)
    {
        // With T the Taylor polynomial, T(w) exp(-w) - 1 is -exp(-w) times the rest of the series. The second function is 1/T(-z).
        var star = new OrderStar(new(Pade.Numerator(top, bottom).Map(Surd.From), Pade.Denominator(top, bottom).Map(Surd.From)), Reading.Exact);
        var (z, sign) = (new Complex(0.3, 0.4), top > 0 ? 1 : -1);
        var rest = From(13, 25).Aggregate(Complex.Zero, (sum, k) => sum + (Complex.Pow(sign * z, k) / (double)Integers.Factorial(k)));

        Assert.Equal(-sign * Math.Cos((rest * Complex.Exp(-sign * z)).Phase), star.Excess(z), 1e-9);
    }

    [Fact]
    public void The_excess_keeps_its_size_where_R_is_close_to_the_exponential() =>
        Assert.Equal(-1, new OrderStar(new(Rising("1 1"), Rising("1")), Reading.Exact).Excess(0.01), 0.01);

    [Fact]
    public void A_close_up_of_the_star_of_a_constant_shows_the_left_half() =>
        Near.Relative(2e-6, Assert.Single(new OrderStar(new(Rising("1"), Rising("1")), Reading.Exact).Fingers(Window.Square(1e-3))).Area, 1e-3);
}
