namespace OdeConformance.TestSupport;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathTo(string relativePath) => Path.GetFullPath(relativePath, Root);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Conformance.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
