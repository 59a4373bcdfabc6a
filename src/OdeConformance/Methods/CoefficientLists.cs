using System.Collections.Immutable;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>Reads rows of coefficients as plain numbers.</summary>
public static class CoefficientLists
{
    /// <summary>The exact values of a row.</summary>
    public static ImmutableArray<Surd> Values(this IEnumerable<Coefficient> row) => [.. row.Select(entry => entry.Value)];

    /// <summary>The exact values of one or more rows of one length.</summary>
    public static Matrix<Surd> Values(this ImmutableArray<ImmutableArray<Coefficient>> rows) =>
        new(rows.Length, rows[0].Length, (i, j) => rows[i][j].Value);

    internal static ImmutableArray<Coefficient> ToCoefficients(this IEnumerable<Surd> row) =>
        [.. row.Select(value => new Coefficient(value))];

    internal static ImmutableArray<Coefficient> ToCoefficients(this IEnumerable<Rational> row) =>
        [.. row.Select(value => new Coefficient(value))];

    internal static IEnumerable<Coefficient> ToCoefficients(this IEnumerable<double> row) => row.Select(value => (Coefficient)value);

    /// <summary>The row, filled with zeros up to a length that it must not exceed.</summary>
    internal static ImmutableArray<Coefficient> Padded(this IEnumerable<Coefficient> row, int length)
    {
        Coefficient[] entries = [.. row];
        ArgumentOutOfRangeException.ThrowIfGreaterThan(entries.Length, length, nameof(row));
        return [.. entries, .. new Coefficient[length - entries.Length]];
    }

    /// <summary>A row that a caller gave, which must have a certain length.</summary>
    internal static Coefficient[] OfLength(this IEnumerable<Coefficient> row, int length, string name)
    {
        Coefficient[] entries = [.. row];
        return entries.Length == length
            ? entries
            : throw new ArgumentException($"The number of entries is {entries.Length}, and must be {length}.", name);
    }

    /// <summary>Rows that a caller gave, none of which may be longer than a certain length.</summary>
    internal static Coefficient[][] AtMost(this IEnumerable<IEnumerable<Coefficient>> rows, int length, string name)
    {
        Coefficient[][] all = [.. rows.Select(row => row.ToArray())];
        var wide = Array.FindIndex(all, row => row.Length > length);
        return wide < 0
            ? all
            : throw new ArgumentException($"Row {wide + 1} has {all[wide].Length} entries, and may have at most {length}.", name);
    }

    /// <summary>The sum of a row, marked as no more exact than its entries.</summary>
    internal static Coefficient Total(this ImmutableArray<Coefficient> row) =>
        new(row.Values().Sum(), row.Max(entry => entry.Notation), row.Max(entry => entry.Digits));

    /// <summary>The nearest doubles of a row of real values.</summary>
    public static double[] Doubles(this IEnumerable<Coefficient> row) => [.. row.Select(entry => entry.IsZero ? 0 : entry.ToDouble())];
}
