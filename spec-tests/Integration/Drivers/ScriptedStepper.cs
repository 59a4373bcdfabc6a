using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>Reads each new state off a given solution, and records the steps that it is asked for.</summary>
internal sealed class ScriptedStepper(Func<double, double[]> solution) : IEstimatingStepper<Float64>
{
    public List<double> Sizes { get; } = [];

    public double Error { get; init; }

    /// <summary>The outcome of a step by its number, counted from 1.</summary>
    public Func<int, IntegrationStatus> Outcome { get; init; } = _ => IntegrationStatus.Succeeded;

    public IntegrationStatus Step(Point<Float64> from, Point<Float64> to, Float64 h)
    {
        Sizes.Add(h.Value);
        DoublePrecision.Wrap(solution(to.Time.Value)).CopyTo(to.State, 0);
        return Outcome(Sizes.Count);
    }

    public void EstimateError(Float64 h, Float64[] error) => Array.Fill(error, Error);
}
