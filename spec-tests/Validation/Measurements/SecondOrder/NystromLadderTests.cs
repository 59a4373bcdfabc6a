using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The problems of the Nyström trees, and the order conditions that runs on them show.</summary>
public class NystromLadderTests
{
    [Theory]
    [InlineData(nameof(Leaves.Position))]
    [InlineData(nameof(Leaves.Time))]
    [InlineData(nameof(Leaves.Alternating))]
    public void A_method_of_order_four_is_exact_on_just_the_trees_up_to_that_order(string leaves)
    {
        SecondOrderLimit limit = Ladder(NystromTableau.Nystrom4.InFixedSteps()).Climb(6, Enum.Parse<Leaves>(leaves));

        Assert.Equal((4, 4, 5, leaves), (limit.Order, limit.Confirmed, limit.Miss!.Tree.Order, limit.Miss.Leaves.ToString()));
        Assert.Equal([1, 2, 3, 4], limit.Rounding.Select(rung => rung.Tree.Order));
    }

    // On the nodes 0 and 1, Verlet's method has bp.c^2 = 1/2 for 1/3, bp.A1 = 1/4 for 1/6, and b.c = 0 for 1/6.
    [Theory]
    [InlineData("bp.(c^2)", 0.5)]
    [InlineData("bp.(A1)", 0.5)]
    [InlineData("b.(c)", 1)]
    public void The_residual_of_a_tree_is_the_relative_error_of_its_condition(string formula, double residual) =>
        Assert.Equal(residual, Ladder(NystromTableau.Verlet.InFixedSteps()).Residual(new(Tree(formula), Leaves.Position, 0)), 1e-14);

    [Fact]
    public void The_largest_miss_of_the_lowest_order_is_kept()
    {
        TreeMiss miss = Ladder(NystromTableau.PositionVerlet.InFixedSteps()).Climb(5, Leaves.Position).Miss!;

        Assert.Equal(new TreeMiss(Tree("bp.(A1)"), Leaves.Position, 1), miss);
    }

    // With the times (0, 0) the sum for c^2 is 1/2 in positions, and 0 with a factor of time in it.
    [Theory]
    [InlineData(nameof(Leaves.Position), 0.5, 2)]
    [InlineData(nameof(Leaves.Time), 1, 1)]
    [InlineData(nameof(Leaves.Alternating), 1, 2)]
    public void A_leaf_is_a_coasting_position_or_the_time(string leaves, double residual, int components)
    {
        var miss = new TreeMiss(Tree("bp.(c^2)"), Enum.Parse<Leaves>(leaves), 0);

        Assert.Equal(residual, Ladder((NystromTableau.Verlet with { Times = [0, 0] }).InFixedSteps()).Residual(miss));
        Assert.Equal(2 * components, NystromTreeProblem.Of([miss.Tree], miss.Leaves, maxDimension: 9).Single().Exact(0).Length);
    }

    [Fact]
    public void A_single_alternating_leaf_is_the_time() =>
        Assert.Single(NystromTreeProblem.Of([Tree("bp.(c)")], Leaves.Alternating, maxDimension: 1));

    [Fact]
    public void The_solution_of_a_tree_problem_has_no_residual_at_any_time()
    {
        NystromTreeProblem problem = NystromTreeProblem.Of(NystromTrees.OfOrder(4), Leaves.Position, maxDimension: 99).Single();
        double[] state = problem.Exact(0.5);

        Assert.All(problem.Trees, tree => Assert.Equal(0, problem.Residual(tree, 0.5, state), 1e-15));
        Assert.Equal(double.PositiveInfinity, problem.Residual(problem.Trees[0], 0.5, [.. state.Select(_ => double.NaN)]));
    }

    // The trees of order 3 need (c, c^2), (1, A1) and (c, bp.c) as components.
    [Theory]
    [InlineData(1, new int[0])]
    [InlineData(2, new[] { 2, 2, 2 })]
    [InlineData(4, new[] { 4, 2 })]
    [InlineData(5, new[] { 5 })]
    public void Trees_are_shared_out_among_problems_that_fit(int maxDimension, int[] sizes) => Assert.Equal(
        sizes,
        NystromTreeProblem.Of(NystromTrees.OfOrder(3), Leaves.Position, maxDimension).Select(problem => problem.Exact(0).Length / 2));

    [Fact]
    public void The_many_trees_of_a_high_order_are_shared_out_even_for_an_integrator_without_a_limit() =>
        Assert.InRange(NystromTreeProblem.Of(NystromTrees.OfOrder(9), Leaves.Position, int.MaxValue).Count, 2, 10);

    [Theory]
    [InlineData("bp", 5e-10, 1, 4, 4)]
    [InlineData("bp", 5e-10, 2, 4, 0)]
    [InlineData("bp", 5e-9, 1, 4, 0)]
    [InlineData("bp", 5e-8, 1, 0, 0)]
    [InlineData("a", 1e-5, 1, 2, 2)]
    public void A_small_residual_neither_confirms_nor_refutes(string entry, double by, int steps, int order, int confirmed)
    {
        SecondOrderLimit limit = Ladder(NystromTableau.Nystrom4.Off(entry, by).InFixedSteps(), steps).Climb(5, Leaves.Position);

        Assert.Equal((order, confirmed), (limit.Order, limit.Confirmed));
    }

    [Theory]
    [InlineData(1e-6, 4, 4)]
    [InlineData(1e-4, 4, 0)]
    [InlineData(1e-2, 0, 0)]
    public void Single_precision_blurs_more(double by, int order, int confirmed)
    {
        ISubject subject = NystromTableau.Nystrom4.Off("bp", by).InFixedSteps().DeclaredSingle();

        SecondOrderLimit limit = Ladder(subject).Climb(5, Leaves.Position);

        Assert.Equal((order, confirmed), (limit.Order, limit.Confirmed));
    }

    [Theory]
    [InlineData("bp", 5e-8, 4, 4)]
    [InlineData("bp", 5e-7, 4, 0)]
    [InlineData("b", 1e-5, 4, 1)]
    [InlineData("drift", 1e-5, 4, 0)]
    [InlineData("a", 1e-5, 4, 4)]
    [InlineData("a", 1e-5, 5, 4)]
    public void An_iteration_blurs_all_but_the_quadrature_conditions_and_hides_rounding(string entry, double by, int highest, int order)
    {
        NystromLadder ladder = Ladder(NystromTableau.Nystrom4.Off(entry, by).InFixedSteps(), iterates: true);

        SecondOrderLimit limit = ladder.Climb(highest, Leaves.Position);

        Assert.Equal((order, 0), (limit.Order, limit.Rounding.Count));
    }

    [Theory]
    [InlineData(null, 3, 3)]
    [InlineData(1, 2, 1)]
    public void Without_a_miss_an_order_is_confirmed_only_as_far_as_all_its_trees_fit(int? components, int order, int confirmed)
    {
        ISubject subject = NystromTableau.Nystrom4.InFixedSteps().WithComponents(components);

        SecondOrderLimit limit = Ladder(subject).Climb(3, Leaves.Position, Leaves.Position);

        Assert.Equal((order, confirmed, null, order), (limit.Order, limit.Confirmed, limit.Miss, limit.Rounding.Count));
    }

    [Fact]
    public void Outputs_are_judged_by_the_worst_of_them_and_have_to_be_there()
    {
        static NystromLadder Dense(ISubject subject) => new(Stride.Of(subject.UnderExamination()).Value, false) { Outputs = [0.5, 1] };
        ISubject linear = ControlledNystrom.Sound with { Fault = Fault.LinearInterpolant };

        // A chord of s^2 is 1/4 too high in the middle.
        SecondOrderLimit limit = Dense(linear).Climb(3, Leaves.Position);

        Assert.Equal((1, 0.25), (limit.Order, Math.Round(limit.Miss!.Residual, 12)));
        Assert.Throws<ObstacleException>(() => Dense(linear.Rewriting(request => request with { At = [] })).Climb(3, Leaves.Position));
    }

    [Fact]
    public void An_order_is_reported_if_anything_was_seen_and_it_does_not_vary()
    {
        var miss = new TreeMiss(Tree("bp.(c^2)"), Leaves.Position, 1);
        var unseen = new SecondOrderLimit(2, 0, null);

        Assert.All(
            [unseen with { Confirmed = 1 }, unseen with { Miss = miss }, unseen with { Rounding = [miss] }],
            seen => Assert.Equal((2, null), (seen.Reported, (seen with { Varies = true }).Reported)));
        Assert.Null(unseen.Reported);
    }

    [Fact]
    public void The_rounding_through_an_order_is_the_largest_up_to_it()
    {
        TreeMiss Rung(string formula, double residual) => new(Tree(formula), Leaves.Position, residual);
        var limit = new SecondOrderLimit(3, 3, null) { Rounding = [Rung("sum(bp)", 1), Rung("bp.(c)", 2), Rung("bp.(c^2)", 3)] };

        Assert.Equal(2, limit.RoundingThrough(2)!.Residual);
    }

    [Theory]
    [InlineData(1, false, 2)]
    [InlineData(2, true, 2)]
    [InlineData(2, false, 0)]
    public void Several_steps_confirm_an_order_only_if_they_show_a_miss(int steps, bool showsMiss, int confirmed)
    {
        var limit = new SecondOrderLimit(2, 2, showsMiss ? new(Tree("b.(c)"), Leaves.Position, 1) : null);

        Assert.Equal(confirmed, limit.In(new(RunnerOf(Seer.Explicit), Resolution.InSteps(steps))).Confirmed);
    }

    [Fact]
    public void An_iteration_does_not_blur_a_quadrature_for_the_position()
    {
        NystromTableau table = NystromTableau.Nystrom4 with { B = [(1.0 / 6) + 1e-5, (1.0 / 3) - 1e-5, 0] };

        Assert.Equal(Tree("b.(c)"), Ladder(table.InFixedSteps(), iterates: true).Climb(4, Leaves.Position).Miss?.Tree);
    }

    // With the middle time 1/4 for 1/2, Simpson's weights give t^2 c the sum 2/3 * 1/32 + 1/6 = 3/16, for 1/4.
    [Fact]
    public void Every_other_alternating_leaf_is_the_time()
    {
        NystromLadder ladder = Ladder((NystromTableau.Nystrom4 with { Times = [0, 0.25, 1] }).InFixedSteps());

        Assert.Equal(0.25, ladder.Residual(new(Tree("bp.(c^3)"), Leaves.Alternating, 0)), 1e-14);
    }

    [Fact]
    public void Outputs_that_nobody_asked_for_do_no_harm()
    {
        ISubject talkative = ControlledNystrom.Sound.Rewriting(request => request with { At = [request.T1] });

        Assert.Equal(2, new NystromLadder(Stride.Of(talkative.UnderExamination()).Value, false).Climb(2, Leaves.Position).Confirmed);
    }

    private static RootedTree Tree(string formula) => Enumerable.Range(1, 4)
        .SelectMany(order => NystromTrees.OfOrder(order))
        .Single(tree => NystromTrees.Formula(tree, "b", "bp") == formula);

    private static NystromLadder Ladder(ISubject subject, int steps = 1, bool iterates = false) =>
        new(new(RunnerOf(subject), Resolution.InSteps(steps)), iterates);
}
