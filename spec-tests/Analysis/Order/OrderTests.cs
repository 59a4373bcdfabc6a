using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class OrderTests
{
    [Theory]
    [InlineData("rk4", 4, null, 1, 1.4505e-2)]
    [InlineData("bogacki-shampine", 3, 2, 1, 4.1811e-2)]
    [InlineData("dormand-prince", 5, 4, 1, 3.9908e-4)]
    [InlineData("tsitouras", 5, 4, 1, 1.3851e-4)]
    [InlineData("prince-dormand-8-7", 8, 7, 1, 4.5074e-6)]
    public void Published_methods_have_their_orders_and_error_norms(string name, int order, int? embedded, int stageOrder, double norm)
    {
        var analysis = MethodAnalysis.Of(Named(name));
        Assert.Equal((order, embedded, stageOrder, false), (analysis.Order, analysis.EmbeddedOrder, analysis.StageOrder, analysis.OrderIsLowerBound));
        Near.Relative(norm, analysis.PrincipalErrorNorm!.Value, 1e-4);
    }

    [Theory]
    [InlineData("rk4", 1.0 / 120)]
    [InlineData("dormand-prince", (1.0 / 720) - (1.0 / 600))]
    [InlineData("trapezoidal", -1.0 / 12)]
    [InlineData("ehle-rosenbrock", 1.0 / 72)]
    [InlineData("bdf-3", -1.0 / 4)]
    [InlineData("adams-bashforth-4", 251.0 / 720)]
    public void The_error_constant_is_the_first_term_that_the_method_misses(string name, double constant) =>
        Near.Relative(constant, MethodAnalysis.Of(Catalogue.Get(name)).ErrorConstant!.Value, 1e-14);

    [Fact]
    public void Nine_stage_Gauss_is_proved_to_have_order_18()
    {
        var analysis = MethodAnalysis.Of(Named("gauss-9"));
        Assert.Equal((18, 9, true, true, true), (analysis.Order, analysis.StageOrder, analysis.IsExact, analysis.AStable, analysis.AlgebraicallyStable));
        Assert.Equal(RootedTree.Bushy(19), Assert.Single(analysis.Orders.Main.Failures).Tree);
        Assert.Null(analysis.PrincipalErrorNorm);
    }

    [Fact]
    public void A_wrong_node_lowers_the_order_only_where_f_depends_on_t()
    {
        var analysis = MethodAnalysis.Of(Named("rk4").With("c[3]", "1/3"));
        Assert.Equal((1, 4, 1), (analysis.Order, analysis.AutonomousOrder, analysis.StageOrder + 1));
        Assert.Equal(["row 3 of A sums to 1/2, but c[3] is 1/3"], analysis.Warnings);
        Assert.Contains(new MethodProperty("order", "1", "b.(c) = 4/9, not 1/2"), analysis.Properties);
        Near.Relative(1.0 / 18, analysis.PrincipalErrorNorm!.Value, 1e-14);
    }

    [Fact]
    public void Nodes_that_are_not_the_row_sums_need_not_lower_the_order()
    {
        var analysis = MethodAnalysis.Of(Named("lobatto-iiib-2"));
        Assert.Equal((2, 0, 2), (analysis.Order, analysis.StageOrder, analysis.Warnings.Count));
        Assert.Empty(analysis.Suspects);
    }

    [Theory]
    [InlineData("1, 0, 0, 0; -3/2, 1, 1, -1/2; 2/3, -2/3, -2/3, 2/3", 3)]
    [InlineData("1, 0, 0, 0; -1, 0, 0, 1", 1)]
    [InlineData("1, 0, 0, 0; -1, 1/2, 1/2, 0", 2)]
    [InlineData("1/6, 1/3, 1/3, 1/6", 1)]
    [InlineData("1, 1, 0, 0", 0)]
    public void Dense_output_has_the_order_that_holds_for_every_theta(string rows, int order)
    {
        var method = Named("rk4").WithDense(rows);
        Assert.Equal(order, MethodAnalysis.Of(method).DenseOrder);
        Assert.Equal(order, MethodAnalysis.Of(method, digits: 20).DenseOrder);
    }

    [Theory]
    [InlineData("rosenbrock", 3)]
    [InlineData("calahan", 3)]
    [InlineData("rosenbrock-2", 2)]
    [InlineData("lawson-rk4", 4)]
    [InlineData("lawson-rk4-pade-1-1", 2)]
    [InlineData("lawson-rk4-pade-2-3", 4)]
    [InlineData("abm-4-pece", 4)]
    [InlineData("enright-3", 5)]
    public void Every_kind_of_method_has_an_order(string name, int order)
    {
        var analysis = MethodAnalysis.Of(Catalogue.Get(name));
        Assert.Equal((order, order, null, null), (analysis.Order, analysis.AutonomousOrder, analysis.StageOrder, analysis.AlgebraicallyStable));
        Assert.NotEmpty(analysis.Properties.Single(property => property.Name == "order").Evidence);
        Assert.True(analysis.KeepsClaims);
    }

    [Fact]
    public void The_linearly_implicit_midpoint_rule_misses_two_conditions_of_order_3()
    {
        // Its weights are 0 for 1/3 on a tree with symmetry 2, and 1/4 for 1/6.
        Near.Relative(Math.Sqrt((1.0 / 36) + (1.0 / 144)), MethodAnalysis.Of(Catalogue.Get("rosenbrock-2")).PrincipalErrorNorm!.Value, 1e-14);
    }

    [Theory]
    [InlineData("0, 0; 1, 0", "1/2, 1/2", "Explicit", false, false)]
    [InlineData("0, 0; 1, 0", "1, 0", "Explicit", true, false)]
    [InlineData("1/3, 0; 1/2, 1/2", "1/2, 1/2", "Dirk", false, true)]
    [InlineData("1/4, 0; 1/2, 1/4", "1/2, 1/2", "Sdirk", false, false)]
    [InlineData("0; 1/4, 1/4; 1/3, 1/3, 1/3", "1/3, 1/3, 1/3", "Edirk", true, true)]
    [InlineData("0; 1/4, 1/4; 1/4, 1/4, 1/4", "1/4, 1/4, 1/4", "Esdirk", false, true)]
    [InlineData("5/12, -1/12; 3/4, 1/4", "3/4, 1/4", "FullyImplicit", false, true)]
    public void The_structure_follows_the_pattern_of_the_matrix(string a, string b, string kind, bool firstSameAsLast, bool stifflyAccurate) =>
        Assert.Equal(new(Enum.Parse<TableauKind>(kind), firstSameAsLast, stifflyAccurate), TableauStructure.Of(Printed(a, b)));

    [Theory]
    [InlineData("1, 0; 0, 1", "3/2, -1/2", "b[2] = -1/2 is negative")]
    [InlineData("0, 0; 1/2, 1/2", "1/2, 1/2", "M[1,1] = 2 b[1] a[1,1] - b[1]^2 = -1/4 is negative")]
    [InlineData("1/4, 0; 1, 1/4", "1/2, 1/2", "x'Mx = -1/2 for x = (1, -1), where")]
    [InlineData("1/2, 0; 2, 1/2", "1/2, 1/2", "x'Mx = -2 for x = (-3, 1), where")]
    public void A_method_that_is_not_algebraically_stable_has_a_witness(string a, string b, string witness) =>
        Assert.StartsWith(witness, AlgebraicStability.Of(Printed(a, b)).Witness(Reading.Exact), StringComparison.Ordinal);

    [Theory]
    [InlineData("lobatto-iiia-7")]
    [InlineData("butcher-ii-6")]
    public void The_witness_of_a_family_member_holds_for_its_entries(string name)
    {
        var (stability, m) = (AlgebraicStability.Of(Named(name)), AlgebraicStability.Matrix(new(Named(name))));
        Assert.Equal(-1, stability.Value.Sign);
        Near.Relative(stability.Value.ToDouble(), stability.Direction!.Value.Dot(m.Apply(stability.Direction.Value)).ToDouble(), 1e-14);
    }

    [Fact]
    public void A_method_is_B_stable_if_it_is_algebraically_stable_once_equal_stages_are_merged()
    {
        var (eulerTwice, trapezoidal) = (MethodAnalysis.Of(Printed("1, 0; 0, 1", "3/2, -1/2")), MethodAnalysis.Of(Named("trapezoidal")));
        Assert.Equal((false, true), (eulerTwice.AlgebraicallyStable, eulerTwice.BStable));
        Assert.Equal((true, false), (trapezoidal.AStable, trapezoidal.BStable));

        // Stages 1 and 2 share a node, but lean on different stages.
        Assert.Equal(3, StageReduction.Merged(Printed("1, 0, 0; 0, 0, 1; 0, 0, 2", "1/3, 1/3, 1/3"), Reading.Exact).Stages);
    }
}
