using System.Globalization;
using OdeConformance.Methods;

namespace OdeConformance.Reporting.Site;

/// <summary>A method's coefficients as labelled rows of text.</summary>
internal static class CoefficientRows
{
    // Longer entries are shown as doubles, so that a table stays readable.
    private const int LongestEntry = 32;

    public static IReadOnlyList<string[]> Of(Method method) =>
        [.. method.PrintedRows.Select(string[] (row) => [row.Label, .. row.Entries.Select(Text)])];

    private static string Text(Coefficient entry)
    {
        var text = entry.ToString();
        return text.Length <= LongestEntry || !entry.Value.IsReal ? text : $"≈ {entry.ToDouble().ToString(CultureInfo.InvariantCulture)}";
    }
}
