using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>
/// The part of a window where all roots are inside the unit circle. The number of roots outside is constant on each piece
/// that the locus cuts out, so one sample settles each piece (Sand and Østerby 1979, section 2).
/// </summary>
public sealed class StabilityRegion
{
    /// <summary>The error allowed to the locus inside the window, as a share of the window's shorter side.</summary>
    private const double Resolution = 1e-4;

    internal StabilityRegion(RootSurface surface, Window window)
    {
        var tolerance = Resolution * window.ShortSide;
        var fineness = new Fineness(window, tolerance, Growth: 0.1, Horizon: 1000 * (1 + window.Reach));
        Complex[][] arcs = [.. BoundaryLocus.Trace(surface, fineness).Select(arc => arc.Select(point => point.Z).ToArray())];
        (Window, Locus) = (window, arcs);
        Pieces = [.. Partition.Cut(window, arcs, tolerance).Select(piece => (piece, surface.CountOutside(piece.Centre)))];
    }

    /// <summary>The part of the plane that was looked at.</summary>
    public Window Window { get; }

    /// <summary>The arcs of the locus in the direction of rising theta; they are coarse outside the window.</summary>
    public IReadOnlyList<IReadOnlyList<Complex>> Locus { get; }

    /// <summary>Every piece that the locus cuts out of the window, with its number of roots outside the unit circle.</summary>
    public IReadOnlyList<(RegionPiece Piece, int RootsOutside)> Pieces { get; }

    /// <summary>The stable pieces, largest first.</summary>
    public IReadOnlyList<RegionPiece> Components => [.. Pieces.Where(piece => piece.RootsOutside == 0).Select(piece => piece.Piece)];

    /// <summary>The stable area within the window.</summary>
    public double Area => Components.Sum(component => component.Area);
}
