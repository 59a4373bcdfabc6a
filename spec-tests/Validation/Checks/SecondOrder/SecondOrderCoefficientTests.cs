using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.NystromTableau;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Which method a second-order integrator is said to be, and why none is named.</summary>
public class SecondOrderCoefficientTests
{
    private static readonly NystromTableau Heun = Verlet with { A = [[], [0]] };

    [Fact]
    public void A_catalogue_method_is_named_with_a_word_on_wrong_times()
    {
        Check(Nystrom4.InFixedSteps()).Gives(Verdict.Pass, "is rkn-4$");
        Check((Verlet with { Times = [0, 0] }).InFixedSteps()).Gives(Verdict.Pass, "verlet, but for the times");
    }

    [Theory]
    [InlineData(2, "drift (1/2, 1/2) and kick (1/2, 1/2)")]
    [InlineData(4, "drift (1/4, 1/4, 1/4, 1/4) and kick (1/4, 1/4, 1/4, 1/4)")]
    [InlineData(5, "splitting method with 5 kicks")]
    public void Another_splitting_method_is_spelt_out_if_it_is_short(int stages, string fact)
    {
        double[] even = [.. Enumerable.Repeat(1.0 / stages, stages)];

        Check(Splitting(even, even).InFixedSteps()).Gives(Verdict.Pass, fact);
    }

    [Theory]
    [InlineData(1e-11, "it is rkn-4")]
    [InlineData(1e-7, "Nyström method with 3 stages")]
    public void A_table_is_a_catalogue_method_to_the_precision_that_a_claim_asks_for(double error, string fact) =>
        Check(Nystrom4.Off("b", error).InFixedSteps()).Gives(Verdict.Pass, fact);

    [Fact]
    public void An_iteration_or_a_Jacobian_makes_it_implicit()
    {
        ISubject withJacobian = Verlet.InFixedSteps().Foreseeing(posed =>
        {
            posed.F.Linearize(0, new double[posed.Request.Y0.Count / 2]);
            return null;
        });

        Check(ImplicitMidpoint.InFixedSteps()).Gives(Verdict.Skip, "implicit");
        Check(withJacobian).Gives(Verdict.Skip, "implicit");
    }

    [Fact]
    public void Steps_that_are_not_alike_or_need_more_than_one_have_memory()
    {
        Check(Verlet.WithStartingError(power: 2)).Gives(Verdict.Skip, "more than the state");
        Check(Verlet.InFixedSteps().Refusing(request => request.Steps == 1)).Gives(Verdict.Skip, "more than the state");
    }

    [Theory]
    [InlineData(1e-5, false)]
    [InlineData(1e-2, true)]
    public void Restarting_an_iteration_may_change_its_answer_a_little_without_memory(double change, bool hasMemory)
    {
        ISubject sound = ImplicitMidpoint.InFixedSteps();
        ISubject subject = sound.Foreseeing(posed =>
            posed.Request.Steps > 1 ? posed.Answer(sound.Solve(posed.Request, posed.F).Y.Select(value => value + change)) : null);

        Scheme scheme = subject.UnderExamination().Scheme.Value;

        Assert.Equal((true, hasMemory, Hindrance.NoSecondOrderForm), (scheme.Iterates, scheme.HasMemory, scheme.WhyUnread));
    }

    [Theory]
    [InlineData(0, "not those of a Nyström")]
    [InlineData(1e-5, "more than the state")]
    public void A_step_that_is_not_linear_in_F_has_no_table(double memory, string fact)
    {
        double[] Step(IRightHandSide f, double t, double[] y, double h) =>
            [.. Verlet.Advance(y, h, Verlet.Forces(f, t, y, h)).Select(value => value + (h * Math.Pow(value, 3) / 100))];
        ISubject odd = Subject.FromSystemStep("odd", ProblemForm.SecondOrder, Step);

        Check(odd.Rewriting(request => request.Steps > 1 ? request with { T0 = memory } : request)).Gives(Verdict.Skip, fact);
    }

    [Fact]
    public void A_wrong_drift_makes_no_Nystrom_method() => Check(Nystrom4.Off("drift", 0.5).InFixedSteps()).Gives(Verdict.Skip, "h times");

    [Theory]
    [InlineData(1, false, Verdict.Pass, "2 stages")]
    [InlineData(0.25, false, Verdict.Pass, "2 stages")]
    [InlineData(0.25, true, Verdict.Skip, "several steps")]
    public void Without_a_say_in_the_first_step_a_table_is_told_from_several_steps_by_its_seams(
        double firstShare, bool isSingle, Verdict verdict, string fact)
    {
        var pair = new ControlledNystrom(Unlisted3, [0.5, 0], [1, 0], 1) { TakesFirstStep = false, FirstShare = firstShare };

        Check(pair.DeclaredSingle(isSingle)).Gives(verdict, fact);
    }

    [Theory]
    [InlineData(1, Verdict.Pass, "it is verlet")]
    [InlineData(0.25, Verdict.Skip, "several steps")]
    public void A_splitting_method_has_no_seams_and_is_one_step_only_if_it_is_known(double firstShare, Verdict verdict, string fact) =>
        Check(ControlledNystrom.Verlet with { TakesFirstStep = false, FirstShare = firstShare }).Gives(verdict, fact);

    [Fact]
    public void Two_fixed_half_steps_are_one_table() =>
        Check(Unlisted3.InFixedSteps().Rewriting(request => request with { Steps = 2 * request.Steps })).Gives(Verdict.Pass, "4 stages");

    [Fact]
    public void A_claimed_name_is_confirmed_by_the_table() =>
        Check(Verlet.InFixedSteps(), "verlet").Testifies(ClaimKeys.Method, Verdict.Pass, "is verlet$");

    [Fact]
    public void Only_error_control_may_advance_with_the_embedded_weights()
    {
        ControlledNystrom pair = ControlledNystrom.Dormand;
        NystromTableau embedded = pair.Tableau with { B = pair.BHat, Bp = pair.BpHat };

        Check(new ControlledNystrom(embedded, pair.Tableau.B, pair.Tableau.Bp, 3), "dprkn-4").Gives(Verdict.Pass, "embedded weights");
        Check(embedded.InFixedSteps(), "dprkn-4").Gives(Verdict.Fail, "not dprkn-4");
        Check(pair, "dprkn-4").Gives(Verdict.Pass, "is dprkn-4$");
    }

    [Fact]
    public void Another_catalogue_method_refutes_the_name_with_the_likely_slip()
    {
        Finding finding = Check(PositionVerlet.InFixedSteps(), "verlet");

        finding.Testifies(ClaimKeys.Method, Verdict.Fail, "not verlet: it is position-verlet; ", "exchanged");
        Assert.Equal((Symptom.OtherMethod, 8), (finding.Symptom, finding.Reproduction!.Request.Steps));
        Assert.NotEqual(finding.Reproduction.Expected, finding.Reproduction.Observed);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_wrong_entry_or_a_wrong_time_is_the_suspect(bool isFixed)
    {
        ISubject Stepping(NystromTableau table) => isFixed ? table.InFixedSteps() : ControlledNystrom.Sound with { Tableau = table };

        Finding entry = Check(Stepping(Nystrom4.Off("a", 0.125)), "rkn-4").Gives(Verdict.Fail, "a[2,1] is 1/4, and 1/8");
        Finding time = Check(Stepping(Nystrom4 with { Times = [0, 0.25, 1] }), "rkn-4").Gives(Verdict.Fail, "times");

        Assert.Equal((new Suspect("a[2,1]", "1/4", "1/8"), new Suspect("c[2]", "1/4", "1/2")), (entry.Suspects[0], time.Suspects[0]));
        Assert.Equal(isFixed, time.Reproduction!.Request.Steps is not null);
    }

    [Fact]
    public void A_table_that_is_wrong_in_a_late_digit_fails_although_its_steps_are_close() =>
        Check(Nystrom4.Off("b", 5e-9).InFixedSteps(), "rkn-4").Gives(Verdict.Fail);

    [Theory]
    [InlineData(0, Verdict.Pass, "agree with those of heun")]
    [InlineData(2e-9, Verdict.Skip, "near those of heun")]
    [InlineData(1e-5, Verdict.Fail, "not heun")]
    public void A_Runge_Kutta_name_is_judged_by_the_steps(double error, Verdict verdict, string fact) =>
        Check(Heun.Off("b", error).InFixedSteps(), "heun").Testifies(ClaimKeys.Method, verdict, fact);

    [Theory]
    [InlineData("implicit-midpoint", Verdict.Skip, "near those")]
    [InlineData("verlet", Verdict.Fail, "not verlet: it is implicit")]
    public void A_loose_iteration_hides_a_small_difference_but_not_another_method(string name, Verdict verdict, string fact) =>
        Check((ImplicitMidpoint with { IterationTolerance = 1e-5 }).InFixedSteps(), name).Testifies(ClaimKeys.Method, verdict, fact);

    [Theory]
    [InlineData("implicit", "verlet", Verdict.Skip)]
    [InlineData("implicit", "rkn-4", Verdict.Fail)]
    [InlineData("unlisted", "verlet", Verdict.Skip)]
    [InlineData("unlisted", "dprkn-4", Verdict.Fail)]
    [InlineData("rkn-4", "verlet", Verdict.Fail)]
    [InlineData("rkn-4", "dormand-prince", Verdict.Skip)]
    public void Under_error_control_a_name_is_refuted_only_by_a_lower_order_or_a_table_that_cannot_be_several_steps(
        string method, string name, Verdict verdict)
    {
        ControlledNystrom pair = method switch
        {
            "implicit" => ControlledNystrom.Implicit,
            "unlisted" => new(Unlisted3, [0.5, 0], [1, 0], 1),
            _ => ControlledNystrom.Sound,
        };

        Check(Seer.Exact(pair), name).Testifies(ClaimKeys.Method, verdict, name);
    }

    [Fact]
    public void Another_table_of_the_claimed_size_and_order_refutes_the_name_under_error_control()
    {
        var table = new NystromTableau(
            [0, 1.0 / 3, 5.0 / 6], [[], [1.0 / 18], [5.0 / 144, 5.0 / 16]], [0.1, 1.0 / 3, 1.0 / 15], [0.1, 0.5, 0.4]);

        Check(Seer.Exact(new ControlledNystrom(table, [0.5, 0, 0], [1, 0, 0], 1)), "rkn-4").Gives(Verdict.Fail, "3 stages");
    }

    [Fact]
    public void More_work_on_a_harder_problem_is_an_iteration_even_if_scripts_do_not_show_it() =>
        Check(Verlet.InFixedSteps().Foreseeing(posed =>
        {
            posed.After(posed.Request.Y0[0] == 0 ? 0 : 1);
            return null;
        })).Gives(Verdict.Skip, "implicit");

    [Fact]
    public void A_table_without_a_stage_at_its_start_would_not_show_its_seams()
    {
        var pair = new ControlledNystrom(Unlisted3 with { C = [0.25, 0.75] }, [0.5, 0], [1, 0], 1) { TakesFirstStep = false };

        Check(pair).Gives(Verdict.Skip, "several steps");
    }

    [Fact]
    public void The_entries_of_what_may_be_several_steps_are_no_suspects()
    {
        NystromTableau stopped = Verlet with { Times = [0, 0] };
        ISubject pair = ControlledNystrom.Verlet with { Tableau = stopped, TakesFirstStep = false, FirstShare = 0.25 };

        Assert.Empty(pair.UnderExamination().SecondOrder.Value.WrongTimes);
    }

    [Fact]
    public void The_diagnosis_is_made_once()
    {
        SecondOrderScheme scheme = Verlet.InFixedSteps(new() { Order = 3 }).UnderExamination().SecondOrder.Value;

        Assert.Same(scheme.Diagnosis, scheme.Diagnosis);
    }

    [Fact]
    public void The_sample_problems_are_so_mild_that_an_iteration_converges_in_long_steps_and_they_pull_a_far_position_back()
    {
        List<Foreseen> posed = [];

        Check(Heun.InFixedSteps().Noting(posed), "heun");

        foreach (IRightHandSide f in new[] { posed[0], posed[^1] }.Select(each => each.Probe.In(ProblemForm.SecondOrder)))
        {
            Assert.All(Enumerable.Range(-8, 17), i => Assert.InRange(f.Linearize(0.5, [i / 4.0]).Jacobian[0][0], -2, 2));
            Assert.True(f.Evaluate(0, [100])[0] < 0);
        }
    }

    private static Finding Check(ISubject subject, string? claimed = null) =>
        SecondOrderChecks.Coefficients(subject.Claiming(new() { Method = claimed }).UnderExamination());
}
