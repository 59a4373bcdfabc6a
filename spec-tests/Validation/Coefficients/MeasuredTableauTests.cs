using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ReaderKit;

namespace OdeConformance.SpecTests.Validation;

public class MeasuredTableauTests
{
    [Fact]
    public void One_entry_on_the_diagonal_makes_a_table_implicit() => Assert.False(new MeasuredTableau([[0.5, 0], [1, 0]], [1, 0], [0.5, 1]).IsExplicit);

    [Theory]
    [InlineData(1000, true)]
    [InlineData(1, false)]
    public void An_entry_shares_the_rounding_of_the_largest_in_its_row(double largest, bool isThird) =>
        Assert.Equal(isThird, MeasuredTableau.Written([largest, (1.0 / 3) + 1e-13])[1].ToString() == "1/3");

    [Fact]
    public void Coupled_stages_are_put_in_the_order_of_their_nodes()
    {
        SlopeTrace backwards = TraceOf(0.5, [1, 1.0 / 3], [0.25, 0.75], [-1.0 / 12, 5.0 / 12], [0.25, 0.75]);

        AssertTable(Table.RadauIIA2, MeasuredTableau.Of(backwards, [0, 1], 2, 0.5));
    }

    [Fact]
    public void Diagonally_implicit_stages_stay_in_the_order_of_their_calls()
    {
        Table table = Table.Sdirk(0.75);

        AssertTable(table, MeasuredTableau.Of(TraceOf(0.5, table.C, [.. table.A, table.B]), [0, 1], 2, 0.5));
    }

    // On y' = 3t^2 the method is Simpson's rule, which is exact.
    [Fact]
    public void An_explicit_table_covers_the_interval_with_one_call_for_each_stage()
    {
        int calls = 0;
        Probe cubic = Probe.Scripted(1, (t, _) => ++calls > 8 ? throw new InvalidOperationException("too many calls") : [3 * t * t]);

        Assert.Equal(27, AsMeasured(Table.Rk4).Solve(cubic.F, new(1, 3, [1]) { Steps = 2 })[0], 1e-13);
        Assert.Equal(8, calls);
    }

    [Fact]
    public void A_scheme_writes_its_table_as_a_method_once_and_before_any_formula()
    {
        var scheme = new Scheme { Tableau = AsMeasured(Table.Midpoint), Formula = new("euler", [-1, 1], [[1, 0]]) };
        var method = Assert.IsType<RungeKuttaMethod>(scheme.Method);

        Assert.Equal(("measured", "1/2"), (method.Name, method.A[1][0].ToString()));
        Assert.Same(method, scheme.Method);
    }
}
