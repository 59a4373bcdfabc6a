using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OdeConformance.Cli;

namespace OdeConformance.SpecTests.Cli;

public sealed partial class StudyCommandTests
{
    private const string Everything = """
        {"title": "<b>Mine</b>\u001b[2J", "problem": "riccati", "steps": [10, 20, 40], "orderTolerance": 0.3, "cheapest": {"error": 1e-6}, "largestStep": {"pathTolerance": 0.01},
         "maxSteps": 200, "methods": [{"name": "euler", "label": "=1+\"../<i>\""}, {"name": "dormand-prince", "tolerances": [1e-4, 1e-8]}]}
        """;

    [Fact]
    public void The_manuals_first_example_prints_what_the_manual_shows()
    {
        var examples = Manual.Examples("docs/studies.md").Select(example => example.Text).ToList();
        var result = Tool.RunWithInput(examples[0], "study", "-");
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Equal(Seconds().Replace(examples[1].Split('\n', 2)[1], ""), Seconds().Replace(result.Out, ""));
    }

    [Fact]
    public void Every_form_is_written_and_users_text_stays_text()
    {
        using var folder = new TemporaryFolder();
        var result = Tool.Run("study", folder.Write("s.json", Everything), "-o", folder.PathTo("out"), "--html", folder.PathTo("site"), "--junit", folder.PathTo("j.xml"));
        Assert.Equal(0, result.ExitCode);
        Assert.All(
            ["<b>Mine</b>\\u001b[2J", "against a reference solution", "Richardson", "Largest step that keeps the path within 1e-2", "Not reached by =1+", "Fewest evaluations: dormand-prince adaptive."],
            text => Assert.Contains(text, result.Out, StringComparison.Ordinal));
        Assert.Equal(
            ["convergence.svg", "orbit-01-1-i.svg", "orbit-02-dormand-prince-adaptive.svg", "orbit.svg", "results.csv", "results.json", "work-precision-cpu.svg", "work-precision.svg"],
            Directory.GetFiles(folder.PathTo("out")).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.All(Directory.GetFiles(folder.PathTo("out"), "*.svg"), path => Assert.DoesNotContain(XDocument.Load(path).Descendants(), element => element.Name.LocalName is "b" or "i"));

        var csv = File.ReadAllLines(folder.PathTo("out/results.csv"));
        Assert.StartsWith("label,method,order,kind,steps,stepSize,rtol,atol,error,rate,", csv[0], StringComparison.Ordinal);
        Assert.StartsWith("\"'=1+\"\"../<i>\"\"\",\"euler\",1,table,10,0.05,,,", csv[1], StringComparison.Ordinal);
        Assert.Equal(["table", "table", "table", "table", "table", "largestStep", "cheapest"], csv.Skip(1).Select(line => line.Split(',')[3]));

        var page = File.ReadAllText(folder.PathTo("site/index.html"));
        Assert.Contains("&lt;b&gt;Mine", page, StringComparison.Ordinal);
        Assert.Contains("<th>evaluations</th>", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<i>", page, StringComparison.Ordinal);
        Assert.Equal(["system-out", "skipped"], XDocument.Load(folder.PathTo("j.xml")).Descendants("testcase").Select(test => test.Elements().Single().Name.LocalName));
    }

    [Fact]
    public void JSON_is_one_object_with_the_documented_keys()
    {
        var json = Tool.RunWithInput(Everything, "study", "--json", "-").Json;
        Assert.Equal((1, "computed", true, "dormand-prince adaptive"), (json.GetProperty("formatVersion").GetInt32(), json.GetProperty("reference").GetString(), json.GetProperty("passed").GetBoolean(), json.GetProperty("fewestEvaluations").GetString()));
        var (series, manual) = (json.GetProperty("series")[0], File.ReadAllText(Repository.PathTo("docs/studies.md")));
        var run = series.GetProperty("runs")[2];
        Assert.Equal(("pass", 40, 40), (series.GetProperty("verdict").GetString(), run.GetProperty("steps").GetInt32(), run.GetProperty("evaluations").GetInt32()));
        Assert.Equal(2.2345329871 - run.GetProperty("state")[0].GetDouble(), run.GetProperty("error").GetDouble(), 1e-10);
        Assert.All(new[] { json, series, run, series.GetProperty("cheapest") }.SelectMany(item => item.EnumerateObject()), key => Assert.Contains($"`{key.Name}`", manual, StringComparison.Ordinal));
    }

    [Fact]
    public void A_rate_that_falls_short_exits_1_and_an_unstable_run_alone_does_not()
    {
        const string Stiff = """{"problem": "prothero-robinson", "methods": "euler", "steps": [500, 1000]""";
        var unjudged = Tool.RunWithInput(Stiff + "}", "study", "-");
        Assert.Equal(0, unjudged.ExitCode);
        Assert.Contains("With 500 steps: f or the solution became infinite", unjudged.Out, StringComparison.Ordinal);
        Assert.Equal(1, Tool.RunWithInput(Stiff + """, "orderTolerance": 0.3}""", "study", "-").ExitCode);
    }

    [Fact]
    public void Past_a_blow_up_only_Richardson_estimates_are_possible()
    {
        const string Beyond = """{"problem": "blow-up", "end": 2, "methods": "euler", "steps": [2, 4]""";
        using var folder = new TemporaryFolder();
        var refused = Tool.RunWithInput(Beyond + "}", "study", "-");
        Assert.Equal((2, ""), (refused.ExitCode, refused.Out));
        Assert.Contains("'end': the reference solution stops at t = 1:", refused.Error, StringComparison.Ordinal);
        Assert.Equal(0, Tool.RunWithInput(Beyond + """, "reference": "richardson"}""", "study", "-", "-o", folder.Root).ExitCode);
        Assert.True(File.Exists(folder.PathTo("orbit.svg")));
    }

    [Fact]
    public void A_wrong_file_or_output_path_exits_2_before_any_work_and_changes_nothing()
    {
        const string Endless = """{"problem": "orbit-1", "methods": "gauss-9", "steps": 1e9}""";
        using var folder = new TemporaryFolder();
        var study = folder.Write("results.json", Endless);
        string[][] commands = [[study, "-o", folder.Root], [study, "-o", study], [study, "--junit", folder.Root], [folder.PathTo("absent.json")], [folder.Write("bad.json", "{"), "-o", folder.PathTo("new")]];
        Assert.All(commands, arguments => Assert.True(Tool.Run(["study", .. arguments]) is { ExitCode: 2, Out: "", Error.Length: > 0 }));
        Assert.Equal((Endless, 2), (File.ReadAllText(study), Directory.GetFileSystemEntries(folder.Root).Length));
    }

    [Fact]
    public async Task A_terminal_sees_progress_which_is_cleared_at_the_end()
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(Everything)), output, error, IsInteractive: true);
        Assert.Equal(0, await Application.RunAsync(["study", "-"], terminal));
        Assert.Contains("[1/2] =1+\"../<i>\", 10 steps: 0%", error.ToString(), StringComparison.Ordinal);
        Assert.Equal("", error.ToString().Split('\r')[^2].Trim());
    }

    [GeneratedRegex(@" +\d+\.\d{5}$", RegexOptions.Multiline)]
    private static partial Regex Seconds();
}
