using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StabilityWitnessTests
{
    [Theory]
    [InlineData("0 100000001/100000000", "a root has modulus 1 + 1.0e-8")]
    [InlineData("0 1000000000000000000000000000001/1000000000000000000000000000000", "a root has modulus just above 1")]
    [InlineData("1 1 2", "a root has modulus 2")]
    [InlineData("1/2 1/2 100000001/100000000", "a root has modulus 1 + 1.0e-8")]
    [InlineData("0 -1 -1", "a multiple root lies on the unit circle")]
    public void A_multiple_root_is_blamed_only_if_it_is_on_the_circle_and_no_root_is_outside(string roots, string finding) =>
        Assert.Equal($"{finding} at z = 0", Describe(Polynomial<Surd>.FromRoots(Row(roots)), 0));

    [Fact]
    public void An_excess_that_shows_in_the_fourth_place_is_written_as_a_plain_decimal() =>
        Assert.Equal("|R(z)| = 1.0001 at z = 0", Describe(Polynomial<Surd>.FromRoots(Surd.Sqrt(Fraction("5001/5000"))), 0));

    [Theory]
    [InlineData(0, -1, "-i")]
    [InlineData(0, -2, "-2i")]
    [InlineData(-1, 2, "-1 + 2i")]
    [InlineData(-1, -1, "-1 - i")]
    public void A_complex_point_is_written_with_its_signs(int x, int y, string text) =>
        Assert.Equal($"|R(z)| = 2 at z = {text}", Describe(Rising("-2 1"), x + (y * Surd.I)));

    private static string Describe(Polynomial<Surd> inZeta, Surd z) =>
        StabilityWitness.At(Exact([.. inZeta.Coefficients.Select(c => new Polynomial<Surd>(c))]).Polynomial, z)!.Description;
}
