using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>A method's stability in words, each "no" with its witness.</summary>
internal sealed class StabilityProperties(MethodAnalysis analysis)
{
    private const int LongestExactFunction = 160;
    private const int MostTerms = 9;

    // Real poles that differ in their last digits are found with about this much noise.
    private const double NegligibleImaginaryPart = 1e-12;

    private readonly Dictionary<string, string> reasonsGiven = [];

    private LinearStability Stability => analysis.Stability;

    public IEnumerable<MethodProperty> All() => Function().Concat(new[]
    {
        Property(StabilityNotion.Zero),
        Property(StabilityNotion.A0),
        Property(StabilityNotion.AAlpha, Stability.AlphaDegrees is { } alpha ? $"alpha = {Figures.Of(alpha)} degrees" : ""),
        Property(StabilityNotion.Stiff, Stability.StiffAbscissa is { } d ? $"for Re z < {Figures.Of(-d)}" : ""),
        Property(StabilityNotion.I),
        Property(StabilityNotion.A),
        Property(StabilityNotion.L),
        analysis.Algebraic is null ? null : Property(StabilityNotion.Algebraic),
        analysis.BStable is null ? null : Property(StabilityNotion.B),
        analysis.DampingOrder is { } damping ? new("damping order", damping) : null,
        WithBound(Axis("real interval", Stability.RealInterval, Stability.RealSet, "z"), Stability.RealSegment),
        WithBound(Axis("imaginary interval", Stability.ImaginaryInterval, Stability.ImaginarySet, "z/i"), Stability.ImaginarySegment),
    }.OfType<MethodProperty>());

    /// <summary>R(z), exactly where that is short, and otherwise with ten digits.</summary>
    public static string Describe(StabilityFunction r, Reading reading, int mostTerms = int.MaxValue) =>
        reading.IsExact && r.ToString() is var exact && (exact.Length <= LongestExactFunction || mostTerms == int.MaxValue) ? exact
        : r.Denominator.Degree == 0 ? Decimals(r.Numerator, mostTerms)
        : $"({Decimals(r.Numerator, mostTerms)})/({Decimals(r.Denominator, mostTerms)})";

    private static string Decimals(Polynomial<Surd> p, int mostTerms)
    {
        List<string> terms = [.. p.Coefficients.Index().Where(term => !term.Item.IsZero).Select(term =>
            (term.Item.IsReal ? Figures.Of(term.Item.ToDouble()) : $"({Figures.Of(term.Item.ToComplex())})") + term.Index switch { 0 => "", 1 => " z", var k => $" z^{Figures.Of(k)}" })];
        return string.Join(" + ", terms.Count <= mostTerms ? terms : [.. terms[..4], "...", terms[^1]]).Replace("+ -", "- ", StringComparison.Ordinal).Replace(" 1 z", " z", StringComparison.Ordinal);
    }

    internal static MethodProperty Axis(string name, double length, IReadOnlyList<StableInterval> set, string variable) => double.IsNaN(length) ? new(name, "undecided") : new(
        name,
        Figures.Of(length),
        set.Count == 0 ? "" : $"stable for {variable} in {string.Join(", ", set.Select(Interval))}");

    private static string Interval(StableInterval interval) =>
        interval.Lower == interval.Upper ? $"{{{Figures.Of(interval.Lower, 7)}}}" : $"({Figures.Of(interval.Lower, 7)}, {Figures.Of(interval.Upper, 7)})";

    private static string Poles(IEnumerable<Complex> poles) => string.Join(", ", poles
        .Select(pole => Math.Abs(pole.Imaginary) < NegligibleImaginaryPart * pole.Magnitude ? pole.Real : pole)
        .OrderBy(pole => (float)pole.Real).ThenBy(pole => pole.Imaginary)
        .CountBy(pole => Figures.Of(pole, 6))
        .Select(pole => pole.Value == 1 ? pole.Key : $"{pole.Key} (multiplicity {Figures.Of(pole.Value)})"));

    private static string Joined(params string[] parts) => string.Join("; ", parts.Where(part => part.Length > 0));

    private MethodProperty WithBound(MethodProperty axis, Segment segment)
    {
        var guarantee = segment.Bound is { } bound && axis.Evidence.Length > 0 ? $"{StabilityNotion.Growth(analysis, bound)} there" : "";
        var remark = segment.Possible is { } possible
            ? $"\nrounding decides this length: with more digits it could reach {Figures.Of(possible, 4)}"
            : "";
        return axis with { Evidence = (Joined(axis.Evidence, guarantee) + remark).TrimStart() };
    }

    private MethodProperty Property(StabilityNotion notion, string detail = "") =>
        Property(notion.Name, notion.Decide(analysis), Joined(detail, notion.Guarantee(analysis)));

    private IEnumerable<MethodProperty> Function()
    {
        if (Stability.Function is not { } r)
        {
            yield break;
        }

        var pade = Stability.PadeEntry is var (top, bottom) && bottom > 0 ? $"the Padé approximant of degrees {Figures.Of(top)} over {Figures.Of(bottom)}" : "";
        yield return new("R(z)", Describe(r, analysis.Orders.Reading, MostTerms), pade);
        if (r.Denominator.Degree > 0)
        {
            yield return new("poles", Poles(Stability.Poles));
            yield return new("R(infinity)", r.AtInfinity is { } limit ? Figures.Of(limit, analysis.Orders.Reading) : "infinity");
        }
    }

    // One witness often refutes several properties, and is given once.
    internal MethodProperty Property(string name, StabilityVerdict verdict, string detail = "") => verdict.Holds == true
        ? new(name, "yes", detail)
        : new(name, verdict.Holds is null ? "undecided" : "no", reasonsGiven.TryAdd(verdict.Reason, name) ? verdict.Reason : $"see {reasonsGiven[verdict.Reason]}");
}
