using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class PoleNeighbourhoodTests
{
    [Theory]
    [InlineData(1, "7/5")]
    [InlineData(3, "707/500")]
    [InlineData(25, "14142135623730950488016887/10000000000000000000000000")]
    public void The_point_is_the_pole_to_the_fewest_places_that_reach_its_island(int places, string imaginary)
    {
        // The island of 10^-places/(z^2 + 2z + 3) round -1 + i sqrt(2) has a radius of about 0.35 10^-places.
        var polynomial = Exact(new Polynomial<Surd>(Tiny(places)), Rising("3 2 1")).Polynomial;
        Assert.Equal(-1 + (Surd.I * Fraction(imaginary)), PoleNeighbourhood.UnstablePoint(polynomial, new(-1, Math.Sqrt(2))));
    }

    [Fact]
    public void The_point_lies_strictly_left_of_the_axis_even_if_the_island_crosses_it()
    {
        var pole = Fraction("-1/100") + Surd.I;
        Assert.Equal(pole, PoleNeighbourhood.UnstablePoint(Disc(pole, 1).Polynomial, pole.ToComplex()));
    }

    [Fact]
    public void A_square_root_in_the_coefficients_is_taken_to_as_many_places_as_the_island_needs()
    {
        var point = PoleNeighbourhood.UnstablePoint(Disc(-Surd.Sqrt(2), Tiny(60)).Polynomial, new Complex(-Math.Sqrt(2), 0));
        Assert.Equal(-1, ((point + Surd.Sqrt(2)).Abs() - Tiny(60)).Sign);
        Assert.True((point / Tiny(60)).RationalPart.IsInteger);
    }
}
