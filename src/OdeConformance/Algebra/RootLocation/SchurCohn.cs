namespace OdeConformance.Algebra;

/// <summary>Locates the roots of a complex polynomial with respect to the unit circle (Schur 1917; Cohn 1922; Miller 1971).</summary>
internal static class SchurCohn
{
    /// <summary>The roots inside, on and outside the circle, with multiplicity.</summary>
    public static (int Inside, int On, int Outside) Count(Polynomial<Surd> p)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(p.Degree);
        if (p.Degree == 0)
        {
            return default;
        }

        var reduced = Reduced(p);
        var pivot = reduced[p.Degree - 1].Sign;
        if (pivot == 0)
        {
            return CountInHalfPlanes(p);
        }

        var (inside, on, outside) = Count(reduced);
        return pivot > 0 ? (inside + 1, on, outside) : (outside, on, inside + 1);
    }

    /// <summary>Whether every root lies strictly inside the circle.</summary>
    public static bool IsSchur(Polynomial<Surd> p) => Peeled(p).Degree == 0;

    /// <summary>Whether no root lies outside the circle and those on it are simple (Miller 1971).</summary>
    public static bool MeetsRootCondition(Polynomial<Surd> p)
    {
        var rest = Peeled(p);
        return rest.Degree == 0 || (Reduced(rest).IsZero && IsSchur(rest.Derivative()));
    }

    // Each reduction with a positive pivot takes away one root inside the circle.
    private static Polynomial<Surd> Peeled(Polynomial<Surd> p) =>
        Reduced(p) is var reduced && reduced[p.Degree - 1].Sign > 0 ? Peeled(reduced) : p;

    // (conj(a_n) p - a_0 p*)/z, where p* has the roots of p mirrored in the circle.
    private static Polynomial<Surd> Reduced(Polynomial<Surd> p) =>
        ((p.Leading.Conjugate() * p) - (p[0] * p.Reverse().Conjugate())).Shift(-1).Primitive();

    // z = (1 + w)/(1 - w) takes the left half-plane to the disc. Roots at -1 go to infinity and lower the degree.
    private static (int Inside, int On, int Outside) CountInHalfPlanes(Polynomial<Surd> p)
    {
        Polynomial<Surd> up = new(1, 1), down = new(1, -1);
        var (left, _, right) = RouthHurwitz.Count(p.Coefficients.Select((a, k) => a * up.Pow(k) * down.Pow(p.Degree - k)).Sum());
        return (left, p.Degree - left - right, right);
    }
}
