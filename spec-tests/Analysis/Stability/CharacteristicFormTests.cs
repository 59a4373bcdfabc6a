using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The characteristic polynomials of the smallest methods, worked out by hand.</summary>
public sealed class CharacteristicFormTests
{
    private static CharacteristicPolynomial Trapezoidal => Of("-1 1", "1/2 1/2").Characteristic;

    [Fact]
    public void A_polynomial_without_a_root_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new CharacteristicPolynomial(new Polynomial<Polynomial<Surd>>(Rising("1 1"))));

    [Fact]
    public void The_trapezoidal_root_is_i_at_twice_i() =>
        Assert.Equal(0, (Assert.Single(Trapezoidal.LocusAt(Complex.ImaginaryOne)) - new Complex(0, 2)).Magnitude, 1e-14);

    [Fact]
    public void About_its_midpoint_the_trapezoidal_defect_is_made_of_small_terms()
    {
        var terms = Trapezoidal.DefectTerms(3, new(1, 2)).Select(term => term.RationalPart).Order();

        Assert.Equal([new(-1, 16), new(-1, 16), new(1, 48), new(1, 48)], terms);
    }

    [Fact]
    public void One_complex_coefficient_makes_the_polynomial_complex() =>
        Assert.Equal((true, false), (Trapezoidal.IsReal, Of([-1, 1], [Surd.I, 0]).Characteristic.IsReal));

    [Fact]
    public void The_pole_of_an_unused_stage_is_cancelled() =>
        Assert.Equal(Rising("1 -1"), CharacteristicPolynomial.Of(ButcherTableaux.Printed("1/3; 0, 1", "0, 1")).Phi.Leading);

    [Fact]
    public void The_stable_intervals_of_the_real_axis_come_in_rising_order() =>
        Assert.Equal([new(double.NegativeInfinity, 0), new(2, double.PositiveInfinity)], Of("-1 1", "0 1").Stability.RealSet);
}
