using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Disguises;
using static OdeConformance.SpecTests.Validation.OneStepMethods;

namespace OdeConformance.SpecTests.Validation;

public class OrderChecksTests
{
    private static readonly Table LateHeun = Table.HeunEuler.WithC(2, 0);
    private static readonly Stepper WithoutTimeDerivative = Rosenbrock(fault: Fault.NoTimeDerivative);

    [Fact]
    public void Weights_that_do_not_sum_to_one_fail_without_a_claim() =>
        Order(Zoo.Fixed(Table.Euler with { B = [0.75] }, null)).Reads(Verdict.Fail, "not consistent", "tree [], of order 1", "relative 0.25");

    [Fact]
    public void An_order_lost_to_a_node_is_put_down_to_t() => Order(Zoo.Fixed(LateHeun, 2)).Reads(Verdict.Fail, "has order 1 when f depends on t");

    [Fact]
    public void An_order_lost_to_a_starter_is_put_down_to_it() => Order(StartedByEuler(4)).Reads(Verdict.Fail, "has order 2 because of how it starts");

    // A scalar solver is given only quadratures, on which the Jacobian is zero.
    [Theory]
    [InlineData(null, Verdict.Pass, "it has order 1, on the trees that it can solve")]
    [InlineData(2, Verdict.Skip, "see convergence")]
    public void Convergence_can_lower_the_order_that_a_few_trees_allow(int? claim, Verdict verdict, string fact) =>
        Order(new FixedSolver(Rosenbrock(fault: Fault.WrongJacobianSign), new() { Order = claim }) { MaxDimension = 1 }).Reads(verdict, fact);

    [Fact]
    public void A_refused_tree_leaves_a_lower_bound() =>
        Order(Tableless(Claims.None, 1).Overruled((request, f) => request.Y0 is [0] && f.Evaluate(0, [0]) is [0] ? SolveOutcome.Failed("at rest") : null))
            .Reads(Verdict.Pass, "at least order 1");

    [Fact]
    public void A_variable_order_solver_that_falls_short_of_its_claim_is_not_judged()
    {
        Examination examination = Unscripted(Zoo.VariableOrder(Zoo.Order(30)) with { MaxDimension = 1 }).UnderExamination();

        OrderChecks.Order(examination).Reads(Verdict.Skip, "variable-order", "nor refutes order 30");
        OrderChecks.StageTimes(examination).Reads(Verdict.Skip, "order varies");
    }

    [Fact]
    public void A_solver_that_is_always_exact_shows_no_order() =>
        Order(Unscripted(new FixedSolver((f, t, y, h, _) => Extrapolation((_, _) => false)(f, t, y, h, f.Evaluate(t, y)), Claims.None) { MaxDimension = 1 }.PosingAsAdaptive()))
            .Reads(Verdict.Skip, "rounding level");

    [Fact]
    public void A_scalar_solver_without_a_table_has_no_stage_times_to_check() => StageTimes(Tableless(Claims.None, 1)).Reads(Verdict.Skip, "too few components");

    [Fact]
    public void Sound_stage_times_pass_without_a_claim() => StageTimes(Zoo.Fixed(Table.HeunEuler, null)).Reads(Verdict.Pass);

    [Fact]
    public void A_wrong_node_passes_if_the_claimed_order_survives_it() => StageTimes(Zoo.Fixed(LateHeun, 1)).Reads(Verdict.Pass);

    [Fact]
    public void A_node_that_is_only_rounded_is_not_accused() =>
        Assert.Equal(["c[2]"], StageTimes(Zoo.Fixed(LateHeun.WithC(1, 1e-8), 2)).Suspects.Select(suspect => suspect.Entry));

    [Fact]
    public void Each_wrong_node_is_named_with_both_times()
    {
        // The second-order SSP method of ten stages (Ketcheson 2008).
        Table ssp = new Table([.. Enumerable.Range(0, 10).Select(i => Enumerable.Repeat(1.0 / 9, i).ToArray())], [.. Enumerable.Repeat(0.1, 10)], []).WithRowSums();

        StageTimes(Zoo.Fixed(ssp.WithC(9, -0.5).WithC(10, 0), null))
            .Reads(Verdict.Warn, "ninth stage is evaluated at t - 1/2 h instead of t + 8/9 h and the ", "number 10", "at t instead of t + h");
    }

    [Fact]
    public void Without_a_table_the_likely_causes_are_named() => StageTimes(new FixedSolver(WithoutTimeDerivative, Zoo.Order(2))).Reads(Verdict.Fail, "no df/dt term", "1 instead of 2 ");

    [Fact]
    public void The_order_without_t_is_a_lower_bound_if_the_next_tree_is_refused()
    {
        ISubject linear = new FixedSolver(WithoutTimeDerivative, Zoo.Order(2)) { MaxDimension = 2 }.Overruled((request, f) =>
            request.Y0 is [0, 0] && f.Evaluate(0, [2, 0])[1] > 2 * f.Evaluate(0, [1, 0])[1] ? SolveOutcome.Failed("not linear") : null);

        StageTimes(linear).Reads(Verdict.Fail, "1 instead of at least 2 ");
    }

    [Fact]
    public void A_one_step_method_has_no_start_to_check() => OrderChecks.StartUp(Zoo.Fixed(Table.Euler, 1).UnderExamination()).Reads(Verdict.Skip, "one-step");

    [Theory]
    [InlineData(2, Verdict.Pass, "enough for order 2")]
    [InlineData(null, Verdict.Warn, "order 2 instead of 4")]
    public void A_start_is_held_to_the_claim_or_else_to_the_formula(int? claim, Verdict verdict, string fact) =>
        OrderChecks.StartUp(StartedByEuler(claim).UnderExamination()).Reads(verdict, fact);

    [Fact]
    public void Precision_needs_fixed_steps_or_a_table()
    {
        OrderChecks.Precision(Tableless(Claims.None).UnderExamination()).Reads(Verdict.Pass, "1e-12");
        OrderChecks.Precision(Zoo.Pair(Table.BogackiShampine, 3, 2).UnderExamination()).Reads(Verdict.Pass, "1e-12");
        OrderChecks.Precision(Tableless(Claims.None, 1).PosingAsAdaptive().UnderExamination()).Reads(Verdict.Skip, "step control");
    }

    // Four Euler steps on y' = 2t give 2 (0 + 1 + 2 + 3)/16.
    [Fact]
    public void A_breach_is_reproduced_on_its_tree_in_the_steps_that_showed_it() => Assert.Equal(
        "y' = 2*t, from y(0) = 0 to t = 1 in 4 steps: expected exactly 1, got 0.75", Reproduce(ScalarEuler(), TreeProblem.Quadrature(2)).ToString());

    [Fact]
    public void Under_step_control_a_breach_is_reproduced_at_a_loose_tolerance()
    {
        SolveRequest request = Reproduce(ScalarEuler().PosingAsAdaptive(), TreeProblem.Quadrature(2)).Request;

        Assert.Equal((null, AdaptiveTreeProbe.Loose.Rtol), (request.Steps, request.Rtol));
    }

    [Fact]
    public void A_tree_that_is_too_large_gives_way_to_a_scalar_problem() => Assert.Single(Reproduce(ScalarEuler(), RootedTree.Tall(2)).Request.Y0);

    private static Finding Order(ISubject subject) => OrderChecks.Order(subject.UnderExamination());

    private static Finding StageTimes(ISubject subject) => OrderChecks.StageTimes(subject.UnderExamination());

    private static Reproduction Reproduce(ISubject subject, RootedTree tree) => OrderChecks.Reproduce(subject.UnderExamination(), new(tree, -0.25, Steps: 4));

    private static FixedSolver ScalarEuler() => Zoo.Fixed(Table.Euler, 2) with { MaxDimension = 1 };

    private static MultistepSolver StartedByEuler(int? claim) => MultistepSolver.AdamsBashforth4 with { Fault = Fault.StartsWithEuler, Claims = new() { Order = claim } };

    /// <summary>Refuses the short run from which an adaptive table is read.</summary>
    private static ISubject Unscripted(ISubject subject) => subject.Overruled((request, _) => request.T1 == AdaptiveSchemeReader.Span ? SolveOutcome.Failed("too short") : null);
}
