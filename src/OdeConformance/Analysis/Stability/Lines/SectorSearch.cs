using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>The widest stable sector |arg(-z)| &lt;= alpha of a method that is stable on the negative axis.</summary>
internal sealed class SectorSearch(RootBranches branches, StabilityLine negativeAxis) : AngleSearch(branches)
{
    protected override string SetName => "sector";

    protected override string UndecidedReason => "no sector of 0.0001 degrees is stable, and narrower ones are not ruled out";

    protected override double AngleOf(Complex z) => double.RadiansToDegrees(Math.Abs((-z).Phase));

    protected override double Size(double degrees) => degrees;

    protected override StabilityLine Edge(Rational tangent, int side) => new(Branches, 0, -1 + (Surd.I * (side * tangent)));

    // A root that touches the circle on the axis crosses it in every neighbourhood of that point (open mapping theorem).
    protected override bool FailsAtEveryAngle() => negativeAxis.Forward.Count > 1 || base.FailsAtEveryAngle();
}
