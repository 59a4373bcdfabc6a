using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class BudgetTests
{
    private static readonly SubjectInfo Plain = new("plain", Stepping.Fixed);

    [Fact]
    public void A_solve_gets_just_its_budget_of_evaluations()
    {
        List<int> calls = [];

        CheckResult check = Conformance.Check(Endless(calls), new() { Only = ["basic-solve"], EvaluationBudget = 40 }).Checks[0];

        check.Is(Verdict.Fail, "hangs", "--max-evaluations");
        Assert.Equal(40, calls[0]);
    }

    [Fact]
    public void After_one_hang_the_next_costs_less()
    {
        List<int> calls = [];
        ISubject endless = Endless(calls), euler = Zoo.Fixed(Table.Euler, 1);
        ISubject subject = Subject.From(Plain, (request, f) => (request.T1 - request.T0 < 1e-2 ? endless : euler).Solve(request, f));

        var result = Conformance.Check(subject, new() { Only = ["empty-interval", "far-interval"], EvaluationBudget = 60_000 });

        Assert.All(result.Checks, check => check.Is(Verdict.Fail, "hangs"));
        Assert.True(calls[^1] < calls[0] / 2);
    }

    [Fact]
    public void A_silent_solve_hangs() => Conformance
        .Check(new SilentSubject(), new() { Only = ["basic-solve"], TimeBudget = TimeSpan.FromMilliseconds(1) })
        .Checks[0].Is(Verdict.Fail, "hangs", "0.001 s");

    [Fact]
    public void An_answer_of_the_wrong_dimension_is_a_crash() => Subject
        .From(Plain, (request, _) => SolveOutcome.Done(request.T1, [.. request.Y0, 0]))
        .Only("basic-solve").Is(Verdict.Fail, "crashes");

    [Fact]
    public void A_cancelled_run_starts_no_solve()
    {
        List<SolveRequest> requests = [];
        ISubject subject = Zoo.Fixed(Table.Euler, 1).Recording(requests);

        Assert.Throws<OperationCanceledException>(() => Conformance.Check(subject, null, new CancellationToken(canceled: true)));
        Assert.Empty(requests);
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

        Assert.Throws<OperationCanceledException>(() => Conformance.Check(subject, null, source.Token));
    }

    /// <summary>Calls f for as long as it may, and notes how often that was in each solve.</summary>
    private static ISubject Endless(List<int> calls) => Subject.From(Plain, (request, f) =>
    {
        calls.Add(0);
        while (true)
        {
            f.Evaluate(request.T0, [.. request.Y0]);
            calls[^1]++;
        }
    });
}
