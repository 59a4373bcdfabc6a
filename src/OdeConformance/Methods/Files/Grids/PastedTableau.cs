using System.Text;
using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>Splits a tableau that is laid out with spaces, with or without its bar and its rule.</summary>
internal static partial class PastedTableau
{
    private const string Bars = "|│┃║";
    private const int TabWidth = 8;

    public static bool HasBar(string line) => line.AsSpan().ContainsAny(Bars);

    public static bool IsRule(string line) => Rule().IsMatch(line);

    public static Grid Split(string text, string source)
    {
        var lines = Array.ConvertAll(text.Split('\n'), ExpandTabs);
        var barred = Array.FindAll(lines, line => HasBar(line) && !IsRule(line));
        var aligned = barred.Select(BarColumn).Distinct().Count() == 1;

        // Commas separate the entries if the last line has no other separator; otherwise they are decimal commas.
        var commasSeparate = barred.Length > 0 && RightOfBar(barred[^1], commasSeparate: false).Count == 1;
        var columns = aligned ? RightOfBar(barred[^1], commasSeparate) : [];
        List<GridRow> rows = [];
        var belowRule = false;
        for (var i = 0; i < lines.Length; i++)
        {
            var line = lines[i];
            if (!IsRule(line) && !string.IsNullOrWhiteSpace(line))
            {
                var cells = HasBar(line)
                    ? [line[..BarColumn(line)], .. Placed(RightOfBar(line, commasSeparate), columns)]
                    : Unbarred(line, isWeights: barred.Length > 0 && belowRule);
                rows.Add(new(cells, new(source, i + 1), belowRule));
            }

            belowRule = IsRule(line) || (belowRule && string.IsNullOrWhiteSpace(line));
        }

        return new(rows, new(source), HasNodes: barred.Length > 0);
    }

    // The bar often stops at the rule, and leaves the weights without one.
    private static IEnumerable<string> Unbarred(string line, bool isWeights)
    {
        var words = Words.Split(line).ConvertAll(word => word.Text);
        return isWeights && Cell.LooksNumeric(words[0]) ? words.Prepend("") : words;
    }

    private static List<Word> RightOfBar(string line, bool commasSeparate)
    {
        var right = line[(BarColumn(line) + 1)..].TrimEnd([.. Bars, ' ']);
        return Words.Split(commasSeparate ? right.Replace(",", ", ", StringComparison.Ordinal) : right);
    }

    // In a table that is set in columns, a column left blank is a zero.
    private static IEnumerable<string> Placed(List<Word> words, List<Word> columns)
    {
        var under = words.Select(word => columns.FindAll(word.Overlaps));
        var isSetInColumns = words.Count < columns.Count && columns.Count <= Limits.Stages
            && under.All(found => found.Count == 1) && under.DistinctBy(found => found[0]).Count() == words.Count;
        return isSetInColumns ? columns.Select(column => words.Find(column.Overlaps).Text ?? "") : words.Select(word => word.Text);
    }

    private static int BarColumn(string line) => line.AsSpan().IndexOfAny(Bars);

    private static string ExpandTabs(string line)
    {
        var text = new StringBuilder();
        foreach (var character in line)
        {
            if (character == '\t')
            {
                text.Append(' ', TabWidth - (text.Length % TabWidth));
            }
            else
            {
                text.Append(character);
            }
        }

        return text.ToString();
    }

    [GeneratedRegex(@"\A(?=.*[-=_–—─━═]{2})[-=_–—+|:\s\u2500-\u257f]+\z")]
    private static partial Regex Rule();
}
