namespace OdeConformance.Calibration;

/// <summary>The truth of claims about an Adams or backward differentiation formula with equal steps.</summary>
internal sealed class MultistepTruth(Specimen specimen, MultistepFormula formula)
{
    /// <summary>Dahlquist's second barrier.</summary>
    private const int HighestAStableOrder = 2;

    private readonly Margin margin = specimen.Design.IsSingle ? Margin.OfSingle : Margin.OfDouble;
    private readonly MultistepFormula original = (MultistepFormula)(specimen.Fault?.Twin ?? specimen).Scheme;

    public Truth Of(string key) => key switch
    {
        Claim.Order => Order(specimen.Claims.Order!.Value),
        Claim.Method when specimen.Claims.Method != formula.Name => Truth.False,
        Claim.Method => margin.Judge(Vectors.Distance(Coefficients(formula), Coefficients(original))),
        Claim.ZeroStable => ZeroStable(),
        _ when !formula.IsImplicit => Truth.False,
        _ when !ReferenceEquals(formula, original) => Truth.Unknown,

        // Of order 2 there are BDF2, which damps, and the trapezoidal rule, which does not.
        Claim.AStable => Margin.Known(formula.Order <= HighestAStableOrder),
        Claim.LStable => Margin.Known(formula.Order <= HighestAStableOrder && formula.IsBdf),
        _ => Truth.Unknown,
    };

    private Truth Order(int order)
    {
        var truth = margin.Judge(Miss(formula.Alpha, formula.Beta, order));
        if (formula.Predictor is { } predictor)
        {
            // One correction gains one order.
            truth = Margin.Both(truth, margin.Judge(Miss([.. new double[formula.Steps - 1], -1, 1], [.. predictor, 0], order - 1)));
        }

        return Margin.Both(truth, Margin.Known(formula.Steps == 1 || formula.Starter.Order >= order - 1));
    }

    private Truth ZeroStable()
    {
        if (formula.Alpha.SequenceEqual(original.Alpha))
        {
            return Truth.True;
        }

        // The first characteristic polynomial is monic, so where it is negative at 1 it has a root beyond.
        return Margin.Both(margin.Judge(-formula.Alpha.Sum()), Truth.Unknown);
    }

    /// <summary>The largest residual on the powers of t up to an order, with the steps scaled to span [0, 1].</summary>
    private double Miss(double[] alpha, double[] beta, int order) => Enumerable.Range(0, order + 1).Max(power =>
    {
        var h = 1.0 / formula.Steps;
        var values = alpha.Select((weight, j) => weight * Math.Pow(j * h, power)).Sum();
        var slopes = power == 0 ? 0 : beta.Select((weight, j) => weight * power * Math.Pow(j * h, power - 1)).Sum();
        return Math.Abs(values / h - slopes);
    });

    private static double[] Coefficients(MultistepFormula of) => [.. of.Alpha, .. of.Beta, .. of.Predictor ?? []];
}
