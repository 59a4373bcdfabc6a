namespace OdeConformance.Calibration;

/// <summary>The polynomials through the first one, two, three and more of some points, in Newton's form.</summary>
internal sealed class NewtonForm
{
    private readonly double[] nodes;
    private readonly double[][] differences;

    public NewtonForm(double[] nodes, IEnumerable<double[]> values)
    {
        this.nodes = nodes;
        differences = [.. values.Take(nodes.Length).Select(double[] (value) => [.. value])];
        for (var level = 1; level < nodes.Length; level++)
        {
            for (var j = nodes.Length - 1; j >= level; j--)
            {
                var (own, lower, width) = (differences[j], differences[j - 1], nodes[j] - nodes[j - level]);
                for (var i = 0; i < own.Length; i++)
                {
                    own[i] = (own[i] - lower[i]) / width;
                }
            }
        }
    }

    public int Count => nodes.Length;

    /// <summary>The divided difference over the first <paramref name="degree"/> + 1 points.</summary>
    public double[] Difference(int degree) => differences[degree];

    /// <summary>The weighted sum of the first <paramref name="count"/> divided differences.</summary>
    public double[] Sum(double[] weights, int count) => Vectors.Combine(new double[differences[0].Length], 1, weights, differences, count);

    /// <summary>The value and the derivative of each basis polynomial at <paramref name="x"/>.</summary>
    public (double[] Values, double[] Derivatives) Basis(double x)
    {
        var (values, derivatives) = (new double[Count], new double[Count]);
        values[0] = 1;
        for (var j = 1; j < Count; j++)
        {
            values[j] = values[j - 1] * (x - nodes[j - 1]);
            derivatives[j] = derivatives[j - 1] * (x - nodes[j - 1]) + values[j - 1];
        }

        return (values, derivatives);
    }

    /// <summary>The integral of each basis polynomial from 0 to <paramref name="end"/>.</summary>
    public double[] Integrals(double end)
    {
        var (integrals, polynomial) = (new double[Count], new double[Count + 1]);
        polynomial[0] = 1;
        for (var j = 0; j < Count; j++)
        {
            for (var power = j; power >= 0; power--)
            {
                integrals[j] = (integrals[j] + polynomial[power] / (power + 1)) * end;
                polynomial[power + 1] += polynomial[power];
                polynomial[power] *= -nodes[j];
            }
        }

        return integrals;
    }
}
