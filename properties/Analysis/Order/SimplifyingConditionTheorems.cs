using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Properties.Analysis;

/// <summary>Butcher's theorems on B, C, D and E (Ehle 1969, Theorems 4.1 to 4.11).</summary>
public sealed class SimplifyingConditionTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(40)]
    [Trait("Claim", "ehle/thm-4.1")]
    public Property Order_p_implies_B()
    {
        var reach = new Reach("order 3 or more");
        Evidence($"on generated tableaux of 1 to 5 stages the order by trees never passes B");
        return Prop.ForAll(QuadratureTableau.Any, tableau =>
        {
            var order = tableau.Method.OrderByTrees();
            reach.Count(order >= 3);
            return order <= tableau.Method.Levels().B;
        });
    }

    [Theorem(40)]
    [Trait("Claim", "ehle/thm-4.2")]
    public Property Order_p_plus_q_implies_E()
    {
        var reach = new Reach("order 2 or more", 0.4);
        return Prop.ForAll(QuadratureTableau.Any, tableau =>
        {
            var (order, holds) = (tableau.Method.OrderByTrees(), SimplifyingConditions.Of(tableau.Method));
            return !reach.Count(order >= 2) || Enumerable.Range(1, order - 1).All(p => holds.E(p, order - p));
        });
    }

    [Theorem(40)]
    [Trait("Claim", "ehle/thm-4.3")]
    public Property B_and_C_imply_E()
    {
        var reach = new Reach("C falls short of the stages, and B passes it");
        return Prop.ForAll(QuadratureTableau.Any, tableau =>
        {
            var holds = SimplifyingConditions.Of(tableau.Method);
            return (!reach.Count(tableau.Level < tableau.Stages) || (holds.C == tableau.Level && holds.B > holds.C))
                && Enumerable.Range(1, tableau.Level).All(q => holds.E(holds.B - q, q));
        });
    }

    [Theorem(40)]
    [Trait("Claim", "ehle/thm-4.4")]
    public Property B_and_D_imply_E()
    {
        var reach = new Reach("two or more stages, and no zero weight", 0.4);
        return Prop.ForAll(QuadratureTableau.Any, tableau => !reach.Count(tableau.Stages > 1 && tableau.Adjoint is not null)
            || (SimplifyingConditions.Of(tableau.Adjoint!) is var holds && holds.D >= tableau.Stages && Enumerable.Range(1, tableau.Stages).All(p => holds.E(p, holds.B - p))));
    }

    [Theorem(40)]
    [Trait("Claim", "ehle/thm-4.7")]
    public Property B_C_and_D_bound_the_order_from_below()
    {
        var reach = new Reach("the bound is 3 or more");
        return Prop.ForAll(QuadratureTableau.Any, tableau =>
        {
            var ((b, c, d), order) = (tableau.Method.Levels(), tableau.Method.OrderByTrees());
            var bound = Math.Min(b, Math.Min(c + d + 1, (2 * c) + 2));
            reach.Count(bound >= 3);
            return order >= bound && order == OrderAnalysis.Of(tableau.Method).Order;
        });
    }

    [Theorem(8)]
    [Trait("Claim", "ehle/thm-4.8")]
    public Property B_2v_minus_1_and_C_imply_D_and_the_order() => NearGauss(2, 1, StageRule.Collocation);

    [Theorem(8)]
    [Trait("Claim", "ehle/thm-4.9")]
    public Property B_2v_minus_1_and_D_imply_C_and_the_order() => NearGauss(2, 1, StageRule.Adjoint);

    [Theorem(8)]
    [Trait("Claim", "ehle/thm-4.10")]
    public Property B_2v_minus_2_and_C_imply_D_and_the_order() => NearGauss(2, 2, StageRule.Collocation);

    [Theorem(8)]
    [Trait("Claim", "ehle/thm-4.11")]
    public Property B_2v_minus_2_and_D_imply_C_and_the_order() => NearGauss(3, 2, StageRule.Adjoint);

    [Theorem(40)]
    [Trait("Claim", "chipman/sec-1-determinant")]
    public Property The_stability_function_is_a_quotient_of_determinants() => Prop.ForAll(QuadratureTableau.Any, tableau =>
    {
        var (method, q) = (tableau.Method, LinearStageEquations.Determinant(tableau.Method));
        var p = (method.A.Values() - new Matrix<Surd>(method.Stages, method.Stages, (_, j) => method.B[j].Value)).CharacteristicPolynomial().Reverse();
        return q[0] == 1 && Math.Max(p.Degree, q.Degree) <= method.Stages && Enumerable.Range(-4, 9).All(z =>
            LinearStageEquations.Slopes(method, z) is { } slopes ? q.Evaluate(z) * (1 + (z * method.B.Values().Dot(slopes))) == p.Evaluate(z) : q.Evaluate(z).IsZero);
    });

    private static Polynomial<Rational> Legendre(int n) => Polynomial<Rational>.Generate(n, k => Integers.Binomial(n, k) * Integers.Binomial(n + k, k) * ((n + k) % 2 == 0 ? 1 : -1));

    // The nodes are the zeros of L_v + s L_(v-1) + u L_(v-2), with u = 0 where one order is lost.
    private static Property NearGauss(int least, int lost, StageRule rule) => Prop.ForAll(
        Arb.From(Gen.Choose(least, 5), v => v > least ? [v - 1] : []),
        Gen.Choose(2, 9).ToArbitrary(),
        Gen.Choose(5, 9).ToArbitrary(),
        (v, overS, overU) =>
        {
            var (s, u) = (new Rational(1, overS), new Rational(lost - 1, overU));
            var method = RungeKuttaFamilies.OnZerosOf("near Gauss", Legendre(v) + (s * Legendre(v - 1)) + (u * Legendre(v - 2)), rule);
            var (b, c, d) = method.Levels();
            var (given, implied) = rule == StageRule.Collocation ? (c, d) : (d, c);
            return b == (2 * v) - lost && given >= v && implied >= v - lost && method.OrderByTrees() == b;
        });
}
