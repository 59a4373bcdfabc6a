using OdeConformance.Algebra;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class AlgebraicStabilityTests
{
    [Fact]
    public void A_family_member_with_exact_entries_is_refuted_on_the_diagonal()
    {
        // The first row of Lobatto IIIA is zero, so M_11 = -b_1^2.
        var stability = AlgebraicStability.Of(Named("lobatto-iiia-3"));
        Assert.Equal<Surd>([1, 0, 0], stability.Direction!.Value.AsEnumerable());
        Assert.Equal(Number("-1/36"), stability.Value);
    }

    [Fact]
    public void A_negative_weight_is_found_among_computed_entries()
    {
        // The nodes are 1/2 + x/10 with x^3 - 3x + 1 = 0, so close together that the middle weight is negative.
        var method = RungeKuttaFamilies.OnZerosOf("close nodes", new Polynomial<Rational>(-109, 720, -1500, 1000), StageRule.Collocation);
        var stability = AlgebraicStability.Of(method);
        Assert.Equal((1, -1), (stability.NegativeWeight, stability.Value.Sign));
    }

    [Theory]
    [InlineData("0", 0, true)]
    [InlineData("-1e-8", 0, false)]
    [InlineData("-1e-8", 1e-6, true)]
    [InlineData("-1e-5", 1e-6, false)]
    public void A_weight_may_be_zero_or_the_rounding_of_zero(string weight, double error, bool holds) =>
        Assert.Equal(holds, AlgebraicStability.Of(Printed("1, 0; 0, 1", $"1, {weight}"), new(error)).Holds);

    // M = 0 for the midpoint rule and for two half steps of it. A relative error e moves a product xy by 2e xy, and a zero not at all.
    // That is 4e in the one entry of the first M, and e in each entry of the second. The diagonal is allowed twice its row's sum.
    [Theory]
    [InlineData("1/2 - 3.9e-6", "1", true)]
    [InlineData("1/2 - 4.1e-6", "1", false)]
    [InlineData("1/4 - 3.9e-6; 1/2, 1/4", "1/2, 1/2", true)]
    [InlineData("1/4 - 4.1e-6; 1/2, 1/4", "1/2, 1/2", false)]
    public void Rounding_excuses_twice_what_it_can_do_to_a_row_of_M(string a, string b, bool holds)
    {
        Assert.False(AlgebraicStability.Of(Printed(a, b)).Holds);
        Assert.Equal(holds, AlgebraicStability.Of(Printed(a, b), new(1e-6)).Holds);
    }
}
