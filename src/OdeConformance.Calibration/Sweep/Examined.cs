using OdeConformance.Validation;

namespace OdeConformance.Calibration;

/// <summary>What the suite said of one specimen, beside the truth.</summary>
internal sealed record Examined(Specimen Specimen, ConformanceResult Result, IReadOnlyDictionary<string, Truth> Truths)
{
    /// <summary>The checks that warn of it and not of its twin, where that decides whether its fault is caught.</summary>
    public IReadOnlyList<string> NewWarnings { get; init; } = [];

    public bool IsSound => Specimen.Fault is null;

    public bool IsFalseAlarm => IsSound && !Result.Conforms;

    public bool IsCaught => !IsSound && (!Result.Conforms || NewWarnings.Count > 0);

    public IEnumerable<string> Warnings => ChecksWith(Result, Verdict.Warn);

    public IEnumerable<string> Failures => ChecksWith(Result, Verdict.Fail);

    public static Examined Run(Specimen specimen)
    {
        var examined = new Examined(specimen, Conformance.Check(specimen.CreateSubject()), GroundTruth.Of(specimen));
        if (specimen.Fault is not { Kind.CostsOnlyWork: true } fault || !examined.Result.Conforms || !examined.Warnings.Any())
        {
            return examined;
        }

        var twin = Conformance.Check(fault.Twin.CreateSubject());
        return examined with { NewWarnings = [.. examined.Warnings.Except(ChecksWith(twin, Verdict.Warn))] };
    }

    public IEnumerable<string> ClaimsThatAre(Truth truth) => Truths.Keys.Where(claim => Truths[claim] == truth);

    public IEnumerable<string> Confirmed(Truth truth) => ClaimsThatAre(truth).Where(claim => VerdictOn(claim) == Verdict.Pass);

    /// <summary>Pass if the suite confirmed the claim, Fail if it refuted it, and Skip if it left it unverified.</summary>
    public Verdict VerdictOn(string claim) => Result.ClaimResults.Single(result => result.Claim == claim).Verdict;

    private static IEnumerable<string> ChecksWith(ConformanceResult result, Verdict verdict) =>
        result.Checks.Where(check => check.Verdict == verdict).Select(check => check.Id);
}
