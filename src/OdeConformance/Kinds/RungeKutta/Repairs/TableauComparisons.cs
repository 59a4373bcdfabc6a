using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Lays one Butcher tableau over another.</summary>
internal static class TableauComparisons
{
    // One table is laid over the whole catalogue in turn.
    private static readonly ConditionalWeakTable<RungeKuttaMethod, IReadOnlyList<int>[]> SelectionsOfTable = [];

    /// <summary>With and without the stages that b does not use, in their order or a better one, and with either row of weights.</summary>
    public static IEnumerable<Comparison> All(RungeKuttaMethod table, RungeKuttaMethod known) =>
        All(table, known, swapped: false).Concat(known.BHat is null ? [] : All(table, known, swapped: true));

    private static IEnumerable<Comparison> All(RungeKuttaMethod table, RungeKuttaMethod known, bool swapped)
    {
        var (b, bHat) = swapped ? (known.BHat!.Value, known.B) : (known.B, known.BHat);
        var others = Selections(known, b, bHat);
        return
            from own in SelectionsOfTable.GetValue(table, static method => Selections(method, method.B, method.BHat))
            from other in others
            where own.Count == other.Count
            from order in Orders(own, other)
            select new Comparison(table, known, Entries([.. own.Zip(order)]), swapped, IsReordered: !order.SequenceEqual(other));

        // The written order needs no search, and is often all that a caller looks at.
        IEnumerable<IReadOnlyList<int>> Orders(IReadOnlyList<int> own, IReadOnlyList<int> other)
        {
            yield return other;
            if (new StageMatching(table, table.B, own).Reordering(new(known, b, other)) is { } order)
            {
                yield return order;
            }
        }

        ImmutableArray<Change> Entries(List<(int Own, int Other)> stages)
        {
            IEnumerable<Change> Row(TablePart part, int i, ImmutableArray<Coefficient> values) =>
                stages.Select(j => new Change(new(part, i, j.Own), values[j.Other]));

            return
            [
                .. stages.SelectMany(i => Row(TableauPart.A, i.Own, known.A[i.Other])),
                .. Row(TableauPart.B, 0, b),
                .. table.BHat is not null && bHat is { } embedded ? Row(TableauPart.BHat, 0, embedded) : [],
                .. Row(TableauPart.C, 0, known.C),
            ];
        }
    }

    private static IReadOnlyList<int>[] Selections(
        RungeKuttaMethod method, ImmutableArray<Coefficient> b, ImmutableArray<Coefficient>? bHat)
    {
        IReadOnlyList<int>[] selections =
        [
            [.. Enumerable.Range(0, method.Stages)],
            TableauStructure.UsedStages(method, b, bHat ?? []),
            TableauStructure.UsedStages(method, b),
        ];
        return [.. selections.DistinctBy(stages => stages.Count)];
    }
}
