using System.Text.Json;
using System.Xml.Linq;

namespace OdeConformance.SpecTests.Cli;

public sealed class AnalyzeCommandTests
{
    private const string Shifted = """{"name": "<b>shifted</b>", "A": [[], ["1/2"], ["1/2", 0], [0, 0, 1]], "b": ["1/6", "1/3", "1/3", "1/6"], "claims": {"order": 4}}""";

    [Fact]
    public void The_json_has_the_keys_of_the_contract_for_each_argument_in_order()
    {
        var result = Tool.Run("analyze", "rk4", "GAUSS-2", "bdf-3", "--json");
        var methods = result.Json.GetProperty("methods").EnumerateArray().ToList();
        string Row(JsonElement method) => string.Join(' ', "name exact order embeddedOrder stageOrder zeroStable aStable lStable algebraicallyStable dampingOrder suspects"
            .Split(' ').Select(key => method.GetProperty(key).GetRawText()));
        Assert.Equal((0, "", 1), (result.ExitCode, result.Error, result.Json.GetProperty("formatVersion").GetInt32()));
        Assert.Equal(
            ["\"rk4\" true 4 null 1 true false false false null []", "\"gauss-2\" true 4 null 2 true true false true \"0\" []", "\"bdf-3\" true 3 null null true false false null \"1/3\" []"],
            methods.Select(Row));
        Assert.Equal(2.7852935634, methods[0].GetProperty("realInterval").GetDouble(), 1e-10);
        Assert.Equal(Math.Sqrt(8), methods[0].GetProperty("imaginaryInterval").GetDouble(), 1e-10);
        Assert.Equal(JsonValueKind.Null, methods[0].GetProperty("alphaDegrees").ValueKind);
        Assert.Equal("Infinity", methods[1].GetProperty("realInterval").GetString());
        Assert.Equal(86.03, methods[2].GetProperty("alphaDegrees").GetDouble(), 0.005);
    }

    [Fact]
    public void A_broken_claim_exits_1_and_names_the_entries()
    {
        var result = Tool.RunWithInput(Shifted, "analyze", "-");
        Assert.Equal(1, result.ExitCode);
        Assert.EndsWith(
            "\n  FAIL  order 4 is claimed, but it is 2: b.(A(c)) = 1/12, not 1/6\n\nSuspect a[3,1]: found 1/2, suggested 0; and a[3,2]: found 0, suggested 1/2 (entries in the wrong columns).\n",
            result.Out,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, "--order", "2", "-")]
    [InlineData(1, "--order", "2", "--a-stable", "-")]
    [InlineData(1, "--order", "2", "--method", "rk4", "-")]
    [InlineData(0, "--l-stable", "radau-iia-2", "bdf-2")]
    [InlineData(1, "--l-stable", "radau-iia-2", "trapezoidal")]
    [InlineData(0, "--digits", "exact", "rk4")]
    [InlineData(1, "--digits", "100", "sdirk-3-3")]
    [InlineData(0, "--digits", "12", "sdirk-3-3")]
    public void Flags_override_the_claims_and_the_reading(int exitCode, params string[] args) => Assert.Equal(exitCode, Tool.RunWithInput(Shifted, ["analyze", .. args]).ExitCode);

    [Theory]
    [InlineData("rk4", "rk44x")]
    [InlineData("missing.json", "rk4", "missing.json")]
    [InlineData("--digits takes", "rk4", "--digits", "1")]
    [InlineData("no option '--jsno'", "rk4", "--jsno")]
    [InlineData("only once", "-", "-")]
    [InlineData("unknown method 'nothing'", "rk4", "heun", "--method", "nothing")]
    public void Bad_input_exits_2_with_its_cause_and_prints_no_result(string cause, params string[] args)
    {
        var result = Tool.Run(["analyze", .. args]);
        Assert.Equal((2, ""), (result.ExitCode, result.Out));
        Assert.Contains(cause, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Junit_and_html_are_written_too_and_a_name_stays_text()
    {
        using var folder = new TemporaryFolder();
        var result = Tool.Run("analyze", folder.Write("table.json", Shifted), "heun", "--junit", folder.PathTo("out.xml"), "--html", folder.PathTo("site"), "--json");
        var (junit, page) = (XDocument.Load(folder.PathTo("out.xml")), File.ReadAllText(folder.PathTo("site/index.html")));
        Assert.Equal("a[3,1]", result.Json.GetProperty("methods")[0].GetProperty("suspects")[0].GetProperty("entry").GetString());
        Assert.Equal(["<b>shifted</b>", "heun"], junit.Descendants("testsuite").Select(suite => suite.Attribute("name")!.Value));
        Assert.Contains("Suspect a[3,1]", Assert.Single(junit.Descendants("failure")).Value, StringComparison.Ordinal);
        Assert.Contains("<h2>&lt;b&gt;shifted&lt;/b&gt;</h2>", page, StringComparison.Ordinal);
        Assert.Contains("verdict fail", page, StringComparison.Ordinal);
    }
}
