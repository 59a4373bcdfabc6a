using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>The one-step error as a power series in the step size k.</summary>
internal static class LocalErrorSeries
{
    /// <summary>Of an explicit tableau: entry [q][i] multiplies k^q in component i.</summary>
    public static DoubleDouble[][] Of(RungeKuttaMethod method, Problem problem, int degree)
    {
        // The step itself is taken with the series 0 + 1 k as its size.
        var k = new Taylor<DoubleDouble>([0, 1, .. new DoubleDouble[degree - 1]]);
        var f = new Evaluator<Taylor<DoubleDouble>>(problem.System, problem.Dimension, problem.Start, problem.Start + k);
        Point<Taylor<DoubleDouble>> from = new(f), to = new(f);
        from.MoveTo(problem.Start, [.. problem.InitialState]);
        to.MoveTo(problem.Start + k);
        new ExplicitRungeKutta<Taylor<DoubleDouble>>(f, new(method)).Step(from, to, k);
        var exact = AutomaticDerivatives.SolutionSeries<DoubleDouble>(problem.System, problem.Start, problem.PreciseInitialState, degree);
        return [.. exact.Select((term, q) => term.Select((y, i) => y - to.State[i][q]).ToArray())];
    }
}
