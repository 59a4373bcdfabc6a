namespace OdeConformance.TestSupport;

/// <summary>A test that needs other programs on the PATH. Without them it skips, except where CI=true: there it runs, and fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RequiresProgramFactAttribute : FactAttribute
{
    public RequiresProgramFactAttribute(params string[] programs)
    {
        Programs = programs;
        if (Environment.GetEnvironmentVariable("CI") != "true" && programs.FirstOrDefault(program => Find(program) is null) is { } missing)
        {
            Skip = $"needs {missing} on the PATH";
        }
    }

    public IReadOnlyList<string> Programs { get; }

    /// <summary>The full path of a program, or null if it is not installed.</summary>
    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
}
