using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class PoleNeighbourhoodTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(25)]
    public void The_point_is_unstable_however_small_the_island_round_the_pole(int places)
    {
        // The island of 10^-places/(z^2 + 2z + 3) round -1 + i sqrt(2) has a radius of about 0.35 10^-places.
        var denominator = Rising("3 2 1");
        var polynomial = Exact(new Polynomial<Surd>(Tiny(places)), denominator).Polynomial;
        var z = PoleNeighbourhood.UnstablePoint(polynomial, new(-1, Math.Sqrt(2)));

        Assert.True((denominator.Evaluate(z) / Tiny(places)).ToComplex().Magnitude < 1);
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
