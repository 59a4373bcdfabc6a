using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.NystromTableau;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The order of a second-order integrator, its clock and its digits.</summary>
public class SecondOrderOrderTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void An_order_is_confirmed_with_the_largest_miss_of_the_next(int? claim) => Order(Verlet.InFixedSteps(), claim)
        .Testifies(ClaimKeys.Order, Verdict.Pass, "order 2 in position and velocity", "b.(c) of order 3 is off by a relative 1$");

    [Fact]
    public void A_sound_method_of_a_lower_order_refutes_the_claim_and_casts_doubt_on_the_label()
    {
        Finding finding = Order(Verlet.InFixedSteps(), claim: 3);

        finding.Testifies(ClaimKeys.Order, Verdict.Fail, "order 3 is claimed, but it has 2: b.(c)", "; it is a sound method");
        Assert.Equal((Symptom.LowOrder, 1), (finding.Symptom, finding.Reproduction!.Request.Steps));

        // The coasting position s drives one with the velocity s^2, which ends at 1/3.
        finding.Reproduction.Expected.Tells("(1, 0.3333333333333333, 1, 1)");
    }

    [Fact]
    public void An_inconsistent_method_fails_without_a_claim()
    {
        Finding finding = Order(Nystrom4.Off("bp", 0.25).InFixedSteps(), claim: null);

        finding.Gives(Verdict.Fail, "not consistent: sum(bp) of order 1 is off by a relative 0.25");
        Assert.Equal(Symptom.Inconsistent, finding.Symptom);
    }

    [Theory]
    [InlineData(0.125, "a[2,1] is 1/4, and 1/8 would fit")]
    [InlineData(-0.25, "a[2,1] is -1/8, and 1/8 would fit: ")]
    public void A_wrong_entry_is_named(double error, string fact) =>
        Assert.Equal("a[2,1]", Order(Nystrom4.Off("a", error).InFixedSteps(), claim: 4).Gives(Verdict.Fail, fact).Suspects[0].Entry);

    [Fact]
    public void A_miss_whose_tree_does_not_fit_is_shown_on_the_oscillator() =>
        Order(Verlet.InFixedSteps().WithComponents(1), claim: 3).Gives(Verdict.Fail).Reproduction!.Equations.Tells("q'' = -q");

    [Fact]
    public void A_miss_under_error_control_is_shown_at_a_tolerance() =>
        Assert.True(Order(ControlledNystrom.Sound, claim: 5).Gives(Verdict.Fail, "it has 4").Reproduction!.Request.Rtol > 0);

    [Theory]
    [InlineData(0, 4, Verdict.Pass, Verdict.Pass, "no rounding")]
    [InlineData(1e-13, 4, Verdict.Pass, Verdict.Pass, "no rounding")]
    [InlineData(1e-10, 4, Verdict.Pass, Verdict.Warn, "order 1 hold only to a relative residual of 1e-10, as when")]
    [InlineData(3e-8, 4, Verdict.Fail, Verdict.Fail, "order 1 hold only to a relative residual of 3e-8")]
    [InlineData(3e-8, null, Verdict.Skip, Verdict.Warn, "3e-8")]
    public void Short_coefficients_warn_and_break_a_claim_if_they_are_too_short_for_it(
        double error, int? claim, Verdict order, Verdict precision, string fact)
    {
        Examination examination = Examine(Nystrom4.Off("bp", error).InFixedSteps(), claim);

        Finding[] findings = [SecondOrderChecks.Order(examination).Gives(order), SecondOrderChecks.Precision(examination)];

        findings[1].Gives(precision, fact);
        Assert.All(findings, finding => Assert.Equal(order == Verdict.Fail ? Symptom.ShortCoefficients : null, finding.Symptom));
    }

    [Theory]
    [InlineData(1e-7, 4, 4)]
    [InlineData(1e-3, 0, 0)]
    public void Single_precision_confirms_an_order_to_its_own_rounding(double error, int order, int confirmed)
    {
        Examination examination = Examine(Nystrom4.Off("bp", error).InFixedSteps().DeclaredSingle(), claim: 4);

        SecondOrderLimit limit = examination.SecondOrderOrder.Value.Overall;

        Assert.Equal((order, confirmed, 0), (limit.Order, limit.Confirmed, limit.Rounding.Count));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Single_precision_warns_and_is_told_how_to_declare_itself(bool isDeclared)
    {
        Examination examination = Examine(Verlet.InFixedSteps().DeclaredSingle(isDeclared), claim: null);
        examination.Runner.Arithmetic = Arithmetic.Single;

        string detail = SecondOrderChecks.Precision(examination).Gives(Verdict.Warn, "single precision").Detail;

        Assert.Equal(!isDeclared, detail.Contains("greeting", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0, 1, "order 4, but 1 when F depends on t: the time c[2] is 0 of the step, but the position has moved by 1/2")]
    [InlineData(0.25, 0, "the time c[2] is 1/4 of the step")]
    [InlineData(0, 0, "clock does not advance")]
    public void Wrong_times_cost_the_order_where_F_depends_on_t(double middle, double end, string fact)
    {
        Examination examination = Examine((Nystrom4 with { Times = [0, middle, end] }).InFixedSteps(), claim: 4);

        Finding times = SecondOrderChecks.StageTimes(examination).Gives(Verdict.Fail, fact);
        Finding order = SecondOrderChecks.Order(examination).Gives(Verdict.Fail, "it has 1", "when F depends on t$");

        Assert.Equal((Symptom.WrongStageTime, "c[2]", "c[2]"), (times.Symptom, times.Suspects[0].Entry, order.Suspects[0].Entry));
    }

    [Theory]
    [InlineData(null, Verdict.Warn)]
    [InlineData(1, Verdict.Pass)]
    [InlineData(2, Verdict.Fail)]
    public void A_loss_of_order_with_time_fails_only_below_the_claim(int? claim, Verdict verdict)
    {
        Finding finding = SecondOrderChecks.StageTimes(Examine((ImplicitMidpoint with { Times = [0] }).InFixedSteps(), claim));

        finding.Gives(verdict, verdict == Verdict.Pass ? "keeps its order" : "order 2, but 1 when F depends on t");
        Assert.Empty(finding.Suspects);
    }

    [Fact]
    public void A_wrong_time_that_no_condition_of_the_order_sees_costs_nothing()
    {
        // The weights are symmetric, so their sum with the times is still 1/2.
        Examination examination = Examine((Verlet with { Times = [0.25, 0.75] }).InFixedSteps(), claim: null);

        SecondOrderChecks.StageTimes(examination).Gives(Verdict.Pass);
        SecondOrderChecks.Order(examination).Gives(Verdict.Pass, "order 2 in position");
    }

    [Theory]
    [InlineData(null, null, Verdict.Pass, "order 2 in position and velocity; ")]
    [InlineData(null, 2, Verdict.Pass, "order 2 in position and velocity; ")]
    [InlineData(null, 3, Verdict.Fail, "it has 2")]
    [InlineData(1, 1, Verdict.Pass, "order 1 or more")]
    [InlineData(1, 2, Verdict.Skip, "through order 1; short steps")]
    public void An_implicit_method_has_its_order_from_the_trees_that_fit(int? components, int? claim, Verdict verdict, string fact)
    {
        Examination examination = Examine(ImplicitMidpoint.InFixedSteps().WithComponents(components), claim);

        SecondOrderChecks.Order(examination).Testifies(ClaimKeys.Order, verdict, fact);
        SecondOrderChecks.StageTimes(examination).Gives(components is null ? Verdict.Pass : Verdict.Skip);
        SecondOrderChecks.Precision(examination).Gives(Verdict.Skip, "cannot be told");
    }

    [Theory]
    [InlineData(0.2, 1, 1, true)]
    [InlineData(1, 1, 1, true)]
    [InlineData(1.5, 2, 1, true)]
    [InlineData(1.95, 2, 2, true)]
    [InlineData(3, 3, 2, true)]
    [InlineData(8, 2, 1, false)]
    public void A_miss_of_a_method_with_memory_is_weighed_by_how_fast_it_falls(double power, int order, int confirmed, bool isMissed)
    {
        SecondOrderLimit limit = Examine(Nystrom4.WithStartingError(power), claim: null).SecondOrderOrder.Value.Autonomous;

        Assert.Equal((order, confirmed, isMissed), (limit.Order, limit.Confirmed, limit.Miss is not null));
    }

    [Fact]
    public void A_method_with_memory_is_shown_in_enough_steps_to_get_past_its_start() =>
        Assert.InRange(Order(Nystrom4.WithStartingError(power: 1), claim: 2).Gives(Verdict.Fail).Reproduction!.Request.Steps!.Value, 4, 32);

    [Theory]
    [InlineData(null, Verdict.Skip, "through order 2; it misses the next in an easy run")]
    [InlineData(2, Verdict.Pass, "order 2 or more")]
    [InlineData(4, Verdict.Skip, "order varies")]
    public void A_miss_that_vanishes_where_the_controller_sees_it_refutes_nothing(int? claim, Verdict verdict, string fact)
    {
        Examination examination = Examine(ControlledNystrom.OfVaryingOrder, claim);

        SecondOrderChecks.Order(examination).Testifies(ClaimKeys.Order, verdict, fact);
        SecondOrderChecks.StageTimes(examination).Gives(Verdict.Skip, "varies");
        SecondOrderChecks.Precision(examination).Gives(Verdict.Skip);
    }

    [Theory]
    [InlineData(1e-4, true)]
    [InlineData(3e-3, false)]
    [InlineData(double.NaN, false)]
    public void One_formula_in_several_steps_leaves_a_share_of_its_miss(double left, bool varies)
    {
        // Verlet's method misses b.c by 1, so five steps leave at least 1/25 of that in three times the position.
        ISubject subject = ControlledNystrom.OfVaryingOrder.Foreseeing(posed => posed is { Probe.IsDisguised: true, Request.Atol: > 1e-12 }
            ? posed.After(5).Answer(1, (1 + left) / 3, 1, 1)
            : null);

        Assert.Equal(varies, Examine(subject, claim: null).SecondOrderOrder.Value.Overall.Varies);
    }

    [Fact]
    public void A_miss_stands_if_no_tolerance_is_known_at_which_to_try_it() => Order(
        ControlledNystrom.OfVaryingOrder.Foreseeing(posed => posed.IsOrdinary ? posed.GiveUp() : null), claim: 3).Gives(Verdict.Fail);

    [Fact]
    public void A_method_with_memory_need_not_take_one_step_and_its_start_is_not_blamed_on_time()
    {
        ISubject subject = Nystrom4.WithStartingError(power: 2).Refusing(request => request.Steps == 1);

        Examination examination = Examine(subject, claim: null);

        SecondOrderChecks.Order(examination).Gives(Verdict.Pass, "order 2");
        SecondOrderChecks.StageTimes(examination).Gives(Verdict.Pass);
    }

    [Fact]
    public void A_short_entry_that_only_a_higher_order_sees_is_told_from_a_wrong_one()
    {
        Finding finding = Order(Nystrom4.Off("a", 1e-8).InFixedSteps(), claim: 4).Gives(Verdict.Fail, "too few digits");

        Assert.Equal(Symptom.ShortCoefficients, finding.Symptom);
    }

    [Fact]
    public void A_wrong_entry_is_not_given_as_the_cause_of_what_a_wrong_time_does() =>
        Order((Nystrom4.Off("a", 0.125) with { Times = [0, 0, 0] }).InFixedSteps(), claim: 4).Gives(Verdict.Fail, "depends on t$");

    [Fact]
    public void A_diagnosis_adds_only_what_it_has_found()
    {
        Repair repair = new([new("b[1]", "1/5", "1/6")], Cause: "");

        Assert.Empty(SecondOrderWording.Cause(DiagnosisResult.Sound));
        Assert.EndsWith("would fit", SecondOrderWording.Cause(new([repair], LabelDoubt.None)), StringComparison.Ordinal);
    }

    private static Examination Examine(ISubject subject, int? claim) => subject.Claiming(new() { Order = claim }).UnderExamination();

    private static Finding Order(ISubject subject, int? claim) => SecondOrderChecks.Order(Examine(subject, claim));
}
