using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Assertions on the finding of a single check. A fact that ends with $ must end the text.</summary>
internal static class FindingEvidence
{
    public static Finding Finds(this Finding finding, Verdict verdict, params string[] facts)
    {
        OrderBench.Finds(finding, verdict).Detail.Words(facts);
        return finding;
    }

    /// <summary>It gives a verdict, and the same one on a claim.</summary>
    public static Finding Testifies(this Finding finding, string claim, Verdict verdict, params string[] facts)
    {
        Assert.Equal(verdict, OrderBench.Testifies(finding.Finds(verdict, facts), claim));
        return finding;
    }

    public static void Words(this string text, params string[] facts)
    {
        OrderBench.Reads(text);
        Assert.All(facts, fact => Assert.True($"{text}$".Contains(fact, StringComparison.Ordinal), $"no '{fact}' in: {text}"));
    }
}
