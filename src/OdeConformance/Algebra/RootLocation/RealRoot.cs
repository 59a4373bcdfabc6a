namespace OdeConformance.Algebra;

/// <summary>
/// A real algebraic number: the only root of a square-free polynomial between two rationals, at which the polynomial is not zero.
/// The two are equal where the root is known exactly.
/// </summary>
internal sealed record RealRoot(Polynomial<Surd> Polynomial, Rational Lower, Rational Upper)
{
    public bool IsExact => Lower == Upper;

    public Rational Width => Upper - Lower;

    public Rational Middle => (Lower + Upper) / 2;

    private int SignBelow { get; } = Polynomial.SignAt(Lower);

    public static RealRoot At(Rational value) => new(Polynomial<Surd>.FromRoots(value), value, value);

    public static RealRoot operator -(RealRoot root) => new(root.Polynomial.Reflect(), -root.Upper, -root.Lower);

    /// <summary>The same number in an interval of at most half the width.</summary>
    public RealRoot Narrowed() => Polynomial.SignAt(Middle) switch
    {
        0 => At(Middle),
        var sign when sign == SignBelow => this with { Lower = Middle },
        _ => this with { Upper = Middle },
    };

    public bool IsRootOf(Polynomial<Surd> other)
    {
        var shared = Polynomial.CommonFactor(other);
        return shared.SignAt(Lower) * shared.SignAt(Upper) <= 0;
    }

    /// <summary>The value, to a unit in the last place.</summary>
    public double ToDouble()
    {
        var root = this;
        while (root.Width > root.Lower.Abs() * Rational.Dyadic(1, -56))
        {
            root = root.Narrowed();
        }

        return root.Middle.ToDouble();
    }
}
