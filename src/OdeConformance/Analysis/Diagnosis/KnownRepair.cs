using System.Collections.Immutable;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>The changes that would turn a table into a known method.</summary>
/// <param name="Comparison">The two laid over each other.</param>
/// <param name="Changes">The entries that differ.</param>
/// <param name="Precision">The precision of the coarser of the two.</param>
/// <param name="IsOnlyRounding">Whether the table is that method, but with too few digits for a claim.</param>
internal sealed record KnownRepair(Comparison Comparison, ImmutableArray<Change> Changes, Reading Precision, bool IsOnlyRounding)
{
    private const int LongestClosedForm = 40;

    /// <summary>Whether the table may be a faulty copy of the method.</summary>
    public bool IsNear => IsOnlyRounding || Mistakes <= Math.Max(2, Size / 2);

    /// <summary>Whether so much agrees that no other explanation need be sought.</summary>
    public bool IsConvincing => IsOnlyRounding || Mistakes <= Math.Max(1, Size / 5);

    private Method Table => Comparison.Table;

    private int Size =>
        Comparison.Entries.Count(entry => entry.Position.Part is { IsEmbedded: false, IsNodes: false } && !entry.Value.IsZero);

    // A node that differs with its row is one mistake.
    private int Mistakes => Changes.Count(change => !new Candidate(Changes, []).FollowsItsRow(change));

    private bool IsRearrangement
    {
        get
        {
            var meant = Changes.Select(change => change.Value.ToDouble());
            var written = Changes.Select(change => change.Position.In(Table).ToDouble());
            return Changes.Length > 1 && meant.Order().SequenceEqual(written.Order());
        }
    }

    /// <summary>
    /// Takes the gross differences if there are any, then those that a claim minds, then any at all if an order is missed.
    /// </summary>
    public static KnownRepair Of(Comparison comparison, Reading? reading, bool meetsOrders, Func<Reading, bool> withEmbedded)
    {
        var (loosest, finest) = (Identification.Loosest(comparison, reading), Identification.Finest(comparison, reading));
        List<Reading> readings = loosest.IsExact ? [loosest] : [loosest, Identification.ClaimReading];
        if (!loosest.IsExact && !meetsOrders)
        {
            readings.Add(new(10 * finest.RelativeError));
        }

        var differences = readings.Select(each => comparison.Differences(each, withEmbedded(each)));
        var (index, changes) = differences.Index().FirstOrDefault(option => !option.Item.IsEmpty, (0, []));
        return new(comparison, changes, finest, index == 1);
    }

    public Candidate Explained()
    {
        var all = new Candidate(Changes, []);
        return IsOnlyRounding ? all with { Slips = [Slip.Precision] }
            : IsRearrangement ? all with { Slips = [Slip.Shift] }
            : Changes.Select(change => all.FollowsItsRow(change) ? Explained(change) with { Slips = [] } : Explained(change))
                .Aggregate((sum, one) => sum + one).AsOneSlip(Table, Precision.RelativeError);
    }

    // The catalogue's closed form reads best; its decimals are better given to the table's own digits.
    private Candidate Explained(Change change)
    {
        var error = Precision.RelativeError * Math.Abs(change.Value.ToDouble());
        var explained = Candidate.Setting(Table, change.Position, change.Value.Value, error);
        var isClosed = change.Value.Notation == Notation.ClosedForm && change.Value.ToString().Length <= LongestClosedForm;
        return isClosed && explained.Changes[0].Value.Value != change.Value.Value ? explained with { Changes = [change] } : explained;
    }
}
