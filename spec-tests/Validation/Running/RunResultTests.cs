using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What a run accepts, and what it adds up from its checks.</summary>
public class RunResultTests
{
    private static readonly SubjectInfo Scalar = new("scalar", Stepping.Fixed) { MaxDimension = 1 };
    private static readonly ISubject Euler = Zoo.Fixed(Table.Euler, 1) with { MaxDimension = 1 };

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-1, 1)]
    [InlineData(1, 0)]
    [InlineData(1, -1)]
    public void Both_budgets_must_be_positive(int evaluations, int seconds) =>
        AssertRefused(Scalar, new() { EvaluationBudget = evaluations, TimeBudget = TimeSpan.FromSeconds(seconds) });

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void A_subject_must_take_some_steps_and_some_components(int stepping, int maxDimension) =>
        AssertRefused(new("scalar", (Stepping)stepping) { MaxDimension = maxDimension }, new());

    [Theory]
    [InlineData(-1)]
    [InlineData(101)]
    public void An_absurd_order_is_refused_in_every_claim(int order)
    {
        Claims[] claims =
            [new() { Order = order }, new() { EmbeddedOrder = order }, new() { DenseOrder = order }, new() { WOrder = order }];

        Assert.All(claims, claim => AssertRefused(Scalar with { Claims = claim }, new()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void The_claims_of_the_options_replace_those_of_the_subject(int order) =>
        Assert.Equal(order, Conformance.Check(Euler, Patient with { Only = ["mesh"], Claims = new() { Order = order } }).Claims.Order);

    [Fact]
    public void A_claimed_method_must_be_in_the_catalogue() => AssertRefused(Scalar with { Claims = new() { Method = "none" } }, new());

    [Fact]
    public void An_unknown_check_is_named_beside_those_that_there_are()
    {
        AssertRefused(Scalar, new() { KnownFailures = ["oder"] }).Mentions("'oder'", "coefficients, order");
        Assert.Throws<InputException>(() => Euler.Check("mesh", "oder"));
    }

    [Fact]
    public void A_run_that_names_no_check_has_them_all()
    {
        ConformanceResult result = Subject.From(Scalar, (_, _) => SolveOutcome.Failed("no")).Check();

        Assert.Equal(Conformance.Checks.Select(check => check.Id), result.Checks.Select(check => check.Id));
        Assert.Equal("basic-solve", Assert.Single(result.Checks, check => check.Verdict != Verdict.Skip).Id);
    }

    [Fact]
    public void The_manual_has_a_row_for_each_check()
    {
        string manual = File.ReadAllText(Repository.PathTo("docs/checks.md"));

        Assert.All(Conformance.Checks, check => manual.Mentions($"\n| `{check.Id}` |"));
    }

    [Fact]
    public void Progress_tells_of_each_check_as_it_starts_and_of_the_work()
    {
        var progress = new Heard();

        ConformanceResult result = Conformance.Check(Euler, Patient with { Only = ["mesh", "one-step"], Progress = progress, Seed = 7 });

        Assert.Equal([new("mesh", 0, 2, 0), new("one-step", 1, 2, 0)], progress.Take(2));
        Assert.Equal((progress[^1].Evaluations, 7), (result.Evaluations, result.Seed));
        Assert.True(result.Evaluations > 0);
    }

    [Fact]
    public void A_check_that_does_not_apply_says_so_and_explains_the_unverified_claim()
    {
        ConformanceResult result = Euler.Claiming(new() { DenseOrder = 3 }).Check("dense-output");

        Assert.False(result.Checks[0].IsApplicable);
        result.Claim("denseOrder").Is(Verdict.Skip, "no error control");
    }

    [Fact]
    public void A_subject_that_solves_only_once_gets_no_further_checks()
    {
        int solves = 0;

        Euler.Refusing(_ => ++solves == 2).Only("one-step").Is(Verdict.Skip, "each time");
    }

    [Theory]
    [InlineData(true, "with fixed steps, ")]
    [InlineData(false, "with error control, ")]
    public void A_fault_is_placed_in_the_kind_of_stepping_that_has_it(bool isInFixedSteps, string start)
    {
        ISubject subject = Subject.From(
            Stub with { MaxDimension = 1 },
            (request, _) => SolveOutcome.Done(1, [request.Steps.HasValue == isInFixedSteps ? 5 : 0.37]));

        Assert.StartsWith(start, subject.Only("basic-solve").Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plain_skip_names_no_kind_of_stepping() =>
        Assert.StartsWith("it ", Stubbed((_, _) => SolveOutcome.Failed("no")).Only("nan").Detail, StringComparison.Ordinal);

    [Fact]
    public void A_refuted_claim_is_placed_in_its_kind_of_stepping_too()
    {
        ISubject subject = Euler.Claiming(new() { Method = "rk4" }).Beside(Stubbed((_, _) => SolveOutcome.Failed("no")));

        subject.Check("coefficients").Claim("method").Is(Verdict.Fail, "with fixed steps, ", "rk4");
    }

    [Fact]
    public void A_known_failure_keeps_its_evidence_and_a_pass_stays_one()
    {
        string[] ids = ["basic-solve", "one-step"];
        ISubject subject = Euler.Overruled(request => request.Steps == 1 ? SolveOutcome.Done(1, [77]) : null);

        ConformanceResult result = Conformance.Check(subject, Patient with { Only = ids, KnownFailures = ids });

        Assert.False(result.Checks[0].Is(Verdict.Pass).IsKnownFailure);
        Assert.NotNull(result.Checks[1].Is(Verdict.Warn, "known", "77").Reproduction);
    }

    [Fact]
    public void Failures_that_a_missed_end_accounts_for_point_to_it_and_others_do_not()
    {
        ISubject subject = Subject.From(Scalar, (request, _) => SolveOutcome.Done(request.T1, [77]));

        ConformanceResult result = subject.Check("basic-solve", "end-point", "one-step", "empty-interval");

        Assert.All(result.Checks, check => check.Is(Verdict.Fail));
        Assert.Equal(["end-point", null, "end-point", null], result.Checks.Select(check => check.SameCauseAs));
    }

    [Fact]
    public void Of_failures_of_one_kind_the_first_is_the_cause()
    {
        ConformanceResult result = Euler.Claiming(new() { AStable = true, LStable = true }).Check("a-stability", "l-stability");

        Assert.Equal([null, "a-stability"], result.Checks.Select(check => check.SameCauseAs));
    }

    [Fact]
    public void The_method_that_was_read_has_the_subjects_name_and_is_identified()
    {
        ConformanceResult result = Euler.Check("coefficients");

        Assert.Equal(("euler", "fixed", null), (result.Identified, result.Method?.Name, result.WhyUnread));
    }

    [Fact]
    public void What_no_check_measured_is_absent()
    {
        ConformanceResult result = Euler.Check("one-step");

        Assert.Equal((null, null, null, null), (result.Identified, result.Method, result.WhyUnread, result.Order));
        Assert.Empty(result.Convergence);
    }

    [Fact]
    public void The_order_is_the_lower_of_those_of_the_two_kinds_of_stepping() =>
        Assert.Equal(1, Zoo.Fixed(Table.Euler, 1).Beside(Zoo.Pair(Table.HeunEuler, 2, 1)).Check("order").Order);

    [Fact]
    public void A_second_order_subject_has_its_method_and_order_in_the_result()
    {
        ISubject subject = BuiltInSubjects.Get("verlet").Greeting(info => info with { Stepping = Stepping.Fixed });

        ConformanceResult result = subject.Check("coefficients", "order");

        Assert.Equal(("verlet", 2, null), (result.Identified, result.Order, result.WhyUnread));
        Assert.IsType<SplittingMethod>(result.Method);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_second_order_method_is_given_if_either_kind_of_stepping_shows_it_and_otherwise_the_reason(bool isAdaptiveToo)
    {
        ISubject reference = BuiltInSubjects.Get("dprkn-4");
        SubjectInfo info = reference.Info with { Stepping = isAdaptiveToo ? Stub.Stepping : Stepping.Fixed, Claims = Claims.None };
        ISubject hiddenInFixedSteps = Subject.From(info, (request, f) =>
        {
            if (request.Steps is not null)
            {
                f.Linearize(request.T0, new double[request.Y0.Count / 2]);
            }

            return reference.Solve(request, f);
        });

        ConformanceResult result = hiddenInFixedSteps.Check("coefficients");

        Assert.Equal((isAdaptiveToo, isAdaptiveToo), (result.Method is not null, result.WhyUnread is null));
    }

    private static string AssertRefused(SubjectInfo info, ConformanceOptions options) =>
        Assert.Throws<InputException>(() => Conformance.Check(Idle(info), options with { Only = ["mesh"] })).Message;

    private sealed class Heard : List<CheckProgress>, IProgress<CheckProgress>
    {
        public void Report(CheckProgress value) => Add(value);
    }
}
