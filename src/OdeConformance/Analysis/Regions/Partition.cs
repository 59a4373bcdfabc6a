using System.Numerics;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Simplify;

namespace OdeConformance.Analysis;

/// <summary>Cuts a window along curves, which may cross, overlap, and end anywhere.</summary>
internal static class Partition
{
    private const int ScanLines = 7;

    /// <summary>The pieces that are wider than the error of the curves, largest first.</summary>
    public static IReadOnlyList<RegionPiece> Cut(Window window, IEnumerable<Complex[]> curves, double tolerance)
    {
        // Rounding to a grid joins arcs whose ends differ by rounding errors, and makes crossings robust.
        var grid = new PrecisionModel(Math.Pow(2, Math.Ceiling(Math.Log2(64 / tolerance))));
        var factory = new GeometryFactory(grid);
        var bounds = new Envelope(
            grid.MakePrecise(window.Left), grid.MakePrecise(window.Right), grid.MakePrecise(window.Bottom), grid.MakePrecise(window.Top));
        var parts = curves.SelectMany(curve => PartsNear(window, curve));
        var lines = parts.Select(part => factory.CreateLineString(Thin(part, tolerance / 2)));
        Geometry linework = factory.CreateMultiLineString([.. lines, ((Polygon)factory.ToGeometry(bounds)).ExteriorRing]);
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union(linework, grid));
        Coordinate[][] slits = [.. polygonizer.GetDangles().Concat(polygonizer.GetCutEdges()).Select(slit => slit.Coordinates)];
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

    private static Coordinate[] Thin(Complex[] curve, double tolerance) =>
        DouglasPeuckerLineSimplifier.Simplify([.. curve.Select(z => new Coordinate(z.Real, z.Imaginary))], tolerance);

    private static RegionPiece Describe(Polygon face, Coordinate[][] slits, Envelope bounds)
    {
        Coordinate[][] rings = [face.ExteriorRing.Coordinates, .. face.InteriorRings.Select(ring => ring.Coordinates)];
        var extent = face.EnvelopeInternal;
        double Clearance(Coordinate point) => rings.Concat(slits).Min(curve => DistanceComputer.PointToSegmentString(point, curve));
        var (centre, clearance) = Enumerable.Range(0, ScanLines)
            .SelectMany(k => MiddlesInside(rings, slits, extent.MinY + (extent.Height * (k + 0.5) / ScanLines)))
            .Select(point => (Point: point, Clearance: Clearance(point)))
            .MaxBy(candidate => candidate.Clearance);
        return new RegionPiece(
            [.. rings.Select(ring => Array.ConvertAll(ring, ToComplex))],
            face.Area,
            ToComplex(centre),
            clearance,
            extent.MinX == bounds.MinX || extent.MaxX == bounds.MaxX || extent.MinY == bounds.MinY || extent.MaxY == bounds.MaxY);
    }

    /// <summary>The middles of the stretches of a horizontal line that lie inside the rings and cross no slit.</summary>
    private static IEnumerable<Coordinate> MiddlesInside(Coordinate[][] rings, Coordinate[][] slits, double y)
    {
        var edges = Crossings(rings, y);
        var stops = edges.Concat(Crossings(slits, y)).Order().ToList();
        var middles = stops.Zip(stops.Skip(1), (left, right) => (left + right) / 2);
        bool IsInside(double x) => int.IsOddInteger(edges.Count(edge => edge < x));
        return middles.Where(IsInside).Select(x => new Coordinate(x, y));
    }

    private static List<double> Crossings(Coordinate[][] curves, double y) =>
    [
        .. from curve in curves
           from chord in curve.Zip(curve.Skip(1))
           where (chord.First.Y > y) != (chord.Second.Y > y)
           select double.Lerp(chord.First.X, chord.Second.X, (y - chord.First.Y) / (chord.Second.Y - chord.First.Y)),
    ];

    private static Complex ToComplex(Coordinate point) => new(point.X, point.Y);
}
