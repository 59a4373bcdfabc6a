using System.Xml.Linq;

namespace OdeConformance.Reporting.Corpus;

/// <summary>One test case of a real run, as xunit's XML log records it.</summary>
/// <param name="Name">The class and method, without the arguments of a theory.</param>
/// <param name="Verdict">pass, fail or skip.</param>
/// <param name="ClaimIds">The claims that it carries.</param>
/// <param name="Evidence">The figures that it recorded.</param>
/// <param name="Problem">Why it failed or was skipped.</param>
internal sealed record TestResult(string Name, string Verdict, IReadOnlyList<string> ClaimIds, IReadOnlyList<string> Evidence, string? Problem)
{
    private const string EvidencePrefix = "evidence: ";

    public static IEnumerable<TestResult> Read(XDocument log) =>
        from test in log.Descendants("test")
        select new TestResult(
            $"{(string?)test.Attribute("type")}.{((string?)test.Attribute("method"))?.Split('(')[0]}",
            (string?)test.Attribute("result") switch { "Pass" => "pass", "Skip" => "skip", _ => "fail" },
            [.. test.Descendants("trait").Where(trait => (string?)trait.Attribute("name") == "Claim").Attributes("value").Select(id => id.Value)],
            [.. ((string?)test.Element("output") ?? "").Split('\n', StringSplitOptions.TrimEntries).Select(AsEvidence).OfType<string>()],
            (string?)(test.Element("failure")?.Element("message") ?? test.Element("reason")));

    // FsCheck's own closing line says how many generated cases passed.
    private static string? AsEvidence(string line) =>
        line.StartsWith(EvidencePrefix, StringComparison.Ordinal) ? line[EvidencePrefix.Length..]
        : line.StartsWith("Ok, passed ", StringComparison.Ordinal) ? $"held in {line.Split(' ')[2]} generated cases"
        : null;
}
