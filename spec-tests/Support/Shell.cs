using System.Diagnostics;

namespace OdeConformance.TestSupport;

/// <summary>Runs commands as a user would type them, with <c>odeconform</c> standing for the tool that was just built.</summary>
internal static class Shell
{
    public static ToolResult Run(string folder, string script)
    {
        var start = new ProcessStartInfo("sh", ["-ec", $"odeconform() {{ dotnet \"$0\" \"$@\"; }}\n{script}", Tool.AssemblyPath])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new ToolResult(process.ExitCode, output, error.GetAwaiter().GetResult());
    }
}
