using System.Numerics;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class FiguresTests
{
    [Theory]
    [InlineData(double.PositiveInfinity, "infinity")]
    [InlineData(double.NegativeInfinity, "-infinity")]
    [InlineData(-0.0, "0")]
    [InlineData(2.5e-7, "2.5e-7")]
    [InlineData(2.5e-17, "2.5e-17")]
    [InlineData(-2.5e17, "-2.5e17")]
    public void A_real_number_is_written_as_in_print(double value, string text) => Assert.Equal(text, Figures.Of(value));

    [Fact]
    public void A_short_exponent_has_no_leading_zero() => Assert.Equal("2.5e5", Figures.Rough(250_000));

    [Theory]
    [InlineData(1.5, 0, "1.5")]
    [InlineData(0, 0, "0")]
    [InlineData(0, -2, "-2i")]
    [InlineData(1.5, -2, "1.5 - 2i")]
    [InlineData(-1.5, 2, "-1.5 + 2i")]
    public void A_complex_number_leaves_out_a_part_that_is_zero(double real, double imaginary, string text) => Assert.Equal(text, Figures.Of(new Complex(real, imaginary)));
}
