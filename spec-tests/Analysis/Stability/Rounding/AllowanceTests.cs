using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The limits on a bound that docs/stability.md gives.</summary>
public sealed class AllowanceTests
{
    [Theory]
    [InlineData(4, 5, 5)]
    [InlineData(8, 7, 5)]
    [InlineData(10, 9, 6)]
    [InlineData(14, 13, 8)]
    [InlineData(40, 16, 8)]
    public void The_bounds_run_from_the_error_of_the_entries_to_what_cancellation_can_make_of_it(int digits, int first, int last) =>
        Assert.Equal((Tiny(first), Tiny(last)), ((Surd)Of(digits).Smallest, (Surd)Of(digits).Largest));

    [Theory]
    [InlineData(0, 0.0)]
    [InlineData(1e-15, 1e-9)]
    [InlineData(2e-9, 1e-8)]
    [InlineData(5e-7, 1e-6)]
    [InlineData(2e-6, null)]
    public void The_bound_is_the_least_that_covers_the_miss(double miss, double? bound) =>
        Assert.Equal(bound, Of(10).Least(excess => excess.ToDouble() >= miss)?.ToDouble());

    // Each try is an exact analysis of the table.
    [Theory]
    [InlineData(1)]
    [InlineData(5e-13)]
    public void No_bound_is_tried_twice_and_a_hopeless_miss_is_given_up_at_once(double miss)
    {
        List<Rational> tried = [];
        Of(16).LeastPositive(excess =>
        {
            tried.Add(excess);
            return excess.ToDouble() >= miss;
        });

        Assert.Distinct(tried);
        Assert.Equal(miss == 1, tried.Count <= 2);
    }

    [Theory]
    [InlineData(1e-3, 100)]
    [InlineData(1e-12, 1e6)]
    public void The_horizon_is_100_or_the_inverse_square_root_of_the_error(double error, double horizon) =>
        Near.Relative(horizon, new Allowance(error).Horizon, 1e-12);

    private static Allowance Of(int digits) => new(Reading.ToDigits(digits).RelativeError);
}
