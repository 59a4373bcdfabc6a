using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.TestSupport;

/// <summary>Runs methods in equal steps and extended precision, where rounding is far below any error under test.</summary>
internal static class PreciseRuns
{
    /// <summary>The state after every step, the initial one first.</summary>
    public static DoubleDouble[][] States(string method, Problem problem, int steps, IntegrationOptions<DoubleDouble>? options = null) =>
        States(TimeIntegratorFactory.Create(method), problem, steps, options);

    public static DoubleDouble[][] States(TimeIntegrator integrator, Problem problem, int steps, IntegrationOptions<DoubleDouble>? options = null)
    {
        List<DoubleDouble[]> states = [problem.PreciseInitialState];
        options = (options ?? new()) with { Observer = step => states.Add(step.State.ToArray()) };
        var solution = integrator.Integrate(problem.System, problem.Start, problem.End, problem.PreciseInitialState, new FixedSteps(steps), options);
        Assert.True(solution.Succeeded, solution.Message);
        return [.. states];
    }

    /// <summary>The first component at the end, minus the solution's.</summary>
    public static double FinalError(string method, Problem problem, int steps) => (States(method, problem, steps)[^1][0] - problem.PreciseSolutionAt(problem.End)[0]).Value;
}
