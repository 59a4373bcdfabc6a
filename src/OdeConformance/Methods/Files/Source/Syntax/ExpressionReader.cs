namespace OdeConformance.Methods;

/// <summary>Works out one expression of source code, exactly. What it cannot follow throws <see cref="FormatException"/>.</summary>
internal sealed partial class ExpressionReader(TokenList tokens, Scope scope, int start)
{
    private Dictionary<string, Value> arguments = [];
    private Layout layout = Layout.Statement;
    private int depth;

    // How spaces and line ends count.
    private enum Layout
    {
        Statement,
        Bracketed,
        Rows,
        SpacedRows,
    }

    public int Position { get; private set; } = start;

    /// <summary>The variables that the expression has read, and whether it took the whole of each.</summary>
    public List<(Variable Variable, bool IsWhole)> Sources { get; } = [];

    private Token Next => tokens[Position];

    public Value Expression()
    {
        var sum = Product();
        while (TakeOperator("+", "-") is { } operation)
        {
            var (left, right) = (Tensor.From(sum), Tensor.From(Product()));
            scope.Subtracted.UnionWith(
                operation == "-" ? left.Flat.Concat(right.Flat).Select(entry => entry.GetValueOrDefault().Value) : []);
            sum = Apply(operation, left, right);
        }

        return sum;
    }

    /// <summary>Goes on past a comma, for a list that has no brackets.</summary>
    public Value AfterComma()
    {
        Position = tokens.SkipLineEnds(Position + 1);
        return Expression();
    }

    /// <summary>One signed number or name, as a Fortran DATA statement lists them.</summary>
    public Value Signed() => Nested(layout, () =>
    {
        if (Next.Symbol is "+" or "-" or "&")
        {
            var isNegative = tokens[Position++].Symbol == "-";
            return isNegative ? Tensor.From(Signed()).Negated() : Signed();
        }

        var value = Postfix(Atom());
        return TakeOperator("^", "**") is null ? value : Apply("^", value, Signed());
    });

    private Value Product()
    {
        var first = Position;
        var product = Signed();
        while (TakeOperator("*", "/", "//") is { } operation)
        {
            var (isShort, divisor) = (Position - first <= (tokens[first].IsNumber ? 2 : 3), Next);
            var dividend = tokens[Position - 2];
            var isBareList = product is Tensor { Rank: Rank.Vector } && tokens[first].Symbol == "[" && scope.Dialect.ReshapesByRows;
            product = isBareList && operation == "*"
                ? throw new FormatException("a list times a number repeats the list in Python; write it out")
                : Apply(operation == "*" ? "*" : "/", product, Signed());
            if (operation == "/" && isShort && IsWhole(dividend) && IsWhole(divisor) && scope.Dialect.DividesWholeNumbers
                && product is Tensor { Rank: Rank.Scalar, Scalar.Value.RationalPart.IsInteger: false })
            {
                scope.Truncated ??= ($"{dividend.Text}/{divisor.Text}", divisor.Line);
            }
        }

        return product;
    }

    private static bool IsWhole(Token token) => token.IsNumber && token.Text.All(char.IsAsciiDigit);

    private Tensor Apply(string operation, Value left, Value right)
    {
        var result = Tensor.Apply(operation, Tensor.From(left), Tensor.From(right));
        scope.Spend(result.Rows.Count * result.Width);
        return result;
    }

    // In [1 -2] the sign begins an entry. On a new line it begins a row, unless it stands apart as in a formula that is carried over.
    private string? TakeOperator(params ReadOnlySpan<string> operators)
    {
        var at = tokens.SkipLineEnds(Position);
        var (symbol, isOnNewLine) = (tokens[at].Symbol, at > Position);
        var isSign = symbol is "+" or "-" && tokens[at].IsSpaced && !tokens[at + 1].IsSpaced;
        var isApart = layout switch
        {
            Layout.Statement => isOnNewLine && !scope.Dialect.DividesWholeNumbers && !scope.Dialect.IsRust,
            Layout.Rows => isOnNewLine && isSign,
            Layout.SpacedRows => isOnNewLine || isSign,
            _ => false,
        };
        if (isApart || !operators.Contains(symbol))
        {
            return null;
        }

        Position = tokens.SkipLineEnds(at + 1);
        return symbol;
    }

    private Value Atom()
    {
        var token = Next;
        if (token.Opens)
        {
            return IsCast() ? Cast() : Bracket();
        }

        if (token.IsName)
        {
            return Named();
        }

        Position++;
        return token switch
        {
            { IsNumber: true } => Literal(token.Text),
            { Kind: TokenKind.String } => new TextValue(token.Text),
            { Symbol: "√" } => Tensor.From(Nested(layout, Atom)).Map(entry => EntryArithmetic.Call("sqrt", entry)),
            { Symbol: "@" } when Next.IsName && tokens[Position + 1].Opens => Skipping(1, Atom),
            { Symbol: "." } when tokens[Position + 1].Symbol == "." => Skipping(2, () => new TextValue(tokens[Position - 2].Text)),
            _ => throw Unexpected(token),
        };
    }

    private Tensor Literal(string text)
    {
        // The point of 3.0 only tells the compiler the type.
        var plain = text.EndsWith(".0", StringComparison.Ordinal) && text.Length > 2 ? text[..^2] : text.TrimEnd('.');
        var number = Tensor.Of(EntryTokens.Value(plain) with { Text = plain });

        // Julia's 2γ and 3sqrt(2).
        var isFactor = !Next.IsSpaced && (Next.IsName || Next.Symbol is "√" or "(");
        return isFactor ? Apply("*", number, Signed()) : number;
    }

    // Such as (double) or (long double), before an operand.
    private bool IsCast()
    {
        var inside = tokens.Between(Position + 1, Math.Min(tokens.Closer(Position), Position + 5)).ToList();
        var after = tokens[tokens.After(Position)];
        return Next.Symbol == "(" && inside.Count is 1 or 2 && inside.TrueForAll(word => word.IsName && Lookup("", word.Text) is null)
            && (after.IsNumber || after.IsName || after.Opens || after.Symbol == "-");
    }

    private Value Cast() => Skipping(tokens.After(Position) - Position, Signed);

    private Value Skipping(int count, Func<Value> read)
    {
        Position += count;
        return Nested(layout, read);
    }

    private Tensor Bracket()
    {
        var (opener, closer) = (Position, tokens.Closer(Position));
        var isSquare = Next.Symbol == "[";
        var hasCommas = tokens.Within(opener).Any(k => tokens[k].Symbol == ",");
        var isRowWise = isSquare && !scope.Dialect.ReshapesByRows;
        var inner = !isRowWise ? Layout.Bracketed : hasCommas ? Layout.Rows : Layout.SpacedRows;
        List<List<Tensor>> rows = [[]];

        // Fortran may state the type first, as in [real(dp) :: 1, 2].
        Position = 1 + (scope.Dialect.IsFortran ? tokens.Within(opener).FirstOrDefault(k => tokens[k].Symbol == "::", opener) : opener);
        while ((Position = tokens.SkipLineEnds(Position)) < closer)
        {
            rows[^1].Add(Tensor.From(Nested(inner, Expression)));
            var next = tokens.SkipLineEnds(Position);
            if (tokens[next].Symbol == ";" || (isRowWise && next > Position && tokens[next].Symbol != ","))
            {
                rows.Add([]);
            }
            else if (tokens[next].Symbol != "," && next < closer && !(isSquare && !hasCommas && Next.IsSpaced))
            {
                throw Unexpected(tokens[next]);
            }

            Position = tokens[next].Symbol is "," or ";" ? next + 1 : next;
        }

        Position = PastCloser(closer);
        rows.RemoveAll(row => row.Count == 0);
        return rows switch
        {
            [[var only]] when tokens[opener].Symbol == "(" && !hasCommas => only,
            [[var item], [var count]] when scope.Dialect.IsRust => Lists.Of([.. Enumerable.Repeat(item, Math.Max(0, count.Whole))]),
            [var row] when inner == Layout.SpacedRows && row.Count > 1 => Lists.Joined(row),
            [var row] when scope.Dialect.IsFortran => Lists.Joined(row),
            [var row] => Lists.Of(row),
            _ => Lists.Stacked(rows),
        };
    }

    private int PastCloser(int closer) => closer < tokens.Count ? closer + 1 : throw new FormatException("a bracket is never closed");

    private T Nested<T>(Layout inner, Func<T> read)
    {
        scope.Spend(1);
        var outer = layout;
        layout = inner;
        var value = ++depth > 2 * Limits.Nesting
            ? throw new FormatException($"it nests deeper than the limit of {Limits.Nesting}")
            : read();
        (depth, layout) = (depth - 1, outer);
        return value;
    }

    private static FormatException Unexpected(Token token) =>
        new(token.EndsLine ? "it ends too early" : $"{Place.Quote(token.Text)} is out of place");
}
