using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What follows from given bounds on the order conditions.</summary>
public class OrderLimitTests
{
    private static readonly Breach Plain = new(RootedTree.Bushy(3), 0.3), Timed = new(TreeProblem.Quadrature(3), -0.3);

    [Theory]
    [InlineData(2, true, 3, true, 2, "first")]
    [InlineData(2, true, 2, true, 2, "first")]
    [InlineData(3, true, 2, true, 2, "second")]
    [InlineData(3, true, 2, false, 3, "first")]
    [InlineData(2, false, 3, true, 3, "second")]
    [InlineData(2, false, 3, false, 2, "neither")]
    [InlineData(3, false, 2, false, 2, "neither")]
    public void Two_families_end_at_the_earlier_breach(int first, bool firstEnds, int second, bool secondEnds, int order, string ending)
    {
        OrderLimit both = Limit(firstEnds ? Plain : null, new double[first]).And(Limit(secondEnds ? Timed : null, new double[second]));

        Assert.Equal((order, ending switch { "first" => Plain, "second" => Timed, _ => null }), (both.Order, both.Breach));
        Assert.Equal(Math.Min(first, second), both.KnownThrough(_ => 1));
    }

    [Fact]
    public void Two_families_keep_the_worse_of_each_rung()
    {
        Breach small = Plain with { Residual = 1e-10 }, large = Timed with { Residual = -1e-9 };
        OrderLimit first = new([new(1, small), new(4, large), new(0), new(0, small)], null);
        OrderLimit second = new([new(2, large), new(3, small), new(0, small), new(0)], null);

        Assert.Equal([new(2, large), new(4, large), new(0, small), new(0, small)], first.And(second).Rungs);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, 1e-10)]
    [InlineData(4, -1e-8)]
    public void The_largest_rounding_up_to_an_order_is_found(int order, double? residual)
    {
        Rung Rounded(double by) => new(1, Plain with { Residual = by });
        OrderLimit limit = new([new(0), Rounded(1e-10), Rounded(-1e-8), Rounded(1e-9)], null);

        Assert.Equal(residual, limit.RoundingThrough(order)?.Residual);
    }

    [Theory]
    [InlineData(0.3, 0.05, true)]
    [InlineData(-0.3, 0.05, true)]
    [InlineData(0.3, 0.2, false)]
    [InlineData(30, 0.2, true)]
    [InlineData(30, 0.5, false)]
    public void Time_is_to_blame_if_the_failing_order_holds_far_better_without_it(double residual, double bound, bool isToBlame) =>
        Assert.Equal(isToBlame, new OrderMeasurement(Limit(Timed with { Residual = residual }, 0), Limit(null, 0, bound)).DependsOnTime);

    [Fact]
    public void Time_is_not_to_blame_without_a_breach_or_a_comparison()
    {
        Assert.False(new OrderMeasurement(Limit(null, 0), Limit(null, 0, 0)).DependsOnTime);
        Assert.False(new OrderMeasurement(Limit(Timed, 0), null).DependsOnTime);
        Assert.False(new OrderMeasurement(Limit(Timed, 0), Limit(Plain, 0)).DependsOnTime);
    }

    [Theory]
    [InlineData(false, 4, 2e-8, 6)]
    [InlineData(false, 4, 1e-6, 3)]
    [InlineData(false, 5, 1e-6, 6)]
    [InlineData(false, 5, 1e-3, 4)]
    [InlineData(true, 4, 1e-6, 6)]
    [InlineData(true, 4, 1e-3, 3)]
    [InlineData(true, 5, 1e-3, 6)]
    [InlineData(true, 5, 1e-2, 4)]
    public void Low_orders_must_be_known_more_closely_to_be_confirmed(bool isSingle, int order, double bound, int confirmed)
    {
        double[] bounds = new double[6];
        bounds[order - 1] = bound;

        Assert.Equal(confirmed, Limit(null, bounds).Confirmed(isSingle ? Arithmetic.Single : Arithmetic.Double));
    }

    [Theory]
    [InlineData(3, 0, 0.3)]
    [InlineData(2, 1e-9, null)]
    [InlineData(2, Tolerance.ClaimLimit, null)]
    [InlineData(2, 1e-7, 1e-7)]
    [InlineData(1, 1e-7, null)]
    public void A_claim_is_refuted_by_a_breach_or_coarse_rounding_within_its_order(int claim, double rounding, double? residual)
    {
        OrderLimit limit = new([new(0), new(rounding, new(RootedTree.Tall(2), rounding))], Plain);

        Assert.Equal(residual, limit.Refutation(claim)?.Residual);
    }

    [Fact]
    public void No_order_is_reported_without_a_breach_or_where_it_varies()
    {
        Assert.Equal(2, OrderLimits.Reported(new(Limit(Plain, 0, 1e-3), null), []));
        Assert.Null(OrderLimits.Reported(new(Limit(null, 0, 0), null), []));
        Assert.Null(OrderLimits.Reported(new(Limit(Plain, 0, 0), null) { Variation = Plain }, []));
        Assert.Null(OrderLimits.Reported(new(Limit(Plain, 0, 1e-2), null), []));
    }

    // The trees allow order 3 at most. Rates of 2.4 or 2.7 have not settled.
    [Theory]
    [InlineData(2, 3, 2)]
    [InlineData(4, 4, 3)]
    [InlineData(2.7, 2.4, 3)]
    [InlineData(2.7, 1.6, null)]
    public void Where_the_trees_give_only_a_bound_the_rates_narrow_it_down(double rate, double other, int? order)
    {
        Refinement[] series = [Halvings("a", 1, rate, rate, rate), Halvings("b", 1, other, other, other), Halvings("exact", 0)];

        Assert.Equal(order, OrderLimits.Reported(new(Limit(Plain, 0, 0, 1), null), series));
    }

    private static OrderLimit Limit(Breach? breach, params double[] bounds) => new([.. bounds.Select(bound => new Rung(bound))], breach);
}
