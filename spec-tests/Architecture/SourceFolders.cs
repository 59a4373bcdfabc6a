using System.Text.RegularExpressions;

namespace OdeConformance.SpecTests.Architecture;

/// <summary>Where the library declares each type. A public type keeps its namespace when its file moves, so that cannot tell.</summary>
internal static partial class SourceFolders
{
    private static readonly Dictionary<string, string[]> Folders = Scan();

    /// <summary>The folders from the library's root down to a type's file; null for a type of another assembly.</summary>
    public static string[]? Of(string fullName) => Folders.GetValueOrDefault(Outermost(fullName));

    private static string Outermost(string fullName) => fullName.Split('+', '/', '`', '<', '[', '&')[0];

    private static Dictionary<string, string[]> Scan()
    {
        var root = Repository.PathTo("src/OdeConformance");
        Dictionary<string, string[]> folders = [];
        foreach (var file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var text = File.ReadAllText(file);
            var space = Namespace().Match(text).Groups[1].Value;
            foreach (Match declaration in Declaration().Matches(text))
            {
                folders[$"{space}.{declaration.Groups[1].Value}"] = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[..^1];
            }
        }

        return folders;
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )*?(?:record struct|record|class|struct|enum|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
