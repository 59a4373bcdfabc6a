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
        Property(StabilityNotion.Zero, claims.ZeroStable),
        Property(StabilityNotion.A, claims.AStable),
        Property(StabilityNotion.L, claims.LStable),
        Property(StabilityNotion.B, claims.BStable),
        Property(StabilityNotion.Algebraic, claims.AlgebraicallyStable),
        claims.Method is { } name ? Identity(Catalogue.Get(name)) : null,
    }.OfType<ClaimResult>();

    private ClaimResult? Property(StabilityNotion notion, bool? claimed) => claimed != true ? null : notion.Decide(analysis) switch
    {
        { Holds: true, Bound: null } => new(notion.Key, Verdict.Pass, notion.Name),
        { Holds: true } => new(notion.Key, Verdict.Pass, $"{notion.Name}: {notion.Guarantee(analysis)}"),
        { Holds: false } verdict => new(notion.Key, Verdict.Fail, $"not {notion.Name}: {verdict.Reason}{AdviceOnDigits(notion)}"),
        var verdict => new(notion.Key, Verdict.Skip, $"{notion.Name} is undecided: {verdict.Reason}"),
    };

    // Short decimals are taken as exact where the order does not tell otherwise, and then their rounding can break a claim.
    private string AdviceOnDigits(StabilityNotion notion) =>
        analysis.IsExact && WrittenPrecision.Of(analysis.Method) is [.., { Digits: var digits }]
        && notion.Decide(MethodAnalysis.Of(analysis.Method, analysis.Claims, digits)).Holds != false
            ? $"; the entries were taken as exact, so give --digits {Figures.Of(digits)} if they are rounded"
            : "";

    private ClaimResult? Order(string key, string name, int? claimed, OrderResult? found)
    {
        if (claimed is not { } order)
        {
            return null;
        }

        var claim = $"{name} {Figures.Of(order)}";
        if (found is null)
        {
            // An interpolant need not be a row of weights, as an embedded formula must.
            return key == "denseOrder"
                ? new(key, Verdict.Skip, $"{claim} cannot be checked: the method has no dense-output weights")
                : new(key, Verdict.Fail, $"{claim} is claimed, but the method has no embedded weights");
        }

        var verdict = OrderClaim.Judge(found, order, analysis.Digits);
        var holds = $"{claim} holds only to a relative residual of {Figures.Rough(found.Through(order).Residual)}";
        return new(key, verdict, verdict switch
        {
            Verdict.Pass => found.Order > order ? $"{claim} (it has {Figures.Of(found.Order)})" : claim,
            Verdict.Warn => $"{holds}, well short of double precision",
            Verdict.Skip => $"{claim} is undecided beyond {Figures.Of(found.Order)}",
            _ when !found.Misses(order) => $"{holds}: the entries have too few correct digits",
            _ => $"{claim} is claimed, but it is {Figures.Of(found.Order)}: {new OrderProperties(analysis).Failures(found).First()}",
        });
    }

    private ClaimResult Identity(Method known)
    {
        var method = analysis.Method;
        if (Identification.Claimed(method, known) is not { } comparison)
        {
            return IsSame(method, known) ? new("method", Verdict.Pass, known.Name) : new("method", Verdict.Fail, $"not {known.Name}, which has other coefficients");
        }

        var reading = Identification.Finest(comparison, null).IsExact ? Reading.Exact : Identification.ClaimReading;
        var differences = comparison.Differences(reading, comparison.HasMistypedEmbeddedWeights(reading));
        if (differences is [var (position, value), ..])
        {
            var others = differences.Length > 1 ? $", with {Figures.Of(differences.Length - 1)} more" : "";
            return new("method", Verdict.Fail, $"not {known.Name}: {position.Name(method)} is {position.In(method)} instead of {value}{others}");
        }

        return comparison.UsesEmbeddedWeights ? new("method", Verdict.Warn, $"{known.Name}, but advancing with its embedded weights")
            : comparison.Differences(reading, withEmbedded: true).IsEmpty ? new("method", Verdict.Pass, known.Name)
            : new("method", Verdict.Warn, $"{known.Name}, but with other embedded weights");
    }

    // Pairs and exponential schemes come only from the catalogue, so their names say which they are.
    private static bool IsSame(Method method, Method known) => (method, known) switch
    {
        (RosenbrockMethod x, RosenbrockMethod y) =>
            x.Stages == y.Stages && x.Coefficients.Zip(y.Coefficients).All(pair => TableauStructure.Agree(pair.First.Value, pair.Second.Value, Identification.ClaimReading)),
        _ => method is PredictorCorrectorMethod or LawsonMethod && method.Name == known.Name,
    };
}
