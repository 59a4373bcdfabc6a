namespace OdeConformance.TestSupport;

/// <summary>The base of tests that carry a claim id. What they record as evidence appears in the report.</summary>
public abstract class ClaimTests(ITestOutputHelper output)
{
    /// <summary>Records a computed figure.</summary>
    protected void Evidence(FormattableString computed) => output.WriteLine("evidence: " + FormattableString.Invariant(computed).ReplaceLineEndings(" "));
}
