using System.Globalization;

namespace OdeConformance.Calibration;

/// <summary>One coefficient of a scheme, with the means to replace it.</summary>
internal sealed record Entry(string Name, double Value, Func<double, Scheme> Replace)
{
    /// <summary>The entries of a vector that are not zero, which are the ones that an author types.</summary>
    public static IEnumerable<Entry> Of(string name, double[]? vector, Func<double[], Scheme> with, int firstIndex = 1) =>
        (vector ?? []).Select((value, i) => new Entry(
            FormattableString.Invariant($"{name}[{i + firstIndex}]"), value, changed => with(Replaced(vector!, i, changed))))
        .Where(entry => entry.Value != 0);

    public static IEnumerable<Entry> Of(string name, double[][]? matrix, Func<double[][], Scheme> with) => (matrix ?? []).SelectMany(
        (row, i) => Of(FormattableString.Invariant($"{name}[{i + 1}]"), row, changed => with(Replaced(matrix!, i, changed))));

    public static T[] Replaced<T>(T[] items, int index, T item) => [.. items[..index], item, .. items[(index + 1)..]];

    public Planted Plant(Specimen specimen, double value) => new(
        specimen with { Scheme = Replace(value) },
        string.Create(CultureInfo.InvariantCulture, $"{Name.Replace("][", ",", StringComparison.Ordinal)} = {value:G10} for {Value:G10}"));
}
