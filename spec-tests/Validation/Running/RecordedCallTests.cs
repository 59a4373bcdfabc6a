using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What is kept of a subject's calls, and where they end its solve.</summary>
public class RecordedCallTests
{
    [Fact]
    public void Calls_of_each_kind_are_kept_apart_and_all_count_as_evaluations()
    {
        ISubject subject = Subject.From(Stub with { Supports = Features.Events }, (request, f) =>
        {
            f.Evaluate(1, [2]);
            f.Linearize(3, [4]);
            f.EvaluateEvents(5, [6]);
            return AfterCalls(1, request, f);
        });

        Trial trial = RunnerOf(subject).Fixed(Ramp.WithEvents((Time + State(0), new())), 1);

        Assert.Equal((4, 2, 1), (trial.Evaluations, trial.Calls.Count, trial.Jacobians));
        Assert.Equal((1, 2, 3, null), (trial.Calls[0].T, trial.Calls[0].Y[0], trial.Calls[0].Slope[0], trial.Calls[0].Part));
        Assert.Equal((3, 4, 1), trial.JacobianCalls.Select(call => (call.T, call.Y[0], call.CallsBefore)).Single());
        Assert.Equal((5, 6, 11), trial.EventCalls.Select(call => (call.T, call.Y[0], call.Slope[0])).Single());
    }

    [Fact]
    public void The_calls_of_a_part_that_was_given_nothing_are_no_work()
    {
        ISubject subject = Subject.From(Stub with { Form = ProblemForm.Split }, (request, f) =>
        {
            f.EvaluatePart(SplitPart.Explicit, 1, [1]);
            f.EvaluatePart(SplitPart.Implicit, 1, [1]);
            return AfterCalls(1, request, f);
        });

        Trial trial = RunnerOf(subject).Fixed(Ramp.SharedOut(1), 1);

        Assert.Equal([SplitPart.Explicit, null], trial.Calls.Select(call => call.Part));
        Assert.Equal((2, SplitPart.Implicit), (trial.Evaluations, Assert.Single(trial.IdleCalls).Part));
    }

    [Fact]
    public void A_second_order_subject_calls_f_with_the_positions()
    {
        ISubject subject = Subject.FromSystemStep("kick", ProblemForm.SecondOrder, (f, t, y, _) => [y[0], f.Evaluate(t, [y[0]])[0]]);

        Assert.Equal([1, -1], RunnerOf(subject).Fixed(Probes.Oscillator, 1).Y);
    }

    [Theory]
    [InlineData("f", "f was")]
    [InlineData("jacobian", "f was")]
    [InlineData("g", "g was")]
    public void A_call_of_the_wrong_dimension_is_refused_with_both_sizes(string function, string name)
    {
        Runner runner = RunnerOf(Stubbed((request, f) =>
        {
            double[] y = [1, 2, 3];
            _ = function switch { "f" => f.Evaluate(0, y), "g" => f.EvaluateEvents(0, y), _ => f.Linearize(0, y).TimeDerivative };
            return Unmoved(request);
        }));

        runner.Fixed(Ramp, 1).Outcome.Message.Mentions(name, "3 components", "1");
    }

    [Theory]
    [InlineData(5, 9, 5, false, false)]
    [InlineData(6, 9, 5, true, false)]
    [InlineData(6, 5, 5, true, false)]
    [InlineData(6, 3, 3, false, true)]
    [InlineData(3, 3, 3, false, false)]
    public void Passing_the_budget_is_a_hang_and_passing_a_smaller_allowance_is_not(
        int calls, int allowance, int evaluations, bool hangs, bool isOverAllowance)
    {
        Runner runner = RunnerOf(Stubbed((request, f) => AfterCalls(calls, request, f)), Patient with { EvaluationBudget = 5 });

        Trial trial = runner.Solve(Ramp, Resolution.InSteps(1), allowance);

        Assert.Equal((evaluations, hangs, isOverAllowance), (trial.Evaluations, trial.Hangs, trial.IsOverAllowance));
        Assert.Empty(runner.TakeMishaps());
    }

    [Theory]
    [InlineData(100, 0, false, false)]
    [InlineData(3000, 0, false, true)]
    [InlineData(3000, 0, true, false)]
    [InlineData(3000, 50, false, false)]
    public void Calls_at_a_time_that_stays_NaN_are_a_hang_unless_the_search_is_deep(int calls, int realEvery, bool isDeep, bool hangs)
    {
        SolveOutcome Solve(SolveRequest request, IRightHandSide f)
        {
            f.Evaluate(1, [1]);
            for (int call = 1; call <= calls; call++)
            {
                f.Evaluate(realEvery > 0 && call % realEvery == 0 ? 1 : double.NaN, [1]);
            }

            return Unmoved(request);
        }

        Trial trial = RunnerOf(Stubbed(Solve), Patient with { Deep = isDeep }).Fixed(Ramp, 1);

        Assert.Equal((hangs, hangs), (trial.Hangs, trial.Outcome.Message.Contains("t = NaN", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_cancelled_run_ends_the_solve_at_its_next_call()
    {
        using var source = new CancellationTokenSource();
        int evaluations = 0;
        ISubject subject = Stubbed((request, f) =>
        {
            source.Cancel();
            return AfterCalls(1, request, f);
        });
        Probe counting = Probe.Scripted(1, (_, _) => [evaluations++]);

        Assert.Throws<OperationCanceledException>(() => new Runner(subject, Patient, source.Token).Fixed(counting, 1));
        Assert.Equal(0, evaluations);
    }
}
