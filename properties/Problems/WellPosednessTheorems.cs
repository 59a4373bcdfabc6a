using MathNet.Numerics;
using OdeConformance.Problems;
using static OdeConformance.Properties.Problems.ComplexMatrices;
using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using RealVector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace OdeConformance.Properties.Problems;

/// <summary>Lipschitz continuity, and the existence, uniqueness and stability of solutions that follow from it.</summary>
public sealed class WellPosednessTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem, Trait("Claim", "ivp/11.38")]
    public Property A_field_that_depends_on_time_alone_has_Lipschitz_constant_zero()
    {
        Evidence($"cubics in t, in two dimensions: every quotient is exactly 0");
        return Draws.ForAll(draw =>
            Assert.Equal(0, Lipschitz.Quotient(new LinearSystem([[0, 0], [0, 0]], draw.Rows(4, 2)), draw.Number(), draw.Vector(2), [2, draw.Number()])));
    }

    [Fact, Trait("Claim", "ivp/11.39")]
    public void A_jump_in_time_leaves_a_field_Lipschitz_and_a_jump_in_the_state_does_not()
    {
        var inTime = OdeSystem.From((t, _, f) => f[0] = t < 0.5 ? 0 : 1);
        var inState = OdeSystem.From((_, u, f) => f[0] = Math.Sign(u[0]));
        Assert.Equal(1, inTime.Slope(0.5, 0)[0] - inTime.Slope(Math.BitDecrement(0.5), 0)[0]);
        Assert.All([1, 1e-3, 1e-12], h =>
        {
            Assert.All([0, 0.5, 1], t => Assert.Equal(0, Lipschitz.Quotient(inTime, t, [h], [-h])));
            Near.Relative(1 / h, Lipschitz.Quotient(inState, 0, [h], [-h]), 1e-15);
        });
        Evidence($"between 1e-12 and -1e-12 the quotient is 0 for the jump in t and {Lipschitz.Quotient(inState, 0, [1e-12], [-1e-12]):G3} for sign(u)");
    }

    [Theorem(50), Trait("Claim", "ivp/11.41")]
    public Property The_mean_Jacobian_gives_the_difference_of_f_but_need_not_be_differentiable()
    {
        var once = OdeSystem.From((_, u, f) => f[0] = u[0] * Math.Abs(u[0]), (_, u, jacobian) => jacobian[0] = 2 * Math.Abs(u[0]));
        double G(double x) => VariationalEquation.Between(once, 0, [0], [x]).Jacobian[0, 0];
        var (right, left) = ((G(1e-9) - G(0)) / 1e-9, (G(0) - G(-1e-9)) / 1e-9);
        Assert.Equal(1, right, 1e-12);
        Assert.Equal(-1, left, 1e-12);
        Evidence($"the identity holds to 1e-13 for cubic fields; for f = x|x| the slopes of g at 0 are {left:F6} and {right:F6}");
        return Draws.ForAll(draw =>
        {
            var (f, t, p, x) = (PolynomialField.Draw(draw), draw.Number(), draw.Vector(2), draw.Vector(2));
            var rebuilt = Of(f.Slope(t, p)) + VariationalEquation.Between(f, t, p, x).Jacobian * (Of(x) - Of(p));
            AtMost(Distance.Euclidean(f.Slope(t, x), rebuilt.ToArray()), 0);
            AtMost((VariationalEquation.Between(f, t, p, p).Jacobian - VariationalEquation.At(f, t, p).Jacobian).FrobeniusNorm(), 0);
        });
    }

    [Theorem, Trait("Claim", "ivp/11.42")]
    public Property A_bound_on_the_Jacobian_over_a_box_is_a_Lipschitz_constant()
    {
        var reach = new Reach("two different points", 0.8);
        Evidence($"cubic fields on the square [-1, 1]^2, corners included");
        return Draws.ForAll(draw =>
        {
            var (f, t, u, v) = (PolynomialField.Draw(draw), draw.Number(), draw.Vector(2), draw.Vector(2));
            if (reach.Count(!u.SequenceEqual(v)))
            {
                AtMost(Lipschitz.Quotient(f, t, u, v), VariationalEquation.At(f.Majorant, 1, 1, 1).Jacobian.FrobeniusNorm());
            }
        });
    }

    [Theorem(50), Trait("Claim", "ivp/11.43")]
    public Property A_contraction_draws_every_start_to_its_one_fixed_point()
    {
        Evidence($"affine maps in up to 4 dimensions with norms up to 0.9; 300 iterations");
        return Draws.ForAll(draw =>
        {
            var n = draw.UpTo(4);
            var (seed, d, x) = (draw.Matrix(n), draw.Vector(n), draw.Vector(n));
            var b = 0.9 / Math.Max(1, MatrixNorms.Operator(seed)) * seed;
            var (map, c) = (new LinearSystem(b.ToRowArrays(), d), MatrixNorms.Operator(b));
            var fixedPoint = (RealMatrix.Build.DenseIdentity(n) - b).Solve(Of(d)).ToArray();
            var initial = Distance.Euclidean(x, fixedPoint);
            for (var k = 1; k <= 300; k++)
            {
                x = map.Slope(0, x);
                AtMost(Distance.Euclidean(x, fixedPoint), Math.Pow(c, k) * initial);
            }
        });
    }

    [Theorem(20), Trait("Claim", "ivp/11.44")]
    public Property Picard_iterates_stay_in_the_ball_contract_and_converge_to_the_solution()
    {
        const int Intervals = 100;
        Evidence($"cubic fields in the plane, K = 2L + 1; 14 iterates on {Intervals} intervals end within 1e-4 of the solution");
        return Draws.ForAll(draw =>
        {
            var (f, u0, radius) = (PolynomialField.Draw(draw), draw.Vector(2), draw.Positive());
            var speed = Of(f.Majorant.Slope(1, 1 + radius, 1 + radius)).L2Norm();
            var lipschitz = VariationalEquation.At(f.Majorant, 1, 1 + radius, 1 + radius).Jacobian.FrobeniusNorm();
            var (problem, k) = (new Problem(f, Math.Min(1, radius / speed), u0), 2 * lipschitz + 1);
            double Apart(double[][] u, double[][] v) => u.Select((point, n) => Math.Exp(-k * n * problem.End / Intervals) * Distance.Euclidean(point, v[n])).Max();

            List<double[][]> iterates = [[.. Enumerable.Repeat(u0, Intervals + 1)]];
            for (var n = 0; n < 14; n++)
            {
                iterates.Add(Picard.Step(problem, iterates[^1]));
                Assert.All(iterates[^1], point => AtMost(Distance.Euclidean(point, u0), radius));
                AtMost(n == 0 ? 0 : Apart(iterates[n + 1], iterates[n]), lipschitz / k * Apart(iterates[n], iterates[Math.Max(0, n - 1)]));
            }

            Assert.All([Intervals / 2, Intervals], n =>
            {
                var solution = problem.SolutionAt(problem.End * n / Intervals);
                AtMost(Distance.Euclidean(solution, u0), radius);
                AtMost(Distance.Euclidean(solution, iterates[^1][n]), 1e-4);
            });
        });
    }

    [Theorem, Trait("Claim", "ivp/11.47")]
    public Property The_pendulum_has_the_sharp_Lipschitz_constant_max_of_gravity_and_one()
    {
        Evidence($"g/l from 1/8 to 17/8; the constant is attained to 1e-12 by pairs near the rest position");
        return Draws.ForAll(draw =>
        {
            var gravity = draw.Positive();
            var f = ProblemCatalogue.Get("pendulum", ("gravity", gravity)).System;
            double Quotient(double[] u, double[] v) => Lipschitz.Quotient(f, 0, u, v, double.PositiveInfinity);
            AtMost(Quotient([4 * draw.Number(), draw.Number()], [4 * draw.Number() + 0.01, draw.Number()]), Math.Max(gravity, 1));
            Assert.Equal(Math.Max(gravity, 1), Quotient([1e-7, 1e-7], [0, 0]), 1e-12);
        });
    }

    [Theorem(12), Trait("Claim", "ivp/11.49")]
    public Property Small_changes_of_the_start_and_the_field_change_the_solution_little()
    {
        Evidence($"fields Au + B sin u + g cos t in the plane, eps = 0.01, up to T = 1");
        return Draws.ForAll(draw =>
        {
            const double Eps = 0.01;
            var (f, u0) = (SineField.Draw(draw, 2), draw.Vector(2));
            double[] Small() => (0.7 * Eps * Of(draw.Vector(2))).ToArray();
            var (exact, changed) = (new Problem(f, 1, u0), new Problem(f.Plus(Small()), 1, (Of(u0) + Of(Small())).ToArray()));
            Assert.All([0.25, 1], t => AtMost(Gap(exact, changed, t), (1 + t + t * f.LipschitzConstant * Math.Exp(f.LipschitzConstant * t) * (1 + t)) * Eps));
        });
    }

    [Theorem(12), Trait("Claim", "ivp/11.50")]
    public Property Solutions_part_at_most_at_the_rate_of_the_Lipschitz_constant()
    {
        Evidence($"fields Au + B sin u + g cos t in the plane; equality to 1e-9 for f = Lu");
        return Draws.ForAll(draw =>
        {
            var (f, v0, w0, a, span) = (SineField.Draw(draw, 2), draw.Vector(2), draw.Vector(2), draw.Number(), draw.Positive() / 2);
            double After(OdeSystem system) => Gap(new(system, a + span, v0) { Start = a }, new(system, a + span, w0) { Start = a }, a + span);
            var bound = Distance.Euclidean(v0, w0) * Math.Exp(f.LipschitzConstant * span);
            AtMost(After(f), bound);
            Near.Relative(bound, After(new LinearSystem([[f.LipschitzConstant, 0], [0, f.LipschitzConstant]])), 1e-9);
        });
    }

    private static RealVector Of(double[] entries) => RealVector.Build.DenseOfArray(entries);

    private static double Gap(Problem one, Problem other, double t) =>
        Of([.. one.PreciseSolutionAt(t, 1e-10).Zip(other.PreciseSolutionAt(t, 1e-10), (x, y) => (x - y).Value)]).L2Norm();
}
