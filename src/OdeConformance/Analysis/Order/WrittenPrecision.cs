using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>What the way a table is written says of its precision, before any condition is tried.</summary>
/// <param name="Digits">The significant digits that a typical rounded entry shows.</param>
/// <param name="Tolerance">The tolerance that suits such a table.</param>
/// <param name="IsCertain">Whether the table is rounded for sure. If not, it is taken as rounded only where that raises its order.</param>
internal sealed partial record WrittenPrecision(int Digits, Tolerance Tolerance, bool IsCertain)
{
    /// <summary>A relative error is a double, so this is the most that a reading can state.</summary>
    public const int MostDigits = 300;

    /// <summary>A decimal this long is not exact as it stands, and is long enough for any claim.</summary>
    public const int CertainDigits = 10;

    private const int FewestDigits = 4;
    private const int SingleDigits = 7;
    private const int DoubleDigits = 15;
    private const int LongDenominator = 100_000;
    private const int RatiosSampled = 40;

    /// <summary>
    /// The precisions that the entries suggest, finest first; none if nothing looks rounded. There are two where long and short
    /// decimals mix, since the short ones may be free parameters that are exact as they stand.
    /// </summary>
    public static IReadOnlyList<WrittenPrecision> Of(Method method)
    {
        Coefficient[] entries = [.. Given(method).Where(entry => !entry.IsZero)];
        var decimals = entries.Where(LooksRounded)
            .GroupBy(entry => entry.Digits >= CertainDigits)
            .Select(group => OfDecimals([.. group], group.Key));
        var ratios = entries.Where(entry => entry is { Notation: Notation.ClosedForm, Value.IsRational: true })
            .Select(entry => entry.Value.RationalPart);
        List<WrittenPrecision> found = [.. decimals.OrderByDescending(precision => precision.Digits)];
        if (found is [var only] && Diagonal(method).Any(entry => entry.Digits >= SingleDigits && LooksRounded(entry)))
        {
            // Such a diagonal is the root of a stability condition, so the order conditions need not show that it is rounded.
            found = [only with { IsCertain = true }];
        }

        if (found.Exists(precision => precision.IsCertain))
        {
            return found;
        }

        return OfRatios([.. ratios.Distinct()]) is { } ofRatios ? [ofRatios, .. found] : found;
    }

    /// <summary>The digits of the coarsest computed entry, or null if no entry is an approximation.</summary>
    public static int? Approximations(Method method) =>
        method.Coefficients.Where(entry => entry.Notation == Notation.Approximation).Min(entry => (int?)Math.Min(entry.Digits, MostDigits));

    /// <summary>
    /// The relative error of the shortest long decimal on a tableau's diagonal, or 0. Authors round the root gamma of a stability
    /// condition and derive the rest from it in full precision, so that the order conditions show nothing of its error.
    /// </summary>
    public static double DiagonalError(Method method) => Diagonal(method)
        .Where(entry => entry.Digits >= CertainDigits && LooksRounded(entry))
        .Max(entry => (double?)Reading.ToDigits(entry.Digits).RelativeError) ?? 0;

    private static IEnumerable<Coefficient> Diagonal(Method method) => MethodTheory.Of(method).Diagonal;

    // A double shows 17 digits and holds 16, or only 7 if it began as a single-precision literal.
    private static WrittenPrecision OfDecimals(Coefficient[] entries, bool isCertain)
    {
        var digits = Math.Min(MostDigits, Median(entries.Select(entry => entry.Digits)));
        digits = digits > SingleDigits && entries.All(IsSingle) && entries.Any(FillsSingle) ? SingleDigits
            : digits is 17 || (!isCertain && digits > FewestDigits && IsCutBefore(digits, entries)) ? digits - 1
            : digits;
        return new(digits, Tolerance.Lenient(Reading.ToDigits(digits)), isCertain);
    }

    // In a table cut at a fixed place, the digit before the point of its large entries says nothing of the others.
    private static bool IsCutBefore(int place, Coefficient[] entries) => entries.All(entry => entry.Digits - Exponent(entry) <= place);

    private static int Exponent(Coefficient entry) => (int)Math.Floor(Math.Log10(entry.Value.ToComplex().Magnitude));

    private static IEnumerable<Coefficient> Given(Method method) => MethodTheory.Of(method).GivenEntries ?? method.Coefficients;

    private static int Median(IEnumerable<int> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    private static bool LooksRounded(Coefficient entry) => entry.Notation == Notation.Approximation
        || (entry.Notation == Notation.Decimal && entry.Digits >= FewestDigits && !Terminates(entry) && !IsNearMiss(entry));

    // Such as 1.171875 = 75/64, or 0.25000000.
    private static bool Terminates(Coefficient entry) => entry.Value.IsRational
        && entry.Value.RationalPart is var x
        && 2 * BigInteger.Log10(BigInteger.Min(BigInteger.Abs(x.Numerator), x.Denominator)) < entry.Digits - 1;

    // Nobody rounds 0.5 to 0.499999 or 0.50002; only double precision does that, in its last digits.
    private static bool IsNearMiss(Coefficient entry) => entry.Digits < DoubleDigits
        && entry.Value.IsReal
        && NearMiss().IsMatch(entry.ToDouble().ToString($"e{entry.Digits - 1}", CultureInfo.InvariantCulture));

    private static bool IsSingle(Coefficient entry)
    {
        if (!entry.Value.IsReal)
        {
            return false;
        }

        var x = entry.ToDouble();
        var halfOfLastDigit = 5 * Math.Pow(10, Exponent(entry) - entry.Digits);
        return Math.Abs((float)x - x) <= Math.Max(1e-14 * Math.Abs(x), halfOfLastDigit);
    }

    // 0.49999999999999994 is next to a single-precision number as well, but only because 1/2 is one.
    private static bool FillsSingle(Coefficient entry) =>
        int.TrailingZeroCount(BitConverter.SingleToInt32Bits((float)entry.ToDouble())) < 12;

    // The best ratio with denominator q is off by about 1/q^2, and a slip in an exact one by 1/q or more.
    // So a residual passes for rounding only if it is far below 1/q, unless the table is plainly rounded entry by entry.
    private static WrittenPrecision? OfRatios(Rational[] entries)
    {
        Rational[] longOnes = [.. entries.Where(x => x.Denominator >= LongDenominator)];
        if (longOnes.Length == 0)
        {
            return null;
        }

        var fromFloats = longOnes.Count(IsLongDecimal) >= Math.Max(3, longOnes.Length / 2);
        var digits = Math.Min(MostDigits, Median(longOnes.Select(x => (int)((fromFloats ? 1 : 2) * BigInteger.Log10(x.Denominator)))));
        var reading = Reading.ToDigits(digits);
        var floor = RoundingResidual([.. longOnes.Select(x => BigInteger.Log10(x.Denominator))]);
        var sample = longOnes.Take(RatiosSampled).ToList();
        var isPlain = fromFloats || sample.Count(x => IsUnrelated(x, entries)) >= Math.Max(4, sample.Count / 2);
        return new(digits, isPlain ? Tolerance.Lenient(reading) : new(reading.RelativeError, floor, floor), IsCertain: false);
    }

    // A tableau multiplied out from rounded ratios, as from a low-storage form, is only as good as the shortest of them.
    private static double RoundingResidual(double[] denominatorDigits)
    {
        const int DigitsOfRoundedRatio = 9, FewestRoundedRatios = 4, DigitsOfDouble = 16, DigitsOfMargin = 4;
        var rounded = Array.FindAll(denominatorDigits, digits => digits >= DigitsOfRoundedRatio);
        var trusted = rounded.Length >= FewestRoundedRatios
            ? Math.Clamp(rounded.Min(), Math.Min(DigitsOfDouble, rounded.Max()), rounded.Max())
            : denominatorDigits.Max();
        return Math.Pow(10, -DigitsOfMargin - trusted);
    }

    // The denominator divides a power of ten, as that of a floating-point number does.
    private static bool IsLongDecimal(Rational x) =>
        x.Denominator > int.MaxValue && BigInteger.ModPow(10, x.Denominator.GetBitLength(), x.Denominator).IsZero;

    // Exact rows have simple sums, so the factors of each denominator turn up in others.
    private static bool IsUnrelated(Rational x, Rational[] entries)
    {
        var others = entries.Where(other => other != x)
            .Aggregate(BigInteger.One, (product, other) => product * other.Denominator % x.Denominator);
        return BigInteger.Pow(x.Denominator / BigInteger.GreatestCommonDivisor(others, x.Denominator), 3) > x.Denominator;
    }

    [GeneratedRegex(@"^-?\d\.\d{0,3}(9{2,}\d|0{2,}[1-9])e")]
    private static partial Regex NearMiss();
}
