using OdeConformance.Calibration;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Ordinary problems, and intervals that are unkind, empty, short or far out.</summary>
public class IntervalCheckTests
{
    [Theory]
    [InlineData(0.0625, Verdict.Pass, "y' = -y with an error of 0.0625, and other")]
    [InlineData(0.25, Verdict.Fail, "returns 0.617")]
    public void The_first_solve_has_to_be_roughly_right(double error, Verdict verdict, string fact)
    {
        Finding finding = IntervalChecks.BasicSolve(Fixed(posed => posed.Off(error))).Gives(verdict, fact);

        Assert.Equal(verdict == Verdict.Fail ? Symptom.WrongAnswer : null, finding.Symptom);
    }

    [Fact]
    public void A_second_order_integrator_solves_the_oscillator_first() =>
        IntervalChecks.BasicSolve(NystromTableau.Verlet.InFixedSteps().UnderExamination()).Gives(Verdict.Pass, "q'' = -q");

    [Theory]
    [InlineData(1, "on y' = -y it gives up")]
    [InlineData(2, "once, but asked again it gives up")]
    [InlineData(3, "from t = 1.25 to 2.75")]
    [InlineData(4, "y' = 1 from t = 0 to 2")]
    [InlineData(5, "y3' = ")]
    public void Each_ordinary_problem_has_to_be_answered(int refused, string fact)
    {
        int solves = 0;

        Finding finding = IntervalChecks.BasicSolve(Fixed(posed => ++solves == refused ? posed.GiveUp() : null));

        Assert.Null(finding.Gives(Verdict.Fail, fact).Symptom);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_ordinary_problem_has_more_components_than_the_integrator_takes(int components)
    {
        List<SolveRequest> requests = [];

        IntervalChecks.BasicSolve(Seer.Explicit.WithComponents(components).Recording(requests).UnderExamination()).Gives(Verdict.Pass);

        Assert.Equal(components, requests.Max(request => request.Y0.Count));
    }

    [Theory]
    [InlineData(true, 7e-7, Verdict.Pass)]
    [InlineData(true, 1e-5, Verdict.Fail)]
    [InlineData(false, 7e-6, Verdict.Pass)]
    [InlineData(false, 1e-4, Verdict.Fail)]
    public void The_value_at_the_end_of_a_line_is_right_to_the_coefficients_or_the_tolerance(bool isFixed, double error, Verdict verdict)
    {
        Func<Foreseen, SolveOutcome?> answer = posed => posed.IsOrdinary ? posed.RelativelyOff(error) : null;

        Finding finding = IntervalChecks.EndPoint(isFixed ? Fixed(answer) : Seer.Adaptive.Foreseeing(answer).UnderExamination());

        Assert.Equal(Symptom.MissedEnd, finding.Gives(verdict).Symptom);
    }

    [Theory]
    [InlineData(1 + 5e-11, Verdict.Pass)]
    [InlineData(1 + 1e-8, Verdict.Fail)]
    [InlineData(1 - 1e-8, Verdict.Fail)]
    public void The_time_reached_is_the_end(double reached, Verdict verdict) =>
        IntervalChecks.EndPoint(Fixed(posed => posed.DatedAt(reached))).Gives(verdict);

    [Fact]
    public void Summing_the_steps_takes_one_too_many() => IntervalChecks
        .EndPoint(Zoo.Fixed(Table.Euler, order: 1, Fault.SumsTheSteps).UnderExamination())
        .Gives(Verdict.Fail, "in 10 steps", "returns 2.1", "instead of 2 ");

    [Fact]
    public void An_end_is_tried_before_zero_and_after_many_steps()
    {
        IntervalChecks.EndPoint(Fixed(posed => posed.Request.T0 < 0 ? posed.Off(1) : null)).Gives(Verdict.Fail);
        IntervalChecks.EndPoint(Fixed(posed => posed.Request.Steps > 50 ? posed.Off(1) : null)).Gives(Verdict.Fail);
    }

    [Theory]
    [InlineData("bogacki-shampine", Verdict.Warn, "back with order 1, so its answer has order 2 although its steps have order 3")]
    [InlineData("heun", Verdict.Pass, "ends at the requested time")]
    public void Interpolating_back_to_the_end_on_a_line_may_not_cost_order(string method, Verdict verdict, string fact)
    {
        Design design = Built.Overstepping with { Interpolant = Interpolant.Hermite };
        ISubject subject = Built.From(Built.Named(method).WithEmbedded(1, [1]), design, defect: Defect.LinearInterpolant);

        IntervalChecks.EndPoint(subject.Greeting(info => info with { Dense = false }).UnderExamination()).Gives(verdict, fact);
    }

    [Theory]
    [InlineData(false, Verdict.Warn, "back with order 1", "steps have order 4")]
    [InlineData(true, Verdict.Pass)]
    public void A_run_of_few_steps_is_not_taken_for_one_step_with_its_interpolant(bool isCubic, Verdict verdict, params string[] facts)
    {
        ISubject subject = SampleSubjects.Overstepping(OneStepMethods.Explicit(Table.Rk4), isCubic);

        IntervalChecks.EndPoint(subject.UnderExamination()).Gives(verdict, facts);
    }

    [Theory]
    [InlineData(-1e-10, Verdict.Pass, "only inside")]
    [InlineData(1 + 1e-10, Verdict.Pass, "only inside")]
    [InlineData(-1, Verdict.Warn, "t = -0.7, outside [0, 0.7]")]
    [InlineData(2, Verdict.Warn, "t = 1.4, outside [0, 0.7]")]
    public void A_call_outside_the_interval_by_more_than_rounding_is_warned_of(double share, Verdict verdict, string fact) =>
        IntervalChecks.EvaluationRange(Fixed(posed => posed.CallingAt(0.5, share).Off(0))).Gives(verdict, fact);

    [Fact]
    public void A_probing_call_of_a_fixed_length_shows_on_a_short_interval()
    {
        Finding finding = IntervalChecks.EvaluationRange(Fixed(posed => posed.CallingAt(Math.ScaleB(1, -20) / posed.Span).Off(0)));

        Reproduction reproduction = finding.Gives(Verdict.Warn, "t = 9.54e-7").Reproduction!;
        reproduction.Expected.Tells("no call");
        reproduction.Observed.Tells("t = 9.536743");
    }

    [Theory]
    [InlineData(1, Verdict.Fail, "in 1 step ")]
    [InlineData(5, Verdict.Fail, "in 5 steps")]
    [InlineData(6, Verdict.Pass, "one to five")]
    public void Each_small_number_of_steps_is_tried(int wrongAt, Verdict verdict, string fact) =>
        IntervalChecks.OneStep(Fixed(posed => posed.Off(posed.Request.Steps == wrongAt ? 1 : 0))).Gives(verdict, fact);

    [Theory]
    [InlineData(SolveStatus.Failed, Verdict.Warn, "(refused)")]
    [InlineData(SolveStatus.Died, Verdict.Fail, "(segmentation fault)")]
    public void An_odd_request_may_be_refused_but_not_crash(SolveStatus status, Verdict verdict, string ending) =>
        Assert.Null(IntervalChecks.OneStep(Fixed(_ => Seer.Ending(status))).Gives(verdict, $"{ending}$").Symptom);

    [Theory]
    [InlineData(0, Verdict.Fail, "from t = 0 to 0")]
    [InlineData(1, Verdict.Fail, "from t = 1 to 1")]
    [InlineData(2, Verdict.Pass, "initial value")]
    public void An_empty_interval_changes_nothing_at_zero_or_elsewhere(double wrongAt, Verdict verdict, string fact) =>
        Assert.Null(IntervalChecks.Empty(Fixed(posed => posed.Off(posed.Request.T0 == wrongAt ? 1e-9 : 0))).Gives(verdict, fact).Symptom);

    [Theory]
    [InlineData(1e-20, Verdict.Pass, "1e-16")]
    [InlineData(1e-12, Verdict.Fail, "to 1e-16")]
    [InlineData(1e-6, Verdict.Fail, "to 1e-9")]
    public void Skipping_an_interval_below_a_threshold_fails(double threshold, Verdict verdict, string fact)
    {
        Finding finding = IntervalChecks.Short(Fixed(posed => posed.Span < threshold ? posed.Answer(posed.At(0)) : null));

        Assert.Equal(verdict == Verdict.Fail ? Symptom.WrongOnALine : null, finding.Gives(verdict, fact).Symptom);
    }

    [Theory]
    [InlineData(1, Verdict.Pass)]
    [InlineData(1.05, Verdict.Pass)]
    [InlineData(0, Verdict.Pass)]
    [InlineData(2, Verdict.Fail)]
    public void Missing_a_negligible_change_is_no_fault_unless_the_end_is_overshot(double reached, Verdict verdict) => IntervalChecks
        .Short(Fixed(posed => IsGentle(posed) ? SolveOutcome.Done(reached * posed.Span, [0]) : null))
        .Gives(verdict);

    [Fact]
    public void A_steep_slope_is_tried_only_after_a_wrong_answer_on_a_gentle_one()
    {
        IntervalChecks.Short(Fixed(posed => IsGentle(posed) ? null : posed.GiveUp())).Gives(Verdict.Pass);
        IntervalChecks.Short(Fixed(posed => IsGentle(posed) ? posed.GiveUp() : null)).Gives(Verdict.Warn);
        IntervalChecks.Short(Fixed(posed => IsGentle(posed) ? Seer.Ending(SolveStatus.Died) : null)).Gives(Verdict.Fail);
    }

    [Fact]
    public void A_second_order_integrator_crosses_a_short_interval_too() =>
        IntervalChecks.Short(NystromTableau.Verlet.InFixedSteps().UnderExamination()).Gives(Verdict.Pass);

    [Theory]
    [InlineData(false, 0.05, Verdict.Pass, "at t = 1700000000")]
    [InlineData(true, 0.05, Verdict.Pass, "at t = 3")]
    [InlineData(false, 0.5, Verdict.Fail, "to 1700000000.001")]
    public void A_far_interval_is_one_that_the_precision_barely_resolves(bool isSingle, double error, Verdict verdict, string fact) =>
        IntervalChecks.Far(Seer.Explicit.DeclaredSingle(isSingle).Foreseeing(posed => posed.Off(error)).UnderExamination())
            .Gives(verdict, fact);

    [Fact]
    public void Fixed_steps_are_not_searched_for_an_interpolant()
    {
        List<Foreseen> posed = [];

        IntervalChecks.EndPoint(Seer.Explicit.Noting(posed).UnderExamination()).Gives(Verdict.Pass);

        Assert.NotEmpty(posed);
        Assert.All(posed, each => Assert.NotNull(each.Request.Steps));
    }

    private static bool IsGentle(Foreseen posed) => posed.Request.Y0 is [0];

    private static Examination Fixed(Func<Foreseen, SolveOutcome?> answer) => Seer.Explicit.Foreseeing(answer).UnderExamination();
}
