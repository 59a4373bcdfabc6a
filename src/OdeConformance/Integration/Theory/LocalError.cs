using OdeConformance.Algebra;
using OdeConformance.Methods;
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
        return step.Succeeded ? [.. problem.PreciseSolutionAt(end, 1e-24).Zip(step.State, (exact, computed) => exact - computed)] : throw new InputException(step.Message);
    }

    /// <summary>Of an explicit tableau, as a power series in k: entry [q][i] multiplies k^q in component i.</summary>
    public static DoubleDouble[][] Series(RungeKuttaMethod method, Problem problem, int degree)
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

    /// <summary>
    /// Of a linear multistep formula on a polynomial solution u, exactly and as a polynomial in k. The newest value is
    /// exact on both sides, and the oldest lies <paramref name="stepsBack"/> steps before t.
    /// </summary>
    public static Polynomial<Surd> OfFormula(MultistepMethod method, Polynomial<Surd> u, Surd t, int stepsBack = 0)
    {
        var terms = Enumerable.Range(0, method.Steps + 1).Select(j =>
        {
            var time = new Polynomial<Surd>(t, j - stepsBack);
            return method.Rho[j] * u.Compose(time) - method.Sigma()[j] * u.Derivative().Compose(time).Shift(1);
        });
        return 1 / method.Rho.Leading * terms.Sum();
    }
}
