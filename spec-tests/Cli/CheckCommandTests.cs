using System.Diagnostics;
using System.Xml.Linq;
using OdeConformance.Cli;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Cli;

public class CheckCommandTests
{
    private const string Quick = "basic-solve";

    // It answers 7 to everything.
    private const string WrongAdapter = """greet; while read -r line; do echo '{"op": "done", "t": 1, "y": [7]}'; done""";

    [Fact]
    public void A_sound_integrator_exits_0_and_every_form_is_written()
    {
        using var folder = new TemporaryFolder();

        var run = Tool.Run("check", "MathNet-RK4", "--only", Quick, "--json", "--junit", folder.PathTo("out/junit.xml"), "--html", folder.PathTo("site"));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal("mathnet-rk4", run.Json.GetProperty("integrator").GetString());
        Assert.Equal(Quick, XDocument.Load(folder.PathTo("out/junit.xml")).Descendants("testcase").First().Attribute("name")!.Value);
        Assert.Contains("Conforms, but is not verified: 1 passed", File.ReadAllText(folder.PathTo("site/index.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Flags_override_the_integrators_claims() => Assert.StartsWith(
        "mathnet-rk4 (claims: heun, order 2, A-stable)\n",
        Tool.Run("check", "--a-stable", "mathnet-rk4", "--order", "2", "--l-stable", "false", "--method", "heun", "--only", Quick).Out,
        StringComparison.Ordinal);

    [Fact]
    public void The_list_has_a_line_for_each_check() =>
        Assert.Equal(Conformance.Checks.Select(check => check.Id), Tool.Run("check", "--list").Out.TrimEnd().Split('\n').Select(line => line.Split(' ')[0]));

    [Theory]
    [InlineData("", "-- and then an adapter's command")]
    [InlineData("python3 adapter.py", "-- and then an adapter's command")]
    [InlineData("./OdeConformance.dll", "-- and then an adapter's command")]
    [InlineData("mathnet-rk4 -- sh", "-- and then an adapter's command")]
    [InlineData("--jsno -- sh", "no option '--jsno'")]
    [InlineData("mathnet-rk5", "mathnet-rk5")]
    [InlineData("-- no-such-program --json", "no program 'no-such-program'")]
    [InlineData("mathnet-rk4 --only basic-solve,nonsense", "no check 'nonsense'")]
    [InlineData("mathnet-rk4 --only basic-solve --skip basic-solve", "no check to run")]
    [InlineData("mathnet-rk4 --order -1", "--order takes a whole number")]
    [InlineData("mathnet-rk4 --timeout 0", "--timeout takes a number")]
    [InlineData("mathnet-rk4 --timeout NaN", "--timeout takes a number")]
    [InlineData("mathnet-rk4 --max-evaluations 1e99", "--max-evaluations takes a number")]
    public void Bad_usage_exits_2_with_its_cause(string arguments, string cause)
    {
        var run = Tool.Run(["check", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Progress_goes_to_a_terminals_standard_error_and_is_cleared()
    {
        using StringWriter output = new(), error = new();

        await Application.RunAsync(["check", "mathnet-rk4", "--only", Quick], new Terminal(() => Stream.Null, output, error, IsInteractive: true));

        Assert.Matches($"^(\r\\[1/1\\] {Quick}, [0-9]+ evaluations +\r)+\r +\r$", error.ToString());
    }

    [RequiresProgramFact("sh")]
    public void A_failed_check_exits_1_unless_it_is_a_known_failure()
    {
        using var adapter = new ShellAdapter(WrongAdapter);

        Assert.Equal(1, Tool.Run(["check", "--only", Quick, "--", .. adapter.Command]).ExitCode);
        var accepted = Tool.Run(["check", "--only", Quick, "--known-failure", Quick, "--json", "--", .. adapter.Command]);
        Assert.Equal(0, accepted.ExitCode);
        Assert.True(accepted.Json.GetProperty("checks")[0].GetProperty("knownFailure").GetBoolean());
    }

    [RequiresProgramFact("sh")]
    public void An_adapter_that_dies_in_a_later_solve_gets_its_report_and_exit_2()
    {
        using var adapter = new ShellAdapter(
            """
            echo '{"protocol": 1, "stepping": ["fixed"], "maxDimension": 1}'
            while read -r line; do
                case $line in *'"t1": 0,'*) echo division by zero; exit 8;; esac
                echo '{"op": "done", "t": 1, "y": [0.3678794411714423]}'
            done
            """);

        var run = Tool.Run(["check", "--only", $"{Quick},empty-interval", "--", .. adapter.Command]);

        Assert.Equal(2, run.ExitCode);
        Assert.Matches($"(?s)FAIL +empty-interval.*pass +{Quick}", run.Out);
        Assert.Matches("(?s)exit code 8.*division by zero", run.Error);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_that_never_answers_exits_2_after_one_timeout()
    {
        using var adapter = new ShellAdapter("breed; echo thinking; greet; wait");

        var run = Tool.Run(["check", "--timeout", "1", "--", .. adapter.Command]);

        Assert.Equal(2, run.ExitCode);
        Assert.Matches("(?s)--timeout.*\"op\": \"solve\".*thinking", run.Error);
        adapter.AssertAllEnded(3);
    }

    [RequiresProgramFact("sh", "setsid", "dotnet")]
    public void Ctrl_C_leaves_no_process_behind() => AssertSignalEndsAll("INT");

    [RequiresProgramFact("sh", "setsid", "dotnet")]
    public void Termination_leaves_no_process_behind() => AssertSignalEndsAll("TERM");

    [RequiresProgramFact("sh", "setsid", "dotnet")]
    public void Closing_the_terminal_leaves_no_process_behind() => AssertSignalEndsAll("HUP");

    private static void AssertSignalEndsAll(string signal)
    {
        using var adapter = new ShellAdapter("greet; read -r line; breed; wait");

        // A test run in the background, or under nohup, would hand on that these signals are ignored.
        string[] arguments = ["--default-signal", "dotnet", Tool.AssemblyPath, "check", "--timeout", "600", "--", .. adapter.Command];
        using var tool = Process.Start(new ProcessStartInfo("env", arguments) { RedirectStandardError = true })!;
        SpinWait.SpinUntil(() => adapter.Processes.Length == 3 || tool.HasExited, TimeSpan.FromMinutes(1));

        Process.Start("sh", ["-c", $"kill -s {signal} {tool.Id}"]).WaitForExit();

        Assert.True(tool.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.InRange(tool.ExitCode, 129, 143);
        Assert.Equal("", tool.StandardError.ReadToEnd());
        adapter.AssertAllEnded(3);
    }
}
