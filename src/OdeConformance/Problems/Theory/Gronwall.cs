namespace OdeConformance.Problems;

/// <summary>The discrete Grönwall lemma, which turns errors of single steps into a bound on the global error.</summary>
internal static class Gronwall
{
    /// <summary>
    /// A bound on |x_n| for any sequence with |x_(n+1)| at most (1 + growth) |x_n| + source, where the growth is positive.
    /// </summary>
    public static double Bound(double growth, double source, double start, int n) =>
        Math.Exp(n * growth) * Math.Abs(start) + source / growth * (Math.Exp(n * growth) - 1);
}
