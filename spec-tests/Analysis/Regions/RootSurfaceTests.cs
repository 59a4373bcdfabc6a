using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RootSurfaceTests
{
    [Fact]
    public void A_root_on_the_circle_is_not_outside() => Assert.Equal([1, 0, 0, 1], new Complex[] { -2.1, -2, 0, 0.1 }.Select(SurfaceOf("1 1").CountOutside));

    [Fact]
    public void The_limit_roots_are_those_at_zero_and_at_infinity() => Assert.Equal([1, -1], SurfaceOf("1 1/2", "1 -1/2").LimitRoots);

    // At z = -2 the terms of (1 + z)^40 add up to 3^40 = 1e19.
    [Fact]
    public void A_long_function_is_accurate_where_its_terms_cancel()
    {
        var surface = new RootSurface(CharacteristicPolynomial.Of(new StabilityFunction(Power("1 1", 40), Polynomial<Surd>.One)));

        Assert.Equal([0, 0, 0, 1], new Complex[] { -1.9, -1.95, -1.99, -2.01 }.Select(surface.CountOutside));
        Assert.All(surface.PointsWithRoot(Complex.ImaginaryOne), z => Assert.Equal(1, (1 + z).Magnitude, 1e-12));
    }

    [Fact]
    public void A_long_function_keeps_its_multiple_zero_and_its_pole()
    {
        var surface = new RootSurface(CharacteristicPolynomial.Of(new StabilityFunction(Power("1 1", 13), Rising("1 -1"))));

        AssertClose([.. Enumerable.Repeat(-1.0, 13), 1], surface.Zeros.Concat(surface.Poles).Select(z => z.Real));
    }

    [Fact]
    public void One_complex_coefficient_breaks_the_symmetry() =>
        Assert.Equal((true, false), (SurfaceOf("1 1").IsSymmetric, SurfaceOf("1 i").IsSymmetric));

    // The roots are 2 and 1 + z.
    [Theory]
    [InlineData(-1, 1)]
    [InlineData(1, 2)]
    public void A_fixed_root_outside_makes_every_point_unstable(double z, int outside)
    {
        var surface = new RootSurface(CharacteristicPolynomial.Of(Formulas.Of("2 -3 1", "-2 1 0")));

        Assert.Equal((outside, false), (surface.CountOutside(z), surface.IsStableWithin(z, 0.1)));
        Assert.Equal([1], surface.LimitRoots);
    }

    [Fact]
    public void The_poles_and_zeros_are_found_once()
    {
        var surface = SurfaceOf("1 1", "1 -1");

        Assert.Same(surface.Poles, surface.Poles);
        Assert.Same(surface.Zeros, surface.Zeros);
    }

    private static Polynomial<Surd> Power(string factor, int exponent) => From(1, exponent).Aggregate(Polynomial<Surd>.One, (product, _) => product * Rising(factor));
}
