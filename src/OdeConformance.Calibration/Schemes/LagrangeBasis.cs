namespace OdeConformance.Calibration;

/// <summary>The polynomials that are 1 at one node and 0 at the others.</summary>
internal static class LagrangeBasis
{
    /// <summary>Their coefficients, lowest power first.</summary>
    public static double[][] Polynomials(double[] nodes) => [.. nodes.Select(node => Polynomial(nodes, node))];

    /// <summary>Their integrals from 0 to <paramref name="end"/>.</summary>
    public static double[] Integrals(double[] nodes, double end) =>
        [.. Polynomials(nodes).Select(polynomial => polynomial.Select((entry, k) => entry * Math.Pow(end, k + 1) / (k + 1)).Sum())];

    private static double[] Polynomial(double[] nodes, double own)
    {
        var product = Tableau.Padded([1], nodes.Length);
        var valueAtOwn = 1.0;
        foreach (var other in nodes.Where(node => node != own))
        {
            for (var power = product.Length - 1; power >= 0; power--)
            {
                product[power] = (power > 0 ? product[power - 1] : 0) - other * product[power];
            }

            valueAtOwn *= own - other;
        }

        return [.. product.Select(entry => entry / valueAtOwn)];
    }
}
