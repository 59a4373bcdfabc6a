using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Properties.Integration;

/// <summary>Jeltsch's Theorem 1, on y' = -y^2 from y(0) = 1.</summary>
public class MultiderivativeConvergenceProperties(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(25)]
    [Trait("Claim", "jeltsch/thm-1")]
    public Property A_consistent_method_that_meets_the_root_condition_converges_at_its_order()
    {
        Evidence($"up to 3 steps and 2 derivatives; the rate comes within 0.3 of the order by 1024 steps");
        var zeros = Arb.From(
            Gen.Choose(0, 2).SelectMany(count => Gen.Choose(-6, 6).Select(tenths => new Rational(tenths, 10)).ArrayOf(count)),
            values => values.Length > 0 ? [values[1..]] : []);
        return Prop.ForAll(zeros, Arb.From(Gen.Choose(1, 2).ArrayOf(4)), (others, derivatives) =>
        {
            var rho = others.Aggregate(new Polynomial<Rational>(-1, 1), (product, zero) => product * new Polynomial<Rational>(-zero, 1));
            var integrator = TimeIntegratorFactory.Create(MultiderivativeFamilies.Complete("random", [.. rho.Coefficients], derivatives[..(rho.Degree + 1)]));
            double Error(int steps) => (AtOne(integrator, steps) - 0.5).Magnitude;
            return integrator.Order >= 2 && ((int[])[128, 256, 512]).Any(steps => Math.Abs(Math.Log2(Error(steps) / Error(2 * steps)) - integrator.Order) <= 0.3);
        });
    }

    [Fact]
    [Trait("Claim", "jeltsch/thm-1")]
    public void Without_the_root_condition_or_consistency_there_is_no_convergence()
    {
        foreach (var alpha in (Rational[][])[[-5, 4, 1], [1, -2, 1]])
        {
            var integrator = TimeIntegratorFactory.Create(MultiderivativeFamilies.Complete("unstable", alpha, [1, 1, 0]));
            Assert.True(integrator.Order >= 1);
            foreach (var steps in (int[])[8, 32, 128])
            {
                var run = integrator.Integrate(OdeSystem.From((_, _, dydt) => dydt[0] = 0), 0, 1, [0], new FixedSteps(steps), new() { StartingValues = t => [t] });
                Assert.True(Math.Abs(run.End()[0]) >= 1);
            }
        }

        var limit = AtOne(TimeIntegratorFactory.Create(new MultistepMethod("inconsistent", [-2, 2], [[0, 1]])), 1024).Value;
        Assert.Equal(2.0 / 3, limit, 1e-4);
        Evidence($"the inconsistent formula reaches {limit:F4} instead of 1/2");
    }

    private static DoubleDouble AtOne(TimeIntegrator integrator, int steps) =>
        integrator.Integrate<DoubleDouble>(new Decay(), 0, 1, [1], new FixedSteps(steps), new() { StartingValues = t => [1 / (1 + t)] }).End()[0];

    private sealed class Decay : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => dydt[0] = -y[0] * y[0];
    }
}
