using System.Globalization;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>
/// Reads one entry: numbers, + - * / ^, brackets, sqrt, cbrt, sin, cos, pi and i, in the spellings of Fortran, Julia, Python and print.
/// Numbers are read digit for digit.
/// </summary>
internal sealed class EntryParser
{
    private readonly List<string> tokens;
    private readonly Func<string, Coefficient?>? constants;
    private int position;
    private int depth;

    private EntryParser(string text, Func<string, Coefficient?>? constants) =>
        (tokens, this.constants) = (EntryTokens.Split(text), constants);

    private string Next => position < tokens.Count ? tokens[position] : "";

    /// <summary>The value of an entry, in which names may stand for <paramref name="constants"/>.</summary>
    /// <exception cref="InputException">The message quotes the entry and gives the cause, but not the place.</exception>
    public static Coefficient Parse(string text, Func<string, Coefficient?>? constants = null)
    {
        // Most entries are short ratios, and reading those without the tokenizer shortens the tool's start.
        if (ShortRatio(text) is { } ratio)
        {
            return new(ratio, text: text);
        }

        try
        {
            var parser = new EntryParser(text, constants);
            var entry = parser.Sum();
            return parser.Next == "" ? EntryArithmetic.Finish(entry) with { Text = text.Trim() } : throw parser.Unexpected();
        }
        catch (FormatException error)
        {
            throw new InputException($"cannot read {Place.Quote(text.Trim())} as a number: {error.Message}.", error);
        }
    }

    /// <summary>As <see cref="Parse"/>, but null for text that is not a number.</summary>
    public static Coefficient? TryParse(string text, Func<string, Coefficient?>? constants = null)
    {
        try
        {
            return Parse(text, constants);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static Rational? ShortRatio(string text)
    {
        var parts = text.Split('/');
        var divisor = parts.Length == 2 ? parts[1] : "1";
        return parts.Length <= 2 && IsShortInteger(parts[0], out var top) && IsShortInteger(divisor, out var bottom) && bottom != 0
            ? new Rational(top, bottom)
            : default(Rational?);
    }

    private static bool IsShortInteger(string text, out long value) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    private Coefficient Sum()
    {
        var sum = Product();
        while (Next is "+" or "-")
        {
            sum = EntryArithmetic.Apply(tokens[position++], sum, Product());
        }

        return sum;
    }

    private Coefficient Product()
    {
        var product = Signed();
        var operation = "";
        while (Next is "*" or "/" or "(" or "√" || EntryTokens.IsName(Next))
        {
            var isImplied = Next is not ("*" or "/");
            if (isImplied && operation == "/")
            {
                throw new FormatException("a factor written next to a divisor is ambiguous; add brackets or *");
            }

            operation = isImplied ? "*" : tokens[position++];
            product = EntryArithmetic.Apply(operation, product, Signed());
        }

        return product;
    }

    // A power binds more tightly than a sign, and groups from the right.
    private Coefficient Signed() => Nested(() =>
    {
        if (Next is "+" or "-")
        {
            return tokens[position++] == "+" ? Signed() : EntryArithmetic.Negate(Signed());
        }

        var value = Atom();
        return Take("^") ? EntryArithmetic.Apply("^", value, Signed()) : value;
    });

    private Coefficient Atom()
    {
        if (Take("("))
        {
            var inner = Sum();
            return Take(")") ? inner : throw Unexpected();
        }

        if (Take("√"))
        {
            return EntryArithmetic.Call("sqrt", Nested(Atom));
        }

        return EntryTokens.IsNumber(Next) ? EntryTokens.Value(tokens[position++])
            : EntryTokens.IsName(Next) ? Named(tokens[position++])
            : throw Unexpected();
    }

    private Coefficient Named(string name) => constants?.Invoke(name) ?? name.ToLowerInvariant() switch
    {
        "pi" or "π" => EntryArithmetic.Inexact(FixedPoint.Pi),
        "i" or "im" => Surd.I,
        "sqrt" or "cbrt" or "sin" or "cos" => Next == "("
            ? EntryArithmetic.Call(name.ToLowerInvariant(), Atom())
            : throw new FormatException($"{name} needs brackets round its argument"),
        _ => throw new FormatException($"the name {Place.Quote(name)} is unknown"),
    };

    private Coefficient Nested(Func<Coefficient> read)
    {
        var value = ++depth > Limits.Nesting ? throw new FormatException($"it nests deeper than the limit of {Limits.Nesting}") : read();
        depth--;
        return value;
    }

    private bool Take(string token)
    {
        var found = Next == token;
        position += found ? 1 : 0;
        return found;
    }

    private FormatException Unexpected() => new(Next switch
    {
        "" => tokens.Count == 0 ? "it is empty" : "it ends too early",
        "," => "it has a comma (write a decimal point, and no thousands separator)",
        _ when EntryTokens.IsNumber(Next) => "two numbers have no operator between them (write a mixed number as 1+1/2)",
        _ => $"{Place.Quote(Next)} is out of place",
    });
}
