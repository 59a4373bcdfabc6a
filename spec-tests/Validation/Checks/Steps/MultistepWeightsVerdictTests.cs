using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.UnequalStepSolver;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of multistep weights, on three runs of twelve steps each. The first step of a run is Euler's.</summary>
public sealed class MultistepWeightsVerdictTests
{
    private static readonly double[] Equal = [.. Enumerable.Repeat(1.0, 12)];
    private static readonly MeshedTwoStepSolver Sound = new(AdamsBashforth2), Stale = new(_ => AdamsBashforth2(1));

    // An implicit code is not credited with the two explicit steps that start it.
    [Fact]
    public void A_pass_counts_the_steps_that_were_replayed() =>
        Judge(PastTheStart((_, ratio) => Bdf2(ratio))).Gives(Verdict.Pass, "^30 of 36 steps", "with BDF of order 2,");

    [Theory]
    [InlineData(0, Verdict.Skip, "only 36 of 36 steps", "(Adams-Bashforth of order 2)", "unequal")]
    [InlineData(1, Verdict.Skip)]
    [InlineData(2, Verdict.Pass)]
    public void A_pass_takes_several_unequal_steps(int changes, Verdict verdict, params string[] facts) =>
        Judge(Sound with { Steps = [.. Equal.Select((step, n) => n < changes ? 2.0 + n : step)] }).Gives(verdict, facts);

    [Fact]
    public void A_pass_takes_a_known_formula_in_most_steps()
    {
        static MeshedTwoStepSolver Odd(int fromStep) => new((n, ratio) => AdamsBashforth2(n < fromStep ? ratio : 4 * ratio));

        Judge(Odd(6)).Gives(Verdict.Skip, "only 18 of 36");
        Judge(Odd(7)).Gives(Verdict.Pass, "21 of 36");
    }

    [Fact]
    public void A_method_with_stages_or_without_memory_has_nothing_to_check()
    {
        Assert.False(Judge(new PacedSolver { HasMesh = true }).Gives(Verdict.Skip, "no multistep").IsApplicable);
        Assert.False(Judge(new MeshedTwoStepSolver(_ => new(0, 0.5, 0.5))).Gives(Verdict.Skip, "one-step").IsApplicable);
        Judge(new PacedSolver { HasMesh = true, Tables = [Table.Euler, Table.Rk4] }).Gives(Verdict.Skip, "no multistep");
    }

    [Fact]
    public void Steps_that_cannot_be_read_are_not_taken_for_a_one_step_method() =>
        Judge(Sound.Refusing(asked => asked.Y0.Count > 1)).Gives(Verdict.Skip, "0 of 0 steps follow a known formula,");

    [Fact]
    public void A_second_order_code_is_not_read() =>
        Judge(new PacedSolver { HasMesh = true, Tables = [Table.Euler], Form = ProblemForm.SecondOrder }).Gives(Verdict.Skip, "q''");

    [Theory]
    [InlineData(ArithmeticPrecision.Single, ToleranceSupport.Both, 18, Verdict.Skip, "18 components")]
    [InlineData(ArithmeticPrecision.Double, ToleranceSupport.Relative, 18, Verdict.Skip, "18 components")]
    [InlineData(ArithmeticPrecision.Double, ToleranceSupport.Both, 17, Verdict.Skip, "18 components")]
    [InlineData(ArithmeticPrecision.Double, ToleranceSupport.Absolute, 18, Verdict.Pass)]
    public void Reading_takes_doubles_an_atol_and_room(
        ArithmeticPrecision precision, ToleranceSupport support, int dimension, Verdict verdict, params string[] facts) =>
        Judge(Sound.Greeting(info => info with { Precision = precision, Tolerances = support, MaxDimension = dimension }))
            .Gives(verdict, facts);

    [Fact]
    public void Three_tolerances_are_replayed_over_some_sixty_steps_and_the_loosest_backward()
    {
        List<SolveRequest> requests = [];

        Judge(new PacedSolver { HasMesh = true, Tables = [Table.Euler] }.Recording(requests));

        Assert.Equal(
            [(1e-11, 15), (1e-7, 15), (0.01, -15)],
            requests.Where(asked => asked.Y0.Count > 1).Select(asked => (asked.Rtol, asked.T1)).Order());
    }

    [Theory]
    [InlineData(null, Verdict.Warn, null)]
    [InlineData(1, Verdict.Warn, null)]
    [InlineData(2, Verdict.Fail, Verdict.Fail)]
    public void A_lost_order_fails_only_below_the_claim(int? claim, Verdict verdict, Verdict? onClaim)
    {
        Finding finding = Judge(Stale, claim).Gives(verdict, "weights for equal steps", "has order 1,", "have order 2", "11 steps");

        Assert.Equal((Symptom.LowOrder, 0), (finding.OnClaim(ClaimKeys.Order, onClaim).Symptom, finding.Suspects.Count));
    }

    [Theory]
    [InlineData(1, 0, Verdict.Pass)]
    [InlineData(2, 0, Verdict.Warn, "2 steps show")]
    [InlineData(0, 1, Verdict.Pass)]
    [InlineData(0, 2, Verdict.Fail, "not consistent", "2 steps show")]
    [InlineData(1, 3, Verdict.Fail, "not consistent", "3 steps show")]
    public void One_stale_or_inconsistent_step_may_be_a_change_of_order(int stale, int inconsistent, Verdict verdict, params string[] facts)
    {
        TwoStepWeights Weights(int n, double ratio) =>
            n <= stale ? AdamsBashforth2(1) : AdamsBashforth2(ratio) with { Before = (n > 11 - inconsistent ? 0.3 : 0) - (ratio / 2) };

        Finding finding = Judge(new MeshedTwoStepSolver(Weights)).Gives(verdict, facts);

        Assert.Equal(verdict == Verdict.Fail, finding.Symptom == Symptom.Inconsistent);
    }

    [Theory]
    [InlineData(8, Verdict.Warn)]
    [InlineData(16, Verdict.Skip)]
    public void Steps_that_differ_very_widely_are_not_judged(double spread, Verdict verdict) =>
        Judge(Stale with { Steps = [1, spread, 1, spread, 1, spread] }).Gives(verdict);

    [Theory]
    [InlineData(3, Verdict.Pass)]
    [InlineData(4, Verdict.Warn, "weights are wrong", "2-step Adams-Moulton", "4 steps show")]
    public void Weights_that_are_nearly_right_must_last_to_be_a_slip(int steps, Verdict verdict, params string[] facts) =>
        Judge(new MeshedTwoStepSolver((n, ratio) => Shifted(AdamsMoulton3(ratio), n <= steps ? 1e-3 : 0))).Gives(verdict, facts);

    [Fact]
    public void Slips_that_are_parted_by_another_formula_do_not_add_up() =>
        Judge(new MeshedTwoStepSolver((n, ratio) => n % 4 == 0 || n > 7 ? Bdf2(ratio) : Shifted(AdamsMoulton3(ratio), 1e-3 * n)))
            .Gives(Verdict.Skip);

    [Theory]
    [InlineData(1, 4, Verdict.Skip)]
    [InlineData(2, 3, Verdict.Skip)]
    [InlineData(2, 4, Verdict.Warn)]
    public void Weights_that_are_right_only_on_equal_steps_are_wrong(int equal, int unequal, Verdict verdict)
    {
        double[] steps = [.. Equal[..(equal + 1)], .. Enumerable.Range(0, unequal).Select(n => n % 2 == 0 ? 2.0 : 1)];

        Judge(new MeshedTwoStepSolver(ratio => AdamsBashforth2(1 / ratio)) { Steps = steps }).Gives(verdict);
    }

    [Theory]
    [InlineData(3, Verdict.Skip, "9 steps follow", "order 1 with the leading weight 1/2", "may be sound")]
    [InlineData(4, Verdict.Warn, "^its 2-step", "has order 1,", "have order 2", "4 steps show")]
    public void The_leading_weight_of_a_known_formula_promises_its_order(int steps, Verdict verdict, params string[] facts) =>
        Judge(new MeshedTwoStepSolver((n, ratio) => n <= steps ? new(0, 0.5, 0.3, 0.2) : AdamsMoulton3(ratio))).Gives(verdict, facts);

    // With the leading weight 2/3, the conditions of orders 1 and 2 give the rise r^2/3 and the last slope (1 - r)/3.
    [Theory]
    [InlineData(0, Verdict.Pass, "fixed-leading-coefficient BDF of order 2")]
    [InlineData(4, Verdict.Skip, "only 18 of 36")]
    [InlineData(8, Verdict.Warn, "8 steps show")]
    public void A_fixed_leading_coefficient_may_lose_order_in_some_steps_but_not_in_most(int lacking, Verdict verdict, string fact)
    {
        TwoStepWeights Weights(int n, double ratio) => n < 2 + lacking
            ? new((ratio * ratio / 3) + (0.3 * ratio), 2.0 / 3, ((1 - ratio) / 3) - 0.3)
            : new(ratio * ratio / 3, 2.0 / 3, (1 - ratio) / 3);

        Judge(PastTheStart(Weights)).Gives(verdict, fact);
    }

    [Theory]
    [InlineData(-0.185, Verdict.Pass, "with NDF of order 1")]
    [InlineData(-0.1, Verdict.Skip, "33 steps follow", "10/11")]
    public void An_unknown_leading_weight_is_unverified(double kappa, Verdict verdict, params string[] facts) =>
        Judge(new MeshedTwoStepSolver(ratio => new(-kappa * ratio / (1 - kappa), 1 / (1 - kappa)))).Gives(verdict, facts);

    [Fact]
    public void On_equal_steps_one_or_two_wrong_weights_are_named()
    {
        static IReadOnlyList<Suspect> Suspects(TwoStepWeights weights) =>
            Judge(PastTheStart((_, _) => weights) with { Steps = Equal }).Gives(Verdict.Fail, "^its 2-step").Suspects;

        Assert.Equal([new("beta[1]", "3/4", "2/3")], Suspects(AdamsMoulton3(1) with { Last = 0.75 }));
        Assert.Equal([new("alpha[0]", "1/4", "1/3"), new("alpha[1]", "-5/4", "-4/3")], Suspects(Bdf2(1) with { Rise = 0.25 }));
        Assert.Empty(Suspects(new(0, 0.4, 0.75, -0.1)));
        Assert.Empty(Suspects(AdamsMoulton3(1) with { New = 0.5 }));
    }

    // The change in Euler's step is h times its slope, so the next step fits an Adams formula as well.
    [Fact]
    public void The_step_after_an_Euler_start_does_not_decide_the_form()
    {
        TwoStepWeights faulty = Bdf2(1) with { New = 0.75 };

        Finding finding = Judge(new MeshedTwoStepSolver(_ => faulty) { Steps = Equal }).Gives(Verdict.Fail, "2-step BDF");

        Assert.Equal([new("beta[2]", "3/4", "2/3")], finding.Suspects);
    }

    [Fact]
    public void A_term_that_is_left_out_is_not_blamed_on_the_other_weights() =>
        Assert.Empty(Judge(PastTheStart((_, _) => AdamsMoulton3(1) with { Last = 0 }) with { Steps = Equal }).Gives(Verdict.Fail).Suspects);

    // The run is 46 long, and its first three steps take 2, 1 and 1 of 13 parts.
    [Fact]
    public void The_step_that_is_shown_has_the_lowest_order_and_equal_steps_if_any_has()
    {
        var wrong = new MeshedTwoStepSolver(ratio => new(0, 0, 1.25 + (ratio / 2), -ratio / 2)) { Steps = [2, .. Equal[1..]] };

        Judge(wrong).Gives(Verdict.Fail, "from t = 10.6 ").Reproducing("(-1, 0, 1) steps", "beta = (-0.5, 1.75, 0)");
        Judge(new MeshedTwoStepSolver((n, _) => n < 5 ? AdamsMoulton3(1) : Bdf2(1))).Gives(Verdict.Fail, "BDF", "not consistent");
    }

    [Fact]
    public void A_few_steps_without_memory_do_not_make_a_one_step_method() =>
        Judge(new MeshedTwoStepSolver((n, _) => n < 11 ? new(0, 0, 1) : new(0, 0.5, 0.5))).Gives(Verdict.Skip, "only 3 of 36");

    [Fact]
    public void Four_unequal_steps_in_one_run_are_enough()
    {
        MeshedTwoStepSolver even = Sound with { Steps = Equal }, uneven = Sound with { Steps = [2, 3, 4, 5, .. Equal[4..]] };

        Judge(Subject.From(Sound.Info, (asked, f) => (asked.Rtol == 0.01 ? uneven : even).Solve(asked, f))).Gives(Verdict.Pass);
    }

    [Fact]
    public void Explicit_formulas_have_no_leading_weight_to_be_grouped_by() =>
        Judge(new MeshedTwoStepSolver(ratio => AdamsBashforth2(4 * ratio))).Gives(Verdict.Skip, "only 3 of 36");

    [Fact]
    public void A_leading_weight_promises_nothing_unless_all_its_steps_have_a_weight_to_spare() =>
        Judge(PastTheStart((n, ratio) => n < 11 ? new(ratio / 3, 2.0 / 3) : new(0.7 * ratio, 2.0 / 3, (1.0 / 3) - 0.7)))
            .Gives(Verdict.Skip, "2/3");

    [Fact]
    public void A_second_order_solver_is_told_that_its_form_and_not_its_size_is_in_the_way()
    {
        var solver = new PacedSolver { HasMesh = true, Tables = [Table.Euler], Form = ProblemForm.SecondOrder };

        Finding finding = FindingOf(MultistepWeightsCheck.Run, solver.WithComponents(2).Opaque());

        finding.Gives(Verdict.Skip, "q''");
    }

    /// <summary>Just after Euler's step a rise cannot be told from a slope, so that step is left to a formula without one.</summary>
    private static MeshedTwoStepSolver PastTheStart(Func<int, double, TwoStepWeights> weights) =>
        new((n, ratio) => n == 1 ? AdamsBashforth2(ratio) : weights(n, ratio));

    /// <summary>A change that keeps the sum of the weights.</summary>
    private static TwoStepWeights Shifted(TwoStepWeights right, double slip) =>
        right with { New = right.New + slip, Last = right.Last - slip };

    private static Finding Judge(ISubject subject, int? order = null) =>
        FindingOf(MultistepWeightsCheck.Run, subject.Opaque().Claiming(new() { Order = order }));
}
