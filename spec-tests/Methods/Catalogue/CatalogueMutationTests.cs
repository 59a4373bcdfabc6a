using System.Text.Json.Nodes;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

/// <summary>Mutates the mathematics: the claims of a typed-in table must pin down every number in its file.</summary>
public sealed class CatalogueMutationTests(ITestOutputHelper output)
{
    private const string Change = "1/10^6";

    public static TheoryData<string> Names => new(Tables.Names);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_table_keeps_its_claims_and_loses_one_when_any_coefficient_changes(string name)
    {
        Assert.All(MethodAnalysis.Of(Catalogue.Get(name)).ClaimResults, result => Assert.Equal(Verdict.Pass, result.Verdict));

        var file = JsonNode.Parse(Tables.Text(name))!.AsObject();
        JsonNode[] entries = [.. file.Where(member => member.Key != "aliases" && member.Value is JsonArray).SelectMany(member => Leaves(member.Value!))];
        Assert.NotEmpty(entries);
        Assert.Empty(entries.Where(entry => MethodAnalysis.Of(Mutant(file, entry)).KeepsClaims).Select(entry => entry.GetPath()).ToList());
        output.WriteLine($"{entries.Length} changes caught");
    }

    private static IEnumerable<JsonNode> Leaves(JsonNode node) => node is JsonArray list ? list.SelectMany(item => Leaves(item!)) : [node];

    // The nodes follow the changed row, as they do in the catalogue, so no row sum gives the change away.
    private static Method Mutant(JsonObject file, JsonNode entry)
    {
        var (row, index) = (entry.Parent!.AsArray(), entry.GetElementIndex());
        row[index] = $"{entry} + {Change}";
        var mutant = MethodFile.Parse(file.ToJsonString());
        row[index] = entry;
        return mutant;
    }
}
