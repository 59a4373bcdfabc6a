using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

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

    [Theory]
    [InlineData("181/5000", "0.0362")]
    [InlineData("-1/1000", "-0.001")]
    [InlineData("1/1000000", "0.000001")]
    [InlineData("1/500", "1/500")]
    [InlineData("1/3000", "1/3000")]
    [InlineData("1/1000+sqrt(2)", "1/1000+sqrt(2)")]
    public void Only_a_long_fraction_that_is_a_short_decimal_is_written_as_one(string entry, string text) =>
        Assert.Equal(text, Coefficient.Parse(entry).AsDecimalIfShort().ToString());

    [Theory]
    [InlineData("0.16666700000000003", "0.166667")]
    [InlineData("-0.33333332999999998", "-0.33333333")]
    [InlineData("0.16666666666666666", "0.16666666666666666")]
    public void A_measured_entry_is_taken_as_typed_only_if_it_is_a_short_decimal(string entry, string text) =>
        Assert.Equal(text, Coefficient.Parse(entry).AsTyped().ToString());
}
