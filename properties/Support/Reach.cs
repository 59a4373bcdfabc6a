using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace OdeConformance.TestSupport;

/// <summary>
/// Guards a property against holding vacuously. Make one before <c>Prop.ForAll</c> and pass each case through <see cref="Count"/>:
/// <c>!reach.Count(hypothesis) || conclusion</c>. The property fails once too small a share of the cases has met the condition.
/// </summary>
internal sealed class Reach(string condition, double leastShare = 0.2, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
{
    private const int CasesBeforeJudging = 20;

    // FsCheck calls a property's method anew for every case, so the tally belongs to the place in the source, not to the object.
    private static readonly ConcurrentDictionary<(string, int, string), (int Cases, int Reached)> Tallies = new();

    /// <summary>Records whether this case meets the condition, and returns that.</summary>
    public bool Count(bool met)
    {
        var hit = met ? 1 : 0;
        var (cases, reached) = Tallies.AddOrUpdate((file, line, condition), (1, hit), (_, tally) => (tally.Cases + 1, tally.Reached + hit));

        // Three standard deviations of slack keep fresh seeds from failing by chance.
        var expected = leastShare * cases;
        Assert.False(
            cases >= CasesBeforeJudging && reached < expected - (3 * Math.Sqrt(expected * (1 - leastShare))),
            FormattableString.Invariant($"Only {reached} of {cases} cases reached: {condition}."));
        return met;
    }
}
