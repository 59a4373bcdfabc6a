using OdeConformance.Analysis;

namespace OdeConformance.Reporting;

/// <summary>Analyses as JUnit XML: a suite for each method, with a case for the analysis itself and one for each claim.</summary>
public static class AnalysisJUnit
{
    public static string Write(IEnumerable<MethodAnalysis> analyses) => JUnit.Write(analyses.Select(analysis => new JUnitSuite(
        analysis.Name,
        [
            new("analysis", JUnitOutcome.Passed, AnalysisText.Write(analysis)),
            .. analysis.ClaimResults.Select(result => Case(analysis, result)),
        ])));

    private static JUnitCase Case(MethodAnalysis analysis, ClaimResult result) => result.Verdict switch
    {
        Verdict.Fail => new(result.Claim, JUnitOutcome.Failed, string.Join('\n', [result.Detail, .. AnalysisText.Repairs(analysis)])),
        Verdict.Skip => new(result.Claim, JUnitOutcome.Skipped, result.Detail),
        _ => new(result.Claim, JUnitOutcome.Passed, result.Detail),
    };
}
