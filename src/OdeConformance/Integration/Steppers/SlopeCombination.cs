using OdeConformance.Algebra;
using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>A row of a tableau without its zeros: the map to y + h sum_j w_j k_j.</summary>
internal sealed class SlopeCombination<T>(IEnumerable<Surd> weights)
    where T : struct, IScalar<T>
{
    private readonly (int Stage, T Weight)[] terms =
        [.. weights.Index().Where(entry => !entry.Item.IsZero).Select(entry => (entry.Index, Scalar.From<T>(entry.Item)))];

    /// <summary>Writes y plus the increment, which is summed first so that y is rounded once. The result must not be y itself.</summary>
    public void Apply(T[] y, T h, T[][] slopes, T[] result)
    {
        if (terms is [var (stage, weight)])
        {
            MultiplyAdd(h * weight, slopes[stage], y, result);
            return;
        }

        Increment(h, slopes, result);
        for (var i = 0; i < result.Length; i++)
        {
            result[i] += y[i];
        }
    }

    public void Increment(T h, T[][] slopes, T[] result)
    {
        result.AsSpan().Clear();
        foreach (var (stage, weight) in terms)
        {
            MultiplyAdd(h * weight, slopes[stage], result, result);
        }
    }

    private static void MultiplyAdd(T factor, T[] x, T[] y, T[] result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = T.MultiplyAdd(factor, x[i], y[i]);
        }
    }
}
