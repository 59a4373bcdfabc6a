using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Properties.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

public sealed class RootConditionTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    // The roots on the circle are twelfth roots of unity, so bounded powers converge along multiples of 12.
    private static readonly Polynomial<Surd>[] Inside = [Rising("0 1"), Rising("-1/2 1"), Rising("1/2 -1/2 1")];
    private static readonly Polynomial<Surd>[] OnCircle = [Rising("-1 1"), Rising("1 1"), Rising("1 0 1"), Rising("1 1 1")];
    private static readonly Polynomial<Surd>[] Outside = [Rising("-2 1"), Rising("9/8 0 1")];

    private static Arbitrary<Polynomial<Surd>[]> Factors => Gen.Frequency((2, Gen.Elements(Inside)), (6, Gen.Elements(OnCircle)), (1, Gen.Elements(Outside))).Some(0, 2).Shrinking();

    [Theorem(60)]
    [Trait("Claim", "ivp/11.114")]
    public Property Zero_stability_bounded_powers_and_the_root_condition_are_one_thing()
    {
        Reach stable = new("the root condition"), unstable = new("its failure");
        Evidence($"The powers 96 and 192 of the companion matrix agree exactly when the root condition holds.");
        return Prop.ForAll(Factors, factors =>
        {
            var rho = Product(factors);
            var expected = stable.Count(!factors.Any(Outside.Contains) && OnCircle.All(factor => factors.Append(OnCircle[0]).Count(factor.Equals) <= 1));
            var companion = LinearRecurrence.Companion(rho);
            var power = Enumerable.Range(0, 5).Aggregate(companion * companion * companion, (m, _) => m * m);
            Assert.Equal(expected, ((power * power) - power).Rows.SelectMany(row => row).All(entry => Math.Abs(entry.ToDouble()) < 1e-6));
            Assert.Equal(!expected, unstable.Count(Of(rho.Coefficients, Row("1")).Stability.ZeroStable.Holds == false));
        });
    }

    [Fact]
    [Trait("Claim", "ivp/11.114")]
    public void Only_roots_on_the_circle_have_to_be_simple()
    {
        string[] polynomials = ["-1 0 1", "-1 1 -1 1", "-1/4 5/4 -2 1", "1 -2 1", "-1 -1 1 1", "2 -3 1"];
        Assert.Equal([true, true, true, false, false, false], polynomials.Select(rho => Of(rho, "1").Stability.ZeroStable.Holds));
        Evidence($"For (z - 1)(z + 1)^2 {Of(polynomials[4], "1").Stability.ZeroStable.Reason}.");
    }

    [Theorem(60)]
    [Trait("Claim", "ivp/11.111")]
    public Property Zero_stability_is_boundedness_on_the_trivial_equation_whatever_the_betas()
    {
        Reach stable = new("a zero-stable formula"), unstable = new("one that is not");
        Evidence($"The verdict matches the growth of the impulse response over 240 steps.");
        return Prop.ForAll(Factors, Numbers.Fraction().Select(Surd.From).ArrayOf(2).ToArbitrary(), (factors, beta) =>
        {
            var method = Of(Product(factors).Coefficients, beta);
            var isBounded = stable.Count(StaysBounded(method, 0, 240));
            Assert.Equal(!isBounded, unstable.Count(method.Stability.ZeroStable.Holds == false));
            Assert.Equal(isBounded, Of(method.Rho.Coefficients, Row("0")).Stability.ZeroStable.Holds);
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.129")]
    public Property The_powers_of_a_root_of_the_stability_polynomial_are_a_numerical_solution()
    {
        Evidence($"Six steps from the powers of each root stay within 1e-9 of them, relative to the largest root.");
        return Prop.ForAll(MultistepFormulas.Linear.Given(), Algebraic.Gaussian.ToArbitrary(), (method, kappa) =>
        {
            var (phi, z) = (method.Characteristic, kappa.ToComplex() / 4);
            Assert.Equal(method.Rho - (kappa * method.Sigma()), phi.At(kappa));
            foreach (var root in phi.RootsAt(z))
            {
                Complex Power(int n) => Enumerable.Repeat(root, n).Aggregate(Complex.One, Complex.Multiply);
                var last = method.Steps + 5;
                Assert.Equal(0, (method.RunAt(z, last, Power)[last] - Power(last)).Magnitude, 1e-9 * Math.Pow(1 + phi.SpectralRadius(z), last));
            }
        });
    }

    [Theorem(80)]
    [Trait("Claim", "ivp/11.131")]
    public Property Solutions_stay_bounded_exactly_where_the_root_condition_holds()
    {
        Reach stable = new("a stable point", 0.15), boundary = new("a root on the circle", 0.15);
        Evidence($"The exact root test matches runs of 600 steps, also on the boundary locus, and refuses z = 1/beta_s.");
        var cases =
            from method in Gen.Frequency((5, MultistepFormulas.StableRho(3).SelectMany(MultistepFormulas.Completed)), (1, Gen.Constant(Named("leapfrog"))))
            from zeta in Algebraic.OnCircle.Where(zeta => !method.Sigma().Evaluate(zeta).IsZero)
            from kappa in Gen.OneOf(Algebraic.Gaussian.Select(z => z / 2), Gen.Constant(method.Rho.Evaluate(zeta) / method.Sigma().Evaluate(zeta)), Gen.Elements(Surd.I, -1))
            where method.Characteristic.SpectralRadius(kappa.ToComplex()) is < 1 + 1e-7 or > 1.01
            select (method, kappa);
        return Prop.ForAll(cases.ToArbitrary(), pair =>
        {
            var (method, kappa) = pair;
            boundary.Count(SchurCohn.Count(method.Characteristic.At(kappa)).On > 0);
            Assert.Equal(StaysBounded(method, kappa.ToComplex(), 600), stable.Count(method.Characteristic.IsStableAt(kappa)));
            Assert.True(method.IsExplicit || !method.Characteristic.IsStableAt(1 / method.Beta[0][^1].Value));
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.132")]
    public Property The_region_is_symmetric_and_holds_the_origin_exactly_for_zero_stable_formulas()
    {
        Reach stable = new("a stable point", 0.05), zeroStable = new("a zero-stable formula");
        Evidence($"Exact at Gaussian rational points.");
        return Prop.ForAll(Gen.OneOf(MultistepFormulas.Linear, MultistepFormulas.OfAnyOrder).Given(), Algebraic.Gaussian.ToArbitrary(), (method, z) =>
        {
            Assert.Equal(stable.Count(method.Characteristic.IsStableAt(z / 4)), method.Characteristic.IsStableAt(z.Conjugate() / 4));
            Assert.Equal(zeroStable.Count(method.Characteristic.IsStableAt(0)), method.Stability.ZeroStable.Holds);
        });
    }

    private static Polynomial<Surd> Product(Polynomial<Surd>[] factors) => factors.Aggregate(OnCircle[0], (product, factor) => product * factor);

    // An impulse excites every mode, and a double root on the circle would double it in the second half of the run.
    private static bool StaysBounded(MultistepMethod method, Complex z, int steps)
    {
        var sizes = Array.ConvertAll(method.RunAt(z, steps, n => n == method.Steps - 1 ? 1 : 0), Complex.Abs);
        return double.IsFinite(sizes[^1]) && sizes[(steps / 2)..].Max() < 1.5 * sizes[..(steps / 2)].Max();
    }
}
