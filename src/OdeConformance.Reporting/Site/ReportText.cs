using OdeConformance.Reporting.Corpus;
using OdeConformance.Validation;
using static System.FormattableString;

namespace OdeConformance.Reporting.Site;

/// <summary>What <c>report</c> prints once the site is written.</summary>
internal static class ReportText
{
    public static string Write(IReadOnlyList<ConformanceResult> results, int methods, TestRun? run, string frontPage)
    {
        var width = results.Max(result => result.Integrator.Length);
        var claims = run?.Testable;
        string[] lines =
        [
            .. results.Select(result => $"{result.Integrator.PadRight(width)}  {Summary(result)}"),
            "",
            Invariant($"Methods analysed: {methods}."),
            claims is null ? "No test results were given, so the claims are left out." : Invariant($"Claims that pass: {claims.Count(claim => claim.Verdict == "pass")} of {claims.Count}."),
            $"Wrote {frontPage}",
        ];
        return string.Concat(lines.Select(line => PlainText.Line(line) + "\n"));
    }

    private static string Summary(ConformanceResult result)
    {
        var failed = string.Join(", ", result.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id));
        return result.Conforms ? "conforms" : string.Join(" ", result.Suspects.Take(1).Select(suspect => CheckWording.Describe(suspect)).Prepend($"fails {failed}."));
    }
}
