using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>
/// A real algebraic number: the only root of a square-free polynomial between two rationals, at which the polynomial is not zero.
/// The two are equal where the root is known exactly.
/// </summary>
internal sealed record RealRoot(Polynomial<Surd> Polynomial, Rational Lower, Rational Upper)
{
    private const int GuardBits = 32;

    public bool IsExact => Lower == Upper;

    public Rational Width => Upper - Lower;

    /// <summary>Whether the polynomial has opposite signs at the ends, as it must unless they are equal.</summary>
    public bool ChangesSign => Polynomial.SignAt(Lower) * Polynomial.SignAt(Upper) < 0;

    // The next narrowing tries for 2^-Gain of the width.
    private int Gain { get; init; } = 1;

    // The polynomial at both ends, once a narrowing has worked that out.
    private (Surd Below, Surd Above)? Heights { get; init; }

    public static RealRoot operator -(RealRoot root) => new(root.Polynomial.Reflect(), -root.Upper, -root.Lower);

    public static RealRoot At(Rational value) => new(Polynomial<Surd>.FromRoots(value), value, value);

    /// <summary>
    /// The same inexact number in a smaller interval. The secant picks one cell of a grid, and the grid is squared for as long as that
    /// cell holds the root (Abbott 2014), so that the digits double.
    /// </summary>
    public RealRoot Narrowed()
    {
        var (below, above) = Heights ?? (Polynomial.ValueAt(Lower), Polynomial.ValueAt(Upper));
        var cell = Width * Rational.Dyadic(1, -Gain);
        var left = Lower + (cell * CellOfSecant(below, above));
        var right = left + cell;
        var (atLeft, atRight) = (left == Lower ? below : Polynomial.ValueAt(left), right == Upper ? above : Polynomial.ValueAt(right));
        return (atLeft.Sign * below.Sign, atRight.Sign * below.Sign) switch
        {
            (0, _) => At(left),
            (_, 0) => At(right),
            ( < 0, _) => this with { Upper = left, Heights = (below, atLeft), Gain = Math.Max(1, Gain / 2) },
            (_, > 0) => this with { Lower = right, Heights = (atRight, above), Gain = Math.Max(1, Gain / 2) },
            _ => this with { Lower = left, Upper = right, Heights = (atLeft, atRight), Gain = 2 * Gain },
        };
    }

    public bool IsRootOf(Polynomial<Surd> other)
    {
        var shared = Polynomial.CommonFactor(other);
        return shared.SignAt(Lower) * shared.SignAt(Upper) <= 0;
    }

    /// <summary>The value, to a unit in the last place.</summary>
    public double ToDouble()
    {
        var root = this;
        while (root.Width > root.Lower.Abs() * Rational.Dyadic(1, -60))
        {
            root = root.Narrowed();
        }

        return root.Lower.ToDouble();
    }

    // The heights have opposite signs. Their leading bits are enough, since the cell is only a guess.
    private BigInteger CellOfSecant(Surd below, Surd above)
    {
        var bits = Gain + GuardBits;
        var places = bits - Math.Max(below.Magnitude(), above.Magnitude());
        BigInteger Size(Surd height) => height.Approximate(bits).Abs().ToFixedPoint(places) + 1;
        return (Size(below) << Gain) / (Size(below) + Size(above));
    }
}
