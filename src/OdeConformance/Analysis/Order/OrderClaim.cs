namespace OdeConformance.Analysis;

/// <summary>The rule by which a table keeps or breaks a claimed order.</summary>
internal static class OrderClaim
{
    /// <summary>What rounding to double precision does to an entry, with room for a few operations.</summary>
    public const double DoubleError = 1e-15;

    private const double WarningResidual = 2e-13;
    private const double WarningEntryError = 2e-14;

    // Single-precision literals can land just under the limit by luck.
    private const int SingleDigits = 8;

    /// <summary>
    /// A relative residual above 1e-8 fails, and one well above double precision warns. Neither applies where the conditions
    /// magnify errors so much that entries right to double precision account for the residual.
    /// </summary>
    public static Verdict Judge(OrderResult found, int claimed, int? digits)
    {
        var (residual, entryError) = found.Through(claimed);
        var limit = digits <= SingleDigits ? Tolerance.ClaimLimit / 10 : Tolerance.ClaimLimit;
        return residual > limit && entryError > DoubleError ? Verdict.Fail
            : found.Misses(claimed) ? Verdict.Fail
            : found.Order < claimed ? Verdict.Skip
            : residual > WarningResidual && entryError > WarningEntryError ? Verdict.Warn
            : Verdict.Pass;
    }
}
