namespace OdeConformance.Cli;

/// <summary>The files that output options stand for.</summary>
internal static class OutputPaths
{
    /// <summary>The page that <c>--html</c> writes into a folder; null without the option.</summary>
    public static string? Page(string? folder) => folder is null ? null : Path.Combine(folder, "index.html");
}
