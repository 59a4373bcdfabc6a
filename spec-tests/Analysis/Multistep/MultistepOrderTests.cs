using OdeConformance.Algebra;
using static OdeConformance.Kinds.ModeStep;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class MultistepOrderTests
{
    [Fact]
    public void A_residual_counts_the_real_and_the_imaginary_part()
    {
        // About the middle of the step, C_1 = 1/2 + 1/2 - (1 + i/2).
        var formula = Of(Row("-1 1"), [1 + (Surd.I / 2)]);

        Near.Relative(0.5 / 2.5, MultistepOrder.Residuals(formula).ElementAt(1), 1e-12);
    }

    // The error constants are 5/12 for Adams-Bashforth and -1/12 for the trapezoidal rule, so c - (c - p)/6 has none.
    [Theory]
    [InlineData("-1 1", "1/2 1/2")]
    [InlineData("-2 2", "1 1")]
    public void Local_extrapolation_gains_an_order_whatever_the_length_and_scale_of_the_corrector(string alpha, string beta)
    {
        var pair = new PredictorCorrectorMethod("", Of("0 -1 1", "-1/2 3/2"), Of(alpha, beta), [Predict, Evaluate, Correct, ModifyCorrection, Evaluate], nu: Fraction("-1/6"));

        Assert.Equal(3, MultistepOrder.Of(pair).Order);
    }

    [Fact]
    public void A_modifier_that_the_mode_does_not_apply_leaves_the_order() =>
        Assert.Equal(2, MultistepOrder.Of(new PredictorCorrectorMethod("", Of("-1 1", "1"), Of("-1 1", "1/2 1/2"), [Predict, Evaluate, Correct, Evaluate], nu: 1)).Order);
}
