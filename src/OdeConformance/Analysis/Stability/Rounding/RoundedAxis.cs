using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>The stable parts of one axis for a rounded table: those that it was built for, as far as the table as written bears them out.</summary>
/// <param name="axis">Which axis.</param>
/// <param name="intended">The analysis that discounts noise.</param>
/// <param name="written">The table as written.</param>
/// <param name="whole">The verdict on the whole axis.</param>
internal sealed class RoundedAxis(PlaneAxis axis, RootStability intended, WrittenTable written, StabilityVerdict whole)
{
    // Two lengths that agree this closely differ only by their conversion to double.
    private const double SameLength = 1 - 1e-12;

    // A length that rounding could change by less than a hundredth needs no remark.
    private const double NotablyLonger = 1.01;

    public Segment Segment => field ??= Measure();

    private double Proposed => intended.SegmentOf(axis).Length;

    private Choice Chosen => field ??= Choose();

    private bool IsOutOfReach => intended.IsTooLarge || !written.IsWithinReach || written.Within(written.Allowance.Smallest).IsTooLarge;

    public IReadOnlyList<StableInterval> StableSet()
    {
        if (IsOutOfReach)
        {
            return [];
        }

        if (!Chosen.FollowsProposal)
        {
            return written.Within(Chosen.Excess).StableSet(axis);
        }

        return
        [
            .. from proposed in intended.StableSet(axis)
               from proved in written.Within(Chosen.Excess).StableSet(axis)
               let shared = new StableInterval(Math.Max(proposed.Lower, proved.Lower), Math.Min(proposed.Upper, proved.Upper))
               where shared.Lower < shared.Upper
               select shared,
        ];
    }

    private Segment Measure()
    {
        if (IsOutOfReach)
        {
            return new(Proposed == 0 ? 0 : double.NaN);
        }

        var possible = intended.Line(axis).ReachWithinNoise();
        return new(Chosen.Length, Chosen.Excess.ToDouble(), possible > NotablyLonger * Chosen.Length ? possible : null);
    }

    private Choice Choose()
    {
        var allowance = written.Allowance;
        if (whole.Holds == true)
        {
            return new(double.PositiveInfinity, allowance.Least(excess => double.IsInfinity(Reach(excess)))!.Value, double.IsInfinity(Proposed));
        }

        // Noise can also hide what keeps a stretch stable, and then the proposal ends too soon.
        if (EndsAtStablePoint() && Reach(0) > Proposed)
        {
            return new(Reach(0), 0, FollowsProposal: false);
        }

        if (Proposed == 0)
        {
            return new(0, allowance.Smallest, FollowsProposal: true);
        }

        return allowance.LeastPositive(excess => Reach(excess) >= SameLength * Proposed) is { } bound
            ? new(Math.Min(Proposed, Reach(bound)), bound, FollowsProposal: true)
            : new(Reach(allowance.Smallest), allowance.Smallest, FollowsProposal: false);
    }

    private bool EndsAtStablePoint() =>
        intended.Line(axis).UnstablePoints(1).Take(1).Any(point => !point.IsIsolated && written.Polynomial.IsStableAt(point.Z));

    private double Reach(Rational excess) => written.Within(excess).SegmentOf(axis).Length;

    private sealed record Choice(double Length, Rational Excess, bool FollowsProposal);
}
