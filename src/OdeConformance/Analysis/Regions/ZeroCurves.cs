using System.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;

namespace OdeConformance.Analysis;

/// <summary>Finds where a bounded function changes sign, by linear interpolation on a grid of triangles.</summary>
internal static class ZeroCurves
{
    /// <summary>The curves, which close or run past the edge of the window. The function may be NaN at isolated points.</summary>
    public static IEnumerable<Complex[]> Of(Func<Complex, double> function, Window window, int cells)
    {
        Node At(Complex z) => new(z, function(z) is var value && double.IsNaN(value) ? 0 : value);
        var columns = Ticks(window.Left, window.Right, cells);
        var rows = Array.ConvertAll(Ticks(window.Bottom, window.Top, cells), y => Array.ConvertAll(columns, x => At(new Complex(x, y))));
        var merger = new LineMerger();
        foreach (var (lower, upper) in rows.Zip(rows.Skip(1)))
        {
            for (var i = 0; i <= cells; i++)
            {
                Cross(merger, lower[i], lower[i + 1], upper[i + 1]);
                Cross(merger, lower[i], upper[i], upper[i + 1]);
            }
        }

        return merger.GetMergedLineStrings().Select(line => line.Coordinates.Select(point => new Complex(point.X, point.Y)).ToArray());
    }

    // Closest together at 0, where the fingers of an order star meet. They start and end about half a cell beyond the edges,
    // by an odd amount that keeps them off the axes, along which curves often run.
    private static double[] Ticks(double low, double high, int cells)
    {
        var unit = (high - low) / 40;
        var (first, last) = (Math.Asinh(low / unit), Math.Asinh(high / unit));
        return [.. Enumerable.Range(0, cells + 2).Select(i => unit * Math.Sinh(first + ((last - first) * (i - 0.47) / cells)))];
    }

    private static void Cross(LineMerger merger, Node a, Node b, Node c)
    {
        if (a.IsPositive != b.IsPositive || b.IsPositive != c.IsPositive)
        {
            // Neighbouring triangles name a shared edge in the same order, so that they find the very same point on it.
            (Node From, Node To)[] edges = [(a, b), (b, c), (a, c)];
            var crossed = edges.Where(edge => edge.From.IsPositive != edge.To.IsPositive);
            merger.Add(new LineString([.. crossed.Select(edge => Zero(edge.From, edge.To))]));
        }
    }

    private static Coordinate Zero(Node from, Node to)
    {
        var z = from.Z + ((to.Z - from.Z) * (from.Value / (from.Value - to.Value)));
        return new Coordinate(z.Real, z.Imaginary);
    }

    private readonly record struct Node(Complex Z, double Value)
    {
        public bool IsPositive => Value > 0;
    }
}
