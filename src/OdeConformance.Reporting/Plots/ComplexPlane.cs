using System.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using OdeConformance.Analysis;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OdeConformance.Reporting.Plots;

/// <summary>A window of the complex plane to draw on.</summary>
internal sealed class ComplexPlane
{
    private readonly PlotModel model;
    private readonly string title;
    private readonly List<Complex> labels = [];

    public ComplexPlane(string title, Window view)
    {
        (this.title, View, model) = (title, view, Canvas.Model(title));
        model.Axes.Add(Axis(view.Left, view.Right, AxisPosition.Bottom, "Re z"));
        model.Axes.Add(Axis(view.Bottom, view.Top, AxisPosition.Left, "Im z"));
        Draw([[view.Left, view.Right], [new(0, view.Bottom), new(0, view.Top)]], Palette.Rule, LineStyle.Solid, 0.6);
    }

    public Window View { get; }

    /// <summary>A little more than the view, so that the edges along which shapes are cut off stay out of sight.</summary>
    public Window Bleed => View.Widened(View.Width / 100, View.Height / 100);

    /// <summary>About the length of one pixel.</summary>
    public double Pixel => View.ShortSide / Canvas.Side;

    public void Fill(IEnumerable<RegionPiece> pieces, OxyColor color)
    {
        foreach (var rings in pieces.Select(piece => piece.Rings))
        {
            // A polygon has no holes, so each is reached from the outline and left along the same line.
            var polygon = new PolygonAnnotation
            {
                Fill = color,
                StrokeThickness = 0,
                MinimumSegmentLength = 0,
                Layer = AnnotationLayer.BelowSeries,
            };
            polygon.Points.AddRange(rings.SelectMany(ring => Simplify(ring).Append(rings[0][0])).Select(Point));
            model.Annotations.Add(polygon);
        }
    }

    /// <summary>An entry of the legend that has no symbol.</summary>
    public void Note(string text) => Draw([], OxyColors.Transparent, LineStyle.None, 0, text);

    /// <summary>Draws curves in one style, with one entry in the legend unless the name is empty.</summary>
    public void Draw(IEnumerable<IReadOnlyList<Complex>> curves, OxyColor color, LineStyle style, double thickness, string name = "")
    {
        var line = new LineSeries
        {
            Title = Canvas.Label(name),
            Color = color,
            LineStyle = style,
            StrokeThickness = thickness,
            LineJoin = LineJoin.Round,
            MinimumSegmentLength = 0,
        };
        foreach (var part in curves.SelectMany(Bleed.PartsOf))
        {
            // An undefined point lifts the pen.
            line.Points.AddRange(Simplify(part).Select(Point).Append(DataPoint.Undefined));
        }

        model.Series.Add(line);
    }

    /// <summary>Marks points, and says in the legend how many of them are out of view.</summary>
    public void Mark(IReadOnlyList<Complex> points, MarkerType marker, OxyColor color, string name)
    {
        var shown = points.Where(z => View.DistanceTo(z) == 0).ToList();
        var hidden = points.Count - shown.Count;
        var outOfView = hidden > 0 ? FormattableString.Invariant($" ({hidden} out of view)") : "";
        var marks = new ScatterSeries
        {
            Title = Canvas.Label(name) + (points.Count == 0 ? " (none)" : outOfView),
            MarkerType = marker,
            MarkerSize = 4,
            MarkerFill = OxyColors.White,
            MarkerStroke = color,
            MarkerStrokeThickness = 1.5,
        };
        marks.Points.AddRange(shown.Select(z => new ScatterPoint(z.Real, z.Imaginary)));
        model.Series.Add(marks);
    }

    public void Arrowhead(Complex from, Complex to, OxyColor color) => model.Annotations.Add(new ArrowAnnotation
    {
        StartPoint = Point(to - (8 * Pixel * (to - from) / (to - from).Magnitude)),
        EndPoint = Point(to),
        Color = color,
        StrokeThickness = 1,
        HeadLength = 8,
        HeadWidth = 3,
    });

    /// <summary>Writes on a curve, at its top or else as far as may be from earlier labels. False if the curve is out of view.</summary>
    public bool Label(string text, IEnumerable<Complex> curve)
    {
        var inner = View.Widened(-View.Width / 20, -View.Height / 50);
        var places = curve.Where(z => inner.DistanceTo(z) == 0).ToList();
        if (places.Count == 0)
        {
            return false;
        }

        labels.Add(places.MaxBy(z => labels.Count == 0 ? z.Imaginary : labels.Min(label => (z - label).Magnitude)));
        Write(text, labels[^1], OxyColor.FromAColor(215, OxyColors.White));
        return true;
    }

    public void Write(string text, Complex at, OxyColor background) => model.Annotations.Add(new TextAnnotation
    {
        Text = text,
        TextPosition = Point(at),
        TextVerticalAlignment = VerticalAlignment.Middle,
        FontSize = 11,
        Background = background,
        StrokeThickness = 0,
        Padding = new OxyThickness(1, 0, 1, 0),
    });

    /// <summary>Both axes have one scale, unless the view is too narrow a strip to be read that way.</summary>
    public string ToSvg() => Canvas.Export(model, title, Math.Clamp(View.Height / View.Width, 0.25, 2));

    private static DataPoint Point(Complex z) => new(z.Real, z.Imaginary);

    private static Axis Axis(double low, double high, AxisPosition position, string title) =>
        Canvas.Styled(new LinearAxis { Minimum = low, Maximum = high, IntervalLength = 50 }, position, title);

    // Leaves out the points that the eye would not miss (Douglas and Peucker 1973).
    private Complex[] Simplify(IReadOnlyList<Complex> curve)
    {
        var kept = DouglasPeuckerLineSimplifier.Simplify([.. curve.Select(z => new Coordinate(z.Real, z.Imaginary))], Pixel / 6);
        return Array.ConvertAll(kept, point => new Complex(point.X, point.Y));
    }
}
