using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>A kind of copying mistake.</summary>
/// <param name="Cause">Its name in a report.</param>
/// <param name="Cost">How unlikely it is; costs add up over the mistakes in one repair.</param>
internal sealed partial record Slip(string Cause, double Cost)
{
    private const int LongestClosedForm = 40;
    private const double EstimateError = 1e-14;

    public static Slip Sign { get; } = new("a wrong sign", 1);

    public static Slip Transposition { get; } = new("two digits swapped", 1);

    public static Slip Digit { get; } = new("a wrong digit", 1.2);

    public static Slip Length { get; } = new("a digit dropped or added", 1.4);

    public static Slip Shift { get; } = new("entries in the wrong columns", 1.5);

    public static Slip Scale { get; } = new("a misplaced point or fraction bar", 1.6);

    public static Slip WrongIndex { get; } = new("a term with the wrong index", 1.7);

    public static Slip Factor { get; } = new("a wrong factor on a whole row", 1.8);

    public static Slip Omission { get; } = new("an entry left out", 2);

    public static Slip Stray { get; } = new("an entry where there should be none", 2);

    public static Slip Precision { get; } = new("too few digits", 2);

    /// <summary>Any other change. The longer the new value is to write, the less it looks like what was meant.</summary>
    public static Slip Other(Coefficient meant) => new("", 3 - (1.0 / (1 + meant.ToString().Length)));

    /// <summary>The value that was meant, as it was probably written, and the slip that made <paramref name="found"/> of it.</summary>
    /// <param name="found">The entry as it stands.</param>
    /// <param name="meant">The value that it should have.</param>
    /// <param name="error">A bound on the error of that value; 0 if it is exact.</param>
    public static (Coefficient Meant, Slip Slip) Explain(Coefficient found, Surd meant, double error)
    {
        if (meant.IsZero || Math.Abs(meant.ToDouble()) <= error)
        {
            return (0, Stray);
        }

        // Where the conditions fix the value only roughly, a near neighbour of the text is still far likelier than chance.
        var reach = error == 0 ? 0 : Math.Max(error, Math.Min(Tolerance.ClaimLimit, 1e-4 * Math.Abs((found.Value - meant).ToDouble())));
        var near = Variants(found, meant.ToDouble(), reach)
            .Where(variant => variant.Meant.Value != found.Value)
            .Select(variant => (variant, Distance: Distance(variant.Meant.Value, meant)))
            .Where(candidate => candidate.Distance <= reach)
            .OrderBy(candidate => Math.Max(candidate.Distance, error))
            .ThenBy(candidate => candidate.variant.Slip.Cost)
            .ThenBy(candidate => candidate.variant.Meant.ToString().Length);
        if (near.Select(candidate => candidate.variant).FirstOrDefault() is { Slip: not null } best)
        {
            return best;
        }

        var isWrittenAsIs = error == 0 || (!meant.IsRational && meant.ToString().Length < LongestClosedForm);
        var written = isWrittenAsIs ? meant : Measured.Coefficient(meant.Approximate(1000), error);
        return (written, found.IsZero ? Omission : Other(written));
    }

    private static double Distance(Surd x, Surd y) => x == y ? 0 : Math.Max(double.Epsilon, Math.Abs((x - y).ToDouble()));

    private static IEnumerable<(Coefficient Meant, Slip Slip)> Variants(Coefficient found, double meant, double reach)
    {
        if (found.IsZero)
        {
            return [];
        }

        // False for a text that has no estimate.
        bool IsFar(string text) => Math.Abs(Estimate(text) - meant) > reach + (EstimateError * Math.Abs(meant));
        return Texts(found.ToString().Trim())
            .Where(variant => !IsFar(variant.Text) && !LeadingZero().IsMatch(variant.Text))
            .SelectMany(variant => Parse(variant.Text).SelectMany(value => InLowestTerms(found, value, variant.Slip)));
    }

    // Nobody writes 2/2 or 2/4, so no slip starts there. A longer ratio such as 9/24 may have been put over a common denominator.
    private static IEnumerable<(Coefficient Meant, Slip Slip)> InLowestTerms(Coefficient found, Coefficient meant, Slip slip)
    {
        if (!IsReducible(meant))
        {
            return [(meant, slip)];
        }

        if (meant.Value.RationalPart.Denominator.IsOne)
        {
            return [];
        }

        if (IsReducible(found))
        {
            return [(meant, slip)];
        }

        var hasShortDenominator = meant.ToString() is [.., '/', _];
        return hasShortDenominator ? [] : [(meant.Value, slip with { Cause = $"{slip.Cause} in {meant}" })];
    }

    private static bool IsReducible(Coefficient entry) => Ratio().Match(entry.ToString()) is { Success: true } ratio
        && (ratio.Groups["denominator"].Value == "1"
            || BigInteger.Parse(ratio.Groups["denominator"].Value, CultureInfo.InvariantCulture) != entry.Value.RationalPart.Denominator);

    // Most entries are a decimal or a ratio, and most of their variants can be ruled out without exact arithmetic. NaN for the others.
    private static double Estimate(string text) => text.Split('/')
        .Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN)
        .Aggregate((quotient, divisor) => quotient / divisor);

    private static IEnumerable<(string Text, Slip Slip)> Texts(string text)
    {
        yield return (text[0] == '-' ? text[1..] : $"-{text}", Sign);
        for (var i = 0; i <= text.Length; i++)
        {
            var (before, after) = (text[..i], text[i..]);
            var (atDigit, pastDigit) = (after is [>= '0' and <= '9', ..], before is [.., >= '0' and <= '9']);
            var edits = atDigit ? AtDigit(before, after) : AtSymbol(before, after);
            foreach (var variant in edits.Concat(atDigit || pastDigit ? Insertions(before, after) : []))
            {
                yield return variant;
            }
        }
    }

    private static IEnumerable<(string Text, Slip Slip)> AtDigit(string before, string after) =>
    [
        .. "0123456789".Select(digit => (before + digit + after[1..], Digit)),
        (before + after[1..], Length),
        .. after is [var x, >= '0' and <= '9' and var y, .. var rest]
            ? [($"{before}{y}{x}{rest}", Transposition)]
            : Array.Empty<(string, Slip)>(),
    ];

    private static IEnumerable<(string Text, Slip Slip)> AtSymbol(string before, string after) => after switch
    {
        ['+', .. var rest] => [($"{before}-{rest}", Sign)],
        ['-', .. var rest] => [($"{before}+{rest}", Sign)],
        ['/', .. var rest] => [($"{rest}/{before}", Scale)],
        ['.', var next, .. var rest] when before is [.. var start, var last] =>
            [($"{before}{next}.{rest}", Scale), ($"{start}.{last}{next}{rest}", Scale)],
        _ => [],
    };

    private static IEnumerable<(string Text, Slip Slip)> Insertions(string before, string after) =>
        "0123456789./".Select(added => (before + added + after, char.IsAsciiDigit(added) ? Length : Scale));

    private static IEnumerable<Coefficient> Parse(string text) => EntryParser.TryParse(text) is { Value.IsReal: true } entry ? [entry] : [];

    [GeneratedRegex(@"(^|[-+*/( ])(?<![eEdD].)0\d")]
    private static partial Regex LeadingZero();

    [GeneratedRegex(@"\A\s*[-+]?[0-9]+ *//? *(?<denominator>[0-9]+)\s*\z")]
    private static partial Regex Ratio();
}
