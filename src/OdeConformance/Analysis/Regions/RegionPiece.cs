using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>A connected piece of a window that no curve crosses.</summary>
/// <param name="Rings">The outline, then the holes, which run the other way. Each ends where it starts.</param>
/// <param name="Area">The area without the holes.</param>
/// <param name="Centre">A point well inside the piece.</param>
/// <param name="Clearance">The distance from the centre to the nearest curve or edge.</param>
/// <param name="IsCutOff">Whether the piece reaches the edge of the window.</param>
public sealed record RegionPiece(
    IReadOnlyList<IReadOnlyList<Complex>> Rings, double Area, Complex Centre, double Clearance, bool IsCutOff);
