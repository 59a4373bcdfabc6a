namespace OdeConformance.Reporting.Corpus;

/// <summary>A statement, and the test cases that carry its id.</summary>
internal sealed record TestedClaim(Statement Statement, IReadOnlyList<TestResult> Cases)
{
    /// <summary>pass only if a test carries the id and every such test passed; otherwise fail, skip, missing or background.</summary>
    public string Verdict =>
        Cases.Any(test => test.Verdict == "fail") ? "fail"
        : Cases.Any(test => test.Verdict == "skip") ? "skip"
        : Cases.Count > 0 ? "pass"
        : Statement.NeedsTest ? "missing"
        : "background";

    public IReadOnlyList<string> Tests => [.. Cases.Select(test => test.Name).Distinct().Order(StringComparer.Ordinal)];
}
