using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// How a method behaves on y' = lambda y. A point z = h lambda is stable when the roots of the characteristic polynomial meet the
/// root condition there (Hairer and Wanner 1996). Each answer is worked out when it is first asked for.
/// </summary>
internal sealed class LinearStability
{
    private readonly RootBranches branches;
    private readonly bool isExponential;
    private readonly Lazy<StabilityLine> negativeAxis;
    private readonly Lazy<StabilityLine> imaginaryAxis;
    private readonly Lazy<StabilityVerdict> zeroStable;
    private readonly Lazy<StabilityVerdict> negativeRay;
    private readonly Lazy<StabilityVerdict> aStable;
    private readonly Lazy<StabilityFunction?> function;
    private readonly Lazy<Extent> sector;
    private readonly Lazy<Extent> halfPlane;

    private LinearStability(RootBranches branches, bool isExponential = false)
    {
        (this.branches, this.isExponential) = (branches, isExponential);
        negativeAxis = new(() => Along(0, -1));
        imaginaryAxis = new(() => Along(0, Surd.I));
        zeroStable = new(() => Unless(IsStableAt(0) ? default(Surd?) : 0));
        negativeRay = new(() => IsTooLarge ? RaySampling.Refute(branches, -1) : Unless(negativeAxis.Value.FindUnstable()));
        function = new(() => Polynomial?.Function);

        // Without poles the largest modulus obeys the maximum principle, so the axis decides (Jeltsch, Theorem 6).
        aStable = new(() => IsTooLarge ? ZeroStable.And(() => RaySampling.Refute(branches, -1, Surd.I)) : StableOnNegativeAxis.And(() => IStable).And(WithoutLeftPoles));
        sector = new(() => AStable.Holds == true ? new(StabilityVerdict.Yes, 90) : Extent.After(StableOnNegativeAxis, () => new SectorSearch(branches, negativeAxis.Value).Run()));
        halfPlane = new(() => AStable.Holds == true ? new(StabilityVerdict.Yes, 0) : Extent.After(AZeroStable, () => new HalfPlaneSearch(branches).Run()));
    }

    /// <summary>Whether the verdicts use no tolerance.</summary>
    public bool IsExact => branches.Phi.IsExact;

    /// <summary>Whether whole lines are out of reach. Then verdicts are no or undecided, the stable sets are empty, and an undecided interval is NaN.</summary>
    public bool IsTooLarge => branches.IsTooLarge;

    /// <summary>The polynomial that was analysed; null where the stability function is exp(z) itself.</summary>
    public CharacteristicPolynomial? Polynomial => isExponential ? null : branches.Polynomial;

    /// <summary>R(z) of a one-step method, if it is rational.</summary>
    public StabilityFunction? Function => function.Value;

    /// <summary>The degrees of R(z), if it is a Padé approximant of exp(z).</summary>
    public (int Numerator, int Denominator)? PadeEntry =>
        Function is { Numerator.Degree: >= 0 and var top, Denominator.Degree: var bottom }
        && branches.Phi.Select(phi => new CharacteristicPolynomial(phi)) is var members
        && Enumerable.Range(0, top + bottom + 1).All(q => members.Select(member => member.Defect(q)).Cleaned().IsZero) ? (top, bottom) : null;

    /// <summary>The largest root behaves like |z|^-eps at infinity. Null if no power describes it.</summary>
    public Rational? DampingOrder => Polynomial?.DampingOrder;

    /// <summary>The point z = 0 is stable.</summary>
    public StabilityVerdict ZeroStable => zeroStable.Value;

    /// <summary>The imaginary axis is stable.</summary>
    public StabilityVerdict IStable => ZeroStable.And(() => IsTooLarge ? RaySampling.Refute(branches, Surd.I) : OnImaginaryAxis());

    /// <summary>The closed left half-plane is stable (Dahlquist 1963).</summary>
    public StabilityVerdict AStable => aStable.Value;

    /// <summary>Every solution decays in the open left half-plane (Chipman 1971, Definition 1.2), which rules out R = 1.</summary>
    public StabilityVerdict StrictlyAStable => AStable.And(() => A0Stable);

    /// <summary>A-stable, and all roots tend to 0 at infinity (Ehle 1969).</summary>
    public StabilityVerdict LStable => AStable.And(() => StabilityVerdict.Unless(DampingOrder is { IsZero: true } ? StabilityWitness.AtInfinity(branches.Polynomial) : null));

    /// <summary>All roots lie strictly inside the unit circle for every real z &lt; 0 (Cryer 1973).</summary>
    public StabilityVerdict A0Stable => negativeRay.Value.And(() => StabilityVerdict.Unless(negativeAxis.Value switch
    {
        { KeepsRootOnCircle: true } => StabilityWitness.OnCircle(-1),
        { Forward: [_, var next, ..] } => StabilityWitness.OnCircle(Rational.FromDouble(-next.Lower)),
        _ => null,
    }));

    /// <summary>A(0)-stable: some closed sector |arg(-z)| &lt;= alpha with alpha &gt; 0 is stable (Widlund 1967).</summary>
    public StabilityVerdict AZeroStable => sector.Value.Verdict;

    /// <summary>The supremum of those angles, at most 90; null unless the method is A(0)-stable.</summary>
    public double? AlphaDegrees => sector.Value.Size;

    /// <summary>A(0)-stable, and some half-plane Re z &lt; -D is stable: Gear's notion as it is commonly used.</summary>
    public StabilityVerdict StifflyStable => halfPlane.Value.Verdict;

    /// <summary>The least such D; null unless the method is stiffly stable.</summary>
    public double? StiffAbscissa => halfPlane.Value.Size;

    /// <summary>Stiffly stable, and some strip Re z &lt; 0, |Im z| &lt; b is stable too: the wording of Sand and Østerby 1979.</summary>
    public StabilityVerdict StifflyStableUpToAxis => AStable.Holds == true ? AStable : StifflyStable.And(() => StableStrip.Find(branches, imaginaryAxis.Value));

    /// <summary>The stable intervals of the real axis, in rising order.</summary>
    public IReadOnlyList<StableInterval> RealSet =>
        IsTooLarge ? [] : [.. negativeAxis.Value.StableSet().Reverse().Select(interval => new StableInterval(0 - interval.Upper, 0 - interval.Lower))];

    /// <summary>The intervals of y for which iy is stable, in rising order.</summary>
    public IReadOnlyList<StableInterval> ImaginarySet => IsTooLarge ? [] : imaginaryAxis.Value.StableSet();

    /// <summary>The largest r for which (-r, 0) is stable.</summary>
    public double RealInterval => IsTooLarge ? IntervalWithoutLines : Stretch.Reach(negativeAxis.Value.Forward);

    /// <summary>The largest r for which iy is stable whenever 0 &lt; |y| &lt; r.</summary>
    public double ImaginaryInterval =>
        IsTooLarge ? IntervalWithoutLines
        : IStable.Holds is null ? double.NaN
        : Math.Min(Stretch.Reach(imaginaryAxis.Value.Forward), Stretch.Reach(imaginaryAxis.Value.Backward));

    private StabilityVerdict StableOnNegativeAxis => ZeroStable.And(() => negativeRay.Value);

    // Roots move continuously, so one that is clearly outside the circle at 0 stays outside near 0.
    private double IntervalWithoutLines => ZeroStable.Witness?.Modulus > 1.001 ? 0 : double.NaN;

    public static LinearStability Of(Method method, Reading reading = default) =>
        method is LawsonMethod { PadeDegrees: null } ? new(RootBranches.Of(Pade.Method(1, 1), Reading.Exact), isExponential: true) // The trapezoidal rule has the region of exp(z).
        : RootBranches.Of(method, reading) is var branches && Effort.AllowsPoints(branches) ? new(branches)
        : throw new InputException($"{method.Name}: so many steps with entries this long are beyond the limit of what can be analysed; zero-stability alone would take minutes.");

    public static LinearStability Of(CharacteristicPolynomial polynomial) => new(RootBranches.Of(polynomial));

    public static LinearStability Of(StabilityFunction function) => Of(CharacteristicPolynomial.Of(function));

    public bool IsStableAt(Surd z) => StabilityLine.IsStableAt(branches, z);

    /// <summary>Stability along any line z = origin + t direction.</summary>
    public StabilityLine Along(Surd origin, Surd direction) => new(branches, origin, direction);

    private StabilityVerdict Unless(Surd? unstable) => StabilityVerdict.Unless(StabilityWitness.At(branches.Polynomial, unstable));

    // In a very short table a true coefficient of a pivot can pass for noise, and without it a stable stretch looks unstable.
    private StabilityVerdict OnImaginaryAxis()
    {
        var points = imaginaryAxis.Value.UnstablePoints().ToList();
        var confirmed = points.Where(point => IsExact || point.IsIsolated || !branches.Polynomial.IsStableAt(point.Z)).Select(Surd? (point) => point.Z).FirstOrDefault();
        var modulus = branches.Polynomial.Steps == 1 ? "|R(iy)|" : "the largest modulus of a root at iy";
        return points.Count > 0 && confirmed is null ? new(null, $"the entries have too few digits to tell on which side of 1 {modulus} lies") : Unless(confirmed);
    }

    private StabilityVerdict WithoutLeftPoles() => Unless(branches.LeftPoles is [var pole, ..] ? PoleNeighbourhood.UnstablePoint(branches.Polynomial, pole) : default(Surd?));
}
