using System.Collections.Immutable;

namespace OdeConformance.Algebra;

/// <summary>An immutable matrix over a ring, indexed from 0.</summary>
internal sealed class Matrix<T> : IEquatable<Matrix<T>>
    where T : IRing<T>
{
    public Matrix(int rowCount, int columnCount, Func<int, int, T> entry)
    {
        ColumnCount = columnCount;
        Rows = [.. Enumerable.Range(0, rowCount).Select(i => Enumerable.Range(0, columnCount).Select(j => entry(i, j)).ToImmutableArray())];
    }

    public ImmutableArray<ImmutableArray<T>> Rows { get; }

    public int RowCount => Rows.Length;

    public int ColumnCount { get; }

    public T this[int row, int column] => Rows[row][column];

    public static Matrix<T> operator +(Matrix<T> a, Matrix<T> b) => new(a.RowCount, a.ColumnCount, (i, j) => a[i, j] + b[i, j]);

    public static Matrix<T> operator -(Matrix<T> a, Matrix<T> b) => new(a.RowCount, a.ColumnCount, (i, j) => a[i, j] - b[i, j]);

    public static Matrix<T> operator *(T factor, Matrix<T> a) => a.Map(entry => factor * entry);

    public static Matrix<T> operator *(Matrix<T> a, Matrix<T> b)
    {
        var columns = b.Transpose().Rows;
        return new(a.RowCount, b.ColumnCount, (i, j) => a.Rows[i].Dot(columns[j]));
    }

    public static Matrix<T> FromRows(params IReadOnlyList<IReadOnlyList<T>> rows) => new(rows.Count, rows[0].Count, (i, j) => rows[i][j]);

    public static Matrix<T> Identity(int size) => new(size, size, (i, j) => i == j ? T.One : T.Zero);

    public ImmutableArray<T> Apply(IReadOnlyList<T> vector) => [.. Rows.Select(row => row.Dot(vector))];

    public Matrix<T> Transpose() => new(ColumnCount, RowCount, (i, j) => this[j, i]);

    public Matrix<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : IRing<TResult> => new(RowCount, ColumnCount, (i, j) => map(this[i, j]));

    /// <summary>det(zI - A), without division (Berkowitz 1984), so that it serves any ring.</summary>
    public Polynomial<T> CharacteristicPolynomial()
    {
        T[] falling = [T.One];
        for (var n = 0; n < RowCount; n++)
        {
            // With the leading block M, its bordering row r and column c: 1, -a_nn, -r c, -r M c, ...
            List<T> toeplitz = [T.One, -this[n, n]];
            T[] column = [.. Rows.Take(n).Select(row => row[n])];
            for (var k = 0; k < n; k++)
            {
                toeplitz.Add(-column.Dot(Rows[n]));
                column = [.. Rows.Take(n).Select(row => column.Dot(row))];
            }

            falling = [.. Enumerable.Range(0, n + 2).Select(k => falling.Take(k + 1).Select((term, j) => term * toeplitz[k - j]).Sum())];
        }

        return new(Enumerable.Reverse(falling));
    }

    public T Determinant() => RowCount % 2 == 0 ? CharacteristicPolynomial()[0] : -CharacteristicPolynomial()[0];

    public bool Equals(Matrix<T>? other) =>
        other is not null && RowCount == other.RowCount && Rows.Zip(other.Rows).All(pair => pair.First.SequenceEqual(pair.Second));

    public override bool Equals(object? obj) => Equals(obj as Matrix<T>);

    public override int GetHashCode() => Rows.SelectMany(row => row).Aggregate(RowCount, HashCode.Combine);

    public override string ToString() => $"[{string.Join("; ", Rows.Select(row => string.Join(", ", row)))}]";
}
