using System.Collections.Concurrent;
using System.Collections.Immutable;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class OrderSearchTests
{
    private static Tolerance Rounded => Tolerance.Strict(new(1.0 / 1024));

    [Fact]
    public void Trees_are_enumerated_through_order_15_or_11_with_time()
    {
        Assert.Equal((15, 11), (OrderSearch.HighestOrder(withTime: false), OrderSearch.HighestOrder(withTime: true)));
        var found = (Search(tree => tree.Order == 11 ? 1 : 0) with { WithTime = true, ReducedThrough = 10 }).Run();
        Assert.Equal((10, false), (found.Order, found.IsLowerBound));
    }

    [Fact]
    public void Beyond_the_trees_and_the_simplifying_conditions_the_order_is_a_lower_bound()
    {
        var found = (Search(_ => 0) with { ReducedThrough = 20 }).Run();
        Assert.Equal((20, true), (found.Order, found.IsLowerBound));
    }

    [Theory]
    [InlineData(3, 8)]
    [InlineData(10, 10)]
    public void The_quadrature_order_caps_only_orders_whose_trees_are_not_all_tried(int quadrature, int order)
    {
        var found = (Search(_ => 0) with { ReducedThrough = 20, QuadratureOrder = quadrature }).Run();
        Assert.Equal((order, false, RootedTree.Bushy(order + 1)), (found.Order, found.IsLowerBound, Assert.Single(found.Failures).Tree));
    }

    [Fact]
    public void An_exact_table_needs_one_tree_of_each_reduced_order() => Assert.Equal([1, 1, 1, 1, 1, 20], TreesTried(Tolerance.None, reducedThrough: 5, order: 6));

    [Fact]
    public void A_rounded_table_needs_every_tree_through_order_8_and_then_the_bushy_and_the_tall() =>
        Assert.Equal([1, 1, 2, 4, 9, 20, 48, 115, 2], TreesTried(Rounded, reducedThrough: 9, order: 9));

    [Theory]
    [InlineData(true, 512, true)]
    [InlineData(true, 4096, true)]
    [InlineData(true, 511, false)]
    [InlineData(false, 512, false)]
    public void A_gross_miss_that_rounding_could_cause_leaves_the_order_undecided(bool rounded, double sensitivity, bool undecided)
    {
        var found = Search(tree => tree.Order == 2 ? 0.5 : 0, _ => sensitivity, rounded ? Rounded : Tolerance.None).Run();
        Assert.Equal((1, undecided), (found.Order, found.IsLowerBound));
    }

    [Fact]
    public void The_accuracy_is_that_of_the_worst_tree_and_of_the_tall_one()
    {
        var trees = RootedTree.OfOrder(4);
        double[] residuals = [1e-6, 8e-6, 2e-6, 4e-6];
        var found = Search(tree => tree.Order < 4 ? 0 : tree.Order > 4 ? 1 : residuals[trees.IndexOf(tree)], tree => tree.Equals(trees[^1]) ? 2 : 100, Rounded).Run();
        Assert.Equal((4, new Accuracy(8e-6, 2e-6)), (found.Order, found.Accuracy));
    }

    [Fact]
    public void No_gradient_is_taken_of_a_condition_that_holds_exactly() =>
        Assert.Equal(3, Search(tree => tree.Order > 3 ? 1 : 0, _ => throw new InvalidOperationException()).Run().Order);

    [Fact]
    public void A_short_search_starts_no_tasks()
    {
        var caller = Task.CurrentId;
        Assert.Equal(5, Search(tree => tree.Order > 5 || Task.CurrentId != caller ? 1 : 0).Run().Order);
    }

    [Theory]
    [InlineData(false, 0, 15)]
    [InlineData(true, 0, 11)]
    [InlineData(false, 17, 17)]
    public void A_formula_that_meets_every_tree_tried_has_at_least_the_last_order_tried(bool withTime, int reducedThrough, int order)
    {
        var found = (Search(_ => 0) with { OwnTrees = OnlyBushy, WithTime = withTime, ReducedThrough = reducedThrough }).Run();

        Assert.Equal((order, true), (found.Order, found.IsLowerBound));
    }

    [Fact]
    public void A_kind_with_its_own_trees_is_judged_and_measured_by_those_alone()
    {
        double Residual(RootedTree tree) => tree.Equals(RootedTree.Bushy(tree.Order)) ? 0 : 1;
        var found = (Search(Residual, tolerance: Rounded) with { OwnTrees = OnlyBushy, QuadratureOrder = 2 }).Run();

        Assert.Equal((OrderSearch.CheapOrder, default), (found.Order, found.Accuracy));
    }

    [Fact]
    public void The_very_last_of_many_trees_is_tried()
    {
        var many = RootedTree.OfOrder(9);
        var found = (Search(tree => ReferenceEquals(tree, many[^1]) ? 1 : 0) with { OwnTrees = _ => many }).Run();

        Assert.Equal(many[^1], Assert.Single(found.Failures).Tree);
    }

    [Fact]
    public void Among_many_trees_the_first_failures_are_reported_whichever_core_meets_them()
    {
        var many = RootedTree.OfOrder(12);
        var failing = many[1000..].ToHashSet();
        var found = (Search(tree => failing.Contains(tree) ? 1 : 0) with { OwnTrees = _ => many }).Run();

        Assert.NotEmpty(found.Failures);
        Assert.Equal(many[1000..].Take(found.Failures.Length), found.Failures.Select(failure => failure.Tree));
    }

    [Fact]
    public void Failures_that_lie_far_apart_are_reported_together()
    {
        var many = RootedTree.OfOrder(12);
        RootedTree[] failing = [many[200], many[2000], many[^1]];
        var found = (Search(tree => failing.Contains(tree) ? 1 : 0) with { OwnTrees = _ => many }).Run();

        Assert.Equal(failing, found.Failures.Select(failure => failure.Tree));
    }

    [Fact]
    public void The_largest_residual_counts_wherever_it_is_among_many_trees()
    {
        var many = RootedTree.OfOrder(10);
        double Residual(RootedTree tree) => tree.Order == 2 ? 1 : tree.Equals(many[500]) ? 3e-13 : 1e-13;
        var found = (Search(Residual, tolerance: Rounded) with { OwnTrees = order => order == 1 ? many : OnlyBushy(2) }).Run();

        Assert.Equal((1, 3e-13), (found.Order, found.Accuracy.Residual));
    }

    private static ImmutableArray<RootedTree> OnlyBushy(int order) => [RootedTree.Bushy(order)];

    private static OrderSearch Search(Func<RootedTree, double> residual, Func<RootedTree, double>? sensitivity = null, Tolerance tolerance = default) =>
        new([new(tree => new(tree, 0, residual(tree), _ => 0), sensitivity ?? (_ => 1))], tolerance);

    // How many trees of each order are tried, up to the order of the formula.
    private static int[] TreesTried(Tolerance tolerance, int reducedThrough, int order)
    {
        ConcurrentBag<RootedTree> tried = [];
        Assert.Equal(order, (Search(Residual, tolerance: tolerance) with { ReducedThrough = reducedThrough }).Run().Order);
        return [.. Enumerable.Range(1, order).Select(n => tried.Distinct().Count(tree => tree.Order == n))];

        double Residual(RootedTree tree)
        {
            tried.Add(tree);
            return tree.Order > order ? 1 : 0;
        }
    }
}
