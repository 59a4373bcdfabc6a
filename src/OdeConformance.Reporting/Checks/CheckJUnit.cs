using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.Reporting;

/// <summary>The result of a check as JUnit XML, one test case for each check and each claim.</summary>
public static class CheckJUnit
{
    /// <summary>The XML. An unverified claim is a skipped case, or under <paramref name="isStrict"/> a failed one.</summary>
    public static string Write(ConformanceResult result, bool isStrict = false)
    {
        var cases = result.Checks.Select(Case).ToList();
        bool FailsTheRun(ClaimResult claim) => claim.Verdict == Verdict.Fail && !result.Conforms;
        cases.AddRange(result.ClaimResults.Select(claim => Case(claim, FailsTheRun(claim), isStrict)));
        if (result.Checks.All(check => check.Verdict == Verdict.Skip))
        {
            // Skipped cases alone would look green.
            cases.Add(new JUnitCase("anything-checked", JUnitOutcome.Failed, CheckText.Summary(result)));
        }

        return JUnit.Write([new JUnitSuite(result.Integrator, cases)]);
    }

    private static JUnitCase Case(ClaimResult claim, bool failsTheRun, bool isStrict)
    {
        var name = $"claim {claim.Claim}";
        var evidence = $"{CheckText.Word(claim).ToLowerInvariant()}: {claim.Detail}";
        if (claim.Verdict == Verdict.Pass)
        {
            return new(name, JUnitOutcome.Passed, evidence);
        }

        return new(name, failsTheRun || isStrict ? JUnitOutcome.Failed : JUnitOutcome.Skipped, evidence);
    }

    private static JUnitCase Case(CheckResult check)
    {
        var evidence = CheckWording.EvidenceAndSuspects(check) + (check.SameCauseAs is { } root ? $"\nsame cause as {root}" : "");
        return check.Verdict switch
        {
            Verdict.Fail => new(check.Id, JUnitOutcome.Failed, evidence),
            Verdict.Skip => new(check.Id, JUnitOutcome.Skipped, evidence),
            Verdict.Warn => new(check.Id, JUnitOutcome.Passed, $"warning: {evidence}"),
            _ => new(check.Id, JUnitOutcome.Passed, evidence),
        };
    }
}
