using System.Xml.Linq;
using OdeConformance.Cli;
using OdeConformance.Reporting;

namespace OdeConformance.SpecTests.Cli;

/// <summary>What every command may and may not do with the files and streams that it writes.</summary>
public sealed class OutputTests : IDisposable
{
    private const string Method = """{"kind": "runge-kutta", "A": [[], [1]], "b": ["1/2", "1/2"]}""";
    private const string Study = """{"problem": "riccati", "methods": "euler", "steps": [4, 8]}""";

    private readonly TemporaryFolder folder = new();

    // A command, in which @ stands for the folder, and one of the files that it writes.
    public static TheoryData<string, string> Outputs => new()
    {
        { "analyze rk4 --junit @/out --html @/site", "out" },
        { "analyze rk4 --junit @/out --html @/site", "site/index.html" },
        { "check euler --only end-point --junit @/out --html @/site", "out" },
        { "check euler --only end-point --junit @/out --html @/site", "site/index.html" },
        { "plot euler -o @/out.svg", "out.svg" },
        { "study - -o @/all --junit @/out --html @/site", "out" },
        { "study - -o @/all --junit @/out --html @/site", "site/index.html" },
        { "study - -o @/all", "all/results.csv" },
        { "study - -o @/all", "all/results.json" },
        { "study - -o @/all", "all/orbit.svg" },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Outputs))]
    [InlineData("report -o @", "index.html")]
    public void A_file_that_the_tool_did_not_write_is_kept_and_nothing_is_written(string command, string file)
    {
        var path = folder.Write(file, Method);

        var run = Run(command);

        Assert.Equal((2, Method), (run.ExitCode, File.ReadAllText(path)));
        Assert.Contains(path, run.Error, StringComparison.Ordinal);
        Assert.Equal([path], Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories));
    }

    [Theory]
    [MemberData(nameof(Outputs))]
    public void An_empty_file_is_filled_and_a_second_run_replaces_the_first(string command, string file)
    {
        var path = folder.Write(file, "");
        Assert.Equal(0, Run(command).ExitCode);
        File.AppendAllText(path, "stale");

        Assert.Equal(0, Run(command).ExitCode);
        Assert.DoesNotContain("stale", File.ReadAllText(path), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("out.svg", """<svg xmlns="http://www.w3.org/2000/svg" role="img"><title>Logo</title></svg>""", "plot euler -o @/out.svg")]
    [InlineData("index.html", "<!doctype html>\n<html lang=\"en\">\n<head><title>odeconform</title></head></html>", "analyze rk4 --html @")]
    [InlineData("out", "<?xml version=\"1.0\"?>\n<testsuites name=\"pytest\" tests=\"1\"/>", "analyze rk4 --junit @/out")]
    [InlineData("m.json", Method, "analyze @/m.json --junit @/m.json")]
    [InlineData("results.json", Study, "study @/results.json -o @")]
    public void Inputs_and_other_programs_files_of_the_same_format_are_kept(string file, string text, string command)
    {
        var path = folder.Write(file, text);

        Assert.Equal((2, text), (Run(command).ExitCode, File.ReadAllText(path)));
    }

    [Fact]
    public void Two_outputs_cannot_share_a_file() => Assert.Equal(2, Run("analyze rk4 --junit @/index.html --html @").ExitCode);

    [RequiresProgramFact("sh", "ln")]
    public void A_link_is_followed_both_to_keep_a_file_and_to_write_one()
    {
        var method = folder.Write("m.json", Method);
        Shell.Run(folder.Root, "ln -s m.json to-method; ln -s real.xml to-new; ln -s loop loop");

        Assert.Equal((2, Method), (Run("analyze rk4 --junit @/to-method").ExitCode, File.ReadAllText(method)));
        Assert.Equal(2, Run("analyze rk4 --junit @/loop").ExitCode);
        Assert.Equal(0, Run("analyze rk4 --junit @/to-new").ExitCode);
        Assert.Equal("testsuites", XDocument.Load(folder.PathTo("real.xml")).Root!.Name);
    }

    // Only Linux has setsid, and with it /dev/shm.
    [RequiresProgramFact("setsid")]
    public void A_file_under_dev_shm_is_replaced_like_any_other()
    {
        var path = $"/dev/shm/{Path.GetFileName(folder.Root)}.xml";
        try
        {
            Assert.All(["rk4", "euler"], name => Assert.Equal(0, Tool.Run("analyze", name, "--junit", path).ExitCode));
            Assert.Equal("euler", XDocument.Load(path).Descendants("testsuite").Single().Attribute("name")!.Value);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [RequiresProgramFact("sh", "dotnet", "mkfifo")]
    public void Pipes_and_descriptors_are_written_to_and_stay_what_they_are()
    {
        var run = Shell.Run(folder.Root, """
            mkfifo pipe; exec 3<> pipe; odeconform plot euler -o pipe; test -p pipe; head -c 4 <&3 > piped
            echo earlier > log; odeconform plot euler -o /dev/stdout >> log
            """);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.StartsWith("<svg", File.ReadAllText(folder.PathTo("piped")), StringComparison.Ordinal);
        Assert.StartsWith("earlier\n<svg", File.ReadAllText(folder.PathTo("log")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("analyze rk4")]
    [InlineData("list --json")]
    [InlineData("--help")]
    public async Task A_full_standard_output_is_named_and_a_full_standard_error_keeps_the_exit_code(string command)
    {
        using var full = new FullDisk();
        using var error = new StringWriter();

        Assert.Equal(2, await Application.RunAsync(command.Split(' '), new Terminal(() => Stream.Null, full, error)));
        Assert.Equal(2, await Application.RunAsync(command.Split(' '), new Terminal(() => Stream.Null, full, full)));
        Assert.Equal($"odeconform: cannot write to standard output: {FullDisk.Cause}", error.ToString().TrimEnd());
    }

    [RequiresProgramFact("sh", "dotnet")]
    public void A_closed_stream_is_named_though_the_runtime_has_taken_its_number()
    {
        var writing = Shell.Run(folder.Root, "odeconform analyze euler <&- >&-");
        var reading = Shell.Run(folder.Root, "odeconform analyze - <&-");

        Assert.Equal((2, 2), (writing.ExitCode, reading.ExitCode));
        Assert.Matches("standard output.* closed", writing.Error);
        Assert.Matches("standard input.* closed", reading.Error);
    }

    [Fact]
    public void JUnit_has_only_the_elements_and_attributes_that_junit_10_xsd_allows()
    {
        var allowed = new Dictionary<string, string[]>
        {
            ["testsuites"] = ["testsuite", "name", "time", "tests", "failures", "errors"],
            ["testsuite"] = ["testcase", "name", "time", "tests", "failures", "errors", "skipped"],
            ["testcase"] = ["failure", "skipped", "system-out", "name", "classname", "time"],
            ["failure"] = ["type", "message"],
            ["skipped"] = ["type", "message"],
            ["system-out"] = [],
        };
        var suite = new JUnitSuite("all", [.. Enum.GetValues<JUnitOutcome>().Select(outcome => new JUnitCase("case", outcome, "why"))]);
        var elements = XDocument.Parse(JUnit.Write([suite])).Descendants().ToList();

        Assert.Equal(allowed.Keys.Order(), elements.Select(element => element.Name.LocalName).Distinct().Order());
        Assert.All(elements, element => Assert.All(
            element.Attributes().Select(attribute => attribute.Name).Concat(element.Elements().Select(child => child.Name)),
            name => Assert.Contains(name.LocalName, allowed[element.Name.LocalName])));
    }

    private ToolResult Run(string command) =>
        Tool.RunWithInput(Study, [.. command.Split(' ').Select(word => word.Replace("@", folder.Root, StringComparison.Ordinal))]);
}
