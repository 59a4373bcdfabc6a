namespace OdeConformance.Algebra;

/// <summary>Isolates the real roots of a real polynomial, and decides its sign between them.</summary>
internal static class RealRoots
{
    /// <summary>The distinct real roots, in rising order.</summary>
    public static IReadOnlyList<RealRoot> Of(Polynomial<Surd> p)
    {
        var negative = Positive(p.Reflect()).Reverse().Select(root => -root);
        RealRoot[] zero = p[0].IsZero ? [RealRoot.At(0)] : [];
        return [.. negative, .. zero, .. Positive(p)];
    }

    /// <summary>
    /// The distinct positive roots of a product, in rising order. Factors are isolated apart, which is far quicker where their roots
    /// are close.
    /// </summary>
    public static IReadOnlyList<RealRoot> Positive(params IEnumerable<Polynomial<Surd>> factors)
    {
        List<Polynomial<Surd>> coprime = [];
        foreach (var factor in factors)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(factor.Degree);
            if (Sturm.Variations(factor.Coefficients.Select(coefficient => coefficient.Sign)) > 0)
            {
                var simple = factor.Shift(-factor.Valuation).SquareFreePart();
                coprime.Add(coprime.Aggregate(simple, (rest, earlier) => rest / rest.CommonFactor(earlier)).Primitive());
            }
        }

        return coprime.Select(Isolated).Aggregate(new List<RealRoot>(), Merged);
    }

    /// <summary>Whether p has a root strictly between two numbers, of which the second may be null for infinity.</summary>
    public static bool AnyBetween(Polynomial<Surd> p, Rational lower, Rational? upper)
    {
        // An even polynomial, as on the imaginary axis, is one of half the degree in x^2.
        if (lower.Sign >= 0 && p.Degree > 0 && p == p.Reflect())
        {
            return AnyBetween(Polynomial<Surd>.Generate(p.Degree / 2, k => p[2 * k]), lower * lower, upper * upper);
        }

        var width = upper - lower ?? 1;
        Surd scale = new Surd[] { lower, width }.CommonDenominator();
        var scaled = p.ScaledBy(scale, p.Degree);
        var onUnitInterval = scaled.Compose(new(scale * lower, scale * width));

        // x = 1/(1 + y) takes the positive axis to the unit interval.
        return Positive(upper is null ? onUnitInterval : onUnitInterval.Reverse().Compose(new(1, 1))).Count > 0;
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
            (left, right) = WiderNarrowed(left, right);
        }

        var quarter = (right.Lower - left.Upper) / 4;
        return ShortestDecimal(left.Upper + quarter, right.Lower - quarter);
    }

    /// <summary>An integer a little above a number.</summary>
    public static Rational Beyond(RealRoot root)
    {
        while (root.Width * 64 > 1 + root.Lower.Abs())
        {
            root = root.Narrowed();
        }

        return (root.Upper + (root.Upper.Abs() / 32)).Floor() + 1;
    }

    private static List<RealRoot> Isolated(Polynomial<Surd> simple)
    {
        var whole = simple.Coefficients.All(coefficient => coefficient.IsRational) ? simple : simple.Norm().SquareFreePart();
        var intervals = Descartes.Isolate(whole.Numerators());

        // Without the roots that bisection hit, no end of an interval is a root. The norm has the roots of the conjugates as well.
        var hit = intervals.Where(ends => ends.Lower == ends.Upper).Select(ends => (Surd)ends.Lower);
        var rest = (simple / Polynomial<Surd>.FromRoots(hit)).Primitive();
        var candidates = intervals.Select(ends => ends.Lower == ends.Upper ? RealRoot.At(ends.Lower) : new(rest, ends.Lower, ends.Upper));
        return [.. candidates.Where(root => root.IsExact || root.ChangesSign)];
    }

    // The two rising lists have no number in common.
    private static List<RealRoot> Merged(List<RealRoot> first, List<RealRoot> second)
    {
        List<RealRoot> merged = [];
        while (first.Count > 0 && second.Count > 0)
        {
            if ((first[0].Upper < second[0].Lower ? first : second[0].Upper < first[0].Lower ? second : null) is { } lower)
            {
                merged.Add(lower[0]);
                lower.RemoveAt(0);
            }
            else
            {
                (first[0], second[0]) = WiderNarrowed(first[0], second[0]);
            }
        }

        return [.. merged, .. first, .. second];
    }

    private static (RealRoot, RealRoot) WiderNarrowed(RealRoot a, RealRoot b) => a.Width > b.Width ? (a.Narrowed(), b) : (a, b.Narrowed());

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
}
