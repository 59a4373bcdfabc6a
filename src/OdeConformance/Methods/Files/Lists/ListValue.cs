using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>Splits a vector or a matrix as MATLAB, Julia, NumPy and C write it.</summary>
internal static partial class ListValue
{
    /// <summary>The entries, row by row. A vector, across or down, is one row.</summary>
    public static string[][] Split(string text, bool isMatrix)
    {
        var list = Bracketed().Match(text);
        var body = list.Success ? list.Groups["body"].Value : text;
        var inner = InnerList().Matches(body);
        var rows = inner.Count > 0 && InnerList().Replace(body, "").All(character => character == ',' || char.IsWhiteSpace(character))
            ? inner.Select(row => row.Groups["body"].Value)
            : isMatrix ? body.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) : [body];
        var scale = list.Groups["scale"].Value;
        return [.. rows.Select(row => Words.Split(row.Replace(';', ',').Replace(",", ", ", StringComparison.Ordinal))
            .Select(word => scale == "" ? word.Text : $"({word.Text}){scale}").ToArray())];
    }

    // The list may be wrapped in a call such as np.array, transposed, or scaled as in [1 2 2 1]/6.
    [GeneratedRegex(@"\A(([\w.]+\(\s*)?[\[{](?<body>.*)[\]}]\s*\)?|\((?<body>[^,]*,.*)\))'?\s*(?<scale>[/*] *[0-9.]+)?\z", RegexOptions.Singleline)]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[\[{](?<body>[^\[\]{}]*)[\]}]")]
    private static partial Regex InnerList();
}
