using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// The order and stability of a method, its claims judged, and the entries to blame for a broken one. A property that does not apply
/// or could not be decided is null. Each is worked out when first read, so one instance is for one thread at a time.
/// </summary>
public sealed class MethodAnalysis
{
    private readonly int? givenDigits;

    private MethodAnalysis(Method method, Claims claims, int? digits, OrderAnalysis? orders = null)
    {
        (Method, Claims, givenDigits) = (method, claims, digits);
        Orders = orders ?? (digits is { } count ? OrderAnalysis.ToDigits(method, count) : OrderAnalysis.Of(method));
    }

    /// <summary>The most digits that a table can be taken to be right to.</summary>
    public static int MostDigits => WrittenPrecision.MostDigits;

    /// <summary>The method.</summary>
    public Method Method { get; }

    /// <summary>The method's name.</summary>
    public string Name => Method.Name;

    /// <summary>The claims that were judged.</summary>
    public Claims Claims { get; }

    /// <summary>Whether the verdicts are proofs, reached with no tolerance.</summary>
    public bool IsExact => Orders.Reading.IsExact && Stability.IsExact;

    /// <summary>The significant digits that the table was taken to be rounded to; null if it was read exactly.</summary>
    public int? Digits => Orders.Digits;

    /// <summary>The largest relative residual among the order conditions that count as met.</summary>
    public double Residual => Orders.Main.Accuracy.Residual;

    /// <summary>
    /// The order on all smooth problems, those that depend on t included. A rounded table gets the order that it was built for.
    /// </summary>
    public int Order => Orders.Order;

    /// <summary>Whether the next order is undecided, because it has too many conditions or the table too few digits.</summary>
    public bool OrderIsLowerBound => Orders.Main.IsLowerBound;

    /// <summary>The order on problems that do not depend on t, which a wrong node does not lower.</summary>
    public int AutonomousOrder => Orders.Conditions.Autonomous.Order;

    /// <summary>The order of the embedded formula.</summary>
    public int? EmbeddedOrder => Orders.Embedded?.Order;

    /// <summary>The embedded formula, analysed as a method of its own under the same reading; null if there is none.</summary>
    public MethodAnalysis? EmbeddedFormula => field ??= AnalyseEmbeddedFormula();

    /// <summary>The order that the dense output has throughout a step.</summary>
    public int? DenseOrder => Orders.Dense?.Order;

    /// <summary>The order of a Rosenbrock method with any matrix in place of the Jacobian.</summary>
    public int? WOrder => Orders.Conditions.AnyMatrix?.Order;

    /// <summary>The largest q with B(q) and C(q), for a Runge-Kutta method.</summary>
    public int? StageOrder => Findings.StageOrder is { HasValue: true } found ? found.Value : null;

    /// <summary>
    /// For a multistep method C_(p+1)/sigma(1); for a Runge-Kutta or Rosenbrock method the coefficient of z^(p+1) in exp(z) - R(z).
    /// </summary>
    public double? ErrorConstant => ExactErrorConstant is { HasValue: true, Value.IsReal: true } found ? found.Value.ToDouble() : null;

    /// <summary>
    /// The Euclidean norm of the error coefficients of order p + 1, for Runge-Kutta and Rosenbrock methods up to order 14.
    /// </summary>
    public double? PrincipalErrorNorm => field ??= Findings.PrincipalErrorNorm;

    /// <summary>Whether the root condition holds.</summary>
    public bool? ZeroStable => Stability.ZeroStable.Holds;

    /// <summary>Whether the whole left half-plane is stable.</summary>
    public bool? AStable => Stability.AStable.Holds;

    /// <summary>Whether the method is A-stable and damps to zero at infinity.</summary>
    public bool? LStable => Stability.LStable.Holds;

    /// <summary>
    /// Whether a Runge-Kutta method has no negative weight and a positive semidefinite matrix b_i a_ij + b_j a_ji - b_i b_j.
    /// </summary>
    public bool? AlgebraicallyStable => Findings.AlgebraicVerdict?.Holds;

    /// <summary>Whether a Runge-Kutta method never increases the distance between two solutions of a contractive system.</summary>
    public bool? BStable => Findings.BStability?.Holds;

    /// <summary>The half-angle of the widest stable sector about the negative axis; null if no sector is stable.</summary>
    public double? AlphaDegrees => Stability.AlphaDegrees;

    /// <summary>
    /// The power of 1/z with which the largest root decays at infinity, as a fraction such as <c>1/2</c>; negative if it grows. Null for an
    /// explicit Runge-Kutta method.
    /// </summary>
    public string? DampingOrder => Findings.HasDampingOrder ? Stability.DampingOrder?.ToString() : null;

    /// <summary>The length of the stable segment of the negative real axis that starts at 0; may be infinite.</summary>
    public double? RealInterval => Decided(Stability.RealInterval);

    /// <summary>The length of the stable segment of the imaginary axis that starts at 0; may be infinite.</summary>
    public double? ImaginaryInterval => Decided(Stability.ImaginaryInterval);

    /// <summary>
    /// The name of the catalogue method that this table is, up to scale, rounding, unused stages and the order of the stages.
    /// </summary>
    public string? Identified =>
        (Match ??= [Identification.Find(Method)])[0] is { UsesEmbeddedWeights: false } match ? match.Known.Name : null;

    /// <summary>The verdict on each claim that promises something.</summary>
    public IReadOnlyList<ClaimResult> ClaimResults =>
        field ??= [.. KnownProperties.Claimable.Select(property => property.Judge(this)).OfType<ClaimResult>()];

    /// <summary>Whether no claim is broken.</summary>
    public bool KeepsClaims => ClaimResults.All(result => result.Verdict != Verdict.Fail);

    /// <summary>
    /// What is legal but looks wrong: nodes that are not the sums of their rows, a multistep formula that is not consistent, or an
    /// estimate of the error that vanishes on linear problems.
    /// </summary>
    public IReadOnlyList<string> Warnings => field ??= [.. Findings.Warnings, .. EstimateWarnings];

    /// <summary>The entries whose repair would restore broken claims or row sums, likeliest first.</summary>
    public IReadOnlyList<Suspect> Suspects => Diagnosed.Suspects;

    /// <summary>Every property in words, each "no" with its witness.</summary>
    public IReadOnlyList<MethodProperty> Properties => field ??=
    [
        .. Lines.Select(described => described.Line),
        .. Parts.SelectMany(part => part.Analysis.Properties.Select(line => line with { Part = part.Role })),
    ];

    /// <summary>
    /// The same, laid out for a reader: unmet conditions are labelled, the embedded formula is a part of its own, and one line has
    /// all the kinds of stiff stability that an explicit method lacks.
    /// </summary>
    public IReadOnlyList<MethodProperty> Summary => field ??= Summarise();

    /// <summary>The ways to restore broken claims or row sums, likeliest first.</summary>
    public IReadOnlyList<Repair> Repairs => Diagnosed.Repairs;

    /// <summary>Whether the claimed order or name may be at fault, and not the table.</summary>
    public LabelDoubt LabelDoubt => Diagnosed.Label;

    /// <summary>The methods that this one is made of, each with an analysis of its own.</summary>
    public IReadOnlyList<(string Role, MethodAnalysis Analysis)> Parts => Findings.Parts;

    /// <summary>Each property's key in the JSON of <c>odeconform analyze</c>, with a truth value, a number, a text or null.</summary>
    public IEnumerable<(string Key, object? Value)> Data =>
        from property in KnownProperties.All where property.Key is not null select (property.Key!, property.Datum(this));

    /// <summary>The key and the <see cref="Answer{T}.Bound"/> of each property that has a bound when a table is rounded.</summary>
    public IEnumerable<(string Key, double? Bound)> Bounds =>
        from property in KnownProperties.All where property.IsBounded select (property.Key!, property.Bound(this));

    internal DiagnosisResult Diagnosed => field ??= KeepsClaims && !Findings.Warnings.Any()
        ? DiagnosisResult.Sound
        : Diagnosis.OfWritten(Method, Claims, givenDigits is null ? null : Orders.Reading);

    internal OrderAnalysis Orders { get; }

    internal LinearStability Stability => field ??= LinearStability.Of(Method, Orders.Reading);

    internal JointStability? Joint => field ??= MethodTheory.Of(Method).OnSplitTestEquation(Orders.Reading);

    /// <summary>The findings that depend on the kind of method.</summary>
    internal KindFindings Findings => field ??= Orders.Conditions.Findings(this);

    internal Answer<Surd> ExactErrorConstant => field ??= OrderIsLowerBound ? Answer<Surd>.Undecided() : Findings.ErrorConstant;

    internal StabilityVerdict AlgebraicVerdict => Findings.AlgebraicVerdict ?? NonlinearByDefault;

    internal StabilityVerdict BStability => Findings.BStability ?? NonlinearByDefault;

    /// <summary>
    /// Whether both formulas give the same result on y' = lambda y, to within the table's precision, and so do those of every part.
    /// </summary>
    internal bool? EstimateVanishes => field ??= EmbeddedFormula is { } formula
        ? Stability.HasSameRootsAs(formula.Stability) && Parts.All(part => part.Analysis.EstimateVanishes != false)
        : null;

    private IEnumerable<string> EstimateWarnings => EstimateVanishes == true
        ? ["the error estimate vanishes on linear problems with constant coefficients: both formulas have the same stability function"]
        : [];

    // Both nonlinear notions imply A-stability, which can refute them for any kind.
    private StabilityVerdict NonlinearByDefault => Stability.AStable.And(() => new(null, "it is defined for Runge-Kutta methods only"));

    private List<(AnalysisProperty Property, MethodProperty Line)> Lines => field ??= Describe();

    private Comparison?[]? Match { get; set; }

    /// <summary>Analyses a method.</summary>
    /// <param name="method">The method.</param>
    /// <param name="claims">The claims to judge; by default the method's own.</param>
    /// <param name="digits">
    /// The significant digits to which the entries are right, at most 300, or 0 to take them as exact; by default this is found from the
    /// table.
    /// </param>
    /// <exception cref="InputException">A Runge-Kutta or multistep table has an entry that is not real.</exception>
    public static MethodAnalysis Of(Method method, Claims? claims = null, int? digits = null)
    {
        ArgumentNullException.ThrowIfNull(method);
        ArgumentOutOfRangeException.ThrowIfNegative(digits ?? 0, nameof(digits));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits ?? 0, WrittenPrecision.MostDigits, nameof(digits));
        var complex = Position.All(method).Where(position => !position.In(method).Value.IsReal);
        return complex.Select(position => position.Name(method)).FirstOrDefault() is { } entry
            ? throw new InputException($"{method.Name}: {entry} is not real")
            : new(method, claims ?? method.Claims, digits);
    }

    /// <summary>The answer for one of the <see cref="KnownProperties"/>, with its witnesses.</summary>
    public Answer<T> Get<T>(AnalysisProperty<T> property) => property.Of(this);

    /// <summary>The analysis of a method that is part of this one, with no claims, and to the same digits if those were given.</summary>
    internal MethodAnalysis OfPart(Method part) => Of(part, Claims.None, givenDigits);

    private static double? Decided(double length) => double.IsNaN(length) ? null : length;

    // A definition by nodes does not cover the embedded weights, so these need a reading of their own.
    private MethodAnalysis? AnalyseEmbeddedFormula()
    {
        var theory = MethodTheory.Of(Method);
        if (theory.EmbeddedFormula is not { } formula)
        {
            return null;
        }

        formula = Method.Labelled(formula, name: $"{Name} (embedded)");
        return new(formula, Claims.None, givenDigits, theory.IsDefinedExactly ? null : Orders.OfSibling(formula));
    }

    private List<(AnalysisProperty, MethodProperty)> Describe()
    {
        if (Order > OrderSearch.CheapOrder && !Orders.Reading.IsExact)
        {
            WorkAhead();
        }

        Dictionary<string, string> reasonsGiven = [];
        return
        [
            .. from property in KnownProperties.All
               let line = property.Describe(this, reasonsGiven)
               where line is not null
               select (property, line),
        ];
    }

    // The costly findings of a long table are independent, once what they share exists: Findings, and the stability polynomial.
    private void WorkAhead()
    {
        _ = Findings;
        var apartFromStability = Task.Run(() => (PrincipalErrorNorm, Identified));
        _ = Stability;
        var onRealAxis = Task.Run(() => RealInterval);
        _ = (ImaginaryInterval, Findings.Ssp);
        Task.WhenAll(apartFromStability, onRealAxis).GetAwaiter().GetResult();
    }

    private List<MethodProperty> Summarise()
    {
        var own = Lines.Select(described => described.Property.Summarised(described.Line));
        var ofParts =
            from part in Parts
            from line in part.Analysis.Summary
            where line.Part is null
            select line with { Part = part.Role };
        return [.. Method.Outline.IsExplicit ? Refusals.Folded(own) : own, .. ofParts];
    }
}
