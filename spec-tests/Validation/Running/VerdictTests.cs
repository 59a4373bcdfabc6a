using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How a run turns what a check finds, in each kind of stepping, into one verdict.</summary>
public class VerdictTests
{
    private static readonly SubjectInfo Plain = new("plain", Stepping.Fixed);

    [Fact]
    public void There_must_be_a_subject() => Assert.Throws<ArgumentNullException>(() => Conformance.Check(null!));

    [Theory]
    [InlineData(Stepping.Fixed, "dense-output", "it has no error control")]
    [InlineData(Stepping.Adaptive, "one-step", "it takes no fixed steps")]
    [InlineData(Stepping.Fixed, "one-step", "it does not solve y' = -y")]
    public void A_skip_says_what_the_subject_lacks(Stepping stepping, string id, string reason)
    {
        CheckResult result = Subject.From(Plain with { Stepping = stepping }, (_, _) => SolveOutcome.Failed("no")).Only(id);

        Assert.Equal(Verdict.Skip, result.Verdict);
        Assert.StartsWith(reason, result.Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Stepping.Fixed, 5, "on y' = -y it returns 5")]
    [InlineData(Stepping.Fixed | Stepping.Adaptive, 5, "with fixed steps, on y' = -y it returns 5")]
    [InlineData(Stepping.Fixed | Stepping.Adaptive, 0.37, "it solves y' = -y")]
    public void The_kind_of_stepping_is_named_only_for_a_fault_of_a_subject_with_both(Stepping stepping, double answer, string start) =>
        Assert.StartsWith(start, Subject.From(Plain with { Stepping = stepping, MaxDimension = 1 }, (_, _) => SolveOutcome.Done(1, [answer])).Only("basic-solve").Detail, StringComparison.Ordinal);

    [Fact]
    public void A_failure_that_is_known_is_marked_and_only_warns()
    {
        CheckResult result = Conformance.Check(Subject.From(Plain, (_, _) => SolveOutcome.Done(1, [5])), new() { Only = ["basic-solve"], KnownFailures = ["basic-solve"] }).Checks[0];

        Assert.Equal((Verdict.Warn, true), (result.Verdict, result.IsKnownFailure));
    }

    [Fact]
    public void A_crash_that_causes_a_skip_is_a_warning_with_its_problem()
    {
        CheckResult result = Subject.From(Plain, (_, _) => SolveOutcome.Died("lost")).Only("one-step");

        Assert.Equal((Verdict.Warn, "an answer", "no answer"), (result.Verdict, result.Reproduction!.Expected, result.Reproduction.Observed));
    }

    [Fact]
    public void A_check_that_fails_on_a_hang_keeps_its_own_evidence()
    {
        CheckResult result = Conformance.Check(new SilentSubject(), new() { Only = ["basic-solve"], TimeBudget = TimeSpan.FromMilliseconds(1) }).Checks[0];

        Assert.Equal((Verdict.Fail, Wording.Number(Math.Exp(-1))), (result.Verdict, result.Reproduction!.Expected));
    }

    // Stetter's predictor has the root -5.
    [Fact]
    public void A_formula_that_admits_to_diverging_is_judged_only_as_a_formula()
    {
        ConformanceResult result = BuiltInSubjects.Get("stetter-predictor").Check("coefficients", "one-step");

        Assert.Equal([Verdict.Pass, Verdict.Skip], result.Checks.Select(check => check.Verdict));
        Assert.Contains("not zero-stable", result.Checks[1].Detail, StringComparison.Ordinal);
    }
}
