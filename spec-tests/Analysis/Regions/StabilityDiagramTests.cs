using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StabilityDiagramTests
{
    private static StabilityDiagram Euler => Of("1 1", "1");

    private static StabilityDiagram Exponential => Of("lawson-rk4");

    [Fact]
    public void A_rational_function_shows_its_zeros_its_poles_and_its_modulus()
    {
        var diagram = Of("1 1/3", "1 -2/3");

        AssertClose([-3, 1.5], diagram.Zeros.Concat(diagram.Poles).Select(z => z.Real));
        Assert.Equal(0.2, diagram.SpectralRadius(-6), 1e-15);
        Assert.False(diagram.IsSecondOrder);
    }

    [Fact]
    public void The_exponential_has_no_zeros_no_poles_and_no_star()
    {
        var diagram = Exponential;

        Assert.Empty(diagram.Zeros.Concat(diagram.Poles));
        Assert.Null(diagram.OrderStar(Window.Square(1)));
        Assert.Equal(1 / Math.E, diagram.SpectralRadius(new(-1, 5)), 1e-15);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(3, 1)]
    public void The_exponential_is_below_a_height_left_of_its_logarithm(int top, int bottom)
    {
        var region = Exponential.Region(Window.Square(2), new Rational(top, bottom));

        Near.Relative(4 * (2 + Math.Log((double)top / bottom)), region.Area, 1e-4);
    }

    [Fact]
    public void Eulers_method_is_below_a_height_on_the_disc_of_that_radius_which_the_default_window_holds()
    {
        Near.Relative(Math.PI, Euler.Region().Area, 1e-3);
        Near.Relative(9 * Math.PI, Euler.Region(height: 3).Area, 1e-3);
    }

    [Fact]
    public void A_given_window_is_kept_and_cuts_the_region()
    {
        var quarter = new Window(-1, 1, 0, 2);
        var region = Euler.Region(quarter);

        Assert.Equal(quarter, region.Window);
        Near.Relative(Math.PI / 4, region.Area, 1e-3);
    }

    [Theory]
    [InlineData(1, 1, 0, 1)]
    [InlineData(0, 1, 1, 1)]
    [InlineData(1, 0, 0, 1)]
    [InlineData(0, 1, 0, Infinity)]
    public void A_window_that_is_empty_or_endless_is_refused(double left, double right, double bottom, double top)
    {
        var window = new Window(left, right, bottom, top);

        Assert.Contains("window", Assert.Throws<ArgumentException>(() => Euler.Region(window)).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => Euler.OrderStar(window));
    }

    [Fact]
    public void A_height_must_be_positive_and_curves_need_a_region()
    {
        Assert.Throws<ArgumentOutOfRangeException>("height", () => Euler.Region(Window.Square(1), 0));
        Assert.Throws<ArgumentNullException>("region", () => Euler.StableCurves(null!));
    }

    [Fact]
    public void The_extent_grows_to_hold_each_contour()
    {
        AssertExtent(new(-2, 0, -1, 1), Euler.Extent());
        AssertExtent(new(-4, 2, -3, 3), Euler.Extent([3, new(1, 2)]));
    }

    [Fact]
    public void The_extent_holds_the_poles_on_request_and_all_round_for_a_star()
    {
        // R = (1 + 3z/4)/(1 - z/4) is stable on the disc of radius 2 about -2, and has its pole at 4.
        var diagram = Of("1 3/4", "1 -1/4");

        AssertExtent(new(-4, 0, -2, 2), diagram.Extent());
        AssertExtent(new(-4, 4, -2, 2), diagram.Extent(polesAndZeros: true));
        Assert.True(diagram.Extent(orderStar: true) is { Left: < -4, Right: > 4, Bottom: < -4, Top: > 4 });
    }

    // The roots are 2 and 1 + z.
    [Fact]
    public void Without_a_stable_set_the_extent_is_that_of_the_locus() =>
        Assert.Equal(-2, StabilityDiagram.Of(Formulas.Of("2 -3 1", "-2 1 0")).Extent().Left, 0.05);

    // The locus of the four-step Adams-Bashforth formula has loops on the right that bound no stable set.
    [Fact]
    public void Loops_of_the_locus_that_bound_nothing_stable_are_left_out() =>
        Assert.InRange(Of("adams-bashforth-4").Extent().Top, 0.42, 0.46);

    [Theory]
    [InlineData("backward-euler", Standing.Decided, 90)]
    [InlineData("euler", Standing.NotApplicable, 0)]
    public void The_sector_applies_only_to_a_method_that_has_one(string name, Standing standing, double degrees) =>
        Assert.Equal((standing, degrees), (Of(name).Sector.Standing, Of(name).Sector.Value));

    [Fact]
    public void A_sector_that_the_digits_cannot_settle_is_undecided_with_the_reason()
    {
        var sector = StabilityDiagram.Of(MethodAnalysis.Of(ButcherTableaux.Printed("0.49999", "1"), digits: 4)).Sector;

        Assert.Equal(Standing.Undecided, sector.Standing);
        Assert.Contains("rounding", sector.Remark, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("verlet", true, 2)]
    [InlineData("leapfrog", false, 1)]
    [InlineData("backward-euler", false, 0)]
    public void The_last_end_on_the_imaginary_axis_is_a_finite_one(string name, bool isSecondOrder, double end) =>
        Assert.Equal((isSecondOrder, end), (Of(name).IsSecondOrder, Of(name).LastImaginaryEnd));

    [Fact]
    public void An_embedded_formula_has_its_own_diagram()
    {
        var pair = ButcherTableaux.Printed("0; 1", "1/2, 1/2", bHat: "1, 0");

        Assert.Equal(new Complex(-1, 0), Assert.Single(StabilityDiagram.OfEmbedded(pair)!.Zeros));
        Assert.Null(StabilityDiagram.OfEmbedded(Catalogue.Get("euler")));
    }

    // R = (1 + zE)/(1 - zI).
    [Fact]
    public void A_pair_has_its_joint_function_whether_it_was_analysed_or_not()
    {
        var pair = Catalogue.Get("imex-euler");

        Assert.Equal(new Complex(0.25, 0), StabilityDiagram.Of(pair).Joint!.At(-0.5, -1));
        Assert.Equal(new Complex(0.25, 0), StabilityDiagram.Of(MethodAnalysis.Of(pair)).Joint!.At(-0.5, -1));
    }

    private static StabilityDiagram Of(string name) => StabilityDiagram.Of(Catalogue.Get(name));

    private static StabilityDiagram Of(string top, string bottom) =>
        StabilityDiagram.Of(new StabilityFunction(Rising(top), Rising(bottom)));

    private static void AssertExtent(Window expected, Window actual) => AssertClose(
        [expected.Left, expected.Right, expected.Bottom, expected.Top], [actual.Left, actual.Right, actual.Bottom, actual.Top], 0.05);
}
