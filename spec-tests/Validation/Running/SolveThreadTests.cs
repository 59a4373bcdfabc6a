using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The threads on which a subject is called.</summary>
public class SolveThreadTests
{
    [Fact]
    public void A_solve_that_hangs_would_not_keep_the_process_alive() => Assert.True(ThreadOfASolve().IsBackground);

    [Fact]
    public void Short_solves_share_their_threads() =>
        Assert.InRange(Enumerable.Range(0, 40).Select(_ => ThreadOfASolve()).Distinct().Count(), 1, 39);

    [Fact]
    public void Solves_that_wait_hold_up_no_other()
    {
        static SolveOutcome Nested(int depth) =>
            depth == 0 ? SolveOutcome.Done(5, [13]) : RunnerOf(Stubbed((_, _) => Nested(depth - 1))).Fixed(Ramp, 1).Outcome;

        Assert.All([2, 4, 8], depth => Assert.Equal(SolveStatus.Done, Nested(depth).Status));
    }

    [Fact]
    public void A_subject_is_not_run_through_the_callers_context() =>
        Assert.Equal(0, CountingContext.PostsOf(() => RunnerOf(Stubbed((request, f) => AfterCalls(100, request, f))).Fixed(Ramp, 1)));

    private static Thread ThreadOfASolve()
    {
        Thread? thread = null;
        RunnerOf(Stubbed((request, _) =>
        {
            thread = Thread.CurrentThread;
            return Unmoved(request);
        })).Fixed(Ramp, 1);
        return thread!;
    }
}
