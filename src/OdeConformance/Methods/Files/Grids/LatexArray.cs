using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>Splits a LaTeX array, tabular or matrix, or the bare rows of one, and turns its formulas into plain entries.</summary>
internal static partial class LatexArray
{
    private const int MostDefinitions = 100;

    // A brace group, in which braces may nest.
    private const string Group = @"\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*(?(open)(?!))\}";
    private const string Argument = @"(" + Group + @"|[0-9a-z]|\\[a-z]+)";

    public static bool Recognises(string text) =>
        Begin().IsMatch(text) || (text.Contains('&', StringComparison.Ordinal) && text.Contains(@"\\", StringComparison.Ordinal));

    public static Grid Split(string text, string source)
    {
        text = Comment().Replace(text, "");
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
            var content = Gaps().Replace(Rules().Replace(row, ""), "");
            var place = new Place(source, line + content.TakeWhile(char.IsWhiteSpace).Count(character => character == '\n'));
            var labelled = WeightsLabel().Replace(content, label => label.Groups["accent"].Success ? "bhat" : "b");
            rows.Add(new(labelled.Split('&').Select(cell => Plain(cell, place)), place, isBelowRule: Rules().IsMatch(row)));
            line += row.Count('\n');
        }

        var definitions = new Definitions();
        var besideTable = Definition().Matches(text).Where(found => found.Index < start || found.Index > start + body.Length);
        foreach (var found in besideTable.Take(MostDefinitions))
        {
            var place = PlaceOf(found.Index);
            definitions.TryAdd(found.Groups["name"].Value, new(Plain(found.Groups["value"].Value, place), place));
        }

        var hasNodes = begins.Count == 1 && FirstColumnSetApart().IsMatch(begins[0].Value);
        return definitions.ApplyTo(new(rows, new(source), hasNodes));
    }

    /// <summary>A formula as an entry, without the punctuation of the sentence that it ends.</summary>
    public static string Plain(string cell, Place place)
    {
        if (cell.Length > Limits.EntryLength)
        {
            throw place.Error($"an entry is longer than the limit of {Limits.EntryLength} characters.");
        }

        var text = Spacing().Replace(cell, "");
        text = text.Replace("{,}", ",", StringComparison.Ordinal).Replace("{-}", "-", StringComparison.Ordinal);
        text = text.Trim().TrimEnd('.', ',', ';');
        text = text.Contains(@"\over", StringComparison.Ordinal) ? Over().Replace(text, @"{{${top}}/{${bottom}}}") : text;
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

    [GeneratedRegex(@"\\\\(?:\[[^\]\n]{0,20}\])?|\\(?:cr|tabularnewline)\b")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"\\(hline|hdashline|(top|mid|bottom)rule|(cline|cmidrule(\(\w*\))?)\{[0-9-]*\})")]
    private static partial Regex Rules();

    [GeneratedRegex(
        @"\\[hv]?phantom" + Group + @"|\\rule(\[[^\]]*\])?" + Group + Group
        + @"|\\(left|right|[bB]igg?[lr]?|(display|text|script)style|q?quad|math(rm|bf)|boldsymbol"
        + @"|(big|math)?strut|textbf|text|num|wide(?=hat))(?![a-gi-z])"
        + @"|\\[,;:! ()]|[$~]")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\A[-+]?\s*[0-9]+\s*\\[dt]?frac\s*(\{[0-9]+\}|[0-9])\s*(\{[0-9]+\}|[0-9])\z")]
    private static partial Regex MixedNumber();

    [GeneratedRegex(@"\A(?<sign>-?)\s*\\[dt]?frac\{(?<top>[0-9]+)\}\{(?<bottom>[0-9]+)\}\z")]
    private static partial Regex PlainFraction();

    [GeneratedRegex(@"\\(?:[cdts]|nice)?frac\s*(?<top>" + Argument + @")\s*(?<bottom>" + Argument + ")")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"\\sqrt\[(?<degree>[0-9]+)\]\s*(?<radicand>" + Argument + ")")]
    private static partial Regex Root();

    // Plain TeX's fraction, which fills its group or its cell.
    [GeneratedRegex(@"(?<=\A|\{)(?<top>(?>[^{}\\]|\\(?!over\b)|" + Group + @")+)\\over(?![a-z])(?<bottom>(?>[^{}]|" + Group + @")+)")]
    private static partial Regex Over();

    [GeneratedRegex(@"\\(noalign|[hv]space\*?)" + Group + @"|\\addlinespace")]
    private static partial Regex Gaps();

    // Books also label the weights with the value that they give, and mark the embedded ones with any accent.
    [GeneratedRegex(@"\A[\s$]*(?<accent>\\(wide)?(hat|tilde|bar)[\s{]*)?[by]\}?(_(\{[^{}&]*\}|\w))?[\s$]*(?=&)")]
    private static partial Regex WeightsLabel();

    [GeneratedRegex(@"(?<![\p{L}0-9_])(?<name>\p{L}+) *:?= *(?<value>((?!\\(q?quad|end|text|approx|[\\\])]))[^\n=$;,])+)")]
    private static partial Regex Definition();

    [GeneratedRegex(@"(?<!(?<!\\)\\)%.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\\([a-zA-Z]+)")]
    private static partial Regex Command();
}
