using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class OrderAnalysisTests
{
    [Theory]
    [InlineData(1, 2, 3, false)]
    [InlineData(2, 2, 4, true)]
    public void A_Lawson_method_fails_a_tree_unless_its_approximant_fails_first(int j, int k, int order, bool failsTree)
    {
        var analysis = new OrderAnalysis(new LawsonMethod("Lawson", Named("rk4"), (j, k)), Tolerance.None);
        Assert.Equal((order, 4, failsTree), (analysis.Order, OrderAnalysis.Of(Named("rk4")).Main.Order, analysis.Main.Failures.Length > 0));
    }

    [Fact]
    public void The_score_adds_the_main_embedded_and_dense_orders() =>
        Assert.Equal(2 + 1 + 2, OrderAnalysis.Of(Printed("0; 1", "1/2, 1/2", bHat: "1, 0").WithDense("1, 0; -1/2, 1/2")).Score);

    [Fact]
    public void A_short_decimal_is_exact_where_rounding_gains_no_order() => Assert.True(OrderAnalysis.Of(Printed("0.4873", "1")).Reading.IsExact);

    // Each bhat is close to b, the third-order weights of Ralston's method. The first and the last have order 2 as they stand.
    [Theory]
    [InlineData("0.2222, 0.3334, 0.4444", null, 2)]
    [InlineData("0.2222, 0.3333, 0.4444", 4, 3)]
    [InlineData("0.22222222, 0.33333334, 0.44444444", 8, 3)]
    public void Up_to_six_digits_are_parameters_once_the_orders_are_3_and_2(string bHat, int? digits, int embedded)
    {
        var analysis = OrderAnalysis.Of(Printed("0; 1/2; 0, 3/4", "2/9, 1/3, 4/9", bHat: bHat));
        Assert.Equal((3, embedded, digits), (analysis.Order, analysis.Embedded!.Order, analysis.Digits));
    }

    [Fact]
    public void The_reading_is_no_finer_than_the_diagonal()
    {
        var analysis = OrderAnalysis.Of(Printed("0.4358665215; 0.1234567890123456, 0.4358665215", "0.3456789012345678, 0.6543210987654322"));
        Assert.Equal((16, Reading.ToDigits(10)), (analysis.Digits, analysis.Reading));
    }

    [Theory]
    [InlineData("1 + 1/10^14", 5e-12)]
    [InlineData("1 + 2/10^12", 2e-11)]
    [InlineData("1 + 1/10^10", 1e-9)]
    public void The_reading_is_as_written_or_ten_times_the_error_that_the_residuals_show(string weight, double error) =>
        Near.Relative(error, OrderAnalysis.Of(Printed("1", weight), Reading.ToDigits(12)).Reading.RelativeError, 1e-9);

    [Fact]
    public void The_residual_of_a_Rosenbrock_method_is_traced_to_its_entries()
    {
        // 2 w a = 1 is missed by 2e-6, which a relative error of 1e-6 in both w and a accounts for.
        var found = new RosenbrockOrder(new("midpoint", [Number("0.500001")], [[]], [[]], [1])).Find(Tolerance.Strict(Reading.ToDigits(5)));
        Assert.Equal(2, found.Order);
        Near.Relative(1e-6 / 1.000002, found.Accuracy.EntryError, 1e-12);
    }

    // The linearly implicit Euler method has order 1 with any matrix.
    [Fact]
    public void Dense_output_and_the_order_with_any_matrix_add_to_the_score()
    {
        var euler = MethodFile.Parse("""{"kind": "rosenbrock-w", "alpha": [[]], "gamma": [[1]], "b": [1]}""");

        Assert.Equal((2, 2), (OrderAnalysis.Of(euler).Score, OrderAnalysis.Of(Printed("0", "1").WithDense("1")).Score));
    }

    [Fact]
    public void A_formula_without_stages_has_no_node_that_is_wrong() =>
        Assert.True(OrderAnalysis.Of(Formulas.Of("-1 1", "1 0")).Conditions is { NodesAreRowSums: true, BrokenRows: [] });
}
