using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What is computed from one solve. All are of a line from y(1) = 1 to y(5) = 13.</summary>
public class TrialFigureTests
{
    [Theory]
    [InlineData(SolveStatus.Done, false, true, false, false)]
    [InlineData(SolveStatus.Failed, false, false, true, false)]
    [InlineData(SolveStatus.OverBudget, false, false, false, true)]
    [InlineData(SolveStatus.OverBudget, true, false, false, false)]
    [InlineData(SolveStatus.Died, false, false, false, false)]
    public void Each_ending_is_told_from_the_others(SolveStatus status, bool isOverAllowance, bool isDone, bool isRefused, bool hangs)
    {
        SolveOutcome[] endings = [SolveOutcome.Done(5, [13]), SolveOutcome.Failed(""), SolveOutcome.OverBudget(""), SolveOutcome.Died("")];

        Trial trial = Ended(endings.Single(outcome => outcome.Status == status)) with { IsOverAllowance = isOverAllowance };

        Assert.Equal((isDone, isDone, isRefused, hangs), (trial.IsDone, trial.IsFinite, trial.IsRefused, trial.Hangs));
    }

    [Fact]
    public void One_component_that_is_not_finite_spoils_the_answer() =>
        Assert.False(Ended(SolveOutcome.Done(5, [1, double.NaN])).IsFinite);

    [Theory]
    [InlineData(new[] { 1.0, 5 }, 3)]
    [InlineData(new[] { 1.0, double.NaN }, double.PositiveInfinity)]
    [InlineData(new[] { 2.0 }, double.PositiveInfinity)]
    public void The_distance_is_the_largest_difference(double[] y, double distance) => Assert.Equal(distance, Trial.Distance(y, [2, 2]));

    [Fact]
    public void The_error_is_that_at_the_end_that_was_asked_for() => Assert.Equal(3, Ended(SolveOutcome.Done(4, [10])).Error);

    [Theory]
    [InlineData(new[] { 4, 7.5, 10.25 }, 1, 0.5)]
    [InlineData(new[] { 4, 7.5 }, 2, double.PositiveInfinity)]
    public void The_worst_output_is_the_furthest_off_or_one_that_is_missing(double[] outputs, int index, double error)
    {
        Trial trial = Ended(SolveOutcome.Done(5, [13], outputs.Select(y => new[] { y })));

        Assert.Equal((index, error), (trial with { Request = trial.Request with { At = [2, 3, 4] } }).WorstOutput);
    }

    [Theory]
    [InlineData(1, new[] { 0.25, 0.5, 0.25 })]
    [InlineData(0.75, new[] { 0.25, 0.5 })]
    public void Gaps_lie_between_the_distinct_times_inside_the_interval(double upTo, double[] gaps) =>
        Assert.Equal(gaps, CalledAt([0, 1, 4, 2, 2, 5, 6]).Gaps(upTo));

    [Theory]
    [InlineData(1000, 2, 0.001, true)]
    [InlineData(5000, 2, 0.0001, true)]
    [InlineData(50, 2, 0.001, false)]
    [InlineData(1000, 2, 0, false)]
    [InlineData(1000, 4, -0.001, false)]
    [InlineData(1000, 4.5, 0.001, false)]
    public void A_solve_advances_if_many_calls_move_towards_an_end_not_yet_reached(int calls, double from, double step, bool advances) =>
        Assert.Equal(advances, CalledAt(Enumerable.Range(0, calls).Select(i => from + (i * step))).IsAdvancing);

    [Fact]
    public void A_solve_that_sits_at_the_end_does_not_advance() =>
        Assert.False(CalledAt(Enumerable.Range(0, 1000).Select(i => i < 500 ? 2.0 : 5)).IsAdvancing);

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.001, true)]
    public void Progress_is_that_of_the_start_of_the_steps_and_not_of_the_attempts_beyond_it(double step, bool advances) =>
        Assert.Equal(advances, CalledAt(Enumerable.Range(0, 1000).Select(i => i % 2 == 0 ? 2 + (i * step) : 4 + (i * 1e-4))).IsAdvancing);

    [Fact]
    public void A_solve_with_a_value_that_is_not_finite_does_not_advance()
    {
        Trial trial = CalledAt(Enumerable.Range(0, 1000).Select(i => 2 + (i * 0.001)));

        Assert.False((trial with { Calls = [.. trial.Calls, new(3, [1, double.NaN], [0, 0])] }).IsAdvancing);
    }

    [Fact]
    public void Work_that_needs_an_answer_is_stopped_by_the_solve_that_gave_none()
    {
        Trial done = Ended(SolveOutcome.Done(5, [13])), refused = Ended(SolveOutcome.Failed("no"));

        Assert.Same(done, done.Completed());
        Assert.Equal(new Obstacle(Hindrance.Unanswered, refused), ObstacleTo(() => refused.Completed()));
    }

    [Fact]
    public void Of_a_very_long_run_the_start_and_the_end_are_kept_and_all_is_counted()
    {
        const int Calls = 100_001;
        var log = new CallLog<int>();
        for (int call = 0; call < Calls; call++)
        {
            log.Add(call);
        }

        int[] kept = log.Kept();
        Assert.Equal((Calls, 9999, Calls - 1000, Calls - 1), (log.Count, kept[9999], kept[^1000], kept[^1]));
        Assert.InRange(kept.Length, 0, Calls / 2);
    }

    private static Trial CalledAt(IEnumerable<double> times) =>
        Ended(SolveOutcome.OverBudget("")) with { Calls = [.. times.Select(t => new Call(t, [1], [3]))] };
}
