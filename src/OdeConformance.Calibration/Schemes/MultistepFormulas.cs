using System.Globalization;

namespace OdeConformance.Calibration;

/// <summary>Adams and backward differentiation formulas with equal steps, derived from their interpolating polynomials.</summary>
internal static class MultistepFormulas
{
    private const string Bashforth = "adams-bashforth-{0}";
    private const string Moulton = "adams-moulton-{0}";
    private const string BashforthMoulton = "abm-{0}-pece";
    private const string Backward = "bdf-{0}";

    /// <summary>Explicit starters, by their order.</summary>
    private static readonly string[] Starters = ["euler", "euler", "heun", "kutta-3", "rk4", "butcher-5", "butcher-6"];

    public static IEnumerable<string> CatalogueNames(int order) =>
        ((string[])[Bashforth, Moulton, BashforthMoulton, Backward]).Select(pattern => NameOf(pattern, order));

    public static MultistepFormula Draw(Dice dice)
    {
        var order = dice.Whole(2, 6);

        // A starter takes a bounded number of steps, so it may be one order short.
        var starter = CatalogueTables.Get(Starters[dice.Pick(order - 1, order, Math.Max(order, 4))]) with { BHat = null };
        var stiffStarter = CatalogueTables.Get(order <= 4 && dice.Chance(0.5) ? "sdirk-3-3" : "radau-iia-3");
        return dice.Between(0, 1) switch
        {
            < 0.3 => Named(Bashforth, order, AdamsAlpha(order), [.. AdamsWeights(order, newest: 0), 0], starter),
            < 0.5 => Pece(order, order, starter),
            < 0.6 => WithLowerPredictor(order, starter),
            < 0.7 => Named(Moulton, order, AdamsAlpha(order - 1), AdamsWeights(order, newest: 1), stiffStarter),
            _ => Bdf(order, stiffStarter),
        };
    }

    private static MultistepFormula Pece(int order, int predictorOrder, Tableau starter)
    {
        double[] beta = [.. new double[predictorOrder + 1 - order], .. AdamsWeights(order, newest: 1)];
        var corrector = Named(BashforthMoulton, order, AdamsAlpha(predictorOrder), beta, starter);
        return corrector with { Predictor = AdamsWeights(predictorOrder, newest: 0) };
    }

    private static MultistepFormula WithLowerPredictor(int order, Tableau starter)
    {
        var pair = Pece(order, order - 1, starter);
        return pair with { Name = null, Label = $"{pair.Label} with a predictor one order lower" };
    }

    private static MultistepFormula Bdf(int order, Tableau starter)
    {
        double[] derivatives = [.. LagrangeBasis.Polynomials(Grid(order + 1, newest: 0)).Select(polynomial => polynomial[1])];
        double[] alpha = [.. derivatives.Select(derivative => derivative / derivatives[^1])];
        return Named(Backward, order, alpha, [.. new double[order], 1 / derivatives[^1]], starter);
    }

    private static MultistepFormula Named(string pattern, int order, double[] alpha, double[] beta, Tableau starter)
    {
        var name = NameOf(pattern, order);
        return new($"{name} started by {starter.Name}", order, alpha, beta, starter) { Name = name };
    }

    private static string NameOf(string pattern, int order) => string.Format(CultureInfo.InvariantCulture, pattern, order);

    private static double[] AdamsAlpha(int steps) => [.. new double[steps - 1], -1, 1];

    private static double[] AdamsWeights(int count, int newest) => LagrangeBasis.Integrals(Grid(count, newest), 1);

    private static double[] Grid(int count, int newest) => [.. Enumerable.Range(newest - count + 1, count).Select(node => (double)node)];
}
