using System.Text.Json;
using System.Xml.Linq;

namespace OdeConformance.SpecTests.Cli;

/// <summary>What becomes of each claim, and of failures with one cause, in every form of the result.</summary>
public sealed class CheckClaimsTests : IDisposable
{
    // BDF2 is A-stable and of order 2, and the B-stability of a multistep formula is not judged.
    private static readonly string[] Mixed =
        ["check", "bdf-2", "--order", "3", "--a-stable", "--b-stable", "--only", "order,a-stability,b-stability"];

    private static readonly string[] WrongNode =
        ["check", "mathnet-rk2-vector", "--only", "order,stage-times,convergence,error-norm,dense-output"];

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_text_has_a_line_for_each_claim_and_closes_with_them()
    {
        ToolResult run = Tool.Run(Mixed);

        Assert.Equal(1, run.ExitCode);
        Assert.All(["REFUTED +order ", "confirmed +aStable ", "unverified +bStable .*multistep"], line => Assert.Matches(line, run.Out));
        string closing = run.Out.TrimEnd().Split('\n')[^1];
        Assert.All(["refuted: order", "confirmed: [^;]*aStable", "unverified: [^;]*bStable"], part => Assert.Matches(part, closing));
    }

    [Fact]
    public void The_JSON_the_XML_and_the_page_agree()
    {
        JsonElement json = Tool.Run([.. Mixed, "--json", "--junit", folder.PathTo("junit.xml"), "--html", folder.Root]).Json;

        var verdicts = json.GetProperty("claims").EnumerateArray()
            .ToDictionary(claim => Text(claim, "claim")!, claim => Text(claim, "verdict"));
        Assert.Equal(("fail", "pass", "skip"), (verdicts["order"], verdicts["aStable"], verdicts["bStable"]));
        Assert.False(json.GetProperty("verified").GetBoolean());
        Assert.Equal(("failure", "system-out", "skipped"), (Outcome("order"), Outcome("aStable"), Outcome("bStable")));
        string page = File.ReadAllText(folder.PathTo("index.html"));
        Assert.All(
            ["claim-order\">\\s*<td>.*>refuted<", "claim-aStable\">\\s*<td>.*>confirmed<", "claim-bStable\">\\s*<td>.*>unverified<"],
            row => Assert.Matches($"(?i){row}", page));
    }

    [Theory]
    [InlineData("basic-solve", false, 0, "skipped")]
    [InlineData("basic-solve", true, 1, "failure")]
    [InlineData("coefficients,order,zero-stability", true, 0, "system-out")]
    public void Only_strictness_fails_an_unverified_claim(string only, bool isStrict, int exitCode, string outcome)
    {
        string[] strictness = isStrict ? ["--strict"] : [];

        ToolResult run = Tool.Run(["check", "mathnet-rk4", "--only", only, "--json", "--junit", folder.PathTo("junit.xml"), .. strictness]);

        Assert.Equal((exitCode, outcome), (run.ExitCode, Outcome("order")));
        Assert.True(run.Json.GetProperty("conforms").GetBoolean());
        Assert.Equal(outcome == "system-out", run.Json.GetProperty("verified").GetBoolean());
    }

    [Fact]
    public void Strictness_does_not_accept_a_refuted_claim_as_a_known_failure()
    {
        string[] accepted = ["check", "mathnet-rk4", "--order", "5", "--only", "coefficients,order", "--known-failure", "order"];

        Assert.Equal((0, 1), (Tool.Run(accepted).ExitCode, Tool.Run([.. accepted, "--strict"]).ExitCode));
    }

    [Fact]
    public void Failures_with_one_cause_are_printed_once_and_checks_that_do_not_apply_share_a_line()
    {
        string[] lines = Tool.Run(WrongNode).Out.Split('\n');

        Assert.Matches("FAIL +stage-times", Assert.Single(lines, line => line.Contains("FAIL", StringComparison.Ordinal)));
        Assert.Contains(lines, line => line.EndsWith("same cause: order, convergence", StringComparison.Ordinal));
        Assert.Matches("error-norm, dense-output", Assert.Single(lines, line => line.Contains("error-norm", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_JSON_keeps_every_check_and_points_to_the_cause()
    {
        JsonElement[] checks = [.. Tool.Run([.. WrongNode, "--json"]).Json.GetProperty("checks").EnumerateArray()];

        Assert.Equal(["stage-times", null, "stage-times", null, null], checks.Select(check => Text(check, "sameCauseAs")));
        Assert.Equal([true, true, true, false, false], checks.Select(check => check.GetProperty("applicable").GetBoolean()));
    }

    [Fact]
    public void Accepting_a_cause_does_not_hide_the_failures_that_are_not_accepted()
    {
        ToolResult run = Tool.Run([.. WrongNode, "--known-failure", "stage-times"]);

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("FAIL +order", run.Out);
    }

    [Fact]
    public void The_manual_opens_with_lines_that_the_tool_prints()
    {
        string printed = Tool.Run(Manual.Example("docs/checks.md", "--only order").TrimEnd().Split(' ')[1..]).Out;

        Assert.All(
            Manual.Example("docs/checks.md", "Replay:").Split('\n'),
            line => Assert.Contains(line.TrimEnd('.'), printed, StringComparison.Ordinal));
    }

    private static string? Text(JsonElement json, string key) => json.GetProperty(key).GetString();

    private string Outcome(string claim) => XDocument.Load(folder.PathTo("junit.xml")).Descendants("testcase")
        .Single(test => test.Attribute("name")!.Value == $"claim {claim}").Elements().Single().Name.LocalName;
}
