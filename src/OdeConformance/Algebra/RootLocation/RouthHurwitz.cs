namespace OdeConformance.Algebra;

/// <summary>
/// Locates roots with respect to the imaginary axis. Routh's scheme is taken as the Sturm chain of the real and imaginary parts
/// of p(iy), so that zero pivots and complex coefficients need no special care (Gantmacher 1959).
/// </summary>
internal static class RouthHurwitz
{
    /// <summary>The roots left of, on and right of the axis, with multiplicity.</summary>
    public static (int Left, int On, int Right) Count(Polynomial<Surd> p)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(p.Degree);
        var turned = p.Stretch(Surd.I).Monic();
        var (real, imaginary) = (turned.RealPart(), turned.ImaginaryPart());

        // Roots that both parts share lie on the axis or in mirrored pairs, and leave the index alone.
        var on = real.CommonFactor(imaginary).SquareFreeLayers().Sum(layer => Sturm.CountRealRoots(layer));
        var right = (p.Degree - on + Sturm.CauchyIndex(imaginary, real)) / 2;
        return (p.Degree - on - right, on, right);
    }

    /// <summary>
    /// The plain Routh array as a continued fraction (Ehle 1969, Theorem 1.6): the terms of p with the parity of its degree,
    /// over the others, are c_1 z + 1/(c_2 z + ...). A zero pivot leaves fewer coefficients than the degree.
    /// </summary>
    public static IReadOnlyList<Rational> ContinuedFraction(Polynomial<Rational> p)
    {
        var upper = Polynomial<Rational>.Generate(p.Degree, k => (p.Degree - k) % 2 == 0 ? p[k] : 0);
        var lower = p - upper;
        List<Rational> coefficients = [];
        while (!lower.IsZero && lower.Degree == upper.Degree - 1)
        {
            coefficients.Add(upper.Leading / lower.Leading);
            (upper, lower) = (lower, upper - (coefficients[^1] * lower.Shift(1)));
        }

        return coefficients;
    }

    /// <summary>Whether every root has a negative real part.</summary>
    public static bool IsHurwitz(Polynomial<Surd> p) => Count(p).Left == p.Degree;
}
