using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How far the generated checks search, and what they report of the gravest flaw.</summary>
public class GeneratedSearchTests
{
    [Fact]
    public void A_pass_counts_the_requests()
    {
        List<Foreseen> posed = [];

        Finding finding = GeneratedChecks.Intervals(Seer.Adaptive.Noting(posed).UnderExamination());

        finding.Gives(Verdict.Pass, $" {posed.Count(each => each is { IsOrdinary: true, Probe.IsUnusual: true })} generated requests");
    }

    [Fact]
    public void A_cap_on_the_steps_that_is_not_reported_shows_in_the_long_run() =>
        Intervals(drawn => drawn.Span > 1e4 ? drawn.After(1000, upTo: 0.25).Off(0) : null).Gives(Verdict.Fail, "stops calling f");

    [Fact]
    public void Output_times_need_dense_output_and_stiff_problems_in_fixed_steps_a_stiff_solver()
    {
        GeneratedChecks.OutputTimes(Seer.Adaptive.Greeting(info => info with { Dense = false }).UnderExamination())
            .Gives(Verdict.Skip, "dense output");
        GeneratedChecks.StiffProblems(Seer.Explicit.UnderExamination()).Gives(Verdict.Skip, "explicit");
        GeneratedChecks.StiffProblems(Seer.Implicit.UnderExamination()).Gives(Verdict.Pass, "3 generated");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_a_stiff_solver_is_given_very_stiff_problems(bool isStiffSolver)
    {
        ISubject subject = (isStiffSolver ? Seer.Adaptive.SolvingStiffProblems() : Seer.Adaptive)
            .OnDrawnRequests(drawn => drawn.F.Linearize(0, drawn.Exact).Jacobian[0][0] < -1000 ? drawn.GiveUp() : null);

        GeneratedChecks.StiffProblems(subject.UnderExamination()).Gives(isStiffSolver ? Verdict.Warn : Verdict.Pass);
    }

    [Fact]
    public void A_wrong_value_on_a_line_shrinks_to_the_plain_line()
    {
        Finding finding = Intervals(drawn => drawn.RelativelyOff(0.25)).Gives(Verdict.Fail, "y' = 1 from t = 0 ", "error of 0.25");

        Assert.Equal(Symptom.WrongOnDrawnLine, finding.Symptom);
        Assert.DoesNotContain("scaling", finding.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_end_is_told_with_the_time_reached() => Assert.Equal(
        Symptom.WrongOnDrawnLine, Intervals(drawn => drawn.DatedAt(2)).Gives(Verdict.Fail, " at t = ", "as a success").Symptom);

    [Fact]
    public void A_landing_after_a_rejection_that_stops_short_is_a_wrong_answer()
    {
        SolveOutcome? StopShort(Foreseen drawn) =>
            drawn.Probe.Equations.Contains("^59", StringComparison.Ordinal) ? drawn.Answer(drawn.At(0.9)) : null;

        Assert.Equal(Symptom.WrongAnswer, Intervals(StopShort).Gives(Verdict.Fail, "rejects the step to the end").Symptom);
    }

    [Fact]
    public void A_blind_estimate_is_shown_at_the_tighter_tolerance()
    {
        List<double> asked = [];
        SolveOutcome? Stall(Foreseen drawn)
        {
            asked.Add(drawn.Request.Rtol);
            return drawn.RelativelyOff(0.01);
        }

        Finding finding = GeneratedChecks.StiffProblems(Seer.Adaptive.OnDrawnRequests(Stall).UnderExamination());

        finding.Gives(Verdict.Fail, "error is 0.01", "estimate");
        Assert.Equal((Symptom.BlindEstimate, asked.Min()), (finding.Symptom, finding.Reproduction!.Request.Rtol));
    }

    [Theory]
    [InlineData(0.5, "is off by 0.5")]
    [InlineData(double.NaN, "not a number")]
    public void A_wrong_output_is_reproduced_at_its_time(double error, string fact)
    {
        Finding finding = OutputTimes(drawn => drawn.RelativelyOff(0, inOutputs: error)).Gives(Verdict.Fail, "with output at", fact);

        finding.Reproduction!.Expected.Tells($"y({Wording.Number(finding.Reproduction.Request.At.Single())})");
        Assert.Null(finding.Symptom);
    }

    [Fact]
    public void An_answer_that_only_output_spoils_is_a_fault_of_its_own() =>
        Assert.Null(OutputTimes(drawn => drawn.Request.At.Count > 0 ? drawn.Off(0.5) : null).Gives(Verdict.Fail).Symptom);

    [Fact]
    public void A_refusal_warns_of_the_first_request_but_hides_no_failure_on_a_later_one()
    {
        StepControl(drawn => drawn.GiveUp()).Gives(Verdict.Warn, "y' = 1 - y", "gives up");
        StepControl(drawn => drawn.Request.Y0.Count == 1 ? drawn.GiveUp() : Seer.Ending(SolveStatus.Died)).Gives(Verdict.Fail, "crashes");
    }

    [Theory]
    [InlineData(SolveStatus.Died)]
    [InlineData(SolveStatus.OverBudget)]
    public void A_crash_or_a_hang_ends_the_search_and_is_shrunk_only_a_little(SolveStatus status)
    {
        int solves = 0;

        OutputTimes(drawn => ++solves == 1 ? Seer.Ending(status) : null).Gives(Verdict.Fail);

        Assert.InRange(solves, 2, 4);
    }

    [Fact]
    public void Waste_ends_the_search_the_second_time_and_is_compared_with_the_reference()
    {
        int solves = 0;

        Finding finding = Intervals(drawn =>
        {
            solves++;
            return drawn.After(3000).Off(0);
        });

        finding.Gives(Verdict.Warn, "takes 3000 evaluations", "dormand-prince");
        Assert.Equal(("3000", true), (finding.Reproduction!.Observed, finding.Reproduction.Expected.Any(char.IsDigit)));
        Assert.InRange(solves, 3, 5);
    }

    [Fact]
    public void Waste_in_one_request_hides_no_failure_on_a_later_one()
    {
        int solves = 0;

        Intervals(drawn => ++solves switch { 1 => drawn.After(3000).Off(0), 2 => null, _ => drawn.Off(0.5) }).Gives(Verdict.Fail);
    }

    [Fact]
    public void Fixed_steps_that_crawl_have_no_reference_to_be_compared_with()
    {
        int solves = 0;
        ISubject subject = Seer.Explicit.OnDrawnRequests(drawn => ++solves == 1 ? drawn.Crawl() : null);

        Finding finding = GeneratedChecks.Scales(subject.UnderExamination()).Gives(Verdict.Warn, "still running");

        Assert.DoesNotContain(finding.Reproduction!.Expected, char.IsDigit);
    }

    [Theory]
    [InlineData(true, 0, "wrong sign")]
    [InlineData(true, 0.5, null)]
    [InlineData(false, 0, null)]
    public void A_misuse_of_the_Jacobian_is_named_if_its_opposite_mends_a_stiff_problem(bool isStiff, double errorIfMended, string? cause)
    {
        ISubject subject = Seer.Adaptive.Foreseeing(posed =>
        {
            bool isDrawn = posed.Probe is { IsUnusual: true, Solution: not null };
            bool isMended = isDrawn && posed.F.Linearize(0, posed.Exact).Jacobian[0][0] > 0;
            return isMended ? posed.Off(errorIfMended) : isDrawn ? posed.GiveUp() : null;
        });
        Examination examination = subject.UnderExamination();

        Finding finding = isStiff ? GeneratedChecks.StiffProblems(examination) : GeneratedChecks.StepControl(examination);

        finding.Gives(Verdict.Warn, cause ?? "gives up");
        Assert.Equal(cause is not null, finding.Detail.Contains("Jacobian", StringComparison.Ordinal));
    }

    [Fact]
    public void The_Jacobian_is_not_blamed_on_an_integrator_that_never_asks_for_it()
    {
        ISubject subject = Seer.Adaptive.OnDrawnRequests(drawn => drawn.GiveUp()).Foreseeing(posed =>
            posed.Probe.Tampering is null ? null : posed.Off(0));

        Assert.DoesNotContain("Jacobian", GeneratedChecks.StiffProblems(subject.UnderExamination()).Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ToleranceSupport.Both, true)]
    [InlineData(ToleranceSupport.Mixed, false)]
    public void The_solution_is_scaled_only_for_an_integrator_whose_tolerances_can_follow(ToleranceSupport tolerances, bool isScaled)
    {
        ISubject subject = Seer.Adaptive
            .OnDrawnRequests(drawn => drawn.Request.Y0[0] > 4 ? drawn.GiveUp() : null)
            .WithTolerances(tolerances);

        GeneratedChecks.Scales(subject.UnderExamination()).Gives(isScaled ? Verdict.Warn : Verdict.Pass);
    }

    [Theory]
    [InlineData(1e-4, 1, Verdict.Fail)]
    [InlineData(0.1, 1, Verdict.Pass)]
    [InlineData(0.1, 0, Verdict.Pass)]
    public void Needless_accuracy_in_a_squeezed_time_leads_to_a_long_stretched_run(double whenSqueezed, double otherwise, Verdict verdict)
    {
        SolveOutcome Answer(Foreseen drawn) => Math.Abs(drawn.Span) switch
        {
            > 1e7 => drawn.RelativelyOff(0.5),
            < 1e-5 => drawn.RelativelyOff(whenSqueezed * drawn.Request.Rtol),
            _ => drawn.RelativelyOff(otherwise * drawn.Request.Rtol),
        };

        Finding finding = GeneratedChecks.Scales(Seer.Adaptive.OnDrawnRequests(Answer).UnderExamination());

        finding.Gives(verdict, verdict == Verdict.Fail ? "lack the factor h" : "8 generated");
    }

    [Fact]
    public void Fixed_steps_are_tried_on_a_scaled_solution_and_never_with_a_tolerance()
    {
        List<SolveRequest> requests = [];

        GeneratedChecks.Scales(Seer.Explicit.Recording(requests).UnderExamination()).Gives(Verdict.Pass);

        Assert.Contains(requests, request => request.Y0[0] > 4);
        Assert.All(requests, request => Assert.NotNull(request.Steps));
    }

    [Fact]
    public void A_failure_at_one_scale_is_not_followed_by_a_stretched_run()
    {
        List<Foreseen> posed = [];
        ISubject subject = Seer.Adaptive.OnDrawnRequests(drawn => drawn.Request.Y0[0] > 4 ? Seer.Ending(SolveStatus.Died) : null);

        GeneratedChecks.Scales(subject.Noting(posed).UnderExamination()).Gives(Verdict.Fail, "crashes");

        Assert.DoesNotContain(posed, each => each.Span > 1e7);
    }

    [Theory]
    [InlineData("intervals")]
    [InlineData("scales")]
    [InlineData("output-times")]
    [InlineData("step-control")]
    [InlineData("stiff-problems")]
    [InlineData("nan")]
    [InlineData("repeatability")]
    public void The_requests_of_a_check_can_be_drawn_again_from_the_seed_and_its_id(string id)
    {
        List<Foreseen> posed = [];
        Examination again = Seer.Adaptive.UnderExamination();
        Draws draws = again.DrawsFor(id);
        var scenarios = new Scenarios(again, draws);
        IEnumerable<Probe> expected = id switch
        {
            "intervals" => scenarios.Intervals().Select(scenario => scenario.Probe),
            "scales" => scenarios.Scales(scalesY: true).Select(scenario => scenario.Probe),
            "output-times" => scenarios.Outputs().Select(scenario => scenario.Probe),
            "step-control" => scenarios.Nonstiff().Select(scenario => scenario.Probe),
            "stiff-problems" => scenarios.Stiff(isStiffSolver: false).Select(scenario => scenario.Probe),
            "nan" => Breakdown.All(again, draws).Select(breakdown => breakdown.Probe),
            _ => Reuse.AfterOtherSolves(again, draws).Select(reuse => reuse.Between.Probe),
        };

        CheckList.All.Single(check => check.Id == id).Run(Seer.Adaptive.Noting(posed).UnderExamination());

        static (string, double) Outline(Probe probe) => (probe.Equations, probe.T1);
        Assert.Empty(expected.Select(Outline).Except(posed.Select(each => Outline(each.Probe))));
    }

    private static Examination Answering(Func<Foreseen, SolveOutcome?> answer) => Seer.Adaptive.OnDrawnRequests(answer).UnderExamination();

    private static Finding Intervals(Func<Foreseen, SolveOutcome?> answer) => GeneratedChecks.Intervals(Answering(answer));

    private static Finding OutputTimes(Func<Foreseen, SolveOutcome?> answer) => GeneratedChecks.OutputTimes(Answering(answer));

    private static Finding StepControl(Func<Foreseen, SolveOutcome?> answer) => GeneratedChecks.StepControl(Answering(answer));
}
