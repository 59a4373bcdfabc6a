namespace OdeConformance.Reporting;

/// <summary>How a verdict is spelt.</summary>
internal static class VerdictWords
{
    public static string Word(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    /// <summary>In a terminal a failure is in capitals, to stand out in a long list.</summary>
    public static string Mark(this Verdict verdict) => verdict == Verdict.Fail ? "FAIL" : verdict.Word();
}
