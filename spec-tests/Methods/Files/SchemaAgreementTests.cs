using System.Text.Json.Nodes;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

/// <summary>Changes a file of each kind in one key, and requires the schema and the reader to give the same answer.</summary>
public sealed class SchemaAgreementTests
{
    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.json").Select(path => Path.GetFileName(path))];

    private static string Folder => Repository.PathTo("spec-tests/Compatibility/Version1/methods");

    [Theory]
    [MemberData(nameof(Files))]
    public void On_keys_that_are_respelt_left_out_or_of_the_wrong_type(string file)
    {
        foreach (var (key, value) in Read(file))
        {
            Assert.True(Agreed(With(file, key, (key.ToUpperInvariant(), value))));
            Assert.True(Agreed(With(file, key, (key.ToLowerInvariant(), value))));
            Agreed(With(file, key));
            Agreed(With(file, null, (key, null)));
            Agreed(With(file, null, (key, JsonNode.Parse("[{}]"))));
        }
    }

    [Theory]
    [InlineData("year", "1980", true)]
    [InlineData("gamma", "0.25", true)]
    [InlineData("$schema", "\"method.schema.json\"", true)]
    [InlineData("tags", """["stiff", "2nd order"]""", true)]
    [InlineData("paper", """{"year": 1980, "pages": [19, 26], "authors": [{"name": "Dormand"}]}""", true)]
    [InlineData("b_hat", "null", true)]
    [InlineData("b_hat", "[1, 0]", false)]
    [InlineData("b_hat", "\"1, 0\"", false)]
    [InlineData("a21", "0.5", false)]
    [InlineData("e", """["sqrt(2)/2"]""", false)]
    [InlineData("order", "2", false)]
    [InlineData("A-stable", "true", false)]
    [InlineData("claim", """{"order": 2}""", false)]
    [InlineData("explicit", """{"A": [[0], [1]], "b": ["1/2", "1/2"]}""", false)]
    [InlineData("parts", """[{"second": {"weights": [1, 0]}}]""", false)]
    [InlineData("extra", """{"a21": "1/2"}""", false)]
    [InlineData("claims", """{"A-stable": true, "embedded_order": "1", "Zero Stable": "false", "ORDER": 2}""", true)]
    [InlineData("claims", """{"order": 2.5}""", false)]
    [InlineData("claims", """{"order": -1}""", false)]
    [InlineData("claims", """{"aStable": 1}""", false)]
    [InlineData("claims", """{"stable": true}""", false)]
    public void On_a_further_key(string key, string value, bool isAccepted) =>
        Assert.All<string>(Files, file => Assert.Equal(isAccepted, Agreed(With(file, null, (key, JsonNode.Parse(value))))));

    [Fact]
    public void On_every_claim_in_and_out_of_its_place()
    {
        foreach (var claim in ClaimsFormat.Keys)
        {
            var values = claim == "method" ? new JsonNode[] { "rk4" } : [2, true];
            Assert.Single(values, value => Agreed(With("multistep.json", null, ("claims", new JsonObject { [claim] = value.DeepClone() }))));
            Assert.DoesNotContain(values, value => Agreed(With("multistep.json", null, (claim, value))));
        }
    }

    private static JsonObject Read(string file) => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, file)))!.AsObject();

    private static JsonObject With(string file, string? without, params (string Key, JsonNode? Value)[] members)
    {
        var method = Read(file);
        method.Remove(without ?? "");
        foreach (var (key, value) in members)
        {
            method[key] = value?.DeepClone();
        }

        return method;
    }

    /// <summary>Whether both accept the file; fails if only one does.</summary>
    private static bool Agreed(JsonObject method)
    {
        var text = method.ToJsonString();
        var refusal = Record.Exception(() => MethodFile.Parse(text));
        var isValid = MethodSchema.Accepts(text);
        Assert.True(isValid ? refusal is null : refusal is InputException, $"schema: {isValid}; reader: {refusal?.Message}; file: {text}");
        return isValid;
    }
}
