using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Algebra;
using static OdeConformance.Problems.MatrixNorms;
using static OdeConformance.Properties.Problems.ComplexMatrices;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;

namespace OdeConformance.Properties.Problems;

/// <summary>The operator and Frobenius norms. Vectors are matrices of one column, measured by Math.NET.</summary>
public sealed class MatrixNormTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private const string Cases = "real and complex matrices up to 4 by 4, singular and zero ones among them";

    [Theorem, Trait("Claim", "ivp/11.5")]
    public Property The_sum_of_the_column_lengths_bounds_the_stretch() => BoundsTheStretch(ColumnSum);

    [Theorem, Trait("Claim", "ivp/11.6")]
    public Property A_linear_map_has_one_Lipschitz_constant_however_far_from_the_origin()
    {
        Evidence($"{Cases}; pairs of points up to 2^31 from the origin");
        return ForShapes((m, n, _) => [(m, n), (n, 1), (n, 1)], a =>
        {
            foreach (var far in new[] { 1.0, 1 << 15, 1 << 30 })
            {
                var (x, y) = (far * a[1], (far * a[1]) + a[2]);
                AtMost(Length((a[0] * x) - (a[0] * y)), ColumnSum(a[0]) * Length(x - y));
            }
        });
    }

    [Theorem, Trait("Claim", "ivp/11.7")]
    public Property The_squared_operator_norm_is_the_largest_eigenvalue_of_the_Gram_matrix()
    {
        var example = Operator(Matrix.Build.DenseOfArray(new Complex[,] { { 1, 2 }, { 3, 4 } }));
        Assert.Equal(Math.Sqrt(15 + Math.Sqrt(221)), example, 1e-14);
        Evidence($"[[1,2],[3,4]] has norm {example:F10}; {Cases}");
        return ForShapes((m, n, _) => [(m, n)], a =>
        {
            // Repeated squaring of the Gram matrix: trace(G^N)^(1/N) tends to its largest eigenvalue.
            var (gram, largest) = (a[0].ConjugateTransposeThisAndMultiply(a[0]), 1.0);
            for (var k = 0; k < 45 && largest > 0; k++)
            {
                var trace = gram.Trace().Real;
                (gram, largest) = (gram * gram * (1 / (trace * trace)), largest * Math.Pow(trace, Math.ScaleB(1, -k)));
            }

            Assert.Equal(Math.Sqrt(largest), Operator(a[0]), 1e-11);
        });
    }

    [Theorem, Trait("Claim", "ivp/11.8")]
    public Property The_operator_norm_bounds_the_stretch() => BoundsTheStretch(Operator);

    [Theorem, Trait("Claim", "ivp/11.9")]
    public Property The_operator_norm_is_a_norm() => IsANorm(Operator);

    [Theorem, Trait("Claim", "ivp/11.10")]
    public Property The_operator_norm_is_the_maximum_over_the_unit_ball()
    {
        Evidence($"{Cases}; the first right singular vector attains the norm to 1e-12");
        return ForShapes((m, n, _) => [(m, n), (n, 1)], a =>
        {
            AtMost(Length(a[0] * a[1]) / Math.Max(1, Length(a[1])), Operator(a[0]));
            var singular = a[0].Svd().VT.Row(0).Conjugate();
            Assert.Equal(1, singular.L2Norm(), 1e-12);
            Assert.Equal(Operator(a[0]), (a[0] * singular).L2Norm(), 1e-12);
        });
    }

    [Theorem, Trait("Claim", "ivp/11.11")]
    public Property The_operator_norm_is_submultiplicative() => IsSubmultiplicative(Operator);

    [Fact, Trait("Claim", "ivp/11.12")]
    public void The_identity_has_operator_norm_one()
    {
        Assert.All(Enumerable.Range(1, 30), n => Assert.Equal(1, Operator(Identity(n)), 1e-15));
        Evidence($"dimensions 1 to 30");
    }

    [Theorem, Trait("Claim", "ivp/11.13")]
    public Property The_operator_norm_of_the_difference_is_a_metric()
    {
        Evidence($"triples of {Cases}");
        return ForShapes((m, n, _) => [(m, n), (m, n), (m, n)], a =>
        {
            Assert.Equal(Operator(a[0] - a[1]), Operator(a[1] - a[0]), 1e-13);
            Assert.Equal(0, Operator(a[0] - a[0].Clone()));
            Assert.Equal(a[0].Equals(a[1]), Operator(a[0] - a[1]) == 0);
            AtMost(Operator(a[0] - a[2]), Operator(a[0] - a[1]) + Operator(a[1] - a[2]));
        });
    }

    [Theorem, Trait("Claim", "ivp/11.14")]
    public Property Complex_vectors_do_not_raise_the_norm_of_a_real_matrix()
    {
        Evidence($"real matrices up to 4 by 4: the real and the complex norm agree to 1e-12");
        return ForShapes((m, n, _) => [(m, n), (n, 1)], a =>
        {
            var real = a[0].Real();
            Assert.Equal(Operator(real), Operator(real.ToComplex()), 1e-12);
            AtMost(Length(real.ToComplex() * a[1]), Operator(real) * Length(a[1]));
        });
    }

    [Theorem, Trait("Claim", "ivp/11.15")]
    public Property The_Frobenius_norm_collects_the_lengths_of_the_columns()
    {
        var example = Frobenius(Matrix.Build.DenseOfArray(new Complex[,] { { 1, 2 }, { 3, 4 } }));
        Assert.Equal(Math.Sqrt(30), example);
        Evidence($"[[1,2],[3,4]] has norm {example:F10}; {Cases}");
        return ForShapes((m, n, _) => [(m, n)], a => Assert.Equal(a[0].ColumnNorms(2).L2Norm(), Frobenius(a[0]), 1e-13));
    }

    [Theorem, Trait("Claim", "ivp/11.16")]
    public Property The_Frobenius_norm_is_a_norm() => IsANorm(Frobenius);

    [Theorem, Trait("Claim", "ivp/11.17")]
    public Property The_squared_Frobenius_norm_is_the_sum_of_the_squared_moduli_of_the_entries()
    {
        Evidence($"{Cases}; equal to the sum in Gaussian rationals, with no tolerance");
        return ForShapes((m, n, _) => [(m, n)], a =>
        {
            var entries = a[0].Enumerate().Select(entry => Rational.FromDouble(entry.Real) + (Surd.I * Rational.FromDouble(entry.Imaginary)));
            Assert.Equal(entries.Select(entry => entry * entry.Conjugate()).Sum(), (Surd)Rational.FromDouble(SquaredFrobenius(a[0])));
        });
    }

    [Theorem, Trait("Claim", "ivp/11.18")]
    public Property The_Frobenius_norm_bounds_the_stretch() => BoundsTheStretch(Frobenius);

    [Theorem, Trait("Claim", "ivp/11.19")]
    public Property The_Frobenius_norm_is_submultiplicative() => IsSubmultiplicative(Frobenius);

    [Fact, Trait("Claim", "ivp/11.21")]
    public void The_identity_has_Frobenius_norm_root_n()
    {
        Assert.All(Enumerable.Range(1, 30), n => Assert.Equal(Math.Sqrt(n), Frobenius(Identity(n))));
        Evidence($"dimensions 1 to 30");
    }

    [Theorem, Trait("Claim", "ivp/11.22")]
    public Property The_two_norms_differ_by_at_most_root_n_and_both_ends_are_attained()
    {
        Evidence($"{Cases}; equality to 1e-12 for rank one, and for multiples of unitary matrices");
        return ForShapes((n, _, _) => [(n, n), (n, 1), (1, n), (1, 1)], a =>
        {
            var root = Math.Sqrt(a[0].RowCount);
            AtMost(Operator(a[0]), Frobenius(a[0]));
            AtMost(Frobenius(a[0]), root * Operator(a[0]));
            Assert.Equal(Operator(a[1] * a[2]), Frobenius(a[1] * a[2]), 1e-12);
            var unitary = a[3][0, 0] * WellConditioned(a[0]).QR().Q;
            Assert.Equal(root * Operator(unitary), Frobenius(unitary), 1e-12);
        });
    }

    [Theorem, Trait("Claim", "ivp/11.23")]
    public Property The_two_metrics_are_uniformly_equivalent()
    {
        Evidence($"pairs of {Cases}");
        return ForShapes((m, n, _) => [(m, n), (m, n)], a =>
        {
            AtMost(Operator(a[0] - a[1]), Frobenius(a[0] - a[1]));
            AtMost(Frobenius(a[0] - a[1]), Math.Sqrt(a[0].ColumnCount) * Operator(a[0] - a[1]));
        });
    }

    private static double Length(Matrix vector) => vector.Column(0).L2Norm();

    private Property BoundsTheStretch(Func<Matrix, double> bound)
    {
        Evidence($"{Cases}");
        return ForShapes((m, n, _) => [(m, n), (n, 1)], a => AtMost(Length(a[0] * a[1]), bound(a[0]) * Length(a[1])));
    }

    private Property IsSubmultiplicative(Func<Matrix, double> norm)
    {
        Evidence($"products of {Cases}");
        return ForShapes((m, n, k) => [(m, n), (n, k)], a => AtMost(norm(a[0] * a[1]), norm(a[0]) * norm(a[1])));
    }

    private Property IsANorm(Func<Matrix, double> norm)
    {
        Evidence($"{Cases}");
        return ForShapes((m, n, _) => [(m, n), (m, n), (1, 1)], a =>
        {
            Assert.Equal(a[0].Enumerate().All(entry => entry == Complex.Zero) ? 0 : 1, Math.Sign(norm(a[0])));
            Assert.Equal(a[2][0, 0].Magnitude * norm(a[0]), norm(a[2][0, 0] * a[0]), 1e-12);
            AtMost(norm(a[0] + a[1]), norm(a[0]) + norm(a[1]));
        });
    }
}
