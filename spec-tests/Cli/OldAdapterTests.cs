using System.Text.Json;

namespace OdeConformance.SpecTests.Cli;

/// <summary>An adapter that mishandles a request that its author never thought of gets a verdict, and the run goes on.</summary>
public class OldAdapterTests
{
    // Euler's method in a few steps, which is exact on the lines that most generated requests are.
    private const string Adapter = """
        import json, sys

        def send(**message: object) -> None:
            print(json.dumps(message), flush=True)

        def advance(t: float, end: float, y: list[float]) -> list[float]:
            h = (end - t) / 4
            for n in range(4):
                send(op="f", t=t + n * h, y=y)
                y = [value + h * float(slope) for value, slope in zip(y, json.loads(input())["f"])]
            return y

        send(protocol=1, stepping=["adaptive"], dense=True)
        for line in sys.stdin:
            request = json.loads(line)
            t0, t1, y0, at = request["t0"], request["t1"], request["y0"], request.get("at", [])
            if t0 in at:
                exec(sys.argv[1])
            send(op="done", t=t1, y=advance(t0, t1, y0), at=[advance(t0, t, y0) for t in at])
        """;

    [RequiresProgramFact("python3")]
    public void A_malformed_message_fails_that_check() => AssertFailsOnlyOutputTimes("print('{oops', flush=True)");

    [RequiresProgramFact("python3")]
    public void Too_few_outputs_fail_that_check() => AssertFailsOnlyOutputTimes("at.remove(t0)");

    [RequiresProgramFact("python3")]
    public void Dying_fails_that_check() => AssertFailsOnlyOutputTimes("sys.exit(3)");

    private static void AssertFailsOnlyOutputTimes(string mishandling)
    {
        ToolResult run = Tool.Run("check", "--json", "--only", "output-times,repeatability", "--", "python3", "-c", Adapter, mishandling);

        Assert.Equal((1, ""), (run.ExitCode, run.Error));
        JsonElement[] checks = [.. run.Json.GetProperty("checks").EnumerateArray()];
        Assert.Equal(["fail", "pass"], checks.Select(check => check.GetProperty("verdict").GetString()));
        Assert.Contains("output at", checks[0].GetProperty("reproduction").GetString(), StringComparison.Ordinal);
    }
}
