using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>A rectangle of the complex plane.</summary>
internal readonly record struct Window(double Left, double Right, double Bottom, double Top)
{
    private const double Farthest = 1e6;
    private const double LeastShareOfReach = 1e-6;
    private const double LeastAspect = 1e-3;

    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public double ShortSide => Math.Min(Width, Height);

    /// <summary>Whether double precision suffices to draw curves in this window.</summary>
    public bool CanBeResolved =>
        Reach <= Farthest && ShortSide >= LeastShareOfReach * Math.Max(1, Reach) && ShortSide >= LeastAspect * Math.Max(Width, Height);

    /// <summary>How far the farthest edge lies from the origin.</summary>
    public double Reach => Math.Max(Math.Max(-Left, Right), Math.Max(-Bottom, Top));

    public static Window Square(double radius) => new(-radius, radius, -radius, radius);

    /// <summary>The smallest window that holds the points and the origin.</summary>
    public static Window Around(IEnumerable<Complex> points) =>
        points.Aggregate(default(Window), (window, z) => window.Union(new Window(z.Real, z.Real, z.Imaginary, z.Imaginary)));

    public Window Union(Window other) =>
        new(Math.Min(Left, other.Left), Math.Max(Right, other.Right), Math.Min(Bottom, other.Bottom), Math.Max(Top, other.Top));

    public Window Widened(double horizontal, double vertical) =>
        new(Left - horizontal, Right + horizontal, Bottom - vertical, Top + vertical);

    /// <summary>Zero for a point inside.</summary>
    public double DistanceTo(Complex z)
    {
        var nearest = new Complex(Math.Clamp(z.Real, Left, Right), Math.Clamp(z.Imaginary, Bottom, Top));
        return Complex.Abs(z - nearest);
    }
}
