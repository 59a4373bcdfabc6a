using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Kinds.Sources;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class SchemeOrdersTests
{
    // The linearly implicit Euler method with f taken at the end of the step. Both trees of order 2, with t and without, fail.
    private const string LateEuler = "{'a':[[]],'coupling':[[]],'gamma':1,'m':[1],'c':[1]}";

    // The entries are right to 1e-7 of their size.
    [Theory]
    [InlineData("0, 1", true)]
    [InlineData("-99, 100", false)]
    public void A_node_may_miss_its_row_by_the_errors_of_the_terms(string row, bool isBroken)
    {
        AdditiveMethod pair = new("pair", Printed("0; 1", "1, 0"), Printed($"0; {row}", "0, 1", "0, 1.00001"));

        Assert.Equal(isBroken ? [1] : [], new OrderAnalysis(pair, Tolerance.Strict(new(1e-7))).Conditions.BrokenRows);
    }

    [Fact]
    public void A_wrong_node_shows_among_the_failures_even_where_it_does_not_lower_the_order() =>
        Assert.Contains(Orders(LateEuler).Main.Failures, failure => failure.Tree.HasTime);

    [Fact]
    public void The_error_norm_leaves_out_the_trees_with_t_if_another_fails_too() =>
        Assert.Equal(0.5, Orders(LateEuler).PrincipalErrorNorm());

    [Fact]
    public void Where_the_nodes_fit_one_search_serves_problems_with_and_without_t()
    {
        var orders = Orders("{'a':[[]],'coupling':[[]],'gamma':1,'m':[1]}");

        Assert.Same(orders.Main, orders.Autonomous);
    }

    // The weight of the leaf is m1 g + m2 g (1 + C g). Relative errors in g, m1, m2 and C move it by 9 + 9 + 10 + 10 = 38, and by 58 if the
    // terms of the first derivative are not allowed to cancel. That rough bound will do where the residual is plainly rounding.
    [Theory]
    [InlineData(1e-16, 38)]
    [InlineData(1e-10, 58)]
    public void Noise_in_the_last_digits_is_measured_against_the_true_derivatives(double written, double sensitivity)
    {
        const string Noisy = "{'a':[[],[0]],'coupling':[[],[-0.5]],'gamma':1,'m':['-9 + 1/10^9',20]}";

        Near.Relative(1e-9 / sensitivity, Orders(Noisy, new(written)).Main.Accuracy.EntryError, 1e-4);
    }

    private static SchemeOrders Orders(string source, Reading reading = default) =>
        (SchemeOrders)MethodTheory.Of(Read(source)).Orders(Tolerance.Lenient(reading));
}
