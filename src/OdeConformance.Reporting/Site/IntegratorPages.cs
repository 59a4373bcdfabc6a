using System.Text.Json.Serialization;
using OdeConformance.Analysis;
using OdeConformance.Reporting.Plots;
using OdeConformance.Validation;

namespace OdeConformance.Reporting.Site;

/// <summary>The verdicts on the integrators that were checked for this report, and the recorded ones on libraries in other languages.</summary>
internal sealed class IntegratorPages(IReadOnlyList<ConformanceResult> results)
{
    private const string PlotAddress = "integrators/convergence.svg";
    private readonly IReadOnlyList<string> slugs = SiteFile.Slugs(results.Select(result => result.Integrator));
    private readonly IReadOnlyList<Library> libraries = Recorded.Read<Library>("libraries.json", "libraries");

    /// <summary>What the front page shows.</summary>
    public object Overview => new
    {
        Rows = results.Zip(slugs, (result, slug) => new
        {
            Slug = slug,
            Name = result.Integrator,
            result.Conforms,
            ClaimedOrder = result.Claims.Order,
            result.Order,
            result.Identified,
            Failures = result.Checks.Where(check => check.Verdict == CheckVerdict.Fail).ToList(),
            Suspects = result.Suspects.Take(1).Select(suspect => CheckWording.Describe(suspect)).ToList(),
        }).ToList(),
        Plot = PlotAddress,
        Libraries = libraries.Select(entry => entry.Name).Distinct().ToList(),
    };

    public IEnumerable<SiteFile> Files =>
    [
        .. results.Zip(slugs, (result, slug) => new SiteFile($"integrators/{slug}.html", CheckPage.Write(result, $"../{SiteFile.Home}"))),
        new(PlotAddress, Convergence().ToSvg()),
        SiteFile.Page("libraries", "Libraries in other languages", new { Libraries = libraries }),
    ];

    // The problem on which the measured rates fall furthest short of the claims is the one that tells most.
    private LinePlot Convergence()
    {
        var problem = results
            .SelectMany(result => result.Convergence.Where(series => series.Stepping == Stepping.Fixed), (result, series) => (result, series))
            .GroupBy(run => run.series.Problem)
            .MaxBy(runs => (runs.Count(), runs.Sum(run => run.result.Claims.Order - run.series.Rate)));
        return new(
            $"Convergence on {problem?.Key}",
            new PlotAxis("step size", Logarithmic: true),
            new PlotAxis("error", Logarithmic: true),
            [.. problem?.Select(run => new PlotSeries(run.result.Integrator, [.. run.series.Points.Select(point => (point.Resolution, point.Error))]) { Markers = true }) ?? []]);
    }

    private sealed record Library([property: JsonPropertyName("library")] string Name, string Version, string Method, Outcome Result);

    private sealed record Outcome(bool Conforms, string? Identified, int? Order, Check[] Checks, Suspect[] Suspects);

    private sealed record Check(string Id, string Verdict, string Detail, string? Reproduction);
}
