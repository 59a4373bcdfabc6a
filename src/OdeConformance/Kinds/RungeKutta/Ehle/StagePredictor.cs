using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>Predicts the solution at the two Gauss nodes of the coming step (Ehle 1969, section 5.3).</summary>
internal static class StagePredictor
{
    public static Surd[] Nodes => [(3 - Surd.Sqrt(3)) / 6, (3 + Surd.Sqrt(3)) / 6];

    /// <summary>
    /// Table 5.1: the weights of the slopes at 0, the two nodes and 1 in the quadrature from 0 to 1 + theta that is
    /// exact for cubics.
    /// </summary>
    public static Surd[] Weights(Surd theta)
    {
        Surd[] abscissae = [0, .. Nodes, 1];
        var moments = new Matrix<Surd>(4, 1, (k, _) => (1 + theta).Pow(k + 1) / (k + 1));
        return [.. new Matrix<Surd>(4, 4, (k, i) => abscissae[i].Pow(k)).Solve(moments)!.Rows.Select(row => row[0])];
    }

    /// <summary>
    /// A step of Heun's second-order method to the time of <paramref name="to"/>, for want of an earlier step of the same size.
    /// </summary>
    public static void HeunStep<T>(Point<T> from, Point<T> to, T h)
        where T : struct, IScalar<T>
    {
        to.MoveTo(to.Time, from.State);
        Vectors.AddMultiple<T>(to.State, h, from.Slope);
        Vectors.AddMultiple<T>(to.State, 0.5 * h, [.. to.Slope.Zip(from.Slope, (later, earlier) => later - earlier)]);
        to.MoveTo(to.Time);
    }
}
