using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>A stability function and its poles in words.</summary>
internal static class FunctionText
{
    private const int LongestExactFunction = 160;
    private const int MostTerms = 9;
    private const int LeadingTermsKept = 4;
    private const int DigitsOfPole = 6;

    // Real poles that differ in their last digits are found with about this much noise.
    private const double NegligibleImaginaryPart = 1e-12;

    /// <summary>R(z) with all its terms: exactly, or for a rounded table with ten digits.</summary>
    public static string Full(StabilityFunction r, Reading reading) => reading.IsExact ? r.ToString() : Decimals(r, int.MaxValue);

    /// <summary>R(z) on one line: exactly where that is short, and otherwise its first and last terms with ten digits.</summary>
    public static string Brief(StabilityFunction r, Reading reading) =>
        reading.IsExact && r.ToString() is { Length: <= LongestExactFunction } exact ? exact : Decimals(r, MostTerms);

    /// <summary>Which Padé approximant the function is; empty if it is none, or only a polynomial.</summary>
    public static string PadeEntry(LinearStability stability) => stability.PadeEntry is (var top, > 0 and var bottom)
        ? $"the Padé approximant of degrees {Figures.Of(top)} over {Figures.Of(bottom)}"
        : "";

    public static string Poles(IEnumerable<Complex> poles) => string.Join(", ", poles
        .Select(pole => Math.Abs(pole.Imaginary) < NegligibleImaginaryPart * pole.Magnitude ? pole.Real : pole)
        .OrderBy(pole => (float)pole.Real).ThenBy(pole => pole.Imaginary)
        .CountBy(pole => Figures.Of(pole, DigitsOfPole))
        .Select(pole => pole.Value == 1 ? pole.Key : $"{pole.Key} (multiplicity {Figures.Of(pole.Value)})"));

    private static string Decimals(StabilityFunction r, int mostTerms) => r.Denominator.Degree == 0
        ? Decimals(r.Numerator, mostTerms)
        : $"({Decimals(r.Numerator, mostTerms)})/({Decimals(r.Denominator, mostTerms)})";

    private static string Decimals(Polynomial<Surd> p, int mostTerms)
    {
        List<string> terms = [.. p.Coefficients.Index().Where(term => !term.Item.IsZero).Select(term => Term(term.Item, term.Index))];
        var sum = string.Join(" + ", terms.Count <= mostTerms ? terms : [.. terms[..LeadingTermsKept], "...", terms[^1]]);
        return sum.Replace("+ -", "- ", StringComparison.Ordinal).Replace(" 1 z", " z", StringComparison.Ordinal);
    }

    private static string Term(Surd coefficient, int power)
    {
        var factor = coefficient.IsReal ? Figures.Of(coefficient.ToDouble()) : $"({Figures.Of(coefficient.ToComplex())})";
        return power switch { 0 => factor, 1 => $"{factor} z", _ => $"{factor} z^{Figures.Of(power)}" };
    }
}
