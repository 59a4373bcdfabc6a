using System.Collections.Immutable;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>Moves rows of coefficients to and from plain numbers.</summary>
internal static class CoefficientLists
{
    public static ImmutableArray<Surd> Values(this IEnumerable<Coefficient> row) => [.. row.Select(entry => entry.Value)];

    public static Matrix<Surd> Values(this ImmutableArray<ImmutableArray<Coefficient>> rows) =>
        new(rows.Length, rows[0].Length, (i, j) => rows[i][j].Value);

    public static ImmutableArray<Coefficient> ToCoefficients(this IEnumerable<Surd> row) =>
        [.. row.Select(value => new Coefficient(value))];

    public static ImmutableArray<Coefficient> ToCoefficients(this IEnumerable<Rational> row) =>
        [.. row.Select(value => new Coefficient(value))];

    /// <summary>The row, filled with zeros up to a length that it must not exceed.</summary>
    public static ImmutableArray<Coefficient> Padded(this IEnumerable<Coefficient> row, int length)
    {
        Coefficient[] entries = [.. row];
        ArgumentOutOfRangeException.ThrowIfGreaterThan(entries.Length, length, nameof(row));
        return [.. entries, .. new Coefficient[length - entries.Length]];
    }

    /// <summary>The sum of a row, marked as no more exact than its entries.</summary>
    public static Coefficient Total(this ImmutableArray<Coefficient> row) =>
        new(row.Values().Sum(), row.Max(entry => entry.Notation), row.Max(entry => entry.Digits));

    public static double[] Doubles(this IEnumerable<Coefficient> row) => [.. row.Select(entry => entry.IsZero ? 0 : entry.ToDouble())];
}
