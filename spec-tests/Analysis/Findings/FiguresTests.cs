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

    [Theory]
    [InlineData(0, "0 stages")]
    [InlineData(1, "1 stage")]
    [InlineData(2, "2 stages")]
    public void A_noun_agrees_with_its_count(int count, string text) => Assert.Equal(text, Figures.Count(count, "stage"));

    [Fact]
    public void Empty_phrases_leave_no_gap() => Assert.Equal("one; two", Figures.Joined("", "one", "", "two"));

    [Theory]
    [InlineData("1/3", 0, "1/3")]
    [InlineData("1/4", 1e-16, "0.25")]
    [InlineData("1/4 + 1/10^30", 0, "0.25")]
    public void A_value_is_in_closed_form_only_if_that_is_exact_and_short(string value, double error, string text) =>
        Assert.Equal(text, Figures.Of(ButcherTableaux.Number(value), new Reading(error)));

    [Fact]
    public void A_figure_in_full_reads_back_as_the_same_number() => Assert.Equal("0.30000000000000004", Figures.Full(0.1 + 0.2));

    [Fact]
    public void A_short_exponent_has_no_leading_zero() => Assert.Equal("2.5e5", Figures.Rough(250_000));

    [Theory]
    [InlineData(1.5, 0, "1.5")]
    [InlineData(0, 0, "0")]
    [InlineData(0, -2, "-2i")]
    [InlineData(1.5, -2, "1.5 - 2i")]
    [InlineData(-1.5, 2, "-1.5 + 2i")]
    public void A_complex_number_leaves_out_a_part_that_is_zero(double real, double imaginary, string text) => Assert.Equal(text, Figures.Of(new Complex(real, imaginary)));

    [Fact]
    public void Neither_an_exponent_nor_zero_has_a_needless_sign() =>
        Assert.Equal("3e9 3e10 0", string.Join(' ', new[] { 3e9, 3e10, Math.CopySign(0, -1) }.Select(Figures.Rough)));
}
