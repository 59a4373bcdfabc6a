using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ReaderKit;

namespace OdeConformance.SpecTests.Validation;

public class FirstStepTests
{
    [Fact]
    public void The_earliest_end_comes_first_and_the_whole_run_last()
    {
        SlopeTrace twoEulerSteps = TraceOf(0.5, [0, 1], [], [1], [1, 1]);

        Assert.Equal([(1, 0.5), (2, 1.0)], FirstStep.Candidates(twoEulerSteps, 1).Select(step => (step.End, step.Size)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-9)]
    public void A_step_of_any_size_ends_where_its_weights_stop_changing(double h)
    {
        SlopeTrace twoMidpointSteps = TraceOf(h, [0, 0.5, 1, 1.5], [], [0.5], [0, 1], [0, 1, 0.5], [0, 1, 0, 1]);
        FirstStep[] steps = [.. FirstStep.Candidates(twoMidpointSteps, 2 * h)];

        Assert.Equal([2, 4], steps.Select(step => step.End));
        Assert.Equal([0, 1], steps[0].Used());
        AssertTable(Table.Midpoint, steps[0].Tableau);
    }

    [Fact]
    public void A_slope_that_only_chose_the_step_size_is_no_stage() =>
        Assert.Equal([0, 2], new FirstStep(TraceOf(1, [0, 0.01, 0.5], [], [0.01], [0.5], [0, 0, 1]), 3, 1).Stages);

    [Fact]
    public void A_slope_that_only_feeds_the_estimate_is_a_stage() =>
        Assert.Equal([0, 1, 2], new FirstStep(TraceOf(1, [0, 0.5, 1], [], [0.5], [-1, 2], [0, 1, 0]), 3, 1).Stages);

    // A subject that forgets to advance the time shows a step of size zero.
    [Theory]
    [InlineData(1)]
    [InlineData(0)]
    public void A_slope_at_the_result_is_no_stage(double size) =>
        Assert.Equal([0, 1], new FirstStep(TraceOf(1, [0, size, size], [], [1], [0.5, 0.5], [0.5, 0.5, 0]), 3, size).Stages);

    [Theory]
    [InlineData(1)]
    [InlineData(0)]
    public void A_run_whose_result_uses_no_slope_is_no_step(double end) => Assert.Null(FirstStep.Whole(TraceOf(1, [0], [], [0]), end));

    [Fact]
    public void A_run_with_more_slopes_than_were_read_is_not_one_step()
    {
        SlopeTrace cut = TraceOf(1, [0, 1, 2, 3, 4, 5], [], [1], [1, 1], [1, 1], [1, 1], [1, 1], [1, 1]);

        Assert.Null(FirstStep.Whole(cut, 6));
        Assert.Empty(FirstStep.BeforeReusedSlope(cut));
    }

    [Fact]
    public void The_result_that_a_reused_slope_hides_is_put_in_the_place_of_the_next_stage()
    {
        SlopeTrace threeHeunSteps = TraceOf(1, [0, 1, 2, 3], [], [1], [0.5, 1.5], [0.5, 1, 1.5], [0.5, 1, 1, 0.5]);
        FirstStep step = FirstStep.BeforeReusedSlope(threeHeunSteps).First();

        AssertTable(Table.HeunEuler, step.Tableau);
        Assert.Equal(threeHeunSteps.Weights[3..], step.Trace.Weights[3..]);
    }

    [Fact]
    public void The_last_stage_of_a_single_step_does_not_begin_another()
    {
        SlopeTrace iteratedMidpoint = TraceOf(1, [0, 0.5, 0.5], [], [0.5], [0, 0.5], [0, 0, 1]);

        Assert.Empty(FirstStep.BeforeReusedSlope(iteratedMidpoint));
    }
}
