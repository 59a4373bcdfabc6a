namespace OdeConformance.TestSupport;

/// <summary>
/// Guards a property against holding vacuously. Make one before <c>Prop.ForAll</c> and pass each case through <see cref="Count"/>:
/// <c>!reach.Count(hypothesis) || conclusion</c>. The property fails once too small a share of the cases has met the condition.
/// </summary>
internal sealed class Reach(string condition, double leastShare = 0.2)
{
    private const int CasesBeforeJudging = 20;
    private int cases;
    private int reached;

    /// <summary>Records whether this case meets the condition, and returns that.</summary>
    public bool Count(bool met)
    {
        cases++;
        reached += met ? 1 : 0;

        // Three standard deviations of slack keep fresh seeds from failing by chance.
        var expected = leastShare * cases;
        Assert.False(
            cases >= CasesBeforeJudging && reached < expected - (3 * Math.Sqrt(expected * (1 - leastShare))),
            FormattableString.Invariant($"Only {reached} of {cases} cases reached: {condition}."));
        return met;
    }
}
