using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Properties.Integration;

/// <summary>The stage equations for u' = L sin(u) under a step k with k L |A| &lt; 1, in the maximum norm.</summary>
public class StageEquationProperties(ITestOutputHelper output) : ClaimTests(output)
{
    private const double L = 3;

    private static readonly OdeSystem Sine = OdeSystem.From((_, y, dydt) => dydt[0] = L * Math.Sin(y[0]), (_, y, jacobian) => jacobian[0] = L * Math.Cos(y[0]));

    private static Arbitrary<Rational[]> Entries => Arb.From(
        Gen.Choose(1, 4).SelectMany(stages => Numbers.Fraction(2).ArrayOf(stages * (stages + 1))), Numbers.ShrinkEach);

    private static Arbitrary<double> Share => Arb.From(Gen.OneOf(Gen.Constant(0.95), Numbers.Between(0.05, 0.95)));

    private static Arbitrary<double[]> States => Arb.From(Gen.OneOf(Gen.Constant(0.01), Numbers.Between(-9, 9), Numbers.Between(-9, 9)).ArrayOf(5));

    [Theorem(60)]
    [Trait("Claim", "ivp/11.236")]
    public Property Fixed_point_iteration_contracts_to_the_one_solution_which_is_smooth_in_the_step()
    {
        Evidence($"tableaux of 1 to 4 stages, with k L |A| up to 0.95");
        return Prop.ForAll(Entries, Share, States, (entries, share, states) =>
        {
            var method = Tableau(entries);
            var k = Step(method, share);
            var slopes = Iterate(method, k, share, states[0], states[1..]);
            Assert.InRange(Solving.Distance(slopes, Iterate(method, k, share, states[0], [0, 0, 0, 0])), 0, 1e-10);
            Assert.Equal(slopes.Zip(method.B, (slope, b) => slope * b.ToDouble()).Sum(), Increment(method, k, states[0]), 1e-9);

            // Differentiating K = f(u + kAK) in k bounds the derivative by L |A| |K|/(1 - k L |A|).
            var nearby = Iterate(method, k * 0.999, share, states[0], states[1..]);
            Assert.InRange(Solving.Distance(slopes, nearby), 0, 0.001 * share * L / (1 - share) + 1e-10);
        });
    }

    [Theorem(40)]
    [Trait("Claim", "ivp/11.237")]
    public Property The_collocation_polynomial_exists_and_is_the_same_from_every_guess()
    {
        Evidence($"1 to 4 distinct nodes in [0, 1], with k L |A| up to 0.95");
        var nodeSets = Arb.From(
            Gen.Choose(1, 4).SelectMany(count => Gen.Shuffle(Enumerable.Range(0, 9)).Select(order => order[..count])),
            nodes => nodes.Length > 1 ? [nodes[1..]] : []);
        return Prop.ForAll(nodeSets, Share, States, (eighths, share, states) =>
        {
            Rational[] nodes = [.. eighths.Select(n => new Rational(n, 8))];
            var method = RungeKuttaFamilies.Collocation("collocation", [.. nodes.Select(node => (Surd)node)]);
            var k = Step(method, share);
            var slopes = Iterate(method, k, share, states[0], states[1..]);
            Assert.InRange(Solving.Distance(slopes, Iterate(method, k, share, states[0], [5, -5, 5, -5])), 0, 1e-10);

            // The polynomial that starts at u and has these slopes at the nodes meets the equation there.
            Rational[] c = [.. method.C.Select(node => node.Value.RationalPart)];
            var derivative = new Matrix<Rational>(c.Length, c.Length, (i, j) => c[i].Pow(j)).Solve(Array.ConvertAll(slopes, Rational.FromDouble))!;
            var rise = new Polynomial<Rational>(derivative).Integral();
            Assert.InRange(Solving.Distance(slopes, c.Select(node => L * Math.Sin(states[0] + k * rise.Evaluate(node).ToDouble()))), 0, 1e-10);
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.238")]
    public Property The_increment_function_is_Lipschitz()
    {
        Evidence($"consistent tableaux of 1 to 4 stages, with k L |A| up to 0.95");
        var apart = new Reach("distinct states", 0.5);
        return Prop.ForAll(Entries, Share, States, (entries, share, states) =>
        {
            var method = Tableau(entries);
            var (k, u, v) = (Step(method, share), states[0], states[1]);
            var bound = L * method.B.Sum(b => Math.Abs(b.ToDouble())) / (1 - k * L * Norm(method));
            return !apart.Count(u != v) || Math.Abs(Increment(method, k, u) - Increment(method, k, v)) <= bound * Math.Abs(u - v) + 1e-10;
        });
    }

    /// <summary>The rows of A, then the weights, of which the last is replaced to make the sum 1.</summary>
    private static RungeKuttaMethod Tableau(Rational[] entries)
    {
        var rows = entries.Chunk((int)Math.Sqrt(entries.Length)).ToArray();
        Rational[] weights = [.. rows[^1][..^1], 1 - rows[^1][..^1].Sum()];
        return new("random", rows[..^1].Select(row => row.ToCoefficients().AsEnumerable()), weights.ToCoefficients());
    }

    private static double Norm(RungeKuttaMethod method) => method.A.Max(row => row.Sum(entry => Math.Abs(entry.ToDouble())));

    private static double Step(RungeKuttaMethod method, double share) => share / (L * Math.Max(Norm(method), 0.1));

    private static double Increment(RungeKuttaMethod method, double k, double u) =>
        (new TimeIntegrator(method, 1).Integrate(Sine, 0, k, [u], new FixedSteps(1)).End()[0] - u) / k;

    /// <summary>Iterates all stages at once from the given values, checks the rate of contraction, and returns the slopes.</summary>
    private static double[] Iterate(RungeKuttaMethod method, double k, double rate, double u, double[] guess)
    {
        Float64[][] a = [.. method.A.Select(row => row.Values().Select(Scalar.From<Float64>).ToArray())];
        var equations = new ImplicitStages<Float64>(new(Sine, 1, 0, k), a, null) { StepSize = k };
        var (stages, increments, change) = (guess[..method.Stages], new Float64[method.Stages], double.PositiveInfinity);
        while (change > 1e-13)
        {
            equations.Evaluate(DoublePrecision.Wrap(stages), increments);
            double[] next = [.. increments.Select(increment => u + increment.Value)];
            Assert.InRange(Solving.Distance(next, stages), 0, rate * change + 4e-15);
            (change, stages) = (Solving.Distance(next, stages), next);
        }

        return [.. stages.Select(stage => L * Math.Sin(stage))];
    }
}
