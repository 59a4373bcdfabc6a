using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>The one-step error: the exact new value minus what a method makes of exact data.</summary>
internal static class LocalError
{
    /// <summary>Of one step of size k from a problem's initial state.</summary>
    public static DoubleDouble[] OfStep(TimeIntegrator integrator, Problem problem, double k)
    {
        var end = (DoubleDouble)problem.Start + k;
        var step = integrator.Integrate(problem.System, problem.Start, end, problem.PreciseInitialState, new FixedSteps(1));
        return step.Succeeded
            ? [.. problem.PreciseSolutionAt(end, 1e-24).Zip(step.State, (exact, computed) => exact - computed)]
            : throw new InputException(step.Message);
    }
}
