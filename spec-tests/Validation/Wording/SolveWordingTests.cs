using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts that a reader is told of a solve, or of why there was none. The solves are of y' = 3 from t = 1 to 5.</summary>
public class SolveWordingTests
{
    [Fact]
    public void Each_obstacle_has_a_well_formed_reason_of_its_own()
    {
        Trial refused = Ended(SolveOutcome.Failed("no"));

        string[] reasons =
            [.. Enum.GetValues<Hindrance>().Select(kind => new Obstacle(kind, refused) { Missing = Features.Mesh }.Describe())];

        Assert.Distinct(reasons);
        Assert.NotEmpty(reasons);
        Assert.All(reasons, reason => Assert.Matches(@"\A(?!as )[a-z]+( \S+)+(?<![,;:])\z", reason));
    }

    [Fact]
    public void A_missing_feature_is_named_as_in_a_greeting() =>
        new Obstacle(Hindrance.NotSupported) { Missing = Features.MaxStep | Features.Mesh }.Describe().Mentions("\"maxStep\" and \"mesh\"");

    [Fact]
    public void Hidden_stability_advises_fixed_steps_and_only_the_options_that_are_missing()
    {
        var hidden = new Obstacle(Hindrance.StabilityHidden);

        (hidden with { Missing = Features.FirstStep }).Describe().Mentions("fixed-step", "support \"firstStep\"");
        hidden.Describe().Mentions("fixed-step");
        Assert.DoesNotContain("support", hidden.Describe(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_check_does_not_apply_where_the_subject_lacks_its_topic_but_does_where_that_stays_hidden()
    {
        Hindrance[] lacking =
        [
            Hindrance.NoFixedSteps, Hindrance.NoErrorControl, Hindrance.NoDenseOutput, Hindrance.SingleComponent, Hindrance.ForwardOnly,
            Hindrance.SingleTolerance, Hindrance.NotClaimed, Hindrance.OneStepMethod, Hindrance.NotSupported, Hindrance.OtherProcess,
        ];
        Hindrance[] hidden = [Hindrance.StoppedAnswering, Hindrance.CoefficientsHidden, Hindrance.StabilityHidden, Hindrance.FaultyMesh];

        Assert.All(lacking, kind => Assert.False(Finding.Unmeasured(kind).IsApplicable));
        Assert.All(hidden, kind => Assert.True(Finding.Unmeasured(kind).IsApplicable));
    }

    [Fact]
    public void A_budget_that_was_passed_is_given_with_the_flag_that_raises_it()
    {
        TrialWording.Exhausted(40).Mentions("40 evaluations", "--max-evaluations");
        TrialWording.Lost(40).Mentions("NaN", "40 evaluations", "--deep");
    }

    [Theory]
    [InlineData("", " 2.5 s")]
    [InlineData("It was stopped.", " 2.5 s. It was stopped")]
    public void Lateness_gives_the_budget_and_any_last_words(string lastWords, string end) =>
        Assert.EndsWith(end, TrialWording.Late(TimeSpan.FromSeconds(2.5), lastWords), StringComparison.Ordinal);

    [Fact]
    public void Each_ending_has_its_own_verb_and_the_subjects_message()
    {
        Ended(SolveOutcome.Done(5, [12])).Account().Mentions("y' = 3", "returns 12");
        Ended(SolveOutcome.Failed("too stiff")).Ending().Mentions("gives up", "(too stiff)");
        Ended(SolveOutcome.OverBudget("late")).Ending().Mentions("hangs", "(late)");
        Ended(SolveOutcome.Died("lost")).Ending().Mentions("crashes", "(lost)");
        Trial stopped = Ended(SolveOutcome.OverBudget("")) with { IsOverAllowance = true, Evaluations = 9 };
        stopped.Ending().Mentions("running", "9 evaluations");
    }

    [Fact]
    public void An_adapters_log_follows_the_bracket() =>
        Ended(SolveOutcome.Died("exit 9\nlog:\n  abort")).Ending().Mentions("(exit 9)\nlog:\n  abort");

    [Fact]
    public void A_task_gives_the_problem_the_interval_and_the_steps_or_the_tolerance()
    {
        Trial trial = Ended(SolveOutcome.Failed(""));

        trial.Task().Mentions("y' = 3", "t = 1", "5", "7 steps");
        (trial with { Request = Resolution.Within(0.25).Request(Ramp) }).Task().Mentions("tolerance 0.25");
    }

    [Theory]
    [InlineData(5, "12")]
    [InlineData(4.5, "12 at t = 4.5")]
    public void The_time_of_an_answer_is_given_only_if_it_is_not_the_end(double t, string observed)
    {
        Reproduction reproduction = Ended(SolveOutcome.Done(t, [12])).Reproduce();

        Assert.Equal(("13", observed), (reproduction.Expected, reproduction.Observed));
        Assert.Equal(["3"], reproduction.Formulas(ProblemForm.FirstOrder)!.F);
    }

    [Fact]
    public void No_answer_is_set_against_an_answer()
    {
        Reproduction reproduction = Ended(SolveOutcome.Failed("no")).ReproduceNoAnswer();

        Assert.Equal(("an answer", "no answer"), (reproduction.Expected, reproduction.Observed));
    }

    [Fact]
    public void The_work_of_an_unfinished_solve_is_a_lower_bound()
    {
        Reproduction done = (Ended(SolveOutcome.Done(5, [13])) with { Evaluations = 900 }).ReproduceWork(30);
        Reproduction stopped = (Ended(SolveOutcome.OverBudget("")) with { Evaluations = 900 }).ReproduceWork();

        done.Expected.Mentions("30 evaluations");
        stopped.Expected.Mentions("fewer");
        Assert.Equal(("900", "over 900"), (done.Observed, stopped.Observed));
    }

    [Theory]
    [InlineData(new[] { 4, 7.5 }, "7.5")]
    [InlineData(new[] { 4.0 }, "no output")]
    public void The_worst_output_is_set_against_the_solution_at_its_time(double[] outputs, string observed)
    {
        Trial trial = Ended(SolveOutcome.Done(5, [13], outputs.Select(y => new[] { y })));

        Reproduction reproduction = (trial with { Request = trial.Request with { At = [2, 3] } }).ReproduceOutput();

        Assert.Equal(("y(3) = 7", observed), (reproduction.Expected, reproduction.Observed));
    }

    [Fact]
    public void Ordinals_are_words_up_to_nine() => Assert.Equal(
        "first second third fourth fifth sixth seventh eighth ninth 10th",
        string.Join(' ', Enumerable.Range(1, 10).Select(Wording.Ordinal)));

    [Theory]
    [InlineData(11, "11th")]
    [InlineData(12, "12th")]
    [InlineData(13, "13th")]
    [InlineData(21, "21st")]
    [InlineData(22, "22nd")]
    [InlineData(23, "23rd")]
    [InlineData(111, "111th")]
    public void Larger_ordinals_have_their_English_suffix(int number, string ordinal) => Assert.Equal(ordinal, Wording.Ordinal(number));
}
