using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class TrialTests
{
    [Fact]
    public void A_trial_is_finite_if_it_has_an_answer_whose_every_component_is()
    {
        Assert.True(Ended(SolveOutcome.Done(1, [1, 2])).IsFinite);
        Assert.False(Ended(SolveOutcome.Done(1, [1, double.NaN])).IsFinite);
        Assert.False(Ended(SolveOutcome.Failed("no")).IsFinite);
    }

    [Theory]
    [InlineData(1, "returns (1, 2)")]
    [InlineData(0.75, "returns (1, 2) at t = 0.75")]
    public void The_time_of_an_answer_is_told_unless_it_is_the_end(double t, string ending) => Assert.Equal(ending, Ended(SolveOutcome.Done(t, [1, 2])).Ending);

    [Fact]
    public void A_component_that_is_not_a_number_is_infinitely_far_off() => Assert.Equal(double.PositiveInfinity, Trial.Distance([1, double.NaN], [1, 2]));

    private static Trial Ended(SolveOutcome outcome) => new(Probe.Of(1, 2), new(0, 1, [0, 0]) { Steps = 1 }, outcome, [], 0, 0);
}
