using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>
/// A method in source code: follows the program's assignments, gives each table its meaning, and accounts for every number.
/// </summary>
internal sealed partial class SourceFormat(string text, string source)
{
    private const int MostListed = 12;

    private readonly StatementReader program = new(Lexer.Split(text));

    /// <summary>Whether the text is a program, and not a plain list of entries.</summary>
    public bool IsCode =>
        program.Scope.Dialect is { IsCode: true } or { IsDput: true } || Variables.Exists(variable => variable.Owner != "");

    /// <summary>Whether an array is given with a sign of assignment, as it never is in JSON.</summary>
    public bool AssignsArrays => program.AssignsArrays;

    /// <summary>Whether it could be a list in spellings that no language has, so that some statement was not understood.</summary>
    public bool MayBeList => !IsCode || (!HasOtherNames && Variables.TrueForAll(variable => variable.Owner == "")
        && Variables.Exists(variable => variable.Fault is not null));

    public bool StatesKind => StatedForm.Find(Variables) is not null;

    /// <summary>How many arrays and numbered entries the text assigns, or tries to.</summary>
    public int TableCount => Variables.Count(variable => variable.Value is Tensor { Rank: not Rank.Scalar }
        || variable.Fault is { HasNumbers: true } || (variable.Value is Tensor && char.IsAsciiDigit(variable.Name.LastOrDefault())));

    /// <summary>Whether it has names that a plain list does not.</summary>
    public bool HasOtherNames => Variables.Exists(variable => Labels.Read(variable.Name) == Label.None && !variable.IsUsed
        && (variable.Value is Tensor { Rank: not Rank.Scalar } || char.IsAsciiDigit(variable.Name.LastOrDefault())));

    private List<Variable> Variables => program.Scope.Variables;

    public static string Listed(IEnumerable<string> names) => names.Distinct().ToList() is var all && all.Count > MostListed
        ? $"{string.Join(", ", all.Take(MostListed))} and {all.Count - MostListed} more"
        : string.Join(", ", all);

    public Method Read(string name, IReadOnlyDictionary<string, string> assigned)
    {
        try
        {
            return Interpret(name, assigned);
        }
        catch (FormatException error)
        {
            throw new Place(source).Error($"cannot read the table: {error.Message}.");
        }
    }

    private Method Interpret(string name, IReadOnlyDictionary<string, string> assigned)
    {
        var (file, dialect) = (new Place(source), program.Scope.Dialect);
        program.Scope.Spend(0);
        var stated = StatedForm.Find(Variables);
        var prefix = stated is { } found ? StatedForm.PrefixOf(found.Variable) : "";
        var (claims, claimed) = SourceClaims.Of(Variables, prefix, dialect, source);
        var tables = Assign(SourceTable.Gather(Variables.Except(claimed), source), assigned);
        var inventory = new Inventory(PartNames.Keyed(tables), program.Scope, file);
        var parts = stated is null || assigned.Count > 0
            ? null
            : StatedForm.Parts(stated.Value.Form, prefix, Variables, inventory.Places, source);
        if (parts is null)
        {
            RefuseUnworkable(inventory);
            parts = KindReading.Parts(inventory);
            AccountForRest(inventory);
        }

        if (stated is { Form.Name: var kind } && kind != parts.Kind)
        {
            throw file.Error($"the kind is stated as {kind}, but the names are those of {parts.Kind}.");
        }

        if (program.LooseNumbers is { } line)
        {
            throw new Place(source, line)
                .Error("these numbers have no name, and would not be read. Assign them to one, or make them a comment.");
        }

        var title = Variables.Find(variable => variable.Name.Equals("name", StringComparison.OrdinalIgnoreCase));
        if (title is { Value: not TextValue } && !IsCode)
        {
            throw new Place(source, title.Line).Error("write the name in quotation marks.");
        }

        var method = JsonFormat.Read(PartItems.Of(parts, inventory.Places, file), (title?.Value as TextValue)?.Text ?? name);
        var unworked =
            from table in tables
            where table is { IsEmpty: true, Doubt: not null, IsAssigned: false } && PartNames.SuggestsPart(table.Name)
            select (table.Name, table.Place);
        string[] notes = [.. Account(parts, inventory, claimed), .. UnreadNumbers.NoteOnUnworked(unworked)];
        return Method.Labelled(method, claims: claims, readingNotes: notes);
    }

    private List<SourceTable> Assign(List<SourceTable> tables, IReadOnlyDictionary<string, string> assigned)
    {
        tables = [.. tables.SelectMany(table => WeightsApart(table, tables))];
        foreach (var (name, part) in assigned)
        {
            var key = part.ToLowerInvariant().Replace(".", "", StringComparison.Ordinal);
            if (key != PartNames.Ignore && !PartNames.All.Contains(Half().Replace(key, "")))
            {
                var keys = JsonFormat.Forms.SelectMany(form => form.Keys).Intersect(PartNames.All, StringComparer.OrdinalIgnoreCase);
                throw new InputException($"--part {name}={part}: a part is one of {string.Join(", ", keys)}, "
                    + "error, b-bhat, bhat-b, diagonal and ignore, and may begin with explicit. or implicit.");
            }

            if (!tables.Exists(table => table.Name == name || table.Label == name))
            {
                var names = tables.Where(table => table is { Rank: not Rank.Scalar, IsEmpty: false }).Select(table => table.Label);
                throw new Place(source).Error($"--part names {Place.Quote(name)}, which is not there. The tables are {Listed(names)}.");
            }

            tables =
                tables.ConvertAll(table => table.Name == name || table.Label == name ? table with { Key = key, IsAssigned = true } : table);
        }

        // A lone row is a vector, and so is a column, unless it is the first column of a matrix.
        bool IsColumn(SourceTable table) =>
            table is { Rank: Rank.Matrix, Data.Width: 1, IsSparse: false, Name: not ("a" or "A"), Data.Rows.Count: > 1 }
            && table.Data.Rows.TrueForAll(row => row.Count == 1) && !Evidence.IsZero(table.Entries[0]);
        bool IsRow(SourceTable table) => table is { Rank: Rank.Matrix, IsSparse: false, Data.Rows: [{ Count: > 1 }] };

        // R writes a vector with one entry as a number.
        var hasOneStage = tables.Exists(table => table is { Rank: Rank.Matrix, Name: "a" or "A", IsSparse: false, Entries.Count: 1 });
        bool IsShortVector(SourceTable table) =>
            hasOneStage && table.Rank == Rank.Scalar && Labels.Read(table.Name) is Label.B or Label.BHat or Label.C;
        return tables.ConvertAll(table =>
            IsColumn(table) || IsRow(table) || IsShortVector(table) ? table with { Data = Tensor.Vector(table.Entries) } : table);
    }

    // Beside the matrix A, a matrix b with two rows or columns holds both sets of weights. They become b1 and b2.
    private static IEnumerable<SourceTable> WeightsApart(SourceTable table, List<SourceTable> all)
    {
        var isBeside = table.Rank == Rank.Matrix && table.Name.Split('_')[^1] is "b" or "B"
            && all.Count(other => other.Rank == Rank.Matrix) > 1;
        var rows = (table.Data.Rows.Count > 2 && isBeside ? table.Data.Transposed() : table.Data).Rows;
        return isBeside && rows.Count == 2
            ? rows.Select((row, k) => table with { Name = $"{table.Name}{k + 1}", Data = Tensor.Vector(row) })
            : [table];
    }

    private void RefuseUnworkable(Inventory inventory)
    {
        bool Matters(SourceTable table) => table.HasUnreadNumbers || table is { IsAssigned: true, IsEmpty: true }
            || (table.HasUnreadEntries && PartNames.All.Contains(table.Key) && !PartNames.IsInterpolant(table.Key))
            || Labels.Read(table.Name) == Label.BHat || (!IsCode && Labels.Read(table.Name) != Label.None);
        if (inventory.Left.Find(table => table.Doubt is not null && table.Key != PartNames.Ignore && Matters(table)) is { } unread)
        {
            var isPart = PartNames.All.Contains(unread.Key);
            throw isPart
                ? unread.Doubt!
                : new($"{unread.Doubt!.Message} If it is no part of the method, say --part {unread.Label}=ignore.");
        }
    }

    private static void AccountForRest(Inventory inventory)
    {
        var ignored = inventory.Left.FindAll(table => table.Key == PartNames.Ignore && table.IsAssigned);
        var rest = inventory.Left.Except(ignored).Where(table => !table.IsEmpty && (!table.IsUsed || table.IsAssigned)).ToList();
        var interpolants = rest.FindAll(table => table is { Rank: not Rank.Scalar, IsAssigned: false } && inventory.Dialect.IsCode
            && PartNames.IsInterpolant(table.Key));

        // One or two numbered names, such as t0 or fac1 and fac2, are constants unless they begin as coefficients do.
        var constants = rest.FindAll(table => !table.IsAssigned && (table.Rank == Rank.Scalar
            || (table.IsSparse && table.Entries.Count(entry => entry is not null) <= 2 && table.Key is not [>= 'a' and <= 'e', ..])));
        if (rest.Except(interpolants).Except(constants).FirstOrDefault() is { } stray)
        {
            throw Inventory.Ambiguity(
                stray.Place, $"the numbers under {Place.Quote(stray.Label)} would not be read.", $"--part {stray.Label}=bhat");
        }

        Note("Left out, as asked", ignored);
        Note("Not read, being an interpolant or a predictor in a form of the program's own", interpolants);
        Note("Constants that no entry uses", constants.Except(interpolants));

        void Note(string what, IEnumerable<SourceTable> tables) =>
            inventory.NoteIf(tables.Any(), $"{what}: {Listed(tables.Select(table => table.Name))}.");
    }

    private IEnumerable<string> Account(FileParts parts, Inventory inventory, List<Variable> claimed)
    {
        var names = inventory.Renamed.Count > 0 ? $": {string.Join(", ", inventory.Renamed.Distinct())}" : ", by the keys of its file";
        yield return $"Read as {parts.Kind}{names}.";
        if (program.Scope.Origin == 0 && Variables.Exists(variable => variable.IsSparse))
        {
            yield return "Its indices count from 0. Here they count from 1.";
        }

        foreach (var note in inventory.Notes.Distinct())
        {
            yield return note;
        }

        if (program.Scope.Wrappers.Count > 0)
        {
            yield return $"Taken to leave a number as it is: {Listed(program.Scope.Wrappers)}.";
        }

        if (claimed.Count > 0)
        {
            yield return $"Claims are taken from {Listed(claimed.Select(variable => variable.Name))}.";
        }

        if (program.Scope.Truncated is var (ratio, line))
        {
            yield return $"{ratio} on line {line} is read as a fraction, but a compiler divides whole numbers without a remainder.";
        }
    }

    [GeneratedRegex(@"\A(ex|im)plicit")]
    private static partial Regex Half();
}
