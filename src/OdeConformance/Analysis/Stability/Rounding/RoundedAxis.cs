using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The stable parts of one axis for a rounded table: those that it was built for, if the table as written bears them out.
/// </summary>
/// <param name="axis">Which axis.</param>
/// <param name="intended">The analysis that discounts noise.</param>
/// <param name="written">The table as written.</param>
/// <param name="whole">The verdict on the whole axis.</param>
internal sealed class RoundedAxis(PlaneAxis axis, RootStability intended, WrittenTable written, StabilityVerdict whole)
{
    // The ends of an interval are doubles, whose own rounding would break a smaller bound.
    private const double FinestError = 1e-12;

    // Across a narrow island the roots move so fast that its ends have to be drawn in by more than that rounding.
    private const double Inset = 1e-14;

    // A length that rounding could change by less than a hundredth needs no remark.
    private const double NotablyLonger = 1.01;

    private readonly Allowance allowance = new(Math.Max(written.Allowance.Error, FinestError));

    public Segment Segment => field ??= Measure();

    private double Proposed => intended.SegmentOf(axis).Length;

    private IReadOnlyList<StableInterval> ProposedSet => field ??= [.. intended.StableSet(axis).Select(DrawnIn)];

    private Choice Chosen => field ??= Choose();

    private bool IsOutOfReach => intended.IsTooLarge || !written.IsWithinReach;

    public IReadOnlyList<StableInterval> StableSet()
    {
        if (IsOutOfReach)
        {
            return [];
        }

        return Chosen.FollowsProposal ? ProposedSet : written.Within(Chosen.Excess).StableSet(axis);
    }

    private static StableInterval DrawnIn(StableInterval run)
    {
        var isIsland = run.Lower * run.Upper > 0 && double.IsFinite(run.Upper - run.Lower);
        return isIsland ? new(run.Lower + (Inset * Math.Abs(run.Lower)), run.Upper - (Inset * Math.Abs(run.Upper))) : run;
    }

    private Segment Measure()
    {
        if (IsOutOfReach || double.IsNaN(Chosen.Length))
        {
            return new(Proposed == 0 ? 0 : double.NaN);
        }

        var possible = intended.Line(axis).ReachWithinNoise();
        return new(Chosen.Length, Chosen.Excess.ToDouble(), possible > NotablyLonger * Chosen.Length ? possible : null);
    }

    private Choice Choose()
    {
        if (whole.Holds == true)
        {
            if (double.IsInfinity(Proposed) && allowance.Least(BearsOutProposal) is { } forSet)
            {
                return new(Proposed, forSet, FollowsProposal: true);
            }

            var forAxis = written.Allowance.Least(excess => double.IsInfinity(Reach(excess)))!.Value;
            return new(double.PositiveInfinity, forAxis, FollowsProposal: false);
        }

        // Noise can also hide what keeps a stretch stable, and then the proposal ends too soon.
        if (EndsAtStablePoint() && Reach(0) > Proposed)
        {
            return new(Reach(0), 0, FollowsProposal: false);
        }

        return allowance.LeastPositive(BearsOutProposal) is { } least
            ? new(Proposed, least, FollowsProposal: true)
            : new(Math.Min(Proposed, Reach(allowance.Smallest)), allowance.Smallest, FollowsProposal: false);
    }

    // The line of the real axis runs towards minus infinity.
    private bool BearsOutProposal(Rational excess) =>
        ProposedSet.All(run => written.Within(excess).Line(axis).IsStableOn(axis == PlaneAxis.Real ? new(-run.Upper, -run.Lower) : run));

    private bool EndsAtStablePoint() =>
        intended.Line(axis).UnstablePoints(1).Take(1).Any(point => !point.IsIsolated && written.Polynomial.IsStableAt(point.Z));

    private double Reach(Rational excess) => written.Within(excess).SegmentOf(axis).Length;

    private sealed record Choice(double Length, Rational Excess, bool FollowsProposal);
}
