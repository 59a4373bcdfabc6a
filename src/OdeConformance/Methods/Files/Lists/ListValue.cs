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
        var scale = list.Groups["scale"].Value;
        string Scaled(string entry) => scale == "" ? entry : $"({entry}){scale}";
        return [.. Rows(body, isMatrix).Select(row => Entries(row).Select(Scaled).ToArray())];
    }

    private static IEnumerable<string> Rows(string body, bool isMatrix)
    {
        var inner = InnerList().Matches(body);
        var isListOfLists = inner.Count > 0 && InnerList().Replace(body, "").All(between => between == ',' || char.IsWhiteSpace(between));
        if (isListOfLists)
        {
            return inner.Select(row => row.Groups["body"].Value);
        }

        return isMatrix ? body.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) : [body];
    }

    private static IEnumerable<string> Entries(string row) =>
        Words.Split(row.Replace(';', ',').Replace(",", ", ", StringComparison.Ordinal)).Select(word => word.Text);

    // The list may be wrapped in a call such as np.array, transposed, or scaled as in [1 2 2 1]/6.
    [GeneratedRegex(
        @"\A(([\w.]+\(\s*)?[\[{](?<body>.*)[\]}]\s*\)?|\((?<body>[^,]*,.*)\))'?\s*(?<scale>[/*] *[0-9.]+)?\z", RegexOptions.Singleline)]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[\[{](?<body>[^\[\]{}]*)[\]}]")]
    private static partial Regex InnerList();
}
