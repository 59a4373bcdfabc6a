using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>Splits an entry into numbers, names and operators, each in one spelling.</summary>
internal static partial class EntryTokens
{
    // A multiple of the denominator of every fraction that has a character of its own.
    private const int CommonDenominator = 2520;

    public static bool IsNumber(string token) => token is [>= '0' and <= '9', ..] or ['.', _, ..];

    public static bool IsName(string token) => token.Length > 0 && char.IsLetter(token[0]);

    public static List<string> Split(string text)
    {
        if (text.Length > Limits.EntryLength)
        {
            throw new FormatException($"it is longer than the limit of {Limits.EntryLength} characters");
        }

        var plain = Ascii.IsValid(text) ? text : Unprint(text);
        if (Date().IsMatch(plain))
        {
            throw new FormatException(
                "it looks like a date; a spreadsheet turns a fraction into one unless the cell is formatted as text");
        }

        return [.. Token().Matches(plain).Select(match => match.Groups["kept"].Value switch
        {
            "**" => "^",
            "//" => "/",
            "[" or "{" => "(",
            "]" or "}" => ")",
            var token => token,
        })];
    }

    /// <summary>The value of a number token.</summary>
    public static Coefficient Value(string token)
    {
        var parts = token.Split('e', 'E', 'd', 'D');
        var mantissa = parts[0].Replace(" ", "", StringComparison.Ordinal).Split('.');
        var digits = string.Concat(mantissa);
        if (digits.Length > Limits.Digits)
        {
            throw new FormatException($"it has more digits than the limit of {Limits.Digits}");
        }

        var decimalPlaces = digits.Length - mantissa[0].Length;
        var exponent = (parts.Length > 1 ? Exponent(parts[1]) : 0) - decimalPlaces;
        var whole = BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        var value = new Rational(whole * BigInteger.Pow(10, Math.Max(0, exponent)), BigInteger.Pow(10, Math.Max(0, -exponent)));
        var isExact = whole.IsZero || token.All(char.IsAsciiDigit);
        return isExact ? value : new Coefficient(value, Notation.Decimal, digits.TrimStart('0').Length);
    }

    private static int Exponent(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var exponent) && exponent is >= -Limits.Exponent and <= Limits.Exponent
            ? exponent
            : throw new FormatException($"its exponent is beyond the limit of {Limits.Exponent}");

    private static Rational ValueOf(char numeral) =>
        new((long)Math.Round(CommonDenominator * char.GetNumericValue(numeral)), CommonDenominator);

    // Typeset mathematics as ASCII: dashes, dots and crosses, superscripts, fractions in one character and full-width forms.
    private static string Unprint(string text) =>
        string.Concat(Superscript().Replace(TextFile.Tidy(text), "^($0)").Select(character => character switch
        {
            (>= '\u2010' and <= '\u2014') or '⁻' => "-",
            '×' or '·' or '⋅' or '∗' => "*",
            '÷' or '⁄' or '∕' => "/",
            '¹' or '²' or '³' or '⁰' or (>= '⁴' and <= '⁹') => $"{ValueOf(character)}",
            (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞') => $" {ValueOf(character)} ",
            >= '\uff01' and <= '\uff5e' => ((char)(character - 0xfee0)).ToString(),
            _ => character.ToString(),
        }));

    // A number may group its decimals with spaces and end in a Fortran or C kind; a function may carry its module.
    [GeneratedRegex("""
        (?<kept>([0-9]+(\.([0-9]+(\ [0-9]+(?![0-9./]))*)?)?|\.[0-9]+)([eEdD][+-]?[0-9]+)?)(_[a-zA-Z0-9]+|[fFlL]\b)?
        | ((np|numpy|[mM]ath)\.|std::)?(?<kept>\p{L}[\p{L}0-9_]*)
        | (?<kept>\*\*|//|\S)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    [GeneratedRegex(
        @"^\s*([0-9]{1,2}[/.-][0-9]{1,2}[/.-](19|20)[0-9]{2}" // 1/3/2020
        + "|(19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}" // 2020-03-01
        + "|[0-9]{1,2}[-. ]+[A-Z][a-z]{2}" // 1-Mar
        + @"|[A-Z][a-z]{2}[- ][0-9]{1,2})\s*$")] // Mar-01
    private static partial Regex Date();

    [GeneratedRegex("⁻?[⁰¹²³⁴-⁹]+")]
    private static partial Regex Superscript();
}
