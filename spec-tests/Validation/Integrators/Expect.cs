using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Assertions on verdicts that show the evidence when they fail.</summary>
internal static class Expect
{
    public static CheckResult Is(this CheckResult check, Verdict verdict, params string[] facts)
    {
        Holds(check.Id, check.Verdict, check.Detail, verdict, facts);
        return check;
    }

    public static void Is(this ClaimResult claim, Verdict verdict, params string[] facts) =>
        Holds(claim.Claim, claim.Verdict, claim.Detail, verdict, facts);

    public static ClaimResult Claim(this ConformanceResult result, string key) => result.ClaimResults.Single(claim => claim.Claim == key);

    /// <summary>The verdict on a claim, from just the checks that bear on it.</summary>
    public static ClaimResult Claim(this ISubject subject, string key) =>
        subject.Check([.. Conformance.Checks.Where(check => check.Claims.Contains(key)).Select(check => check.Id)]).Claim(key);

    private static void Holds(string name, Verdict found, string detail, Verdict verdict, string[] facts) => Assert.True(
        found == verdict && facts.All(fact => detail.Contains(fact, StringComparison.Ordinal)),
        $"{name}: expected {verdict} ({string.Join("; ", facts)}), got {found}: {detail}");
}
