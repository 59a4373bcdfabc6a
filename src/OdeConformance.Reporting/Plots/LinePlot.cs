using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OdeConformance.Reporting.Plots;

/// <summary>A named sequence of points. A point that its axes cannot show, such as NaN, leaves a gap.</summary>
public sealed record PlotSeries(string Name, IReadOnlyList<(double X, double Y)> Points)
{
    public bool Markers { get; init; }

    /// <summary>Drawn thin, grey and dashed, as for a reference slope or an exact solution.</summary>
    public bool IsGuide { get; init; }
}

public sealed record PlotAxis(string Title, bool Logarithmic = false);

/// <summary>Curves over two axes: orbits, convergence and work-precision diagrams.</summary>
public sealed record LinePlot(string Title, PlotAxis X, PlotAxis Y, IReadOnlyList<PlotSeries> Series)
{
    private const double UsualAspect = 0.7;
    private const double LargestValue = 1e150;

    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    /// <summary>Whether a unit, or on a logarithmic axis a decade, is equally long on both axes.</summary>
    public bool EqualAspect { get; init; }

    public string ToSvg()
    {
        var shown = Series.SelectMany(series => series.Points).Where(CanShow);
        var x = Extent.Of(shown.Select(point => Position(X, point.X)), X.Logarithmic);
        var y = Extent.Of(shown.Select(point => Position(Y, point.Y)), Y.Logarithmic);
        var aspect = UsualAspect;
        if (EqualAspect)
        {
            aspect = Math.Clamp(y.Length / x.Length, 0.5, 1);
            (x, y) = (x.AtLeast(y.Length / aspect), y.AtLeast(x.Length * aspect));
        }

        var model = Canvas.Model(Title);
        model.Axes.Add(Axis(X, x, AxisPosition.Bottom));
        model.Axes.Add(Axis(Y, y, AxisPosition.Left));
        var colors = 0;
        foreach (var series in Series)
        {
            model.Series.Add(series.IsGuide ? Guide(series) : Line(series, colors++));
        }

        return Canvas.Export(model, Title, aspect);
    }

    private static double Position(PlotAxis axis, double value) => axis.Logarithmic ? Math.Log10(value) : value;

    private static bool CanShow(PlotAxis axis, double value) =>
        Math.Abs(value) < LargestValue && (!axis.Logarithmic || value > 1 / LargestValue);

    private static Axis Axis(PlotAxis axis, Extent extent, AxisPosition position)
    {
        double ValueAt(double edge) => axis.Logarithmic ? Math.Pow(10, edge) : edge;
        Axis scale = axis.Logarithmic ? new LogarithmicAxis { UseSuperExponentialFormat = true } : new LinearAxis();
        (scale.Minimum, scale.Maximum) = (ValueAt(extent.Low), ValueAt(extent.High));
        return Canvas.Styled(scale, position, axis.Title);
    }

    private bool CanShow((double X, double Y) point) => CanShow(X, point.X) && CanShow(Y, point.Y);

    private LineSeries Guide(PlotSeries series)
    {
        var line = Line(series, 0);
        (line.Color, line.MarkerFill, line.LineStyle, line.StrokeThickness) = (Palette.Rule, Palette.Rule, LineStyle.Dash, 1);
        return line;
    }

    private LineSeries Line(PlotSeries series, int index)
    {
        var line = new LineSeries
        {
            Title = Canvas.Label(series.Name),
            Color = Palette.Color(index),
            LineStyle = Palette.Dash(index),
            LineJoin = LineJoin.Round,
            StrokeThickness = 1.6,
            MarkerType = series.Markers ? Markers[index % Markers.Length] : MarkerType.None,
            MarkerFill = Palette.Color(index),
        };
        line.Points.AddRange(series.Points.Select(point => CanShow(point) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined));
        return line;
    }

    private readonly record struct Extent(double Low, double High)
    {
        public double Length => High - Low;

        /// <summary>The range of the values with a margin. A logarithmic one holds at least two labelled decades.</summary>
        public static Extent Of(IEnumerable<double> values, bool logarithmic)
        {
            var all = values.DefaultIfEmpty().ToArray();
            var tight = new Extent(all.Min(), all.Max());
            if (logarithmic && Math.Floor(tight.High) - Math.Ceiling(tight.Low) < 1)
            {
                tight = new Extent(Math.Floor(tight.Low), Math.Floor(tight.High) + 1);
            }

            var size = Math.Max(Math.Abs(tight.Low), Math.Abs(tight.High));
            var isPoint = tight.Length <= Math.Max(1e-12 * size, 1 / LargestValue);
            return tight.AtLeast(isPoint ? Math.Max(size, 1) : 1.08 * tight.Length);
        }

        public Extent AtLeast(double length)
        {
            var margin = Math.Max(0, length - Length) / 2;
            return new Extent(Low - margin, High + margin);
        }
    }
}
