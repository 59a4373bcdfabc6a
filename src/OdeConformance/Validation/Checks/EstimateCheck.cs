using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>An estimate of order q makes the work grow like tol^(-1/(q+1)). A faulty one gives right answers at a ruinous price.</summary>
internal static class EstimateCheck
{
    // The room that noise in a slope gets, beyond that for control per unit step, whose work grows like tol^(-1/q).
    private const double SlopeNoise = 0.15;

    public static Finding Run(Examination examination)
    {
        // An estimate can be so wrong that only the cheapest problem is finished.
        Refinement[] refinements = examination.Refinements.ValueOrNull ?? [examination.WaveLadder.Value];
        double growth = refinements.Min(series => series.WorkGrowth) ?? 0;
        Measurement<EstimateMeasurement> measured = Measurement<EstimateMeasurement>.Of(() => EstimateMeasurement.Of(examination));
        return Finding.Gravest(
            () => ByOrder(examination, measured.Value, growth),
            () => measured.ValueOrNull is { IsUpperBound: true } ? Finding.Skip("") : ByWork(examination, growth));
    }

    private static Finding ByOrder(Examination examination, EstimateMeasurement estimate, double growth)
    {
        int? claim = examination.Claims.EmbeddedOrder;
        OrderLimit steps = examination.Order.Value.Overall;
        bool isScripted = estimate.EmbeddedOrder is not null;

        // The estimate is the difference of two formulas, and has the lower of their orders.
        int embedded = estimate.EmbeddedOrder ?? estimate.Order;
        bool isEmbeddedBounded = estimate.IsUpperBound && (isScripted || estimate.Order < steps.Order);

        // DOP853 divides an estimate of order 5 by one of order 3, to the effect of order 7.
        bool mayActAsClaimed = embedded >= 4 && embedded == claim - 2 && growth < 1.0 / (embedded + 1);
        if (embedded < claim && isEmbeddedBounded && !mayActAsClaimed)
        {
            return Accuse(examination, isPromised: true, ControlWording.EstimateBelowClaim(embedded, claim.Value, growth), estimate.Witness)
                .Against(ClaimKeys.EmbeddedOrder);
        }

        if (claim is null && estimate.IsUpperBound && 2 * estimate.Order < steps.Order && steps.Order > 1)
        {
            // An implicit method may well be controlled by a cheap formula of low order.
            bool isPromised = estimate.Order == 0 || isScripted;
            return Accuse(examination, isPromised, ControlWording.EstimateFarBelow(estimate.Order, steps.Order, growth), estimate.Witness);
        }

        Finding finding = estimate.SlightInconsistency is { } slight
            ? Accuse(examination, isPromised: false, ControlWording.SlightlyInconsistent(slight), slight)
            : Finding.Pass(ControlWording.Estimate(estimate, growth));
        if (claim is null)
        {
            return finding;
        }

        // Where the estimate vanishes, the embedded formula is as good as the steps, and no better.
        int confirmed = Math.Min(embedded, steps.Confirmed(examination.Runner.Arithmetic) + (isScripted ? embedded : 0));

        // A slip that costs the steps their order can cost both formulas alike, and so hide from their difference.
        bool areStepsSound = OrderChecks.Refutation(examination) is null
            || (estimate.Order >= claim && examination.Identity.ValueOrNull?.Match is not null);
        if (estimate.IsLowerBound && confirmed >= claim && areStepsSound && finding.Verdict == Verdict.Pass)
        {
            return finding.Confirming(ClaimKeys.EmbeddedOrder);
        }

        Finding open = finding.Verdict == Verdict.Pass
            ? Finding.Skip(ControlWording.EstimateUnverified(estimate, claim.Value, growth))
            : finding;
        return open.LeavingOpen(ClaimKeys.EmbeddedOrder);
    }

    /// <summary>The coarser test, for an estimate whose order is not known from above.</summary>
    private static Finding ByWork(Examination examination, double growth)
    {
        int? order = examination.Order.ValueOrNull is { Varies: false } measured ? measured.Overall.Order : null;
        int? claim = examination.Claims.EmbeddedOrder > order ? order : examination.Claims.EmbeddedOrder;
        int? expected = claim ?? (order > 2 ? 2 : null);
        if (growth > (1.0 / expected) + SlopeNoise)
        {
            Finding finding = Accuse(examination, isPromised: true, ControlWording.WorkGrowsTooFast(growth, claim, order), null);
            return claim is null ? finding : finding.Against(ClaimKeys.EmbeddedOrder);
        }

        bool couldHaveFailed = expected is not null && examination.Claims.EmbeddedOrder is null;
        return couldHaveFailed ? Finding.Pass(ControlWording.Work(growth)) : Finding.Skip(ControlWording.Work(growth));
    }

    private static Finding Accuse(Examination examination, bool isPromised, string evidence, Trial? witness)
    {
        IReadOnlyList<Suspect> suspects = EstimateRepairs.Of(examination);
        string cause = suspects.Count > 0 ? $"; {CoefficientWording.Mention(suspects)}" : "";
        Reproduction reproduction = (witness ?? examination.WaveLadder.Value.Finest).ReproduceWork();
        Finding finding = Finding.FailOrWarn(isPromised, evidence + cause, reproduction).Showing(Symptom.FaultyEstimate);

        // In a table that was read to a few digits, the slip that spoils the estimate may be in the result too.
        bool isCoarse = examination.Scheme.Value.Tableau is { IsExplicit: true } && examination.Runner.Arithmetic.IsSingle;
        finding = isPromised && isCoarse ? finding.LeavingOpen(ClaimKeys.Order) : finding;

        // A pair whose second row is wrong is not the pair that it is named for.
        return (isPromised ? finding.LeavingOpen(ClaimKeys.Method) : finding) with { Suspects = suspects };
    }
}
