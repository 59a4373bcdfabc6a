namespace OdeConformance.Algebra;

/// <summary>
/// Isolates the real roots of a real polynomial, and decides its sign between them. Descartes' rule with bisection (Collins and
/// Akritas 1976) needs only additions, where a Sturm chain of the same polynomial has coefficients a hundred times as long.
/// </summary>
internal static class RealRoots
{
    /// <summary>The distinct real roots, in rising order.</summary>
    public static IReadOnlyList<RealRoot> Of(Polynomial<Surd> p) =>
        [.. Positive(p.Reflect()).Reverse().Select(root => -root), .. p[0].IsZero ? [RealRoot.At(0)] : Array.Empty<RealRoot>(), .. Positive(p)];

    /// <summary>The distinct positive roots, in rising order.</summary>
    public static IReadOnlyList<RealRoot> Positive(Polynomial<Surd> p)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(p.Degree);
        if (Sturm.Variations(p.Coefficients.Select(coefficient => coefficient.Sign)) == 0)
        {
            return [];
        }

        var simple = p.Shift(-p.Valuation).SquareFreePart();
        var bound = Rational.Dyadic(1, BoundExponent(simple));
        var intervals = Isolate(simple.Stretch(bound), 0, bound).ToList();

        // Without the roots that bisection hit, no end of an interval is a root.
        var rest = (simple / Polynomial<Surd>.FromRoots(intervals.Where(ends => ends.Lower == ends.Upper).Select(ends => (Surd)ends.Lower))).Primitive();
        return [.. intervals.Select(ends => ends.Lower == ends.Upper ? RealRoot.At(ends.Lower) : new(rest, ends.Lower, ends.Upper))];
    }

    /// <summary>Whether p is nowhere negative on the real line.</summary>
    public static bool IsNonNegative(Polynomial<Surd> p) => FindNegative(p) is null;

    /// <summary>A short decimal at which p is negative, if there is one.</summary>
    public static Rational? FindNegative(Polynomial<Surd> p)
    {
        var roots = p.IsZero ? [] : Of(p);
        Rational[] samples = roots.Count == 0 ? [0] : [-Beyond(-roots[0]), .. roots.Zip(roots.Skip(1), Between), Beyond(roots[^1])];
        return samples.Where(x => p.SignAt(x) < 0).Cast<Rational?>().FirstOrDefault();
    }

    /// <summary>A short decimal well inside the gap between two numbers, the first of which is the smaller.</summary>
    public static Rational Between(RealRoot left, RealRoot right)
    {
        while (right.Lower - left.Upper <= left.Width + right.Width)
        {
            (left, right) = (left.Narrowed(), right.Narrowed());
        }

        var quarter = (right.Lower - left.Upper) / 4;
        return ShortestDecimal(left.Upper + quarter, right.Lower - quarter);
    }

    /// <summary>An integer a little above a number.</summary>
    public static Rational Beyond(RealRoot root)
    {
        while (root.Width * 16 > 1 + root.Lower.Abs())
        {
            root = root.Narrowed();
        }

        return (root.Upper + (root.Upper.Abs() / 32)).Floor() + 1;
    }

    private static Rational ShortestDecimal(Rational low, Rational high)
    {
        var middle = (low + high) / 2;
        for (Rational scale = 1; ; scale *= 10)
        {
            var rounded = (middle * scale).ToFixedPoint(0) / scale;
            if (low <= rounded && rounded <= high)
            {
                return rounded;
            }
        }
    }

    // Fujiwara 1916: every root is smaller than twice the largest |a_(n-k)/a_n|^(1/k).
    private static int BoundExponent(Polynomial<Surd> p) =>
        2 + Enumerable.Range(1, p.Degree).Where(k => !p[p.Degree - k].IsZero).Max(k => (p[p.Degree - k].Magnitude() - p.Leading.Magnitude() + 4) / k);

    // The roots of p in (0, 1) stand for those in (lower, upper).
    private static List<(Rational Lower, Rational Upper)> Isolate(Polynomial<Surd> p, Rational lower, Rational upper)
    {
        List<(Rational, Rational)> found = [];
        var pending = new Stack<(Polynomial<Surd> P, Rational Lower, Rational Upper)>([(p.Primitive(), lower, upper)]);
        while (pending.TryPop(out var piece))
        {
            if (piece.P[0].IsZero)
            {
                found.Add((piece.Lower, piece.Lower));
                piece.P = piece.P.Shift(-1);
            }

            var variations = Sturm.Variations(PlusOne(piece.P.Reverse()).Coefficients.Select(coefficient => coefficient.Sign));
            if (variations == 1)
            {
                found.Add((piece.Lower, piece.Upper));
            }
            else if (variations > 1)
            {
                var (half, middle) = (piece.P.Reverse().Stretch(2).Reverse(), (piece.Lower + piece.Upper) / 2);
                pending.Push((PlusOne(half), middle, piece.Upper));
                pending.Push((half, piece.Lower, middle));
            }
        }

        return found;
    }

    // p(x + 1).
    private static Polynomial<Surd> PlusOne(Polynomial<Surd> p)
    {
        var a = p.Coefficients.ToArray();
        for (var i = 0; i < p.Degree; i++)
        {
            for (var k = p.Degree - 1; k >= i; k--)
            {
                a[k] += a[k + 1];
            }
        }

        return new(a);
    }
}
