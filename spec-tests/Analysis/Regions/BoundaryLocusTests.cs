using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

public sealed class BoundaryLocusTests
{
    [Fact]
    public void A_closed_locus_is_traced_once_round()
    {
        // R = (1 + z)/(1 - z/2) tends to -2, and has modulus 1 on the circle of radius 2 about -2.
        var arc = Assert.Single(BoundaryLocus.Trace(SurfaceOf("1 1", "1 -1/2"), new Fineness(default, 0.01, 0, 10)));

        Assert.Equal((0, Math.Tau), (arc[0].Theta, arc[^1].Theta));
        Assert.All(arc.Zip(arc.Skip(1)), chord => Assert.InRange((((chord.First.Z + chord.Second.Z) / 2) + 2).Magnitude, 1.99, 2));
    }

    [Fact]
    public void A_branch_is_followed_up_to_the_horizon()
    {
        // On z = 2i tan(theta/2), a chord of length c near 30i misses the middle by c^2/120.
        var arcs = BoundaryLocus.Trace(SurfaceOf("1 1/2", "1 -1/2"), new Fineness(default, 0.01, 0, 30));

        Assert.Equal(2, arcs.Count);
        Assert.InRange(arcs[0][^1].Z.Imaginary, 28.5, 30);
        Assert.InRange(arcs[1][0].Z.Imaginary, -30, -28.5);
    }

    [Fact]
    public void Branches_that_meet_are_not_cut()
    {
        // 1 + z + z^2/8 touches -1 at z = -4, where the locus moves as the square root of theta and no step is short enough.
        var arcs = BoundaryLocus.Trace(SurfaceOf("1 1 1/8"), new Fineness(new(-4, -4, 0, 0), 1e-12, 0.1, 100));

        Assert.Equal([(0, Math.Tau), (0, Math.Tau)], arcs.Select(arc => (arc[0].Theta, arc[^1].Theta)));
        Assert.All(arcs, arc => Assert.InRange(arc.Min(point => (point.Z + 4).Magnitude), 0, 1e-6));
    }

    // Here z^2 = (zeta + 1)/(zeta - 1), so the shortest step in theta leaps from infinity to |z| < 1e7.
    [Fact]
    public void A_leap_through_infinity_cuts_a_branch_if_it_is_out_of_focus()
    {
        var arcs = BoundaryLocus.Trace(SurfaceOf("1 0 1", "-1 0 1"), new Fineness(Window.Square(1), 0.1, 0.1, 1e12));

        Assert.Equal(2, arcs.Count);
        Assert.All(arcs, arc => Assert.InRange(Math.Min(arc[0].Z.Magnitude, arc[^1].Z.Magnitude), 1e6, 1e8));
    }

    [Fact]
    public void A_leap_into_the_focus_is_refused()
    {
        var wide = new Fineness(Window.Square(1e9), Tolerance: 1e6, Growth: 0.1, Horizon: 1e12);

        Assert.Throws<InputException>(() => BoundaryLocus.Trace(SurfaceOf("1 0 1", "-1 0 1"), wide));
    }

    // A circle needs 70,000 points to stay within 4e-9 of its chords.
    [Fact]
    public void A_locus_that_needs_too_many_points_is_refused() =>
        Assert.Throws<InputException>(() => BoundaryLocus.Trace(SurfaceOf("1 1"), new Fineness(default, 4e-9, 0, 10)));

    // The branches come from infinity along arg z = -45 degrees, and return along 45 degrees.
    [Theory]
    [InlineData(0, 1e9)]
    [InlineData(-1e9, 0)]
    public void A_leap_is_refused_whichever_of_its_ends_is_in_focus(double bottom, double top)
    {
        var quadrant = new Fineness(new(0, 1e9, bottom, top), Tolerance: 1e6, Growth: 0.1, Horizon: 1e12);
        var refusal = Assert.Throws<InputException>(() => BoundaryLocus.Trace(SurfaceOf("1 0 1", "-1 0 1"), quadrant));

        Assert.Contains("boundary locus", refusal.Message, StringComparison.Ordinal);
    }
}
