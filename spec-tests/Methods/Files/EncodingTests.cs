using System.Text;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class EncodingTests : IDisposable
{
    private const string Text = "Østerby\r\n0 |\r1/2 | ½\n1 | –1\u00a02\r\n | 1/6 2/3 1/6\u001a";
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(12000)]
    [InlineData(12001)]
    [InlineData(1252)]
    public void Every_common_encoding_reads_the_same_with_or_without_its_mark(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.All([[], encoding.GetPreamble()], (byte[] mark) =>
        {
            var path = folder.PathTo("kutta.txt");
            File.WriteAllBytes(path, [.. mark, .. encoding.GetBytes(Text)]);
            Assert.StartsWith("Østerby\n0 |\n1/2", TextFile.Read(path), StringComparison.Ordinal);
            Assert.Equal(("kutta", Described.Kutta), (MethodFile.Read(path).Name, Described.Of(MethodFile.Read(path))));
        });
    }

    [Fact]
    public void Invisible_characters_are_dropped() => Assert.Equal("1-2 3", TextFile.Tidy("\ufeff1\u200b\u200f−\u00ad2\u2060\u2063\u202f3"));

    [Fact]
    public void What_is_not_a_text_file_is_refused_with_the_cause()
    {
        static string Refusal(string path) => Assert.Throws<InputException>(() => MethodFile.Read(path)).Message;
        Assert.Equal($"{folder.PathTo("none")}: there is no such file.", Refusal(folder.PathTo("none")));
        Assert.Contains("no such file", Refusal(""), StringComparison.Ordinal);
        Assert.Contains("a folder", Refusal(folder.Root), StringComparison.Ordinal);
        Assert.Contains("not a text file", Refusal(folder.Write("book.xlsx", "PK\u0003\u0004\u0014\0\0")), StringComparison.Ordinal);
        Assert.Contains("empty", Refusal(folder.Write("empty.csv", "")), StringComparison.Ordinal);
        Assert.Contains("limit of 16 MB", Assert.Throws<InputException>(() => TextFile.Read(new MemoryStream(new byte[(16 << 20) + 1]), "big")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_argument_is_standard_input_a_name_or_a_file()
    {
        static Method Resolve(string argument) => MethodFile.Resolve(argument, () => new MemoryStream(Encoding.UTF8.GetBytes(Text)));
        Assert.Equal(("stdin", Described.Kutta), (Resolve("-").Name, Described.Of(Resolve("-"))));
        Assert.Equal("rk4", Resolve("RK4").Name);
        Assert.Equal("collocation:0.5", Resolve("collocation:0.5").Name);
        Assert.Equal(Described.Kutta, Described.Of(Resolve(folder.Write("rk4", Text))));
        Assert.All(["missing.json", "missing/rk4"], path => Assert.Contains("no such file", Assert.Throws<InputException>(() => Resolve(path)).Message, StringComparison.Ordinal));
        Assert.Contains("Nearest names", Assert.Throws<InputException>(() => Resolve("rk5")).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("PK\u0003\u0004\0\0", "standard input: this is not a text file")]
    [InlineData("1 | 1/x\n | 1", "standard input, line 1: cannot read")]
    public void A_fault_in_standard_input_is_placed_there(string text, string start) => Assert.StartsWith(
        start, Assert.Throws<InputException>(() => MethodFile.Resolve("-", () => new MemoryStream(Encoding.UTF8.GetBytes(text)))).Message, StringComparison.Ordinal);
}
