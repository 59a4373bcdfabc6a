using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class ZeroCurvesTests
{
    [Fact]
    public void A_curve_runs_past_both_edges()
    {
        var line = Assert.Single(ZeroCurves.Of(z => z.Imaginary - 0.3, Window.Square(1), 8));

        Assert.All(line, z => Assert.Equal(0.3, z.Imaginary, 1e-12));
        Assert.True(line.Min(z => z.Real) < -1 && line.Max(z => z.Real) > 1);
    }

    // An even grid would have no point within 0.06 of the origin.
    [Fact]
    public void The_grid_is_finest_at_the_origin()
    {
        var loop = Assert.Single(ZeroCurves.Of(z => 0.03 - z.Magnitude, Window.Square(1), 20));

        Assert.All(loop, z => Assert.Equal(0.03, z.Magnitude, 0.005));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 0)]
    public void A_curve_parts_positive_values_from_all_others(double right, int curves) =>
        Assert.Equal(curves, ZeroCurves.Of(z => z.Real > 0 ? right : 0, Window.Square(1), 4).Count());
}
