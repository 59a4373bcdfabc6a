using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class FormulaFamilyTests
{
    [Fact]
    public void A_generated_formula_has_the_name_that_finds_it_in_the_catalogue() => Assert.All(
        [MultistepFamilies.AdamsBashforth(2), MultistepFamilies.AdamsMoulton(3), MultistepFamilies.Nystrom(3), MultistepFamilies.MilneSimpson(4), MultistepFamilies.Bdf(2)],
        formula => Assert.Equal(Described.Of(formula), Described.Of(Catalogue.Get(formula.Name))));

    [Fact]
    public void Differentiation_at_the_middle_of_two_steps_is_the_leapfrog_rule() =>
        Assert.Equal("alpha -1, 0, 1 | beta 0, 2, 0", Described.Of(MultistepFamilies.Differentiation("", 2, lag: 1)));

    [Theory]
    [InlineData(-1, 2)]
    [InlineData(2, -1)]
    public void A_Pade_approximant_has_no_negative_degree(int numerator, int denominator) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Pade.Numerator(numerator, denominator));

    // The error constants are 5/12 and -1/12.
    [Fact]
    public void The_factors_of_Milne_do_not_depend_on_how_the_formulas_are_scaled()
    {
        var (predictor, corrector) = (new MultistepMethod("", [0, -2, 2], [[-1, 3, 0]]), new MultistepMethod("", [-6, 6], [[3, 3]]));

        var pair = PredictorCorrectors.Create("", predictor, corrector, "pmecme");

        Assert.Equal((Surd.From(new Rational(5, 6)), Surd.From(new Rational(-1, 6))), (pair.Mu, pair.Nu));
    }

    [Theory]
    [InlineData("milne-pece", 4)]
    [InlineData("milne-pecme", 5)]
    [InlineData("hamming-pecme", 5)]
    public void Local_extrapolation_is_claimed_to_gain_one_order(string name, int order) => Assert.Equal(order, Catalogue.Get(name).Claims.Order);

    [Theory]
    [InlineData("pade-0-0", false)]
    [InlineData("pade-1-0", false)]
    [InlineData("pade-1-1", true)]
    [InlineData("pade-0-2", true)]
    [InlineData("pade-0-3", false)]
    public void A_stability_is_claimed_for_the_consistent_approximants_on_the_diagonal_and_the_two_below(string name, bool aStable) =>
        Assert.Equal(aStable, Catalogue.Get(name).Claims.AStable);
}
