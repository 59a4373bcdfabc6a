using System.Text.RegularExpressions;
using OdeConformance.Problems;
using OdeConformance.Reporting.Plots;
using OdeConformance.Studies;
using static System.FormattableString;

namespace OdeConformance.Reporting;

/// <summary>The pictures of a study, and the page that shows them with its tables.</summary>
public static partial class StudyPlots
{
    private const int LongestSlug = 40;

    /// <summary>Each picture under its file name. One that would have no points is left out.</summary>
    public static IReadOnlyList<(string Name, LinePlot Plot)> Of(StudyResult result, CancellationToken cancellation = default)
    {
        var (study, title) = (result.Study, result.Study.Title);
        PlotSeries[] paths = [.. result.Series.Select(PathOf)];

        // A study of a blow-up or of very many orbits has no true path to show, and its runs are still worth seeing.
        PlotSeries[] truth = study.TruePicture(cancellation) is { } picture ? [new("solution", picture) { IsGuide = true }] : [];
        (string, LinePlot) Alone(PlotSeries path, int index) => (
            Invariant($"orbit-{index + 1:00}-{Slug(result.Series[index].Series.Label)}.svg"),
            Orbit(study.Problem, path.Name, [path with { Name = "" }, .. truth]));

        (string Name, LinePlot Plot)[] plots =
        [
            ("convergence.svg", Errors(result, $"{title}: convergence", "mean step size", run => StudySections.StepSize(study, run))),
            ("work-precision.svg", Errors(result, $"{title}: work and precision", "evaluations of f", run => run.Work.Evaluations)),
            ("work-precision-cpu.svg", Errors(result, $"{title}: time and precision", "CPU seconds", run => run.CpuSeconds)),
            ("orbit.svg", Orbit(study.Problem, title, [.. paths, .. truth])),
            .. paths.Select(Alone),
        ];
        return [.. plots.Where(named => named.Plot.Series.Count > 0)];
    }

    /// <summary>One self-contained page.</summary>
    public static string Page(StudyResult result, IEnumerable<LinePlot> plots) => HtmlPage.Render("study", result.Study.Title, new
    {
        Introduction = StudySections.Introduction(result.Study),
        Sections = StudySections.Of(result).ToArray(),
        Plots = plots.Select(plot => new { Source = HtmlPage.DataUri(plot.ToSvg()), plot.Title }).ToArray(),
    });

    // The run that answers the study's question about paths, or else its finest.
    private static PlotSeries PathOf(SeriesResult series)
    {
        var answer = series.LargestStep?.Within ?? (series.Runs is [.., var finest] ? finest : series.Cheapest?.Within);
        var run = answer ?? (series.LargestStep ?? series.Cheapest)!.Beyond!;
        return new($"{series.Series.Label}, {run.Resolution}", run.Picture);
    }

    private static LinePlot Errors(StudyResult result, string title, string axis, Func<StudyRun, double?> abscissa) => new(
        title,
        new(axis, Logarithmic: true),
        new("error", Logarithmic: true),
        [
            .. from series in result.Series
               let runs = series.Runs.DefaultIfEmpty(series.Cheapest?.Within).Where(run => run?.Error > 0).ToArray()
               where runs.Length > 0
               let points = runs.Select(run => (abscissa(run)!.Value, run.Error!.Value))
               select new PlotSeries(series.Series.Label, [.. points]) { Markers = true },
        ]);

    private static LinePlot Orbit(Problem problem, string title, PlotSeries[] series)
    {
        var (picture, inPlane) = (problem.Picture, problem.Picture.Count == 2);
        return new(title, new(inPlane ? Invariant($"y{picture[0] + 1}") : "t"), new(Invariant($"y{picture[^1] + 1}")), series)
        {
            EqualAspect = problem.PictureIsOrbit,
        };
    }

    private static string Slug(string label) =>
        NotLetterOrDigit().Replace(label[..Math.Min(label.Length, LongestSlug)].ToLowerInvariant(), "-").Trim('-');

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotLetterOrDigit();
}
