using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class PredictorCorrectorAnalysisTests
{
    [Theory]
    [InlineData("abm-3-pece", 3, "-1/24")]
    [InlineData("abm-3-pec", 3, "-1/24")]
    [InlineData("abm-3-pmece", 3, "-1/24")]
    [InlineData("abm-3-pm(ec)2", 3, "-1/24")]
    [InlineData("milne-p(ec)2e", 4, "-1/90")]
    [InlineData("abm-3-pecm", 4, "251/720")]
    [InlineData("hamming-p(ecm)2e", 5, "-21/1210")]
    public void A_pair_has_the_order_and_constant_of_the_formula_that_it_amounts_to(string name, int order, string constant)
    {
        var accuracy = MultistepOrder.Of(Catalogue.Get(name));
        Assert.Equal((order, Fraction(constant)), (accuracy.Order, accuracy.LeadingCoefficient.RationalPart));
    }

    [Theory]
    [InlineData("pece", 2)]
    [InlineData("p(ec)2", 3)]
    [InlineData("p(ec)3e", 4)]
    [InlineData("p(ec)4e", 4)]
    public void Each_correction_gains_one_order_on_a_poor_predictor(string mode, int order) =>
        Assert.Equal(order, MultistepOrder.Of(PredictorCorrectors.Create("", Named("ab-1"), Named("am-4"), mode)).Order);

    [Fact]
    public void Errors_that_cancel_only_on_the_test_equation_do_not_raise_the_order()
    {
        // The constants are 1/6 for the predictor and -1/12 for the corrector, whose weight is 1/2.
        var pair = PredictorCorrectors.Create("", Of("0 -1 1", "-1/3 4/3 0"), Named("am-2"), "pece");
        Assert.Equal((3, 2), (MultistepOrder.Of(CharacteristicPolynomial.Of(pair)).Order, MultistepOrder.Of(pair).Order));
        Assert.Equal([true, true, true, false], MultistepOrder.Residuals(pair).Take(4).Select(residual => residual == 0));
    }

    [Theory]
    [InlineData("abm-2-pec")]
    [InlineData("abm-4-pece")]
    [InlineData("abm-3-pm(ec)2")]
    [InlineData("hamming-pmecme")]
    [InlineData("milne-p(ecm)2")]
    public void A_run_of_the_reference_integrator_obeys_the_derived_recurrence(string name)
    {
        var (pair, z) = ((PredictorCorrectorMethod)Catalogue.Get(name), Fraction("-2/5"));
        var p = CharacteristicPolynomial.Of(pair).At(z);
        List<double> y = [];
        var options = new IntegrationOptions<double> { StartingValues = t => [Math.Cos(3 * t)], Observer = step => y.Add(step.State[0]) };
        TimeIntegratorFactory.Create(pair).Integrate(new LinearSystem([[z.ToDouble()]]), 0, 20, [1], new FixedSteps(20), options);
        Assert.Equal(0, p.Coefficients.Zip(y[^(p.Degree + 1)..], (c, value) => c.ToDouble() * value).Sum() / y[^(p.Degree + 1)..].Max(Math.Abs), 1e-13);
        Assert.Equal(p, PredictorCorrectorRecurrence.At(pair, z));
        Assert.Equal((1, false), (p.Leading, p[0].IsZero));
    }
}
