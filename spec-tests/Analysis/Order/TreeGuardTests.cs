using OdeConformance.Analysis;
using static OdeConformance.Analysis.RootedTree;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>What the public trees and their conditions promise a caller, bad arguments included.</summary>
public sealed class TreeGuardTests
{
    [Fact]
    public void Children_come_smallest_first_and_only_equal_ones_can_be_swapped()
    {
        var tree = Join(Bushy(3), Leaf, Tall(2));

        Assert.Equal([Leaf, Tall(2), Bushy(3)], tree.Children);
        Assert.Equal((2, 8), (tree.Symmetry, Join(Bushy(3), Bushy(3)).Symmetry));
    }

    [Fact]
    public void A_tree_needs_a_vertex_a_part_of_f_and_a_root_that_is_not_time()
    {
        Assert.Throws<ArgumentOutOfRangeException>("order", () => Tall(0));
        Assert.Throws<ArgumentOutOfRangeException>("order", () => OfOrder(0));
        Assert.Throws<ArgumentOutOfRangeException>("colours", () => OfOrder(1, colours: 0));
        Assert.Throws<ArgumentOutOfRangeException>("colour", () => Join(TimeColour, Leaf));
    }

    [Fact]
    public void Conditions_need_a_method_and_a_tree()
    {
        Assert.Throws<ArgumentNullException>("method", () => TreeConditions.Of(null!));
        Assert.Throws<ArgumentNullException>("tree", () => TreeConditions.Of(ButcherTableaux.Printed("0", "1")).ElementaryWeight(null!));
    }
}
