using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What an integrator may do where f stops being a number, or the solution blows up.</summary>
public class BreakdownCheckTests
{
    [Fact]
    public void A_reported_failure_passes()
    {
        NotANumber(_ => null).Gives(Verdict.Pass, "when f is NaN past t = 0.5 ", "reports a failure");
        BlowUp(_ => null).Gives(Verdict.Pass, "y' = y^3", "t = 0.5", "reports a failure");
    }

    [Fact]
    public void Fixed_steps_may_let_a_NaN_through_and_pass_a_singularity()
    {
        BreakdownChecks.NotANumber(Seer.Explicit.UnderExamination()).Gives(Verdict.Pass, "NaN shows");
        BreakdownChecks.BlowUp(Seer.Explicit.UnderExamination()).Gives(Verdict.Pass, "y' = y^3", "fixed steps");
    }

    [Fact]
    public void Fixed_steps_may_neither_hide_a_NaN_nor_crash_at_a_singularity()
    {
        BreakdownChecks.NotANumber(Unsolvable(Seer.Explicit, posed => posed.Answer(posed.Request.Y0))).Gives(Verdict.Fail, "a success");
        BreakdownChecks.BlowUp(Unsolvable(Seer.Explicit, _ => Seer.Ending(SolveStatus.Died))).Gives(Verdict.Warn, "crashes");
    }

    [Theory]
    [InlineData(7, "returns 7")]
    [InlineData(double.NaN, "returns NaN")]
    public void Success_under_error_control_fails(double value, string fact)
    {
        Finding finding = BlowUp(posed => posed.Answer(value)).Gives(Verdict.Fail, fact, "as a success");

        Assert.Equal((Symptom.SuccessAtBreakdown, true), (finding.Symptom, finding.Reproduction!.Request.Rtol >= 1e-4));
    }

    [Fact]
    public void Stopping_early_without_a_word_warns() =>
        BlowUp(_ => SolveOutcome.Done(0.5, [1e8])).Gives(Verdict.Warn, "stops early");

    [Theory]
    [InlineData(SolveStatus.OverBudget, Verdict.Fail, "hangs")]
    [InlineData(SolveStatus.Died, Verdict.Warn, "crashes")]
    public void A_hang_fails_and_a_crash_warns(SolveStatus status, Verdict verdict, string fact) =>
        Assert.Equal(Symptom.HangAtBreakdown, BlowUp(_ => Seer.Ending(status)).Gives(verdict, "y^3", fact).Symptom);

    [Fact]
    public void Creeping_towards_a_singularity_only_warns() => BreakdownChecks
        .BlowUp(Seer.Adaptive.Foreseeing(posed => IsBlowUp(posed) ? posed.Crawl() : null)
            .UnderExamination(options: Patient with { EvaluationBudget = 1500 }))
        .Gives(Verdict.Warn, "creeping", "1500 evaluations");

    [Fact]
    public void Giving_up_only_at_a_step_limit_warns() =>
        BlowUp(posed => IsBlowUp(posed) ? posed.After(55_000, upTo: 0).GiveUp() : null).Gives(Verdict.Warn, "after 55000 evaluations");

    [Fact]
    public void The_blow_up_of_a_second_order_integrator_has_the_same_solution()
    {
        List<Foreseen> posed = [];
        ISubject subject = NystromTableau.Verlet.InFixedSteps().Noting(posed);

        BreakdownChecks.BlowUp(subject.UnderExamination()).Gives(Verdict.Pass, "q'' = 3 q^5");

        // y' = y^3 gives y'(0) = 1 and y'' = 3 y^5.
        Assert.Equal([1, 1], posed[^1].Probe.Y0);
        Assert.Equal([96], posed[^1].Probe.In(ProblemForm.SecondOrder).Evaluate(0, [2]));
    }

    [Fact]
    public void The_first_order_blow_up_is_the_one_that_is_named() => Assert.Equal(
        [8], BlowUp(posed => posed.Answer(7)).Reproduction!.Origin!.Value.Probe.F.Evaluate(0, [2]));

    [Theory]
    [InlineData(1, Verdict.Pass)]
    [InlineData(double.NaN, Verdict.Fail)]
    public void A_breakdown_near_the_end_may_be_stepped_over_but_not_returned(double value, Verdict verdict) =>
        NotANumber(posed => IsSoundAt(posed, 0.8) ? posed.Answer(posed.Request.Y0.Select(_ => value)) : null).Gives(verdict);

    [Fact]
    public void A_breakdown_in_the_first_call_is_tried() =>
        NotANumber(posed => IsSoundAt(posed, 0) ? null : posed.Answer(1)).Gives(Verdict.Fail, "NaN from the start");

    [Fact]
    public void A_failure_shrinks_to_the_simplest_request_with_the_same_symptom()
    {
        SolveOutcome? Answer(Foreseen posed) => posed.Request switch
        {
            { T0: <= 1 } => null,
            { Y0.Count: 1 } => Seer.Ending(SolveStatus.OverBudget),
            _ => posed.Answer(posed.Request.Y0),
        };

        Finding finding = NotANumber(Answer).Gives(Verdict.Fail, "component 2 of f is NaN", "as a success");

        SolveRequest request = finding.Reproduction!.Request;
        finding.Detail.Tells($"past t = {Wording.Number(request.T0 + 0.5)} ");
    }

    [Fact]
    public void A_warning_is_not_shrunk_into_a_failure() => NotANumber(posed => posed.Request switch
    {
        { T0: <= 1 } or { Rtol: < 1e-3 } => null,
        { Y0.Count: 3 } => Seer.Ending(SolveStatus.Died),
        _ => Seer.Ending(SolveStatus.OverBudget),
    }).Gives(Verdict.Warn, "crashes");

    [Theory]
    [InlineData(true, Verdict.Fail)]
    [InlineData(false, Verdict.Warn)]
    public void A_costly_run_is_the_last(bool isSuccess, Verdict verdict)
    {
        int costly = 0;
        SolveOutcome Slowly(Foreseen posed)
        {
            costly++;
            posed.After(51_000, upTo: 0);
            return isSuccess ? posed.Answer(posed.Request.Y0) : posed.GiveUp();
        }

        NotANumber(posed => posed.Request.T0 > 1 ? Slowly(posed) : null).Gives(verdict);

        Assert.Equal(1, costly);
    }

    [Fact]
    public void Nothing_is_judged_of_an_integrator_that_a_failure_spoils() => Assert.All(
        new Func<Examination, Finding>[] { BreakdownChecks.NotANumber, BreakdownChecks.BlowUp },
        check =>
        {
            bool isSpoilt = false;
            ISubject subject = Seer.Adaptive.Foreseeing(posed => (isSpoilt |= !posed.IsOrdinary) && posed.IsOrdinary ? posed.Off(1) : null);
            check(subject.UnderExamination()).Gives(Verdict.Skip, "repeatability");
        });

    [Fact]
    public void A_blow_up_that_is_reported_in_time_is_posed_once()
    {
        List<Foreseen> posed = [];

        BreakdownChecks.BlowUp(Seer.Adaptive.Noting(posed).UnderExamination()).Gives(Verdict.Pass);

        Assert.Single(posed, IsBlowUp);
    }

    [Fact]
    public void Stepping_over_a_breakdown_is_not_worded_as_reporting_it()
    {
        string task = RequestWording.At(new(0.95, Resolution.InSteps(8)));

        RequestWording.StepsOver(task).Tells("past t = 0.95", "last step");
    }

    private static bool IsBlowUp(Foreseen posed) =>
        !posed.IsOrdinary && !posed.Probe.Equations.Contains("NaN", StringComparison.Ordinal);

    private static bool IsSoundAt(Foreseen posed, double share) =>
        posed.F.Evaluate(posed.Request.T0 + (share * posed.Span), [.. posed.Request.Y0]).All(double.IsFinite);

    private static Examination Unsolvable(ISubject subject, Func<Foreseen, SolveOutcome?> answer) => subject
        .Foreseeing(posed => posed.Probe is { Solution: null, Accelerations: not null } ? answer(posed) : null)
        .UnderExamination(options: Patient with { EvaluationBudget = 60_000 });

    private static Finding NotANumber(Func<Foreseen, SolveOutcome?> answer) =>
        BreakdownChecks.NotANumber(Unsolvable(Seer.Adaptive, answer));

    private static Finding BlowUp(Func<Foreseen, SolveOutcome?> answer) => BreakdownChecks.BlowUp(Unsolvable(Seer.Adaptive, answer));
}
