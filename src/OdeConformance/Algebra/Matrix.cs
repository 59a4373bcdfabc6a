using System.Collections.Immutable;

namespace OdeConformance.Algebra;

/// <summary>An immutable matrix over a ring, indexed from 0.</summary>
public sealed class Matrix<T> : IEquatable<Matrix<T>>
    where T : IRing<T>
{
    /// <summary>Takes each entry from a function of its row and column.</summary>
    public Matrix(int rowCount, int columnCount, Func<int, int, T> entry)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rowCount);
        ArgumentOutOfRangeException.ThrowIfNegative(columnCount);
        ColumnCount = columnCount;
        Rows = [.. Enumerable.Range(0, rowCount).Select(i => Enumerable.Range(0, columnCount).Select(j => entry(i, j)).ToImmutableArray())];
    }

    /// <summary>The entries, row by row.</summary>
    public ImmutableArray<ImmutableArray<T>> Rows { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount => Rows.Length;

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>One entry.</summary>
    public T this[int row, int column] => Rows[row][column];

    /// <summary>The sum of two matrices of one shape.</summary>
    public static Matrix<T> operator +(Matrix<T> a, Matrix<T> b) => Entrywise(a, b, (x, y) => x + y);

    /// <summary>The difference of two matrices of one shape.</summary>
    public static Matrix<T> operator -(Matrix<T> a, Matrix<T> b) => Entrywise(a, b, (x, y) => x - y);

    /// <summary>Scales every entry.</summary>
    public static Matrix<T> operator *(T factor, Matrix<T> a) => a.Map(entry => factor * entry);

    /// <summary>The matrix product.</summary>
    public static Matrix<T> operator *(Matrix<T> a, Matrix<T> b)
    {
        Require(a.ColumnCount == b.RowCount, "The first factor must have as many columns as the second has rows.");
        var columns = b.Transpose().Rows;
        return new(a.RowCount, b.ColumnCount, (i, j) => a.Rows[i].Dot(columns[j]));
    }

    /// <summary>The matrix with these rows, which must be of one length.</summary>
    public static Matrix<T> FromRows(params IReadOnlyList<IReadOnlyList<T>> rows)
    {
        Require(rows.Count > 0 && rows.All(row => row.Count == rows[0].Count), "A matrix needs one or more rows of equal length.");
        return new(rows.Count, rows[0].Count, (i, j) => rows[i][j]);
    }

    /// <summary>The identity matrix.</summary>
    public static Matrix<T> Identity(int size) => new(size, size, (i, j) => i == j ? T.One : T.Zero);

    /// <summary>The product with a column vector.</summary>
    public ImmutableArray<T> Apply(IReadOnlyList<T> vector)
    {
        Require(vector.Count == ColumnCount, "The vector must have an entry for each column.");
        var product = Enumerable.Repeat(T.Zero, RowCount).ToArray();
        foreach (var (j, factor) in vector.Index().Where(entry => !entry.Item.IsZero))
        {
            for (var i = 0; i < product.Length; i++)
            {
                if (!this[i, j].IsZero)
                {
                    product[i] += this[i, j] * factor;
                }
            }
        }

        return [.. product];
    }

    /// <summary>The transpose.</summary>
    public Matrix<T> Transpose() => new(ColumnCount, RowCount, (i, j) => this[j, i]);

    /// <summary>The matrix with each entry replaced by its image.</summary>
    public Matrix<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : IRing<TResult> => new(RowCount, ColumnCount, (i, j) => map(this[i, j]));

    /// <summary>det(zI - A), without division (Berkowitz 1984), so that it serves any ring.</summary>
    public Polynomial<T> CharacteristicPolynomial()
    {
        if (RowCount != ColumnCount)
        {
            throw new InvalidOperationException("The matrix is not square.");
        }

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

    /// <summary>The determinant of a square matrix.</summary>
    public T Determinant() => RowCount % 2 == 0 ? CharacteristicPolynomial()[0] : -CharacteristicPolynomial()[0];

    /// <inheritdoc/>
    public bool Equals(Matrix<T>? other) =>
        other is not null && RowCount == other.RowCount && Rows.Zip(other.Rows).All(pair => pair.First.SequenceEqual(pair.Second));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Matrix<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => Rows.SelectMany(row => row).Aggregate(RowCount, HashCode.Combine);

    /// <summary>Such as <c>[1, 0; 1/2, 1]</c>.</summary>
    public override string ToString() => $"[{string.Join("; ", Rows.Select(row => string.Join(", ", row)))}]";

    private static Matrix<T> Entrywise(Matrix<T> a, Matrix<T> b, Func<T, T, T> combine)
    {
        Require(a.RowCount == b.RowCount && a.ColumnCount == b.ColumnCount, "The matrices must have the same shape.");
        return new(a.RowCount, a.ColumnCount, (i, j) => combine(a[i, j], b[i, j]));
    }

    private static void Require(bool shapesFit, string message)
    {
        if (!shapesFit)
        {
            throw new ArgumentException(message);
        }
    }
}
