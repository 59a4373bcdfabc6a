using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// Multistep methods with higher derivatives, after Jeltsch. A list of derivatives gives l_j, the highest derivative of y
/// that the formula uses at each value, oldest first.
/// </summary>
internal static class MultiderivativeFamilies
{
    /// <summary>The one-step method with a given stability function (Jeltsch, Example 4).</summary>
    public static MultistepMethod OneStep(string name, Polynomial<Surd> numerator, Polynomial<Surd> denominator) =>
        FromEta(name, [-numerator, denominator]);

    /// <summary>
    /// The one-step method y1 = y0 + sum_i h^i/i! (alpha_i y1^(i) + beta_i y0^(i)) with given alphas, and the betas that make its order at
    /// least their number (Ehle 1969, equation 2.5.3).
    /// </summary>
    public static MultistepMethod OneStep(string name, params IReadOnlyList<Surd> alpha)
    {
        var denominator = Polynomial<Surd>.Generate(alpha.Count, i => i == 0 ? 1 : -alpha[i - 1] / (Rational)Integers.Factorial(i));
        return OneStep(name, (denominator * Pade.Numerator(alpha.Count, 0).Map(Surd.From)).Truncate(alpha.Count), denominator);
    }

    /// <summary>Makinson's family of order 3, with two derivatives (Ehle 1969, equation 2.5.4).</summary>
    public static MultistepMethod Makinson(Surd alpha1) => OneStep("makinson", alpha1, new Rational(1, 3) - alpha1);

    /// <summary>Makinson's family of order 4, with three derivatives (Ehle 1969, equation 2.5.6).</summary>
    public static MultistepMethod Makinson(Surd alpha1, Surd alpha2) =>
        OneStep("makinson", alpha1, alpha2, (1 - (4 * alpha1) - (6 * alpha2)) / 4);

    /// <summary>The method of highest order for a given rho with rho(1) = 0 (Jeltsch, Theorem 2).</summary>
    public static MultistepMethod Complete(string name, IReadOnlyList<Rational> alpha, IReadOnlyList<int> derivatives)
    {
        // Equation q makes the formula exact for t^(q+1).
        (int Node, int Derivative)[] terms =
            [.. derivatives.SelectMany((count, node) => Enumerable.Range(1, count).Select(m => (node, m)))];
        var system = new Matrix<Rational>(
            terms.Length, terms.Length, (q, k) => DerivativeOfPower(q + 1, terms[k].Derivative, terms[k].Node));
        var leftSides = terms.Select((_, q) => alpha.Select((value, node) => value * DerivativeOfPower(q + 1, 0, node)).Sum());
        var beta = system.Solve([.. leftSides])!.Value;
        return FromEta(name, [.. alpha.Select((value, node) =>
            new Polynomial<Rational>([value, .. beta.Where((_, k) => terms[k].Node == node).Select(weight => -weight)]).Map(Surd.From))]);
    }

    /// <summary>
    /// The method of highest order with these derivatives: the divided difference on the nodes j, each taken l_j + 1 times.
    /// </summary>
    public static MultistepMethod HighestOrder(string name, IReadOnlyList<int> derivatives)
    {
        Polynomial<Rational>[] eta = [.. derivatives.Select((count, i) =>
        {
            var others = derivatives.Select((l, j) => j == i ? Polynomial<Rational>.One : new Polynomial<Rational>(i - j, 1).Pow(l + 1))
                .Aggregate((product, factor) => (product * factor).Truncate(count));
            var series = Polynomial<Rational>.One.SeriesQuotient(others, count);
            return Polynomial<Rational>.Generate(count, m => series[count - m] / Integers.Factorial(m));
        })];
        return FromEta(name, [.. eta.Select(polynomial => polynomial.Map(term => Surd.From(term / eta[^1][0])))]);
    }

    /// <summary>
    /// Whether some method with these steps and derivatives has this positive damping order (Jeltsch, Corollary 1 and Theorem 5).
    /// </summary>
    public static bool IsAttainable(int steps, int derivatives, Rational dampingOrder) =>
        dampingOrder.Sign > 0 && dampingOrder.Denominator <= steps && dampingOrder * steps <= derivatives;

    /// <summary>The method of highest order among those with an attainable damping order.</summary>
    public static MultistepMethod Damped(int steps, int derivatives, Rational dampingOrder) => HighestOrder(
        FormattableString.Invariant($"jeltsch-{steps}-{derivatives}-{dampingOrder}").Replace('/', '-'),
        DampedDerivatives(steps, derivatives, dampingOrder));

    /// <summary>The most derivatives that a damping order leaves at each value.</summary>
    public static int[] DampedDerivatives(int steps, int derivatives, Rational dampingOrder) =>
        [.. Enumerable.Range(0, steps + 1).Select(j => (int)(derivatives - (dampingOrder * (steps - j))).Floor())];

    /// <summary>Enright's method: an Adams-Moulton formula with y'' at the newest value (Jeltsch, Example 1).</summary>
    public static MultistepMethod Enright(int steps) =>
        AdamsType(FormattableString.Invariant($"enright-{steps}"), [.. Enumerable.Repeat(1, steps), 2]);

    /// <summary>The method of highest order with rho = z^k - z^(k-1).</summary>
    public static MultistepMethod AdamsType(string name, IReadOnlyList<int> derivatives) =>
        Complete(name, [.. new Rational[derivatives.Count - 2], -1, 1], derivatives);

    // Jeltsch's eta_j(z) is alpha_j - sum_m beta_mj z^m.
    private static MultistepMethod FromEta(string name, Polynomial<Surd>[] eta) => new(
        name,
        eta.Select(polynomial => polynomial[0]).ToCoefficients(),
        Enumerable.Range(1, Math.Max(1, eta.Max(polynomial => polynomial.Degree)))
            .Select(m => eta.Select(polynomial => new Coefficient(-polynomial[m]))));

    private static Rational DerivativeOfPower(int power, int derivative, Rational at) =>
        derivative > power ? 0 : Integers.Factorial(power) / Integers.Factorial(power - derivative) * at.Pow(power - derivative);
}
