using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The verdicts on each kind of stability, from its check alone.</summary>
public class StabilityVerdictTests
{
    private static readonly Claims All = new() { AStable = true, LStable = true, BStable = true, AlgebraicallyStable = true };

    // rho = (zeta - 1)(zeta + 1.01).
    private static readonly MultistepSolver Divergent =
        MultistepSolver.Leapfrog with { Values = [-0.01, 1.01], Slopes = [2.01], MaxDimension = 1 };

    [Fact]
    public void Tables_stable_formulas_and_steps_that_keep_a_constant_are_zero_stable() => Assert.All(
        [Zoo.Fixed(Table.Euler, null), Fitted(1), EqualSteps(Explicit(Table.Midpoint), 4), MultistepSolver.AdamsBashforth2],
        subject => StabilityChecks.ZeroStability(subject.UnderExamination()).Testimony.Single().Is(Verdict.Pass));

    [Fact]
    public void A_pair_is_judged_by_its_corrector()
    {
        MultistepSolver formula = MultistepSolver.AdamsBashforth2 with { MaxDimension = 1 };
        ISubject pair = formula with { Predictor = formula.Slopes, Slopes = [0.5], Implicit = 0.5 };

        StabilityChecks.ZeroStability(pair.UnderExamination()).Gives(Verdict.Pass, "root");
    }

    [Fact]
    public void A_formula_is_allowed_its_rounding()
    {
        MultistepSolver rounded =
            MultistepSolver.AdamsBashforth2 with { Values = [1.3333333334, -0.3333333333], Slopes = [4.0 / 3, -2.0 / 3] };

        StabilityChecks.ZeroStability(rounded.LimitedTo(1).UnderExamination()).Gives(Verdict.Pass, "root");
    }

    [Theory]
    [InlineData(Stepping.Fixed, Verdict.Pass)]
    [InlineData(Stepping.Adaptive, Verdict.Skip)]
    public void A_constant_that_is_kept_in_fixed_steps_says_nothing_of_error_control(Stepping mode, Verdict verdict) =>
        StabilityChecks.ZeroStability(Fitted(1).Beside(new PacedSolver().Opaque()).UnderExamination(mode: mode)).Gives(verdict);

    // Single precision is too coarse for a fit.
    [Theory]
    [InlineData(false, 1, Verdict.Skip)]
    [InlineData(false, 1.005, Verdict.Fail)]
    [InlineData(true, 1.005, Verdict.Skip)]
    [InlineData(true, 1.5, Verdict.Fail)]
    public void Without_a_model_samples_can_refute_either_claim_but_not_confirm_it(bool iterates, double factor, Verdict verdict)
    {
        ISubject subject = iterates ? FixedSteps(WithIdleCall(LinearlyImplicit(1), 0, isOnlyInMotion: true)).LimitedTo(1) : Fitted(1);
        Examination examination = Bent(subject, (z, _) => z == -3 ? factor : null).DeclaredSingle().UnderExamination(All);

        StabilityChecks.AStability(examination).Gives(verdict, verdict == Verdict.Fail ? ["A-stability", "-3"] : []);
        StabilityChecks.LStability(examination).Gives(verdict, verdict == Verdict.Fail ? ["L-stability", "-3"] : []);
    }

    [Theory]
    [InlineData(1e-9, true)]
    [InlineData(1e-3, false)]
    public void A_multistep_formula_gets_the_same_allowance_as_a_table(double bound, bool isNegligible) =>
        Assert.Equal(isNegligible, StabilityChecks.IsNegligible(MultistepSolver.AdamsBashforth2.LimitedTo(1).UnderExamination(), bound));

    [Fact]
    public void A_step_that_scales_a_constant_or_hides_behind_its_controller_is_not_confirmed()
    {
        Stepper leaking = (f, t, y, h, slope) => LinearlyImplicit(1)(f, t, [1.0001 * y[0]], h, slope);

        StabilityChecks.ZeroStability(FixedSteps(leaking).LimitedTo(1).UnderExamination()).Gives(Verdict.Skip, "Jacobian");
        StabilityChecks.ZeroStability(RisingOrder().UnderExamination()).Gives(Verdict.Skip, "fixed steps");
    }

    [Theory]
    [InlineData(null, Verdict.Fail, Verdict.Fail)]
    [InlineData(true, Verdict.Fail, Verdict.Fail)]
    [InlineData(false, Verdict.Warn, Verdict.Skip)]
    public void A_root_outside_the_circle_fails_unless_it_is_admitted(bool? claim, Verdict verdict, Verdict testimony)
    {
        Examination examination = Divergent.UnderExamination(new() { ZeroStable = claim });

        Finding finding = StabilityChecks.ZeroStability(examination).Gives(verdict, "root condition", "1.01");

        finding.OnClaim("zeroStable", testimony);
        Assert.Equal(claim == false, StabilityChecks.AdmitsDivergence(examination));
        Assert.StartsWith("0.3678", finding.Reproduction!.Expected, StringComparison.Ordinal);
    }

    [Fact]
    public void A_false_admission_excuses_nothing() => Assert.All<ISubject>(
        [MultistepSolver.AdamsBashforth2, Zoo.Fixed(Table.Euler, null)],
        subject => Assert.False(StabilityChecks.AdmitsDivergence(subject.UnderExamination(new() { ZeroStable = false }))));

    [Theory]
    [InlineData(true, 1, Verdict.Pass, "coefficients")]
    [InlineData(false, 1, Verdict.Pass, "fitted")]
    [InlineData(false, 0.5, Verdict.Pass, "fitted")]
    [InlineData(true, 0.25, Verdict.Fail, "A-stability")]
    [InlineData(false, 0.25, Verdict.Fail, "A-stability")]
    [InlineData(true, 0.499, Verdict.Fail, "but at z")]
    [InlineData(true, 0.49999997, Verdict.Skip, "coefficients")]
    [InlineData(false, 0.499999, Verdict.Skip, "stability function")]
    public void A_stability_is_decided_for_a_table_or_a_fitted_function(bool isRead, double theta, Verdict verdict, string fact)
    {
        Finding finding = StabilityChecks.AStability((isRead ? Read(theta) : Fitted(theta)).UnderExamination(All)).Gives(verdict, fact);

        finding.OnClaim("aStable", verdict == Verdict.Skip ? null : verdict);
        Assert.Equal(verdict == Verdict.Fail ? Symptom.Growth : null, finding.Symptom);
        Assert.Equal(verdict == Verdict.Fail, finding.Reproduction is not null);
        finding.Reproduction?.Expected.Tells("growth");
    }

    [Theory]
    [InlineData(false, false, 1.0001, true)]
    [InlineData(false, false, 1.000001, false)]
    [InlineData(false, true, 1.0001, false)]
    [InlineData(false, true, 1.001, true)]
    [InlineData(true, false, 1.005, false)]
    [InlineData(true, false, 1.02, true)]
    public void Growth_at_one_sample_refutes_a_stable_model_if_no_rounding_or_iteration_explains_it(
        bool iterates, bool isSingle, double factor, bool isRefuted)
    {
        ISubject subject = Bent(iterates ? Read(1) : Fitted(1), (z, _) => z == -10 ? factor : null);

        Assert.Equal(isRefuted, StabilityChecks.Growth(subject.DeclaredSingle(isSingle).UnderExamination(), "it") is not null);
    }

    [Theory]
    [InlineData(1.005, false)]
    [InlineData(1.03, true)]
    public void Steps_that_iterate_and_fit_no_formula_are_refuted_by_clear_growth_in_a_long_run(double factor, bool isRefuted)
    {
        ISubject subject = TakingTurns(LinearlyImplicit(1), LinearlyImplicit(0.5)).LimitedTo(1);

        Finding? growth = StabilityChecks.Growth(Bent(subject, (z, n) => z < 0 ? Math.Pow(factor, n) : null).UnderExamination(), "it");

        Assert.Equal(isRefuted, growth is not null);
    }

    [Theory]
    [InlineData(1.005, false)]
    [InlineData(1.02, true)]
    public void An_iteration_without_a_table_may_be_a_little_off_in_one_step(double factor, bool isRefuted)
    {
        ISubject iterating = FixedSteps(WithIdleCall(LinearlyImplicit(1), 0, isOnlyInMotion: true)).LimitedTo(1);

        Finding? growth = StabilityChecks.Growth(Bent(iterating, (z, _) => z == -10 ? factor : null).UnderExamination(), "it");

        Assert.Equal(isRefuted, growth is not null);
    }

    // BDF3 is stable for real z, so without growth that is planted there only its coefficients speak against it.
    [Theory]
    [InlineData(1, 1.03, true)]
    [InlineData(10, 1.02, false)]
    [InlineData(0.1, 1.03, false)]
    public void A_multistep_run_must_grow_beyond_the_beating_of_its_roots(double size, double factor, bool isSeen)
    {
        ISubject subject = Bent(MultistepSolver.Bdf3.LimitedTo(1), (z, steps) => z < 0 ? size * Math.Pow(factor, steps) : null);

        Finding finding = StabilityChecks.Growth(subject.UnderExamination(), "A-stability")!.Gives(Verdict.Fail, "A-stability");

        Assert.Equal((isSeen, Symptom.Growth), (finding.Reproduction!.Request.Steps > 1, finding.Symptom));
        finding.Reproduction.Expected.Tells("growth");
        Assert.NotNull(finding.Reproduction.Formulas(ProblemForm.FirstOrder));
    }

    [Theory]
    [InlineData(false, 0.501, 2, Verdict.Skip)]
    [InlineData(false, 0.501, 1, Verdict.Pass)]
    [InlineData(false, 1, 2, Verdict.Pass)]
    [InlineData(true, 0.501, 2, Verdict.Pass)]
    public void A_fit_confirms_nothing_beside_a_small_slip_that_breaks_the_order(bool isRead, double theta, int order, Verdict verdict) =>
        StabilityChecks.AStability((isRead ? Read(theta) : Fitted(theta)).UnderExamination(All with { Order = order })).Gives(verdict);

    [Theory]
    [InlineData(2, Verdict.Skip)]
    [InlineData(1, Verdict.Pass)]
    public void A_glimpsed_table_confirms_nothing_beside_such_a_slip(int order, Verdict verdict) =>
        StabilityChecks.AStability(EqualSteps(OneLeg(0.501), 2).LimitedTo(2).UnderExamination(All with { Order = order })).Gives(verdict);

    [Theory]
    [InlineData(null, true)]
    [InlineData(Tolerance.ClaimLimit, true)]
    [InlineData(1e-7, false)]
    public void A_sharp_table_may_miss_a_property_by_what_a_claim_allows(double? bound, bool isNegligible) =>
        Assert.Equal(isNegligible, StabilityChecks.IsNegligible(Zoo.Fixed(Table.Euler, null).UnderExamination(), bound));

    // Lobatto IIIA in seven digits, with a[2,1] rounded up: R tends to 1 + 4.4e-7.
    [Fact]
    public void A_table_that_is_stable_only_to_its_few_digits_is_not_confirmed()
    {
        double[] weights = [0.1666667, 0.6666667, 0.1666667];
        Table table = new([[0, 0, 0], [0.2083334, 0.3333333, -0.04166667], weights], weights, [0, 0.5, 1]);

        StabilityChecks.AStability(FixedSteps(Implicit(table)).UnderExamination(All)).Gives(Verdict.Skip, "coefficients");
    }

    [Fact]
    public void A_table_in_single_precision_may_miss_it_by_what_can_be_read() =>
        Assert.True(StabilityChecks.IsNegligible(Zoo.Fixed(Table.Euler, null).DeclaredSingle().UnderExamination(), 2e-6));

    [Theory]
    [InlineData(1, "are A-stable")]
    [InlineData(0.25, "are not A-stable")]
    public void Unclaimed_stability_of_an_implicit_table_is_information(double theta, string fact) =>
        Assert.Empty(StabilityChecks.AStability(Read(theta).UnderExamination(Claims.None)).Gives(Verdict.Skip, fact).Testimony);

    [Fact]
    public void Unclaimed_stability_is_otherwise_not_looked_at()
    {
        ISubject[] subjects = [Zoo.Fixed(Table.Euler, null), MultistepSolver.AdamsBashforth2.Claiming(Claims.None), Fitted(1)];

        Assert.All(subjects, subject => Assert.False(StabilityChecks.AStability(subject.UnderExamination()).IsApplicable));
        Assert.False(StabilityChecks.LStability(Read(1).UnderExamination(All with { LStable = false })).IsApplicable);
        Assert.False(ContractivityCheck.Run(Read(1).UnderExamination(new() { BStable = false })).IsApplicable);
    }

    [Theory]
    [InlineData(true, 1, Verdict.Pass, "damps")]
    [InlineData(false, 1, Verdict.Pass, "damps")]
    [InlineData(false, 0.8, Verdict.Fail, "by 0.25")]
    [InlineData(true, 0.25, Verdict.Fail, "L-stability, but at z")]
    [InlineData(true, 0.99999, Verdict.Skip, "coefficients")]
    public void L_stability_needs_a_limit_of_zero(bool isRead, double theta, Verdict verdict, string fact)
    {
        Finding finding = StabilityChecks.LStability((isRead ? Read(theta) : Fitted(theta)).UnderExamination(All)).Gives(verdict, fact);

        finding.OnClaim("lStable", verdict == Verdict.Skip ? null : verdict);
        (finding.Reproduction?.Expected ?? finding.Detail).Tells();
    }

    [Theory]
    [InlineData(0.0105, 0.01, Verdict.Fail)]
    [InlineData(0.008, 0.01, Verdict.Pass)]
    [InlineData(double.NaN, 0.01, Verdict.Pass)]
    [InlineData(1e-5, 1e-5, Verdict.Pass)]
    public void A_factor_is_the_limit_only_if_it_is_the_same_at_two_very_stiff_points(double near, double far, Verdict verdict) =>
        StabilityChecks.LStability(Bent(Fitted(1), (z, _) => z < -1e7 ? far : z < -1e5 ? near : null).UnderExamination(All)).Gives(verdict);

    [Theory]
    [InlineData(true, Verdict.Fail)]
    [InlineData(false, Verdict.Skip)]
    public void Where_very_stiff_steps_are_refused_only_a_table_refutes_damping(bool isRead, Verdict verdict)
    {
        ISubject subject = Bent(isRead ? Read(0.8) : Fitted(0.8), (z, _) => z < -1e5 ? double.NaN : null);

        Finding finding = StabilityChecks.LStability(subject.UnderExamination(All)).Gives(verdict, isRead ? ["L-stability", "0.25"] : []);

        Assert.Equal(verdict == Verdict.Fail, finding.Reproduction is not null);
        finding.Reproduction?.Expected.Tells("0");
    }

    [Fact]
    public void Growth_is_the_graver_reason_against_L_stability() =>
        Assert.Equal(Symptom.Growth, StabilityChecks.LStability(Fitted(0.25).UnderExamination(All)).Symptom);

    [Fact]
    public void Very_stiff_steps_in_single_precision_refute_nothing()
    {
        ISubject subject = Bent(Fitted(1), (z, _) => z < -1e5 ? 0.5 : null).DeclaredSingle();

        StabilityChecks.LStability(subject.UnderExamination(All)).Gives(Verdict.Skip, "no formula");
    }

    [Theory]
    [InlineData(false, 0.01, false, Verdict.Pass)]
    [InlineData(false, 1e-7, false, Verdict.Skip)]
    [InlineData(false, 1e-7, true, Verdict.Pass)]
    [InlineData(true, 0.01, false, Verdict.Pass)]
    [InlineData(true, 1e-7, false, Verdict.Skip)]
    public void Differences_blur_the_limit_of_a_fit_unless_they_only_steer_an_iteration(
        bool isAdaptive, double increment, bool iterates, Verdict verdict)
    {
        Stepper step = WithIdleCall(LinearlyImplicit(1), increment, isOnlyInMotion: iterates);

        StabilityChecks.LStability((isAdaptive ? EqualSteps(step, 2) : FixedSteps(step)).LimitedTo(1).UnderExamination(All)).Gives(verdict);
    }

    [Theory]
    [InlineData(true, 1, Verdict.Pass, "algebraically stable")]
    [InlineData(false, 1, Verdict.Pass, "algebraically stable")]
    [InlineData(true, 0.25, Verdict.Fail, "B-stability")]
    [InlineData(false, 0.25, Verdict.Fail, "algebraic stability")]
    public void Either_claim_of_contractivity_is_settled_with_the_other(bool claimsB, double theta, Verdict verdict, string fact)
    {
        Claims claims = claimsB ? new() { BStable = true } : new() { AlgebraicallyStable = true };

        Finding finding = ContractivityCheck.Run(Read(theta).UnderExamination(claims)).Gives(verdict, fact);

        finding.OnClaim("bStable", verdict).OnClaim("algebraicallyStable", verdict);
    }

    [Theory]
    [InlineData(1, true, "contractive problem")]
    [InlineData(2, true, "contractive problem")]
    [InlineData(1, false, "for the table")]
    public void The_trapezoidal_rule_is_refuted_by_a_step_or_else_by_its_table(int components, bool isFixed, string fact)
    {
        Stepper step = Implicit(Table.Trapezoidal);
        Examination examination = (isFixed ? FixedSteps(step) : EqualSteps(step, 2)).LimitedTo(components).UnderExamination(All);

        Finding finding = ContractivityCheck.Run(examination).Gives(Verdict.Fail, "B-stability", fact);

        finding.OnClaim("bStable", Verdict.Fail).OnClaim("algebraicallyStable", Verdict.Fail);
        Assert.Equal((components, 1), (finding.Reproduction!.Request.Y0.Count, finding.Reproduction.Request.Steps));
        Assert.All([finding.Reproduction.Expected, finding.Reproduction.Observed], text => text.Tells());
        Assert.NotNull(finding.Reproduction.Formulas(ProblemForm.FirstOrder));
    }

    [Theory]
    [InlineData(null, Verdict.Skip, null)]
    [InlineData(true, Verdict.Fail, Verdict.Skip)]
    public void With_equal_nodes_a_table_refutes_only_algebraic_stability(bool? claimsAlgebraic, Verdict verdict, Verdict? ofB)
    {
        // The last two nodes of this A-stable table are both 1. No step is given on the problems that might grow.
        ISubject table = FixedSteps(Implicit(Zoo.Published("kvaerno-3")));
        ISubject subject = Answering(Stepping.Fixed, (request, f) =>
            request is { Y0: [1, 0], T1: 1, Steps: 1 } ? SolveOutcome.Failed("refused") : table.Solve(request, f));

        Finding finding = ContractivityCheck.Run(subject.UnderExamination(new() { BStable = true, AlgebraicallyStable = claimsAlgebraic }));

        finding.Gives(verdict, verdict == Verdict.Skip ? "equal nodes" : "for the table");
        finding.OnClaim("bStable", ofB);
        finding.OnClaim("algebraicallyStable", verdict == Verdict.Fail ? verdict : null);
    }

    [Theory]
    [InlineData(1.005, Verdict.Skip, "cannot be read")]
    [InlineData(double.PositiveInfinity, Verdict.Skip, "cannot be read")]
    [InlineData(1.02, Verdict.Fail, "by 1.02")]
    public void Without_a_table_only_clear_growth_between_its_stage_times_counts(double factor, Verdict verdict, string fact)
    {
        ISubject subject = Expanding(FixedSteps(WithIdleCall(LinearlyImplicit(1), 1)), factor);

        ContractivityCheck.Run(subject.UnderExamination(All)).Gives(verdict, fact);
    }

    [Theory]
    [InlineData(1.005, "by 1.005")]
    [InlineData(1.000001, "for the table")]
    public void With_a_table_to_agree_with_any_growth_beyond_rounding_counts(double factor, string fact)
    {
        ISubject subject = Expanding(FixedSteps(Implicit(Table.Trapezoidal)), factor);

        ContractivityCheck.Run(subject.UnderExamination(new() { BStable = true })).Gives(Verdict.Fail, fact);
    }

    [Fact]
    public void Under_step_control_contractivity_needs_a_table_and_no_fixed_step_is_asked_for()
    {
        List<SolveRequest> requests = [];
        ISubject subject = EqualSteps(LinearlyImplicit(1), 2).LimitedTo(1).Recording(requests);

        ContractivityCheck.Run(subject.UnderExamination(All)).Gives(Verdict.Skip, "cannot be read");

        Assert.DoesNotContain(requests, request => request.Steps is not null);
    }

    [Fact]
    public void Contractivity_is_left_open_for_a_multistep_formula_and_for_a_table_on_the_edge()
    {
        ContractivityCheck.Run((MultistepSolver.Bdf2 with { MaxDimension = 1 }).UnderExamination(All)).Gives(Verdict.Skip, "multistep");
        Assert.NotEqual(Verdict.Pass, ContractivityCheck.Run(Read(0.49999997).UnderExamination(All)).Verdict);
    }

    /// <summary>Multiplies y by a factor in any step of y' = lambda(t) y over which lambda changes.</summary>
    private static ISubject Expanding(ISubject subject, double factor) => Answering(Stepping.Fixed, (request, f) =>
        request is { Y0: [1], T1: 1, Steps: 1 } && f.Linearize(0, [1]).Jacobian[0][0] != f.Linearize(1, [1]).Jacobian[0][0]
            ? SolveOutcome.Done(1, [factor])
            : subject.Solve(request, f)).LimitedTo(1);

    private static FixedSolver Read(double theta) => FixedSteps(OneLeg(theta));

    private static ISubject Fitted(double theta) => FixedSteps(LinearlyImplicit(theta)).LimitedTo(1);
}
