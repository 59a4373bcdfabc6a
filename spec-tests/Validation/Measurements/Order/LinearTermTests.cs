using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OrderBench;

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
}
