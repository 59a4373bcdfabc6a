using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class RunnerTests
{
    private static readonly SubjectInfo Plain = new("plain", Stepping.Fixed);
    private static readonly Probe Line = Probes.Line(0, 1);
    private static readonly ConformanceOptions Patient = new() { TimeBudget = TimeSpan.FromMinutes(10) };
    private static readonly ConformanceOptions Impatient = new() { TimeBudget = TimeSpan.FromMilliseconds(1) };
    private static readonly ISubject Euler = Zoo.Fixed(Table.Euler, 1);

    [Theory]
    [InlineData(3, 3)]
    [InlineData(null, int.MaxValue)]
    public void Systems_may_be_as_large_as_the_subject_allows(int? declared, int largest) =>
        Assert.Equal(largest, new Runner(Zoo.Fixed(Table.Euler, 1) with { MaxDimension = declared }, Patient, default).MaxDimension);

    [Fact]
    public void A_probe_may_lower_the_budget_for_its_own_solve()
    {
        var runner = new Runner(Euler, Patient with { EvaluationBudget = 40 }, default);

        Trial cut = runner.Fixed(Line, 30, budget: 5), whole = runner.Fixed(Line, 30);

        Assert.Equal((SolveStatus.OverBudget, 5), (cut.Outcome.Status, cut.Evaluations));
        Assert.Equal((SolveStatus.Done, 30), (whole.Outcome.Status, whole.Evaluations));
    }

    [Theory]
    [InlineData(40, 10)]
    [InlineData(3, 1)]
    public void After_one_hang_a_solve_gets_a_quarter_of_the_budget(int budget, int later)
    {
        var runner = new Runner(Euler, Patient with { EvaluationBudget = budget }, default);

        Assert.Equal([budget, later, later], Enumerable.Range(0, 3).Select(_ => runner.Fixed(Line, 1000).Evaluations).ToArray());
    }

    [Fact]
    public void An_output_of_the_wrong_dimension_is_a_crash()
    {
        ISubject subject = Subject.From(Plain, (_, _) => SolveOutcome.Done(1, [2], [[1.5], [1.5, 0]]));

        Assert.Equal("crashes (the answer does not have 1 component)", new Runner(subject, Patient, default).Fixed(Line, 1).Ending);
    }

    [Fact]
    public void A_cancelled_run_starts_no_solve()
    {
        int entries = 0;
        ISubject subject = Subject.From(Plain, (_, _) => SolveOutcome.Done(1, [++entries]));

        Assert.Throws<OperationCanceledException>(() => new Runner(subject, Patient, new CancellationToken(canceled: true)).Fixed(Line, 1));
        Assert.Equal(0, entries);
    }

    // An adapter that is stopped in its first solve throws this way.
    [Fact]
    public void What_a_subject_throws_after_the_run_is_cancelled_is_not_held_against_it()
    {
        using var source = new CancellationTokenSource();
        ISubject subject = Subject.From(Plain, (_, _) =>
        {
            source.Cancel();
            throw new InputException("no answer in time");
        });

        Assert.Throws<OperationCanceledException>(() => new Runner(subject, Patient, source.Token).Fixed(Line, 1));
    }

    [Fact]
    public void A_silent_solve_is_stopped_and_remembered_once()
    {
        var runner = new Runner(new SilentSubject(), Impatient, default);

        Trial trial = runner.Fixed(Line, 1);

        Assert.Equal("hangs (no answer within the time budget of 0.001 s)", trial.Ending);
        Assert.Same(trial, Assert.Single(runner.TakeMishaps()));
        Assert.Empty(runner.TakeMishaps());
    }

    [Fact]
    public void A_silence_that_outlasts_a_short_budget_is_within_a_long_one()
    {
        SolveStatus Silence() => new Runner(new SilentSubject(), Impatient, default).Fixed(Line, 1).Outcome.Status;
        ISubject slow = Subject.From(Plain, (_, _) => (Silence(), Silence()) is (SolveStatus.OverBudget, SolveStatus.OverBudget) ? SolveOutcome.Done(1, [2]) : SolveOutcome.Failed("early"));

        Assert.Equal("returns 2", new Runner(slow, Patient, default).Fixed(Line, 1).Ending);
    }

    [Fact]
    public void Cancelling_ends_the_wait_for_a_solve_that_takes_no_notice()
    {
        var runner = new Runner(Euler, Patient, new CancellationToken(canceled: true));

        Assert.False(runner.EndsInTime(new TaskCompletionSource().Task, new Recorder(Line.F, 1, 1, default)));
    }

    [Fact]
    public void A_subject_that_stops_when_told_is_given_up_at_its_third_hang()
    {
        var runner = new Runner(Euler, Patient, default);
        bool GivesUp()
        {
            using var stop = new CancellationTokenSource();
            Assert.EndsWith("600 s. last words", runner.Stop(Task.FromResult(SolveOutcome.OverBudget("last words.")), stop).Message, StringComparison.Ordinal);
            Assert.True(stop.IsCancellationRequested);
            return runner.HasGivenUp;
        }

        Assert.Equal((false, false, true), (GivesUp(), GivesUp(), GivesUp()));
        Assert.Equal(Verdict.Skip, Assert.Throws<EarlyFindingException>(() => runner.Fixed(Line, 1)).Finding.Verdict);
    }
}
