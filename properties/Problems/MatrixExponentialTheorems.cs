using System.Numerics;
using MathNet.Numerics;
using OdeConformance.Problems;
using static OdeConformance.Properties.Problems.ComplexMatrices;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;

namespace OdeConformance.Properties.Problems;

/// <summary>The laws of the matrix exponential, on the Padé implementation.</summary>
public sealed class MatrixExponentialTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private const string Cases = "real and complex matrices up to 4 by 4, singular and nilpotent ones among them";

    [Theorem(50), Trait("Claim", "ivp/11.24")]
    public Property The_exponential_is_the_sum_of_its_series()
    {
        Close(Rows([1, 1], [0, 1]), Exp(Rows([0, 1], [0, 0])), 1e-16);
        Assert.Equal(Identity(3), Exp(0 * Identity(3)));
        Evidence($"{Cases}: 60 terms agree to 1e-12");
        return ForSquares(1, a => Close(Series(a[0], 60), Exp(a[0])));
    }

    [Theorem(50), Trait("Claim", "ivp/11.25")]
    public Property The_tail_of_the_scalar_series_bounds_the_error_of_a_partial_sum()
    {
        Evidence($"{Cases}; degrees 0 to 8");
        return ForSquares(1, a => Assert.All(Enumerable.Range(0, 9), degree =>
        {
            var tail = Enumerable.Range(degree + 1, 80).Sum(j => Math.Pow(MatrixNorms.Frobenius(a[0]), j) / SpecialFunctions.Factorial(j));
            var error = Exp(a[0]) - Series(a[0], degree);
            AtMost(MatrixNorms.Frobenius(error), tail);
            Assert.All(error.Enumerate(), entry => AtMost(entry.Magnitude, tail));
        }));
    }

    [Theorem(40), Trait("Claim", "ivp/11.26")]
    public Property The_derivative_in_any_direction_is_a_block_of_a_larger_exponential()
    {
        var reach = new Reach("an error above rounding", 0.4);
        Evidence($"{Cases}, and triangular matrices with one repeated eigenvalue; halving h quarters the error");
        return ForSquares(2, m => Assert.All([m[0], m[0].StrictlyUpperTriangle() + m[0][0, 0] * Identity(m[0].RowCount)], a =>
        {
            var (e, n) = (m[1], a.RowCount);
            var derivative = Exp(Matrix.Build.DenseOfMatrixArray(new[,] { { a, e }, { 0 * a, a } })).SubMatrix(0, n, n, n);
            ConvergesAtSecondOrder(h => Exp(a + h * e), derivative, reach);
        }));
    }

    [Theorem, Trait("Claim", "ivp/11.27")]
    public Property A_skew_matrix_exponentiates_to_a_rotation()
    {
        Evidence($"angles from -50 to 50, to 1e-13");
        return Prop.ForAll(Arb.From(Numbers.Between(-50, 50), angle => angle == Math.Truncate(angle) ? [] : [Math.Truncate(angle)]), angle =>
            Close(Rows([Math.Cos(angle), -Math.Sin(angle)], [Math.Sin(angle), Math.Cos(angle)]), Exp(Rows([0, -angle], [angle, 0])), 1e-13));
    }

    [Theorem(50), Trait("Claim", "ivp/11.28")]
    public Property Exponentials_of_commuting_matrices_multiply_as_numbers_do()
    {
        Evidence($"pairs of quadratics in {Cases}");
        return ForShapes((n, _, _) => [(n, n), (2, 3)], a =>
        {
            Matrix Quadratic(int k) => (a[1][k, 0] * Identity(a[0].RowCount) + a[1][k, 1] * a[0] + a[1][k, 2] * a[0] * a[0] / 4) / 4;
            Close(Exp(Quadratic(0) + Quadratic(1)), Exp(Quadratic(0)) * Exp(Quadratic(1)), 1e-11);
        });
    }

    [Fact, Trait("Claim", "ivp/11.29")]
    public void Without_commuting_the_product_rule_usually_fails_but_not_always()
    {
        var (x, y) = (Rows([0, 1], [0, 0]), Rows([1, 0], [0, 0]));
        Close(Rows([Math.E, 1], [0, 1]), Exp(x) * Exp(y));
        Close(Rows([Math.E, Math.E], [0, 1]), Exp(y) * Exp(x));
        Close(Rows([Math.E, Math.E - 1], [0, 1]), Exp(x + y));
        Evidence($"upper right entries {(Exp(x) * Exp(y))[0, 1].Real:F6}, {(Exp(y) * Exp(x))[0, 1].Real:F6} and {Exp(x + y)[0, 1].Real:F6}");

        var turn = new Complex(0, Math.Tau);
        (x, y) = (Rows([0, 0], [0, turn]), Rows([0, 1], [0, turn]));
        Assert.NotEqual(x * y, y * x);
        Assert.All([x, y, x + y], matrix => Close(Identity(2), Exp(matrix)));
    }

    [Theorem(50), Trait("Claim", "ivp/11.30")]
    public Property The_inverse_of_an_exponential_is_the_exponential_of_the_negative()
    {
        Evidence($"{Cases}");
        return ForSquares(1, a => Close(Identity(a[0].RowCount), Exp(a[0]) * Exp(-a[0]), 1e-11));
    }

    [Theorem(50), Trait("Claim", "ivp/11.31")]
    public Property The_exponential_solves_its_differential_equation()
    {
        var reach = new Reach("an error above rounding", 0.4);
        Evidence($"{Cases}; halving h quarters the error");
        return ForShapes((n, _, _) => [(n, n), (1, 1)], a =>
        {
            var t = a[1][0, 0].Real / 2;
            ConvergesAtSecondOrder(h => Exp((t + h) * a[0]), a[0] * Exp(t * a[0]), reach);
        });
    }

    [Theorem(50), Trait("Claim", "ivp/11.32")]
    public Property The_exponential_commutes_with_similarity()
    {
        Evidence($"{Cases}; condition numbers up to 3");
        return ForSquares(2, a =>
        {
            var w = WellConditioned(a[1]);
            Close(w.Inverse() * Exp(a[0]) * w, Exp(w.Inverse() * a[0] * w));
        });
    }

    [Theorem(50), Trait("Claim", "ivp/11.33")]
    public Property A_diagonalisable_matrix_exponentiates_eigenvalue_by_eigenvalue()
    {
        Evidence($"up to 4 complex eigenvalues; condition numbers up to 3");
        return ForSquares(2, a =>
        {
            var (lambda, r) = (a[0].Diagonal(), WellConditioned(a[1]));
            Close(r * Matrix.Build.DenseOfDiagonalVector(lambda.PointwiseExp()) * r.Inverse(), Exp(r * Matrix.Build.DenseOfDiagonalVector(lambda) * r.Inverse()));
        });
    }

    [Theorem(50), Trait("Claim", "ivp/11.34")]
    public Property The_eigenvalues_of_the_exponential_are_the_exponentials_of_the_eigenvalues()
    {
        Evidence($"matrices similar to triangular ones, up to 4 by 4; the characteristic polynomials agree at five points");
        return ForSquares(2, a =>
        {
            var (triangle, r) = (a[0].UpperTriangle(), WellConditioned(a[1]));
            var exponential = Exp(r * triangle * r.Inverse());
            Assert.All(Enumerable.Range(0, 5).Select(k => Complex.FromPolarCoordinates(10, k)), z => Close(
                Rows([triangle.Diagonal().Aggregate(Complex.One, (product, lambda) => product * (z - Complex.Exp(lambda)))]),
                Rows([(z * Identity(r.RowCount) - exponential).Determinant()])));
            var eigenvector = r.SubMatrix(0, r.RowCount, 0, 1);
            Close(Complex.Exp(triangle[0, 0]) * eigenvector, exponential * eigenvector);
        });
    }

    [Theorem(50), Trait("Claim", "ivp/11.35")]
    public Property The_determinant_of_the_exponential_is_the_exponential_of_the_trace()
    {
        Evidence($"{Cases}");
        return ForSquares(1, a => Assert.InRange((Exp(a[0]).Determinant() / Complex.Exp(a[0].Trace()) - 1).Magnitude, 0, 1e-11));
    }

    [Theorem(50), Trait("Claim", "ivp/11.53")]
    public Property A_Jordan_block_adds_a_factor_t()
    {
        Evidence($"eigenvalues, times and starts between -2 and 2");
        return ForAll(Filled(1, 4, Real).ArrayOf(1), a =>
        {
            var (lambda, t, u, v) = (a[0][0, 0].Real, a[0][0, 1].Real, a[0][0, 2].Real, a[0][0, 3].Real);
            Close(Math.Exp(lambda * t) * Rows([1, t], [0, 1]), Exp(t * Rows([lambda, 1], [0, lambda])));
            var solution = (ProblemCatalogue.Get("jordan-block", ("lambda", lambda)) with { InitialState = [u, v] }).SolutionAt(t);
            Close(Math.Exp(lambda * t) * Rows([u + t * v, v]), Rows([solution[0], solution[1]]));
        });
    }

    private static Matrix Rows(params Complex[][] rows) => Matrix.Build.DenseOfRowArrays(rows);

    private static Matrix Exp(Matrix a)
    {
        var entries = MatrixExponential.Of<Complex<Float64>>([.. a.ToRowMajorArray().Select(z => new Complex<Float64>(z.Real, z.Imaginary))], a.RowCount);
        return Matrix.Build.DenseOfRowMajor(a.RowCount, a.RowCount, entries.Select(z => new Complex(z.Real.Value, z.Imaginary.Value)));
    }

    private static Matrix Series(Matrix a, int degree) =>
        Enumerable.Range(1, degree).Reverse().Aggregate(Identity(a.RowCount), (sum, j) => Identity(a.RowCount) + a * sum / j);

    private static void ConvergesAtSecondOrder(Func<double, Matrix> curve, Matrix derivative, Reach reach)
    {
        double Error(double h) => ((curve(h) - curve(-h)) / (2 * h) - derivative).FrobeniusNorm() / (1 + curve(0).FrobeniusNorm());
        if (reach.Count(Error(0.01) > 1e-9))
        {
            Assert.InRange(Error(0.01) / Error(0.005), 3.95, 4.05);
        }
    }
}
