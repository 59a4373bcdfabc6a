using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class EvaluatorTests
{
    private static readonly double RootOfEpsilon = Math.ScaleB(1, -26);

    [Fact]
    public void Given_derivatives_need_write_only_the_entries_that_are_not_zero()
    {
        var f = new Evaluator<Float64>(OdeSystem.From((t, y, dydt) => (dydt[0], dydt[1]) = (y[1], t), (_, _, dfdy) => dfdy[1] = 1, (_, _, dfdt) => dfdt[1] = 1), 2, 0, 1);
        Float64[] jacobian = [7, 7, 7, 7], inTime = [7, 7];
        f.Jacobian(f.PointAt(0, 1, 1), 1, jacobian);
        f.TimeDerivative(f.PointAt(0, 1, 1), 1, inTime);
        Assert.Equal([0, 1, 0, 0], jacobian.Doubles());
        Assert.Equal([0, 1], inTime.Doubles());
    }

    [Theory]
    [InlineData(2, 8, 2)]
    [InlineData(0, 8, 1)]
    [InlineData(0, 800, 4)]
    [InlineData(0, 0, 4)]
    public void A_difference_raises_a_component_on_the_scale_of_its_size_or_its_motion_or_the_state(double value, double slope, double scale)
    {
        List<double> seen = [];
        var system = OdeSystem.From((_, y, dydt) =>
        {
            seen.Add(y[0]);
            (dydt[0], dydt[1]) = (slope, 0);
        });
        var f = new Evaluator<Float64>(system, 2, 0, 1);
        f.Jacobian(f.PointAt(0, value, 4), 0.125, new Float64[4]);
        Assert.Equal([value, value + scale * RootOfEpsilon, value], seen);
    }

    /// <summary>A shift d errs by d / h from truncation and by eps (h + t) / d from rounding.</summary>
    [Theory]
    [InlineData(0, 0.25)]
    [InlineData(0.75, 0.25)]
    [InlineData(30, 2)]
    public void A_difference_in_time_balances_truncation_against_rounding(double time, double h)
    {
        var last = double.NaN;
        var f = new Evaluator<Float64>(OdeSystem.From((t, _, dydt) => dydt[0] = last = t), 1, 0, 100);
        f.TimeDerivative(f.PointAt(time, 0), h, new Float64[1]);
        Assert.Equal(RootOfEpsilon * Math.Sqrt(h * (h + time)), last - time);
    }

    [Fact]
    public void The_whole_way_to_a_point_is_its_own_time_where_a_sum_would_pass_it()
    {
        var f = new Evaluator<Float64>(new LinearSystem([[0]]), 1, -1, -1e-20);
        Assert.Equal(-1e-20, f.PointAt(-1).TimeTowards(f.PointAt(-1e-20), 1).Value);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(2, 3)]
    public void Continuing_a_square_is_exact_and_costs_more_only_off_the_real_axis(double imaginary, int evaluations)
    {
        var f = new Evaluator<Float64>(OdeSystem.From((_, y, dydt) => dydt[0] = y[0] * y[0]), 1, 0, 1);
        var square = new Complex<Float64>[1];
        new ContinuedSystem<Float64>(f).Evaluate<Complex<Float64>>(new(0, 0), [new(3, imaginary)], square);
        Assert.Equal((9 - imaginary * imaginary, 6 * imaginary, evaluations), (square[0].Real.Value, square[0].Imaginary.Value, f.Work.Evaluations));
    }
}
