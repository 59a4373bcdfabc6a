using System.Numerics;
using MathNet.Numerics.Integration;

namespace OdeConformance.Algebra;

/// <summary>
/// A path of arcs and segments in the complex plane, for the argument principle (Ehle 1969, Theorem 1.4). It is sampled in floating point,
/// so zeros and poles must keep clear of it by a few thousandths of a piece's length.
/// </summary>
internal sealed class Contour
{
    private const int SamplesPerPiece = 1024;
    private const int QuadratureNodes = 1024;

    // Each piece runs over [0, 1].
    private readonly (Func<double, Complex> Point, Func<double, Complex> Velocity)[] pieces;

    private Contour(params (Func<double, Complex>, Func<double, Complex>)[] pieces) => this.pieces = pieces;

    /// <summary>Points along the path, both ends included.</summary>
    public IEnumerable<Complex> Points =>
        from piece in pieces
        from k in Enumerable.Range(0, SamplesPerPiece + 1)
        select piece.Point((double)k / SamplesPerPiece);

    /// <summary>The circle about the origin, anticlockwise.</summary>
    public static Contour Circle(double radius) => Arc(radius, 0, Math.Tau);

    public static Contour Arc(double radius, double fromAngle, double toAngle)
    {
        Complex Point(double s) => Complex.FromPolarCoordinates(radius, double.Lerp(fromAngle, toAngle, s));
        return new((Point, s => new Complex(0, toAngle - fromAngle) * Point(s)));
    }

    public static Contour Segment(Complex from, Complex to) => new((s => from + (s * (to - from)), _ => to - from));

    public Contour Then(Contour next) => new([.. pieces, .. next.pieces]);

    public Complex Integrate(Func<Complex, Complex> f) => pieces
        .Select(piece => GaussLegendreRule.ContourIntegrate(s => f(piece.Point(s)) * piece.Velocity(s), 0, 1, QuadratureNodes))
        .Aggregate(Complex.Zero, Complex.Add);

    /// <summary>How often the image of a closed path under f goes round the origin: the zeros inside less the poles.</summary>
    public int WindingNumber(Func<Complex, Complex> f)
    {
        Complex[] image = [.. Points.Select(f)];
        return (int)Math.Round(image.Zip(image.Skip(1), (before, after) => (after / before).Phase).Sum() / Math.Tau);
    }
}
