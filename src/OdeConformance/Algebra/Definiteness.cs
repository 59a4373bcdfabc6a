using System.Collections.Immutable;

namespace OdeConformance.Algebra;

/// <summary>Decides whether a real symmetric matrix is positive semidefinite, by exact LDL^T elimination with pivoting.</summary>
internal static class Definiteness
{
    /// <summary>A vector x with x^T M x &lt; 0, or null if there is none.</summary>
    public static ImmutableArray<T>? NegativeDirection<T>(this Matrix<T> m)
        where T : IField<T>
    {
        var form = m.Rows.Select(row => row.ToArray()).ToArray();
        return Search(form, [.. Enumerable.Range(0, m.RowCount)]) is { } x ? [.. x] : null;
    }

    private static T[]? Search<T>(T[][] form, List<int> active)
        where T : IField<T>
    {
        if (active.FindIndex(i => form[i][i].Sign < 0) is >= 0 and var negative)
        {
            return Unit<T>(form.Length, active[negative]);
        }

        if (active.FindIndex(i => !form[i][i].IsZero) is not (>= 0 and var position))
        {
            return OffDiagonal(form, active);
        }

        var pivot = active[position];
        active.RemoveAt(position);
        var coupled = active.Where(i => !form[pivot][i].IsZero);
        var factors = coupled.Select(i => (Index: i, Value: form[pivot][i] / form[pivot][pivot])).ToList();
        foreach (var (i, factor) in factors)
        {
            foreach (var (j, _) in factors)
            {
                form[i][j] -= factor * form[pivot][j];
            }
        }

        // The pivot's own square vanishes for this choice, which leaves the value of the Schur complement.
        var x = Search(form, active);
        x?[pivot] = -factors.Select(factor => factor.Value * x[factor.Index]).Sum();
        return x;
    }

    // With a zero diagonal, any other entry makes the form indefinite.
    private static T[]? OffDiagonal<T>(T[][] form, List<int> active)
        where T : IField<T>
    {
        foreach (var i in active)
        {
            foreach (var j in active.Where(j => !form[i][j].IsZero))
            {
                var x = Unit<T>(form.Length, i);
                x[j] = T.From(-form[i][j].Sign);
                return x;
            }
        }

        return null;
    }

    private static T[] Unit<T>(int length, int index)
        where T : IField<T> => [.. Enumerable.Range(0, length).Select(i => i == index ? T.One : T.Zero)];
}
