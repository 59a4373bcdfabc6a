using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class MeasuredTests
{
    [Theory]
    [InlineData(Math.PI, "3.141593")]
    [InlineData(-Math.PI, "-3.141593")]
    [InlineData(Math.PI / 100, "0.031416")]
    [InlineData(-0.333334, "-1/3")]
    [InlineData(1e-6, "0")]
    public void A_value_is_a_simple_fraction_or_else_keeps_its_sign_and_its_known_places(double value, string text) => Assert.Equal(text, Measured.Coefficient(value, 2e-6).ToString());

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_fraction_at_the_very_end_of_the_error_bound_is_within_it(int side) =>
        Assert.Equal("3", Measured.Coefficient(3 + new Rational(side, 1 << 20), 1.0 / (1 << 20)).ToString());
}
