using System.Globalization;
using OdeConformance.Problems;

namespace OdeConformance.Testing;

/// <summary>Right-hand sides that have a property by construction.</summary>
public static class DrawnSystems
{
    // Small enough that the forcing stays moderate over a very long step.
    private const double ForcingScale = 1.0 / 64;

    /// <summary>
    /// f = (S - S^T - B^T B) y - y^3 + g t, with the cube taken by components. Whatever S, B and g are, no two of its solutions
    /// move apart in the Euclidean norm.
    /// </summary>
    public static OdeSystem Contractive(this Draws draw, int dimension)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(dimension);
        var (s, b) = (draw.Rows(dimension, dimension), draw.Rows(dimension, dimension));
        var indices = Enumerable.Range(0, dimension);
        double[] Row(int i) => [.. indices.Select(j => s[i][j] - s[j][i] - b.Sum(row => row[i] * row[j]))];
        return new CubicSystem([.. indices.Select(Row)], [.. draw.Vector(dimension).Select(g => g * ForcingScale)]);
    }

    internal static string Text(IEnumerable<double> values) =>
        Spelt.List(values.Select(value => (value + 0.0).ToString(CultureInfo.InvariantCulture)));

    private sealed class CubicSystem(double[][] matrix, double[] forcing) : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            for (var i = 0; i < y.Length; i++)
            {
                var sum = forcing[i] * t;
                for (var j = 0; j < y.Length; j++)
                {
                    sum += matrix[i][j] * y[j];
                }

                dydt[i] = sum - y[i] * y[i] * y[i];
            }
        }

        public override string ToString() => $"y' = {Spelt.List(matrix.Select(Text))} y - y^3 + {Text(forcing)} t";
    }
}
