using System.Text;
using System.Text.Json;
using OdeConformance.Cli;

namespace OdeConformance.TestSupport;

/// <summary>Runs <c>odeconform</c> in this process.</summary>
internal static class Tool
{
    /// <summary>The built tool, for tests that need a process of its own: start it with <c>dotnet</c>.</summary>
    public static string AssemblyPath => typeof(Application).Assembly.Location;

    public static ToolResult Run(params string[] args) => RunWithInput("", args);

    public static ToolResult RunWithInput(string input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        var exitCode = Task.Run(() => Application.RunAsync(args, terminal)).GetAwaiter().GetResult();
        return new ToolResult(exitCode, output.ToString(), error.ToString());
    }
}

internal sealed record ToolResult(int ExitCode, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);
}
