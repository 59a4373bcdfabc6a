using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The trees of a split problem, in which each vertex belongs to one part.</summary>
public class SplitProblemTreeTests
{
    [Theory]
    [InlineData(1, false, "E I")]
    [InlineData(2, false, "E[E] E[I] I[E] I[I]")]
    [InlineData(2, true, "E[E] E[I] E[t] I[E] I[I] I[t]")]
    public void Every_colouring_of_an_order_is_listed(int order, bool withTime, string names) =>
        Assert.Equal(names.Split(' '), ColouredTrees.OfOrder(order, withTime).Select(ColouredTrees.Name).Order(StringComparer.Ordinal));

    [Fact]
    public void A_tree_of_all_of_f_keeps_its_usual_name() =>
        Assert.Equal(RootedTree.Bushy(3).ToString(), ColouredTrees.Name(RootedTree.Bushy(3)));

    [Fact]
    public void A_sample_has_each_part_alone_and_then_mixtures()
    {
        string[] names = [.. ColouredTrees.Sample(RootedTree.Bushy(3), new(1)).Select(ColouredTrees.Name)];
        string[] mixtures = [.. ColouredTrees.Sample(RootedTree.Tall(12), new(1)).Skip(2).Select(ColouredTrees.Name)];

        Assert.Equal(["E[E,E]", "I[I,I]"], names[..2]);
        Assert.NotEmpty(mixtures);
        Assert.All(mixtures, name => Assert.Equal("EI", string.Concat(name.Where(char.IsLetter).Distinct().Order())));
    }

    [Fact]
    public void In_a_table_the_explicit_half_has_the_first_colour()
    {
        RootedTree tree = RootedTree.Join(ColouredTrees.Explicit, RootedTree.Join(ColouredTrees.Implicit, RootedTree.Time));

        Assert.Equal(RootedTree.Join(RootedTree.Join(RootedTree.FirstColour + 1, RootedTree.Time)), ColouredTrees.AsInTable(tree));
    }
}
