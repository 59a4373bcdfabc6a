using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>Splits a LaTeX array, tabular or matrix, or the bare rows of one, and turns its formulas into plain entries.</summary>
internal static partial class LatexArray
{
    // A brace group, in which braces may nest.
    private const string Group = @"\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*(?(open)(?!))\}";
    private const string Argument = @"(" + Group + @"|[0-9a-z]|\\[a-z]+)";

    public static bool Recognises(string text) => Begin().IsMatch(text) || (text.Contains('&', StringComparison.Ordinal) && text.Contains(@"\\", StringComparison.Ordinal));

    public static Grid Split(string text, string source)
    {
        var begins = Begin().Matches(text);
        Place PlaceOf(int offset) => new(source, 1 + text.AsSpan(0, offset).Count('\n'));
        if (begins.Count > 1)
        {
            throw PlaceOf(begins[1].Index).Error("a second array begins here. A file holds one method.");
        }

        var start = begins.Count == 0 ? 0 : begins[0].Index + begins[0].Length;
        var body = text[start..].Split(@"\end{")[0];
        List<GridRow> rows = [];
        var line = PlaceOf(start).Line;
        foreach (var row in RowEnd().Split(body))
        {
            var content = Rules().Replace(row, "");
            var place = new Place(source, line + content.TakeWhile(char.IsWhiteSpace).Count(character => character == '\n'));
            rows.Add(new(content.Split('&').Select(cell => Plain(cell, place)), place, Rules().IsMatch(row)));
            line += row.Count('\n');
        }

        return new(rows, new(source), HasNodes: begins.Count == 1 && FirstColumnSetApart().IsMatch(begins[0].Value));
    }

    private static string Plain(string cell, Place place)
    {
        if (cell.Length > Limits.EntryLength)
        {
            throw place.Error($"an entry is longer than the limit of {Limits.EntryLength} characters.");
        }

        var text = Spacing().Replace(cell, "").Replace("{,}", ",", StringComparison.Ordinal).Trim();
        if (MixedNumber().IsMatch(text))
        {
            throw place.Error($"{Place.Quote(text)} may be a mixed number or a product. Put + or \\cdot before the fraction.");
        }

        // The commonest entry keeps its familiar form in messages.
        if (PlainFraction().Match(text) is { Success: true } plain)
        {
            return plain.Result("${sign}${top}/${bottom}");
        }

        for (var depth = 0; depth < Limits.Nesting && text.Contains('\\', StringComparison.Ordinal); depth++)
        {
            text = Fraction().Replace(Root().Replace(text, @"{{${radicand}}^(1/${degree})}"), "{{${top}}/{${bottom}}}");
        }

        return Command().Replace(text, command => command.Groups[1].Value switch
        {
            "cdot" or "times" => "*",
            "sqrt" => "√",
            var name => $" {name} ",
        });
    }

    [GeneratedRegex(@"\\begin\{((array|tabular)\}\s*(\[\w\])?\s*" + Group + @"|[pb]?matrix\})")]
    private static partial Regex Begin();

    [GeneratedRegex(@"\{[\s|]*[lcr]\s*\|")]
    private static partial Regex FirstColumnSetApart();

    [GeneratedRegex(@"\\\\(?:\[[^\]\n]{0,20}\])?|\\cr\b")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"\\(hline|hdashline|(top|mid|bottom)rule|cline\{[0-9-]*\})")]
    private static partial Regex Rules();

    [GeneratedRegex(
        @"\\[hv]?phantom" + Group + @"|\\rule(\[[^\]]*\])?" + Group + Group
        + @"|\\(left|right|[bB]igg?[lr]?|(display|text|script)style|q?quad|math(rm|bf)|text|num|wide(?=hat))(?![a-gi-z])|\\[,;:! ()]|[$~]")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\A[-+]?\s*[0-9]+\s*\\[dt]?frac\s*(\{[0-9]+\}|[0-9])\s*(\{[0-9]+\}|[0-9])\z")]
    private static partial Regex MixedNumber();

    [GeneratedRegex(@"\A(?<sign>-?)\s*\\[dt]?frac\{(?<top>[0-9]+)\}\{(?<bottom>[0-9]+)\}\z")]
    private static partial Regex PlainFraction();

    [GeneratedRegex(@"\\(?:[dts]|nice)?frac\s*(?<top>" + Argument + @")\s*(?<bottom>" + Argument + ")")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"\\sqrt\[(?<degree>[0-9]+)\]\s*(?<radicand>" + Argument + ")")]
    private static partial Regex Root();

    [GeneratedRegex(@"\\([a-zA-Z]+)")]
    private static partial Regex Command();
}
