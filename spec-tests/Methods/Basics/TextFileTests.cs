namespace OdeConformance.SpecTests.Methods;

public sealed class TextFileTests
{
    [Fact]
    public void Every_kind_of_line_end_becomes_a_line_feed()
    {
        using var stream = new MemoryStream("a\r\nb\rc\nd\u2028e"u8.ToArray());
        Assert.Equal("a\nb\nc\nd\ne", TextFile.Read(stream, "file"));
    }

    [Theory]
    [InlineData(0x001a, "")]
    [InlineData(0x00ad, "")]
    [InlineData(0x200a, " ")]
    [InlineData(0x200b, "")]
    [InlineData(0x200f, "")]
    [InlineData(0x2010, "\u2010")]
    [InlineData(0x205f, " ")]
    [InlineData(0x2060, "")]
    [InlineData(0x2063, "")]
    [InlineData(0x2212, "-")]
    [InlineData(0x221a, "√")]
    [InlineData(0xfeff, "")]
    public void A_character_is_kept_as_what_a_reader_sees(int code, string seen) => Assert.Equal($"1{seen}2", TextFile.Tidy($"1{(char)code}2"));

    [Fact]
    public void A_file_that_another_program_holds_is_refused_with_the_cause_that_the_system_gives()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("open.csv", "1");
        using var holder = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        var error = Assert.Throws<InputException>(() => TextFile.Read(path));

        Assert.Equal($"{path}: {error.InnerException!.Message}", error.Message);
    }

    [Fact]
    public void A_file_of_exactly_the_largest_size_is_judged_by_its_content()
    {
        using var zeros = new MemoryStream(new byte[TextFile.MaxBytes]);
        Assert.Contains("not a text file", Assert.Throws<InputException>(() => TextFile.Read(zeros, "file")).Message, StringComparison.Ordinal);
    }
}
