namespace OdeConformance.Reporting;

/// <summary>The results of a suite as one self-contained page.</summary>
public static class SuitePage
{
    public static string Write(string title, IReadOnlyList<StoredResult> results)
    {
        var rows = results
            .Select((result, i) => new { Anchor = FormattableString.Invariant($"integrator-{i + 1}"), Row = new SuiteRow(result) })
            .ToDictionary(entry => entry.Row.Result.Integrator);
        var defects =
            from defect in Defect.In(results)
            let integrators = defect.Results.Select(result => rows[result.Integrator]).ToList()
            select new { defect.Check, defect.Suspect, Integrators = integrators };
        return HtmlPage.Render("suite", title, new
        {
            Summary = SuiteText.Summary(results),
            Banner = rows.Values.All(entry => entry.Row.Verdict != Verdict.Fail) ? Verdict.Pass : Verdict.Fail,
            SuiteRow.Headings,
            Integrators = rows.Values.ToList(),
            Defects = defects.ToList(),
        });
    }
}
