using System.Numerics;
using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.Problems;

/// <summary>The linear system d' = J d that small differences between solutions obey, and what it says of a problem.</summary>
internal sealed class VariationalEquation(Matrix<double> jacobian)
{
    public Matrix<double> Jacobian => jacobian;

    /// <summary>The eigenvalues, by rising real part, then by rising imaginary part.</summary>
    public Complex[] Eigenvalues => [.. jacobian.Evd().EigenValues.OrderBy(lambda => lambda.Real).ThenBy(lambda => lambda.Imaginary)];

    /// <summary>The largest |Re lambda| over the smallest; infinite if one is zero to within rounding.</summary>
    public double StiffnessRatio
    {
        get
        {
            double[] rates = [.. Eigenvalues.Select(lambda => Math.Abs(lambda.Real))];
            return rates.Min() <= Rounding ? double.PositiveInfinity : rates.Max() / rates.Min();
        }
    }

    /// <summary>The least mu with (d, J d) at most mu (d, d): the largest eigenvalue of the symmetric part (Dahlquist 1958).</summary>
    public double OneSidedLipschitz =>
        ((jacobian + jacobian.Transpose()) / 2).Evd(Symmetricity.Symmetric).EigenValues.Max(lambda => lambda.Real);

    /// <summary>Whether no two solutions move apart in the Euclidean norm, to within rounding.</summary>
    public bool IsContractive => OneSidedLipschitz <= Rounding;

    private double Rounding => 8 * Float64.Epsilon * jacobian.FrobeniusNorm();

    public static VariationalEquation At(OdeSystem system, double t, params double[] y)
    {
        var entries = new Float64[y.Length * y.Length];
        system.Jacobian<Float64>(t, [.. y], entries);
        return new(Matrix<double>.Build.Dense(y.Length, y.Length, (i, j) => entries[i * y.Length + j].Value));
    }

    /// <summary>
    /// The mean of the Jacobian along the segment from u to v, which maps v - u to f(v) - f(u) (Hadamard's lemma).
    /// The quadrature is exact for polynomial f up to degree 16.
    /// </summary>
    public static VariationalEquation Between(OdeSystem system, double t, double[] u, double[] v)
    {
        var rule = new GaussLegendreRule(0, 1, 8);
        double[] Point(double s) => [.. u.Zip(v, (from, to) => from + s * (to - from))];
        var terms = rule.Abscissas.Zip(rule.Weights, (s, weight) => weight * At(system, t, Point(s)).Jacobian);
        return new(terms.Aggregate((sum, term) => sum + term));
    }

    /// <summary>For a diagonalisable J, the eigenvalues and the matrix V of eigenvectors: w = V^-1 d obeys w_i' = lambda_i w_i.</summary>
    public (Complex[] Rates, Matrix<Complex> Vectors) Modes()
    {
        // The real decomposition keeps a conjugate pair as the real and imaginary parts of one vector.
        var evd = jacobian.Evd();
        var (rates, v) = (evd.EigenValues.ToArray(), evd.EigenVectors);
        return (rates, Matrix<Complex>.Build.Dense(rates.Length, rates.Length, (i, j) => rates[j].Imaginary switch
        {
            > 0 => new Complex(v[i, j], v[i, j + 1]),
            < 0 => new Complex(v[i, j - 1], -v[i, j]),
            _ => v[i, j],
        }));
    }
}
