using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The classical linear multistep families (Sand and Østerby 1979, appendix), scaled to a last alpha of 1.</summary>
internal static class MultistepFamilies
{
    public const int MaxSteps = 50;

    public static MultistepMethod AdamsBashforth(int order) =>
        Quadrature(Name("adams-bashforth", order), span: 1, points: order, isExplicit: true);

    public static MultistepMethod AdamsMoulton(int order) =>
        Quadrature(Name("adams-moulton", order), span: 1, points: order, isExplicit: false);

    public static MultistepMethod Nystrom(int steps) => Quadrature(Name("nystrom", steps), span: 2, points: steps, isExplicit: true);

    /// <summary>Row q of the generalized Milne-Simpson table: q steps, or two when q is 0 or 1.</summary>
    public static MultistepMethod MilneSimpson(int q) => Quadrature(Name("milne-simpson", q), span: 2, points: q + 1, isExplicit: false);

    public static MultistepMethod Bdf(int steps) => Differentiation(Name("bdf", steps), steps, lag: 0);

    /// <summary>The formula of highest order for y' at the value that is <paramref name="lag"/> steps behind the newest.</summary>
    public static MultistepMethod Differentiation(string name, int steps, int lag) =>
        MultiderivativeFamilies.HighestOrder(name, [.. Enumerable.Range(0, steps + 1).Select(j => j == steps - lag ? 1 : 0)]);

    // Integrates, over the last steps, the polynomial through the newest values of f.
    private static MultistepMethod Quadrature(string name, int span, int points, bool isExplicit)
    {
        var reach = isExplicit ? points : points - 1;
        var steps = Math.Max(span, reach);
        Rational[] nodes = [.. Enumerable.Range(-reach, points).Select(node => (Rational)node)];
        var weights = Lagrange.Basis(nodes).Select(basis => -basis.Integral().Evaluate(-span));
        var alpha = new Coefficient[steps + 1];
        (alpha[steps - span], alpha[steps]) = (-1, 1);
        return new(name, alpha, [new Coefficient[steps - reach].Concat(weights.ToCoefficients())]);
    }

    private static string Name(string family, int size) => FormattableString.Invariant($"{family}-{size}");
}
