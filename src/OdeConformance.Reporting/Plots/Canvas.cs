using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace OdeConformance.Reporting.Plots;

/// <summary>The look that all plots share, and their export as compact SVG.</summary>
internal static partial class Canvas
{
    /// <summary>The longer side of the plot area, in pixels.</summary>
    public const double Side = 480;

    private const double LeftMargin = 74;
    private const double RightMargin = 24;
    private const double BottomMargin = 46;
    private const int LongestLabel = 64;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static PlotModel Model(string title) => new()
    {
        Title = Label(title),
        TitleFontSize = 14,
        TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
        DefaultFont = "Arial",
        Culture = CultureInfo.InvariantCulture,
        Background = OxyColors.White,
        TextColor = Palette.Ink,
        PlotAreaBorderColor = Palette.Rule,
        Padding = new OxyThickness(0, 10, 0, 4),
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 22,
                LegendItemSpacing = 18,
                LegendLineSpacing = 2,
                LegendPadding = 4,
            },
        },
    };

    public static Axis Styled(Axis axis, AxisPosition position, string title)
    {
        axis.Position = position;
        axis.Title = Label(title);
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Grid;
        axis.TicklineColor = Palette.Rule;
        axis.AxisTitleDistance = 8;
        axis.MinorTickSize = 0;
        axis.MajorTickSize = 4;
        return axis;
    }

    /// <summary>Text that fits on one line. A zero-width space keeps OxyPlot from reading ^{ and _{ as markup.</summary>
    public static string Label(string text)
    {
        var line = PlainText.Line(text);
        var letters = new StringInfo(line);
        var fitted = letters.LengthInTextElements > LongestLabel ? letters.SubstringByTextElements(0, LongestLabel - 1) + "…" : line;
        return Script().Replace(fitted, "$1\u200B{");
    }

    /// <summary>Exports a plot whose area is <paramref name="aspect"/> times as high as it is wide.</summary>
    public static string Export(PlotModel model, string title, double aspect)
    {
        var areaWidth = Side / Math.Max(1, aspect);
        var slack = (Side - areaWidth) / 2;
        model.PlotMargins = new OxyThickness(LeftMargin + slack, 4, RightMargin + slack, BottomMargin);

        // Only a trial layout tells how much room the title and the legend take.
        const double TrialHeight = 2000;
        const double Width = LeftMargin + Side + RightMargin;
        Draw(model, Width, TrialHeight);
        var height = TrialHeight - model.PlotArea.Height + (areaWidth * aspect);
        return Compact(XElement.Parse(Draw(model, Width, height)), title, Width, Math.Round(height));
    }

    private static string Draw(PlotModel model, double width, double height)
    {
        var exporter = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new Measurer(),
        };
        var svg = exporter.ExportToString(model);

        // OxyPlot would otherwise draw the stack trace in place of the plot.
        return model.GetLastPlotException() is { } failure
            ? throw new InvalidOperationException("The plot could not be drawn.", failure)
            : svg;
    }

    private static string Compact(XElement svg, string title, double width, double height)
    {
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(Svg + "title", PlainText.Line(title)));
        svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "font-family" or "dominant-baseline").Remove();
        svg.SetAttributeValue("font-family", "Arial, Helvetica, sans-serif");
        foreach (var points in svg.Descendants().Attributes("points"))
        {
            points.Value = Decimals().Replace(points.Value, ToOneDecimal);
        }

        return svg.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    private static string ToOneDecimal(Match number) =>
        double.Parse(number.ValueSpan, CultureInfo.InvariantCulture).ToString("0.#", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"([_^])\{")]
    private static partial Regex Script();

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex Decimals();

    /// <summary>OxyPlot measures text in points but draws it in pixels, and gives no width to letters beyond Latin-1.</summary>
    private sealed class Measurer() : PdfRenderContext(Side, Side, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(string.Concat(text.Select(letter => letter > 'ÿ' ? 'M' : letter)), fontFamily, fontSize * 96 / 72, fontWeight);
    }
}
