using System.Numerics;

namespace OdeConformance.TestSupport;

internal static class Rings
{
    /// <summary>Whether a point lies inside an odd number of closed polygons.</summary>
    public static bool Enclose(IEnumerable<IReadOnlyList<Complex>> rings, Complex z) => rings.SelectMany(ring => ring.Zip([.. ring.Skip(1), ring[0]])).Count(edge =>
    {
        var (a, b) = (edge.First - z, edge.Second - z);
        return (a.Imaginary > 0) != (b.Imaginary > 0) && a.Real - (a.Imaginary * (b.Real - a.Real) / (b.Imaginary - a.Imaginary)) > 0;
    }) % 2 == 1;
}
