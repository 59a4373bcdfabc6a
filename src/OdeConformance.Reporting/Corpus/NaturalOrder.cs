using System.Text.RegularExpressions;

namespace OdeConformance.Reporting.Corpus;

/// <summary>Orders text with its runs of digits read as numbers, so that 11.9 comes before 11.10, in every locale.</summary>
internal sealed partial class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y) => string.CompareOrdinal(Padded(x), Padded(y));

    private static string Padded(string? text) => Digits().Replace(text ?? "", digits => digits.Value.PadLeft(20, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
