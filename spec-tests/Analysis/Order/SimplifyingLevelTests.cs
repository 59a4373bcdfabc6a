using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The levels of B, C, D and E, exact and within rounding.</summary>
public sealed class SimplifyingLevelTests
{
    // Butcher's theorem gives the lesser of C + D + 1 and 2C + 2, and needs C(1).
    [Theory]
    [InlineData("rk4", 3)]
    [InlineData("gauss-3", 7)]
    [InlineData("lobatto-iiib-2", 0)]
    [InlineData("lobatto-iiib-4", 6)]
    public void C_and_D_reduce_the_order_conditions_to_B(string name, int order) => Assert.Equal(order, SimplifyingConditions.Of(Named(name)).ReducedThrough);

    // On the trapezoidal rule E(2, 2) has one solution, the first. The second misses only b.(c * A1) = 1/3.
    [Theory]
    [InlineData("1/4, 1/12; 5/12, 1/4", 2)]
    [InlineData("2/3, 1/12; 0, 1/4", 1)]
    public void E_must_hold_on_both_sides_of_the_diagonal(string a, int level) => Assert.Equal(level, SimplifyingConditions.Of(Printed(a, "1/2, 1/2", "0, 1")).DiagonalE);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e-16, 2)]
    public void A_miss_beyond_double_precision_counts_only_in_the_exact_reading(double error, int level)
    {
        var method = Printed("1/2 + 1/10^20", "1");
        Assert.Equal(level, SimplifyingConditions.Of(method, new(error)).B);
        Assert.Equal(level, new RungeKuttaOrder(method, Tolerance.Strict(new(error))).Simplifying.B);
    }

    [Fact]
    public void Rounded_Gauss_keeps_its_levels()
    {
        var holds = new RungeKuttaOrder(Named("gauss-2").Rounded(8), Tolerance.Strict(Reading.ToDigits(8))).Simplifying;
        Assert.Equal((4, 2, 2), (holds.B, holds.C, holds.D));
    }

    // B(1) is allowed twice the error, times the size 4 of the largest row and the size 5 of the weights.
    [Theory]
    [InlineData("3.9e-5", 1)]
    [InlineData("4.1e-5", 0)]
    public void The_allowance_grows_with_the_rows_and_the_weights(string miss, int level) =>
        Assert.Equal(level, SimplifyingConditions.Of(Printed("0; 3, 1", $"3, -2 + {miss}"), new(1e-6)).B);

    // Degree n is allowed n (n + 1) times the error, on terms of size 1 in B(2), 3/2 in D(1) and 1/2 in E(1, 1).
    // Moving the midpoint rule's entry by d moves these by 2d, 2d and d.
    [Theory]
    [InlineData("1.4e-6", 2, 1, true)]
    [InlineData("1.6e-6", 2, 0, true)]
    [InlineData("2.9e-6", 2, 0, true)]
    [InlineData("3.1e-6", 1, 0, false)]
    public void The_allowance_grows_with_the_slope_of_the_Legendre_polynomial(string miss, int b, int d, bool e)
    {
        var holds = SimplifyingConditions.Of(Printed($"1/2 + {miss}", "1"), new(1e-6));
        Assert.Equal((b, d, e), (holds.B, holds.D, holds.E(1, 1)));
    }
}
