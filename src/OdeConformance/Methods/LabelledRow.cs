using System.Collections.Immutable;

namespace OdeConformance.Methods;

/// <summary>A row of coefficients under the name that books give it.</summary>
/// <param name="Label">Such as <c>b</c> or <c>a[2]</c>; the rows of a matrix count from 1.</param>
/// <param name="Entries">The row.</param>
public sealed record LabelledRow(string Label, IReadOnlyList<Coefficient> Entries)
{
    /// <summary>The rows of a matrix, numbered from 1.</summary>
    internal static IEnumerable<LabelledRow> Numbered(string label, ImmutableArray<ImmutableArray<Coefficient>> rows) =>
        rows.Select((row, i) => new LabelledRow(FormattableString.Invariant($"{label}[{i + 1}]"), row));

    /// <summary>The rows of a method that is part of another.</summary>
    internal static IEnumerable<LabelledRow> OfPart(string role, Method part) =>
        part.PrintedRows.Select(row => row with { Label = $"{role} {row.Label}" });
}
