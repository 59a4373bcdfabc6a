using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The stability of a rounded table. The analysis that discounts noise only proposes: its "no" stands if the witness holds for the
/// table as written, and its "yes" is never passed on. A "yes" comes from an exact analysis of the table as written, with a bound.
/// </summary>
internal sealed class RoundedStability(RootBranches branches, WrittenTable written) : LinearStability(branches)
{
    private static readonly StabilityVerdict OutOfReach =
        new(null, "the table is too large for a bound to be proved for its entries as written");

    private readonly RootStability intended = new(branches);

    // The exact polynomial keeps a multiple pole together. Poles that only noise makes are the farthest.
    public override IReadOnlyList<Complex> Poles => field ??= PoleCount > 0 && written.IsWithinReach
        ? [.. Roots.Of(written.Polynomial.Phi.Leading).OrderBy(Complex.Abs).Take(PoleCount)]
        : base.Poles;

    private int PoleCount => Branches.Polynomial.Phi.Leading.Degree;

    private Allowance Allowance => written.Allowance;

    private RoundedAxis RealAxis => field ??= new(PlaneAxis.Real, intended, written, NegativeRay);

    private RoundedAxis ImaginaryAxis => field ??= new(PlaneAxis.Imaginary, intended, written, IStable);

    internal override StabilityVerdict AtOrigin() => Settle(intended.ZeroStable, table => table.ZeroStable, () =>
        written.Within(Rational.FromDouble(Allowance.PlainExcess)).ZeroStable.Witness?.Point);

    internal override StabilityVerdict On(PlaneAxis axis) =>
        Settle(intended.On(axis), table => table.On(axis), () => written.PlainlyUnstablePoint(axis));

    // No bound holds beside a pole, even one that a zero was meant to cancel.
    internal override StabilityVerdict WithoutLeftPoles()
    {
        if (Refutation(intended.WithoutLeftPoles()) is { } refutation)
        {
            return refutation;
        }

        var asWritten = written.Within(0).WithoutLeftPoles();
        return asWritten.Holds == true ? StabilityVerdict.Within(0) : Undecided(asWritten);
    }

    internal override StabilityVerdict VanishesAtInfinity()
    {
        var (proposal, limit) = (intended.VanishesAtInfinity(), StabilityWitness.AtInfinity(written.Polynomial));
        if (proposal.Witness is { } proposed)
        {
            var isBorneOut = limit.Modulus > proposed.Modulus / 2;
            return isBorneOut
                ? StabilityVerdict.Unless(limit)
                : new(null, $"{proposed.Description} but for terms that may be rounding errors");
        }

        if (Allowance.Least(written.EndsWithin) is { } bound)
        {
            return StabilityVerdict.Within(bound.ToDouble());
        }

        return limit.Modulus > Allowance.PlainExcess ? StabilityVerdict.Unless(limit) : Undecided(StabilityVerdict.Unless(limit));
    }

    internal override StabilityVerdict OffTheCircle()
    {
        var proposal = intended.OffTheCircle();
        var touches = proposal.Witness?.Point is { } z
            && StabilityWitness.At(written.Polynomial, z)!.Modulus >= 1 - Allowance.Largest.ToDouble();
        return touches ? proposal : NegativeRay;
    }

    internal override Extent WidestSector() => Widest(table => table.WidestSector());

    internal override Extent LargestHalfPlane() => Widest(table => table.LargestHalfPlane());

    internal override StabilityVerdict InSomeStrip() => Settle(intended.InSomeStrip(), table => table.InSomeStrip(), () => null);

    internal override Segment SegmentOf(PlaneAxis axis) => (axis == PlaneAxis.Real ? RealAxis : ImaginaryAxis).Segment;

    internal override IReadOnlyList<StableInterval> StableSet(PlaneAxis axis) =>
        (axis == PlaneAxis.Real ? RealAxis : ImaginaryAxis).StableSet();

    private static StabilityVerdict Undecided(StabilityVerdict asWritten) => asWritten.Witness is { } witness
        ? new(null, $"as written, {witness.Description}; rounding may be the cause, and more digits would tell")
        : new(null, asWritten.Reason);

    // What is settled before any bound is sought: a refusal that the table as written bears out, or that it is too large.
    private StabilityVerdict? Refutation(StabilityVerdict proposal)
    {
        if (!written.IsWithinReach)
        {
            return proposal.Witness?.Modulus > 1 + Allowance.PlainExcess ? proposal : OutOfReach;
        }

        return written.Confirm(proposal) ?? (IsTooLarge && proposal.Holds is null ? proposal : null);
    }

    private StabilityVerdict Settle(StabilityVerdict proposal, Func<RootStability, StabilityVerdict> question, Func<Surd?> plainlyUnstable)
    {
        if (Refutation(proposal) is { } refutation)
        {
            return refutation;
        }

        if (Allowance.Least(excess => question(written.Within(excess)).Holds == true) is { } bound)
        {
            return StabilityVerdict.Within(bound.ToDouble());
        }

        if (plainlyUnstable() is { } z)
        {
            return StabilityVerdict.Unless(StabilityWitness.At(written.Polynomial, z));
        }

        var beyondAllowance = question(written.Within(Allowance.Largest));
        return Undecided(beyondAllowance with { Witness = StabilityWitness.At(written.Polynomial, beyondAllowance.Witness?.Point) });
    }

    // The set is measured with no more excess than the negative axis needs, so that the allowance does not widen it.
    private Extent Widest(Func<RootStability, Extent> search)
    {
        if (written.Confirm(search(intended).Verdict) is { } refutation)
        {
            return new(refutation, null);
        }

        var excess = Allowance.Least(bound => written.Within(bound) is { ZeroStable.Holds: true, NegativeRay.Holds: true })!.Value;
        var found = search(written.Within(excess));
        return found.Size is null
            ? new(new(null, found.Verdict.Reason), null)
            : new(StabilityVerdict.Within(excess.ToDouble()), found.Size);
    }
}
