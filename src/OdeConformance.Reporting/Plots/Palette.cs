using OxyPlot;

namespace OdeConformance.Reporting.Plots;

/// <summary>Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness.</summary>
internal static class Palette
{
    // Their yellow is left out: a yellow line cannot be seen on white.
    private static readonly OxyColor[] Colors =
        [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000" }.Select(OxyColor.Parse)];

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];

    public static OxyColor Ink { get; } = OxyColor.Parse("#222222");

    public static OxyColor Rule { get; } = OxyColor.Parse("#8A8A8A");

    public static OxyColor Grid { get; } = OxyColor.Parse("#E8E8E8");

    public static OxyColor Color(int series) => Colors[series % Colors.Length];

    /// <summary>Solid until the colours run out, and another pattern for each further round of them.</summary>
    public static LineStyle Dash(int series) => Dashes[series / Colors.Length % Dashes.Length];
}
