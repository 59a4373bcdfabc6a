using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.EhleNotation;

namespace OdeConformance.Properties.Analysis;

/// <summary>The general statements of Ehle (1969, chapters 1 to 3) on generated methods, polynomials and Padé entries.</summary>
public sealed class RationalApproximationTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(40)]
    [Trait("Claim", "ehle/sec-1.1-explicit")]
    public Property A_consistent_explicit_method_has_a_polynomial_of_degree_between_its_order_and_its_stages()
    {
        var entries = Gen.Choose(1, 6).SelectMany(stages => Numbers.Fraction().ArrayOf(stages * stages));
        return Prop.ForAll(Arb.From(entries, Numbers.ShrinkEach), values =>
        {
            // The unused first row gives the weights, of which the last makes their sum 1.
            var rows = values.Chunk((int)Math.Sqrt(values.Length)).ToArray();
            Rational[] b = [.. rows[0][1..], 1 - rows[0][1..].Sum()];
            var method = new RungeKuttaMethod("generated", rows.Select((row, i) => row[..i].ToCoefficients().AsEnumerable()), b.ToCoefficients());
            var (analysis, r) = (MethodAnalysis.Of(method), StabilityFunction.Of(method));
            Assert.Equal((0, false), (r.Denominator.Degree, analysis.AStable));
            Assert.InRange(analysis.Order, 1, r.Numerator.Degree);
            Assert.InRange(r.Numerator.Degree, 1, method.Stages);
        });
    }

    [Theorem]
    [Trait("Claim", "ehle/eq-2.5.3")]
    public Property The_order_conditions_of_a_one_step_method_with_derivatives_are_its_errors_on_powers()
    {
        var higher = new Reach("order above the number of derivatives", 0.15);
        var members = Gen.Choose(1, 4).SelectMany(nu => Gen.OneOf(
            Numbers.Fraction().ArrayOf(2 * nu),
            Gen.Choose(0, nu).Select(Rational[] (k) => [.. Scaled(-Pade.Denominator(k, nu), nu), .. Scaled(Pade.Numerator(k, nu), nu)])));
        return Prop.ForAll(Arb.From(members, Numbers.ShrinkEach), values =>
        {
            var nu = values.Length / 2;
            var (alpha, beta) = (values[..nu], values[nu..]);
            var method = new MultistepMethod("generated", [-1, 1], Through(1, nu).Select(i => new Coefficient[] { beta[i - 1] / Factorial(i), alpha[i - 1] / Factorial(i) }));
            var top = Polynomial<Surd>.Generate(nu, i => i == 0 ? 1 : beta[i - 1] / Factorial(i));
            var bottom = Polynomial<Surd>.Generate(nu, i => i == 0 ? 1 : -alpha[i - 1] / Factorial(i));
            IsFunction(top, bottom, StabilityFunction.Of(method));

            var powers = Through(1, (2 * nu) + 1);
            Surd[] defects = [.. powers.Select(m => 1 - beta.ElementAtOrDefault(m - 1) - alpha.Select((a, i) => a * Integers.Binomial(m, i + 1)).Sum())];
            Assert.Equal(defects, powers.Select(m => TruncationError.OnPower(method, m)));
            Assert.Equal(defects, powers.Select(m => Factorial(m) * ((bottom * Exp(m)) - top)[m]));
            var order = MultistepOrder.Of(method).Order;
            Assert.Equal(defects.TakeWhile(defect => defect.IsZero).Count(), order);
            higher.Count(order > nu);
            Evidence($"three forms of the conditions agree exactly, for 1 to 4 derivatives");
        });
    }

    [Theorem(12)]
    [Trait("Claim", "ehle/conj-3.1")]
    public Property Beyond_the_table_too_only_the_diagonal_and_two_subdiagonals_are_A_acceptable() =>
        Prop.ForAll(Arb.From(Gen.Choose(21, 32), j => j > 21 ? [j - 1] : []), Arb.From(Gen.Choose(-1, 4)), (j, depth) =>
            Assert.Equal((depth is >= 0 and <= 2, depth is 1 or 2), (Entry(j, j - depth).IsAAcceptable, Entry(j, j - depth).IsLAcceptable)));

    [Theorem]
    [Trait("Claim", "ehle/thm-1.2")]
    [Trait("Claim", "ehle/thm-1.3")]
    public Property Every_zero_lies_between_the_bounds_of_Cauchy() => Prop.ForAll(Factors, values =>
    {
        var p = WithZeros(values);
        p = p.Shift(-p.Valuation) * new Polynomial<Rational>(1, 2);
        Assert.All(Roots.Of(p.Map(Surd.From)), zero => Assert.True(RootBounds.Lower(p).ToDouble() <= zero.Magnitude && zero.Magnitude < RootBounds.Upper(p).ToDouble()));
    });

    [Theorem(200)]
    [Trait("Claim", "ehle/thm-1.6")]
    public Property The_continued_fraction_is_complete_and_positive_exactly_when_all_zeros_lie_on_the_left()
    {
        Reach left = new("all on the left", 0.1), onAxis = new("a zero on the axis", 0.1);
        return Prop.ForAll(Factors, values =>
        {
            var (p, realParts) = (WithZeros(values), values.Chunk(2).Select(pair => pair[0]).ToList());
            onAxis.Count(realParts.Contains(0));
            Assert.Equal(left.Count(realParts.TrueForAll(x => x < 0)), RouthHurwitz.ContinuedFraction(p).Count(c => c > 0) == p.Degree);
        });
    }

    // Pairs (x, y) stand for the zeros x +- iy, and a last value alone for a real zero.
    private static Arbitrary<Rational[]> Factors => Arb.From(Gen.Choose(1, 6).SelectMany(degree => Numbers.Fraction().ArrayOf(degree)), Numbers.ShrinkEach);

    private static Polynomial<Rational> WithZeros(Rational[] values) => values.Chunk(2)
        .Select(zero => zero is [var x, var y] ? new Polynomial<Rational>((x * x) + (y * y), -2 * x, 1) : Polynomial<Rational>.FromRoots(zero))
        .Aggregate((product, factor) => product * factor);

    private static IEnumerable<Rational> Scaled(Polynomial<Rational> p, int degree) => Through(1, degree).Select(i => p[i] * Factorial(i));
}
