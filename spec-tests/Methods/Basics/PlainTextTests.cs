extern alias Library;

namespace OdeConformance.SpecTests.Methods;

using PlainText = Library::OdeConformance.PlainText;

public sealed class PlainTextTests
{
    [Theory]
    [InlineData("a\u0007b\nc", @"a\u0007b\u000ac", "a\\u0007b\nc")]
    [InlineData("Padé \u202e√𝜋", @"Padé \u202e√𝜋", @"Padé \u202e√𝜋")]
    public void Characters_that_a_terminal_would_obey_are_spelt_out(string text, string line, string block) =>
        Assert.Equal((line, block), (PlainText.Line(text), PlainText.Block(text)));

    [Fact]
    public void Only_a_block_keeps_its_tabs_and_line_ends() =>
        Assert.Equal((@"a\u0009b\u000d\u000ac\u000dd", "a\tb\nc\\u000dd"), (PlainText.Line("a\tb\r\nc\rd"), PlainText.Block("a\tb\r\nc\rd")));

    [Theory]
    [InlineData(0x2028, @"\u2028")]
    [InlineData(0x202e, @"\u202e")]
    [InlineData(0x2066, @"\u2066")]
    [InlineData(0x2069, @"\u2069")]
    [InlineData(0xfffe, @"\ufffe")]
    [InlineData(0xffff, @"\uffff")]
    public void Separators_direction_marks_and_non_characters_are_spelt_out(int code, string spelt) => Assert.Equal(spelt, PlainText.Block($"{(char)code}"));

    [Fact]
    public void Punctuation_and_superscripts_beside_them_are_kept() => Assert.Equal("\u2027\u202f\u2064\u2070", PlainText.Line("\u2027\u202f\u2064\u2070"));
}
