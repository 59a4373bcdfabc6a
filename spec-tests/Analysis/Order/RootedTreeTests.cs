using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RootedTreeTests
{
    [Fact]
    public void The_trees_are_as_many_as_Cayley_counted() =>
        Assert.Equal([1, 1, 2, 4, 9, 20, 48, 115, 286, 719], Enumerable.Range(1, 10).Select(n => RootedTree.OfOrder(n).Distinct().Count()));

    [Fact]
    public void With_time_a_leaf_has_two_kinds() =>
        Assert.Equal(["[]", "[t]", "[[]]", "[t,t]", "[t,[]]", "[[],[]]", "[[t]]", "[[[]]]"], RootedTree.UpTo(3, withTime: true).Select(tree => tree.ToString()));

    [Theory]
    [InlineData(4)]
    [InlineData(7)]
    public void Density_and_symmetry_count_the_labellings(int n)
    {
        var labellings = RootedTree.OfOrder(n).Select(tree => (All: (double)Integers.Factorial(n) / tree.Symmetry, tree.Density)).ToList();
        Assert.Equal(Math.Pow(n, n - 1), labellings.Sum(count => count.All));
        Assert.Equal((double)Integers.Factorial(n - 1), labellings.Sum(count => count.All / (double)count.Density));
    }

    [Fact]
    public void A_tree_is_the_same_whatever_the_order_of_its_children()
    {
        Assert.All(RootedTree.UpTo(6, withTime: true), tree => Assert.Equal<object>(tree, RootedTree.Join(tree.Children.Reverse())));
        Assert.Equal([RootedTree.Bushy(6), RootedTree.Tall(6)], new[] { RootedTree.OfOrder(6)[0], RootedTree.OfOrder(6)[^1] });
        Assert.Equal(RootedTree.UpTo(5), RootedTree.UpTo(5, withTime: true).Where(tree => !tree.HasTime));
    }

    [Theory]
    [InlineData(false, "[[],[]] [[[]]]")]
    [InlineData(true, "[t,t] [t,[]] [[],[]] [[t]] [[[]]]")]
    public void Grafting_smaller_trees_makes_each_tree_once(bool withTime, string trees)
    {
        Assert.Equal(trees, string.Join(' ', RootedTree.Each(3, withTime)));
        Assert.Distinct(RootedTree.Each(6, withTime).Select(tree => RootedTree.Join(tree.Children)));
    }

    // Cayley's count of rooted trees, A000081 in the OEIS.
    [Theory]
    [InlineData(12, 4766)]
    [InlineData(13, 12_486)]
    [InlineData(15, 87_811)]
    public void Trees_of_a_high_order_are_all_made_and_all_differ(int order, int count) =>
        Assert.Equal((count, count), (RootedTree.Each(order, withTime: false).Count(), RootedTree.OfOrder(order).Distinct().Count()));

    [Theory]
    [InlineData(18)]
    [InlineData(19)]
    [InlineData(23)]
    [InlineData(200)]
    public void The_density_of_a_tall_tree_is_a_factorial_to_the_last_digit(int order)
    {
        var factorial = Enumerable.Range(1, order).Aggregate(BigInteger.One, (product, k) => product * k);
        var fork = RootedTree.Join(RootedTree.Tall(order), RootedTree.Tall(order));
        Assert.Equal((factorial, factorial * factorial * ((2 * order) + 1)), (RootedTree.Tall(order).Density, fork.Density));
    }

    [Fact]
    public void Equal_children_can_be_exchanged()
    {
        RootedTree[] trees = [RootedTree.Bushy(4), RootedTree.Join(RootedTree.Leaf, RootedTree.Tall(2)), RootedTree.Join(RootedTree.Bushy(3), RootedTree.Bushy(3))];
        Assert.Equal([6.0, 1.0, 8.0], trees.Select(tree => tree.Symmetry));
    }

    [Fact]
    public void Children_are_kept_from_the_smallest_up()
    {
        var tree = RootedTree.Join(RootedTree.Tall(3), RootedTree.Leaf, RootedTree.Time);
        Assert.Equal("[t,[],[[[]]]]", tree.ToString());
        Assert.True(tree.Equals(RootedTree.Join(RootedTree.Time, RootedTree.Tall(3), RootedTree.Leaf)));
    }

    [Fact]
    public void A_condition_reads_as_a_formula()
    {
        Assert.Equal(["sum(b)", "b.(c)", "b.(c^2)", "b.(A(c))"], RootedTree.UpTo(3).Select(tree => tree.Formula()));
        Assert.Equal("b.(c * (A1)^2 * A(A1))", RootedTree.Join(RootedTree.Tall(2), RootedTree.Leaf, RootedTree.Time, RootedTree.Leaf).Formula(nodesAreRowSums: false));
    }
}
