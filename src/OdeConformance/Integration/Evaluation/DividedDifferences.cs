using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>The polynomial through vectors, and optionally their derivatives, at distinct nodes, in Newton's form.</summary>
internal sealed class DividedDifferences<T>
    where T : struct, IScalar<T>
{
    private readonly List<T> nodes = [];
    private readonly List<T[]> coefficients = [];
    private List<T[]> lastDiagonal = [];

    /// <summary>The extrema of a Chebyshev polynomial, rising from 0 to 1, at which interpolation is well conditioned.</summary>
    public static IEnumerable<double> ChebyshevNodes(int count) =>
        Enumerable.Range(0, count).Select(i => (1 - double.CosPi(i / (count - 1.0))) / 2);

    /// <summary>About how much the highest power adds to a component between Chebyshev nodes.</summary>
    public double LastTerm(int component) => Math.ScaleB(coefficients[^1][component].Magnitude, 3 - 2 * nodes.Count);

    public void Add(T node, T[] value, T[]? derivative = null)
    {
        Extend(node, [value]);
        if (derivative is not null)
        {
            Extend(node, [value, derivative]);
        }
    }

    /// <summary>The value at x, which may be of a wider number type: a series gives the derivatives.</summary>
    public TNumber[] Evaluate<TNumber>(TNumber x, Func<T, TNumber> widen)
        where TNumber : struct, IScalar<TNumber>
    {
        var value = new TNumber[coefficients[0].Length];
        for (var k = nodes.Count - 1; k >= 0; k--)
        {
            for (var i = 0; i < value.Length; i++)
            {
                value[i] = widen(coefficients[k][i]) + (x - widen(nodes[k])) * value[i];
            }
        }

        return value;
    }

    private void Extend(T node, List<T[]> diagonal)
    {
        while (diagonal.Count <= nodes.Count)
        {
            var width = node - nodes[^diagonal.Count];
            diagonal.Add([.. diagonal[^1].Zip(lastDiagonal[diagonal.Count - 1], (newer, older) => (newer - older) / width)]);
        }

        nodes.Add(node);
        coefficients.Add(diagonal[^1]);
        lastDiagonal = diagonal;
    }
}
