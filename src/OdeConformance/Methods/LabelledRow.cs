using System.Collections.Immutable;

namespace OdeConformance.Methods;

/// <summary>A row of coefficients under the name that books give it.</summary>
internal sealed record LabelledRow(string Label, IReadOnlyList<Coefficient> Entries)
{
    /// <summary>The rows of a matrix, numbered from 1.</summary>
    public static IEnumerable<LabelledRow> Numbered(string label, ImmutableArray<ImmutableArray<Coefficient>> rows) =>
        rows.Select((row, i) => new LabelledRow(FormattableString.Invariant($"{label}[{i + 1}]"), row));

    /// <summary>The rows of a method that is part of another.</summary>
    public static IEnumerable<LabelledRow> OfPart(string role, Method part) =>
        part.PrintedRows.Select(row => row with { Label = $"{role} {row.Label}" });
}
