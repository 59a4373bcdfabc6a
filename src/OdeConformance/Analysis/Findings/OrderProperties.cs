using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>A method's shape, reading and accuracy in words.</summary>
internal sealed class OrderProperties(MethodAnalysis analysis)
{
    private OrderAnalysis Orders => analysis.Orders;

    private Reading Reading => Orders.Reading;

    public IEnumerable<MethodProperty> All() => new[]
    {
        new("kind", Kind()),
        ReadingUsed(),
        Order("order", Orders.Main),
        analysis.AutonomousOrder > analysis.Order ? new("autonomous order", Figures.Of(analysis.AutonomousOrder), "on problems that do not depend on t") : null,
        Order("embedded order", Orders.Embedded),
        Order("dense order", Orders.Dense),
        analysis.Simplifying is { } s ? new("stage order", Figures.Of(s.StageOrder), FormattableString.Invariant($"B({s.B}), C({s.C}), D({s.D}), E({s.DiagonalE},{s.DiagonalE})")) : null,
        ErrorConstant(),
        analysis.PrincipalErrorNorm is { } norm ? new("principal error norm", Figures.Of(norm, 5)) : null,
    }.OfType<MethodProperty>();

    /// <summary>The first conditions that fail, each as an equation that a reader can check.</summary>
    public IEnumerable<string> Failures(OrderResult result) =>
        !result.Failures.IsEmpty ? result.Failures.Select(failure => Describe(failure, ReferenceEquals(result, Orders.Embedded)))
        : analysis.Multistep is { } multistep ? [$"C_{Figures.Of(multistep.Order + 1)} = {Figures.Of(multistep.LeadingCoefficient, Reading)}, not 0"]
        : result.IsLowerBound ? []
        : ["the approximant of the exponential has no higher order"];

    /// <summary>A hint where alpha and beta make no consistent formula, since other kinds of method use those names too.</summary>
    public IEnumerable<string> Inconsistency()
    {
        if (analysis.Method is not MultistepMethod formula || analysis.Order > 0)
        {
            return [];
        }

        const string Hint = "alpha and beta are not a consistent multistep formula";
        if (analysis.Multistep!.Order >= 0)
        {
            return [$"{Hint}: the sum of j alpha_j is not the sum of the weights of f; the oldest value comes first"];
        }

        // The first stage of a low-storage scheme has no earlier increment to carry over.
        var lookalike = formula.Alpha[0].IsZero ? "; they may be the coefficients of a low-storage Runge-Kutta scheme" : "";
        return [$"{Hint}: alpha sums to {Figures.Of(formula.Alpha.Total().Value, Reading)}, not 0{lookalike}"];
    }

    private static string Count(int count, string noun) => $"{Figures.Of(count)} {noun}{(count == 1 ? "" : "s")}";

    private string Kind() => analysis.Method switch
    {
        RungeKuttaMethod m when analysis.Structure is { } structure => string.Join(", ", new[]
        {
            structure.Kind switch
            {
                TableauKind.Explicit => "explicit Runge-Kutta",
                TableauKind.FullyImplicit => "fully implicit Runge-Kutta",
                var kind => $"diagonally implicit Runge-Kutta ({kind.ToString().ToUpperInvariant()})",
            },
            Count(m.Stages, "stage"),
            structure.FirstSameAsLast ? "first same as last" : null,
            structure.StifflyAccurate ? "stiffly accurate" : null,
        }.OfType<string>()),
        MultistepMethod m => $"{(m.IsExplicit ? "explicit" : "implicit")} {(m.Derivatives == 1 ? "linear multistep" : $"multiderivative, {Count(m.Derivatives, "derivative")}")}, {Count(m.Steps, "step")}",
        PredictorCorrectorMethod m => $"predictor-corrector, {Count(m.Steps, "step")}",
        RosenbrockMethod m => $"Rosenbrock, {Count(m.Stages, "stage")}",
        var m => $"Lawson exponential, {Count(((LawsonMethod)m).Tableau.Stages, "stage")}",
    };

    private MethodProperty ReadingUsed() => analysis.Digits is { } digits
        ? new("reading", $"rounded to {Figures.Of(digits)} digits", $"the order conditions hold to a relative residual of {Figures.Rough(analysis.Residual)}")
        : new("reading", "exact");

    internal MethodProperty? Order(string name, OrderResult? result) => result switch
    {
        null => null,
        { IsLowerBound: true } => new(name, $"at least {Figures.Of(result.Order)}", result.Failures.IsEmpty && analysis.Multistep is null ? "the next order has too many conditions to try" : "the entries have too few digits to decide the next order"),
        _ => new(name, Figures.Of(result.Order), string.Join('\n', Failures(result).Take(ReferenceEquals(result, Orders.Main) ? 3 : 1))),
    };

    private MethodProperty? ErrorConstant() => analysis.ExactErrorConstant is not { } constant ? null : new(
        "error constant",
        Figures.Of(constant, Reading),
        analysis.Multistep is null ? $"the coefficient of z^{Figures.Of(analysis.Order + 1)} in exp(z) - R(z)" : $"C_{Figures.Of(analysis.Order + 1)}/sigma(1)");

    private string Describe(OrderCondition failure, bool isEmbedded)
    {
        var weight = failure.Weight();
        var formula = analysis.Method is RosenbrockMethod ? $"the weight of the tree {failure.Tree}" : failure.Tree.Formula(Orders.Tableau!.NodesAreRowSums);
        formula = isEmbedded ? formula.Replace("b", "bhat", StringComparison.Ordinal) : formula;
        formula = failure.Power > 0 ? $"at theta^{Figures.Of(failure.Power)}, {formula}" : formula;

        // A miss too small to show in ten digits is given as a difference.
        var difference = weight - failure.Expected;
        return failure.Residual > 1e-6
            ? $"{formula} = {Figures.Of(weight, Reading)}, not {failure.Expected}"
            : $"{formula} misses {failure.Expected} by {Figures.Of(difference.ToComplex(), 3)}";
    }
}
