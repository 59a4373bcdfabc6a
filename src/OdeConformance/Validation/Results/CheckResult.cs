using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>What one check found.</summary>
/// <param name="Id">The check's stable id.</param>
/// <param name="Verdict">The verdict.</param>
/// <param name="Detail">The evidence, or the reason for a skip. It may quote the subject's own messages.</param>
public sealed record CheckResult(string Id, Verdict Verdict, string Detail)
{
    /// <summary>A small problem that shows the fault. Every failure has one.</summary>
    public Reproduction? Reproduction { get; init; }

    /// <summary>The coefficients that would explain the fault, likeliest first.</summary>
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    /// <summary>False for a skipped check that had nothing to look at, such as dense output in a subject without any.</summary>
    public bool IsApplicable { get; init; } = true;

    /// <summary>The id of the check whose failure accounts for this one too; null if this is a fault of its own.</summary>
    public string? SameCauseAs { get; init; }

    /// <summary>Whether this is a failure that <see cref="ConformanceOptions.KnownFailures"/> turned into a warning.</summary>
    public bool IsKnownFailure { get; init; }
}
