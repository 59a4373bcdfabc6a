using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>A unit step of backward Euler on y1' = -y1, y2' = y1 - 3 y2 from (1, 0), which ends at (1/2, 1/8).</summary>
public sealed class GaussSeidelSweepTests
{
    [Fact]
    public void One_sweep_by_components_solves_a_triangular_linear_system() => Assert.Equal((-0.5, 0.125, 1), Sweep(sweep => sweep.ByComponents));

    [Fact]
    public void One_sweep_by_stages_from_zero_gives_the_slope_at_the_start() => Assert.Equal((-1, 1, 1), Sweep(sweep => sweep.ByStages));

    private static (double First, double Second, long Iterations) Sweep(Func<GaussSeidelSweep<Float64>, Action<Point<Float64>, Point<Float64>, Float64, Float64[][]>> choose)
    {
        var f = new Evaluator<Float64>(new LinearSystem([[-1, 0], [1, -3]]), 2, 0, 1);
        Point<Float64> from = new(f), to = new(f);
        from.MoveTo(0, [1, 0]);
        to.MoveTo(1);
        Float64[][] slopes = [[0, 0]];
        choose(new(f, [[1]], [1]))(from, to, 1, slopes);
        return (slopes[0][0].Value, slopes[0][1].Value, f.Work.Iterations);
    }
}
