using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>
/// Reads a method from JSON, a pasted tableau, a LaTeX array, an indexed list, or CSV. The content decides the format.
/// </summary>
/// <example><code>Method heun = MethodFile.Parse("0 |\n1 | 1\n  | 1/2 1/2");</code></example>
public static partial class MethodFile
{
    /// <summary>Reads a file in any common encoding. A method that the file does not name is named after the file.</summary>
    /// <exception cref="InputException">
    /// The file is missing, malformed, ambiguous or past a limit; the message gives the line and the cause.
    /// </exception>
    public static Method Read(string path) => Parse(TextFile.Read(path), path, Path.GetFileNameWithoutExtension(path));

    /// <summary>Reads the text of a method file.</summary>
    /// <param name="text">The text.</param>
    /// <param name="name">Names the text in messages, and the method unless the text names it.</param>
    /// <exception cref="InputException">
    /// The text is malformed, ambiguous or past a limit; the message gives the line and the cause.
    /// </exception>
    public static Method Parse(string text, string name = "method") => Parse(TextFile.Tidy(text), name, name);

    /// <summary>The method that a command-line argument means: - for standard input, else a catalogue name, else a file.</summary>
    /// <param name="argument">What the user typed.</param>
    /// <param name="openInput">Opens standard input, which is read to its end and closed.</param>
    /// <exception cref="InputException">There is no such method, or its file cannot be read.</exception>
    public static Method Resolve(string argument, Func<Stream> openInput)
    {
        if (argument == "-")
        {
            using var input = openInput();
            return Parse(TextFile.Read(input, "standard input"), "standard input", "stdin");
        }

        // Some names, such as collocation:0.5, look like paths too.
        var looksLikePath = Path.HasExtension(argument) || Path.GetFileName(argument) != argument;
        var exists = Path.Exists(argument);
        if (looksLikePath && exists)
        {
            return Read(argument);
        }

        return Catalogue.Find(argument) ?? (looksLikePath || exists ? Read(argument) : Catalogue.Get(argument));
    }

    private static Method Parse(string text, string source, string name)
    {
        // Whatever is taken out leaves its line breaks behind, so that messages count lines as the user's editor does.
        text = CodeFence().Replace(text, "");
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new Place(source).Error("the file is empty.");
        }

        if (JsonStart().Match(text) is { Success: true } json)
        {
            var start = json.Groups["json"].Index;
            return JsonFormat.Read(JsonItem.Parse(new string('\n', text.AsSpan(0, start).Count('\n')) + text[start..], source), name);
        }

        CheckLines(text, source);
        text = Comment().Replace(BlockComment().Replace(text, comment => new string('\n', comment.ValueSpan.Count('\n'))), "");
        text = Subscript().Replace(text, digit => ((char)(digit.Value[0] - '₀' + '0')).ToString());
        var method = LatexArray.Recognises(text) ? GridFormat.Read(LatexArray.Split(text, source), name)
            : IndexedList.Recognises(text) ? IndexedList.Read(text, source, name)
            : GridFormat.Read(
                Definitions.Read(text, source, table => DelimitedText.Split(table, source) ?? PastedTableau.Split(table, source)), name);
        UnreadNumbers.RefuseRows(text, source, method);
        return method;
    }

    private static void CheckLines(string text, string source)
    {
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (++number > Limits.Lines || line.Length > Limits.LineLength)
            {
                throw new Place(source, number).Error(
                    $"the text is beyond the limit of {Limits.Lines} lines, or of {Limits.LineLength} characters in a line.");
            }
        }
    }

    [GeneratedRegex(@"^ *(```|~~~).*", RegexOptions.Multiline)]
    private static partial Regex CodeFence();

    // An object, a list of objects, or an object below a title or comments.
    [GeneratedRegex(
        @"\A\s*(?<json>\{(?!\s*\\)|\[\s*\{)|\A\s*(?<json>/[/*](?s:.*?)\{\s*"")|^[ \t]*(?<json>\{\s*(""|/[/*]))",
        RegexOptions.Multiline)]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"/\*(?>[^*/]+|\*(?!/)|/(?!\*))*\*/")]
    private static partial Regex BlockComment();

    [GeneratedRegex("[₀-₉]")]
    private static partial Regex Subscript();

    // Not a spreadsheet's error such as #N/A, nor Julia's 1 // 3.
    [GeneratedRegex(@"(^|(?<=[ ;,]))(#(?![A-Z/0]{3})|%|!|//(?! *[0-9(])).*|^//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
