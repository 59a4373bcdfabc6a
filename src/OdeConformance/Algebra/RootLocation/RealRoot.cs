using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>
/// A real algebraic number: the only root of a square-free polynomial between two rationals, at which the polynomial is not zero.
/// The two are equal where the root is known exactly.
/// </summary>
internal sealed record RealRoot(Polynomial<Surd> Polynomial, Rational Lower, Rational Upper)
{
    public bool IsExact => Lower == Upper;

    public Rational Width => Upper - Lower;

    /// <summary>Whether the polynomial has opposite signs at the ends, as it must unless they are equal.</summary>
    public bool ChangesSign => Polynomial.SignAt(Lower) * Polynomial.SignAt(Upper) < 0;

    // The next narrowing tries for 2^-Gain of the width.
    private int Gain { get; init; } = 1;

    public static RealRoot operator -(RealRoot root) => new(root.Polynomial.Reflect(), -root.Upper, -root.Lower);

    public static RealRoot At(Rational value) => new(Polynomial<Surd>.FromRoots(value), value, value);

    /// <summary>
    /// The same inexact number in a smaller interval. The secant picks one cell of a grid, and the grid is squared for as long as that
    /// cell holds the root (Abbott 2014), so that the digits double.
    /// </summary>
    public RealRoot Narrowed()
    {
        var (cells, denominator) = (BigInteger.One << Gain, Integers.LeastCommonMultiple(Lower.Denominator, Upper.Denominator));
        Rational Height(Rational x) => Polynomial.ScaledValue((x * denominator).Numerator, denominator).Approximate(Gain + 2);
        var (below, above) = (Height(Lower), Height(Upper));
        var rise = below.Numerator * above.Denominator;
        var run = rise - (above.Numerator * below.Denominator);
        var left = Lower + (Width * new Rational(cells * rise / run, cells));
        var right = left + (Width / cells);
        return (Polynomial.SignAt(left) * below.Sign, Polynomial.SignAt(right) * below.Sign) switch
        {
            (0, _) => At(left),
            (_, 0) => At(right),
            ( < 0, _) => this with { Upper = left, Gain = Math.Max(1, Gain / 2) },
            (_, > 0) => this with { Lower = right, Gain = Math.Max(1, Gain / 2) },
            _ => this with { Lower = left, Upper = right, Gain = 2 * Gain },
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
}
