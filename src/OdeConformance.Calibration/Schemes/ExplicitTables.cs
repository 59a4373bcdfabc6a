namespace OdeConformance.Calibration;

/// <summary>Explicit Runge-Kutta tables: published ones, and members of the classical families that have no name.</summary>
internal static class ExplicitTables
{
    private static readonly string[] Plain =
    [
        "euler", "heun", "midpoint", "ralston", "kutta-3", "heun-3", "ralston-3", "ssp-3-3", "ssp-4-3", "rk4", "rk4", "rk-3-8", "gill",
        "ssp-10-4", "kutta-nystrom", "lawson-5", "butcher-5", "butcher-6", "butcher-7", "fehlberg-7-8", "fehlberg-8-7",
    ];

    private static readonly string[] Pairs =
    [
        "heun", "bogacki-shampine", "bogacki-shampine", "merson", "zonneveld", "fehlberg", "fehlberg-5-4", "cash-karp", "dormand-prince",
        "dormand-prince", "tsitouras", "bogacki-shampine-5-4", "verner-6-5", "prince-dormand-8-7", "dop853",
    ];

    public static IEnumerable<string> CatalogueNames => Plain.Union(Pairs);

    public static Tableau Draw(Dice dice) => dice.Between(0, 1) switch
    {
        // The estimate of Fehlberg's 7(8) pair vanishes on quadratures, so a careful author does not control steps with it.
        < 0.3 => CatalogueTables.Get(dice.Pick(Plain)) with { BHat = null },
        < 0.7 => CatalogueTables.Get(dice.Pick(Pairs)),
        < 0.72 => Tableau.Of("Euler 1(2)", 1, [[], [1]], [1, 0]).WithEmbedded(2, [0.5, 0.5]),
        < 0.78 => SecondOrder(dice.Between(0.4, 1)),
        < 0.86 => ThirdOrder(dice.Between(0.25, 0.5), dice.Between(0.75, 1), firstSameAsLast: dice.Chance(0.5)),
        < 0.94 => FourthOrder(dice.Between(0.25, 0.42), dice.Between(0.58, 0.7)),
        _ => Blend(CatalogueTables.Get(dice.Pick("cash-karp", "verner-6-5", "prince-dormand-8-7")), dice.Between(0.4, 0.9)),
    };

    private static Tableau SecondOrder(double c2) =>
        Tableau.Of("unnamed 2(1)", 2, [[], [c2]], [1 - 1 / (2 * c2), 1 / (2 * c2)]).WithEmbedded(1, [1]);

    private static Tableau ThirdOrder(double c2, double c3, bool firstSameAsLast)
    {
        var b2 = (3 * c3 - 2) / (6 * c2 * (c3 - c2));
        var b3 = (2 - 3 * c2) / (6 * c3 * (c3 - c2));
        var a32 = 1 / (6 * b3 * c2);
        var table = Tableau.Of("unnamed 3(2)", 3, [[], [c2], [c3 - a32, a32]], [1 - b2 - b3, b2, b3]);
        return firstSameAsLast
            ? table.WithStage(table.B, 1).WithEmbedded(2, [0.5, 0, 0, 0.5])
            : table.WithEmbedded(2, [1 - 1 / (2 * c2), 1 / (2 * c2)]);
    }

    /// <summary>Kutta's two-parameter family, with an estimate that uses the slope at the result.</summary>
    private static Tableau FourthOrder(double c2, double c3)
    {
        var b2 = (2 * c3 - 1) / (12 * c2 * (c3 - c2) * (1 - c2));
        var b3 = (1 - 2 * c2) / (12 * c3 * (c3 - c2) * (1 - c3));
        var b4 = 0.5 - b2 * c2 - b3 * c3;
        var b1 = 1 - b2 - b3 - b4;
        var a43 = b3 * (1 - c3) / b4;
        var a32 = 1 / (24 * b4 * a43 * c2);
        var a42 = (b2 * (1 - c2) - b3 * a32) / b4;
        double[][] rows = [[], [c2], [c3 - a32, a32], [1 - a42 - a43, a42, a43]];
        var table = Tableau.Of("unnamed 4(3)", 4, rows, [b1, b2, b3, b4]) with { C = [0, c2, c3, 1] };
        return table.WithStage(table.B, 1).WithEmbedded(3, [2 * b1 - 1.0 / 6, 2 * (1 - c2) * b2, 2 * (1 - c3) * b3, 0, 1.0 / 6]);
    }

    /// <summary>Advances with a mixture of a pair's two formulas, which has the lower order, and estimates with the higher.</summary>
    private static Tableau Blend(Tableau pair, double share) => pair with
    {
        Label = $"unnamed blend of {pair.Name}",
        Name = null,
        Order = pair.EmbeddedOrder,
        B = [.. pair.B.Zip(pair.BHat!, (high, low) => high + share * (low - high))],
        EmbeddedOrder = pair.Order,
        BHat = pair.B,
    };
}
