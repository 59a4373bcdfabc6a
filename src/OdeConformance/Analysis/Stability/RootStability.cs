using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// Answers the questions of stability from the Schur-Cohn tables of whole lines. For an exact polynomial the answers are proofs. For
/// one with noise they are only proposals, which <see cref="RoundedStability"/> holds against the table as written.
/// </summary>
internal sealed class RootStability(RootBranches branches) : LinearStability(branches)
{
    // Roots move continuously, so one that is this far outside the circle at 0 stays outside near 0.
    private const double ClearlyOutside = 1.001;

    /// <summary>Whether to try the costly proof that no sector, or no half-plane, is stable at all.</summary>
    public bool RefutesEveryAngle { get; init; } = true;

    private StabilityLine NegativeAxis => field ??= Along(0, -1);

    private StabilityLine ImaginaryAxis => field ??= Along(0, Surd.I);

    public StabilityLine Line(PlaneAxis axis) => axis == PlaneAxis.Real ? NegativeAxis : ImaginaryAxis;

    internal override StabilityVerdict AtOrigin() => Unless(IsStableAt(0) ? default(Surd?) : 0);

    internal override StabilityVerdict On(PlaneAxis axis)
    {
        if (IsTooLarge)
        {
            return RaySampling.Refute(Branches, axis == PlaneAxis.Real ? -1 : Surd.I);
        }

        // In a very short table a true coefficient of a pivot can pass for noise, and without it a stable stretch looks unstable.
        var points = axis == PlaneAxis.Real ? NegativeAxis.UnstablePoints(1) : ImaginaryAxis.UnstablePoints(1, -1);
        var confirmed = points.Where(point => IsExact || point.IsIsolated || !Branches.Polynomial.IsStableAt(point.Z));
        return Unless(confirmed.Select(Surd? (point) => point.Z).FirstOrDefault());
    }

    internal override StabilityVerdict WithoutLeftPoles() =>
        IsTooLarge ? new(null, RaySampling.UndecidedReason)
        : Unless(Branches.LeftPoles is [var pole, ..] ? PoleNeighbourhood.UnstablePoint(Branches.Polynomial, pole) : default(Surd?));

    internal override StabilityVerdict VanishesAtInfinity() =>
        StabilityVerdict.Unless(DampingOrder is { Sign: <= 0 } ? StabilityWitness.AtInfinity(Branches.Polynomial) : null);

    internal override StabilityVerdict OffTheCircle() => StabilityVerdict.Unless(NegativeAxis switch
    {
        { KeepsRootOnCircle: true } => StabilityWitness.OnCircle(-1),
        { Forward: [_, var next, ..] } => StabilityWitness.OnCircle(Rational.FromDouble(-next.Lower)),
        _ => null,
    });

    internal override Extent WidestSector() => new SectorSearch(Branches, NegativeAxis).Run(RefutesEveryAngle);

    internal override Extent LargestHalfPlane() => new HalfPlaneSearch(Branches).Run(RefutesEveryAngle);

    internal override StabilityVerdict InSomeStrip() => StableStrip.Find(Branches, ImaginaryAxis);

    internal override Segment SegmentOf(PlaneAxis axis)
    {
        if (IsTooLarge)
        {
            return new(ZeroStable.Witness?.Modulus > ClearlyOutside ? 0 : double.NaN);
        }

        var ahead = Stretch.Reach(Line(axis).Forward);
        return new(axis == PlaneAxis.Real ? ahead : Math.Min(ahead, Stretch.Reach(ImaginaryAxis.Backward)));
    }

    internal override IReadOnlyList<StableInterval> StableSet(PlaneAxis axis)
    {
        var alongLine = IsTooLarge ? [] : Line(axis).StableSet();
        return axis == PlaneAxis.Real
            ? [.. alongLine.Reverse().Select(run => new StableInterval(0 - run.Upper, 0 - run.Lower))]
            : alongLine;
    }

    private StabilityVerdict Unless(Surd? unstable) => StabilityVerdict.Unless(StabilityWitness.At(Branches.Polynomial, unstable));
}
