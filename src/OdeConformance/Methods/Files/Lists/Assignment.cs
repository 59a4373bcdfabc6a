using System.Globalization;
using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>One statement of an indexed list, such as <c>a[2,1] = 1/3</c>.</summary>
/// <param name="Name">What stands before the brackets: a, or a21.</param>
/// <param name="Subscripts">The runs of digits in the name and its brackets.</param>
/// <param name="Value">What stands after the sign.</param>
internal sealed partial record Assignment(string Name, string[] Subscripts, Cell Value)
{
    public Label Label => Labels.Read(Name);

    /// <summary>The name by which a later value refers to this one: a21, or a_2_1 for a[2,1].</summary>
    public string Key => Name.Any(char.IsAsciiDigit) ? Name : string.Join('_', [Name, .. Subscripts]);

    /// <summary>Whether the value is a list in brackets, and not one entry that has brackets in it.</summary>
    public bool IsList => Value.Text.AsSpan().ContainsAny('[', '{')
        && (IsRowOfA || ListValue.Split(Value.Text, isMatrix: false).Sum(row => row.Length) != 1);

    /// <summary>The indices. Written together, as in a21, a101 or a1110, the last half is the column, rounded down.</summary>
    public int[] Indices
    {
        get
        {
            if (Label == Label.A && Subscripts is [{ Length: > 1 } both])
            {
                var columnDigits = both.Length / 2;
                return [Index(both[..^columnDigits]), Index(both[^columnDigits..])];
            }

            return Array.ConvertAll(Subscripts, Index);
        }
    }

    private bool IsRowOfA => Label == Label.A && Subscripts is [{ Length: 1 }];

    public static List<Assignment> Split(string text, string source)
    {
        var heads = Head().Matches(text);
        List<Assignment> assignments = [];
        var line = 1;
        var done = 0;
        for (var k = 0; k < heads.Count; k++)
        {
            var head = heads[k];
            RefuseLeftovers(text[done..head.Index], new(source, line));
            line += text.AsSpan(done..head.Index).Count('\n');
            var rest = text[(head.Index + head.Length)..(k + 1 < heads.Count ? heads[k + 1].Index : text.Length)];
            var value = rest[..Length(rest)];
            var subscripts = Digits().Matches(head.Value).Select(digits => digits.Value);
            var place = new Place(source, line);
            assignments.Add(new(head.Groups["name"].Value, [.. subscripts], new(Plain(value, place), place)));
            line += value.Count('\n');
            done = head.Index + head.Length + value.Length;
        }

        RefuseLeftovers(text[done..], new(source, line));
        return assignments;
    }

    public int Index(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out var index) && index <= Limits.Stages
        ? index
        : throw Value.Place.Error($"the index {Place.Quote(digits)} is beyond the limit of {Limits.Stages} stages.");

    private static string Plain(string value, Place place)
    {
        var text = SourceCode.Plain(Continuation().Replace(value, ""));
        text = Reference().Replace(text, found => string.Join('_', [found.Groups["name"].Value, .. Digits().Matches(found.Value)]));
        return (text.Contains('\\', StringComparison.Ordinal) ? LatexArray.Plain(text, place) : text).Trim().TrimEnd(',', '.');
    }

    // A value ends at a semicolon or with its line, unless a bracket or an operator is left open.
    private static int Length(string rest)
    {
        var (depth, last) = (0, '=');
        for (var i = 0; i < rest.Length; i++)
        {
            depth += rest[i] switch
            {
                '(' or '[' or '{' => 1,
                ')' or ']' or '}' => -1,
                _ => 0,
            };
            var endsLine = rest[i] == '\n' && !"=+-*/\\&".Contains(last, StringComparison.Ordinal);
            if (depth <= 0 && (rest[i] == ';' || endsLine))
            {
                return i;
            }

            last = char.IsWhiteSpace(rest[i]) ? last : rest[i];
        }

        return rest.Length;
    }

    // Titles and declarations may stand between the statements, but nothing that could be a coefficient.
    private static void RefuseLeftovers(string between, Place place)
    {
        if (Leftover().Match(between) is { Success: true } found)
        {
            var line = place.Line + between.AsSpan(0, found.Index).Count('\n');
            throw (place with { Line = line }).Error(
                $"cannot read {Place.Quote(found.Value.Trim())}. Expected a statement such as a[2,1] = 1/3.");
        }
    }

    [GeneratedRegex(@"(?<![\w*^'\\])\\?(?<name>\p{L}(?>[\w*^']*))(?>( *[\[({][0-9, ]*[\])}]){0,2})[ \t]*(:=|=|<-)")]
    private static partial Regex Head();

    [GeneratedRegex(@"\b(?<name>[aAbc]|bhat)([\[(][0-9]+(, *[0-9]+)?[\])]){1,2}")]
    private static partial Regex Reference();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\\\s*\n\s*")]
    private static partial Regex Continuation();

    // A line, other than a rule, that has an equals sign, or begins with a number and is no prose, or begins like a[2 or like a21 1/3.
    [GeneratedRegex(
        @"^(?![-= \t]*$)(.*="
        + @"|[^\p{L}\n0-9]*[0-9](?!.*\p{L}{3})"
        + @"|[ \t]*[abc]\w{0,4} *[\[(][0-9]"
        + @"|[ \t]*(?i:[abc]|bhat)_?\{?[0-9]+[^\w\n]+[0-9]).*",
        RegexOptions.Multiline)]
    private static partial Regex Leftover();
}
