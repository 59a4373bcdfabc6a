using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts in what is said of estimates, stale slopes and dense output.</summary>
public sealed class ControlWordingTests
{
    [Theory]
    [InlineData(true, true, "has order 3;")]
    [InlineData(true, false, "at least order 3;")]
    [InlineData(false, true, "at most order 3;")]
    [InlineData(false, false, "about order 3;")]
    public void An_order_is_given_with_the_side_from_which_it_is_known(bool isLowerBound, bool isUpperBound, string fact) =>
        ControlWording.Estimate(new(3, isUpperBound, isLowerBound) { EmbeddedOrder = 3 }, growth: 0.25).Tells(fact, "tol^-0.25");

    [Fact]
    public void An_estimate_of_order_zero_is_explained_by_its_weights()
    {
        ControlWording.EstimateBelowClaim(0, claim: 4, growth: 1).Tells("y' = 1", "sum");
        ControlWording.EstimateFarBelow(0, stepOrder: 5, growth: 1).Tells("y' = 1", "sum");
        ControlWording.EstimateBelowClaim(1, claim: 4, growth: 0.5).Tells("order 1", "claimed 4", "tol^-0.5");
        ControlWording.EstimateFarBelow(1, stepOrder: 5, growth: 0.5).Tells("order 1", "method's 5", "tol^-0.5");
    }

    [Theory]
    [InlineData(true, "takes 3 evaluations")]
    [InlineData(false, "takes over 3 evaluations")]
    public void The_work_of_an_unfinished_run_is_a_lower_bound(bool isDone, string fact)
    {
        Trial line = RunOver([0, 1], 0, 0.5, 1);

        ControlWording.SlightlyInconsistent(isDone ? line : line with { Outcome = SolveOutcome.Failed("limit") })
            .Tells("weights", fact, "0.001");
    }

    [Theory]
    [InlineData(true, "rejected step")]
    [InlineData(false, "last stage", "last row of A")]
    public void A_stale_slope_is_given_with_its_time_and_its_source(bool afterRejection, params string[] facts)
    {
        var stale = new StaleSlope(RunOver([0, 1]), Time: 0.123456, afterRejection);

        ControlWording.Stale(stale).Tells(["t = 0.123", .. facts]);
        ControlWording.Reproduce(stale).Expected.Tells("f(t, y)");
        ControlWording.Reproduce(stale).Observed.Tells("t = 0.123456");
    }

    [Theory]
    [InlineData(true, 2, "has order 2")]
    [InlineData(true, 1, "at least order 1")]
    [InlineData(false, 2, "at least order 2")]
    public void A_dense_order_is_exact_only_if_the_next_is_seen_to_fail(bool hasBreach, int confirmed, string fact)
    {
        var dense = new OrderLimit([new(0), new(0)], hasBreach ? new(RootedTree.Bushy(3), 0.1) : null);

        ControlWording.DenseOrder(dense, confirmed).Tells(fact);
    }

    [Theory]
    [InlineData(0.002, "order 2 are known only to within 0.002")]
    [InlineData(1, "order 2 could not")]
    [InlineData(double.PositiveInfinity, "order 2 could not")]
    public void An_unverified_dense_order_gives_its_bound_if_that_says_anything(double bound, string fact) =>
        ControlWording.DenseOrderUnverified(new([new(0), new(bound)], null), confirmed: 1).Tells(fact);
}
