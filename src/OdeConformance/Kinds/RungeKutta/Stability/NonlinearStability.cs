using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// The verdicts on algebraic and B-stability. Both imply A-stability, so a rounded table has neither unless it has that too.
/// </summary>
internal static class NonlinearStability
{
    /// <param name="matrixTest">The test of the weights and of M.</param>
    /// <param name="linear">The same method on the test equation.</param>
    /// <param name="reading">How the table is read.</param>
    public static StabilityVerdict Algebraic(AlgebraicStability matrixTest, LinearStability linear, Reading reading)
    {
        if (matrixTest.IsRefuted)
        {
            var witness = new MatrixWitness(matrixTest.NegativeWeight, matrixTest.Direction, matrixTest.Value, matrixTest.Witness(reading));
            return new(false, witness.Description) { Refutation = witness };
        }

        if (reading.IsExact)
        {
            return StabilityVerdict.Yes;
        }

        return linear.AStable.And(() =>
            matrixTest.Bound is { } bound ? StabilityVerdict.Within(bound) : new(null, matrixTest.Witness(reading)));
    }

    /// <summary>B-stability is algebraic stability once stages that always agree are merged (Hundsdorfer and Spijker 1981).</summary>
    public static StabilityVerdict B(RungeKuttaMethod tableau, StabilityVerdict algebraic, LinearStability linear, Reading reading)
    {
        if (algebraic.Holds == true)
        {
            return algebraic;
        }

        // The witness against A-stability is the simpler.
        if (linear.AStable.Holds == false)
        {
            return linear.AStable;
        }

        if (tableau.Definition is not null || !AlgebraicStability.IsBStable(tableau, reading))
        {
            return algebraic;
        }

        var merged = AlgebraicStability.Of(StageReduction.Merged(tableau, Reading.Exact), reading);
        return merged.IsRefuted
            ? new(null, "it depends on merging stages that agree only to within rounding")
            : Algebraic(merged, linear, reading);
    }
}
