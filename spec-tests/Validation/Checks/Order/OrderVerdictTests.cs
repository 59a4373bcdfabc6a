using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The verdicts on order, stage times, the start and precision, each from its check alone.</summary>
public class OrderVerdictTests
{
    private static readonly ISubject Midpoint = Zoo.Fixed(Table.Midpoint, null).LimitedTo(1);
    private static readonly ISubject HeunAtOneTime = Zoo.Fixed(Table.HeunEuler.WithC(2, 0), null);

    private static readonly Stepper WithWrongSign =
        LinearlyImplicit(0.5, exact => exact with { Jacobian = [.. exact.Jacobian.Select(row => Times(-1, row))] });

    // With one component no table is read, and the trees without t stay hidden.
    private static readonly ISubject Unread = FixedSteps(LinearlyImplicit(0.5)).LimitedTo(1);

    [Theory]
    [InlineData(null, Verdict.Pass)]
    [InlineData(1, Verdict.Pass)]
    [InlineData(2, Verdict.Pass)]
    [InlineData(3, Verdict.Fail)]
    public void The_midpoint_rule_has_order_two(int? claim, Verdict verdict)
    {
        Finding finding = OrderChecks.Orders(Claiming(claim, Midpoint)).Gives(verdict, "order 2");

        finding.OnClaim("order", verdict);
        Assert.Equal(verdict == Verdict.Fail ? Symptom.LowOrder : null, finding.Symptom);
    }

    [Fact]
    public void Weights_that_do_not_sum_to_one_fail_without_a_claim()
    {
        Finding finding = OrderChecks.Order(Claiming(null, EulerWithWeight(0.9))).Gives(Verdict.Fail, "0.1");

        Assert.Equal((Symptom.Inconsistent, "0.9"), (finding.Symptom, finding.Reproduction!.Observed));
        finding.Reproduction.Expected.Tells("1");
    }

    [Theory]
    [InlineData(null, Verdict.Pass)]
    [InlineData(1, Verdict.Pass)]
    [InlineData(2, Verdict.Skip)]
    public void An_order_that_could_not_have_been_refuted_is_not_confirmed(int? claim, Verdict verdict) =>
        OrderChecks.Order(Claiming(claim, Unread)).Gives(verdict, "order 2").OnClaim("order", verdict);

    [Theory]
    [InlineData(null, Verdict.Skip)]
    [InlineData(2, Verdict.Pass)]
    [InlineData(3, Verdict.Skip)]
    public void An_order_that_varies_is_confirmed_only_as_far_as_it_is_seen_to_reach(int? claim, Verdict verdict) =>
        OrderChecks.Order(Claiming(claim, RisingOrder())).Gives(verdict, "varies");

    [Fact]
    public void An_order_that_varies_says_nothing_of_stage_times_or_digits()
    {
        Examination examination = Claiming(2, RisingOrder());

        OrderChecks.StageTimes(examination).Gives(Verdict.Skip, "varies");
        OrderChecks.Precision(examination).Gives(Verdict.Skip);
        Assert.Null(OrderChecks.Refutation(examination));
    }

    [Fact]
    public void Answers_too_noisy_to_confirm_any_order_pass_nothing()
    {
        ISubject sound = FixedSteps(LinearlyImplicit(0.5));
        ISubject noisy = Answering(Stepping.Fixed, (request, f) =>
            SolveOutcome.Done(request.T1, sound.Solve(request, f).Y.Select(y => y + (5e-4 * (request.T1 - request.T0))))).LimitedTo(2);
        Examination examination = Claiming(null, noisy);

        OrderChecks.Order(examination).Gives(Verdict.Skip, "order 1");
        OrderChecks.StageTimes(examination).Gives(Verdict.Skip);
    }

    [Fact]
    public void A_rate_that_disagrees_with_the_trees_leaves_the_claimed_order_open()
    {
        ISubject slow = Converging(Zoo.Fixed(Table.Kutta3, null), (request, _) => (1.0 / request.Steps!.Value, 1));

        OrderChecks.Order(Claiming(2, slow)).Gives(Verdict.Skip, "order 2", "order 1").OnClaim("order", Verdict.Skip);
        OrderChecks.Order(Claiming(null, slow)).Gives(Verdict.Pass);
    }

    [Fact]
    public void The_trees_alone_confirm_an_order_where_the_documented_problems_are_refused() =>
        OrderChecks.Order(Claiming(2, Converging(Midpoint, (_, _) => (double.NaN, 1)))).Gives(Verdict.Pass, "order 2");

    [Theory]
    [InlineData(1, Verdict.Pass)]
    [InlineData(0, Verdict.Fail)]
    public void A_scalar_subject_with_fixed_steps_is_asked_for_nothing_else(double share, Verdict verdict)
    {
        List<SolveRequest> requests = [];
        Stepper step = LinearlyImplicit(0.5, exact => exact with { Jacobian = [Times(share, exact.Jacobian[0])] });

        OrderChecks.Order(Claiming(share == 1 ? 1 : 2, FixedSteps(step).LimitedTo(1).Recording(requests))).Gives(verdict);

        Assert.NotEmpty(requests);
        Assert.All(requests, request => Assert.True(request is { Y0.Count: 1, Steps: not null }));
    }

    [Fact]
    public void Under_step_control_a_Jacobian_with_the_wrong_sign_is_found_by_runs_to_a_tolerance() =>
        OrderChecks.Order(Claiming(2, EqualSteps(WithWrongSign, 2).LimitedTo(2))).Gives(Verdict.Fail, "Jacobian with the wrong sign");

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void A_transposed_Jacobian_is_given_as_the_reason_for_an_unverified_order(int components)
    {
        static double[][] Transposed(double[][] rows) => [.. rows.Select((_, j) => Array.ConvertAll(rows, row => row[j]))];
        Stepper step = LinearlyImplicit(0.5, exact => exact with { Jacobian = Transposed(exact.Jacobian) });

        OrderChecks.Order(Claiming(2, FixedSteps(step).LimitedTo(components))).Gives(Verdict.Skip, "order 2", "Jacobian transposed");
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(8)]
    public void A_slip_is_named_in_an_unlisted_table_of_short_decimals(int digits)
    {
        IReadOnlyList<Suspect> Suspects(Table table) =>
            OrderChecks.Order(Claiming(4, Zoo.Fixed(table.Rounded(entry => Math.Round(entry, digits)), null))).Suspects;

        Assert.Equal([new("a[4,2]", "2", "-2")], Suspects(Table.Unlisted4.WithA(4, 2, 2)));
        Assert.Empty(Suspects(Table.Unlisted4));
    }

    [Fact]
    public void An_interpolant_at_the_end_is_mentioned_beside_the_order()
    {
        ISubject subject = Overstepping(LinearlyImplicit(0.5), isCubic: false).LimitedTo(1);

        OrderChecks.Order(Claiming(null, subject)).Gives(Verdict.Pass, "interpolates");
    }

    [Theory]
    [InlineData(2, "y1' = 1", 1)]
    [InlineData(1, "rational", 512)]
    public void A_breach_is_reproduced_on_its_tree_if_that_fits(int components, string problem, int steps)
    {
        Examination examination = Claiming(null, Zoo.Fixed(Table.Euler, null).LimitedTo(components));

        Reproduction reproduction = OrderChecks.Reproduce(examination, new(RootedTree.Tall(2), -1));

        Assert.StartsWith(problem, reproduction.Equations, StringComparison.Ordinal);
        Assert.Equal(steps, reproduction.Request.Steps);
    }

    [Fact]
    public void Under_relative_control_a_breach_is_reproduced_away_from_zero()
    {
        Examination examination = Claiming(null, EqualSteps(Explicit(Table.Euler), 2).WithTolerances(ToleranceSupport.Relative));

        SolveRequest request = OrderChecks.Reproduce(examination, new(RootedTree.Tall(2), -1)).Request;

        Assert.Null(request.Steps);
        Assert.DoesNotContain(0, request.Y0);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(null)]
    public void A_misused_Jacobian_is_named_in_place_of_any_coefficient(int? components)
    {
        Finding finding = OrderChecks.Order(Claiming(2, FixedSteps(WithWrongSign).LimitedTo(components)));

        Assert.Empty(finding.Gives(Verdict.Fail, "Jacobian with the wrong sign").Suspects);
    }

    [Theory]
    [InlineData(2, -1, "df/dt with the wrong sign")]
    [InlineData(null, -1, "df/dt with the wrong sign")]
    [InlineData(2, 0, "no df/dt")]
    public void A_misused_time_derivative_is_a_fault_of_the_stage_times(int? components, double share, string cause)
    {
        Stepper step = LinearlyImplicit(0.5, exact => exact with { TimeDerivative = Times(share, exact.TimeDerivative) });

        Assert.Empty(OrderChecks.StageTimes(Claiming(2, FixedSteps(step).LimitedTo(components))).Gives(Verdict.Fail, cause).Suspects);
    }

    [Fact]
    public void A_small_slip_is_not_taken_for_a_misused_Jacobian()
    {
        Finding finding = OrderChecks.Order(Claiming(2, FixedSteps(LinearlyImplicit(0.501)).LimitedTo(2))).Gives(Verdict.Fail);

        Assert.DoesNotContain("Jacobian", finding.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_weight_of_the_time_derivative_is_named_in_a_table_that_was_read()
    {
        Stepper step = LinearlyImplicit(0.5, exact => exact with { TimeDerivative = Times(0.5, exact.TimeDerivative) });

        Finding finding = OrderChecks.StageTimes(Claiming(2, FixedSteps(step))).Gives(Verdict.Fail, "d[1]");

        Assert.Contains(new("d[1]", "1/4", "1/2"), finding.Suspects);
    }

    // Heun's method in both parts, with a[2,1] as given. In single precision no pair is read, and one component shows no coupling.
    [Theory]
    [InlineData(0.5, 1, 2, Verdict.Fail, "explicit")]
    [InlineData(1, 0.5, 2, Verdict.Fail, "implicit")]
    [InlineData(1, 1, 2, Verdict.Skip, null)]
    [InlineData(0.5, 1, 3, Verdict.Fail, null)]
    public void One_part_alone_refutes_an_order_that_the_pair_hides(
        double inFirst, double inSecond, int claim, Verdict verdict, string? part)
    {
        ISubject pair = Subject.FromSystemStep("pair", ProblemForm.Split, (f, t, y, h) =>
        {
            double[][] Slopes(double s, double[] z) => [f.EvaluatePart(SplitPart.Explicit, s, z), f.EvaluatePart(SplitPart.Implicit, s, z)];
            double[][] first = Slopes(t, y), second = Slopes(t + h, Table.Combine(y, h, [inFirst, inSecond], first));
            return Table.Combine(y, h / 2, [1, 1, 1, 1], [.. first, .. second]);
        });

        Finding finding = OrderChecks.OfPair(Claiming(claim, pair.LimitedTo(1).DeclaredSingle())).Gives(verdict);

        Assert.Equal(part is not null, finding.Detail.Contains($"{part} part", StringComparison.Ordinal));
        Assert.Equal(part is not null, finding.Suspects.Any(suspect => suspect.Entry == $"{part}.a[2,1]"));
    }

    [Fact]
    public void A_slip_in_a_table_is_named_with_the_order()
    {
        Finding finding = OrderChecks.Order(Claiming(3, Zoo.Fixed(Table.Kutta3.WithA(3, 1, 1), null)));

        Assert.Equal(new("a[3,1]", "1", "-1"), finding.Gives(Verdict.Fail, "a[3,1]").Suspects[0]);
    }

    [Theory]
    [InlineData(null, Verdict.Warn)]
    [InlineData(2, Verdict.Fail)]
    public void A_wrong_node_is_named_and_fails_only_a_claim_that_it_breaks(int? claim, Verdict verdict)
    {
        Finding finding = OrderChecks.StageTimes(Claiming(claim, HeunAtOneTime)).Gives(verdict, "second stage");

        Assert.Equal((Symptom.WrongStageTime, new("c[2]", "0", "1")), (finding.Symptom, Assert.Single(finding.Suspects)));
    }

    [Fact]
    public void Stage_times_pass_if_they_cost_no_order_that_is_claimed()
    {
        OrderChecks.StageTimes(Claiming(1, HeunAtOneTime)).Gives(Verdict.Pass);
        OrderChecks.StageTimes(Claiming(3, Midpoint)).Gives(Verdict.Pass);
        OrderChecks.StageTimes(Claiming(1, Zoo.Fixed(Table.Euler, null))).Gives(Verdict.Pass);
        OrderChecks.StageTimes(Claiming(2, Unread)).Gives(Verdict.Skip, "components");
    }

    [Theory]
    [InlineData(1, null, Verdict.Warn)]
    [InlineData(1, 3, Verdict.Fail)]
    [InlineData(1, 2, Verdict.Pass)]
    [InlineData(3, 4, Verdict.Pass)]
    public void A_start_is_poor_if_it_alone_holds_the_order_down(int starterOrder, int? claim, Verdict verdict)
    {
        ISubject subject = AdamsBashforth3(starterOrder == 1 ? Table.Euler : Table.Kutta3) with { MaxDimension = 1 };

        Finding finding = OrderChecks.StartUp(Claiming(claim, subject)).Gives(verdict, starterOrder == 1 ? "order 2" : "order 3");

        Assert.Equal(verdict == Verdict.Pass ? null : Symptom.PoorStart, finding.Symptom);
    }

    [Fact]
    public void A_one_step_method_has_no_start() => Assert.False(OrderChecks.StartUp(Claiming(2, Midpoint)).IsApplicable);

    // The error of the weight is that of the condition of order 1.
    [Theory]
    [InlineData(0, 1, Verdict.Pass, "1e-12")]
    [InlineData(4e-13, 1, Verdict.Pass, "1e-12")]
    [InlineData(3e-10, 1, Verdict.Warn, "9 digits")]
    [InlineData(3e-8, null, Verdict.Warn, "7 digits")]
    [InlineData(3e-8, 1, Verdict.Fail, "7 digits")]
    public void Short_coefficients_warn_and_fail_a_claim_beyond_its_limit(double error, int? claim, Verdict verdict, string fact)
    {
        Finding finding = OrderChecks.Precision(Claiming(claim, EulerWithWeight(1 + error))).Gives(verdict, fact);

        finding.OnClaim("order", verdict == Verdict.Fail ? verdict : null);
        Assert.Equal(error > Tolerance.ClaimLimit ? Symptom.ShortCoefficients : null, finding.Symptom);
    }

    [Fact]
    public void Precision_is_not_passed_where_too_little_is_seen()
    {
        OrderChecks.Precision(Claiming(2, Unread)).Gives(Verdict.Skip);
        OrderChecks.Precision(Claiming(null, EulerWithWeight(0.9))).Gives(Verdict.Skip);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Single_precision_warns_with_advice_for_a_greeting_that_omits_it(bool isDeclared)
    {
        Examination examination = Claiming(null, Midpoint.DeclaredSingle(isDeclared));
        examination.Runner.Arithmetic = Arithmetic.Single;

        Finding finding = OrderChecks.Precision(examination).Gives(Verdict.Warn, "single precision");

        Assert.Equal(!isDeclared, finding.Detail.Contains("\"precision\"", StringComparison.Ordinal));
    }

    // With any matrix in place of the Jacobian this method of order 2 has order 1.
    [Theory]
    [InlineData(null, 1, Verdict.Pass, "W-order 1")]
    [InlineData(null, 2, Verdict.Fail, "coefficients")]
    [InlineData(null, 3, Verdict.Fail, "true one")]
    [InlineData(2, 1, Verdict.Skip, "no Rosenbrock table")]
    [InlineData(2, 2, Verdict.Fail, "zero")]
    public void A_W_order_is_confirmed_only_by_a_table(int? components, int claim, Verdict verdict, string fact)
    {
        Examination examination = FixedSteps(LinearlyImplicit(0.5)).LimitedTo(components).UnderExamination(new() { WOrder = claim });

        Finding finding = WOrderCheck.Run(examination).Gives(verdict, fact);

        finding.OnClaim("wOrder", verdict);
        Assert.Equal(verdict == Verdict.Fail ? Symptom.LowOrder : null, finding.Symptom);
    }

    [Fact]
    public void A_W_order_that_the_table_refutes_outweighs_an_order_that_passes()
    {
        Finding finding = OrderChecks.Orders(FixedSteps(LinearlyImplicit(0.5)).UnderExamination(new() { Order = 2, WOrder = 2 }));

        finding.Gives(Verdict.Fail);
        finding.OnClaim("order", Verdict.Pass).OnClaim("wOrder", Verdict.Fail);
        finding.Reproduction!.Expected.Tells("order 2");
        finding.Reproduction.Observed.Tells("order 1");
    }

    [Theory]
    [InlineData(1, Verdict.Pass, Verdict.Skip)]
    [InlineData(2, Verdict.Fail, Verdict.Fail)]
    public void Without_a_table_a_W_order_changes_the_verdict_only_if_a_run_refutes_it(int claim, Verdict verdict, Verdict onClaim) =>
        OrderChecks.Orders(FixedSteps(LinearlyImplicit(0.5)).LimitedTo(2).UnderExamination(new() { Order = 2, WOrder = claim }))
            .Gives(verdict)
            .OnClaim("wOrder", onClaim);

    [Fact]
    public void Where_both_orders_fail_the_plain_one_is_reported() =>
        OrderChecks.Orders(Midpoint.UnderExamination(new() { Order = 3, WOrder = 4 })).Gives(Verdict.Fail, "order 3 but");

    [Theory]
    [InlineData(1, Verdict.Pass)]
    [InlineData(1.01, Verdict.Fail)]
    public void The_SSP_coefficient_of_Heuns_method_is_one(double claim, Verdict verdict)
    {
        Examination examination = Zoo.Fixed(Table.HeunEuler, null).UnderExamination(new() { SspCoefficient = claim });

        Finding finding = SspCheck.After(Finding.Skip("unnamed"), examination).Gives(verdict, "SSP coefficient");

        finding.OnClaim("sspCoefficient", verdict);
        Assert.Equal(verdict == Verdict.Fail, finding.Reproduction is not null);
        (finding.Reproduction?.Expected ?? finding.Detail).Tells();
        (finding.Reproduction?.Observed ?? finding.Detail).Tells();
    }

    [Fact]
    public void An_SSP_claim_without_a_Runge_Kutta_table_leaves_the_finding_as_it_was()
    {
        Finding named = Finding.Pass("named").Confirming("method");
        Claims ssp = new() { SspCoefficient = 1 };

        Finding finding = SspCheck.After(named, MultistepSolver.AdamsBashforth2.UnderExamination(ssp)).Gives(Verdict.Pass, "named");

        finding.OnClaim("method", Verdict.Pass).OnClaim("sspCoefficient", Verdict.Skip);
        finding.Testimony[1].Detail.Tells("table");
        Assert.Same(named, SspCheck.After(named, Unread.UnderExamination(ssp)));
        Assert.Same(named, SspCheck.After(named, Midpoint.UnderExamination()));
    }

    private static double[] Times(double factor, double[] values) => Array.ConvertAll(values, value => factor * value);

    private static FixedSolver EulerWithWeight(double weight) => Zoo.Fixed(Table.Euler with { B = [weight] }, null);

    private static Examination Claiming(int? order, ISubject subject) => subject.UnderExamination(new() { Order = order });
}
