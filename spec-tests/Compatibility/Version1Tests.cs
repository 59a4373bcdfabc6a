using System.Text.Json;

namespace OdeConformance.SpecTests.Compatibility;

/// <summary>What users of format version 1 stored, or wrote programs against, must keep working.</summary>
public sealed class Version1Tests
{
    [Theory]
    [InlineData("collocation.json", 3)]
    [InlineData("latex.tex", 3)]
    [InlineData("list.txt", 2)]
    [InlineData("multiderivative.json", 4)]
    [InlineData("multistep.json", 2)]
    [InlineData("pasted.txt", 3)]
    [InlineData("predictor-corrector.json", 2)]
    [InlineData("rosenbrock.json", 2)]
    [InlineData("runge-kutta.json", 2)]
    [InlineData("spreadsheet.csv", 2)]
    public void A_stored_method_file_keeps_its_order_and_its_claims(string file, int order)
    {
        var result = Tool.Run("analyze", "--json", Stored($"methods/{file}"));
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Equal(order, result.Json.GetProperty("methods")[0].GetProperty("order").GetInt32());
    }

    [Theory]
    [InlineData(1, "analyze", "mistyped.json", "bdf-3", "dormand-prince", "radau-iia-2")]
    [InlineData(1, "check", "mathnet-rk2-vector")]
    [InlineData(0, "study", "study.json")]
    [InlineData(0, "list")]
    public void The_JSON_keeps_its_keys_and_their_types(int exitCode, string command, params string[] arguments)
    {
        var result = Tool.Run([command, "--json", .. arguments.Select(argument => argument.EndsWith(".json", StringComparison.Ordinal) ? Stored(argument) : argument)]);
        Assert.Equal(exitCode, result.ExitCode);
        Assert.Empty(File.ReadLines(Stored($"keys/{command}.txt")).Except(Keys(result.Json, "")));
    }

    [Fact]
    public void Every_command_keeps_its_flags() => Assert.All(File.ReadLines(Stored("flags.txt")).Select(line => line.Split(' ')), words =>
        Assert.Empty(words[1..].Except(Tool.Run(words[0], "--help").Out.Split(' ', ',', '\n'))));

    [Fact]
    public void Methods_problems_integrators_and_checks_keep_their_names()
    {
        var names =
            from json in new[] { Tool.Run("list", "--json").Json, Tool.Run("check", "--list", "--json").Json }
            from list in json.EnumerateObject().Where(key => key.Value.ValueKind == JsonValueKind.Array)
            from item in list.Value.EnumerateArray()
            from name in (item.TryGetProperty("aliases", out var aliases) ? aliases.EnumerateArray().ToList() : []).Append(item.GetProperty("name"))
            select name.GetString();
        Assert.Empty(File.ReadLines(Stored("names.txt")).SelectMany(line => line.Split(' ')).Except(names));
    }

    private static string Stored(string file) => Repository.PathTo($"spec-tests/Compatibility/Version1/{file}");

    private static IEnumerable<string> Keys(JsonElement json, string path) => json.ValueKind switch
    {
        JsonValueKind.Object => json.EnumerateObject().SelectMany(key => Keys(key.Value, $"{path}.{key.Name}")),
        JsonValueKind.Array => json.EnumerateArray().SelectMany(item => Keys(item, $"{path}[]")),
        JsonValueKind.True or JsonValueKind.False => [$"{path} boolean"],
        _ => [$"{path} {json.ValueKind.ToString().ToLowerInvariant()}"],
    };
}
