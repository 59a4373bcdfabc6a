using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>The inside of one step of a tableau across a problem's interval, in extended precision.</summary>
internal sealed class RungeKuttaStep(RungeKuttaMethod method, Problem problem)
{
    /// <summary>The state after the step.</summary>
    public DoubleDouble[] Result => field ??= Advance(method.B);

    /// <summary>The slope of each stage, which a step with a unit vector for its weights reveals.</summary>
    public DoubleDouble[][] Slopes => field ??=
    [
        .. from unit in Matrix<Surd>.Identity(method.Stages).Rows
           select Advance(unit.ToCoefficients()).Zip(problem.InitialState, (next, y) => (next - y) / Size).ToArray(),
    ];

    private DoubleDouble Size => (DoubleDouble)problem.End - problem.Start;

    /// <summary>The initial state plus the step size times a weighted sum of the slopes. A row of A gives that stage's value.</summary>
    public DoubleDouble[] Along(IEnumerable<Surd> weights)
    {
        var state = problem.PreciseInitialState;
        foreach (var (weight, slope) in weights.Zip(Slopes))
        {
            Vectors.AddMultiple<DoubleDouble>(state, Size * Scalar.From<DoubleDouble>(weight), slope);
        }

        return state;
    }

    /// <summary>
    /// At a fraction of the step, the polynomial from the initial state that has the stages' slopes at their nodes, which must differ.
    /// </summary>
    public DoubleDouble[] Collocate(Surd fraction) =>
        Along(Lagrange.Basis(method.C.Values()).Select(basis => basis.Integral().Evaluate(fraction)));

    private DoubleDouble[] Advance(IEnumerable<Coefficient> weights)
    {
        var integrator = TimeIntegratorFactory.Create(method.WithWeights(weights));
        var step = integrator.Integrate(problem.System, problem.Start, problem.End, problem.PreciseInitialState, new FixedSteps(1));
        return step.Succeeded ? [.. step.State] : throw new InputException(step.Message);
    }
}
