using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>A table laid over a known method of the same shape.</summary>
/// <param name="Table">The table in question.</param>
/// <param name="Known">The known method.</param>
/// <param name="Entries">For each position of the table that has a counterpart, the known method's value.</param>
/// <param name="UsesEmbeddedWeights">Whether the table advances with the known method's embedded weights.</param>
/// <param name="IsReordered">Whether the table has the stages in another order.</param>
internal sealed record Comparison(
    Method Table, Method Known, ImmutableArray<Change> Entries, bool UsesEmbeddedWeights = false, bool IsReordered = false)
{
    /// <summary>The ways to lay one over the other; none unless they are of one kind and shape.</summary>
    public static IEnumerable<Comparison> All(Method table, Method known) => MethodTheory.Of(table).Comparisons(known);

    /// <summary>The entries that differ by more than rounding. The embedded weights are no part of a method's identity.</summary>
    public ImmutableArray<Change> Differences(Reading reading, bool withEmbedded = false) =>
        [.. Entries.Where(entry => (withEmbedded || !entry.Position.Part.IsEmbedded) && Differs(entry, reading))];

    /// <summary>
    /// Whether the embedded weights are the known ones but for an entry or two that spoil their order, and so not another formula.
    /// </summary>
    public bool HasMistypedEmbeddedWeights(Reading reading) =>
        Differences(reading, withEmbedded: true).Count(change => change.Position.Part.IsEmbedded) is 1 or 2 && !KeepsEmbeddedOrder();

    /// <summary>Whether a stage of the table has a counterpart.</summary>
    public bool Covers(int stage) => Entries.Any(entry => entry.Position.Part.IsNodes && entry.Position.Column == stage);

    // A higher order is no better: weights that repeat the main ones estimate nothing.
    private bool KeepsEmbeddedOrder()
    {
        var (own, known) = (OrderAnalysis.Of(Table), OrderAnalysis.Of(Known));
        var counterpart = UsesEmbeddedWeights ? known.Main : known.Embedded;
        return own.Embedded is { } found && found.Order == counterpart?.Order
            && OrderClaim.Judge(found, found.Order, own.Digits) != Verdict.Fail;
    }

    private bool Differs(Change entry, Reading reading)
    {
        var position = entry.Position;
        if (position.Part.SumOf is { } matrix)
        {
            // A node that is a sum has the errors of all its terms.
            var terms = new Position(matrix, position.Column, 0).RowOf(Table).Doubles().Sum(Math.Abs);
            reading = new(reading.RelativeError * Math.Max(1, 10 * terms));
        }

        return !Reading.Agree(entry.Value.Value, position.In(Table).Value, reading);
    }
}
