using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>The largest stable half-plane Re z &lt; -D of a method that is stable on the negative axis. The angle is arccot D.</summary>
internal sealed class HalfPlaneSearch(RootBranches branches) : AngleSearch(branches)
{
    protected override string SetName => "half-plane Re z < -D";

    protected override string UndecidedReason => "the half-plane Re z < -570000 is not stable, and smaller ones are not ruled out";

    protected override double AngleOf(Complex z) => double.RadiansToDegrees(Math.Atan2(1, -z.Real));

    protected override double Size(double degrees) => Math.Tan(double.DegreesToRadians(90 - degrees));

    protected override StabilityLine Edge(Rational tangent, int side) => new(Branches, -1 / tangent, side * Surd.I);
}
