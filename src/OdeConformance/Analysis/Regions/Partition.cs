using System.Numerics;
using NetTopologySuite.Algorithm.Construct;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Simplify;

namespace OdeConformance.Analysis;

/// <summary>A connected piece of a window that no curve crosses.</summary>
/// <param name="Rings">The outline, then the holes, which run the other way. Each ends where it starts.</param>
/// <param name="Area">The area without the holes.</param>
/// <param name="Centre">A point about as far from every curve as the piece allows.</param>
/// <param name="Clearance">The distance from the centre to the nearest curve or edge.</param>
/// <param name="IsCutOff">Whether the piece reaches the edge of the window.</param>
internal sealed record Piece(IReadOnlyList<Complex[]> Rings, double Area, Complex Centre, double Clearance, bool IsCutOff);

/// <summary>Cuts a window along curves, which may cross, overlap, and end anywhere.</summary>
internal static class Partition
{
    /// <summary>The pieces that are wider than the error of the curves, largest first.</summary>
    public static IReadOnlyList<Piece> Cut(Window window, IEnumerable<Complex[]> curves, double tolerance)
    {
        // Rounding to a grid joins arcs whose ends differ by rounding errors, and makes crossings robust.
        var grid = new PrecisionModel(Math.Pow(2, Math.Ceiling(Math.Log2(64 / tolerance))));
        var factory = new GeometryFactory(grid);
        var bounds = new Envelope(grid.MakePrecise(window.Left), grid.MakePrecise(window.Right), grid.MakePrecise(window.Bottom), grid.MakePrecise(window.Top));
        var lines = curves.SelectMany(curve => PartsNear(window, curve)).Select(part => factory.CreateLineString(Thin(part, tolerance / 8)));
        Geometry linework = factory.CreateMultiLineString([.. lines, ((Polygon)factory.ToGeometry(bounds)).ExteriorRing]);
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union(linework, grid));
        LineString[] slits = [.. polygonizer.GetDangles(), .. polygonizer.GetCutEdges()];
        return
        [
            .. from face in polygonizer.GetPolygons().Cast<Polygon>()
               where bounds.Covers(face.EnvelopeInternal) && face.Area > face.Length * tolerance / 2
               orderby face.Area descending
               select Describe(face, slits, bounds),
        ];
    }

    /// <summary>The stretches of a curve that come near the window.</summary>
    public static IEnumerable<Complex[]> PartsNear(Window window, Complex[] curve) =>
        from run in curve.Zip(curve.Skip(1)).Runs(chord => window.DistanceTo(chord.First) <= (chord.Second - chord.First).Magnitude)
        select run.Select(chord => chord.Second).Prepend(run[0].First).ToArray();

    /// <summary>Leaves out the points that a curve does not need to stay within a tolerance (Douglas and Peucker 1973).</summary>
    public static Complex[] Simplify(Complex[] curve, double tolerance) => [.. Thin(curve, tolerance).Select(ToComplex)];

    private static Coordinate[] Thin(Complex[] curve, double tolerance) =>
        DouglasPeuckerLineSimplifier.Simplify([.. curve.Select(z => new Coordinate(z.Real, z.Imaginary))], tolerance);

    private static Piece Describe(Polygon face, LineString[] slits, Envelope bounds)
    {
        LineString[] rings = [face.ExteriorRing, .. face.InteriorRings];
        var circle = new LargestEmptyCircle(GeometryFactory.Floating.CreateMultiLineString([.. rings, .. slits]), GeometryFactory.Floating.CreateGeometry(face), face.Area / face.Length / 2);
        var extent = face.EnvelopeInternal;
        return new Piece(
            [.. rings.Select(ring => ring.Coordinates.Select(ToComplex).ToArray())],
            face.Area,
            ToComplex(circle.GetCenter().Coordinate),
            circle.GetRadiusLine().Length,
            extent.MinX == bounds.MinX || extent.MaxX == bounds.MaxX || extent.MinY == bounds.MinY || extent.MaxY == bounds.MaxY);
    }

    private static Complex ToComplex(Coordinate point) => new(point.X, point.Y);
}
