using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// The verdicts on algebraic and B-stability. Both imply A-stability, so a rounded table has neither unless it has that too.
/// </summary>
internal static class NonlinearStability
{
    /// <param name="matrixTest">The test of the weights and of M; null for a method that is no tableau.</param>
    /// <param name="linear">The same method on the test equation.</param>
    /// <param name="reading">How the table is read.</param>
    public static StabilityVerdict Algebraic(AlgebraicStability? matrixTest, LinearStability linear, Reading reading)
    {
        if (matrixTest is null)
        {
            return linear.AStable.And(() => new(null, "it is defined for Runge-Kutta methods only"));
        }

        if (matrixTest.IsRefuted)
        {
            return new(false, matrixTest.Witness(reading));
        }

        if (reading.IsExact)
        {
            return StabilityVerdict.Yes;
        }

        return linear.AStable.And(() =>
            matrixTest.Bound is { } bound ? StabilityVerdict.Within(bound) : new(null, matrixTest.Witness(reading)));
    }

    /// <summary>B-stability is algebraic stability once stages that always agree are merged (Hundsdorfer and Spijker 1981).</summary>
    public static StabilityVerdict B(Method method, StabilityVerdict algebraic, LinearStability linear, Reading reading)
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

        if (method is not RungeKuttaMethod { Definition: null } tableau || !AlgebraicStability.IsBStable(tableau, reading))
        {
            return algebraic;
        }

        var merged = AlgebraicStability.Of(StageReduction.Merged(tableau, Reading.Exact), reading);
        return merged.IsRefuted
            ? new(null, "it depends on merging stages that agree only to within rounding")
            : Algebraic(merged, linear, reading);
    }
}
