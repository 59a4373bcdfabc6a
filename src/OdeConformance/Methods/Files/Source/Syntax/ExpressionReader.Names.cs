namespace OdeConformance.Methods;

// Names in an expression: variables, their entries, calls and methods.
internal sealed partial class ExpressionReader
{
    private const int LongestTypeList = 24;

    /// <summary>The subscripts in the bracket that comes next, for an array of a certain extent in each direction.</summary>
    public List<Subscript> Subscripts(Func<int, int> extent, int firstDirection = 0)
    {
        var closer = tokens.Closer(Position);
        var origin = scope.Origin ?? (Next.Symbol == "(" ? 1 : (int?)null);
        List<Subscript> subscripts = [];
        while (Position < closer)
        {
            Position++;
            var size = extent(firstDirection + subscripts.Count);
            var from = Bound(size, origin);
            var isRange = from is null || Next.Symbol == ":";
            Position += Next.Symbol == ":" ? 1 : 0;

            // Python leaves out the end of a range, and the languages that count from 1 include it.
            var to = isRange ? Bound(size, origin) + (origin ?? 1) : null;
            subscripts.Add(Position == closer || Next.Symbol == "," ? new(from ?? 0, to, isRange) : throw Unexpected(Next));
        }

        Position++;
        return subscripts;
    }

    private int? Bound(int size, int? origin)
    {
        if (Next.Symbol is ":" or "," || Next.Closes)
        {
            return null;
        }

        var (outer, countsBack) = (arguments, Next.Symbol == "-" || Next.IsWord("end"));
        arguments = new(outer) { ["end"] = Tensor.Of(size) };
        var index = Tensor.From(Nested(Layout.Bracketed, Expression)).Whole;
        arguments = outer;
        if (countsBack)
        {
            return index < 0 && scope.Origin != 1 ? size + index : index - 1;
        }

        return index - (origin ?? throw new FormatException("nothing shows whether its indices count from 0 or from 1"));
    }

    private Value? Lookup(string owner, string name) => arguments.GetValueOrDefault(name) ?? scope.Find(owner, name)?.Value;

    private Value Named()
    {
        if (Next.IsWord("new") && (tokens[Position + 1].IsName || tokens[Position + 1].Symbol == "["))
        {
            return NewArray();
        }

        if (tokens.OpensStructure(Position + 1))
        {
            Position++;
            return Structure();
        }

        var (owner, name) = Path();
        var isCall = Next.Symbol == "(" && !(Next.IsSpaced && layout == Layout.SpacedRows);
        var known = Lookup(owner, name);

        // R's c(...) stays a function beside a vector named c.
        var isConcatenation = isCall && name == "c" && tokens.Within(Position).Any(k => tokens[k].Symbol is "," or "/");
        if (known is not null && !isConcatenation && !(isCall && known is not Tensor { Rank: not Rank.Scalar }))
        {
            return Read(known, arguments.ContainsKey(name) ? null : scope.Find(owner, name));
        }

        if (isCall && (name == "c" || scope.Find(owner, name) is not { Fault: not null }))
        {
            return Call(name, owner, []);
        }

        // A typed list or string: T[1, 2], vec![1, 2], Real{1}, big"0.1".
        var isTyped = Next.Symbol == "{" || (Next.Symbol == "[" && scope.Find(owner, name) is null && Functions.MakesList(name));
        if (!Next.IsSpaced && (isTyped || Next.Kind == TokenKind.String))
        {
            return Tensor.From(Nested(layout, Atom)) is var list && list.Rank == Rank.Vector && list.Width == 1
                && !Functions.MakesList(name)
                ? Tensor.Of(list.Rows[0][0])
                : list;
        }

        return Functions.Constant(name) ?? new TypeValue(name);
    }

    // Such as np.array, std::array<double, 4>, T::from or Rational{Int}.
    private (string Owner, string Name) Path()
    {
        var (owner, name) = ("", tokens[Position++].Text);
        while (true)
        {
            SkipTypeArguments();

            // As in getField().getOne().
            var isField = name.EndsWith("field", StringComparison.OrdinalIgnoreCase) && Next.Symbol == "(" && tokens[Position + 1].Closes;
            Position += isField && tokens[Position + 2].Symbol == "." ? 2 : 0;
            var isMember = Next.Symbol is "." or "::" or "->" or "%" or "$" && tokens[Position + 1].IsName;
            var isMethod = Next.Symbol is "." or "::" && Lookup(owner, name) is Tensor;
            if (!isMember || isMethod)
            {
                // Julia's f.(x) applies f to each entry.
                Position += Next.Symbol == "." && tokens[Position + 1].Symbol == "(" ? 1 : 0;
                return (owner, name);
            }

            (owner, name) = (owner == "" ? name : $"{owner}.{name}", tokens[Position + 1].Text);
            Position += 2;
        }
    }

    private void SkipTypeArguments()
    {
        if (Next.Symbol == "{" && !Next.IsSpaced && tokens[tokens.After(Position)].Symbol is "(" or "[")
        {
            Position = tokens.After(Position);
        }

        var first = Next.Symbol == "::" ? Position + 1 : Position;
        var open = 0;
        for (var k = first; tokens[first].Symbol == "<" && k < first + LongestTypeList && !tokens[k].EndsLine; k++)
        {
            open += tokens[k].Symbol switch { "<" => 1, ">" => -1, _ => 0 };
            if (open == 0)
            {
                Position = tokens[k + 1].Opens || tokens[k + 1].Symbol == "::" ? k + 1 : Position;
                return;
            }
        }
    }

    // Java's new double[][] {...}, or an array of zeros.
    private Value NewArray()
    {
        Position++;
        var type = Next.IsName ? Path().Name : "";
        if (Next.Symbol == "(")
        {
            return Call(type, "", []);
        }

        while (Next.Symbol == "[")
        {
            Position = tokens.After(Position);
        }

        Position = tokens[tokens.SkipLineEnds(Position)].Symbol == "{" ? tokens.SkipLineEnds(Position) : Position;
        return Next.Symbol == "{" ? Bracket() : Tensor.Vector([]);
    }

    private Value Read(Value value, Variable? variable)
    {
        var isWhole = !(Next.Symbol is "[" or "(" && !Next.IsSpaced);
        if (variable is not null)
        {
            Sources.Add((variable, isWhole));
        }

        if (variable?.Fault is { } fault)
        {
            throw new FormatException($"{Place.Quote(variable.Name)} could not be worked out on line {fault.Line}");
        }

        scope.Spend(isWhole && value is Tensor all ? all.Rows.Count * all.Width : 1);
        return value;
    }

    private Value Postfix(Value value)
    {
        while (value is Tensor numbers)
        {
            var member = tokens[tokens.SkipLineEnds(Position)].Symbol == "." ? tokens.SkipLineEnds(Position) : Position;
            if (Next.Symbol is "[" or "(" && !Next.IsSpaced && numbers.Rank != Rank.Scalar)
            {
                var subscripts =
                    Subscripts(direction => direction == 0 && numbers.Rank == Rank.Matrix ? numbers.Rows.Count : numbers.Width);
                value = Subscript.Select(numbers, subscripts);
            }
            else if (Next.Symbol == "'")
            {
                Position++;
                value = numbers.Transposed();
            }
            else if ((Next.IsWord("as") || Next.Symbol == "::") && tokens[Position + 1].IsName)
            {
                Position += 2;
            }
            else if (tokens[member].Symbol == "." && tokens[member + 1].IsName)
            {
                Position = member + 2;
                var name = tokens[member + 1].Text;
                value = name switch
                {
                    "T" => numbers.Transposed(),
                    "map" or "mapv" when StartsClosure() => MapClosure(numbers),
                    _ => Call(name, "", [numbers]),
                };
            }
            else
            {
                break;
            }
        }

        return value;
    }

    private bool StartsClosure() =>
        Next.Symbol == "(" && tokens[Position + 1].Symbol == "|" && tokens[Position + 2].IsName && tokens[Position + 3].Symbol == "|";

    // Rust's .map(|x| ...), on the entries of a vector or the rows of a matrix.
    private Tensor MapClosure(Tensor list)
    {
        var (outer, closer, parameter, body) = (arguments, tokens.Closer(Position), tokens[Position + 2].Text, Position + 4);
        Tensor Applied(Tensor item)
        {
            (arguments, Position) = (new(outer) { [parameter] = item }, tokens.SkipLineEnds(body));
            var result = Tensor.From(Nested(Layout.Bracketed, Expression));
            return tokens.SkipLineEnds(Position) == closer ? result : throw Unexpected(Next);
        }

        var mapped = list.Rank == Rank.Matrix
            ? Tensor.Matrix(list.Rows.ConvertAll(row => Applied(Tensor.Vector(row)).Flat))
            : Tensor.Vector(list.Rows[0].ConvertAll(entry => (Coefficient?)Applied(Tensor.Of(entry)).Scalar));
        (arguments, Position) = (outer, closer + 1);
        return mapped;
    }

    private Value Call(string name, string owner, List<Value> given)
    {
        var isMethod = given.Count > 0;
        var closer = Next.Symbol == "(" ? tokens.Closer(Position) : throw new FormatException($"{Place.Quote(name)} is unknown");
        Dictionary<string, Value> options = new(StringComparer.OrdinalIgnoreCase);
        Position++;
        while ((Position = tokens.SkipLineEnds(Position)) < closer)
        {
            var option = Next.IsName && tokens[Position + 1].Symbol == "=" ? Next.Text : null;
            if (option is not null && !Functions.IsOption(option))
            {
                throw new FormatException($"the function {Place.Quote(name)} is unknown");
            }

            Position = option is null ? Position : tokens.SkipLineEnds(Position + 2);
            var value = Nested(Layout.Bracketed, Expression);
            if (option is null)
            {
                given.Add(value);
            }
            else
            {
                options[option] = value;
            }

            Position = tokens.SkipLineEnds(Position);
            Position += Next.Symbol == "," || Position == closer ? (Position < closer ? 1 : 0) : throw Unexpected(Next);
        }

        Position = PastCloser(closer);
        var isMacro = scope.Macros.TryGetValue(name, out var macro) && macro.Parameters.Length == given.Count;
        var result = isMacro ? Expand(macro!, given) : new Functions(scope, name, owner, given, options, isMethod).Result();
        scope.Spend(result is Tensor made ? made.Rows.Count * made.Width : 1);
        return result;
    }

    private Value Expand(Macro macro, List<Value> given)
    {
        var (outer, resume) = (arguments, Position);
        (arguments, Position) = (macro.Parameters.Zip(given).DistinctBy(pair => pair.First).ToDictionary(), macro.Body);
        var value = Nested(Layout.Statement, Expression);
        (arguments, Position) = Next.EndsLine ? (outer, resume) : throw Unexpected(Next);
        return value;
    }
}
