using OdeConformance.Validation;

namespace OdeConformance.Reporting;

/// <summary>The result of a check as JUnit XML, one test case for each check.</summary>
internal static class CheckJUnit
{
    public static string Write(ConformanceResult result)
    {
        var cases = result.Checks.Select(Case).ToList();
        if (result.Checks.All(check => check.Verdict == Verdict.Skip))
        {
            // Skipped cases alone would look green.
            cases.Add(new JUnitCase("anything-checked", JUnitOutcome.Failed, CheckText.Summary(result)));
        }

        return JUnit.Write([new JUnitSuite(result.Integrator, cases)]);
    }

    private static JUnitCase Case(CheckResult check)
    {
        var evidence = CheckWording.EvidenceAndSuspects(check);
        return check.Verdict switch
        {
            Verdict.Fail => new(check.Id, JUnitOutcome.Failed, evidence),
            Verdict.Skip => new(check.Id, JUnitOutcome.Skipped, evidence),
            Verdict.Warn => new(check.Id, JUnitOutcome.Passed, $"warning: {evidence}"),
            _ => new(check.Id, JUnitOutcome.Passed, evidence),
        };
    }
}
