namespace OdeConformance.Methods;

/// <summary>A word of source code. A number is spelled as an entry is, without its suffix, and a string has no quotation marks.</summary>
/// <param name="Kind">What sort of word it is.</param>
/// <param name="Text">The word.</param>
/// <param name="Line">Counted from 1.</param>
/// <param name="IsSpaced">Whether a space stands before it, which separates entries in MATLAB and Julia.</param>
internal readonly record struct Token(TokenKind Kind, string Text, int Line, bool IsSpaced)
{
    public bool IsName => Kind == TokenKind.Name;

    public bool IsNumber => Kind == TokenKind.Number;

    public bool EndsLine => Kind is TokenKind.LineEnd or TokenKind.End;

    /// <summary>The operator or bracket that this is; empty for any other token.</summary>
    public string Symbol => Kind == TokenKind.Symbol ? Text : "";

    public bool Opens => Symbol is "(" or "[" or "{";

    public bool Closes => Symbol is ")" or "]" or "}";

    public bool IsWord(string word) => IsName && Text.Equals(word, StringComparison.OrdinalIgnoreCase);
}

internal enum TokenKind
{
    End,
    LineEnd,
    Number,
    Name,
    String,
    Symbol,
}

/// <summary>The tokens of a text, with its brackets paired. Beyond either end stands <see cref="TokenKind.End"/>.</summary>
internal sealed class TokenList
{
    private readonly List<Token> tokens;
    private readonly Dictionary<int, int> closers = [];

    public TokenList(List<Token> tokens)
    {
        this.tokens = tokens;
        var open = new Stack<int>();
        for (var k = 0; k < tokens.Count; k++)
        {
            if (tokens[k].Opens)
            {
                open.Push(k);
            }
            else if (tokens[k].Closes && open.TryPop(out var start))
            {
                closers[start] = k;
            }
        }
    }

    public int Count => tokens.Count;

    public IReadOnlyList<Token> All => tokens;

    public Token this[int index] => index >= 0 && index < tokens.Count
        ? tokens[index]
        : new(TokenKind.End, "", tokens.Count == 0 ? 1 : tokens[^1].Line, IsSpaced: true);

    /// <summary>Where the bracket at an index closes; the end of the text if it never does.</summary>
    public int Closer(int index) => closers.GetValueOrDefault(index, tokens.Count);

    /// <summary>The index after a token, or after the whole bracket that it opens.</summary>
    public int After(int index) => (this[index].Opens ? Closer(index) : index) + 1;

    /// <summary>Whether the token at an index is the bracket of R's <c>structure(value, attributes)</c>.</summary>
    public bool OpensStructure(int index) => this[index].Symbol == "(" && this[index - 1] is { IsName: true, Text: "structure" };

    public int SkipLineEnds(int index)
    {
        while (this[index].Kind == TokenKind.LineEnd)
        {
            index++;
        }

        return index;
    }

    /// <summary>The indices of what stands directly within a bracket, each inner bracket counting as its first token.</summary>
    public IEnumerable<int> Within(int opener)
    {
        for (var k = opener + 1; k < Closer(opener); k = After(k))
        {
            yield return k;
        }
    }

    public IEnumerable<Token> Between(int start, int end) => tokens.Skip(start).Take(end - start);
}
