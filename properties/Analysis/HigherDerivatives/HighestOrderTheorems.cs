using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Properties.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

public sealed class HighestOrderTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(60)]
    [Trait("Claim", "jeltsch/thm-2")]
    public Property Any_rho_has_one_completion_with_an_order_for_each_beta()
    {
        var obrechkoff = MultistepFormulas.Completed(new(-1, 1), [2, 2]);
        Assert.Equal((Of("-1 1", "1/2 1/2", "1/12 -1/12").Normalized, 4), (obrechkoff.Normalized, obrechkoff.Accuracy.Order));
        Evidence($"One step with two derivatives gives {obrechkoff.Name}.");
        return Prop.ForAll(MultistepFormulas.Preconsistent.ToArbitrary(), Gen.Choose(0, 3).ArrayOf(5).ToArbitrary(), (rho, counts) =>
        {
            var derivatives = counts[..(rho.Degree + 1)];
            Assert.Equal(derivatives.Sum(), Conditions(derivatives, lowest: 1).Rank());
            Assert.True(MultistepFormulas.Completed(rho, derivatives).Accuracy.Order >= derivatives.Sum());
        });
    }

    [Theorem(60)]
    [Trait("Claim", "jeltsch/thm-3")]
    public Property A_symmetric_method_with_an_odd_middle_gains_an_order()
    {
        var (simpson, even) = (MultistepFormulas.Completed(new(-1, 0, 1), [1, 1, 1]), MultistepFormulas.Completed(new(-1, 0, 1), [2, 2, 2]));
        Assert.Equal((Rising("1 4 1", 3), 4, 6), (simpson.Sigma(), simpson.Accuracy.Order, even.Accuracy.Order));
        Evidence($"Simpson's rule has order {simpson.Accuracy.Order} from 3 betas; two derivatives give only {even.Accuracy.Order} from 6.");
        return Prop.ForAll(Algebraic.NonZero.Zip(Gen.Choose(0, 3)).Some(1, 2).ToArbitrary(), Gen.Elements(1, 3).ToArbitrary(), (half, middle) =>
        {
            var rho = new Polynomial<Rational>([.. half.Select(point => -point.Item1), 0, .. Enumerable.Reverse(half).Select(point => point.Item1)]);
            int[] derivatives = [.. half.Select(point => point.Item2), middle, .. Enumerable.Reverse(half).Select(point => point.Item2)];
            return MultistepFormulas.Completed(rho, derivatives).Accuracy.Order >= 1 + derivatives.Sum();
        });
    }

    [Theorem]
    [Trait("Claim", "jeltsch/thm-highest-order-unique")]
    public Property Each_attainable_damping_order_has_one_method_of_highest_order()
    {
        Assert.Equal([Named("j4").Normalized, Named("j5").Normalized], [MultiderivativeFamilies.Damped(2, 2, 1).Normalized, MultiderivativeFamilies.Damped(2, 2, new(1, 2)).Normalized]);
        Reach attainable = new("an attainable damping order"), not = new("one that is not");
        Evidence($"The residue formula solves the nonsingular order conditions, for up to 4 steps and 4 derivatives.");
        return Prop.ForAll(Gen.Choose(1, 4).Two().ToArbitrary(), Gen.Choose(1, 4).Zip(Gen.Choose(1, 5)).ToArbitrary(), (shape, fraction) =>
        {
            var ((k, l), eps) = (shape, new Rational(fraction.Item1, fraction.Item2));

            // The damping order is a slope in the Puiseux diagram, and the point above step 0 must not lie below the axis.
            var isSlope = Enumerable.Range(1, k).Any(run => (eps * run).IsInteger) && eps * k <= l;
            Assert.Equal(!isSlope, not.Count(!MultiderivativeFamilies.IsAttainable(k, l, eps)));
            if (attainable.Count(isSlope))
            {
                int[] derivatives = [.. Enumerable.Range(0, k + 1).Select(i => (int)(l - (eps * (k - i))).Floor())];
                var (method, n) = (MultiderivativeFamilies.Damped(k, l, eps), derivatives.Sum() + k + 1);
                var (conditions, alphaK) = (Conditions(derivatives, lowest: 0), n - l - 1);
                Assert.Equal(n - 1, new Matrix<Rational>(n - 1, n - 1, (q, j) => conditions[q, j < alphaK ? j : j + 1]).Rank());
                Assert.Equal((n - 2, eps), (method.Accuracy.Order, method.Characteristic.DampingOrder));
                Assert.Equal(derivatives, method.Characteristic.Phi.Coefficients.Select(eta => eta.Degree));
            }
        });
    }

    [Theorem(60)]
    [Trait("Claim", "jeltsch/ex-4")]
    public Property A_one_step_method_is_a_rational_approximation_of_the_same_order()
    {
        Evidence($"Exact for denominators up to degree 3 and orders 1 to 4 or more.");
        return Prop.ForAll(Algebraic.Polynomials(Numbers.Fraction(), 2).ToArbitrary(), Gen.Choose(1, 4).ToArbitrary(), (tail, matched) =>
        {
            var exp = Pade.Numerator(10, 0).Map(Surd.From);
            var q = (tail.Shift(1) + Polynomial<Rational>.One).Map(Surd.From);
            var p = (q * exp).Truncate(matched);
            var method = MultiderivativeFamilies.OneStep("", p, q);
            var r = StabilityFunction.Of(method);
            Assert.Equal(p * r.Denominator, q * r.Numerator);
            Assert.Equal(q.Degree - p.Degree, method.Characteristic.DampingOrder);
            Assert.Equal(method.Accuracy.Order + 1, (r.Numerator.SeriesQuotient(r.Denominator, 10) - exp).Valuation);
            Assert.True(method.Accuracy.Order >= matched);
        });
    }

    // Row q holds what each monomial zeta^i z^j, from j = lowest up, adds to C_(q + lowest).
    private static Matrix<Rational> Conditions(int[] derivatives, int lowest)
    {
        var terms = derivatives.SelectMany((count, i) => Enumerable.Range(lowest, count + 1 - lowest).Select(j => (I: (Rational)i, J: j - lowest))).ToList();
        return new(terms.Count, terms.Count, (q, n) => q < terms[n].J ? 0 : terms[n].I.Pow(q - terms[n].J) / Integers.Factorial(q - terms[n].J));
    }
}
