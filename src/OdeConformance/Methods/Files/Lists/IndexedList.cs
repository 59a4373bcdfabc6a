using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>
/// A method as assignments, the way tables are published and programs hold them: <c>a[2,1] = 1/3</c>, <c>a21 = 1/3</c>,
/// <c>b = [1/2, 1/2]</c>. What is left out is zero. Indices count from 1 unless a 0 occurs among them.
/// </summary>
internal sealed partial class IndexedList
{
    private readonly Dictionary<(Label Label, int Row, int Column), Coefficient> entries = [];
    private readonly Dictionary<string, Coefficient?> constants = [];
    private readonly HashSet<string> used = [];
    private readonly List<(string Name, int Count, Place Place)> vectors = [];
    private readonly int origin;

    private IndexedList(int origin) => this.origin = origin;

    public static bool Recognises(string text) => Start().IsMatch(text) && !PastedTableau.HasBar(text);

    public static Method Read(string text, string source, string name)
    {
        var assignments = Assignment.Split(text, source);
        var list = new IndexedList(origin: assignments.Exists(CountsFromZero) ? 0 : 1);
        var claims = Claims.None;
        foreach (var item in Unchained(assignments))
        {
            var words = item.Value with { Text = item.Value.Text.Trim('"', '\'') };
            name = IsTitle(item) ? words.Text : name;
            claims = ClaimsFormat.Find(item.Name) is null ? claims : ClaimsFormat.With(claims, item.Name, words);
            list.Add(item);
        }

        if (assignments.Find(list.IsStray) is { } stray)
        {
            throw stray.Value.Place.Error($"{Place.Quote(stray.Name)} is not one of a, b, bhat, c, alpha and beta, and no entry uses it.");
        }

        var notes = UnreadNumbers.NoteOnUnworked(assignments.Where(list.IsUnworked).Select(item => (item.Name, item.Value.Place)));
        return Method.Labelled(list.Build(name, new(source)), claims: claims, readingNotes: [.. notes]);
    }

    private static bool IsCoefficient(Assignment item) => item.Label is not (Label.None or Label.Index);

    private static bool IsTitle(Assignment item) => item.Name.Equals("name", StringComparison.OrdinalIgnoreCase);

    private static bool CountsFromZero(Assignment item)
    {
        if (item.Label is Label.Alpha or Label.Beta)
        {
            return true;
        }

        return IsCoefficient(item) && (item.IsList ? item.Subscripts is ["0"] : item.Indices.Contains(0));
    }

    // Source code often clears an array before it fills it, and spells out that c is the row sums.
    private static bool RestatesDefault(Assignment item) =>
        item.Value.Text.Contains("zeros", StringComparison.Ordinal)
        || (item.Label == Label.C && item.Value.Text.Contains("sum(", StringComparison.Ordinal));

    // In b1 = b4 = 1/6 the first statement has the value of the next.
    private static List<Assignment> Unchained(List<Assignment> assignments)
    {
        for (var k = assignments.Count - 2; k >= 0; k--)
        {
            if (assignments[k].Value.Text == "" && assignments[k].Value.Place == assignments[k + 1].Value.Place)
            {
                assignments[k] = assignments[k] with { Value = assignments[k + 1].Value };
            }
        }

        return assignments;
    }

    // An array under an unknown name may be a part of the method, which must not be dropped in silence.
    private bool IsStray(Assignment item) =>
        !IsCoefficient(item) && (item.Subscripts.Length > 0 || item.IsList) && !used.Contains(item.Key);

    // A value that is no number is a note, but with a fraction in it or under the name of a part it may be a formula.
    private bool IsUnworked(Assignment item) =>
        !IsCoefficient(item) && constants[item.Key] is null && !IsTitle(item) && ClaimsFormat.Find(item.Name) is null
        && (PartNames.SuggestsPart(item.Name) || Fraction().IsMatch(item.Value.Text));

    private void Add(Assignment item)
    {
        if (!IsCoefficient(item))
        {
            // A value that is not a number is a note. Should an entry use its name, that entry is refused.
            constants[item.Key] = EntryParser.TryParse(Scalar(item.Value).Text, Constant);
        }
        else if (item.Subscripts.Length == 0 || item.IsList)
        {
            AddList(item);
        }
        else
        {
            var (row, column) = (item.Label, item.Indices) switch
            {
                (Label.A, [var i, var j]) => (i - origin, j - origin),
                (Label.Beta, [> 0 and var derivative, var j]) => (derivative - 1, j),
                (not Label.A, [var j]) => (0, j - origin),
                _ => throw item.Value.Place.Error(
                    $"{Place.Quote(item.Name)} has the wrong indices: a takes a row and a column, and the others take one index."),
            };
            constants[item.Key] = Set(item.Label, row, column, Scalar(item.Value));
        }
    }

    // Indices before a list are the sizes in a C declaration, but for one that picks a row of a.
    private void AddList(Assignment item)
    {
        var rows = RestatesDefault(item) ? [] : ListValue.Split(item.Value.Text, isMatrix: item.Label is Label.A or Label.Beta);
        Row.CheckStages(rows.Select(row => row.Length).Append(rows.Length).Append(1).Max(), item.Value.Place);
        var first = item is { Label: Label.A, Subscripts: [var index] } ? item.Index(index) - origin : 0;
        var isOneColumn = Array.TrueForAll(rows, row => row.Length == 1);
        var isVector = item.Label is not (Label.A or Label.Beta) || (item.Label == Label.Beta && isOneColumn);
        if (isVector && rows.Length > 0)
        {
            rows = [[.. rows.SelectMany(row => row)]];
        }

        foreach (var (i, row) in rows.Index())
        {
            if (item.Label != Label.A)
            {
                vectors.Add((item.Name, row.Length, item.Value.Place));
            }

            foreach (var (j, text) in row.Index())
            {
                Set(item.Label, first + i, j, item.Value with { Text = text });
            }
        }
    }

    private static Cell Scalar(Cell value) => value with { Text = Grid.WithDecimalPoints([new([value.Text], value.Place)])[0][0] };

    private Coefficient Set(Label part, int row, int column, Cell cell)
    {
        var value = cell.Real(Constant);
        return entries.TryAdd((part, row, column), value)
            ? value
            : throw cell.Place.Error($"this entry of {part.ToString().ToLowerInvariant()} is given twice.");
    }

    private Coefficient? Constant(string name)
    {
        used.Add(name);
        return constants.GetValueOrDefault(name);
    }

    private Method Build(string name, Place file)
    {
        var parts = entries.Keys.Select(key => key.Label).ToHashSet();
        var isMultistep = parts.Overlaps([Label.Alpha, Label.Beta]);
        if (isMultistep && !parts.SetEquals([Label.Alpha, Label.Beta]))
        {
            throw file.Error("a multistep method has both alpha and beta, and no a, b or c.");
        }

        if (!isMultistep && !parts.Contains(Label.B))
        {
            throw file.Error("the weights b are missing.");
        }

        var size = 1 + entries.Keys.Max(key => isMultistep ? key.Column : Math.Max(key.Row, key.Column));
        if (vectors.Find(vector => vector.Count != size) is { Name: not null } uneven)
        {
            throw uneven.Place.Error($"{uneven.Name} has {uneven.Count} entries, but the rest of the method needs {size}.");
        }

        Coefficient? Given(Label part, int row, int column) => entries.TryGetValue((part, row, column), out var entry) ? entry : null;
        Row Read(Label part, int row = 0) => new([.. Enumerable.Range(0, size).Select(j => Given(part, row, j) ?? default)], file);
        if (isMultistep)
        {
            var derivatives = 1 + entries.Keys.Max(key => key.Row);
            var beta = Enumerable.Range(0, derivatives).Select(m => Read(Label.Beta, m));
            return new Draft(name, file).With(Label.Alpha, Read(Label.Alpha)).With(Label.Beta, beta).ToMethod();
        }

        Row[] a = [.. Enumerable.Range(0, size).Select(i => Read(Label.A, i))];
        var c = new Row([.. a.Select((row, i) => Given(Label.C, 0, i) ?? row.Entries.Padded(size).Total())], file);
        var bHat = parts.Contains(Label.BHat) ? Read(Label.BHat) : null;
        return new Draft(name, file).With(Label.A, a).With(Label.B, Read(Label.B)).With(Label.C, c).With(Label.BHat, [bHat]).ToMethod();
    }

    [GeneratedRegex(
        @"(^|[ \t.,;>\\])(a|b|alpha|α)[0-9_]*( *[\[({][0-9, ]*[\])}]){0,2}[ \t]*(:=|=|<-)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Start();

    [GeneratedRegex(@"(\.|[0-9] */+ *)[0-9]")]
    private static partial Regex Fraction();
}
