using OdeConformance.Algebra;
using OdeConformance.Methods;
using OdeConformance.Properties.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

/// <summary>Generators of multistep formulas that meet a hypothesis by construction.</summary>
internal static class MultistepFormulas
{
    /// <summary>Linear formulas with alpha_s = 1 and no other constraint.</summary>
    public static Gen<MultistepMethod> Linear =>
        from s in Gen.Choose(1, 4)
        from alpha in Numbers.Fraction(1).ArrayOf(s)
        from beta in Numbers.Fraction(1).ArrayOf(s + 1)
        select Of([.. alpha.Select(Surd.From), 1], beta.Select(Surd.From));

    /// <summary>Linear formulas that meet some of the order conditions, and those with one beta then moved.</summary>
    public static Gen<MultistepMethod> OfAnyOrder => Gen.Frequency(
        (1, Linear),
        (3, Preconsistent.SelectMany(Completed)),
        (2, from method in Preconsistent.SelectMany(Completed)
            from j in Gen.Choose(0, method.Steps)
            from shift in Algebraic.NonZero
            select Of(method.Rho.Coefficients, (method.Sigma() + new Polynomial<Surd>(shift).Shift(j)).Coefficients)));

    /// <summary>Monic rho with rho(1) = 0.</summary>
    public static Gen<Polynomial<Rational>> Preconsistent => Numbers.Fraction().Some(0, 3).Select(lower => new Polynomial<Rational>([.. lower, 1]) * new Polynomial<Rational>(-1, 1));

    /// <summary>Methods with up to 4 steps and 3 derivatives that meet Jeltsch's condition (A); some eta_i and alpha_i vanish.</summary>
    public static Gen<MultistepMethod> WithDerivatives =>
        (from older in Gen.Frequency((5, Algebraic.Polynomials(Numbers.Fraction(), 3)), (1, Gen.Constant(Polynomial<Rational>.Zero))).Some(1, 4)
         from newest in Algebraic.Polynomials(Numbers.Fraction(), 2)
         from alpha in Algebraic.NonZero
         select FromEta([.. older, newest.Shift(1) + new Polynomial<Rational>(alpha)])).Where(MeetsConditionA);

    public static bool MeetsConditionA(MultistepMethod method) => method.Characteristic is { DegreeInZ: > 0, FactorInZeta.Degree: 0 };

    /// <summary>Monic rho that meets the root condition and has the root 1, often with all its roots on the circle.</summary>
    public static Gen<Polynomial<Rational>> StableRho(int mostSteps) =>
        (from onCircle in Gen.Elements<Polynomial<Rational>>(new(1, 1), new(1, 0, 1), new(1, 1, 1), new(1, -1, 1), new(1, new Rational(2, 3), 1)).Some(0, 2)
         from inside in Gen.OneOf(
             Numbers.Fraction(1).Select(root => Polynomial<Rational>.FromRoots(root * 3 / 5)),
             Numbers.Fraction(1).Select(cosine => new Polynomial<Rational>(new Rational(1, 4), -cosine, 1))).Some(0, 2)
         select onCircle.Distinct().Concat(inside).Aggregate(new Polynomial<Rational>(-1, 1), (product, factor) => product * factor)).Where(rho => rho.Degree <= mostSteps);

    /// <summary>The formula of highest order for rho that uses a random choice of the slopes, the oldest always.</summary>
    public static Gen<MultistepMethod> Completed(Polynomial<Rational> rho) =>
        Gen.Elements(0, 1, 1).ArrayOf(rho.Degree).Select(used => Completed(rho, [1, .. used]));

    public static MultistepMethod Completed(Polynomial<Rational> rho, IEnumerable<int> derivatives) =>
        MultiderivativeFamilies.Complete("", rho.Coefficients, [.. derivatives]) is var method ? Of(method.Alpha.Values(), [.. method.Beta.Select(row => row.Values().AsEnumerable())]) : method;

    /// <summary>A formula with small random betas and sigma(1) = ratio rho'(1), consistent for the ratio 1.</summary>
    public static Gen<MultistepMethod> WithSlopeRatio(Polynomial<Rational> rho, Rational ratio) => Numbers.Fraction(1).ArrayOf(rho.Degree).Select(beta =>
        Of(rho.Coefficients.Select(Surd.From), [(ratio * rho.Derivative().Evaluate(1)) - (beta.Sum() / 2), .. beta.Select(weight => (Surd)(weight / 2))]));

    public static MultistepMethod FromEta(Polynomial<Rational>[] eta) =>
        Of(eta.Select(polynomial => (Surd)polynomial[0]), [.. Enumerable.Range(1, Math.Max(1, eta.Max(polynomial => polynomial.Degree))).Select(j => eta.Select(polynomial => -(Surd)polynomial[j]))]);

    /// <summary>Shrinks one coefficient at a time, or drops the oldest value, as far as the hypothesis allows.</summary>
    public static Arbitrary<MultistepMethod> Given(this Gen<MultistepMethod> methods, Func<MultistepMethod, bool>? hypothesis = null) =>
        Arb.From(methods.Where(hypothesis ?? (_ => true)), method => Simpler(method).Where(hypothesis ?? (_ => true)));

    /// <summary>Shrinks a rho that meets the root condition to ones of lower degree that do.</summary>
    public static Arbitrary<Polynomial<Rational>> StableRhos(int mostSteps) =>
        Arb.From(StableRho(mostSteps), rho => Enumerable.Range(1, rho.Degree - 1).Select(k => Polynomial<Rational>.One.Shift(k) - Polynomial<Rational>.One));

    private static IEnumerable<MultistepMethod> Simpler(MultistepMethod method)
    {
        Rational[] entries = [.. method.Coefficients.Select(entry => entry.Value.RationalPart)];
        var simpler = Numbers.ShrinkEach(entries).Select(flat => flat.Chunk(method.Steps + 1).ToArray()).Where(rows => rows[0][^1] == entries[method.Steps]);
        Rational[][][] shorter = method.Steps > 1 ? [[.. entries.Chunk(method.Steps + 1).Select(row => row[1..])]] : [];
        return shorter.Concat(simpler).Select(rows => Of(rows[0].Select(Surd.From), [.. rows[1..].Select(row => row.Select(Surd.From))]));
    }
}
