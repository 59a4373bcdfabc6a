using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// An explicit one-step method of any even order: Gragg's midpoint rule with 2, 4, 6, ... substeps, extrapolated to
/// zero in the square of the substep (Hairer, Nørsett and Wanner 1993).
/// </summary>
internal sealed class ExtrapolatedMidpoint<T>(Evaluator<T> f, int leastOrder) : IStepper<T>
    where T : struct, IScalar<T>
{
    private readonly Point<T> inner = new(f);

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        var increments = new DividedDifferences<T>();
        for (var substeps = 2; substeps <= leastOrder + 1; substeps += 2)
        {
            increments.Add((T)1 / (substeps * substeps), Increment(from, to, h, substeps));
        }

        from.State.CopyTo(to.State, 0);
        Vectors.AddMultiple<T>(to.State, 1, increments.Evaluate<T>(0, entry => entry));
        return IntegrationStatus.Succeeded;
    }

    private T[] Increment(Point<T> from, Point<T> to, T h, int substeps)
    {
        var (older, newer) = (new T[f.Dimension], new T[f.Dimension]);
        Vectors.AddMultiple<T>(newer, h / substeps, from.Slope);
        for (var i = 1; i < substeps; i++)
        {
            inner.MoveTo(from.TimeTowards(to, (T)i / substeps), from.State);
            Vectors.AddMultiple<T>(inner.State, 1, newer);
            Vectors.AddMultiple<T>(older, 2 * h / substeps, inner.Slope);
            (older, newer) = (newer, older);
        }

        return newer;
    }
}
