using OdeConformance.Methods;
using OdeConformance.Problems;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Most subjects here return the known solution of y' = 3 with an error that the test chooses.</summary>
public class AccuracyJudgeTests
{
    private static readonly Problem Line = new(Probe.Of(3).System, end: 5, [1]) { Start = 1, Name = "ramp" };

    [Theory]
    [InlineData(4, 4, false)]
    [InlineData(4, 3.5, false)]
    [InlineData(4, 3, true)]
    [InlineData(2, 4, false)]
    [InlineData(null, 1, false)]
    [InlineData(null, 0, true)]
    public void The_error_must_fall_at_about_the_claimed_order(int? order, double rate, bool isFaulty) =>
        Assert.Equal(isFaulty, InSteps(order, steps => 100 * Math.Pow(steps, -rate)) is not null);

    [Fact]
    public void A_low_order_is_shown_on_the_finest_run_with_both_orders()
    {
        Reproduction fault = InSteps(4, steps => 1.0 / (steps * steps))!;

        Assert.Equal(("ramp", 1, 5, "13"), (fault.Equations, fault.Request.T0, fault.Request.T1, fault.Expected));
        Assert.Equal(128, fault.Request.Steps);
        fault.Observed.Mentions("13.00006103515625", "order 2 ", "4");
    }

    [Fact]
    public void A_rate_that_is_not_steady_proves_nothing() => Assert.Null(InSteps(4, steps => steps == 32 ? 1 : 1.0 / steps));

    [Fact]
    public void Errors_near_rounding_prove_nothing() => Assert.Null(InSteps(4, _ => 1e-9));

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    public void An_answer_that_is_not_finite_is_a_fault(double error, string observed) =>
        Assert.Equal(observed, InSteps(4, steps => steps == 64 ? error : 0)?.Observed);

    [Theory]
    [InlineData(Stepping.Fixed)]
    [InlineData(Stepping.Adaptive)]
    public void A_refusal_is_a_fault_with_its_message(Stepping stepping)
    {
        ISubject subject = Subject.From(new("stub", stepping), (_, _) => SolveOutcome.Failed("too stiff"));

        Assert.Equal("too stiff", new AccuracyJudge(subject, Patient).FindFault(Line)?.Observed);
    }

    // At a tolerance of 1e-6, control per step leaves a global error near 1e-3 at order 1 and near 1e-5 at order 5.
    [Theory]
    [InlineData(1, 1e-2, false)]
    [InlineData(1, 1, true)]
    [InlineData(5, 5e-4, false)]
    [InlineData(5, 1e-2, true)]
    public void The_relative_error_must_follow_the_tolerance_as_the_order_allows(int order, double error, bool isFaulty)
    {
        ISubject subject = Subject.FromAdaptive("stub", (_, _, _, _, _, _) => [13 * (1 + error)]);

        Reproduction? fault = new AccuracyJudge(subject, Patient with { Claims = new() { Order = order } }).FindFault(Line);

        Assert.Equal(isFaulty ? Wording.Number(13 * (1 + error)) : null, fault?.Observed);
    }

    [Theory]
    [InlineData(ArithmeticPrecision.Double, 1e-6)]
    [InlineData(ArithmeticPrecision.Single, 1e-5)]
    public void A_subject_that_is_right_in_fixed_steps_is_also_given_a_tolerance_that_it_can_meet(ArithmeticPrecision bits, double rtol)
    {
        ISubject subject = Subject.From(Stub with { Precision = bits }, (request, _) => SolveOutcome.Done(5, [request.Steps > 0 ? 13 : 0]));

        Assert.Equal(rtol, new AccuracyJudge(subject, Patient).FindFault(Line)?.Request.Rtol);
    }

    [Fact]
    public void A_subject_that_is_wrong_both_ways_is_shown_in_fixed_steps() =>
        Assert.NotNull(new AccuracyJudge(Stubbed((request, _) => Unmoved(request)), Patient).FindFault(Line)?.Request.Steps);

    [Theory]
    [InlineData(100, 1, false)]
    [InlineData(0, 1, true)]
    public void The_error_is_relative_to_the_largest_component(double other, double error, bool isFaulty)
    {
        ISubject subject = Subject.FromAdaptive("stub", (_, _, _, _, _, _) => [other, error]);

        Assert.Equal(isFaulty, new AccuracyJudge(subject, Patient).FindFault(new(Probe.Of(0, 0).System, 1, [other, 0])) is not null);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void Only_a_first_order_method_may_run_out_of_evaluations(int order, bool isFaulty)
    {
        ISubject subject = Subject.From(new("stub", Stepping.Adaptive), (request, f) => AfterCalls(9, request, f));

        var judge = new AccuracyJudge(subject, Patient with { Claims = new() { Order = order }, EvaluationBudget = 5 });

        Assert.Equal(isFaulty, judge.FindFault(Line) is not null);
    }

    [Fact]
    public void A_subject_that_has_stopped_answering_is_not_asked_again()
    {
        var judge = new AccuracyJudge(new SilentSubject(), new() { TimeBudget = TimeSpan.FromMilliseconds(1) });

        Assert.Equal([true, true, true, false], Enumerable.Range(0, 4).Select(_ => judge.FindFault(Line) is not null));
    }

    [Fact]
    public void A_subject_with_a_relative_tolerance_alone_is_judged_on_the_problem_that_it_was_given()
    {
        SubjectInfo info = new("stub", Stepping.Adaptive) { Tolerances = ToleranceSupport.Relative };
        Reproduction? Fault(double rise) =>
            new AccuracyJudge(Subject.From(info, (request, _) => SolveOutcome.Done(5, [request.Y0[0] + rise])), Patient)
                .FindFault(Line with { InitialState = [0] });

        Assert.Null(Fault(rise: 12));
        Reproduction fault = Fault(rise: 0)!;
        Assert.Equal(Wording.Number(fault.Request.Y0[0] + 12), fault.Expected);
    }

    [Theory]
    [InlineData(ProblemForm.SecondOrder, "q'' = ", "(25, 12)")]
    [InlineData(ProblemForm.Split, "explicit part", "13")]
    public void A_fault_shows_the_problem_in_the_subjects_form(ProblemForm form, string equations, string expected)
    {
        Reproduction fault = new AccuracyJudge(Subject.FromSystemStep("idle", form, (_, _, y, _) => y), Patient).FindFault(Line)!;

        fault.Equations.Mentions(equations);
        Assert.Equal((1, expected), (fault.Request.T0, fault.Expected));
    }

    [Fact]
    public void There_must_be_a_subject_and_a_problem()
    {
        Assert.Throws<ArgumentNullException>(() => new AccuracyJudge(null!));
        Assert.Throws<ArgumentNullException>(() => new AccuracyJudge(new SilentSubject()).FindFault(null!));
    }

    private static Reproduction? InSteps(int? order, Func<int, double> error) =>
        new AccuracyJudge(Subject.FromFixedSteps("stub", (_, _, _, _, steps) => [13 + error(steps)], new Claims { Order = order }), Patient)
            .FindFault(Line);
}
