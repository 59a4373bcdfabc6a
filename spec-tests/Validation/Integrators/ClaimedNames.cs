using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Puts the claim of a name to the check of the coefficients.</summary>
internal static class ClaimedNames
{
    /// <summary>The finding on a claimed name, once it is seen to have the verdict, to say so of the claim, and to give the fact.</summary>
    public static Finding Judged(ISubject subject, string name, Verdict verdict, string fact, int? order = null)
    {
        Finding finding = CoefficientCheck.Run(subject.UnderExamination(new() { Method = name, Order = order })).Gives(verdict, fact);
        Assert.Single(finding.Testimony);
        return finding.OnClaim(ClaimKeys.Method, verdict == Verdict.Warn ? Verdict.Skip : verdict);
    }
}
