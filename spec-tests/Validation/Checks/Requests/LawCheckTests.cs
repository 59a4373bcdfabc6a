using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Two forms of one problem have one answer, but for the errors that each may have.</summary>
public class LawCheckTests
{
    [Theory]
    [InlineData(0, 1e-7, Verdict.Pass, "changes by 1e-7")]
    [InlineData(0, 1e-5, Verdict.Fail, "where the plain form of the problem gives 0.136")]
    [InlineData(1e-3, -5e-4, Verdict.Pass, "changes by 0.0015")]
    [InlineData(1e-3, -2e-3, Verdict.Fail, "returns 0.134")]
    public void A_shift_of_time_may_change_the_answer_by_twice_its_error(double plain, double shifted, Verdict verdict, string fact) =>
        LawChecks.TimeShift(Fixed(posed => posed.Off(posed.Request.T0 > 0 ? shifted : plain))).Gives(verdict, "t shifted", fact);

    [Fact]
    public void A_backward_run_is_compared_with_its_mirror_image()
    {
        Finding Backward(Func<Foreseen, SolveOutcome> answer) =>
            LawChecks.BackwardTime(Fixed(posed => posed.Span < 0 ? answer(posed) : null));

        Backward(posed => posed.Off(0)).Gives(Verdict.Pass, "backward");
        Backward(posed => posed.GiveUp()).Gives(Verdict.Warn, "backward", "gives up");
        Backward(posed => posed.DatedAt(0)).Gives(Verdict.Fail, "at t = 1.5");
        Assert.Equal(Symptom.WrongBackward, Backward(posed => posed.Off(1)).Gives(Verdict.Fail).Symptom);
    }

    [Fact]
    public void A_law_that_the_integrator_cannot_be_asked_about_is_skipped()
    {
        Examination limited = Seer.Explicit.Greeting(info => info with { Backward = false, MaxDimension = 1 }).UnderExamination();

        LawChecks.BackwardTime(limited).Gives(Verdict.Skip, "forward only");
        LawChecks.Reordering(limited).Gives(Verdict.Skip, "single component");
        LawChecks.LinearInvariants(limited).Gives(Verdict.Skip, "single component");
    }

    [Fact]
    public void The_slack_is_some_tolerances_or_that_of_an_iteration_or_of_rounding()
    {
        Assert.InRange(LawChecks.Slack(Seer.Adaptive.UnderExamination()), 1e-5, 1e-3);
        Assert.InRange(LawChecks.Slack(Seer.Implicit.UnderExamination()), 1e-3, 1e-1);
        Assert.InRange(LawChecks.Slack(Seer.Explicit.UnderExamination()), 1e-7, 1e-5);
        Assert.InRange(LawChecks.Slack(Seer.Explicit.DeclaredSingle().UnderExamination()), 1e-4, 1e-3);
    }

    [Theory]
    [InlineData(true, 0, 1e-7, Verdict.Pass, "by 1e-7")]
    [InlineData(true, 1e-2, 0, Verdict.Fail, "by 0.01")]
    [InlineData(false, 1e-2, -5e-3, Verdict.Pass, "by 0.015")]
    [InlineData(false, 1e-2, -2e-2, Verdict.Fail, "by 0.03")]
    public void Reordering_may_change_the_answer_only_through_the_choice_of_steps(
        bool isFixed, double plain, double reversed, Verdict verdict, string fact)
    {
        ISubject subject = (isFixed ? Seer.Explicit : Seer.Adaptive).Foreseeing(posed =>
            posed is { IsOrdinary: true, Request.Y0: [var first, _, _] } ? posed.Off(first == 1 ? plain : reversed) : null);

        LawChecks.Reordering(subject.UnderExamination()).Gives(verdict, fact);
    }

    [Fact]
    public void A_wrong_answer_for_reversed_components_is_expected_to_be_the_first_one_reversed()
    {
        ISubject subject = Seer.Explicit.WithComponents(2).Foreseeing(posed => posed.IsOrdinary ? posed.Answer(5, 7) : null);

        Assert.Equal("(7, 5)", LawChecks.Reordering(subject.UnderExamination()).Gives(Verdict.Fail).Reproduction!.Expected);
    }

    [Fact]
    public void A_Runge_Kutta_method_keeps_a_linear_invariant_unless_it_updates_in_place()
    {
        LawChecks.LinearInvariants(Seer.Explicit.UnderExamination()).Gives(Verdict.Pass, "keeps y1 + 3 y2");

        Finding finding = LawChecks.LinearInvariants(new FixedSolver(OneStepMethods.EulerInPlace(), new()).UnderExamination());

        finding.Gives(Verdict.Fail, "y1 + 3 y2").Reproduction!.Expected.Tells("y1 + 3*y2 = 1.75");
    }

    [Theory]
    [InlineData(1e-8, Verdict.Pass, "within 1e-8")]
    [InlineData(1e-5, Verdict.Warn, "by 1e-5")]
    [InlineData(1e-2, Verdict.Fail, "by 0.01")]
    public void A_drift_within_the_tolerance_only_warns(double drift, Verdict verdict, string fact)
    {
        ISubject subject = Seer.Adaptive.Foreseeing(posed => posed.Request.Y0 is [var u, var v] ? posed.Answer(u + drift, v) : null);

        LawChecks.LinearInvariants(subject.UnderExamination()).Gives(verdict, fact);
    }

    [Theory]
    [InlineData("explicit", 0, 1e-15, Verdict.Pass)]
    [InlineData("explicit", 0, 1e-7, Verdict.Warn)]
    [InlineData("explicit", 0, 1e-5, Verdict.Fail)]
    [InlineData("explicit", 1e-3, -8e-4, Verdict.Fail)]
    [InlineData("explicit", 1e-3, 2.5e-3, Verdict.Warn)]
    [InlineData("explicit", 1e-3, 1e-2, Verdict.Fail)]
    [InlineData("implicit", 1e-6, 1e-4, Verdict.Warn)]
    [InlineData("implicit", 1e-9, 1e-4, Verdict.Fail)]
    [InlineData("adaptive", 0, 1e-4, Verdict.Warn)]
    [InlineData("adaptive", 0, 1e-2, Verdict.Fail)]
    public void A_second_answer_that_differs_is_wrong_only_beyond_what_a_remembered_step_or_guess_explains(
        string kind, double first, double later, Verdict verdict)
    {
        int repeats = 0;
        ISubject subject = kind switch { "explicit" => Seer.Explicit, "implicit" => Seer.Implicit, _ => Seer.Adaptive };
        subject = subject.Foreseeing(posed => posed.Request is { T0: -1.5, Y0: [1] } && posed.Exact[0] < 1
            ? posed.Off(repeats++ == 0 ? first : later)
            : null);

        LawChecks.Repeatability(subject.UnderExamination()).Gives(verdict, verdict == Verdict.Pass ? "same answer" : "after another solve");
    }

    [Theory]
    [InlineData(true, "differs by 0.5")]
    [InlineData(false, "gives up")]
    public void A_solve_that_fails_may_not_spoil_the_next(bool answers, string fact)
    {
        bool isSpoilt = false;
        Examination examination = Seer.Adaptive.Foreseeing(posed =>
        {
            isSpoilt |= !posed.IsOrdinary;
            return isSpoilt && posed.IsOrdinary ? answers ? posed.Off(0.5) : posed.GiveUp() : null;
        }).UnderExamination();

        Finding finding = LawChecks.Repeatability(examination).Gives(Verdict.Fail, "a solve that failed", fact);

        finding.Reproduction!.Expected.Mentions("0.3678", "NaN");
        Assert.False(LawChecks.Recovers(examination));
    }

    [Fact]
    public void The_flow_with_an_invariant_comes_to_rest_where_its_second_component_vanishes()
    {
        List<Foreseen> posed = [];

        LawChecks.LinearInvariants(Seer.Explicit.Noting(posed).UnderExamination());

        Assert.All(posed[0].Probe.F.Evaluate(0, [1, 0]), slope => Assert.Equal(0, slope, 1e-15));
    }

    private static Examination Fixed(Func<Foreseen, SolveOutcome?> answer) =>
        Seer.Explicit.Foreseeing(posed => posed.IsOrdinary ? answer(posed) : null).UnderExamination();
}
