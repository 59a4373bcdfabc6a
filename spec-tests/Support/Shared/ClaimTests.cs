namespace OdeConformance.TestSupport;

/// <summary>The base of tests that carry a claim id. What they record as evidence appears in the report.</summary>
public abstract class ClaimTests(ITestOutputHelper output)
{
    private readonly HashSet<string> recorded = [];

    /// <summary>Records a computed figure, once: FsCheck calls a property's method anew for every case.</summary>
    protected void Evidence(FormattableString computed)
    {
        var text = FormattableString.Invariant(computed).ReplaceLineEndings(" ");
        if (recorded.Add(text))
        {
            output.WriteLine("evidence: " + text);
        }
    }
}
