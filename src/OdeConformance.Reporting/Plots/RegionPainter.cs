using System.Numerics;
using OdeConformance.Analysis;
using OxyPlot;
using static System.FormattableString;

namespace OdeConformance.Reporting.Plots;

/// <summary>Draws the layers of one method of a <see cref="RegionPlot"/>.</summary>
internal sealed class RegionPainter(RegionPlot plot, PlottedMethod method, int index)
{
    private const double Bold = 1.8;
    private const double Medium = 1.2;
    private const double Fine = 0.8;

    private readonly OxyColor color = Palette.Color(index);
    private readonly StabilityDiagram diagram = method.Diagram;

    /// <summary>What the picture must show of this method.</summary>
    public Window Extent() => diagram.Extent(plot.Contours, Shows(RegionLayers.OrderStar), Shows(RegionLayers.PolesAndZeros));

    public void Paint(ComplexPlane plane)
    {
        var region = diagram.Region(plane.Bleed);
        PaintRegion(plane, region);
        if (Shows(RegionLayers.OrderStar))
        {
            PaintOrderStar(plane);
        }

        if (Shows(RegionLayers.RootCounts))
        {
            PaintRootCounts(plane, region);
        }

        if (Shows(RegionLayers.Wedge))
        {
            PaintWedge(plane);
        }

        foreach (var height in plot.Contours.Distinct())
        {
            PaintContour(plane, height.ToDouble(), diagram.Region(plane.Bleed, height).Components);
        }

        if (Shows(RegionLayers.PolesAndZeros))
        {
            plane.Mark(diagram.Poles, MarkerType.Cross, color, Entry("poles"));
            plane.Mark(diagram.Zeros, MarkerType.Circle, color, Entry("zeros"));
        }
    }

    private static IEnumerable<IReadOnlyList<Complex>> Outlines(IEnumerable<RegionPiece> pieces) => pieces.SelectMany(piece => piece.Rings);

    private bool Shows(RegionLayers layer) => plot.Layers.HasFlag(layer);

    private bool IsAlone => plot.Methods.Count == 1;

    private string Entry(string layer) => IsAlone ? layer : $"{method.Name}: {layer}";

    private void PaintRegion(ComplexPlane plane, StabilityRegion region)
    {
        var isEmpty = region.Components.Count == 0;
        var isShaded = Shows(RegionLayers.Fill) && !Shows(RegionLayers.OrderStar);
        if (isShaded)
        {
            // The more regions overlap, the paler each must be.
            plane.Fill(region.Components, OxyColor.FromAColor((byte)(60 / plot.Methods.Count), color));
        }

        var stableSide = isShaded ? "stable where shaded" : "boundary of the stable set";
        var name = IsAlone ? stableSide : method.Name;
        plane.Draw(Outlines(region.Components), color, Palette.Dash(index), Bold, isEmpty ? Entry("no stable area visible") : name);
        if (isEmpty || Shows(RegionLayers.Locus) || Shows(RegionLayers.RootCounts))
        {
            var legend = IsAlone && !isEmpty ? "boundary locus" : "";
            plane.Draw(region.Locus, color, Palette.Dash(index), isEmpty ? Medium : Fine, legend);
        }
    }

    private void PaintOrderStar(ComplexPlane plane)
    {
        var fingers = diagram.OrderStar(plane.Bleed)
            ?? throw new InputException($"{method.Name} has no order star to draw: that needs a one-step method with a rational R(z).");
        var shade = Palette.Color(index + 1);
        plane.Fill(fingers, OxyColor.FromAColor(70, shade));
        plane.Draw(Outlines(fingers), shade, LineStyle.Solid, Fine, "|R(z)| > |exp(z)| where shaded");
    }

    private void PaintRootCounts(ComplexPlane plane, StabilityRegion region)
    {
        const double RoomForDigit = 5;
        const double PixelsBetweenArrows = 220;
        foreach (var (piece, count) in region.Pieces.Where(piece => piece.Piece.Clearance > RoomForDigit * plane.Pixel))
        {
            plane.Write(Invariant($"{count}"), piece.Centre, OxyColors.Undefined);
        }

        var sinceArrow = PixelsBetweenArrows / 2;
        var chords = region.Locus.SelectMany(arc => arc.Zip(arc.Skip(1)));
        foreach (var (from, to) in chords.Where(chord => plane.View.DistanceTo(chord.Second) == 0))
        {
            sinceArrow += (to - from).Magnitude / plane.Pixel;
            if (sinceArrow > PixelsBetweenArrows)
            {
                plane.Arrowhead(from, to, color);
                sinceArrow = 0;
            }
        }
    }

    private void PaintWedge(ComplexPlane plane)
    {
        if (diagram.Sector is not { HasValue: true, Value: var degrees })
        {
            plane.Note(Entry(diagram.Sector.Standing == Standing.Undecided ? "wedge undecided" : "no stable wedge"));
            return;
        }

        var reach = 2 * plane.View.Reach;
        var edge = -Complex.FromPolarCoordinates(reach, double.DegreesToRadians(degrees));
        var legend = Entry(Invariant($"A({degrees:0.##}°)"));
        plane.Draw([[edge, 0, Complex.Conjugate(edge)]], IsAlone ? Palette.Ink : color, LineStyle.Dash, Medium, legend);
    }

    private void PaintContour(ComplexPlane plane, double height, IReadOnlyList<RegionPiece> below)
    {
        var label = Invariant($"{height:G6}");
        plane.Draw(Outlines(below), color, LineStyle.Solid, Fine);
        if (!plane.Label(label, Outlines(below).SelectMany(ring => ring)))
        {
            plane.Note(Entry($"no contour at {label} in view"));
        }
    }
}
