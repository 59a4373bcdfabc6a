using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>Steps an explicit tableau, without allocating.</summary>
internal sealed class ExplicitRungeKutta<T>(Evaluator<T> f, Tableau<T> tableau)
    : IEstimatingStepper<T>, IContinuousStepper<T>, IBulkStepper<T>
    where T : struct, IScalar<T>
{
    private readonly T[][] slopes = Vectors.Allocate<T>(tableau.Nodes.Length, f.Dimension);
    private readonly T[] stage = new T[f.Dimension];

    public Tableau<T> Tableau => tableau;

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        if (tableau.FirstStageIsStart)
        {
            slopes[0] = from.Slope;
        }

        var end = tableau.LastStageIsResult ? slopes.Length - 1 : slopes.Length;
        for (var i = tableau.FirstStageIsStart ? 1 : 0; i < end; i++)
        {
            tableau.Rows[i].Apply(from.State, h, slopes, stage);
            f.Slope(from.TimeTowards(to, tableau.Nodes[i]), stage, slopes[i]);
        }

        tableau.Weights.Apply(from.State, h, slopes, to.State);
        if (tableau.LastStageIsResult)
        {
            slopes[^1] = to.Slope;
        }

        return IntegrationStatus.Succeeded;
    }

    public void EstimateError(T h, T[] error) => tableau.ErrorWeights.Increment(h, slopes, error);

    public void TakeSteps(Run<T> run, T h, int count)
    {
        if (run is Run<Float64> doubles && this is ExplicitRungeKutta<Float64> stepper)
        {
            CompiledSteps.Take(doubles, stepper, h.Value, count);
        }
    }

    public T[]? Extend(Point<T> from, T h, T fraction)
    {
        T[]? state = null;
        foreach (var weights in tableau.DenseWeights)
        {
            h *= fraction;
            weights.Apply(state ?? from.State, h, slopes, state = new T[f.Dimension]);
        }

        return state;
    }
}
