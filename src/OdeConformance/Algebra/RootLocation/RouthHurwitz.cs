namespace OdeConformance.Algebra;

/// <summary>
/// Locates roots with respect to the imaginary axis. Routh's scheme is taken as the Sturm chain of the real and imaginary parts
/// of p(iy), so that zero pivots and complex coefficients need no special care (Gantmacher 1959, chapter XV).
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

    /// <summary>Whether every root has a negative real part.</summary>
    public static bool IsHurwitz(Polynomial<Surd> p) => Count(p).Left == p.Degree;
}
