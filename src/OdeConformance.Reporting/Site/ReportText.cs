using OdeConformance.Reporting.Corpus;
using OdeConformance.Validation;
using static System.FormattableString;

namespace OdeConformance.Reporting.Site;

/// <summary>What <c>report</c> prints once the site is written.</summary>
public static class ReportText
{
    public static string Write(IReadOnlyList<ConformanceResult> results, int methods, TestRun? run, string frontPage)
    {
        var width = results.Max(result => result.Integrator.Length);
        string[] lines =
        [
            .. results.Select(result => $"{result.Integrator.PadRight(width)}  {Summary(result)}"),
            "",
            Invariant($"Methods analysed: {methods}."),
            run is null ? "No test results were given, so the claims are left out." : Tally(run.Testable),
            $"Wrote {frontPage}",
        ];
        return string.Concat(lines.Select(line => PlainText.Line(line) + "\n"));
    }

    private static string Tally(IReadOnlyList<TestedClaim> claims) =>
        Invariant($"Claims that pass: {claims.Count(claim => claim.Verdict == "pass")} of {claims.Count}.");

    private static string Summary(ConformanceResult result)
    {
        if (result.Conforms)
        {
            return "conforms";
        }

        var failed = string.Join(", ", result.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id));
        return result.Suspects is [var likeliest, ..] ? $"fails {failed}. {CheckWording.Describe(likeliest)}" : $"fails {failed}.";
    }
}
