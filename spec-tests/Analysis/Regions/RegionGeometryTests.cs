using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Regions whose shape is known in closed form, chosen to be awkward.</summary>
public class RegionGeometryTests
{
    [Fact]
    public void Crossing_and_dangling_curves_cut_a_window_into_its_pieces()
    {
        Complex[][] curves = [[new(1, -5), new(1, 5)], [new(-1.5, 0), new(0.5, 0)], [new(1.2, 0), new(1.8, 0), new(1.5, 0.6), new(1.2, 0)], [new(9, 9), new(10, 9)]];
        var pieces = Partition.Cut(new Window(-2, 2, -1, 1), curves, 1e-4);

        AssertClose([6, 1.82, 0.18], pieces.Select(piece => piece.Area), 1e-4);
        Assert.Equal([(1, true), (2, true), (1, false)], pieces.Select(piece => (piece.Rings.Count, piece.IsCutOff)));
        Assert.All(pieces, piece => Assert.True(Rings.Enclose(piece.Rings, piece.Centre)));
        Assert.InRange(pieces[0].Clearance, 0.25, 0.54);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(-1, 0)]
    [InlineData(0, 1)]
    [InlineData(0, -1)]
    public void A_piece_is_cut_off_at_any_edge_and_a_loop_outside_is_no_piece(double x, double y)
    {
        var outward = new Complex(x, y);
        Complex[] diamond = [outward * 0.5, outward * new Complex(1, 0.5), outward * 1.5, outward * new Complex(1, -0.5), outward * 0.5];
        var pieces = Partition.Cut(Window.Square(1), [diamond], 1e-4);

        AssertClose([3.75, 0.25], pieces.Select(piece => piece.Area), 1e-4);
        Assert.True(pieces[1].IsCutOff);
    }

    [Fact]
    public void A_sliver_between_two_tracings_of_one_curve_is_no_piece() =>
        Assert.Equal(2, Partition.Cut(Window.Square(1), [[-2, 2], [-0.5, new(0, 5e-5), 0.5]], 1e-4).Count);

    [Theory]
    [InlineData(5)]
    [InlineData(24)]
    public void A_Chebyshev_method_has_one_component_for_each_stage(int stages)
    {
        var x = new Polynomial<Surd>(1, new Rational(1, stages * stages));
        var chebyshev = From(2, stages).Aggregate((Last: x, Before: Polynomial<Surd>.One), (t, _) => ((2 * x * t.Last) - t.Before, t.Last)).Last;
        var region = LinearStability.Of(new StabilityFunction(chebyshev, Polynomial<Surd>.One)).Region();

        Assert.Equal(stages, region.Components.Count);
        Assert.All(region.Components, bead => Assert.InRange(Complex.Cos(stages * Complex.Acos(1 + (bead.Centre / stages / stages))).Magnitude, 0, 1));
        Near.Relative(-2 * stages * stages, region.Components.Min(bead => bead.Rings[0].Min(z => z.Real)), 1e-3);
    }

    [Theory]
    [InlineData("gauss-3")]
    [InlineData("gauss-4")]
    [InlineData("gauss-14")]
    public void A_locus_through_infinity_divides_the_window_in_two(string name)
    {
        var region = new StabilityRegion(Named(name).Surface, new(-30, 10, -20, 20));

        Assert.Equal([0, 1], region.Pieces.Select(piece => piece.RootsOutside));
        Near.Relative(30 * 40, region.Area, 1e-5);
    }

    [Fact]
    public void Several_branches_may_leave_for_infinity_at_once()
    {
        // R = (z^6 + 1)/(z^6 - 1) is stable where Re z^6 < 0: six sectors, which a quarter turn takes to the other six.
        var surface = LinearStability.Of(new StabilityFunction(Rising("1 0 0 0 0 0 1"), Rising("-1 0 0 0 0 0 1"))).Surface;

        Near.Relative(2 * 50 * 50, new StabilityRegion(surface, Window.Square(50)).Area, 1e-3);
        Assert.Throws<InputException>(() => new StabilityRegion(surface, Window.Square(1000)));
    }

    [Fact]
    public void A_loop_that_takes_a_tiny_range_of_theta_is_found()
    {
        // Euler's rho and sigma, times two factors whose zeros nearly cancel just inside and outside the circle.
        var (rho, sigma) = (Rising("-1 1") * Rising("0.99999 -1 1"), Rising("1.00001 -1 1"));
        var method = LinearStability.Of(new MultistepMethod("", rho.Coefficients.ToCoefficients(), sigma.Coefficients.ToCoefficients()));

        method.AssertCounts((-0.2, 0.1, 0), (-1.5, 0, 2), (-3, 0, 3), (0.3, 0.2, 1));
    }

    [Theory]
    [InlineData("1 1", 0)]
    [InlineData("1 2", 0)]
    [InlineData("1 2 1", 1)]
    [InlineData("6 5 1", 2)]
    public void Roots_that_do_not_move_count_if_they_break_the_root_condition(string factor, int outside)
    {
        var method = LinearStability.Of(new MultistepMethod("", (Rising("-1 1") * Rising(factor)).Coefficients.ToCoefficients(), Rising(factor).Coefficients.ToCoefficients()));
        var region = new StabilityRegion(method.Surface, Window.Square(3));

        Assert.Equal([outside + 1, outside], region.Pieces.Select(piece => piece.RootsOutside));
        Near.Relative(Math.PI, region.Pieces[1].Piece.Area, 1e-3);
    }

    [Theory]
    [InlineData("1/2", 0)]
    [InlineData("2", 1)]
    public void A_constant_stability_function_has_no_locus(string value, int outside)
    {
        var region = LinearStability.Of(new StabilityFunction(Rising(value), Rising("1"))).Region();

        Assert.Empty(region.Locus);
        Assert.Equal(outside, Assert.Single(region.Pieces).RootsOutside);
    }

    [Fact]
    public void A_close_up_is_as_accurate_as_a_whole_view()
    {
        var window = new Window(-1e-4, 1e-4, -1e-4, 1e-4);

        // Left of 0, Euler's circle is x = -y^2/2.
        Near.Relative(2e-8 - (1e-12 / 3), new StabilityRegion(Named("euler").Surface, window).Area, 1e-4);

        // Any line through the centre halves a square, and (-0.4, 0.8) is on the circle.
        Near.Relative(2e-8, new StabilityRegion(Named("euler").Surface, new(-0.4001, -0.3999, 0.7999, 0.8001)).Area, 1e-4);
    }

    [Fact]
    public void A_locus_that_is_all_rounding_error_is_refused() =>
        Assert.Throws<InputException>(() => BoundaryLocus.Trace(Named("euler").Surface, new Fineness(default, 1e-18, 0, 10)));

    [Theory]
    [InlineData("rk4", -2.785, 0.237, 2.937)]
    [InlineData("bdf-2", 0, 4, 2.202)]
    [InlineData("adams-bashforth-6", -0.0877, 0, 0.114)]
    [InlineData("milne-pece", -0.8443, 0, 0.1432)]
    [InlineData("trapezoidal", -4.2, 4.2, 4.2)]
    [InlineData("jeltsch-strip", -4.2, 4.2, 4.2)]
    [InlineData("cryer", -5.6, 5.6, 5.6)]
    public void The_extent_is_that_of_the_boundary_or_else_of_the_poles_and_zeros(string name, double left, double right, double top)
    {
        var extent = Framing.OfRegion(Named(name).Surface)!.Value;

        AssertClose([left, right, -top, top], [extent.Left, extent.Right, extent.Bottom, extent.Top], top / 20);
    }

    [Fact]
    public void A_distant_speck_does_not_widen_the_view()
    {
        // The zero at -1000 has an island of radius 0.002 about it.
        var surface = LinearStability.Of(new StabilityFunction(Rising("1 1") * Rising("1 0.001") * Rising("1 1/2"), Rising("1"))).Surface;

        Assert.InRange(Framing.OfRegion(surface)!.Value.Left, -3.1, -2.9);
        AssertClose([-1, -2], Framing.Landmarks(surface).Select(z => z.Real));
    }

    [Theory]
    [InlineData(-10, 0, 1, -10.8, 0.8, 1.9333333)]
    [InlineData(-1, 0, 5, -6.3, 5.3, 5.8)]
    [InlineData(0, 10, 5, -5.12, 11.12, 6.12)]
    [InlineData(0, 0, 0, -1.16, 1.16, 1.16)]
    public void A_frame_adds_a_margin_and_is_neither_tall_nor_a_sliver(double left, double right, double top, double framedLeft, double framedRight, double framedTop)
    {
        var frame = Framing.Framed(new(left, right, -top, top));

        AssertClose([framedLeft, framedRight, -framedTop, framedTop], [frame.Left, frame.Right, frame.Bottom, frame.Top]);
    }

    [Theory]
    [InlineData(-1e6, 1e6, -1e6, 1e6, true)]
    [InlineData(0, 1e-6, 0, 1e-6, true)]
    [InlineData(0, 1000, 0, 1, true)]
    [InlineData(-2e6, 0, 0, 1e6, false)]
    [InlineData(0, 1e6, -2e6, 0, false)]
    [InlineData(0, 1e-7, 0, 1e-7, false)]
    [InlineData(1000, 1000.0001, 0, 0.0001, false)]
    [InlineData(0, 1, 0, 2000, false)]
    public void A_window_must_be_within_double_precision(double left, double right, double bottom, double top, bool expected) =>
        Assert.Equal(expected, new Window(left, right, bottom, top).CanBeResolved);
}
