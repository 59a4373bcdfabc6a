using System.Numerics;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

public sealed class FramingTests
{
    // The zeros are -1, -2 and one more.
    [Theory]
    [InlineData(3, true)]
    [InlineData(100, false)]
    public void A_zero_far_beyond_the_others_does_not_widen_the_view(int distance, bool isShown)
    {
        var numerator = Rising("2 3 1") * Rising($"{distance} 1");
        var surface = new RootSurface(CharacteristicPolynomial.Of(new StabilityFunction(numerator, Rising("1"))));

        Assert.Equal(isShown, Framing.OfLandmarks(surface).DistanceTo(-distance) == 0);
    }

    [Fact]
    public void One_endless_branch_makes_the_view_that_of_the_landmarks()
    {
        // Of the three branches on the imaginary axis, only the outermost leaves for infinity.
        var surface = SurfaceOf("1 1/2 1/10 1/120", "1 -1/2 1/10 -1/120");

        Assert.Equal(Framing.OfLandmarks(surface), Framing.OfRegion(surface));
    }

    // The theta method is stable on a disc that reaches to -2/(1 - 2 theta).
    [Fact]
    public void A_large_bounded_region_is_shown_whole() => Near.Relative(-200, Framing.OfRegion(SurfaceOf("1 0.505", "1 -0.495"))!.Value.Left, 0.01);

    [Fact]
    public void A_bounded_region_is_shown_to_its_tip_though_the_locus_goes_on_for_ever()
    {
        // The locus is z = 20 i zeta tan(theta/2), which crosses itself at -20.
        var surface = new RootSurface(CharacteristicPolynomial.Of(Formulas.Of("0 -1 1", "1/20 1/20")));

        Near.Relative(-20, Framing.OfRegion(surface)!.Value.Left, 0.01);
    }

    [Fact]
    public void Both_ends_of_a_stretch_that_matters_are_refined_on_its_own_branch()
    {
        // |(z + 1)(z + 4)| = 1 on two ovals. This is the upper half of the one about -1, in three points.
        static LocusPoint At(double theta) => new(theta, (Complex.Sqrt(9 + Complex.FromPolarCoordinates(4, theta)) - 5) / 2);
        var points = Framing.PointsThatMatter(SurfaceOf("4 5 1"), [At(0), At(Math.PI / 2), At(Math.PI)], z => z.Imaginary > 0.1).ToList();

        Assert.All(points, z => Assert.InRange((z + 1).Magnitude, 0.3, 0.4));
        Assert.Equal([-1, 1], points.Where(z => z.Imaginary is > 0.1 and < 0.112).Select(z => Math.Sign(z.Real + 1)).Order());
    }

    [Fact]
    public void A_long_thin_extent_is_made_a_third_as_high_as_it_is_wide()
    {
        var frame = new Window(-50, 0, -1, 1).Framed();

        Assert.Equal(3, frame.Width / frame.Height, 1e-12);
    }

    // R = z + 1 - 2i.
    [Fact]
    public void The_view_of_a_complex_function_is_not_mirrored()
    {
        var view = Framing.OfRegion(SurfaceOf("1-2*i 1"))!.Value;

        AssertClose([0, 3], [view.Bottom, view.Top], 0.05);
    }

    [Theory]
    [InlineData("1 1 1/2")]
    [InlineData("1 1 1/2 1/6")]
    [InlineData("1 1 1/8")]
    public void The_view_of_a_real_function_is_exactly_symmetric(string polynomial)
    {
        var view = Framing.OfRegion(SurfaceOf(polynomial))!.Value;

        Assert.Equal(view.Top, -view.Bottom);
    }
}
