namespace OdeConformance.SpecTests.Validation;

/// <summary>Gives any table an error estimate of any order.</summary>
internal static class TwinStages
{
    /// <summary>
    /// Adds two chains of stages that differ only in their first link, and takes the difference of their ends as the estimate. The
    /// first tree to tell them apart is the tall one with one vertex more than a chain has links.
    /// </summary>
    /// <param name="table">The advancing formula.</param>
    /// <param name="order">The order of the estimate.</param>
    /// <param name="inTimeOnly">Whether the first links differ only in their nodes, so that no autonomous problem tells them apart.</param>
    public static Table WithEstimateOfOrder(this Table table, int order, bool inTimeOnly = false)
    {
        double[] zeros = new double[2 * order];
        IEnumerable<double[]> links = Enumerable.Range(table.Stages, zeros.Length - 2).Select(parent => new double[parent].Append(1).ToArray());
        return new(
            [.. table.A, [0.5], [inTimeOnly ? 0.5 : 1], .. links],
            [.. table.B, .. zeros],
            [.. table.C, 0.5, .. zeros.Skip(1).Select(_ => 1.0)],
            [.. table.B, .. zeros.Skip(2), 1, -1]);
    }
}
