using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StageWeightsTests
{
    [Fact]
    public void A_stage_vector_is_the_product_over_the_children()
    {
        Assert.Equal("A(A(1))", new Symbols().Of(RootedTree.Tall(3)));
        Assert.Equal("c*A(1)", new Symbols().Of(RootedTree.Join(RootedTree.Time, RootedTree.Leaf)));
    }

    [Fact]
    public void The_Gram_matrix_of_stage_values_is_the_diagonal_of_the_weights() =>
        Assert.Equal(Printed("3/4, 0; 0, 1/4", "0").A.Values(), new ExactStages(Named("radau-iia-2")).Gram);

    [Fact]
    public void The_Gram_matrix_of_Gauss_in_powers_of_c_is_Hilberts() =>
        Assert.Equal(Printed("1, 1/2; 1/2, 1/3", "0").A.Values(), ExactStages.Of(Named("gauss-2")).Gram);

    [Fact]
    public void The_sensitivity_of_a_positive_table_follows_from_Eulers_theorem_on_forms()
    {
        var method = Printed("1/2, 1/4; 1/3, 2", "1/4, 3/4", "1/5, 7/10");
        Assert.All(RootedTree.UpTo(4, withTime: true), tree => Near.Relative(
            tree.Order * (double)tree.Density * new ExactStages(method).ElementaryWeight(tree).ToDouble(),
            FloatingStages.Of(method).Sensitivity([0.25, 0.75], tree),
            1e-14));
    }

    [Fact]
    public void A_small_entry_is_as_uncertain_as_a_tenth_and_a_zero_is_certain()
    {
        // 2 b_2 a_21 moves by 2 * 0.001 through b_2, and by 2 * 0.1 through a_21.
        Near.Relative(0.202, FloatingStages.Of(Printed("0; 0.001", "0, 1")).Sensitivity([0, 1], RootedTree.Tall(2)), 1e-14);
    }

    private sealed class Symbols : StageWeights<string>
    {
        public override string Ones => "1";

        public override string Nodes => "c";

        public override string Multiply(string u, string v) => $"{u}*{v}";

        public override string Apply(string v) => $"A({v})";
    }
}
