using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.Calibration;

/// <summary>By how much a table misses each kind of stability. A miss is a witness; the absence of one rests on dense sampling.</summary>
internal static class TableStability
{
    private const int SamplesPerDecade = 30;
    private const int Decades = 7;
    private const double SmallestModulus = 1e-2;

    private static readonly double[] FarOut = [-1e3, -2e3, -4e3, -8e3, -16e3];
    private static readonly Complex[] Directions = [Complex.ImaginaryOne, Complex.FromPolarCoordinates(1, 0.75 * Math.PI), -1];

    /// <summary>The largest |R(z)| - 1 found in the left half-plane.</summary>
    public static double Growth(Tableau table)
    {
        var moduli = Enumerable.Range(0, Decades * SamplesPerDecade + 1)
            .Select(sample => SmallestModulus * Math.Pow(10, (double)sample / SamplesPerDecade));
        return moduli.Max(modulus => Directions.Max(direction => Amplification(table, modulus * direction).Magnitude)) - 1;
    }

    /// <summary>|R| at infinity. It is extrapolated in 1/z, since rounding takes over far out.</summary>
    public static double AtInfinity(Tableau table)
    {
        var basis = LagrangeBasis.Polynomials([.. FarOut.Select(z => 1 / z)]);
        return Math.Abs(FarOut.Select((z, i) => basis[i][0] * Amplification(table, z).Real).Sum());
    }

    /// <summary>How far the weights, or the eigenvalues of b_i a_ij + b_j a_ji - b_i b_j, go below zero.</summary>
    public static double AlgebraicDeficit(Tableau table)
    {
        var (a, b) = (table.A, table.B);
        var matrix = Matrix<double>.Build.Dense(table.Stages, table.Stages, (i, j) => b[i] * a[i][j] + b[j] * a[j][i] - b[i] * b[j]);
        return -Math.Min(b.Min(), matrix.Evd(Symmetricity.Symmetric).EigenValues.Min(value => value.Real));
    }

    private static Complex Amplification(Tableau table, Complex z)
    {
        Complex Entry(int i, int j) => (i == j ? 1 : 0) - z * (table.A[i][j] + (table.Gamma?[i][j] ?? 0));
        var ones = MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(table.Stages, Complex.One);
        var stages = Matrix<Complex>.Build.Dense(table.Stages, table.Stages, Entry).LU().Solve(ones);
        return 1 + z * table.B.Select((weight, i) => weight * stages[i]).Aggregate(Complex.Add);
    }
}
