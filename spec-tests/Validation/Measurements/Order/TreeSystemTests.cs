using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The system with a component for each tree.</summary>
public class TreeSystemTests
{
    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(0.3, 7, 0)]
    [InlineData(2, 0.5, 3)]
    public void A_midpoint_step_shows_its_elementary_weights_in_any_scaling(double span, double size, double offset)
    {
        RootedTree[] trees = [RootedTree.Tall(2), RootedTree.Bushy(3), TreeProblem.Quadrature(3), RootedTree.Tall(3)];
        var problem = new TreeProblem(trees, span, tree => size * tree.Order, offset);

        Trial step = RunnerOf(Zoo.Fixed(Table.Midpoint, null)).Fixed(problem.Probe, 1);

        // gamma Phi - 1, with b.c = 1/2, b.c^2 = 1/4 and b.Ac = 0.
        Assert.Equal([0, -0.25, -0.25, -1], trees.Select(tree => Math.Round(problem.Error(tree, span, step.Y), 12) + 0.0));
        Assert.Equal(offset + (3 * size / 8), problem.Probe.Solution!(span / 2)[^1], 1e-14);
    }

    [Fact]
    public void A_component_that_is_missing_has_no_error() =>
        Assert.Equal(double.NaN, new TreeProblem([RootedTree.Tall(2)]).Error(RootedTree.Tall(2), 1, [1]));

    [Fact]
    public void A_quadrature_has_only_t_below_its_root()
    {
        Assert.Equal("[t,t,t]", TreeProblem.Quadrature(4).ToString());
        Assert.True(TreeProblem.IsQuadrature(TreeProblem.Quadrature(4)));
        Assert.False(TreeProblem.IsQuadrature(RootedTree.Join(RootedTree.Time, RootedTree.Leaf)));
    }

    // There are 1, 1, 2, 4, 9 rooted trees, and 1, 2, 5, 13, 37 where a leaf may be t.
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(2, 1, 1)]
    [InlineData(3, 2, 3)]
    [InlineData(4, 4, 9)]
    [InlineData(5, 9, 28)]
    public void Every_tree_of_a_low_order_is_tried_with_the_smallest_systems_first(int order, int withoutTime, int withTime)
    {
        int[] Sizes(bool hasTime) => [.. TreeProblem.Trees(order, hasTime).Select(tree => TreeProblem.Components([tree]).Count)];

        Assert.Equal((withoutTime, withTime), (Sizes(false).Length, Sizes(true).Length));
        Assert.Equal(Sizes(true).Order(), Sizes(true));
    }

    [Theory]
    [InlineData(6, false)]
    [InlineData(7, true)]
    [InlineData(9, false)]
    public void A_high_order_is_sampled_the_same_each_time(int order, bool withTime)
    {
        RootedTree[] sample = [.. TreeProblem.Trees(order, withTime)];

        Assert.Equal(sample.Distinct(), TreeProblem.Trees(order, withTime));
        Assert.InRange(sample.Length, 4, 19);
        Assert.All(sample, tree => Assert.Equal((order, withTime, false), (tree.Order, tree.HasTime, ColouredTrees.IsColoured(tree))));
        Assert.Contains(withTime ? TreeProblem.Quadrature(order) : RootedTree.Bushy(order), sample);
        Assert.Equal(order - (withTime ? 1 : 0), sample.Max(tree => TreeProblem.Components([tree]).Count));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void The_trees_of_a_split_problem_have_roots_in_both_parts(int order) => Assert.Equal(
        [ColouredTrees.Explicit, ColouredTrees.Implicit],
        TreeProblem.Trees(order, withTime: false, isSplit: true).Select(tree => tree.Colour).Distinct().Order());

    [Fact]
    public void A_slope_belongs_to_the_part_of_its_root()
    {
        var tree = RootedTree.Join(ColouredTrees.Implicit, RootedTree.Join(ColouredTrees.Explicit));
        IRightHandSide f = new TreeProblem([tree]).Probe.In(ProblemForm.Split);

        Assert.Equal([1, 0], f.EvaluatePart(SplitPart.Explicit, 0, [3, 5]));
        Assert.Equal([0, 6], f.EvaluatePart(SplitPart.Implicit, 0, [3, 5]));
    }

    // The bushy tree takes two components and the tall one three, of which they share one.
    [Theory]
    [InlineData(1, new int[0])]
    [InlineData(2, new[] { 1 })]
    [InlineData(3, new[] { 1, 1 })]
    [InlineData(4, new[] { 2 })]
    public void Trees_share_a_system_as_far_as_the_subject_has_room(int components, int[] sizes) =>
        Assert.Equal(sizes, TreeProblem.Batches([RootedTree.Bushy(3), RootedTree.Tall(3)], components).Select(batch => batch.Count));

    [Fact]
    public void A_subject_of_any_size_still_gets_small_systems()
    {
        IEnumerable<RootedTree> trees = Enumerable.Range(1, TreeProblem.LargestSystem + 1).Select(TreeProblem.Quadrature);

        Assert.Equal([TreeProblem.LargestSystem, 1], TreeProblem.Batches(trees, int.MaxValue).Select(batch => batch.Count));
    }

    [Fact]
    public void The_wave_beside_the_trees_swings_between_e_and_its_inverse_and_leaves_them_alone()
    {
        var problem = new TreeProblem([TreeProblem.Quadrature(2)]);

        Trial run = RunnerOf(Zoo.Fixed(Table.Rk4, null)).Fixed(problem.BesideWave(), 32);

        Assert.Equal(1, run.Y[0], 1e-14);
        Assert.Equal(Math.E, run.Calls.Max(call => call.Y[1]), 0.1);
        Assert.Equal(1 / Math.E, run.Calls.Min(call => call.Y[1]), 0.1);
        Assert.All([problem.Probe, run.Probe], probe => Assert.True(probe is { IsContrived: true, IsDisguised: true }));
    }
}
