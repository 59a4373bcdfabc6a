using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Holds a method's claims against its analysis.</summary>
internal sealed class ClaimJudge(MethodAnalysis analysis)
{
    public IEnumerable<ClaimResult> Judge(Claims claims) => new[]
    {
        Order("order", "order", claims.Order, analysis.Orders.Main),
        Order("embeddedOrder", "embedded order", claims.EmbeddedOrder, analysis.Orders.Embedded),
        Order("denseOrder", "dense order", claims.DenseOrder, analysis.Orders.Dense),
        Property("zeroStable", "zero-stable", claims.ZeroStable, () => analysis.Stability.ZeroStable),
        Property("aStable", "A-stable", claims.AStable, () => analysis.Stability.AStable),
        Property("lStable", "L-stable", claims.LStable, () => analysis.Stability.LStable),
        Property("bStable", "B-stable", claims.BStable, () => analysis.BStability),
        Property("algebraicallyStable", "algebraically stable", claims.AlgebraicallyStable, () => analysis.AlgebraicVerdict),
        claims.Method is { } name ? Identity(Catalogue.Get(name)) : null,
    }.OfType<ClaimResult>();

    private static ClaimResult? Property(string key, string name, bool? claimed, Func<StabilityVerdict> decide) => claimed != true ? null : decide() switch
    {
        { Holds: true } => new(key, ClaimVerdict.Pass, name),
        { Holds: false } verdict => new(key, ClaimVerdict.Fail, $"not {name}: {verdict.Reason}"),
        var verdict => new(key, ClaimVerdict.Skip, $"{name} is undecided: {verdict.Reason}"),
    };

    private ClaimResult? Order(string key, string name, int? claimed, OrderResult? found)
    {
        if (claimed is not { } order)
        {
            return null;
        }

        var claim = $"{name} {Figures.Of(order)}";
        if (found is null)
        {
            // A file has no way to give dense output, so its absence breaks no promise.
            return key == "denseOrder"
                ? new(key, ClaimVerdict.Skip, $"{claim} cannot be checked: the method has no dense-output weights")
                : new(key, ClaimVerdict.Fail, $"{claim} is claimed, but the method has no embedded weights");
        }

        var verdict = OrderClaim.Verdict(found, order, analysis.Digits);
        var holds = $"{claim} holds only to a relative residual of {Figures.Rough(found.Through(order).Residual)}";
        return new(key, verdict, verdict switch
        {
            ClaimVerdict.Pass => found.Order > order ? $"{claim} (it has {Figures.Of(found.Order)})" : claim,
            ClaimVerdict.Warn => $"{holds}, well short of double precision",
            ClaimVerdict.Skip => $"{claim} is undecided beyond {Figures.Of(found.Order)}",
            _ when found.Order >= order => $"{holds}: the entries have too few correct digits",
            _ => $"{claim} is claimed, but it is {Figures.Of(found.Order)}: {new OrderProperties(analysis).Failures(found).First()}",
        });
    }

    private ClaimResult Identity(Method known)
    {
        var comparison = Identification.Nearest(analysis.Method, [known]);
        if (comparison is null)
        {
            return known.Name == analysis.Name && known is not (RungeKuttaMethod or MultistepMethod)
                ? new("method", ClaimVerdict.Pass, known.Name)
                : new("method", ClaimVerdict.Fail, $"not {known.Name}, which has another shape");
        }

        var differences = comparison.Differences(Identification.Loosest(comparison, null).IsExact ? Reading.Exact : Identification.ClaimReading);
        return differences is [var (position, value), ..]
            ? new("method", ClaimVerdict.Fail, $"not {known.Name}: {position.Name(analysis.Method)} is {position.In(analysis.Method)} instead of {Figures.Of(value.Value, Identification.Written(known))}"
                + (differences.Length > 1 ? $", and {Figures.Of(differences.Length - 1)} more differ" : ""))
            : comparison.UsesEmbeddedWeights ? new("method", ClaimVerdict.Warn, $"{known.Name}, but advancing with its embedded weights")
            : new("method", ClaimVerdict.Pass, known.Name);
    }
}
