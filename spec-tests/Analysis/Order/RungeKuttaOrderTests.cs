using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RungeKuttaOrderTests
{
    private const string HeunDense = "1, 0; -1/2, 1/2";

    private static Tolerance Doubles => Tolerance.Lenient(Reading.ToDigits(16));

    [Fact]
    public void Nodes_that_are_the_row_sums_need_no_second_search()
    {
        var orders = new RungeKuttaOrder(Printed("0; 1", "1/2, 1/2"));
        Assert.Same(orders.Main, orders.Autonomous);
    }

    [Theory]
    [InlineData("0, 1", 2)]
    [InlineData("0, 1/2", 1)]
    public void A_wrong_node_costs_Heuns_method_and_its_dense_output_an_order(string c, int order)
    {
        var orders = new RungeKuttaOrder(Printed("0; 1", "1/2, 1/2", c, bHat: "1, 0").WithDense(HeunDense));
        Assert.Equal((order, order, 2, 1), (orders.Main.Order, orders.Dense!.Order, orders.Autonomous.Order, orders.Embedded!.Order));
    }

    [Theory]
    [InlineData("1, 0", "1, 0", "1, 0", true)]
    [InlineData("0, 1", "1, 0", "1, 0", false)]
    [InlineData("1, 0", "0, 1", "1, 0", false)]
    [InlineData("1, 0", "1, 0", "0, 1", false)]
    public void A_wrong_node_matters_only_if_some_formula_uses_its_stage(string b, string bHat, string dense, bool harmless)
    {
        var orders = new RungeKuttaOrder(Printed("0; 1", b, "0, 1/2", bHat: bHat).WithDense(dense));
        Assert.Equal((1, harmless), (Assert.Single(orders.BrokenRows), orders.NodesAreRowSums));
    }

    [Fact]
    public void The_definition_says_whether_the_rows_sum_to_the_nodes()
    {
        Assert.Empty(new RungeKuttaOrder(Named("gauss-5")).BrokenRows);

        // a_11 = b_1 = 1 at the node 0.
        Assert.Equal([0], new RungeKuttaOrder(RungeKuttaFamilies.OnZerosOf("one node", Polynomial<Rational>.X, StageRule.ConstantFirstColumn)).BrokenRows);
    }

    [Fact]
    public void A_large_row_does_not_excuse_the_miss_of_a_small_one() =>
        Assert.Equal([1], new RungeKuttaOrder(Printed("0; 1/2; 100", "0, 1, 0", "0, 0.50001, 100"), Tolerance.Strict(new(1e-6))).BrokenRows);

    [Fact]
    public void A_node_that_misses_its_row_by_rounding_limits_the_accuracy()
    {
        // The miss of 5e-10 is relative to a row of size 5, and the node and the row share the blame.
        var found = new RungeKuttaOrder(Printed("0; 3, -2", "1/2, 1/2", "0, 1 + 5/10^10"), Doubles).Main;
        Assert.Equal(2, found.Order);
        Near.Relative(1e-10, found.Accuracy.Residual, 1e-14);
        Near.Relative(5e-11, found.Accuracy.EntryError, 1e-14);
    }

    [Fact]
    public void A_node_that_differs_by_design_does_not_limit_the_accuracy()
    {
        var found = new RungeKuttaOrder(Named("lobatto-iiib-2"), Doubles).Main;
        Assert.Equal((2, 0.0), (found.Order, found.Accuracy.Residual));
    }

    [Fact]
    public void Where_the_stage_order_settles_an_order_only_quadrature_conditions_fail()
    {
        var trapezoidal = new RungeKuttaOrder(Printed("0; 1/2, 1/2", "1/2, 1/2").WithDense(HeunDense));
        Assert.Equal(RootedTree.Bushy(3), Assert.Single(trapezoidal.Main.Failures).Tree);
        Assert.Equal(RootedTree.Bushy(3), Assert.Single(trapezoidal.Dense!.Failures.Select(failure => failure.Tree).Distinct()));
    }

    [Fact]
    public void The_small_quadrature_error_of_Gauss_does_not_pass_for_rounding()
    {
        // Five stages miss B(11) by (5!)^4/(10!)^2, which is 1.6e-5.
        var found = new RungeKuttaOrder(Named("gauss-5"), Tolerance.Strict(Reading.ToDigits(5))).Main;
        Assert.Equal((10, false), (found.Order, found.IsLowerBound));
    }

    [Theory]
    [InlineData("radau-iia-2", 3)]
    [InlineData("radau-iia-4", 7)]
    public void Embedded_weights_of_a_family_member_are_read_with_its_entries(string name, int order)
    {
        var member = Named(name);
        var pair = new RungeKuttaMethod("pair", member.A.Select(row => row.AsEnumerable()), member.B, member.C, bHat: member.B) { Definition = member.Definition };
        Assert.Equal(order, new RungeKuttaOrder(pair).Embedded!.Order);
    }

    [Theory]
    [InlineData(30, 2)]
    [InlineData(50, 1)]
    public void The_conditions_are_evaluated_to_the_digits_of_the_reading(int digits, int order) =>
        Assert.Equal(order, new RungeKuttaOrder(Printed("1/2 + 1/10^40", "1"), Tolerance.Strict(Reading.ToDigits(digits))).Main.Order);

    [Fact]
    public void An_undecided_order_has_no_error_norm() =>
        Assert.Null(new RungeKuttaOrder(Printed("0; 0.3333; 1/3", "-1/2, 1000 + 3/2, -1000"), Tolerance.Strict(Reading.ToDigits(4))).PrincipalErrorNorm());

    [Fact]
    public void The_error_norm_is_given_at_order_11()
    {
        // From a separate computation over the 4766 trees of order 12.
        Near.Relative(3.73833e-8, new RungeKuttaOrder(Named("radau-iia-6")).PrincipalErrorNorm()!.Value, 1e-5);
    }

    [Theory]
    [InlineData(14, false)]
    [InlineData(11, true)]
    public void The_error_norm_is_the_sum_over_every_tree(int order, bool withTime)
    {
        // Entries this small leave the exact weights a share of the norm.
        var stages = new FloatingStages([[0.2, 0.05], [0.3, 0.1]], [0.25, 0.35]);
        double[] b = [0.4, 0.6];
        double Coefficient(RootedTree tree) => (FloatingStages.Dot(b, stages.Of(tree)) - (1 / (double)tree.Density)) / tree.Symmetry;
        var squares = RootedTree.OfOrder(order, withTime).Sum(tree => Math.Pow(Coefficient(tree), 2));
        Near.Relative(Math.Sqrt(squares), stages.ErrorNorm(b, order, withTime), 1e-12);
    }

    [Fact]
    public void The_error_norm_is_not_given_at_order_15() => Assert.Null(new RungeKuttaOrder(Named("radau-iia-8")).PrincipalErrorNorm());
}
