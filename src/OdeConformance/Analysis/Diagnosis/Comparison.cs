using System.Collections.Immutable;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>A table laid over a known method of the same shape.</summary>
/// <param name="Table">The table in question.</param>
/// <param name="Known">The known method.</param>
/// <param name="Entries">For each position of the table that has a counterpart, the known method's value.</param>
/// <param name="UsesEmbeddedWeights">Whether the table advances with the known method's embedded weights.</param>
/// <param name="IsReordered">Whether the table has the stages in another order.</param>
internal sealed record Comparison(Method Table, Method Known, ImmutableArray<Change> Entries, bool UsesEmbeddedWeights = false, bool IsReordered = false)
{
    /// <summary>The ways to lay one over the other: with and without the stages that b does not use, in their order or a better one, and with either row of weights.</summary>
    public static IEnumerable<Comparison> All(Method table, Method known) => (table, known) switch
    {
        (RungeKuttaMethod x, RungeKuttaMethod y) => Tableaux(x, y, swapped: false).Concat(y.BHat is null ? [] : Tableaux(x, y, swapped: true)),
        (MultistepMethod x, MultistepMethod y) when x.Steps == y.Steps && x.Derivatives == y.Derivatives => Multistep(x, y),
        _ => [],
    };

    /// <summary>The entries that differ by more than rounding. The embedded weights are no part of a method's identity.</summary>
    public ImmutableArray<Change> Differences(Reading reading, bool withEmbedded = false) =>
    [
        .. Entries.Where(entry => (withEmbedded || entry.Position.Part != TablePart.BHat) && !TableauStructure.Agree(entry.Value.Value, entry.Position.In(Table).Value, ReadingAt(entry.Position, reading))),
    ];

    /// <summary>Whether the embedded weights are the known ones but for an entry or two, and so not another formula.</summary>
    public bool HasMistypedEmbeddedWeights(Reading reading) => Differences(reading, withEmbedded: true).Count(change => change.Position.Part == TablePart.BHat) is 1 or 2;

    /// <summary>Whether a stage of the table has a counterpart.</summary>
    public bool Covers(int stage) => Entries.Any(entry => entry.Position == new Position(TablePart.C, 0, stage));

    // A node that is a sum has the errors of all its terms.
    private Reading ReadingAt(Position position, Reading reading) => position.Part == TablePart.C
        ? new(reading.RelativeError * Math.Max(1, 10 * FloatingStages.Doubles(((RungeKuttaMethod)Table).A[position.Column]).Sum(Math.Abs)))
        : reading;

    private static IEnumerable<Comparison> Tableaux(RungeKuttaMethod table, RungeKuttaMethod known, bool swapped)
    {
        var (b, bHat) = swapped ? (known.BHat!.Value, known.B) : (known.B, known.BHat);
        return
            from own in Selections(table, table.B, table.BHat)
            from other in Selections(known, b, bHat)
            where own.Count == other.Count
            from order in Orders(own, other)
            let stages = own.Zip(order, (i, k) => (Own: i, Other: k)).ToList()
            select new Comparison(
                table,
                known,
                [
                    .. stages.SelectMany(i => stages.Select(j => new Change(new(TablePart.A, i.Own, j.Own), known.A[i.Other][j.Other]))),
                    .. stages.Select(j => new Change(new(TablePart.B, 0, j.Own), b[j.Other])),
                    .. stages.Where(_ => table.BHat is not null && bHat is not null).Select(j => new Change(new(TablePart.BHat, 0, j.Own), bHat!.Value[j.Other])),
                    .. stages.Select(j => new Change(new(TablePart.C, 0, j.Own), known.C[j.Other])),
                ],
                swapped,
                IsReordered: !order.SequenceEqual(other));

        // The written order needs no search, and is often all that a caller looks at.
        IEnumerable<IReadOnlyList<int>> Orders(IReadOnlyList<int> own, IReadOnlyList<int> other)
        {
            yield return other;
            if (new StageMatching(table, table.B, own).Reordering(new(known, b, other)) is { } order)
            {
                yield return order;
            }
        }
    }

    private static IEnumerable<IReadOnlyList<int>> Selections(RungeKuttaMethod method, ImmutableArray<Coefficient> b, ImmutableArray<Coefficient>? bHat) =>
        new[] { [.. Enumerable.Range(0, method.Stages)], TableauStructure.UsedStages(method, b, bHat ?? []), TableauStructure.UsedStages(method, b) }.DistinctBy(stages => stages.Count);

    // A formula may be scaled at will. The last alpha gives the scale, unless that is the entry at fault.
    private static IEnumerable<Comparison> Multistep(MultistepMethod table, MultistepMethod known) => Position.All(table)
        .Where(position => !position.In(table).IsZero && !position.In(known).IsZero)
        .OrderBy(position => position != new Position(TablePart.Alpha, 0, table.Steps))
        .Take(2)
        .Select(position => position.In(table).Value / position.In(known).Value)
        .Distinct()
        .Select(scale => new Comparison(table, known, [.. Position.All(table).Select(position => new Change(position, scale == 1 ? position.In(known) : scale * position.In(known).Value))]));
}
