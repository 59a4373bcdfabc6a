using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>What is stated beside a table: parameters such as <c>gamma = 1 - sqrt(2)/2</c>, and claims such as <c>order = 2</c>.</summary>
internal sealed partial class Definitions
{
    private readonly Dictionary<string, string> values = [];
    private readonly List<GridRow> claims = [];

    /// <summary>Splits a table that is not LaTeX, in which a definition has a line of its own.</summary>
    public static Grid Read(string text, string source, Func<string, Grid> split)
    {
        var definitions = new Definitions();
        bool TakeDefinition(string line, Place place) =>
            Line().Match(line) is { Success: true } found
            && definitions.TryAdd(found.Groups["name"].Value, new(found.Groups["value"].Value, place));

        // A definition leaves a blank line, so that the others keep their numbers.
        var lines = text.Split('\n').Select((line, i) => TakeDefinition(line, new(source, i + 1)) ? "" : line);
        return definitions.ApplyTo(split(string.Join('\n', lines)));
    }

    /// <summary>False where the statement is only a note.</summary>
    public bool TryAdd(string name, Cell value)
    {
        if (ClaimsFormat.Find(name) is not null)
        {
            claims.Add(new([name, value.Text], value.Place));
            return true;
        }

        var formula = Substituted(value.Text, value.Place);
        var isParameter = Labels.Read(name) is Label.None or Label.Alpha or Label.Beta && EntryParser.TryParse(formula) is not null;
        if (isParameter && !values.TryAdd(name, formula) && values[name] != formula)
        {
            throw value.Place.Error($"{Place.Quote(name)} is given two values.");
        }

        return isParameter;
    }

    /// <summary>The table with each parameter replaced by its value, and a row for each claim.</summary>
    public Grid ApplyTo(Grid grid)
    {
        GridRow WrittenOut(GridRow row) => values.Count == 0 ? row : row.With(row.Cells.Select(cell => Substituted(cell, row.Place)));
        GridRow[] rows = [.. grid.Rows.Select(WrittenOut)];

        // A row that begins with an unknown parameter would pass for a title.
        foreach (var row in rows.Where(row => grid.HasNodes && IsNumericButForGreek(row)))
        {
            if (Greek().Match(string.Join(' ', row.Cells)) is { Success: true, Value: var name })
            {
                throw row.Place.Error($"{Place.Quote(name)} has no value. State it beside the table, as in {name} = 1/4.");
            }
        }

        return grid with { Rows = [.. claims.Where(GridFormat.IsClaim), .. rows] };
    }

    private static bool IsNumericButForGreek(GridRow row) =>
        row.Cells.Length > 1 && row.Cells.All(cell => cell == "" || Cell.LooksNumeric(Greek().Replace(cell, "1")));

    private string Substituted(string text, Place place)
    {
        var length = text.Length;
        return values.GetValueOrDefault(text.Trim()) ?? Name().Replace(text, name =>
        {
            if (!values.TryGetValue(name.Value, out var value))
            {
                return name.Value;
            }

            length += value.Length;
            return length <= Limits.EntryLength
                ? $"({value})"
                : throw place.Error(
                    $"with its parameters written out, an entry is longer than the limit of {Limits.EntryLength} characters.");
        });
    }

    [GeneratedRegex(@"\A[ \t""]*((where|with) )?(?<name>\p{L}[\p{L}-]*) *:?= *(?<value>.*[^.,;""\s])")]
    private static partial Regex Line();

    // Not the exponent of 1e-3.
    [GeneratedRegex(@"(?<!\p{L})(?!(?<=[0-9.])[eEdD][-+]?[0-9])\p{L}+(?![\p{L}0-9_])")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<!\p{L})(gamma|delta|theta|lambda|mu|omega|[γδθλμω])(?!\p{L})")]
    private static partial Regex Greek();
}
