using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class TreeProblemTests
{
    [Fact]
    public void Time_takes_the_place_of_every_leaf_at_any_depth() =>
        Assert.Equal("[t,[t,t]]", TreeProblem.WithTimeLeaves(RootedTree.Join(RootedTree.Leaf, RootedTree.Bushy(3))).ToString());

    [Fact]
    public void Each_component_comes_once_and_after_its_children() => Assert.Equal(
        [RootedTree.Leaf, RootedTree.Tall(2), RootedTree.Tall(3), RootedTree.Bushy(3)], TreeProblem.Components([RootedTree.Tall(3), RootedTree.Bushy(3)]));

    [Theory]
    [InlineData(6, false)]
    [InlineData(9, false)]
    [InlineData(5, true)]
    public void A_sample_has_trees_of_the_order_and_kind_asked_for_besides_the_bushy_and_the_tall(int order, bool withTime)
    {
        RootedTree[] sample = [.. TreeProblem.Trees(order, withTime)];

        Assert.True(sample.Length > 2);
        Assert.All(sample, tree => Assert.Equal((order, withTime), (tree.Order, tree.HasTime)));
    }

    [Fact]
    public void A_batch_fills_the_subject_and_a_tree_that_is_too_large_is_left_out()
    {
        RootedTree[] trees = [RootedTree.Bushy(3), RootedTree.Tall(4), RootedTree.Bushy(4), RootedTree.Bushy(5)];

        Assert.Equal([[trees[0], trees[2]], [trees[3]]], TreeProblem.Batches(trees, maxDimension: 3));
    }

    [Fact]
    public void A_subject_without_a_limit_still_gets_small_systems()
    {
        List<RootedTree>[] batches = [.. TreeProblem.Batches(RootedTree.OfOrder(6), int.MaxValue)];

        Assert.Equal(RootedTree.OfOrder(6), batches.SelectMany(batch => batch));
        Assert.All(batches, batch => Assert.InRange(TreeProblem.Components(batch).Count, 1, TreeProblem.LargestSystem));
    }

    [Fact]
    public void The_rescaled_solution_is_a_power_of_t_that_satisfies_the_equations()
    {
        Probe probe = TreeProblem.Of([RootedTree.Join(RootedTree.Time, RootedTree.Leaf)], span: 2, size: 5, ratio: 4);

        // y1 = 20 (t/2) and y2 = 320 (t/2)^3.
        Assert.Equal([20.0, 320], probe.Solution!(probe.T1));
        Assert.Equal([10.0, 40], probe.Solution(1));
        Assert.Equal([10.0, 120], probe.F.Evaluate(1, [10, 40]));
    }

    [Fact]
    public void A_run_without_an_answer_has_no_residuals()
    {
        Probe probe = TreeProblem.Of([RootedTree.Leaf]);
        var refused = new Trial(probe, Resolution.InSteps(1).Request(probe), SolveOutcome.Failed("no"), [], 0, 0);

        Assert.Equal([double.NaN], TreeProblem.Residuals([RootedTree.Leaf], refused));
    }
}
