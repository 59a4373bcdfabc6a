using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What the mesh and the calls of a run show of its steps.</summary>
public sealed class StepsOfARunTests
{
    [Fact]
    public void Lengths_are_positive_in_either_direction()
    {
        Assert.Equal([0.5, 2], RunOver([1, 1.5, 3.5]).Lengths());
        Assert.Equal([0.5, 2], RunOver([1, 0.5, -1.5]).Lengths());
    }

    [Fact]
    public void Calls_within_the_blur_of_an_earlier_place_count_once() =>
        Assert.Equal([0, 1, 1.5, 3], RunOver([5, 1], 2, 5, 4, 3.75, 3.5, 4).Places(blur: 0.25));

    [Theory]
    [InlineData(true, 0.0, 0.5)]
    [InlineData(false, 0.5, 0.0)]
    [InlineData(false, 0.0)]
    public void Two_runs_have_the_same_calls_only_in_the_same_order(bool areSame, params double[] times) =>
        Assert.Equal(areSame, RunOver([0, 1], 0, 0.5).HasTheCallsOf(RunOver([0, 1], times)));

    [Theory]
    [InlineData(1.0, 2.0, 3.0, 4.0, 5.0)]
    [InlineData(null, 2.0, 3.0, 4.0)]
    [InlineData(2.0, 1.5, 2.0, 4.0, 6.0, 8.0, 8.5)]
    [InlineData(1.0, 2.0, 3.0, 4.125, 5.125)]
    [InlineData(null, 2.0, 3.0, 4.25, 5.25)]
    [InlineData(2.0, 2.0, 2.5, 4.0, 4.5, 6.0, 6.5, 8.0)]
    [InlineData(null, 2.0, 2.5, 4.0, 4.5, 6.0, 6.5)]
    public void A_period_is_a_shift_that_is_seen_three_times_within_the_window(double? period, params double[] times) =>
        Assert.Equal(period, RunOver([0, 10], times).Period(from: 2, to: 8, blur: 0.125));

    [Theory]
    [InlineData(1, 0.0, 1.0, 2.0, 3.0, 4.0)]
    [InlineData(0.75, 0.0, 0.5, 1.0, 2.0)]
    [InlineData(0.25, 0.5, 1.5, 3.5)]
    [InlineData(1, 0.0625, 1.9375, 2.875)]
    [InlineData(0.75, 1.125)]
    public void A_step_has_stages_if_a_call_lies_clear_of_both_its_ends(double bareShare, params double[] times) =>
        Assert.Equal(bareShare, RunOver([0, 1, 2, 3, 4], times).ShareWithoutStages(blur: 0.125));
}
