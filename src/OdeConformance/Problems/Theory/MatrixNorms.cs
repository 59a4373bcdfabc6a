using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.Problems;

/// <summary>Bounds on how far a matrix stretches a vector in the Euclidean norm, from the sharpest to the crudest.</summary>
internal static class MatrixNorms
{
    /// <summary>The norm induced by the Euclidean norm: the largest singular value.</summary>
    public static double Operator<T>(Matrix<T> matrix)
        where T : struct, IEquatable<T>, IFormattable => matrix.L2Norm();

    /// <summary>The Hilbert-Schmidt norm.</summary>
    public static double Frobenius(Matrix<Complex> matrix) => Math.Sqrt(SquaredFrobenius(matrix));

    /// <summary>The sum of the squared lengths of the columns. No root is taken, so it is exact for short binary entries.</summary>
    public static double SquaredFrobenius(Matrix<Complex> matrix) =>
        matrix.EnumerateColumns().Sum(column => column.ConjugateDotProduct(column).Real);

    /// <summary>The sum of the lengths of the columns.</summary>
    public static double ColumnSum(Matrix<Complex> matrix) => matrix.ColumnNorms(2).Sum();
}
