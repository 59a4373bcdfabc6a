using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>The tableaux in which one entry is an unknown x, and perhaps a partner in its row is <paramref name="Sum"/> - x.</summary>
internal sealed record Line(Position Free, Position? Partner = null, Surd Sum = default)
{
    public IEnumerable<Change> At(Surd x) => Partner is { } partner ? [new(Free, x), new(partner, Sum - x)] : [new(Free, x)];
}

/// <summary>Stage vectors along a <see cref="Line"/>, as polynomials in x with double coefficients. The nodes are the row sums.</summary>
internal sealed class LineStages : StageWeights<double[][]>
{
    private readonly Line line;
    private readonly double sum;
    private readonly FloatingStages origin;

    public LineStages(FloatingStages table, Line line)
    {
        (this.line, sum) = (line, line.Sum.ToDouble());
        origin = MatrixAt(table, 0);
        Ones = [table.Ones];
    }

    public override double[][] Ones { get; }

    public override double[][] Nodes => Apply(Ones);

    /// <summary>The matrix at a point of the line.</summary>
    public FloatingStages MatrixAt(double x) => MatrixAt(origin, x);

    /// <summary>A row of weights at a point of the line.</summary>
    public double[] WeightsAt(TablePart part, double[] weights, double x) => line.Free.Part == part ? At(weights, x) : weights;

    /// <summary>The coefficients of gamma Phi - 1 as a polynomial in x, from the constant term up.</summary>
    public double[] Residual(TablePart part, double[] weights, RootedTree tree)
    {
        var (stages, constant) = (Of(tree), WeightsAt(part, weights, 0));
        var residual = new double[stages.Length + 1];
        for (var k = 0; k < stages.Length; k++)
        {
            residual[k] += (double)tree.Density * FloatingStages.Dot(constant, stages[k]);
            residual[k + 1] = line.Free.Part == part ? (double)tree.Density * Slope(stages[k]) : 0;
        }

        residual[0] -= 1;
        return residual;
    }

    public override double[][] Apply(double[][] v)
    {
        double[][] result = [.. v.Select(origin.Apply), new double[origin.A.Length]];
        for (var k = 0; k < v.Length && line.Free.Part == TableauPart.A; k++)
        {
            result[k + 1][line.Free.Row] += Slope(v[k]);
        }

        return Array.TrueForAll(result[^1], value => value == 0) ? result[..^1] : result;
    }

    public override double[][] Multiply(double[][] u, double[][] v)
    {
        double[][] product = [.. Enumerable.Range(0, u.Length + v.Length - 1).Select(_ => new double[origin.A.Length])];
        for (var k = 0; k < u.Length; k++)
        {
            for (var l = 0; l < v.Length; l++)
            {
                for (var i = 0; i < origin.A.Length; i++)
                {
                    product[k + l][i] += u[k][i] * v[l][i];
                }
            }
        }

        return product;
    }

    private FloatingStages MatrixAt(FloatingStages table, double x) => line.Free.Part == TableauPart.A
        ? new([.. table.A.Select((row, i) => i == line.Free.Row ? At(row, x) : row)], table.Nodes)
        : table;

    private double Slope(double[] v) => v[line.Free.Column] - (line.Partner is { } partner ? v[partner.Column] : 0);

    private double[] At(double[] row, double x)
    {
        double[] copy = [.. row];
        copy[line.Free.Column] = x;
        if (line.Partner is { } partner)
        {
            copy[partner.Column] = sum - x;
        }

        return copy;
    }
}
