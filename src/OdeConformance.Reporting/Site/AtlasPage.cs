using OdeConformance.Reporting.Plots;

namespace OdeConformance.Reporting.Site;

/// <summary>Sand and Østerby's figures, redrawn.</summary>
internal static class AtlasPage
{
    public static IReadOnlyList<AtlasFigure> Figures => [.. Atlas.Figures, Atlas.Cover];

    public static SiteFile Picture(AtlasFigure figure) => new(Address(figure), figure.ToSvg());

    public static SiteFile Page() => SiteFile.Page("atlas", "Atlas of stability regions", new { Figures = Figures.Select(Entry).ToList() });

    private static object Entry(AtlasFigure figure) =>
        new { figure.Number, figure.Title, figure.Caption, figure.Fidelity, Address = Address(figure) };

    private static string Address(AtlasFigure figure) => FormattableString.Invariant($"atlas/figure-{figure.Number}.svg");
}
