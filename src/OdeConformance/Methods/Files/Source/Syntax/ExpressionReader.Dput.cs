using OdeConformance.Algebra;

namespace OdeConformance.Methods;

// Values as R's dput and dump print them.
internal sealed partial class ExpressionReader
{
    /// <summary>
    /// An expression in a place where a table is expected, so that 0:1 and c(k1 = 0, k2 = 1) are vectors. Elsewhere they are more
    /// likely to be indices and a record.
    /// </summary>
    public Value Table() => WholeRange() ?? LabelledVector() ?? Expression();

    private Tensor? WholeRange()
    {
        if (!IsWhole(Next) || tokens[Position + 1].Symbol != ":" || !IsWhole(tokens[Position + 2]))
        {
            return null;
        }

        int WholeAt(int k) => Tensor.Of(EntryTokens.Value(tokens[k].Text)).Whole;
        var (first, last) = (WholeAt(Position), WholeAt(Position + 2));
        Position += 3;
        var step = Math.Sign(last - first);
        return Tensor.Vector(Enumerable.Range(0, Math.Abs(last - first) + 1).Select(k => (Coefficient?)(Surd)(first + (k * step))));
    }

    // Labels such as a21 say where an entry belongs, so those are left to be read as fields.
    private Tensor? LabelledVector()
    {
        var opener = Position + 1;
        if (Next is not { IsName: true, Text: "c" } || tokens[opener].Symbol != "(")
        {
            return null;
        }

        var signs = tokens.Within(opener).Where(k => tokens[k].Symbol == "=").ToList();
        var entries = 1 + tokens.Within(opener).Count(k => tokens[k].Symbol == ",");
        if (signs.Count != entries || signs.Exists(sign => Labels.Read(tokens[sign - 1].Text) != Label.None))
        {
            return null;
        }

        var vector = Lists.Joined(signs.ConvertAll(sign => Argument(sign + 1)));
        Position = PastCloser(tokens.Closer(opener));
        return vector;
    }

    // structure(entries, dim = c(rows, columns)) fills by columns. Older versions of R write .Dim.
    private Tensor Structure()
    {
        var value = Argument(Position + 1);
        while (Next.Symbol == ",")
        {
            Position = tokens.SkipLineEnds(Position + 1);
            Position += Next.Symbol == "." ? 1 : 0;
            var attribute = Next.IsName && tokens[Position + 1].Symbol == "=" ? Next : throw Unexpected(Next);
            if (attribute.IsWord("dim"))
            {
                value = Shaped(value, Argument(Position + 2));
            }
            else
            {
                SkipLabels(attribute.Text, Position + 2);
            }
        }

        Position = Next.Closes ? Position + 1 : throw Unexpected(Next);
        return value;
    }

    private static Tensor Shaped(Tensor entries, Tensor dim) => dim.Flat.Select(size => Tensor.Of(size).Whole).ToList() switch
    {
        [var length] => Tensor.Vector(entries.Reshaped(1, length, byRows: true).Flat),
        [var rows, var columns] => entries.Reshaped(rows, columns, byRows: false),
        _ => throw new FormatException("it has more than two indices"),
    };

    // Attributes such as dimnames and class hold only text.
    private void SkipLabels(string attribute, int start)
    {
        Position = start;
        while (Next.Symbol != "," && !Next.Closes && Next.Kind != TokenKind.End)
        {
            Position = tokens.After(Position);
        }

        if (tokens.Between(start, Position).Any(token => token.IsNumber))
        {
            throw new FormatException($"the numbers in its attribute {Place.Quote(attribute)} would not be read");
        }
    }

    private Tensor Argument(int start)
    {
        Position = tokens.SkipLineEnds(start);
        var value = Tensor.From(Nested(Layout.Bracketed, Table));
        Position = tokens.SkipLineEnds(Position);
        return Next.Symbol == "," || Next.Closes ? value : throw Unexpected(Next);
    }
}
