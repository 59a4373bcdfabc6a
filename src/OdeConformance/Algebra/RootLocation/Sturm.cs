namespace OdeConformance.Algebra;

/// <summary>Sturm's theorem and the Cauchy index, for real polynomials (Gantmacher 1959).</summary>
internal static class Sturm
{
    /// <summary>The number of distinct real roots in (low, high]; a missing end is infinite.</summary>
    public static int CountRealRoots(Polynomial<Surd> p, Rational? low = null, Rational? high = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(p.Degree);
        var simple = p.SquareFreePart();
        var chain = Chain(simple, simple.Derivative());
        return VariationsAt(chain, low, -1) - VariationsAt(chain, high, 1);
    }

    /// <summary>The jumps of numerator/denominator from minus to plus infinity along the real line, less the opposite jumps.</summary>
    public static int CauchyIndex(Polynomial<Surd> numerator, Polynomial<Surd> denominator)
    {
        var chain = Chain(denominator, numerator);
        return VariationsAt(chain, null, -1) - VariationsAt(chain, null, 1);
    }

    /// <summary>The changes of sign in a sequence, zeros left out.</summary>
    public static int Variations(IEnumerable<int> signs)
    {
        int[] strict = [.. signs.Where(sign => sign != 0)];
        return strict.Where((sign, k) => k > 0 && sign != strict[k - 1]).Count();
    }

    private static List<Polynomial<Surd>> Chain(Polynomial<Surd> first, Polynomial<Surd> second)
    {
        List<Polynomial<Surd>> chain = [first];
        for (var next = second; !next.IsZero; next = -(chain[^2] % chain[^1]))
        {
            chain.Add(next.Primitive());
        }

        return chain;
    }

    private static int VariationsAt(List<Polynomial<Surd>> chain, Rational? point, int side) =>
        Variations(chain.Select(p => point is { } x ? p.SignAt(x) : p.Leading.Sign * (p.Degree % 2 == 0 ? 1 : side)));
}
