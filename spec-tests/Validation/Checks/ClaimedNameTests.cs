using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ClaimedNames;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the coefficients: which method a subject is, and whether that is the one that it claims to be.</summary>
public class ClaimedNameTests
{
    private static readonly FixedSolver Heun = FixedSteps(Explicit(Table.HeunEuler));

    // Rosenbrock's method of order 1, with too few components for its table to be read.
    private static readonly ISubject Hidden = FixedSteps((RosenbrockSamples.OneStage with { D = [1], M = [1] }).Step).Unreadable();

    [Theory]
    [InlineData(-1, null, Verdict.Pass)]
    [InlineData(1, null, Verdict.Warn)]
    [InlineData(1, 1, Verdict.Pass)]
    public void A_slip_in_a_table_that_promises_nothing_is_worth_a_warning(double entry, int? order, Verdict verdict)
    {
        ISubject subject = FixedSteps(Explicit(Table.Kutta3.WithA(3, 1, entry)));

        Finding finding = CoefficientCheck.Run(subject.UnderExamination(new() { Order = order }));

        Assert.Equal((verdict, verdict == Verdict.Warn), (finding.Verdict, finding.Detail.Contains("a[3,1]", StringComparison.Ordinal)));
        Assert.Equal(verdict == Verdict.Warn ? new("a[3,1]", "1", "-1") : null, finding.Suspects.ElementAtOrDefault(0));
    }

    [Fact]
    public void A_sound_table_that_the_catalogue_lacks_passes() =>
        Assert.Equal(Verdict.Pass, CoefficientCheck.Run(FixedSteps(Explicit(Table.Unlisted4)).UnderExamination()).Verdict);

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_right_name_is_confirmed_even_beside_a_false_order(int? order) => Judged(Heun, "heun", Verdict.Pass, "heun", order);

    [Fact]
    public void The_right_table_does_not_confirm_a_name_whose_order_the_subject_lacks()
    {
        ISubject inconsistent = FixedSteps(Explicit(Table.Kutta3)).WithRelativeError(0.01, request => request.Y0.Count > 3);

        Judged(inconsistent, "kutta-3", Verdict.Skip, "disagree", order: 3);
    }

    [Fact]
    public void Another_table_refutes_the_name_with_a_run_and_its_slip()
    {
        Finding finding = Judged(FixedSteps(Explicit(Table.Kutta3.WithA(3, 1, 1))), "kutta-3", Verdict.Fail, "a[3,1]");

        Assert.Equal((new Suspect("a[3,1]", "1", "-1"), Symptom.OtherMethod), (finding.Suspects[0], finding.Symptom));
        Assert.NotEqual(finding.Reproduction!.Observed, finding.Reproduction.Expected);
    }

    [Fact]
    public void The_embedded_formula_without_the_other_stages_does_not_confirm_the_pair() =>
        Judged(FixedSteps(Explicit(Table.Euler)), "heun", Verdict.Warn, "embedded");

    [Fact]
    public void A_method_of_another_kind_that_takes_the_same_steps_is_confirmed() =>
        Judged(FixedSteps(Explicit(Table.Euler)), "adams-bashforth-1", Verdict.Pass, "adams-bashforth-1");

    [Theory]
    [InlineData("ars-1-1-1", Verdict.Skip, "split")]
    [InlineData("ars-2-2-2", Verdict.Fail, "order 1")]
    public void Without_the_split_form_only_the_order_can_speak_against_a_pair(string name, Verdict verdict, string fact) =>
        Judged(FixedSteps(Explicit(Table.Euler)), name, verdict, fact);

    [Theory]
    [InlineData("ars-1-1-1", 1, Verdict.Pass, "ars-1-1-1")]
    [InlineData("ars-1-1-1", 2, Verdict.Pass, "doubling")]
    [InlineData("ars-1-2-2", 1, Verdict.Fail, "ars-1-1-1")]
    public void A_split_subject_is_compared_as_a_pair(string name, int parts, Verdict verdict, string fact)
    {
        Stepper step = AdditiveTable.Euler.Step;

        Judged(FixedSteps(parts == 1 ? step : Doubled(step, 1, extrapolate: false)).AsSplit(), name, verdict, fact);
    }

    [Fact]
    public void An_unread_pair_is_not_confirmed_by_one_problem() =>
        Judged(FixedSteps(AdditiveTable.Euler.Step).AsSplit().Refusing(IsScript), "ars-1-1-1", Verdict.Skip, "near");

    [Fact]
    public void Local_extrapolation_keeps_the_name() =>
        Judged(FixedSteps(Doubled(Explicit(Table.HeunEuler), 2, extrapolate: true)), "heun", Verdict.Pass, "extrapolation");

    [Fact]
    public void A_method_without_its_df_dt_is_left_open() => Judged(
        FixedSteps(RosenbrockSamples.WithoutTimeDerivative((RosenbrockSamples.OneStage with { D = [1], M = [1] }).Step)),
        "rosenbrock-euler",
        Verdict.Skip,
        "df/dt");

    [Theory]
    [InlineData(0, Verdict.Pass)]
    [InlineData(1, Verdict.Warn)]
    [InlineData(2, Verdict.Warn)]
    [InlineData(3, Verdict.Pass)]
    public void One_or_two_slips_in_a_stage_of_the_estimate_leave_the_name_open(int slips, Verdict verdict)
    {
        Table slipped = Enumerable.Range(1, slips).Aggregate(Table.Fehlberg, (table, j) => table.WithA(6, j, -table.A[5][j - 1]));

        Finding finding = Judged(new PresetStepSolver(Explicit(slipped), 0.25, 0.75), "fehlberg", verdict, "fehlberg");

        string[] entries = verdict == Verdict.Warn ? [.. Enumerable.Range(1, slips).Select(j => $"a[6,{j}]")] : [];
        Assert.Equal(entries, finding.Suspects.Select(suspect => suspect.Entry));
    }

    [Theory]
    [InlineData(0.25, 0.25, Verdict.Pass)]
    [InlineData(0, 0.25, Verdict.Pass)]
    [InlineData(0.25, 0.75, Verdict.Warn)]
    public void An_added_stage_is_suspect_only_if_it_is_taken_at_the_wrong_time(double entry, double node, Verdict verdict)
    {
        Table longer = new([[], [0.5], [entry]], [0, 1, 0], [0, 0.5, node]);

        Judged(new PresetStepSolver(Explicit(longer), 0.25, 0.75), "midpoint", verdict, verdict == Verdict.Warn ? "c[3]" : "midpoint");
    }

    [Theory]
    [InlineData("abm-2-pece", Verdict.Pass)]
    [InlineData("abm-2-pmece", Verdict.Skip)]
    [InlineData("abm-2-pecme", Verdict.Skip)]
    [InlineData("abm-2-pec", Verdict.Fail)]
    public void A_predictor_corrector_pair_is_held_to_its_mode_but_modifiers_do_not_show(string name, Verdict verdict) =>
        Judged(Predicting([1.5, -0.5]), name, verdict, "PECE", order: 2);

    [Theory]
    [InlineData("abm-2-pece", Verdict.Skip)]
    [InlineData("adams-bashforth-2", Verdict.Fail)]
    public void An_unread_predictor_leaves_only_the_name_of_a_pair_open(string name, Verdict verdict) =>
        Judged(Predicting([0.5, .. new double[8], 0.5]), name, verdict, "predictor", order: 1);

    [Theory]
    [InlineData(0, Verdict.Pass, "agree")]
    [InlineData(1e-10, Verdict.Pass, "agree")]
    [InlineData(2e-8, Verdict.Skip, "near")]
    [InlineData(1e-5, Verdict.Fail, "differ")]
    public void An_unread_subject_is_run_beside_the_claimed_method(double error, Verdict verdict, string fact) =>
        Judged(Hidden.WithRelativeError(error, IsLongRun), "rosenbrock-euler", verdict, fact);

    [Theory]
    [InlineData(0, Verdict.Pass)]
    [InlineData(1e-9, Verdict.Fail)]
    public void An_unread_explicit_method_has_no_iteration_to_excuse_it(double error, Verdict verdict) =>
        Judged(Heun.WithRelativeError(error, IsLongRun).Refusing(IsScript), "heun", verdict, "heun");

    [Fact]
    public void A_Jacobian_may_excuse_a_small_difference_even_from_an_explicit_method() =>
        Judged(FixedSteps(AfterJacobian(Heun.Step)).WithRelativeError(2e-8, IsLongRun).Refusing(IsScript), "heun", Verdict.Skip, "near");

    [Fact]
    public void Fixed_steps_that_are_each_taken_as_two_are_other_steps() => Assert.Empty(
        Judged(FixedSteps(Doubled(Heun.Step, 2, extrapolate: false)).Refusing(IsScript), "heun", Verdict.Fail, "differ").Suspects);

    [Fact]
    public void Refusing_the_run_that_compares_two_methods_is_no_fault()
    {
        Examination examination = Heun.Refusing(IsScript).Refusing(IsLongRun).UnderExamination(new() { Method = "heun" });

        Assert.Equal(Verdict.Skip, Finding.Of(() => CoefficientCheck.Run(examination)).Verdict);
    }

    [Theory]
    [InlineData(1e-4, Verdict.Skip)]
    [InlineData(0.1, Verdict.Fail)]
    public void A_loose_iteration_blurs_the_comparison(double error, Verdict verdict)
    {
        ISubject subject = FixedSteps(Implicit(Table.BackwardEuler)).WithRelativeError(error, IsLongRun).Refusing(IsScript);

        Judged(subject, "backward-euler", verdict, "backward-euler");
    }

    [Fact]
    public void An_unread_subject_of_too_low_an_order_is_refuted_by_that() => Judged(Hidden, "ros2", Verdict.Fail, "has order 1");

    [Theory]
    [InlineData("adams-bashforth-2", Verdict.Skip)]
    [InlineData("heun", Verdict.Fail)]
    public void Unread_memory_may_be_that_of_a_multistep_method_only(string name, Verdict verdict) =>
        Judged(MultistepSolver.AdamsBashforth2.Refusing(request => request.Y0.Count > 3 && request.T1 > 10), name, verdict, name);

    [Theory]
    [InlineData("abm-2-pece", Verdict.Skip)]
    [InlineData("adams-bashforth-2", Verdict.Fail)]
    public void Only_the_memory_of_a_predictor_can_stay_unseen(string name, Verdict verdict) =>
        Judged(Heun.Refusing(IsScript), name, verdict, name);

    [Theory]
    [InlineData("heun", Verdict.Pass)]
    [InlineData("midpoint", Verdict.Fail)]
    public void Single_precision_tells_methods_of_low_order_apart(string name, Verdict verdict) =>
        Judged(Heun.RoundedToSingle().Refusing(IsScript), name, verdict, name);

    [Theory]
    [InlineData("rk4", Verdict.Pass)]
    [InlineData("cash-karp", Verdict.Skip)]
    public void Single_precision_confirms_no_unread_method_of_high_order(string name, Verdict verdict) =>
        Judged(FixedSteps(Explicit(Zoo.Published(name))).RoundedToSingle().Refusing(IsScript), name, verdict, name);

    [Fact]
    public void Single_precision_refutes_a_name_of_high_order_by_the_table() =>
        Judged(FixedSteps(Explicit(Table.CashKarp)).RoundedToSingle(), "dormand-prince", Verdict.Fail, "cash-karp");

    private static MultistepSolver Predicting(double[] weights) =>
        new([1], [0.5], 0.5, Explicit(Table.HeunEuler), Claims.None) { Predictor = weights };

    // A table is read from a run that starts with a single component at zero.
    private static bool IsScript(SolveRequest request) => request is { Y0: [0], T1: 1, Steps: 1 };

    private static bool IsLongRun(SolveRequest request) => request is { Y0.Count: 3, T1: > 10 };
}
