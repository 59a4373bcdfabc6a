using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.Properties.Problems;

/// <summary>Generators of small matrices whose entries are short binary fractions: real, complex, of rank one, nilpotent or zero.</summary>
internal static class ComplexMatrices
{
    public static Gen<int> Size { get; } = Gen.Choose(1, 4);

    public static Gen<Complex> Real { get; } = Gen.Choose(-16, 16).Select(k => new Complex(k / 8.0, 0));

    public static Gen<Complex> Scalar { get; } = Real.Two().Select(pair => pair.Item1 + (Complex.ImaginaryOne * pair.Item2));

    public static Gen<Matrix<Complex>> Filled(int rows, int columns, Gen<Complex> entry) =>
        entry.ArrayOf(rows * columns).Select(entries => Matrix<Complex>.Build.DenseOfRowMajor(rows, columns, entries));

    public static Gen<Matrix<Complex>> RankOne(int rows, int columns) =>
        from left in Filled(rows, 1, Scalar)
        from right in Filled(1, columns, Scalar)
        select left * right / 2;

    public static Gen<Matrix<Complex>> Of(int rows, int columns) => Gen.Frequency(
        (4, Filled(rows, columns, Scalar)),
        (3, Filled(rows, columns, Real)),
        (1, RankOne(rows, columns)),
        (1, Filled(rows, columns, Scalar).Select(matrix => matrix.StrictlyUpperTriangle())),
        (1, Filled(rows, columns, Gen.Constant(Complex.Zero))));

    /// <summary>A matrix within 1/2 of the identity, so that its condition number is at most 3.</summary>
    public static Matrix<Complex> WellConditioned(Matrix<Complex> seed) => Identity(seed.RowCount) + (seed / (1 + (2 * seed.FrobeniusNorm())));

    public static Matrix<Complex> Identity(int size) => Matrix<Complex>.Build.DenseIdentity(size);

    /// <summary>Tests a statement on matrices whose shapes are made from three random sizes.</summary>
    public static Property ForShapes(Func<int, int, int, (int Rows, int Columns)[]> shapes, Action<Matrix<Complex>[]> statement) =>
        ForAll(Size.Three().SelectMany(n => Gen.CollectToArray(shapes(n.Item1, n.Item2, n.Item3), shape => Of(shape.Rows, shape.Columns))), statement);

    /// <summary>Tests a statement on square matrices of one size.</summary>
    public static Property ForSquares(int count, Action<Matrix<Complex>[]> statement) => ForShapes((n, _, _) => [.. Enumerable.Repeat((n, n), count)], statement);

    public static Property ForAll(Gen<Matrix<Complex>[]> matrices, Action<Matrix<Complex>[]> statement) => Prop.ForAll(Arb.From(matrices, Shrink), statement);

    /// <summary>An inequality that may be an equality, up to rounding.</summary>
    public static void AtMost(double left, double right) => Assert.InRange(left, 0, right + (1e-13 * (1 + right)));

    public static void Close(Matrix<Complex> expected, Matrix<Complex> actual, double tolerance = 1e-12) =>
        Assert.InRange((expected - actual).FrobeniusNorm(), 0, tolerance * (1 + expected.FrobeniusNorm()));

    // One entry at a time becomes zero.
    private static IEnumerable<Matrix<Complex>[]> Shrink(Matrix<Complex>[] matrices) =>
        from k in Enumerable.Range(0, matrices.Length)
        from entry in matrices[k].EnumerateIndexed()
        where entry.Item3 != Complex.Zero
        select matrices.Select((matrix, m) => matrix.MapIndexed((i, j, value) => (m, i, j) == (k, entry.Item1, entry.Item2) ? Complex.Zero : value, Zeros.Include)).ToArray();
}
