using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What the runner makes of each way in which a solve can end, and what it remembers.</summary>
public class RunnerOutcomeTests
{
    private static readonly ConformanceOptions Impatient = new() { TimeBudget = TimeSpan.FromMilliseconds(1) };

    [Theory]
    [InlineData(typeof(IndexOutOfRangeException), SolveStatus.Died)]
    [InlineData(typeof(NullReferenceException), SolveStatus.Died)]
    [InlineData(typeof(InvalidCastException), SolveStatus.Died)]
    [InlineData(typeof(KeyNotFoundException), SolveStatus.Died)]
    [InlineData(typeof(OutOfMemoryException), SolveStatus.Died)]
    [InlineData(typeof(ArithmeticException), SolveStatus.Failed)]
    [InlineData(typeof(OperationCanceledException), SolveStatus.Failed)]
    public void A_programming_error_is_a_crash_and_any_other_exception_a_refusal(Type type, SolveStatus status)
    {
        Runner runner = RunnerOf(Stubbed((_, _) => throw (Exception)Activator.CreateInstance(type, "step 7")!));

        SolveOutcome outcome = runner.Fixed(Ramp, 1).Outcome;

        Assert.Equal(status, outcome.Status);
        outcome.Message.Mentions(type.Name, "step 7");
        Assert.Equal(status == SolveStatus.Died ? 1 : 0, runner.TakeMishaps().Length);
        Assert.Empty(runner.TakeMishaps());
    }

    [Fact]
    public void An_error_of_input_ends_the_run() =>
        Assert.Throws<InputException>(() => RunnerOf(Stubbed((_, _) => throw new InputException("no licence"))).Fixed(Ramp, 1));

    [Theory]
    [InlineData(1, 1, 1, 0, null)]
    [InlineData(2, 1, 1, 0, "1 component")]
    [InlineData(1, 2, 1, 0, "1 component")]
    [InlineData(1, 1, 2, 0, "1 component")]
    [InlineData(1, 1, 1, 1, "index 1")]
    [InlineData(1, 1, 1, -1, "index -1")]
    public void An_answer_of_the_wrong_shape_is_a_crash(int atEnd, int inOutput, int atEvent, int index, string? fault)
    {
        SolveOutcome answer = SolveOutcome.Done(5, new double[atEnd], [new double[inOutput]])
            .WithEvents([new(index, 2, new double[atEvent])]);
        Runner runner = RunnerOf(Subject.From(Stub with { Supports = Features.Events }, (_, _) => answer));

        SolveOutcome outcome = runner.Fixed(Ramp.WithEvents((Time - 2, new())), 1).Outcome;

        Assert.Equal(fault is null ? SolveStatus.Done : SolveStatus.Died, outcome.Status);
        outcome.Message.Mentions(fault ?? "");
    }

    [Fact]
    public void The_request_is_kept_as_it_was_asked_beside_the_copy_that_the_subject_changed()
    {
        Trial trial = RunnerOf(Stubbed((request, _) => SolveOutcome.Done(5, [((double[])request.Y0)[0] = 9]))).Fixed(Ramp, 1);

        Assert.Equal((1, 9), (trial.Request.Y0[0], trial.Handed!.Y0[0]));
    }

    [Fact]
    public void Runners_of_one_subject_share_their_count_of_evaluations_and_their_precision()
    {
        List<long> heard = [];
        Runner runner = RunnerOf(Stubbed((request, f) => AfterCalls(3, request, f)));
        Runner other = runner.With(runner.Posing with { ExplicitShare = 1 });
        (runner.Heartbeat, runner.Arithmetic) = (heard.Add, Arithmetic.Single);

        runner.Fixed(Ramp, 1);
        other.Fixed(Ramp, 1);

        Assert.Equal((6, 6, 1, true), (runner.Evaluations, heard[^1], other.Posing.ExplicitShare, other.Arithmetic.IsSingle));
    }

    [Fact]
    public void Progress_is_heard_during_a_long_solve()
    {
        using var heard = new ManualResetEventSlim();
        Runner runner = RunnerOf(Stubbed((request, f) =>
        {
            SolveOutcome outcome = AfterCalls(3, request, f);
            return request.Steps == 1 || heard.Wait(Patient.TimeBudget / 2) ? outcome : SolveOutcome.Failed("unheard");
        }));
        runner.Fixed(Ramp, 1);
        runner.Heartbeat = evaluations =>
        {
            if (evaluations == 6)
            {
                heard.Set();
            }
        };

        Assert.True(runner.Fixed(Ramp, 2).IsDone);
    }

    [Fact]
    public void A_silent_solve_is_a_mishap_and_only_several_end_the_requests()
    {
        Runner runner = RunnerOf(new SilentSubject(), Impatient);

        Trial first = runner.Fixed(Ramp, 1);

        Assert.Equal((true, false), (first.Hangs, runner.HasGivenUp));
        Assert.EndsWith("0.001 s", first.Outcome.Message, StringComparison.Ordinal);
        Assert.Same(first, Assert.Single(runner.TakeMishaps()));
        runner.Fixed(Ramp, 1);
        runner.Fixed(Ramp, 1);
        Assert.Equal(Hindrance.StoppedAnswering, ObstacleTo(() => runner.Fixed(Ramp, 1)).Kind);
    }

    [Fact]
    public void The_last_words_of_a_solve_that_is_stopped_are_kept() =>
        RunnerOf(new Complaining(), Impatient).Fixed(Ramp, 1).Outcome.Message.Mentions("0.001 s", "still compiling");

    [Fact]
    public void A_subject_that_cannot_be_stopped_is_not_entered_again()
    {
        var release = new TaskCompletionSource<SolveOutcome>();
        Runner runner = RunnerOf(Stubbed((_, _) => release.Task.Result), Impatient);

        Trial trial = runner.Fixed(Ramp, 1);
        release.SetResult(SolveOutcome.Failed("at last"));

        Assert.True(runner.HasGivenUp);
        Assert.EndsWith("0.001 s", trial.Outcome.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ProblemForm.FirstOrder, 0.5, true, false)]
    [InlineData(ProblemForm.Split, 0, true, false)]
    [InlineData(ProblemForm.Split, 1, true, false)]
    [InlineData(ProblemForm.Split, 0.5, false, true)]
    [InlineData(ProblemForm.SecondOrder, 1, false, false)]
    public void A_split_subject_shows_one_formula_only_where_one_part_has_all(ProblemForm form, double share, bool isOne, bool isTwo)
    {
        Runner runner = RunnerOf(Idle(Stub with { Form = form }));

        runner = runner.With(runner.Posing with { ExplicitShare = share });

        Assert.Equal((isOne, isTwo), (runner.ShowsOneFormula, runner.HasTwoParts));
    }

    [Fact]
    public void The_limits_of_a_runner_are_those_of_the_greeting()
    {
        Runner plain = RunnerOf(Idle(Stub));
        Runner limited = RunnerOf(Idle(Stub with { MaxDimension = 2, Precision = ArithmeticPrecision.Single, Supports = Features.Mesh }));

        Assert.Equal((int.MaxValue, false, false), (plain.MaxDimension, plain.Arithmetic.IsSingle, plain.Supports(Features.Mesh)));
        Assert.Equal((2, true, true), (limited.MaxDimension, limited.Arithmetic.IsSingle, limited.Supports(Features.Mesh)));
        Assert.Equal(Features.Stops, ObstacleTo(() => limited.Require(Features.Stops)).Missing);
    }

    [Fact]
    public void A_stand_in_runs_its_table_at_no_cost_to_the_subject()
    {
        Runner runner = RunnerOf(Idle(Stub));

        Assert.Equal((13, 0), (runner.StandIn(MethodFile.Parse("""{"A": [[]], "b": [1]}""")).Fixed(Ramp, 2).Y[0], runner.Evaluations));
    }

    [Fact]
    public void A_solve_that_does_not_hang_leaves_the_next_its_whole_budget()
    {
        const int Budget = 26_000;
        Runner runner = RunnerOf(
            Stubbed((request, f) => AfterCalls(request.Steps!.Value, request, f)), Patient with { EvaluationBudget = Budget });

        runner.Fixed(Ramp, 1);

        Assert.True(runner.Fixed(Ramp, Budget).IsDone);
    }

    private sealed class Complaining : ISubject
    {
        public SubjectInfo Info => Stub;

        public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
        {
            cancellationToken.WaitHandle.WaitOne(Patient.TimeBudget);
            return SolveOutcome.OverBudget("still compiling");
        }
    }
}
