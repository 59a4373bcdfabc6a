using System.Text.RegularExpressions;

namespace OdeConformance.TestSupport;

/// <summary>The examples in the README and the manual, so that tests run the very text that users read.</summary>
internal static partial class Manual
{
    public static IEnumerable<(string Language, string Text)> Examples(string page) =>
        Fence().Matches(File.ReadAllText(Repository.PathTo(page)).ReplaceLineEndings("\n")).Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    /// <summary>The one example on a page that holds a phrase.</summary>
    public static string Example(string page, string phrase) => Examples(page).Single(example => example.Text.Contains(phrase, StringComparison.Ordinal)).Text;

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
