using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Algebra;
using OdeConformance.Problems;
using static OdeConformance.Properties.Problems.ComplexMatrices;

namespace OdeConformance.Properties.Problems;

/// <summary>Linear systems, and the linear systems that nonlinear ones reduce to.</summary>
public sealed class LinearSystemTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(10), Trait("Claim", "ivp/11.51")]
    public Property Duhamels_formula_solves_a_forced_linear_system()
    {
        Evidence($"up to 3 equations with quadratic forcing: the formula by quadrature agrees to 1e-13 with the reference solver");
        return Draws.ForAll(draw =>
        {
            var n = draw.UpTo(3);
            var (a, g, u0, t0, t) = (draw.Rows(n, n), draw.Rows(3, n), draw.Vector(n), draw.Number(), draw.Number());
            var (forced, free) = (new LinearSystem(a, g), new LinearSystem(a));
            double Carried(double[] u, double span, int i) => new Problem(free, span, u).SolutionAt(span)[i];
            var problem = new Problem(forced, t, u0) { Start = t0 };
            double[] duhamel = [.. u0.Select((_, i) => Carried(u0, t - t0, i) + Integrate.GaussLegendre(s => Carried(forced.Slope(s, new double[n]), t - s, i), t0, t, 16))];

            Assert.Equal(u0, problem.SolutionAt(t0));
            AtMost(Distance.Euclidean(duhamel, problem.SolutionAt(t)), 0);
            AtMost(Distance.Euclidean(duhamel, [.. ReferenceSolver.Advance(forced, t0, problem.PreciseInitialState, t).Select(y => y.Value)]), 0);
            AtMost(Distance.Euclidean(forced.Slope(t, duhamel), [.. u0.Select((_, i) => Derivative(problem, t, i))]), 1e-12);
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.52")]
    public Property A_scalar_equation_of_any_order_is_a_companion_system()
    {
        Evidence($"orders 1 to 4; exact characteristic polynomials; the first component solves the scalar equation to 1e-13");
        return Draws.ForAll(draw =>
        {
            var m = draw.UpTo(4);
            var (c, phi, v0) = (draw.Vector(m), draw.Vector(2), draw.Vector(m));
            var system = LinearSystem.Companion(c, phi);
            var a = VariationalEquation.At(system, 0, v0).Jacobian;
            Assert.All(a.EnumerateIndexed(), entry => Assert.Equal(entry.Item1 == m - 1 ? c[m - 1 - entry.Item2] : entry.Item2 == entry.Item1 + 1 ? 1 : 0, entry.Item3));
            Assert.Equal([.. new double[m - 1], phi[0] + 2 * phi[1]], system.Slope(2, new double[m]));
            Assert.Equal(
                Polynomial<Rational>.Generate(m, k => k == m ? 1 : -Rational.FromDouble(c[m - 1 - k])),
                new OdeConformance.Algebra.Matrix<Rational>(m, m, (i, j) => Rational.FromDouble(a[i, j])).CharacteristicPolynomial());

            var series = AutomaticDerivatives.SolutionSeries<DoubleDouble>(system, 1, new Problem(system, 1, v0).PreciseSolutionAt(1), m);
            double V(int order) => series[order][0].Value * SpecialFunctions.Factorial(order);
            Assert.Equal(phi[0] + phi[1], V(m) - c.Select((cj, j) => cj * V(m - 1 - j)).Sum(), 1e-13);
        });
    }

    [Theorem(15), Trait("Claim", "ivp/11.78")]
    public Property A_reversible_association_has_one_decaying_mode_which_its_total_mass_bounds()
    {
        Evidence($"rates and concentrations from 1/8 to 17/8; the total is conserved to 1e-14");
        return Draws.ForAll(draw =>
        {
            var (c1, c2, u) = (draw.Positive(), draw.Positive(), new[] { draw.Positive(), draw.Positive(), draw.Positive() });
            var problem = ProblemCatalogue.Get("association", ("c1", c1), ("c2", c2)) with { InitialState = u };
            var linear = VariationalEquation.At(problem.System, 0, u);
            double[] r = [-c1 * u[1], -c1 * u[0], c2];
            Assert.Equal([r, r, [-r[0], -r[1], -r[2]]], linear.Jacobian.ToRowArrays());
            HasEigenvalues(linear, -c1 * (u[0] + u[1]) - c2, 0, 0);

            var (total, later) = (u[0] + u[1] + 2 * u[2], problem.SolutionAt(1));
            Assert.Equal(total, later[0] + later[1] + 2 * later[2], 1e-14);
            Assert.All([u, later, [total, 0, 0], [0, 0, total / 2]], state =>
                AtMost(Math.Abs(1 + 2 / (c1 * total + c2) * VariationalEquation.At(problem.System, 0, state).Eigenvalues[0].Real), 1));
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.79")]
    public Property An_isomerization_conserves_mass_and_settles_in_the_ratio_of_its_rates()
    {
        Evidence($"rates from 1/8 to 17/8; the state at t = 200 is the limit to 1e-14");
        return Draws.ForAll(draw =>
        {
            var (c1, c2, u) = (draw.Positive(), draw.Positive(), new[] { draw.Positive(), draw.Positive() });
            var problem = ProblemCatalogue.Get("isomerization", ("c1", c1), ("c2", c2)) with { InitialState = u };
            HasEigenvalues(VariationalEquation.At(problem.System, 0, u), -c1 - c2, 0);
            Assert.Equal(u.Sum(), problem.SolutionAt(draw.Positive()).Sum(), 1e-14);
            Assert.InRange(Distance.Euclidean([u.Sum() * c2 / (c1 + c2), u.Sum() * c1 / (c1 + c2)], problem.SolutionAt(200)), 0, 1e-14);
        });
    }

    [Theorem(60), Trait("Claim", "ivp/11.80")]
    public Property Diagonalising_the_Jacobian_splits_a_system_into_scalar_test_equations()
    {
        var association = VariationalEquation.At(ProblemCatalogue.Get("association", ("c1", 3), ("c2", 1)).System, 0, 1, 2, 0);
        HasEigenvalues(association, -10, 0, 0);
        var (distinct, complex) = (new Reach("a diagonalisable Jacobian", 0.8), new Reach("complex eigenvalues"));
        Evidence($"fields Au + B sin u + g cos t in three dimensions; the association has the eigenvalue {association.Eigenvalues[0].Real:F6}");
        return Draws.ForAll(draw =>
        {
            var linear = VariationalEquation.At(SineField.Draw(draw, 3), draw.Number(), draw.Vector(3));
            var (rates, vectors) = linear.Modes();
            complex.Count(rates.Any(rate => rate.Imaginary != 0));
            if (distinct.Count(vectors.L2Norm() * vectors.Inverse().L2Norm() < 1000))
            {
                var d = new Problem(new LinearSystem(linear.Jacobian.ToRowArrays()), 1, draw.Vector(3));
                Complex[] W(double t) => [.. vectors.Solve(CreateVector.Dense(d.SolutionAt(t)).ToComplex())];
                Assert.All(W(0).Zip(W(1), rates), mode => Assert.InRange((mode.First * Complex.Exp(mode.Third) - mode.Second).Magnitude, 0, 1e-10));
            }
        });
    }

    private static double Derivative(Problem problem, double t, int i) =>
        ((problem.PreciseSolutionAt((DoubleDouble)t + 1e-9)[i] - problem.PreciseSolutionAt((DoubleDouble)t - 1e-9)[i]) / 2e-9).Value;

    private static void HasEigenvalues(VariationalEquation linear, params double[] expected) =>
        Assert.All(expected.Zip(linear.Eigenvalues), pair => Assert.InRange((pair.Second - pair.First).Magnitude, 0, 1e-13));
}
