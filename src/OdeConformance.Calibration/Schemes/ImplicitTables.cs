namespace OdeConformance.Calibration;

/// <summary>Diagonally and fully implicit Runge-Kutta tables.</summary>
internal static class ImplicitTables
{
    private static readonly string[] Diagonal =
    [
        "backward-euler", "implicit-midpoint", "trapezoidal", "tr-bdf2", "hosea-shampine", "sdirk-2-1-2", "sdirk-2-2", "sdirk-2-3",
        "sdirk-3-3", "sdirk-3-4", "sdirk-5-4", "esdirk-4-3", "esdirk", "esdirk-8-5",
    ];

    private static readonly string[] Collocating = ["gauss-2", "gauss-3", "gauss-4", "radau-iia-2", "radau-iia-3", "lobatto-iiia-3"];

    private static readonly string[] OtherFull = ["radau-ia-2", "radau-ia-3", "lobatto-iiic-2", "lobatto-iiic-3", "lobatto-iiic-4"];

    public static IEnumerable<string> CatalogueNames => [.. Diagonal, .. Collocating, .. OtherFull];

    public static Tableau DrawDiagonal(Dice dice)
    {
        if (dice.Chance(0.85))
        {
            return CatalogueTables.Get(dice.Pick(Diagonal));
        }

        var gamma = dice.Between(0.26, 0.4);
        var c2 = dice.Between(0.7, 1);
        var b2 = (0.5 - gamma) / (c2 - gamma);
        return Tableau.Of("unnamed SDIRK 2(1)", 2, [[gamma], [c2 - gamma, gamma]], [1 - b2, b2]).WithEmbedded(1, [1]);
    }

    public static Tableau DrawFull(Dice dice) => dice.Between(0, 1) switch
    {
        < 0.55 => WithCollocationPolynomial(CatalogueTables.Get(dice.Pick(Collocating))),
        < 0.85 => CatalogueTables.Get(dice.Pick(OtherFull)),
        < 0.92 => Collocation([dice.Between(0.4, 0.6), 1]),
        _ => Collocation([dice.Between(0.2, 0.35), dice.Between(0.65, 0.8), 1]),
    };

    private static Tableau Collocation(double[] nodes)
    {
        double[][] a = [.. nodes.Select(node => LagrangeBasis.Integrals(nodes, node))];
        return WithCollocationPolynomial(new Tableau("unnamed collocation", nodes.Length, a, a[^1], nodes));
    }

    private static Tableau WithCollocationPolynomial(Tableau table)
    {
        var basis = LagrangeBasis.Polynomials(table.C);
        var rows = Enumerable.Range(0, table.Stages).Select(power => basis.Select(polynomial => polynomial[power] / (power + 1)).ToArray());
        return table with { Dense = [.. rows], DenseOrder = table.Stages };
    }
}
