using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>How closely order conditions must be known for an order to be confirmed, refuted or reported.</summary>
internal static class OrderLimits
{
    /// <summary>
    /// A slip in any one coefficient breaks a condition of this order or lower. Higher ones only fail by design, and widely.
    /// </summary>
    public const int LowOrder = 4;

    // Below this a condition is met as far as a number to report goes: the next order is missed by a few percent.
    private const double Apparent = 2e-3;

    // With adaptive steps the bound is generous by the spacing of the stages, so it is allowed a little more than a table is.
    private const double LowOrderBound = 5 * Tolerance.ClaimLimit;
    private const double HighOrderBound = 1e-4;
    private const double SingleLowOrderBound = 5e-5;

    /// <summary>The highest order that the measurement could have refuted, and did not.</summary>
    public static int Confirmed(this OrderLimit limit, Arithmetic arithmetic)
    {
        var (low, high) = arithmetic.IsSingle ? (SingleLowOrderBound, Apparent) : (LowOrderBound, HighOrderBound);
        return limit.KnownThrough(order => order <= LowOrder ? low : high);
    }

    /// <summary>The condition that refutes a claimed order; null if none does.</summary>
    public static Breach? Refutation(this OrderLimit limit, int claim)
    {
        if (limit.Breach is { } breach && limit.Order < claim)
        {
            return breach;
        }

        return limit.RoundingThrough(claim) is { Size: > Tolerance.ClaimLimit } rounding ? rounding : null;
    }

    /// <summary>The order as a number; null if it varies, or only bounds are known that no rate narrows down.</summary>
    public static int? Reported(OrderMeasurement measured, IEnumerable<Refinement> refinements)
    {
        OrderLimit limit = measured.Overall;
        if (measured.Varies || limit.Breach is null)
        {
            return null;
        }

        if (limit.KnownThrough(_ => Apparent) == limit.Order)
        {
            return limit.Order;
        }

        if (refinements.Min(series => series.SteadyOrder) is { } settled)
        {
            return Math.Min(settled, limit.Order);
        }

        // The trees bound the order from above, and the rates from below.
        const double NearestOrder = 0.5;
        double?[] rates = [.. refinements.Select(series => series.Rate).Where(rate => rate is not null)];
        return rates.Length > 0 && rates.Average() > limit.Order - NearestOrder ? limit.Order : null;
    }
}
