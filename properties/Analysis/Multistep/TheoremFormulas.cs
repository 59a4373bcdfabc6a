using OdeConformance.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

/// <summary>The package's <see cref="MultistepFormulas"/>, narrowed to the hypotheses of single theorems.</summary>
internal static class TheoremFormulas
{
    /// <summary>Methods with up to 4 steps and 3 derivatives that meet Jeltsch's condition (A); some eta_i and alpha_i vanish.</summary>
    public static Gen<MultistepMethod> WithDerivatives => MultistepFormulas.Multiderivative.Where(MeetsConditionA);

    public static bool MeetsConditionA(MultistepMethod method) => method.Characteristic is { DegreeInZ: > 0, FactorInZeta.Degree: 0 };

    /// <summary>A formula with small random betas and sigma(1) = ratio rho'(1), consistent for the ratio 1.</summary>
    public static Gen<MultistepMethod> WithSlopeRatio(Polynomial<Rational> rho, Rational ratio) =>
        from beta in Numbers.Fraction(1).ArrayOf(rho.Degree)
        let oldest = (ratio * rho.Derivative().Evaluate(1)) - (beta.Sum() / 2)
        select Of(rho.Coefficients.Select(Surd.From), [oldest, .. beta.Select(weight => (Surd)(weight / 2))]);

    public static MultistepMethod FromEta(Polynomial<Rational>[] eta)
    {
        var derivatives = Enumerable.Range(1, Math.Max(1, eta.Max(polynomial => polynomial.Degree)));
        var beta = derivatives.Select(j => eta.Select(polynomial => -(Surd)polynomial[j]));
        return Of(eta.Select(polynomial => (Surd)polynomial[0]), [.. beta]);
    }

    /// <summary>Shrinks a rho that meets the root condition to ones of lower degree that do.</summary>
    public static Arbitrary<Polynomial<Rational>> StableRhos(int mostSteps) => Arb.From(
        MultistepFormulas.StableRho(mostSteps),
        rho => Enumerable.Range(1, rho.Degree - 1).Select(k => Polynomial<Rational>.One.Shift(k) - Polynomial<Rational>.One));
}
