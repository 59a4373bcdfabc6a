using System.Collections.Immutable;

namespace OdeConformance.Algebra;

/// <summary>Exact Gauss-Jordan elimination.</summary>
internal static class Elimination
{
    extension<T>(Matrix<T> a)
        where T : IField<T>
    {
        public int Rank() => Reduce([.. a.Rows.Select(row => row.ToArray())], a.ColumnCount);

        /// <summary>The inverse of a square matrix, or null if it is singular.</summary>
        public Matrix<T>? Inverse() => a.Solve(Matrix<T>.Identity(a.RowCount));

        /// <summary>The x with A x = right for square A, or null if A is singular.</summary>
        public ImmutableArray<T>? Solve(IReadOnlyList<T> right) => a.Solve(Matrix<T>.FromRows(right).Transpose())?.Transpose().Rows[0];

        /// <summary>The X with A X = right for square A, or null if A is singular.</summary>
        public Matrix<T>? Solve(Matrix<T> right)
        {
            var n = a.RowCount;
            T[][] rows = [.. a.Rows.Zip(right.Rows, (left, extra) => left.Concat(extra).ToArray())];
            return Reduce(rows, n) < n ? null : new(n, right.ColumnCount, (i, j) => rows[i][n + j]);
        }
    }

    // Brings the first columns to reduced echelon form in place, and returns their rank.
    private static int Reduce<T>(T[][] rows, int columns)
        where T : IField<T>
    {
        var rank = 0;
        for (var column = 0; column < columns; column++)
        {
            var pivot = Array.FindIndex(rows, rank, row => !row[column].IsZero);
            if (pivot < 0)
            {
                continue;
            }

            var inverse = T.One / rows[pivot][column];
            var unit = Array.ConvertAll(rows[pivot], entry => entry * inverse);
            rows[pivot] = rows[rank];
            for (var i = 0; i < rows.Length; i++)
            {
                var factor = rows[i][column];
                rows[i] = i == rank ? unit : [.. rows[i].Zip(unit, (entry, subtracted) => entry - (factor * subtracted))];
            }

            rank++;
        }

        return rank;
    }
}
