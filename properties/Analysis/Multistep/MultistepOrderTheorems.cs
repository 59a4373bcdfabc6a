using OdeConformance.Algebra;
using OdeConformance.Methods;
using OdeConformance.Properties.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

public sealed class MultistepOrderTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private static Arbitrary<MultistepMethod> Any => MultistepFormulas.OfAnyOrder.Given();

    private static Arbitrary<MultistepMethod> WithSlope => MultistepFormulas.OfAnyOrder.Given(method => !method.Sigma().Evaluate(1).IsZero);

    [Theorem(50)]
    [Trait("Claim", "ivp/11.81")]
    public Property Each_step_solves_the_formula_however_it_is_scaled()
    {
        Evidence($"Six steps of 0.1 on u' = sin u + t leave residuals below 1e-12.");
        return Prop.ForAll(MultistepFormulas.Linear.Given(), Algebraic.NonZero.ToArbitrary(), (method, scale) =>
        {
            static double F(double t, double u) => Math.Sin(u) + t;
            var u = method.Run(F, 0.1, method.Steps + 5, n => Math.Cos(n));
            Assert.Equal(Enumerable.Range(0, method.Steps).Select(n => Math.Cos(n)), u[..method.Steps]);
            Assert.All(Enumerable.Range(0, 6), n =>
                Assert.Equal(0, method.Alpha.Select((alpha, j) => (alpha.ToDouble() * u[n + j]) - (0.1 * method.Beta[0][j].ToDouble() * F(0.1 * (n + j), u[n + j]))).Sum(), 1e-12));
            Assert.Equal(u, Of(((Surd)scale * method.Rho).Coefficients, ((Surd)scale * method.Sigma()).Coefficients).Run(F, 0.1, method.Steps + 5, n => Math.Cos(n)));
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.91")]
    public Property A_formula_and_its_two_polynomials_determine_each_other()
    {
        Evidence($"Exact for formulas of 1 to 4 steps.");
        return Prop.ForAll(Any, method =>
        {
            Assert.Equal(method.Alpha.Select((alpha, j) => alpha.Value * ((Surd)7).Pow(j)).Sum(), method.Rho.Evaluate(7));
            Assert.Equal(method.Beta[0].Select((beta, j) => beta.Value * ((Surd)7).Pow(j)).Sum(), method.Sigma().Evaluate(7));
            Assert.Equal(method.Coefficients, Of(method.Rho.Coefficients, method.Sigma().Coefficients).Coefficients);
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.94")]
    public Property The_difference_operator_multiplies_an_exponential_by_the_stability_polynomial()
    {
        Evidence($"Agreement to 1e-11 at t = 0.7 with k = 1/4 and lambda in [-3, 3].");
        return Prop.ForAll(MultistepFormulas.Linear.Given(), Numbers.Fraction().ToArbitrary(), (method, lambda) =>
        {
            double U(double t) => Math.Exp(lambda.ToDouble() * t);
            var applied = method.Alpha.Select((alpha, j) => (alpha.ToDouble() - (0.25 * method.Beta[0][j].ToDouble() * lambda.ToDouble())) * U(0.7 + (0.25 * j))).Sum();
            Assert.Equal(applied, method.Characteristic.At(lambda / 4).Evaluate(Rational.FromDouble(U(0.25))).ToDouble() * U(0.7), 1e-11);
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.95")]
    public Property On_polynomials_the_difference_operator_equals_its_series()
    {
        Evidence($"Exact as an identity in t, for polynomials up to degree 6.");
        return Prop.ForAll(Any, Algebraic.Polynomials(Numbers.Fraction().Select(Surd.From), 6).ToArbitrary(), Algebraic.NonZero.Select(Surd.From).ToArbitrary(), (method, u, k) =>
        {
            var applied = method.Alpha.Select((alpha, j) => ((alpha.Value * u) - (k * method.Beta[0][j].Value * u.Derivative())).Compose(new(j * k, 1))).Sum();
            Assert.Equal(applied, Enumerable.Range(0, 7).Select(q => method.Characteristic.Defect(q) * k.Pow(q) * Enumerable.Range(0, q).Aggregate(u, (p, _) => p.Derivative())).Sum());
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.101")]
    public Property The_order_is_the_number_of_moment_conditions_that_hold()
    {
        Reach high = new("order 2 or more"), none = new("an inconsistent formula");
        Evidence($"Exact for orders 1 to 9, on formulas that solve the conditions and on perturbed ones.");
        return Prop.ForAll(Any, method =>
        {
            var (order, consistent) = (method.Accuracy.Order, method.Rho.Evaluate(1).IsZero && method.Rho.Derivative().Evaluate(1) == method.Sigma().Evaluate(1));
            bool Holds(int q) => method.Alpha.Select((alpha, j) => (((Surd)j).Pow(q) * alpha.Value) - (q * ((Surd)j).Pow(q - 1) * method.Beta[0][j].Value)).Sum().IsZero;
            Assert.Equal(!consistent, none.Count(order < 1));
            Assert.Equal(consistent && Holds(2), high.Count(order >= 2));
            Assert.All(Enumerable.Range(3, 7), p => Assert.Equal(consistent && Enumerable.Range(2, p - 1).All(Holds), order >= p));
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.102")]
    public Property Order_two_is_three_conditions_on_rho_and_sigma_at_one()
    {
        var reach = new Reach("order 2 or more");
        Evidence($"Exact: 2 C_2 = rho'(1) + rho''(1) - 2 sigma'(1).");
        return Prop.ForAll(Any, method =>
        {
            var (rho, sigma) = (method.Rho, method.Sigma());
            var second = (rho.Derivative() + rho.Derivative().Derivative() - ((Surd)2 * sigma.Derivative())).Evaluate(1);
            Assert.Equal(second, 2 * method.Characteristic.Defect(2));
            Assert.Equal(rho.Evaluate(1).IsZero && (rho.Derivative() - sigma).Evaluate(1).IsZero && second.IsZero, reach.Count(method.Accuracy.Order >= 2));
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.105")]
    public Property Rho_over_sigma_at_the_exponential_leaves_x_with_the_error_constant()
    {
        Evidence($"Exact series through the first term that does not vanish.");
        return Prop.ForAll(WithSlope, method =>
        {
            var exp = Pade.Numerator(method.Accuracy.Order + 1, 0).Map(Surd.From);
            AssertLeadingTerm(method, method.Rho.Compose(exp).SeriesQuotient(method.Sigma().Compose(exp), exp.Degree) - Polynomial<Surd>.X);
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.106")]
    public Property Rho_over_sigma_leaves_the_logarithm_with_the_error_constant()
    {
        Evidence($"Exact series about z = 1; the coefficient is C_(p+1) itself only when sigma(1) = 1.");
        return Prop.ForAll(WithSlope, method =>
        {
            var (z, accuracy) = (Rising("1 1"), method.Accuracy);
            AssertLeadingTerm(method, method.Rho.Compose(z).SeriesQuotient(method.Sigma().Compose(z), 10) - Polynomial<Surd>.One.SeriesQuotient(z, 9).Integral());
            Assert.Equal(method.Sigma().Evaluate(1) == 1, accuracy.ErrorConstant == accuracy.LeadingCoefficient);
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.109")]
    public Property A_formula_of_order_p_integrates_polynomials_below_degree_p_and_no_more()
    {
        Evidence($"Exact runs with k = 1/3; the first error for u = t^(p+1) is -(p+1)! C_(p+1) k^(p+1).");
        return Prop.ForAll(MultistepFormulas.OfAnyOrder.Given(method => method.Accuracy.Order >= 1), Numbers.Fraction().ArrayOf(10).ToArbitrary(), (method, terms) =>
        {
            var (p, s, k) = (method.Accuracy.Order, method.Steps, (Surd)new Rational(1, 3));
            IEnumerable<Surd> Errors(Polynomial<Surd> u) => LinearRecurrence.Solve(
                    _ => method.Rho,
                    Enumerable.Range(0, s).Select(n => u.Evaluate(n * k)),
                    s + 3,
                    n => k * method.Beta[0].Select((beta, j) => beta.Value * u.Derivative().Evaluate((n - s + j) * k)).Sum())
                .Select((value, n) => value - u.Evaluate(n * k));
            Assert.All(Errors(new(terms[..(p + 1)].Select(Surd.From))), error => Assert.Equal(0, error));
            var first = Errors(Polynomial<Surd>.One.Shift(p + 1)).ElementAt(s);
            Assert.Equal(-method.Accuracy.LeadingCoefficient * (Rational)Integers.Factorial(p + 1) * k.Pow(p + 1), first);
            Assert.False(first.IsZero);
        });
    }

    private static void AssertLeadingTerm(MultistepMethod method, Polynomial<Surd> series) =>
        Assert.Equal((method.Accuracy.Order + 1, method.Accuracy.ErrorConstant), (series.Valuation, series[series.Valuation]));
}
