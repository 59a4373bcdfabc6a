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
        var fromZero = assignments.Exists(item => item.Label is Label.Alpha or Label.Beta || (IsCoefficient(item) && (item.IsList ? item.Subscripts is ["0"] : item.Indices.Contains(0))));
        var list = new IndexedList(fromZero ? 0 : 1);
        var claims = Claims.None;
        foreach (var item in Unchained(assignments))
        {
            var words = item.Value with { Text = item.Value.Text.Trim('"', '\'') };
            name = item.Name.Equals("name", StringComparison.OrdinalIgnoreCase) ? words.Text : name;
            claims = ClaimsFormat.Find(item.Name) is null ? claims : ClaimsFormat.With(claims, item.Name, words);
            list.Add(item);
        }

        if (assignments.Find(item => !IsCoefficient(item) && (item.Subscripts.Length > 0 || item.IsList) && !list.used.Contains(item.Key)) is { } stray)
        {
            throw stray.Value.Place.Error($"{Place.Quote(stray.Name)} is not one of a, b, bhat, c, alpha and beta, and no entry uses it.");
        }

        return Method.Labelled(list.Build(name, new(source)), claims: claims);
    }

    private static bool IsCoefficient(Assignment item) => item.Label is not (Label.None or Label.Index);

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
                _ => throw item.Value.Place.Error($"{Place.Quote(item.Name)} has the wrong indices: a takes a row and a column, and the others take one index."),
            };
            constants[item.Key] = Set(item.Label, row, column, Scalar(item.Value));
        }
    }

    // Indices before a list are the sizes in a C declaration, but for one that picks a row of a.
    private void AddList(Assignment item)
    {
        var isDefault = item.Value.Text.Contains("zeros", StringComparison.Ordinal) || (item.Label == Label.C && item.Value.Text.Contains("sum(", StringComparison.Ordinal));
        var rows = isDefault ? [] : ListValue.Split(item.Value.Text, item.Label is Label.A or Label.Beta);
        Draft.CheckStages(rows.Select(row => row.Length).Append(rows.Length).Append(1).Max(), item.Value.Place);
        var first = item is { Label: Label.A, Subscripts: [var index] } ? item.Index(index) - origin : 0;
        var isVector = item.Label is not (Label.A or Label.Beta) || (item.Label == Label.Beta && Array.TrueForAll(rows, row => row.Length == 1));
        foreach (var (i, row) in (isVector && rows.Length > 0 ? [[.. rows.SelectMany(row => row)]] : rows).Index())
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
        return entries.TryAdd((part, row, column), value) ? value : throw cell.Place.Error($"this entry of {part.ToString().ToLowerInvariant()} is given twice.");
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
        if (isMultistep ? !parts.SetEquals([Label.Alpha, Label.Beta]) : !parts.Contains(Label.B))
        {
            throw file.Error(isMultistep ? "a multistep method has both alpha and beta, and no a, b or c." : "the weights b are missing.");
        }

        var size = 1 + entries.Keys.Max(key => isMultistep ? key.Column : Math.Max(key.Row, key.Column));
        if (vectors.Find(vector => vector.Count != size) is { Name: not null } uneven)
        {
            throw uneven.Place.Error($"{uneven.Name} has {uneven.Count} entries, but the rest of the method needs {size}.");
        }

        Row Read(Label part, int row = 0, Func<int, Coefficient>? missing = null) => new(
            [.. Enumerable.Range(0, size).Select(j => entries.TryGetValue((part, row, j), out var entry) ? entry : missing?.Invoke(j) ?? default)], file);
        if (isMultistep)
        {
            return Draft.Multistep(name, Read(Label.Alpha), [.. Enumerable.Range(0, 1 + entries.Keys.Max(key => key.Row)).Select(m => Read(Label.Beta, m))]);
        }

        Row[] a = [.. Enumerable.Range(0, size).Select(i => Read(Label.A, i))];
        return Draft.RungeKutta(name, a, Read(Label.B), Read(Label.C, 0, i => a[i].Entries.Padded(size).Total()), parts.Contains(Label.BHat) ? Read(Label.BHat) : null);
    }

    [GeneratedRegex(@"(^|[ \t.,;>\\])(a|b|alpha|α)[0-9_]*( *[\[({][0-9, ]*[\])}]){0,2}[ \t]*(:=|=|<-)", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Start();
}
