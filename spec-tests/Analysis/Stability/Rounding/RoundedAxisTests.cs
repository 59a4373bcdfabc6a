using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RoundedAxisTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData(8, 1e-7)]
    [InlineData(30, 1e-12)]
    public void A_finite_interval_has_the_bound_of_its_digits_or_of_its_ends_as_doubles(int digits, double bound)
    {
        var euler = Read(Printed("0", "1"), digits);

        Assert.Equal(new Segment(2, bound), euler.RealSegment);
        Assert.Equal([new(-2, 0)], euler.RealSet);
        Assert.Equal(0, euler.ImaginaryInterval);
        Assert.Empty(euler.ImaginarySet);
    }

    [Fact]
    public void An_axis_that_is_stable_as_written_needs_no_excess()
    {
        var backwardEuler = Read(Printed("1", "1"), 8);

        Assert.Equal((new Segment(Infinity, 0), new Segment(Infinity, 0)), (backwardEuler.RealSegment, backwardEuler.ImaginarySegment));
        Assert.Equal([new(-Infinity, 0), new(2, Infinity)], backwardEuler.RealSet);
    }

    [Fact]
    public void An_axis_that_was_meant_to_be_stable_is_so_within_a_bound()
    {
        var midpoint = Read(Printed("1/2 - 1/10^9", "1"), 8);

        Assert.Equal(new Segment(Infinity, 1e-7), midpoint.RealSegment);
        Assert.Equal([new(-Infinity, 0)], midpoint.RealSet);
    }

    // |R| tends to 1 + 4e-9, which twelve digits can show and a bound of 1e-8 would cover.
    [Fact]
    public void An_end_that_the_digits_show_is_kept_though_a_bound_would_cover_the_rest() =>
        Near.Relative(1e9, Read(Printed("1/2 - 1/10^9", "1"), 12).RealInterval, 1e-2);

    // R = 2^20 (z - centre), whose slope turns the rounding of an end into an excess of 1e-8.
    [Theory]
    [InlineData(-100)]
    [InlineData(100)]
    public void The_ends_of_a_narrow_island_are_drawn_in(int centre)
    {
        const long Slope = 1 << 20;
        var island = Assert.Single(Read(Formulas.Of([Slope * centre, 1], [Slope, 0]), 16).RealSet);

        Assert.InRange(island.Lower - (centre - (1.0 / Slope)), 1e-13, 1e-11);
        Assert.InRange(centre + (1.0 / Slope) - island.Upper, 1e-13, 1e-11);
    }

    [Fact]
    public void Where_no_bound_holds_the_interval_ends_at_the_smallest()
    {
        // |R| = 1 + e where 0.50001 x - 1 = (1 + e)(1 + 0.49999 x).
        const double Excess = 1e-5;
        var end = (2 + Excess) / (2e-5 - (0.49999 * Excess));
        var stability = Read(Printed("0.49999", "1"), 4);

        Assert.Equal((Excess, Infinity), (stability.RealSegment.Bound, stability.RealSegment.Possible));
        Near.Relative(end, stability.RealInterval, 1e-9);
        Near.Relative(-end, Assert.Single(stability.RealSet).Lower, 1e-9);
    }

    // |R(iy)|^-2 = 1 + 0.00004 y^2 - 0.01008 y^4 + 1.005 y^6, whose second term passes for noise.
    [Fact]
    public void An_axis_that_only_the_cleaning_makes_unstable_is_stable_throughout()
    {
        var stability = Read(Formulas.Of("-1 1", "0 2", "0 -99999/50000", "0 401/400"), 6);

        Assert.Equal(new Segment(Infinity, 0), stability.ImaginarySegment);
        Assert.Equal([new(-Infinity, Infinity)], stability.ImaginarySet);
    }

    // The same denominator under 1 + z^4/10^6, which overtakes it at |z| = 1,002,500.
    [Fact]
    public void An_interval_that_only_the_cleaning_cuts_short_runs_on_to_its_end_as_written()
    {
        var stability = Read(Formulas.Of("-1 1", "0 2", "0 -99999/50000", "0 401/400", "1/1000000 0"), 6);

        Near.Relative(1_002_500, stability.ImaginaryInterval, 1e-6);
        Assert.Equal(0, stability.ImaginarySegment.Bound);
        Assert.Equal([new(-stability.ImaginaryInterval, stability.ImaginaryInterval)], stability.ImaginarySet);
    }

    // R = z - 2i.
    [Fact]
    public void A_complex_formula_keeps_an_island_on_its_own_side_of_the_imaginary_axis()
    {
        var island = Assert.Single(Read(Formulas.Of([2 * Surd.I, 1], [1, 0]), 8).ImaginarySet);

        Assert.InRange(island.Lower, 1, 1 + 1e-12);
        Assert.InRange(island.Upper, 3 - 1e-12, 3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_axis_is_measured_once(bool isReal)
    {
        var (stability, axis) = (Read(Printed("1", "1"), 8), isReal ? PlaneAxis.Real : PlaneAxis.Imaginary);

        Assert.Same(stability.SegmentOf(axis), stability.SegmentOf(axis));
        Assert.Same(stability.StableSet(axis), stability.StableSet(axis));
        Assert.Same(stability.Poles, stability.Poles);
    }

    private static LinearStability Read(Method method, int digits) => LinearStability.Of(method, Reading.ToDigits(digits));
}
