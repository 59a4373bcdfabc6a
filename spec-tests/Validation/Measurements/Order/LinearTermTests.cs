using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The condition of order 2 that shows on a single linear equation.</summary>
public class LinearTermTests
{
    // R(z) = exp(z) + size z^power/2.
    [Theory]
    [InlineData(2, 0.5, true)]
    [InlineData(2, -1e-6, true)]
    [InlineData(2, 1e-8, false)]
    [InlineData(3, 10, false)]
    [InlineData(4, 10, false)]
    [InlineData(0, 1e-8, false)]
    public void Only_an_error_in_z_squared_that_is_clear_of_rounding_is_a_breach(int power, double size, bool isBreach)
    {
        Breach? breach = LinearTerm.Of(z => StepWithFactor(z, Math.Exp(z) + (size * Math.Pow(z, power) / 2)));

        Assert.Equal(isBreach ? RootedTree.Tall(2) : null, breach?.Tree);
        Assert.Equal(isBreach ? size : 0, breach?.Residual ?? 0, 1e-9);
    }

    [Fact]
    public void A_small_slip_shows_beside_the_truncation_error_of_a_method_of_order_three()
    {
        Breach? breach = LinearTerm.Of(z => StepWithFactor(z, 1 + z + ((1 + 2e-5) * z * z / 2) + (z * z * z / 6)));

        Near.Relative(2e-5, breach!.Residual, 0.05);
    }
}
