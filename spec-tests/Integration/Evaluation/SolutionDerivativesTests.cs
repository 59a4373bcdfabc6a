using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>The derivatives of y' = 2y at y = 1 are the powers of 2.</summary>
public class SolutionDerivativesTests
{
    private static readonly LinearSystem Growth = new([[2]]);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 4)]
    public void A_series_costs_an_evaluation_a_term_but_a_known_slope_is_free(int count, int evaluations)
    {
        var f = new Evaluator<Float64>(Growth, 1, 0, 1);
        var point = f.PointAt(0, 1);
        Assert.Equal(2, point.Slope[0].Value);
        Assert.Equal(Math.Pow(2, count), new SolutionDerivatives<Float64>(f, 3).At(point, count, 1)[^1][0].Value, 1e-14);
        Assert.Equal(evaluations, f.Work.Evaluations);
    }

    [Theory]
    [InlineData(true, true, 1, 1)]
    [InlineData(true, false, 0, 3)]
    [InlineData(false, true, 0, 3)]
    public void The_chain_rule_replaces_samples_only_if_both_partial_derivatives_are_given(bool inState, bool inTime, int jacobians, int evaluations)
    {
        OdeFunction dfdy = (_, _, entries) => entries[0] = 2, dfdt = (_, _, entries) => entries[0] = 0;
        var f = new Evaluator<Float64>(OdeSystem.From((_, y, dydt) => dydt[0] = 2 * y[0], inState ? dfdy : null, inTime ? dfdt : null), 1, 0, 1);
        Assert.Equal(4, new SolutionDerivatives<Float64>(f, 2).At(f.PointAt(0, 1), 2, 1)[1][0].Value, 1e-14);
        Assert.Equal((jacobians, evaluations), (f.Work.Jacobians, f.Work.Evaluations));
    }

    [Fact]
    public void The_last_sample_lies_on_the_end_of_the_step_where_a_sum_would_pass_it()
    {
        List<double> times = [];
        var f = new Evaluator<Float64>(Growth.InDoubles(withDerivatives: false, times.Add), 1, -1, -1e-20);
        new SolutionDerivatives<Float64>(f, 2).At(f.PointAt(-1, 1), 2, -1e-20);
        Assert.Equal(-1e-20, times.Max());
    }
}
