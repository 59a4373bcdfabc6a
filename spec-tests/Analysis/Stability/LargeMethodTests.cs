using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>What becomes of methods whose full analysis would take minutes.</summary>
public sealed class LargeMethodTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void Single_points_refute_what_a_line_is_too_long_to_decide()
    {
        // y_(n+1) = y_n + h f_n, with the slope averaged over 80 steps.
        var analysis = MethodAnalysis.Of(Padded([-80, 80], [.. Enumerable.Repeat(1, 80), 0]), new() { Order = 1, AStable = true });
        Assert.True(analysis.Stability.IsTooLarge);
        Assert.Equal((1, true, false, false, false), (analysis.Order, analysis.ZeroStable, analysis.AStable, analysis.Stability.IStable.Holds, analysis.Stability.A0Stable.Holds));
        Assert.Equal((null, null, null), (analysis.RealInterval, analysis.ImaginaryInterval, analysis.AlphaDegrees));
        Assert.Equal([Verdict.Pass, Verdict.Fail], analysis.ClaimResults.Select(result => result.Verdict));
        Assert.Equal((-1, new(0, 1)), (analysis.Stability.AStable.Witness!.Z, analysis.Stability.IStable.Witness!.Z));
        Assert.Equal(new("real interval", "undecided"), analysis.Properties.Single(property => property.Name == "real interval"));
    }

    [Fact]
    public void What_no_point_refutes_is_undecided()
    {
        var analysis = MethodAnalysis.Of(Padded([-80, 80], [.. new int[80], 80]), new() { LStable = true });
        Assert.Equal((true, null, null, null), (analysis.ZeroStable, analysis.AStable, analysis.LStable, analysis.Stability.StifflyStable.Holds));
        Assert.Equal(Verdict.Skip, analysis.ClaimResults.Single().Verdict);
        Assert.Empty(analysis.Stability.RealSet.Concat(analysis.Stability.ImaginarySet));
    }

    [Fact]
    public void A_root_outside_the_circle_at_zero_leaves_no_interval_however_large_the_method()
    {
        var analysis = MethodAnalysis.Of(Padded([160, -240, 80], [.. new int[80], -80]));
        Assert.True(analysis.Stability.IsTooLarge);
        Assert.Equal((false, 0, 0), (analysis.ZeroStable, analysis.RealInterval, analysis.ImaginaryInterval));
    }

    [Theory]
    [InlineData("adams-moulton-30", false)]
    [InlineData("adams-moulton-40", true)]
    [InlineData("enright-20", false)]
    [InlineData("pade-40-50", false)]
    public void The_limit_lies_far_beyond_real_use(string name, bool isTooLarge) => Assert.Equal(isTooLarge, LinearStability.Of(Catalogue.Get(name)).IsTooLarge);

    [Fact]
    public void A_tableau_whose_stability_function_would_take_minutes_is_refused()
    {
        Coefficient[] row = [.. Enumerable.Repeat((Coefficient)new Rational(1, 3), 100)];
        var method = new RungeKuttaMethod("dense", Enumerable.Repeat(row.AsEnumerable(), 100), row);
        Assert.StartsWith("dense: 100 stages", Assert.Throws<InputException>(() => LinearStability.Of(method, Reading.ToDigits(16))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_formula_whose_root_condition_would_take_minutes_is_refused()
    {
        var method = Padded([-1, 1], [.. Enumerable.Repeat(1, 101)]);
        Assert.StartsWith("long: so many steps", Assert.Throws<InputException>(() => LinearStability.Of(method, Reading.ToDigits(60))).Message, StringComparison.Ordinal);
        Assert.True(LinearStability.Of(method, Reading.ToDigits(16)).IsTooLarge);
    }

    [Theory]
    [InlineData("rk4", null)]
    [InlineData("adams-bashforth-2", "-1")]
    [InlineData("pade-3-2", "-1")]
    [InlineData("pade-2-2", "0")]
    [InlineData("bdf-2", "1/2")]
    public void The_damping_order_is_negative_where_a_root_grows_as_Jeltsch_tabulates_it(string name, string? order) => Assert.Equal(order, MethodAnalysis.Of(Catalogue.Get(name)).DampingOrder);

    private static MultistepMethod Padded(int[] newestAlpha, int[] beta) =>
        new("long", new int[beta.Length - newestAlpha.Length].Concat(newestAlpha).Select(x => (Coefficient)x), beta.Select(x => (Coefficient)x));
}
