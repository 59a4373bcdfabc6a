using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

/// <summary>Holds the manual's pages on methods, and the published schema, to what the library does.</summary>
public sealed class MethodManualTests
{
    [Fact]
    public void Every_example_file_is_a_method_of_order_two_or_more_that_keeps_its_claims()
    {
        Assert.Equal(10, Examples().Count());
        Assert.All(Examples().Select(example => MethodAnalysis.Of(MethodFile.Parse(example.Text))), analysis => Assert.True(analysis is { KeepsClaims: true, Order: >= 2 }));
    }

    [Fact]
    public void The_schema_accepts_the_examples_and_the_catalogue() =>
        Assert.All(Examples().Where(example => example.Language == "json").Select(example => example.Text).Concat(Tables.Names.Select(Tables.Text)), text => Assert.True(MethodSchema.Accepts(text)));

    [Theory]
    [InlineData("""{"A": [[1]]}""")]
    [InlineData("""{"A": [1], "b": [1]}""")]
    [InlineData("""{"kind": "multistep", "A": [[1]], "b": [1]}""")]
    [InlineData("""{"alpha": [-1, 1], "beta": [0, true]}""")]
    [InlineData("""{"A": [[1]], "b": [1], "claims": {"oder": 1}}""")]
    public void The_schema_and_the_reader_refuse_the_same_faults(string text)
    {
        Assert.False(MethodSchema.Accepts(text));
        Assert.Throws<InputException>(() => MethodFile.Parse(text));
    }

    [Fact]
    public void The_catalogue_page_names_every_table_and_only_methods_that_exist()
    {
        var page = File.ReadAllText(Repository.PathTo("docs/catalogue.md"));
        var names = page[page.IndexOf("## Published", StringComparison.Ordinal)..page.IndexOf("## Adding", StringComparison.Ordinal)].Split('`').Where((_, i) => i % 2 == 1).ToList();
        Assert.Empty(Tables.Names.Except(names));
        Assert.All(names.Except(["source", .. Tables.Names]), name => Assert.NotNull(Catalogue.Find(name)));
    }

    private static IEnumerable<(string Language, string Text)> Examples() => Manual.Examples("docs/method-files.md");
}
