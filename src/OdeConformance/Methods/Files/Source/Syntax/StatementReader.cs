namespace OdeConformance.Methods;

/// <summary>
/// Follows the assignments of a program in order, wherever they stand, and passes over the code between them. Numbers that no
/// assignment takes are noted, so that none is lost.
/// </summary>
internal sealed partial class StatementReader
{
    // A program allocates an array before it fills it, may say that it has none, and may spell out that the nodes are the row sums.
    private static readonly string[] DefaultWords = ["alloc", "zero", "buildArray", "undef", "similar", "sum", "None", "NULL", "nothing"];

    private readonly TokenList tokens;
    private readonly Stack<(int Closer, string Owner)> owners = [];
    private string functionName = "";
    private int declarationEnd = -1;

    public StatementReader(TokenList tokens)
    {
        this.tokens = tokens;
        var dialect = new Dialect(tokens);
        Scope = new(dialect, OriginOfTargets(dialect) ?? dialect.Origin);
        for (var k = 0; k < tokens.Count && !Scope.IsExhausted;)
        {
            while (owners.TryPeek(out var owner) && owner.Closer <= k)
            {
                owners.Pop();
            }

            k = Statement(k) ?? Pass(k);
        }
    }

    public Scope Scope { get; }

    /// <summary>The line of the first numbers that look like coefficients and have no name.</summary>
    public int? LooseNumbers { get; private set; }

    /// <summary>Whether some value was given with a sign such as =, which JSON does not have.</summary>
    public bool AssignsArrays { get; private set; }

    // An index 0 settles it. A matrix whose first column is 1 counts from 1 in any language.
    private int? OriginOfTargets(Dialect dialect)
    {
        var indices = (
            from k in Enumerable.Range(0, tokens.Count)
            let target = tokens[k - 1].IsName && dialect.IsCode ? null : Target.At(tokens, k)
            where target is { Brackets.Count: > 0 } && tokens[target.Operator].Symbol != ":"
            let inside = target.Brackets.SelectMany(tokens.Within).Select(at => tokens[at]).Where(token => token.Symbol != ",").ToList()
            where inside.Count > 0 && inside[0].IsNumber
            select (Inside: inside, IsEntry: !tokens[target.Operator + 1].Opens || tokens[target.Operator + 1].Symbol == "(")).ToList();
        if (indices.Exists(index => index.Inside.Exists(token => token is { IsNumber: true, Text: "0" })))
        {
            return 0;
        }

        var hasMatrix = indices.Exists(index => index is { IsEntry: true, Inside: [_, { IsNumber: true }] });
        return hasMatrix || (indices.Count > 0 && dialect.Origin is null) ? 1 : null;
    }

    private int? Statement(int k)
    {
        var token = tokens[k];
        if (token.Symbol == "#define" && tokens[k + 1].IsName)
        {
            return Define(k + 1);
        }

        if (token.IsWord("data") && tokens[k - 1].EndsLine && Target.At(tokens, k) is null)
        {
            return Data(k + 1);
        }

        // Loops are not run, so whatever depends on a counter is not known.
        if ((token.IsWord("for") || token.IsWord("do")) && Counter(k) is { } counter)
        {
            var variable = Scope.Declare("", tokens[counter].Text, token.Line);
            (variable.Value, variable.Fault) = (null, new(token.Line, "it counts a loop", HasNumbers: false));
            return counter + 2;
        }

        NoteDefinition(k);
        if (token.IsWord("return") && StartsTable(k + 1))
        {
            return Assign([new("", functionName, [], k)], k + 1, isDeclaration: false);
        }

        if (tokens.OpensStructure(k + 1) && !HasFields(k + 1))
        {
            const string Cause = "its numbers have no name, as they would in dput(list(A = A, b = b))";
            Scope.Declare("", token.Text, token.Line).Fault ??= new(token.Line, Cause, HasNumbers: true);
            return tokens.After(k + 1);
        }

        if (Target.At(tokens, k) is not { } target || (tokens[target.Operator].Symbol == ":" && !IsField(k)))
        {
            return Initialiser(k);
        }

        var before = tokens[k - 1];
        var isDeclaration = (before.IsName && !before.IsWord("then")) || before.Symbol is "::" or ">" or "*" or "&"
            || Previous(k) == declarationEnd || (Scope.Dialect.IsCode && tokens[tokens.SkipLineEnds(target.Operator + 1)].Symbol == "{");
        List<Target> chain = [target];
        var start = tokens.SkipLineEnds(target.Operator + 1);
        while (tokens[start].Line == token.Line && Target.At(tokens, start) is { } next && tokens[next.Operator].Symbol is "=" or "<-")
        {
            chain.Add(next);
            start = tokens.SkipLineEnds(next.Operator + 1);
        }

        return Assign(chain, start, isDeclaration);
    }

    private int? Counter(int loop)
    {
        const int LongestHeader = 6;
        return Enumerable.Range(loop + 1, LongestHeader).TakeWhile(k => !tokens[k].EndsLine)
            .Where(k => tokens[k].IsName && (tokens[k + 1].Symbol == "=" || tokens[k + 1].IsWord("in")) && Scope.Dialect.IsCode)
            .Select(k => (int?)k).FirstOrDefault();
    }

    private int Previous(int k)
    {
        do
        {
            k--;
        }
        while (tokens[k].Kind == TokenKind.LineEnd);
        return k < 0 ? int.MinValue : k;
    }

    private bool IsField(int k) => tokens[Previous(k)].Symbol is "{" or "," || (tokens[k - 1].EndsLine && StartsTable(k + 2));

    // An array that a function returns goes by its name.
    private void NoteDefinition(int k)
    {
        var isAfterType = tokens[k - 1].IsName || tokens[k - 1].Symbol == "]";
        if (tokens[k].IsName && tokens[k + 1].Symbol == "(" && isAfterType && !tokens[k - 1].IsWord("return"))
        {
            functionName = tokens[k].Text;
        }
    }

    private int Assign(List<Target> chain, int start, bool isDeclaration)
    {
        var reader = new ExpressionReader(tokens, Scope, start);
        var variables = chain.ConvertAll(target => (Owner: OwnerOf(target), target.Name));
        var line = tokens[chain[0].Operator].Line;
        try
        {
            var value = WholeValue(reader, isTable: Labels.Read(chain[0].Name) != Label.None, allowsCommas: owners.Count == 0);
            foreach (var (target, (owner, name)) in chain.Zip(variables))
            {
                var variable = Scope.Declare(owner, name, line);
                Store(target, variable, value, isDeclaration, reader.Sources.Exists(source => source.Variable == variable));
                reader.Sources.FindAll(source => source.IsWhole && source.Variable != variable)
                    .ForEach(used => used.Variable.IsUsed = true);
                AssignsArrays |= tokens[target.Operator].Symbol != ":" && variable.Value is Tensor { Rank: not Rank.Scalar };
            }

            declarationEnd = isDeclaration && tokens[reader.Position].Symbol == "," ? reader.Position : -1;
            return reader.Position;
        }
        catch (FormatException error)
        {
            return Fail(chain, variables, start, error.Message, Math.Max(line, tokens[Math.Max(start, reader.Position - 1)].Line));
        }
    }

    private string OwnerOf(Target target) => string.Join('.', owners.Reverse().Select(outer => outer.Owner).Append(target.Owner)).Trim('.');

    private Value WholeValue(ExpressionReader reader, bool isTable, bool allowsCommas)
    {
        var value = isTable ? reader.Table() : reader.Expression();
        List<Value> items = [value];
        while (allowsCommas && tokens[reader.Position].Symbol == "," && ContinuesList(reader.Position))
        {
            items.Add(reader.AfterComma());
        }

        var next = tokens[reader.Position];
        if (!(next.EndsLine || next.Closes || next.Symbol is "," or ";" || Target.At(tokens, reader.Position) is not null))
        {
            throw new FormatException($"{Place.Quote(next.Text)} is out of place");
        }

        if (items.Count > 1)
        {
            return Lists.Of(items.ConvertAll(Tensor.From));
        }

        return value is TypeValue ? Tensor.From(value) : value;
    }

    private bool ContinuesList(int comma) => tokens[tokens.SkipLineEnds(comma + 1)] is { IsNumber: true } or { Symbol: "-" };

    private void Store(Target target, Variable variable, Value value, bool isDeclaration, bool isUpdate)
    {
        var (sign, line) = (tokens[target.Operator].Symbol, tokens[target.Operator].Line);
        var old = variable.Value as Tensor;
        List<Subscript> at = [];
        foreach (var bracket in isDeclaration && value is not Tensor { Rank: Rank.Scalar } ? [] : target.Brackets)
        {
            int Extent(int direction) => direction == 0 && old?.Rank == Rank.Matrix ? old.Rows.Count : old?.Width ?? 0;
            at.AddRange(new ExpressionReader(tokens, Scope, bracket).Subscripts(Extent, at.Count));
        }

        if (sign is "+=" or "-=" or "*=" or "/=")
        {
            old = old ?? throw new FormatException("it changes a value that is not known");
            (value, isUpdate) = (Tensor.Apply(sign[..1], at.Count == 0 ? old : Subscript.Select(old, at), Tensor.From(value)), true);
        }

        if (at.TrueForAll(index => index is { IsRange: true, From: 0, To: null }) && (at.Count == 0 || value is Tensor { Rank: > 0 }))
        {
            Assignments.Store(variable, isDeclaration && value is Tensor list ? Sized(list, target.Brackets) : value, line, isUpdate);
        }
        else
        {
            Assignments.Store(variable, at, Tensor.From(value), line, isUpdate);
        }
    }

    // A value that cannot be worked out may be a record, whose fields are then read under its name.
    private int Fail(List<Target> chain, List<(string Owner, string Name)> variables, int start, string cause, int line)
    {
        var (end, record) = (start, -1);
        for (; !tokens[end].EndsLine && !tokens[end].Closes && tokens[end].Symbol is not (";" or ","); end = tokens.After(end))
        {
            record = record < 0 && tokens[end].Opens && HasFields(end) ? end : record;
        }

        if (record >= 0 && owners.Count < Limits.Nesting)
        {
            owners.Push((tokens.Closer(record), chain[0].Name));
            return record + 1;
        }

        var hasNumbers = HasCoefficients(start, end);
        var restatesDefault = !hasNumbers && tokens.Between(start, end)
            .Any(token => token.IsName && DefaultWords.Any(word => token.Text.Contains(word, StringComparison.OrdinalIgnoreCase)));
        foreach (var (target, (owner, name)) in chain.Zip(variables))
        {
            var variable = Scope.Declare(owner, name, line);
            if (!restatesDefault && (variable.Value is null || hasNumbers || tokens[target.Operator].Symbol != ":"))
            {
                variable.Fault ??= new(line, cause, hasNumbers)
                { IsEntry = target.Brackets is [var first, ..] && tokens[first + 1].IsNumber };
            }
        }

        return Math.Max(end, chain[^1].Operator + 1);
    }

    private bool HasFields(int opener) => tokens.Within(opener).Any(k =>
        (tokens[k].Symbol is "=" or ":" or "=>" && tokens[k - 1].Kind is TokenKind.Name or TokenKind.String
            && IsFieldSign(opener, k) && tokens[opener].Symbol != "[")
        || (tokens[k].Opens && tokens[k - 1].IsName && tokens.Within(k).Any(j => tokens[j].Symbol == "=" && IsFieldSign(k, j))));

    // An option of a function is no field, and neither is an attribute in R.
    private bool IsFieldSign(int opener, int sign) => !Functions.IsOption(tokens[sign - 1].Text) && !tokens.OpensStructure(opener);
}
