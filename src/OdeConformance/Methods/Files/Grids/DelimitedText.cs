using System.Text.RegularExpressions;
using Microsoft.VisualBasic.FileIO;

namespace OdeConformance.Methods;

/// <summary>Splits CSV and TSV as spreadsheets write them, and Markdown tables.</summary>
internal static partial class DelimitedText
{
    /// <summary>The cells, or null if the text is not delimited.</summary>
    public static Grid? Split(string text, string source)
    {
        var lines = text.Split('\n');
        if (Delimiter(lines) is not { } delimiter)
        {
            return null;
        }

        var rows = lines.Select((line, i) => (Text: line, Place: new Place(source, i + 1)))
            .Where(line => !PastedTableau.IsRule(line.Text))
            .Select(line => new GridRow(Fields(line.Text, delimiter, line.Place).Select(field => Plain(field, delimiter, line.Place)), line.Place));
        return new([.. rows], new(source), HasNodes: false);
    }

    // Judged by the lines of numbers alone, since a title may hold any punctuation.
    private static string? Delimiter(string[] lines)
    {
        var numbers = Array.FindAll(lines, line => NumberLine().IsMatch(line));
        bool Any(Regex pattern) => Array.Exists(numbers, pattern.IsMatch);
        return Array.Exists(numbers, line => line.Trim() is ['|', .., '|'] && line.Count('|') > 2) ? "|"
            : Array.Exists(numbers, PastedTableau.HasBar) ? null
            : Any(InnerTab()) ? "\t"
            : Any(InnerSemicolon()) ? ";"
            : Array.Exists(numbers, line => line.Contains(',', StringComparison.Ordinal)) && Words.Split(numbers[^1]).SkipLast(1).All(word => numbers[^1][word.End - 1] == ',') ? ","
            : null;
    }

    // Markdown sets entries as mathematics or in bold. A spreadsheet is kept from making a date of 1/3 by =1/3, ="1/3" or '1/3.
    private static string Plain(string field, string delimiter, Place place) => (delimiter, field.Trim()) switch
    {
        ("|", ['*', '*', .. var bold, '*', '*']) => bold,
        ("|", ['$', .., '$']) => LatexArray.Plain(field, place),
        (_, ['=', '"', .. var text, '"']) => text,
        (_, ['=' or '\'', .. var text]) => text,
        _ => field,
    };

    private static string[] Fields(string line, string delimiter, Place place)
    {
        if (!line.Contains('"', StringComparison.Ordinal))
        {
            return line.Split(delimiter);
        }

        using var parser = new TextFieldParser(new StringReader(line)) { Delimiters = [delimiter] };
        try
        {
            return parser.ReadFields()!;
        }
        catch (MalformedLineException)
        {
            return NumberLine().IsMatch(line) ? throw place.Error("a quotation mark is not closed, or text follows it within the field.") : [line];
        }
    }

    // A number that is not part of a word, in a line that has at most a label in words.
    [GeneratedRegex(@"\A[\W_]*(\p{L}[\w*^']*[\s""]*[,;\t|][\W_]*)?(\p{N}|sqrt|cos|sin)(?!.*\p{L}{3} +\p{L}{3})")]
    private static partial Regex NumberLine();

    [GeneratedRegex(@"\S *\t\s*\S")]
    private static partial Regex InnerTab();

    [GeneratedRegex(@"; *\S")]
    private static partial Regex InnerSemicolon();
}
