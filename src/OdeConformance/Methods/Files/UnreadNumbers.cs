using System.Text.Json;
using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>
/// Tells coefficients that a reader would pass over from the notes that it may. A method that is read in part is another method,
/// and its claims could pass.
/// </summary>
internal static partial class UnreadNumbers
{
    /// <summary>Whether a label is one that tables of coefficients use, such as e, btilde or gamma_2.</summary>
    private static bool NamesCoefficients(string label) =>
        Labels.Read(label) is not (Label.None or Label.Index) || CoefficientName().IsMatch(label);

    /// <summary>
    /// Whether the numbers under a label could be a part of a method. Under any name they could, unless they count something, as
    /// pages and stages do, or are called a sum.
    /// </summary>
    public static bool AreCoefficients(string label, IReadOnlyList<string> numbers)
    {
        var counts = numbers.All(number => number.All(char.IsAsciiDigit)) && numbers.Any(number => number is not ("0" or "1"));
        var isIndex = label == "" ? counts : Index().IsMatch(label);
        return numbers.Count > 0 && (NamesCoefficients(label) || !(counts || isIndex));
    }

    /// <summary>Whether a member of a JSON object is or holds coefficients. Inside a note, pages and years may be listed.</summary>
    public static bool AreIn(JsonItem member, bool isInNote = false) => member.Kind switch
    {
        JsonTokenType.Null => false,
        _ when EntryKey().IsMatch(member.Key) => true,
        JsonTokenType.StartObject => member.Items.Any(item => AreIn(item, isInNote: true)),
        JsonTokenType.StartArray when isInNote && member.Items.All(IsCount) => false,
        _ => member.Items.Any(item => Cell.LooksNumeric(item.Text) || AreIn(item)),
    };

    /// <summary>Refuses a line of a text format that gives a row of numbers a name which the method has no part for.</summary>
    public static void RefuseRows(string text, string source, Method method)
    {
        var lines = text.Split('\n');
        var parameters = lines.Where(line => NamedRow(line) is null)
            .SelectMany(line => Defined().Matches(line))
            .Select(found => found.Groups["name"].Value)
            .ToHashSet();
        foreach (var (index, line) in lines.Index())
        {
            // A row of a table may begin with a parameter, as its node.
            if (NamedRow(line) is { } name && IsUnread(name, line, method) && !parameters.Contains(name))
            {
                throw Refusal(name, new(source, index + 1));
            }
        }
    }

    public static InputException Refusal(string name, Place place) =>
        place.Error($"the numbers under {Place.Quote(name)} would not be read. The parts are a, b, bhat and c, or alpha and beta.");

    /// <summary>The note on assignments that were passed over although they may belong to the method; none if there are none.</summary>
    public static IEnumerable<string> NoteOnUnworked(IEnumerable<(string Name, Place Place)> assignments) =>
        assignments.Select(each => $"{each.Name} on line {each.Place.Line}").ToList() is [_, ..] names
            ? [$"Could not be worked out, and taken to be no part of the method: {SourceFormat.Listed(names)}."]
            : [];

    private static bool IsCount(JsonItem item) => item.Kind == JsonTokenType.Number && Count().IsMatch(item.Text);

    private static bool IsUnread(string name, string line, Method method) => Labels.Read(name) switch
    {
        Label.None => ClaimsFormat.Find(name) is null
            && AreCoefficients(name,
                [.. Numeral().Matches(line[(line.IndexOf(name, StringComparison.Ordinal) + name.Length)..]).Select(found => found.Value)]),
        Label.BHat => !method.Outline.HasEmbeddedFormula,
        _ => false,
    };

    private static string? NamedRow(string line) =>
        Row().Match(line) is { Success: true } row && !DecimalCommaValue().IsMatch(line) ? row.Groups["name"].Value : null;

    [GeneratedRegex(
        @"\A([d-hm]|[abc]_?(e|i|p|tilde|bar|prime|err|error|emb|embedded|dense|exp|imp|explicit|implicit)"
        + @"|gamma|γ|delta|δ|err|error|dense)[\P{L}]*\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CoefficientName();

    // Such as a21, b[2] or b_hat. The schema refuses the same keys.
    [GeneratedRegex(@"^(([aAbBcC]|alpha|beta)[_\[( ]*[0-9]|[bB][-_ ]?([hH]at|[sS]tar|[tT]ilde))")]
    private static partial Regex EntryKey();

    [GeneratedRegex(
        @"\A(i|j|k|n|no\.?|#|index|row|stages?|steps?|.*sum.*|total|check|section|table|version)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Index();

    [GeneratedRegex(@"(?<![0-9])-?[0-9]+([./][0-9]+)?")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"\A[1-9][0-9]*\z")]
    private static partial Regex Count();

    // A name, then two numbers or more, and nothing else.
    [GeneratedRegex(
        @"\A[\s$""\\]*(?<name>\p{L}[\w*^']*)( weights)?[\s:=,;""\[({]+"
        + @"([-+−]?[0-9.][0-9./eE+-]*[\s,;""]+)+[-+−]?[0-9.][0-9./eE+-]*[\s,;.$""\])}]*\z",
        RegexOptions.NonBacktracking)]
    private static partial Regex Row();

    [GeneratedRegex(@"= *[-+−]?[0-9]+,[0-9]+[\s;.$""]*\z")]
    private static partial Regex DecimalCommaValue();

    [GeneratedRegex(@"\b(?<name>\p{L}\w*) *:?=")]
    private static partial Regex Defined();
}
