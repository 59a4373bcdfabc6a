using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The root condition along the line z = origin + t direction, decided for all real t at once. Miller's test (1971),
/// run with t as a symbol, turns it into the positivity of some polynomials in t.
/// </summary>
internal sealed class StabilityLine
{
    // A piece that rounding has made begins within a hundredth of its far end.
    private const double NarrowRatio = 0.99;

    private readonly RootBranches branches;
    private readonly Surd origin;
    private readonly Surd direction;
    private readonly SchurCohnTable table;
    private readonly SchurCohnTable? circleTable;
    private readonly Lazy<SchurCohnTable> derivativeTable;
    private readonly Lazy<IReadOnlyList<Stretch>> forward;
    private readonly Lazy<IReadOnlyList<Stretch>> backward;

    public StabilityLine(RootBranches branches, Surd origin, Surd direction)
    {
        (this.branches, this.origin, this.direction) = (branches, origin, direction);
        var first = InWholeNumbers();
        table = SchurCohnTable.Of(first);

        // Roots that are symmetric about the circle are on it, and simple, exactly when those of the derivative are inside.
        circleTable = table.SelfInversiveRest is { } rest ? SchurCohnTable.OfDerivative(rest) : null;
        derivativeTable = new(() => SchurCohnTable.OfDerivative(first));
        forward = new(() => Scan(1));
        backward = new(() => IsSymmetric ? Forward : Scan(-1));
    }

    /// <summary>The ray t &gt; 0, cut wherever a root reaches the circle.</summary>
    public IReadOnlyList<Stretch> Forward => forward.Value;

    /// <summary>The ray t &lt; 0 likewise, in terms of -t.</summary>
    public IReadOnlyList<Stretch> Backward => backward.Value;

    /// <summary>Whether some root stays on the circle wherever the line is stable.</summary>
    public bool KeepsRootOnCircle => circleTable is not null;

    /// <summary>Whether a root is outside the circle for all small, or for all large, positive t.</summary>
    public bool FailsAtAnEnd => table.Pivots.Any(pivot => pivot.IsNegativeAtAnEnd);

    private bool IsSymmetric => branches.Polynomial.IsReal && origin.IsReal && direction.Real.IsZero;

    private IEnumerable<Polynomial<Surd>> Crossings => CanBeStable ? table.Crossings.Concat(circleTable?.Crossings ?? []) : [];

    private bool CanBeStable => (circleTable ?? table).IsComplete;

    private IEnumerable<Pivot> Pivots => table.Pivots.Concat(circleTable?.Pivots ?? []);

    public static bool IsStableAt(RootBranches branches, Surd z) => new StabilityLine(branches, z, 0).IsStableNear(0);

    public Surd PointAt(Rational t) => origin + (direction * t);

    /// <summary>The first unstable point found with t &gt; 0, or null if the whole ray is stable.</summary>
    public Surd? FindUnstable() => FirstUnstable(Forward) is { } found ? PointAt(found.Sample) : default(Surd?);

    /// <summary>The same for t &lt; 0.</summary>
    public Surd? FindUnstableBackward() => FirstUnstable(Backward) is { } found ? PointAt(-found.Sample) : default(Surd?);

    /// <summary>
    /// A point of each unstable stretch where t has one of the signs. An isolated one stands for a multiple root on the circle.
    /// </summary>
    public IEnumerable<(Surd Z, bool IsIsolated)> UnstablePoints(params int[] signs) =>
        from sign in signs
        from stretch in sign > 0 ? Forward : Backward
        where !stretch.IsStable
        select (PointAt(sign * stretch.Sample), stretch.To == stretch.From);

    /// <summary>Proves an interval of t stable, except perhaps at 0, without the cost of locating the crossings elsewhere.</summary>
    public bool IsStableOn(StableInterval run) => IsSymmetric && run.Lower == -run.Upper
        ? IsStableOn(1, 0, run.Upper)
        : IsStableOn(1, Math.Max(0, run.Lower), run.Upper) && IsStableOn(-1, Math.Max(0, -run.Upper), -run.Lower);

    /// <summary>How far the ray t &gt; 0 goes before it is unstable by more than rounding can explain.</summary>
    public double ReachWithinNoise()
    {
        bool IsExplained(Stretch stretch) =>
            CanBeStable && stretch.To is not null && stretch.To != stretch.From && IsStableButForNoise(stretch.Sample);
        return Forward.FirstOrDefault(stretch => !stretch.IsStable && !IsExplained(stretch))?.Lower ?? double.PositiveInfinity;
    }

    /// <summary>The stable intervals of t in rising order, without isolated points and slivers.</summary>
    public IReadOnlyList<StableInterval> StableSet()
    {
        var ahead = Stretch.Intervals(Forward);

        // Unlike -t, 0 - t never gives a negative zero.
        List<StableInterval> behind =
            [.. Stretch.Intervals(Backward).Select(interval => new StableInterval(0 - interval.Upper, 0 - interval.Lower)).Reverse()];
        var joinsAtOrigin = Forward[0].IsStable && Backward[0].IsStable && IsStableAt(branches, origin);
        return joinsAtOrigin
            ? [.. behind[..^1], new(behind[^1].Lower, ahead[0].Upper), .. ahead[1..]]
            : [.. behind, .. ahead];
    }

    private static Stretch? FirstUnstable(IReadOnlyList<Stretch> ray) => ray.FirstOrDefault(stretch => !stretch.IsStable);

    // The coefficients of zeta along the line. Fractions are cleared first, since reducing them would cost more than all the rest.
    private Ensemble<Polynomial<Surd>[]> InWholeNumbers()
    {
        Surd whole = branches.Phi.Members.SelectMany(phi => phi.Coefficients).SelectMany(eta => eta.Coefficients).CommonDenominator();
        Surd step = new[] { origin, direction }.CommonDenominator();
        var degree = branches.Phi.Members.SelectMany(phi => phi.Coefficients).Max(eta => eta.Degree);
        Polynomial<Surd> Along(Polynomial<Surd> eta) => (whole * eta).ScaledBy(step, degree).Compose(new(step * origin, step * direction));
        return branches.Phi.Select(phi => Enumerable.Range(0, branches.Polynomial.Steps + 1).Select(i => Along(phi[i])).ToArray());
    }

    // Right for every t at which no pivot vanishes.
    private bool IsStableNear(Rational t) => CanBeStable && Pivots.All(pivot => pivot.IsPositiveAt(t));

    private bool IsStableOn(int sign, double near, double far)
    {
        if (far <= near)
        {
            return true;
        }

        var (from, to) = (Rational.FromDouble(near), double.IsFinite(far) ? Rational.FromDouble(far) : default(Rational?));
        var inside = (from + to) / 2 ?? from + 1;
        return IsStableNear(sign * inside) && !Crossings.Any(p => RealRoots.AnyBetween(p.Stretch(sign), from, to));
    }

    private List<Stretch> Scan(int sign)
    {
        RealRoot[] cuts = [RealRoot.At(0), .. RealRoots.Positive(Crossings.Select(p => p.Stretch(sign)))];
        var cells = cuts.Select((cut, i) => new Stretch(cut, cuts.ElementAtOrDefault(i + 1)))
            .Select(cell => cell with { IsStable = IsStableNear(sign * cell.Sample) })
            .ToList();
        List<Stretch> stretches = [cells[0]];
        for (var i = 1; i < cells.Count; i++)
        {
            var cell = cells[i];
            if (cells[i - 1].IsStable && cell.IsStable && HasMultipleRootOnCircle(sign > 0 ? cell.From : -cell.From))
            {
                stretches.Add(new(cell.From, cell.From));
            }

            var wasStable = stretches[^1].IsStable;
            var isOddOneOut = cell.IsStable != wasStable && cells.ElementAtOrDefault(i + 1)?.IsStable == wasStable;
            stretches.Add(isOddOneOut && IsMadeByRounding(cell, sign) ? cell with { IsStable = !cell.IsStable } : cell);
        }

        return stretches;
    }

    // With all roots in the closed disc, those of the derivative are there too, and on the circle only at a multiple root (Gauss-Lucas).
    private bool HasMultipleRootOnCircle(RealRoot t) => derivativeTable.Value.Crossings.Any(t.IsRootOf);

    // Where a root was meant to touch the circle, as in Chebyshev methods, rounding can push it just across.
    private bool IsMadeByRounding(Stretch cell, int sign)
    {
        var t = sign * cell.Sample;
        return !branches.Phi.IsExact && cell.Lower > NarrowRatio * cell.Upper
            && (cell.IsStable ? Pivots.Any(pivot => pivot.IsNoiseAt(t)) : IsStableButForNoise(t));
    }

    private bool IsStableButForNoise(Rational t) => Pivots.All(pivot => pivot.IsPositiveAt(t) || pivot.IsNoiseAt(t));
}
