using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;
using static OdeConformance.TestSupport.PreciseRuns;
using Bivariate = OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Rational>>;

namespace OdeConformance.Properties.Integration;

/// <summary>What a single step does, and by how much it errs.</summary>
public sealed class LocalErrorTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(40), Trait("Claim", "ivp/11.60"), Trait("Claim", "ivp/11.62")]
    public Property The_leapfrog_errors_are_series_in_the_odd_derivatives()
    {
        Evidence($"polynomials of degrees 4 and 8, exactly");
        return Draws.ForAll(draw => Assert.All([4, 8], degree =>
        {
            var (u, t) = (draw.Polynomial(degree).Map(term => (Surd)term), (Surd)draw.Fraction());
            Surd Derivative(int order) => Enumerable.Range(0, order).Aggregate(u, (p, _) => p.Derivative()).Evaluate(t);
            var oneStep = TruncationError.OfFormula((MultistepMethod)Catalogue.Get("leapfrog"), u, t, stepsBack: 1);
            var truncation = (u.Compose(new(t, 1)) - u.Compose(new(t, -1))) / new Polynomial<Surd>(0, 2) - new Polynomial<Surd>(Derivative(1));
            Assert.Equal(new Polynomial<Surd>(0, 2) * truncation, oneStep);
            Assert.Equal(new(0, 0, Derivative(3) / 6, 0, Derivative(5) / 120), degree == 4 ? truncation : truncation.Truncate(5));
            Assert.Equal(new(0, 0, 0, Derivative(3) / 3, 0, Derivative(5) / 60), oneStep.Truncate(6));
        }));
    }

    [Theorem, Trait("Claim", "ivp/11.73")]
    public Property Forward_Euler_is_stable_in_the_closed_disc_about_minus_one()
    {
        var (stability, inside, outside) = (LinearStability.Of(Catalogue.Get("euler")), new Reach("inside"), new Reach("outside"));
        Assert.All([0, -2, Surd.I - 1], z => Assert.True(stability.IsStableAt(z)));
        Evidence($"Gaussian rationals, and the boundary points 0, -2 and -1 + i");
        return Draws.ForAll(draw =>
        {
            var z = draw.Fraction() * 5 / 4 - 1 + Surd.I * draw.Fraction();
            var within = (Squared(1 + z) - 1).Sign <= 0;
            Assert.Equal((inside.Count(within), outside.Count(!within)), (stability.IsStableAt(z), !stability.IsStableAt(z)));
        });
    }

    [Theorem, Trait("Claim", "ivp/11.74")]
    public Property Backward_Euler_is_stable_outside_the_open_disc_about_one()
    {
        var (stability, inside, outside) = (LinearStability.Of(Catalogue.Get("backward-euler")), new Reach("inside"), new Reach("outside"));
        Assert.Equal((Polynomial<Surd>.One, new Polynomial<Surd>(1, -1)), (stability.Function!.Numerator, stability.Function.Denominator));
        Assert.Equal([true, true, true, false, false], new Surd[] { 0, 2, 1 + Surd.I, new Rational(1, 2), 1 }.Select(stability.IsStableAt));
        Evidence($"R(z) = {stability.Function}; Gaussian rationals, the boundary and the pole");
        return Draws.ForAll(draw =>
        {
            var z = draw.Fraction() * 5 / 4 + 1 + Surd.I * draw.Fraction();
            var within = (Squared(1 - z) - 1).Sign >= 0;
            Assert.Equal((inside.Count(within), outside.Count(!within)), (stability.IsStableAt(z), !stability.IsStableAt(z)));
        });
    }

    [Theorem(20), Trait("Claim", "ivp/11.156")]
    public Property A_Taylor_method_sums_the_total_derivatives_of_f()
    {
        Evidence($"degrees 1 to 4 on polynomials f(u, t), against total differentiation in rationals, to 1e-26");
        return Draws.ForAll(draw =>
        {
            var (f, p, lambda) = (ScalarField.Draw(draw), draw.UpTo(4), 2 * draw.Fraction());
            Assert.Equal(f.Of(1, 0) * f.Of(0, 0) + f.Of(0, 1), f.Total(2));
            Assert.Equal(f.Of(1, 0).Pow(2) * f.Of(0, 0) + f.Of(2, 0) * f.Of(0, 0).Pow(2) + f.Of(1, 0) * f.Of(0, 1) + 2 * f.Of(1, 1) * f.Of(0, 0) + f.Of(0, 2), f.Total(3));

            var k = new Rational(1, 4);
            Rational Term(int j, Rational derivative) => derivative * k.Pow(j) / Enumerable.Range(1, j).Aggregate(1, (product, i) => product * i);
            DoubleDouble Step(Problem problem) => States($"taylor-{p}", problem with { End = problem.Start + 0.25 }, 1)[1][0];
            Agree(Enumerable.Range(0, p + 1).Select(j => Term(j, f.Total(j))).Sum(), Step(f.Problem));
            Agree(Enumerable.Range(0, p + 1).Select(j => Term(j, lambda.Pow(j))).Sum(), Step(ProblemCatalogue.Get("exponential", ("lambda", lambda.ToDouble()))));

            var scaled = LocalError.OfStep(TimeIntegratorFactory.Create($"taylor-{p}"), f.Problem, 0.25e-3)[0].Value / Math.Pow(1e-3, p + 1);
            Assert.Equal(Term(p + 1, f.Total(p + 1)).ToDouble(), scaled, 2e-3 * Term(p + 2, f.Total(p + 2)).Abs().ToDouble() + 1e-5 * Term(p + 3, f.Total(p + 3)).Abs().ToDouble() + 1e-8);
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.162"), Trait("Claim", "ivp/11.172")]
    public Property On_the_test_equation_a_step_multiplies_by_R_and_errs_by_exp_minus_R()
    {
        Evidence($"both Euler methods, improved and modified Euler, at complex z, to 1e-13");
        return Draws.ForAll(draw =>
        {
            var (z, u) = (new Complex(2 * draw.Number() - 1.5, 0.75 * draw.Number()), new Complex(draw.Number(), draw.Number()));
            var problem = new Problem(new LinearSystem([[2 * z.Real, -2 * z.Imaginary], [2 * z.Imaginary, 2 * z.Real]]), 0.5, [u.Real, u.Imaginary]);
            static void Same(Complex expected, DoubleDouble[] actual) => Assert.InRange((expected - new Complex(actual[0].Value, actual[1].Value)).Magnitude, 0, 1e-13);
            Assert.All([("euler", 1 + z), ("backward-euler", 1 / (1 - z)), ("heun", 1 + z + z * z / 2), ("midpoint", 1 + z + z * z / 2)], method =>
            {
                var (name, r) = method;
                Assert.InRange((StabilityFunction.Of(Catalogue.Get(name)).At(z) - r).Magnitude, 0, 1e-13);
                Same(r * u, States(name, problem, 1)[1]);
                Same((Complex.Exp(z) - r) * u, LocalError.OfStep(TimeIntegratorFactory.Create(name), problem, 0.5));
            });
        });
    }

    [Theorem(40), Trait("Claim", "ivp/11.165")]
    public Property The_two_Euler_improvements_have_their_own_third_order_terms()
    {
        Evidence($"polynomials f(u, t); the step is expanded in powers of k, and agrees with the rational coefficient to 1e-26");
        return Draws.ForAll(draw =>
        {
            var f = ScalarField.Draw(draw);
            var g = f.Of(0, 2) + 2 * f.Of(0, 0) * f.Of(1, 1) + f.Of(0, 0).Pow(2) * f.Of(2, 0);
            var h = f.Of(1, 0) * (f.Of(0, 1) + f.Of(0, 0) * f.Of(1, 0));
            Assert.All([("midpoint", g / 24 + h / 6), ("heun", h / 6 - g / 12)], method =>
            {
                var series = LocalErrorSeries.Of((RungeKuttaMethod)Catalogue.Get(method.Item1), f.Problem, 3);
                Assert.All(Enumerable.Range(0, 4), q => Agree(q == 3 ? method.Item2 : 0, series[q][0]));
            });
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.166")]
    public Property A_one_step_method_is_consistent_exactly_when_its_increment_tends_to_f()
    {
        Evidence($"increments a f + k g for polynomials f and g; the error per unit step at k = 2^-26 is (1 - a) f to 1e-6");
        return Draws.ForAll(draw =>
        {
            var (f, g, a, k) = (ScalarField.Draw(draw), ScalarField.Draw(draw), 1 + draw.Number(), Math.ScaleB(1, -26));
            var problem = f.Problem with { End = f.Problem.Start + k };
            var step = new IncrementFunction((t, u, size) => [a * f.Slope(t, u)[0] + size * g.Slope(t, u)[0]]).Integrate(problem, 1)[1][0];
            Assert.Equal((1 - a) * f.Of(0, 0).ToDouble(), (problem.PreciseSolutionAt(problem.End)[0] - step).Value / k, 1e-6);
        });
    }

    [Theorem(40), Trait("Claim", "ivp/11.167")]
    public Property The_one_step_error_of_forward_Euler_begins_with_half_the_second_derivative()
    {
        Evidence($"polynomials f(u, t); the step is expanded in powers of k");
        return Draws.ForAll(draw =>
        {
            var f = ScalarField.Draw(draw);
            var series = LocalErrorSeries.Of((RungeKuttaMethod)Catalogue.Get("euler"), f.Problem, 2);
            Assert.All(Enumerable.Range(0, 3), q => Agree(q == 2 ? f.Total(2) / 2 : 0, series[q][0]));
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.180")]
    public Property The_stages_of_a_step_solve_the_Runge_Kutta_equations()
    {
        Evidence($"explicit, diagonally implicit and full tableaux of up to 3 stages with free nodes; residuals below 1e-26");
        return Draws.ForAll(draw =>
        {
            const double K = 1.0 / 32;
            var (f, s, band) = (ScalarField.Draw(draw), draw.UpTo(3), draw.UpTo(3) switch { 1 => 0, 2 => 1, _ => 3 });
            double[][] a = [.. draw.Rows(s, s).Select((row, i) => row.Select((entry, j) => j < i + band ? entry : 0).ToArray())];
            var (b, c, problem) = (draw.Vector(s), draw.Vector(s), f.Problem with { End = f.Problem.Start + K });
            var u = problem.PreciseInitialState[0];
            DoubleDouble Step(double[] weights) => States(TimeIntegratorFactory.Create(Tableau(a, weights, c)), problem, 1)[1][0];

            // With a unit vector for the weights, a step reveals one stage.
            DoubleDouble[] stages = [.. b.Select((_, i) => (Step([.. b.Select((_, j) => i == j ? 1.0 : 0)]) - u) / K)];
            DoubleDouble Along(double[] row) => u + K * Vectors.Dot<DoubleDouble>([.. row], stages);
            Assert.All(Enumerable.Range(0, s), i => Agree(0, stages[i] - f.At(problem.Start + c[i] * K, Along(a[i]))));
            Agree(0, Step(b) - Along(b));

            var next = States(TimeIntegratorFactory.Create(Tableau([[0, 0], [0.5, 0.5]], [0.5, 0.5], [0, 1])), problem, 1)[1][0];
            Agree(0, next - u - K / 2 * (f.At(problem.Start, u) + f.At(problem.End, next)));
        });
    }

    [Theorem, Trait("Claim", "ivp/11.181")]
    public Property A_tableau_keeps_its_entries_and_its_nodes_are_free()
    {
        var reach = new Reach("nodes that are not the row sums", 0.7);
        Evidence($"tableaux of up to 6 stages");
        return Draws.ForAll(draw =>
        {
            var s = draw.UpTo(6);
            var (a, b, c) = (draw.Rows(s, s), draw.Vector(s), draw.Vector(s));
            reach.Count(!c.SequenceEqual(a.Select(row => row.Sum())));
            var method = Tableau(a, b, c);
            Assert.Equal(s, method.Stages);
            Assert.Equal([.. a, b, c], method.A.Append(method.B).Append(method.C).Select(row => row.Select(entry => entry.ToDouble()).ToArray()).ToArray());
        });
    }

    private static Surd Squared(Surd z) => z * z.Conjugate();

    private static void Agree(Rational expected, DoubleDouble actual) => Assert.InRange((Scalar.From<DoubleDouble>(expected) - actual).Magnitude, 0, 1e-26);

    private static RungeKuttaMethod Tableau(double[][] a, double[] b, double[] c)
    {
        static IEnumerable<Coefficient> Exact(double[] row) => row.Select(entry => (Coefficient)Rational.FromDouble(entry));
        return new("generated", a.Select(Exact), Exact(b), Exact(c));
    }

    /// <summary>A polynomial f(u, t), quadratic in each, with a point at which its derivatives are known exactly.</summary>
    private sealed class ScalarField(Bivariate f, Rational u0, Rational t0) : OdeSystem
    {
        private readonly double[][] rounded = [.. Enumerable.Range(0, 3).Select(i => Enumerable.Range(0, 3).Select(j => f[i][j].ToDouble()).ToArray())];

        public Problem Problem => new(this, 2, [u0.ToDouble()]) { Start = t0.ToDouble() };

        public static ScalarField Draw(Draws draw) => new(Bivariate.Generate(2, _ => draw.Polynomial(2)), draw.Fraction(), draw.Fraction());

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => dydt[0] = At(t, y[0]);

        public T At<T>(T t, T u)
            where T : struct, IScalar<T> => Enumerable.Reverse(rounded).Aggregate((T)0, (sum, row) => sum * u + row[0] + t * (row[1] + t * row[2]));

        /// <summary>A partial derivative of f at the point.</summary>
        public Rational Of(int inU, int inT) => Value(Repeat(inT, Repeat(inU, f, p => p.Derivative()), InTime));

        /// <summary>A derivative of the solution through the point.</summary>
        public Rational Total(int order) => Value(Repeat(order, Bivariate.X, p => p.Derivative() * f + InTime(p)));

        private static Bivariate InTime(Bivariate p) => p.Map(coefficient => coefficient.Derivative());

        private static Bivariate Repeat(int times, Bivariate start, Func<Bivariate, Bivariate> map) => times == 0 ? start : map(Repeat(times - 1, start, map));

        private Rational Value(Bivariate p) => p.Map(coefficient => coefficient.Evaluate(t0)).Evaluate(u0);
    }
}
