using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Problems;
using OdeConformance.Properties.Problems;
using static OdeConformance.Properties.Problems.ComplexMatrices;
using static OdeConformance.TestSupport.TypedTableaux;
using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace OdeConformance.Properties.Integration;

/// <summary>Systems whose solutions never move apart, and the methods that keep them so.</summary>
public sealed class ContractivityTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private const string Systems = "cubic contractive systems in the plane, with steps from 1/16 to 4096";

    private static readonly LinearSystem Sheared = new([[-1, 4], [0, -1]]);
    private static readonly Problem Kinked = ProblemCatalogue.Get("kinked-decay");
    private static readonly TimeIntegrator[] Gauss = [.. Enumerable.Range(1, 5).Select(s => TimeIntegratorFactory.Create($"gauss-{s}"))];

    [Theorem(40), Trait("Claim", "ivp/11.267")]
    public Property The_one_sided_constant_of_a_matrix_is_the_top_eigenvalue_of_its_symmetric_part()
    {
        Assert.Equal(1, VariationalEquation.At(Sheared, 0, 0, 0).OneSidedLipschitz, 1e-15);
        Assert.Equal(-3, VariationalEquation.At(new LinearSystem([[-3]]), 0, 0).OneSidedLipschitz);
        Evidence($"matrices in the plane: the largest quotient over 720 directions is the constant to 1e-4; the shear has {VariationalEquation.At(Sheared, 0, 0, 0).OneSidedLipschitz:G6}");
        return Draws.ForAll(draw =>
        {
            var (system, v) = (new LinearSystem(draw.Rows(2, 2)), draw.Vector(2));
            var largest = Enumerable.Range(0, 720).Max(k => Lipschitz.OneSidedQuotient(system, 0, [v[0] + Math.Cos(k * Math.PI / 720), v[1] + Math.Sin(k * Math.PI / 720)], v));
            Assert.InRange(VariationalEquation.At(system, 0, v).OneSidedLipschitz - largest, -1e-14, 1e-4);
        });
    }

    [Theorem(60), Trait("Claim", "ivp/11.268")]
    public Property A_Lipschitz_constant_is_a_one_sided_one()
    {
        Evidence($"fields Au + B sin u + g cos t in three dimensions; equality for f = Lu");
        return Draws.ForAll(draw =>
        {
            var (f, (u, v), l) = (SineField.Draw(draw, 3), Pair(draw, 3), draw.Positive());
            Assert.True(Lipschitz.OneSidedQuotient(f, draw.Number(), u, v) <= f.LipschitzConstant + 1e-14);
            Assert.Equal(l, Lipschitz.OneSidedQuotient(new LinearSystem(RealMatrix.Build.DenseDiagonal(3, l).ToRowArrays()), 0, u, v), 1e-14);
        });
    }

    [Theorem(15), Trait("Claim", "ivp/11.269")]
    public Property Solutions_part_at_most_at_the_rate_of_the_one_sided_constant()
    {
        Evidence($"linear systems in the plane, with and without cubic damping; equality for u' = mu u");
        return Draws.ForAll(draw =>
        {
            var (linear, (u, v), t) = (new LinearSystem(draw.Rows(2, 2)), Pair(draw, 2), draw.Positive());
            var mu = VariationalEquation.At(linear, 0, u).OneSidedLipschitz;
            Assert.All<OdeSystem>([linear, new CubicDamping(linear)], system => AtMost(Spread(system, u, v, t), Math.Exp(mu * t)));
            Near.Relative(Math.Exp(mu * t), Spread(new LinearSystem([[mu, 0], [0, mu]]), u, v, t), 1e-13);
        });
    }

    [Theorem(60), Trait("Claim", "ivp/11.270")]
    public Property A_skew_part_a_negative_square_and_a_cube_make_a_contractive_system()
    {
        Evidence($"pairs of states in up to 4 dimensions; the Jacobian is contractive too");
        return Draws.ForAll(draw =>
        {
            var n = draw.UpTo(4);
            var (f, (u, v)) = (draw.Contractive(n), Pair(draw, n));
            Assert.True(Lipschitz.OneSidedQuotient(f, draw.Number(), u, v) < 0);
            Assert.True(VariationalEquation.At(f, 0, u).IsContractive);
            var mean = VariationalEquation.Between(f, 0, v, u).Jacobian.ToRowArrays();
            Assert.Equal(Lipschitz.OneSidedQuotient(f, 0, u, v), Lipschitz.OneSidedQuotient(new LinearSystem(mean), 0, u, v), 1e-12);
        });
    }

    [Theorem, Trait("Claim", "ivp/11.271")]
    public Property A_linear_system_is_contractive_exactly_when_its_symmetric_part_is_negative_semidefinite()
    {
        var (yes, no) = (new Reach("contractive"), new Reach("not contractive"));
        var shear = VariationalEquation.At(Sheared, 0, 0, 0);
        Assert.Equal([-1, -1], shear.Eigenvalues);
        Assert.Equal((false, 2), (shear.IsContractive, Sheared.Slope(0, 1, 1).Sum()));
        Evidence($"up to 4 equations, many on the boundary, against exact elimination; the shear has eigenvalues -1 and x'Ax = 2");
        return Draws.ForAll(draw =>
        {
            var n = draw.UpTo(4);
            var (s, b) = (draw.Matrix(n), RealMatrix.Build.DenseOfRowArrays(draw.Rows(draw.UpTo(n), n)));
            var a = s - s.Transpose() - b.TransposeThisAndMultiply(b) + Math.Max(0, draw.Number()) * RealMatrix.Build.DenseIdentity(n);
            var holds = new Matrix<Surd>(n, n, (i, j) => Rational.FromDouble(-a[i, j] - a[j, i])).NegativeDirection() is null;
            var found = VariationalEquation.At(new LinearSystem(a.ToRowArrays(), draw.Vector(n)), 0, new double[n]).IsContractive;
            Assert.Equal((yes.Count(holds), no.Count(!holds)), (found, !found));
        });
    }

    [Theorem(12), Trait("Claim", "ivp/11.272")]
    public Property Exact_solutions_of_a_contractive_system_never_move_apart()
    {
        Evidence($"cubic systems in the plane at three times; a rotation keeps the distance");
        return Draws.ForAll(draw =>
        {
            var (f, (u, v), omega) = (draw.Contractive(2), Pair(draw, 2), draw.Number());
            double[] spreads = [1, .. new[] { 0.1, 0.5, 1 }.Select(t => Spread(f, u, v, t))];
            Assert.Equal(spreads.OrderDescending(), spreads);
            Assert.Equal(1, Spread(new LinearSystem([[0, omega], [-omega, 0]]), u, v, 5), 1e-14);
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.274")]
    public Property Backward_Euler_is_B_stable()
    {
        var kinked = PreciseRuns.States("backward-euler", Kinked, 1)[1][0].Value;
        Assert.Equal(-1.0 / 110, kinked, 1e-16);
        Evidence($"{Systems}; on the kinked decay -1/10 goes to {kinked:G8}");
        return Draws.ForAll(draw => AtMost(Ratio(TimeIntegratorFactory.Create("backward-euler"), draw)!.Value, 1));
    }

    [Theorem(30), Trait("Claim", "ivp/11.275")]
    public Property The_implicit_midpoint_rule_is_B_stable_although_it_has_the_trapezoidal_function()
    {
        var (method, kinked) = (Named("implicit-midpoint"), PreciseRuns.States("implicit-midpoint", Kinked, 1)[1][0].Value);
        SameTableau(Tableau("1/2", "1", "1/2"), method);
        Assert.True(AlgebraicStability.Matrix(new ExactStages(method))[0, 0].IsZero);
        Assert.Equal(StabilityFunction.Of(Named("trapezoidal")).ToString(), StabilityFunction.Of(method).ToString());
        Assert.Equal(1.0 / 15, kinked, 1e-16);
        Evidence($"{Systems}; on the kinked decay -1/10 goes to {kinked:G8}");
        return Draws.ForAll(draw => AtMost(Ratio(TimeIntegratorFactory.Create("implicit-midpoint"), draw)!.Value, 1));
    }

    [Theorem(30), Trait("Claim", "ivp/11.277")]
    public Property Gauss_methods_are_B_stable_and_keep_distances_under_rotation()
    {
        var (cubic, kinked) = (new Reach("solved stages on the cubic system", 0.8), new Reach("solved stages on the kinked decay", 0.8));
        Evidence($"1 to 5 stages on {Systems}, and on the kinked decay");
        return Draws.ForAll(draw =>
        {
            var (gauss, (u, v), k, omega) = (Gauss[draw.UpTo(5) - 1], Pair(draw, 2), StepSize(draw), draw.Number());
            DoesNotGrow(Ratio(gauss, draw), cubic);
            DoesNotGrow(Contractivity.Ratio(gauss, Kinked with { End = k, InitialState = [u[0]] }, [v[0]]), kinked);
            Assert.Equal(1, Contractivity.Ratio(gauss, new(new LinearSystem([[0, omega], [-omega, 0]]), k, u), v));
        });
    }

    [Theorem(30), Trait("Claim", "ivp/11.278")]
    public Property B_stability_implies_A_stability_because_the_test_equation_is_contractive()
    {
        var reach = new Reach("a B-stable tableau");
        Assert.Equal((true, true), (LinearStability.Of(Named("trapezoidal")).AStable.Holds, Contractivity.Ratio(TimeIntegratorFactory.Create("trapezoidal"), Kinked, [0]) > 1));
        Evidence($"backward Euler, Gauss and Radau IIA scale distances by |R| to 1e-13; generated B-stable tableaux are A-stable; the trapezoidal rule refutes the converse");
        return Draws.ForAll(draw =>
        {
            var (alpha, beta, k, (u, v)) = (-Math.Abs(draw.Number()), draw.Number(), StepSize(draw), Pair(draw, 2));
            var name = "backward-euler gauss-2 gauss-3 radau-iia-2 radau-iia-3".Split(' ')[draw.UpTo(5) - 1];
            var ratio = Contractivity.Ratio(TimeIntegratorFactory.Create(name), new(new LinearSystem([[alpha, -beta], [beta, alpha]]), k, u), v)!.Value;
            Assert.Equal(StabilityFunction.Of(Named(name)).At(new System.Numerics.Complex(k * alpha, k * beta)).Magnitude, ratio, 1e-13);
            AtMost(ratio, 1);

            var method = draw.UpTo(2) == 1 ? draw.AlgebraicallyStable().Method : draw.AnyTableau();
            Assert.True(!reach.Count(AlgebraicStability.IsBStable(method)) || LinearStability.Of(method).AStable.Holds == true);
        });
    }

    [Theorem(40), Trait("Claim", "ivp/11.280")]
    public Property Algebraic_stability_implies_B_stability_and_A_stability()
    {
        var (solved, singular) = (new Reach("solved stages", 0.7), new Reach("a singular M"));
        Evidence($"tableaux of up to 3 stages built from a chosen M, often singular, on {Systems}");
        return Draws.ForAll(draw =>
        {
            var (method, g) = draw.AlgebraicallyStable();
            singular.Count(g.Rank() < method.Stages);
            Assert.Equal(g, AlgebraicStability.Matrix(new ExactStages(method)));
            Assert.Equal((true, true, true), (AlgebraicStability.Of(method).Holds, AlgebraicStability.IsBStable(method), LinearStability.Of(method).AStable.Holds));
            DoesNotGrow(Ratio(TimeIntegratorFactory.Create(method), draw), solved);
        });
    }

    private static double StepSize(Draws draw) => Math.Pow(2, 4 + 8 * draw.Number());

    // The first components are never equal.
    private static (double[] U, double[] V) Pair(Draws draw, int n) => (draw.Vector(n), [draw.Number() + 0.0625, .. draw.Vector(n - 1)]);

    private static double? Ratio(TimeIntegrator integrator, Draws draw)
    {
        var (u, v) = Pair(draw, 2);
        return Contractivity.Ratio(integrator, new(draw.Contractive(2), StepSize(draw), u), v);
    }

    private static void DoesNotGrow(double? ratio, Reach solved) => AtMost(solved.Count(ratio is not null) ? ratio!.Value : 0, 1);

    // The distance between two exact solutions at a time, over that at the start.
    private static double Spread(OdeSystem system, double[] u, double[] v, double t)
    {
        DoubleDouble[] At(double[] start) => new Problem(system, t, start).PreciseSolutionAt(t, 1e-15);
        return Math.Sqrt(At(u).Zip(At(v), (x, y) => Math.Pow((x - y).Value, 2)).Sum()) / MathNet.Numerics.Distance.Euclidean(u, v);
    }
}
