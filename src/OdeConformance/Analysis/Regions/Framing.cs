using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>Chooses what a picture shows.</summary>
internal static class Framing
{
    /// <summary>Poles and zeros beyond this distance are taken for the traces of rounded coefficients.</summary>
    private const double FarthestLandmark = 1e5;

    /// <summary>A curve that goes this many times as far as every pole and zero is shown as if it went on for ever.</summary>
    private const double Endless = 1000;

    /// <summary>An island smaller than this share of its distance from the origin would be a speck, and does not widen the view.</summary>
    private const double Speck = 0.004;

    /// <summary>The extent of the boundary of the stable set, or null if that set is empty.</summary>
    public static Window? OfRegion(RootSurface surface) =>
        Survey(surface).Where(z => IsOnBoundary(surface, z)).ToList() is [_, ..] boundary ? Extent(surface, boundary) : null;

    /// <summary>The extent of the whole locus.</summary>
    public static Window OfLocus(RootSurface surface) => Extent(surface, [.. Survey(surface)]);

    /// <summary>The poles and zeros that a picture should show.</summary>
    public static IEnumerable<Complex> Landmarks(RootSurface surface) => surface.Poles.Concat(surface.Zeros).Where(z => z.Magnitude < FarthestLandmark);

    /// <summary>A square about the origin that holds the poles and zeros with room to spare.</summary>
    public static Window OfLandmarks(RootSurface surface) => Window.Square(1.6 * Reach(surface));

    /// <summary>An extent with a margin, some of the left half-plane, and proportions that suit a page.</summary>
    public static Window Framed(Window extent)
    {
        var window = extent == default ? Window.Square(1) : extent with { Left = Math.Min(extent.Left, -0.4 * extent.Right) };
        var margin = 0.08 * Math.Max(window.Width, window.Height);
        window = window.Widened(margin, margin);
        return window.Widened(Math.Max(0, window.Height - window.Width) / 2, Math.Max(0, (window.Width / 2) - window.Height) / 2);
    }

    private static IEnumerable<Complex> Survey(RootSurface surface) =>
        BoundaryLocus.Trace(surface, z => 1e-6 + (z.Magnitude / 100)).SelectMany(arc => arc).Select(point => point.Z);

    // One root is on the circle, the others are well inside, and a short way off none has yet doubled.
    private static bool IsOnBoundary(RootSurface surface, Complex z) =>
        surface.CountMovingAbove(z, 1 - 1e-6) == 1 && surface.CountMovingAbove(z * (1 + Speck), 2) == 0;

    private static Window Extent(RootSurface surface, List<Complex> points) =>
        points.Any(z => z.Magnitude > Endless && z.Magnitude > Endless * Reach(surface)) ? OfLandmarks(surface) : Window.Around(points);

    private static double Reach(RootSurface surface) => Landmarks(surface).Select(z => z.Magnitude).Append(2.5).Max();
}
