namespace OdeConformance.Validation;

/// <summary>Measures the solution between the steps.</summary>
internal static class DenseOutputProbe
{
    // Beyond this, the long steps that show an interpolant's error are hard to come by.
    private const int HighestOrder = 9;

    /// <summary>An interpolant of order q is exact on the tree problem up to that order, wherever the steps fall.</summary>
    public static Measurement<OrderLimit> Order(Examination examination)
    {
        OrderMeasurement steps = examination.Order.Value;
        if (steps.Varies)
        {
            return new Obstacle(Hindrance.OrderVaries);
        }

        var gauge = new AdaptiveTreeGauge(examination.Runner, examination.LongSteps.Value, examination.DifferenceNoise)
        {
            IsBetweenSteps = true,
            IsExplicitTable = examination.Scheme.Value.Tableau is not null,
        };
        return new TreeLadder(gauge).Measure(Math.Min(steps.Overall.Order, HighestOrder)).Overall;
    }

    /// <summary>A run of the wave with output at evenly spaced inner points.</summary>
    public static Trial OfWave(Runner runner, double end, double tolerance)
    {
        double[] times = [.. AdaptiveTreeGauge.OutputShares.Select(share => share * end)];
        return runner.Solve(Probes.Wave() with { T1 = end }, Resolution.Within(tolerance) with { At = times });
    }
}
