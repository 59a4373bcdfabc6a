using System.Runtime.InteropServices;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.TestSupport;

/// <summary>Short ways to run the reference integrators on a problem.</summary>
internal static class Solving
{
    public static Problem Exponential(double lambda, double end = 1) => ProblemCatalogue.Get("exponential", ("lambda", lambda)) with { End = end, InitialState = [1] };

    public static Solution<double> Solve(this TimeIntegrator integrator, Problem problem, StepControl steps, IntegrationOptions<double>? options = null) =>
        integrator.Integrate(problem.System, problem.Start, problem.End, problem.InitialState, steps, options);

    public static Solution<DoubleDouble> SolvePrecisely(
        this TimeIntegrator integrator, Problem problem, StepControl steps, IntegrationOptions<DoubleDouble>? options = null) =>
        integrator.Integrate(problem.System, problem.Start, problem.End, problem.PreciseInitialState, steps, options);

    /// <summary>The state at the end of a run that must have succeeded.</summary>
    public static IReadOnlyList<T> End<T>(this Solution<T> solution)
    {
        Assert.True(solution.Succeeded, solution.Message);
        return solution.State;
    }

    public static double Distance(IEnumerable<double> x, IEnumerable<double> y) => x.Zip(y, (a, b) => Math.Abs(a - b)).Aggregate(Math.Max);

    public static double Distance(IEnumerable<DoubleDouble> x, IEnumerable<DoubleDouble> y) => x.Zip(y, (a, b) => (a - b).Magnitude).Aggregate(Math.Max);

    public static double RelativeError(IEnumerable<double> computed, IEnumerable<double> exact) =>
        computed.Zip(exact, (a, b) => Math.Abs(a / b - 1)).Aggregate(Math.Max);

    public static double RelativeError(IEnumerable<DoubleDouble> computed, IEnumerable<DoubleDouble> exact) =>
        computed.Zip(exact, (a, b) => (a / b - 1).Magnitude).Aggregate(Math.Max);

    /// <summary>The same f in doubles only, with or without its derivatives. It can report the time of each evaluation.</summary>
    public static OdeSystem InDoubles(this OdeSystem system, bool withDerivatives, Action<double>? onEvaluation = null)
    {
        var f = (OdeFunction)((t, _, _) => onEvaluation?.Invoke(t)) + Wrap(system.Evaluate);
        return withDerivatives ? OdeSystem.From(f, Wrap(system.Jacobian), Wrap(system.TimeDerivative)) : OdeSystem.From(f);
    }

    private static OdeFunction Wrap(Action<Float64, ReadOnlySpan<Float64>, Span<Float64>> function) =>
        (t, y, result) => function(t, MemoryMarshal.Cast<double, Float64>(y), MemoryMarshal.Cast<double, Float64>(result));
}
