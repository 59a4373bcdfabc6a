using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StableCurveTests
{
    [Theory]
    [InlineData("leapfrog", 1)]
    [InlineData("simpson", 1.7320508075688772)]
    [InlineData("milne-predictor", 0.4330127018922193)]
    public void A_symmetric_formula_is_stable_on_a_segment_of_the_imaginary_axis(string name, double reach) =>
        Assert.Equal([new(0, -reach), new Complex(0, reach)], Assert.Single(Curves(Catalogue.Get(name))), (x, y) => (x - y).Magnitude < 1e-14);

    [Theory]
    [InlineData("adams-moulton-2")]
    [InlineData("bdf-2")]
    [InlineData("rkc-5")]
    [InlineData("milne-pece")]
    [InlineData("nystrom-5")]
    [InlineData("nystrom-6")]
    [InlineData("milne-simpson-6")]
    public void Neither_the_edge_of_a_region_nor_an_unstable_locus_is_a_stable_curve(string name) => Assert.Empty(Curves(Catalogue.Get(name)));

    [Fact]
    public void A_stable_curve_may_leave_the_axes()
    {
        // The roots of zeta^2 - (2 + w) zeta + 1 are on the circle for w = z + z^2 in [-4, 0]: a cross about z = -1/2.
        var curves = Curves(Formulas.Of("1 -2 1", "0 1 0", "0 1 0"));

        Assert.All(curves.SelectMany(curve => curve).Select(z => z + (z * z)), w => Assert.True(Math.Abs(w.Imaginary) < 1e-6 && w.Real is > -4.001 and < 0.001));
        Assert.Equal(-1, curves.SelectMany(curve => curve).Min(z => z.Real), 1e-9);
        Assert.Equal(Math.Sqrt(15) / 2, curves.SelectMany(curve => curve).Max(z => z.Imaginary), 0.02);
    }

    // Leapfrog in u = (3 + 4i) z/5, joined by the root 2u. The locus runs up and down the stable segment |Im u| <= 1/2.
    [Fact]
    public void A_curve_ends_where_another_root_leaves_the_circle()
    {
        var turn = (3 + (4 * Surd.I)) / 5;
        var diagram = StabilityDiagram.Of(Formulas.Of([0, -1, 0, 1], [-2 * turn, 0, 4 * turn, 0], [0, -4 * turn * turn, 0, 0]));
        var curves = diagram.StableCurves(diagram.Region(Window.Square(1)));
        var points = curves.SelectMany(curve => curve).Select(z => z * turn.ToComplex()).ToList();
        var chords = curves.SelectMany(curve => curve.Zip(curve.Skip(1), (from, to) => (to - from).Magnitude)).ToList();

        Assert.All(curves, Assert.NotEmpty);
        Assert.All(points, u => Assert.True(Math.Abs(u.Real) < 1e-9 && Math.Abs(u.Imaginary) <= 0.5 + 1e-9));
        Assert.DoesNotContain(0, chords);
        Assert.InRange(chords.Sum(), 1.8, 2);
    }

    // Leapfrog in z - 1/100.
    [Fact]
    public void A_close_up_tells_a_curve_from_the_axis_beside_it()
    {
        var diagram = StabilityDiagram.Of(Formulas.Of("-1 1/50 1", "0 2 0"));
        var curves = diagram.StableCurves(diagram.Region(Window.Square(0.02)));

        Assert.NotEmpty(curves);
        Assert.All(curves, Assert.NotEmpty);
        Assert.All(curves.SelectMany(curve => curve), z => Assert.Equal(0.01, z.Real, 1e-12));
    }

    private static IReadOnlyList<IReadOnlyList<Complex>> Curves(Method method)
    {
        var diagram = StabilityDiagram.Of(method);
        return diagram.StableCurves(diagram.Region(Window.Square(3)));
    }
}
