using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>A rectangle of the complex plane.</summary>
/// <param name="Left">The least real part.</param>
/// <param name="Right">The greatest real part.</param>
/// <param name="Bottom">The least imaginary part.</param>
/// <param name="Top">The greatest imaginary part.</param>
public readonly record struct Window(double Left, double Right, double Bottom, double Top)
{
    private const double Farthest = 1e6;
    private const double LeastShareOfReach = 1e-6;
    private const double LeastAspect = 1e-3;

    /// <summary>The extent along the real axis.</summary>
    public double Width => Right - Left;

    /// <summary>The extent along the imaginary axis.</summary>
    public double Height => Top - Bottom;

    /// <summary>The lesser of the width and the height.</summary>
    public double ShortSide => Math.Min(Width, Height);

    /// <summary>Whether double precision suffices to draw curves in this window.</summary>
    public bool CanBeResolved =>
        Reach <= Farthest && ShortSide >= LeastShareOfReach * Math.Max(1, Reach) && ShortSide >= LeastAspect * Math.Max(Width, Height);

    /// <summary>How far the farthest edge lies from the origin.</summary>
    public double Reach => Math.Max(Math.Max(-Left, Right), Math.Max(-Bottom, Top));

    /// <summary>The square about the origin that reaches so far in each direction.</summary>
    public static Window Square(double radius) => new(-radius, radius, -radius, radius);

    /// <summary>The smallest window that holds the points and the origin.</summary>
    internal static Window Around(IEnumerable<Complex> points) =>
        points.Aggregate(default(Window), (window, z) => window.Union(new Window(z.Real, z.Real, z.Imaginary, z.Imaginary)));

    /// <summary>The smallest window that holds both.</summary>
    public Window Union(Window other) =>
        new(Math.Min(Left, other.Left), Math.Max(Right, other.Right), Math.Min(Bottom, other.Bottom), Math.Max(Top, other.Top));

    /// <summary>The window with margins added on all sides.</summary>
    public Window Widened(double horizontal, double vertical) =>
        new(Left - horizontal, Right + horizontal, Bottom - vertical, Top + vertical);

    /// <summary>The window with a margin, some of the left half-plane, and proportions that suit a page.</summary>
    public Window Framed() => Framing.Framed(this);

    /// <summary>The parts of a polygonal curve that come near enough to be seen in the window.</summary>
    public IEnumerable<IReadOnlyList<Complex>> PartsOf(IEnumerable<Complex> curve) => Partition.PartsNear(this, [.. curve]);

    /// <summary>Zero for a point inside.</summary>
    public double DistanceTo(Complex z)
    {
        var nearest = new Complex(Math.Clamp(z.Real, Left, Right), Math.Clamp(z.Imaginary, Bottom, Top));
        return Complex.Abs(z - nearest);
    }
}
