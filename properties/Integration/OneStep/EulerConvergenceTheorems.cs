using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Problems;
using OdeConformance.Properties.Problems;
using static OdeConformance.Properties.Problems.ComplexMatrices;
using static OdeConformance.TestSupport.PreciseRuns;
using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace OdeConformance.Properties.Integration;

/// <summary>How the errors of single steps add up, for forward Euler and then for any one-step method.</summary>
public sealed class EulerConvergenceTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(50), Trait("Claim", "ivp/11.65"), Trait("Claim", "ivp/11.66")]
    public Property On_a_linear_equation_each_truncation_error_is_carried_along_by_powers_of_the_step_factor()
    {
        Evidence($"cubic solutions and 6 steps on short binary fractions, where the integrator makes no rounding error; compared as rationals");
        return Draws.ForAll(draw =>
        {
            const int Steps = 6;
            var (lambda, k, u, initialError) = (4 * draw.Fraction(), new Rational(draw.UpTo(4), 8), draw.Polynomial(3), draw.Fraction());
            var problem = LinearProblem(lambda, u, initialError) with { End = Steps * k.ToDouble() };
            Rational[] error = [.. States("euler", problem, Steps).Select((y, n) => Rational.FromDouble(y[0].Value) + Rational.FromDouble((y[0] - y[0].Value).Value) - u.Evaluate(n * k))];
            Assert.All(Enumerable.Range(1, Steps), n =>
            {
                Assert.Equal((1 + k * lambda) * error[n - 1] - k * Truncation(u, k, n - 1), error[n]);
                Assert.Equal((1 + k * lambda).Pow(n) * initialError - k * Enumerable.Range(1, n).Select(m => (1 + k * lambda).Pow(n - m) * Truncation(u, k, m - 1)).Sum(), error[n]);
            });
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.67")]
    public Property On_a_linear_equation_forward_Euler_converges_at_first_order()
    {
        Evidence($"cubic solutions, lambda from -4 to 4, 4 to 64 steps, initial errors up to k");
        return Draws.ForAll(draw =>
        {
            var (lambda, u, slip) = (4 * draw.Fraction(), draw.Polynomial(3), draw.Fraction());
            var growth = Math.Exp(lambda.Abs().ToDouble());
            Assert.All([4, 16, 64], steps =>
            {
                var k = new Rational(1, steps);
                double[] errors = [.. States("euler", LinearProblem(lambda, u, slip * k), steps).Select((y, n) => Math.Abs(y[0].Value - u.Evaluate(n * k).ToDouble()))];
                AtMost(errors.Max(), growth * (errors[0] + Enumerable.Range(0, steps).Max(n => Truncation(u, k, n).Abs().ToDouble())));
                AtMost(errors[^1] * steps, growth * (slip.Abs() + u[2].Abs() + 3 * u[3].Abs()).ToDouble());
            });
        });
    }

    [Theorem(20), Trait("Claim", "ivp/11.68"), Trait("Claim", "ivp/11.69")]
    public Property On_a_Lipschitz_field_forward_Euler_converges_at_first_order()
    {
        Evidence($"nonlinear fields in the plane with cubic solutions, 4 to 64 steps, initial errors up to k");
        return Draws.ForAll(draw =>
        {
            var (field, slip) = (FieldWithSolution.Draw(draw, 2), draw.Number());
            Assert.All([4, 16, 64], steps =>
            {
                var (k, l) = (1.0 / steps, field.LipschitzConstant);
                var (errors, local) = Errors("euler", field, steps, slip * k);
                Assert.All(Enumerable.Range(0, steps), n => AtMost(errors[n + 1], (1 + k * l) * errors[n] + local[n]));
                AtMost(errors[^1], Math.Exp(l) * (errors[0] + local.Max() / k));
                AtMost(errors[^1] / k, Math.Exp(l) * (Math.Abs(slip) + field.Curvature / 2));
            });
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.75")]
    public Property Forward_Euler_stays_bounded_if_every_mode_does_and_there_is_a_full_set_of_modes()
    {
        var defective = States("euler", new Problem(new LinearSystem([[-2, 1], [0, -2]]), 100, [0, 1]), 100);
        Assert.All(defective.Index(), state => Assert.Equal(state.Index, state.Item[0].Magnitude));
        Evidence($"a real mode and a complex pair, often on the boundary, over 100 steps; the Jordan block reaches {defective[^1][0].Magnitude}");
        return Draws.ForAll(draw =>
        {
            var (radius, angle, r, u0) = (Math.Min(1, draw.Positive()), Math.PI * draw.Number(), draw.WellConditioned(3), draw.Vector(3));
            var (x, y) = (radius * Math.Cos(angle) - 1, radius * Math.Sin(angle));
            var a = r * RealMatrix.Build.DenseOfRowArrays([x, -y, 0], [y, x, 0], [0, 0, draw.Number() - 1]) * r.Inverse();
            var states = States("euler", new Problem(new LinearSystem((4 * a).ToRowArrays()), 25, u0), 100);
            AtMost(states.Max(Length), MatrixNorms.Operator(r) * MatrixNorms.Operator(r.Inverse()) * Length(states[0]));
        });
    }

    [Theorem, Trait("Claim", "ivp/11.169")]
    public Property A_sequence_that_grows_linearly_in_itself_stays_below_an_exponential()
    {
        Evidence($"sequences of 40 terms, the extreme one among them");
        return Draws.ForAll(draw =>
        {
            var (c, d, start) = (draw.Positive() / 8, draw.Positive(), draw.Number());
            var (extreme, any) = (start, start);
            for (var n = 1; n <= 40; n++)
            {
                (extreme, any) = ((1 + c) * Math.Abs(extreme) + d, draw.Number() * ((1 + c) * Math.Abs(any) + d));
                AtMost(Math.Max(extreme, Math.Abs(any)), Gronwall.Bound(c, d, start, n));
            }

            // The bound is the limit of the extreme sequence as the steps shrink.
            Near.Relative(Math.Pow(1 + c / 1e6, 1e6) * (Math.Abs(start) + d / c) - d / c, Gronwall.Bound(c / 1e6, d / 1e6, start, 1_000_000), 1e-6);
        });
    }

    [Fact, Trait("Claim", "ivp/11.170")]
    public void The_bound_on_the_global_error_fails_without_its_term_for_the_initial_error()
    {
        var parabola = ProblemCatalogue.Get("parabola");
        double Error(int steps) => Math.Abs(States("euler", parabola with { InitialState = [-1.0 / steps / steps] }, steps)[^1][0].Value - 0.5);
        static double Bound(int steps, double initialError) => Gronwall.Bound(1.0 / steps, 0.5 / steps / steps, initialError, steps);
        Assert.Equal(0.105625, Error(10), 5e-7);
        Assert.Equal(0.085914, Bound(10, 0), 5e-7);
        Assert.All([10, 100, 1000], steps => Assert.InRange(Error(steps), Bound(steps, 0), Bound(steps, 1.0 / steps / steps)));
        Evidence($"at k = 0.1 the error is {Error(10):F6}, above the printed bound {Bound(10, 0):F6} and below the full one, {Bound(10, 0.01):F6}");
    }

    [Theorem(15), Trait("Claim", "ivp/11.170")]
    public Property A_one_step_method_converges_exactly_when_it_is_consistent()
    {
        Evidence($"Euler and improved Euler on nonlinear fields keep the full bound; the increment a f tends to exp(a) on u' = u");
        return Draws.ForAll(draw =>
        {
            var (field, slip, a) = (FieldWithSolution.Draw(draw, 2), draw.Number(), 1 + draw.Number());
            Assert.All([("euler", 1, 8), ("euler", 1, 32), ("heun", 2, 8), ("heun", 2, 32)], run =>
            {
                var (name, order, steps) = run;
                var (k, l) = (1.0 / steps, field.LipschitzConstant + 1e-3);
                var (errors, local) = Errors(name, field, steps, slip * Math.Pow(k, order + 1));
                Assert.All(errors.Index(), error => AtMost(error.Item, Gronwall.Bound(k * l * (1 + (order - 1) * k * l / 2), local.Max(), errors[0], error.Index)));
            });

            var end = new IncrementFunction((_, u, _) => [a * u[0]]).Integrate(ProblemCatalogue.Get("exponential"), 1000)[^1][0];
            Assert.Equal(Math.Exp(a), end, 0.02);
            Assert.Equal(a == 1, Math.Abs(end - Math.E) < 0.02);
        });
    }

    [Theorem(25), Trait("Claim", "ivp/11.171")]
    public Property Modified_and_improved_Euler_have_Lipschitz_increments_and_converge_at_second_order()
    {
        var reach = new Reach("an error above rounding", 0.8);
        Evidence($"nonlinear fields in the plane with cubic solutions; from 64 to 128 steps the error falls at least 3.5 times");
        return Draws.ForAll(draw =>
        {
            var (field, u, v, k) = (FieldWithSolution.Draw(draw, 2), draw.Vector(2), draw.Vector(2), draw.Positive());
            Assert.All(["heun", "midpoint"], name =>
            {
                var (phi, l) = (IncrementFunction.Of(TimeIntegratorFactory.Create(name), field), field.LipschitzConstant);
                AtMost(MathNet.Numerics.Distance.Euclidean(phi.At(0.5, u, k), phi.At(0.5, v, k)), l * (1 + k * l / 2) * MathNet.Numerics.Distance.Euclidean(u, v));
                Assert.Equal(States(name, field.From(0.5) with { End = 0.5 + k, InitialState = u }, 1)[1][0].Value, u[0] + k * phi.At(0.5, u, k)[0], 1e-12);
                var (coarse, fine) = (GlobalErrors(name, field, 64, 0).Max(), GlobalErrors(name, field, 128, 0).Max());
                Assert.True(!reach.Count(fine > 1e-20) || coarse / fine > 3.5, $"{coarse} and {fine}");
            });
        });
    }

    private static double Length(IEnumerable<DoubleDouble> vector) => Math.Sqrt(vector.Sum(y => y.Value * y.Value));

    private static Rational Truncation(Polynomial<Rational> u, Rational k, int n) => (u.Evaluate((n + 1) * k) - u.Evaluate(n * k)) / k - u.Derivative().Evaluate(n * k);

    // u' = lambda u + g, with the g that makes the polynomial a solution.
    private static Problem LinearProblem(Rational lambda, Polynomial<Rational> u, Rational initialError) => new(
        new LinearSystem([[lambda.ToDouble()]], [.. (u.Derivative() - lambda * u).Coefficients.Select(term => new[] { term.ToDouble() })]), 1, [(u[0] + initialError).ToDouble()]);

    private static double[] GlobalErrors(string method, FieldWithSolution field, int steps, double initialError)
    {
        var problem = field.From(0);
        var states = States(method, problem with { InitialState = [problem.InitialState[0] + initialError, problem.InitialState[1]] }, steps);
        return [.. states.Select((state, n) => Length(state.Zip(problem.PreciseSolutionAt((double)n / steps), (y, exact) => y - exact)))];
    }

    private static (double[] Global, double[] Local) Errors(string method, FieldWithSolution field, int steps, double initialError)
    {
        var integrator = TimeIntegratorFactory.Create(method);
        return (GlobalErrors(method, field, steps, initialError), [.. Enumerable.Range(0, steps).Select(n => Length(LocalError.OfStep(integrator, field.From((double)n / steps), 1.0 / steps)))]);
    }
}
