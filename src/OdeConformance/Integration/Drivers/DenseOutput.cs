using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>
/// Uses the continuous extension of an explicit tableau that has one. Otherwise it interpolates a step through
/// its ends and through as many inner points as the order needs, each reached by a shorter
/// step of a one-step method. An explicit method also matches the slopes, so that up to order 4 this is the cubic
/// Hermite interpolant of the ends; on a stiff problem slopes would magnify the errors of the states.
/// </summary>
internal sealed class DenseOutput<T>(Evaluator<T> f, Func<IStepper<T>> createStepper, int order, bool isExplicit)
    where T : struct, IScalar<T>
{
    // A stepper of its own, so that asking for output cannot change the steps.
    private IStepper<T>? stepper;
    private DividedDifferences<T>? interpolant;

    /// <summary>The stepper that took the step.</summary>
    public IStepper<T>? Source { get; set; }

    /// <summary>To be called when the step changes.</summary>
    public void Forget() => interpolant = null;

    public T[] At(T time, Point<T> from, Point<T> to)
    {
        if ((time - to.Time).Value == 0)
        {
            return [.. to.State];
        }

        var h = to.Time - from.Time;
        var fraction = (time - from.Time) / h;
        return (Source as ExplicitRungeKutta<T>)?.Extend(from, h, fraction) ?? (interpolant ??= Interpolate(from, to)).Evaluate(fraction, entry => entry);
    }

    private DividedDifferences<T> Interpolate(Point<T> from, Point<T> to)
    {
        var polynomial = new DividedDifferences<T>();
        var h = to.Time - from.Time;
        void Add(T node, Point<T> point)
        {
            if (isExplicit)
            {
                polynomial.Add(node, point.State, Array.ConvertAll(point.Slope, entry => h * entry));
            }
            else
            {
                polynomial.Add(node, point.State);
            }
        }

        Add(0, from);
        foreach (var node in DividedDifferences<T>.ChebyshevNodes(Math.Max(2, isExplicit ? (order + 1) / 2 : order + 1)).Skip(1).SkipLast(1))
        {
            var inner = new Point<T>(f);
            inner.MoveTo(from.TimeTowards(to, node));
            if ((stepper ??= createStepper()).Step(from, inner, node * h) == IntegrationStatus.Succeeded)
            {
                Add(node, inner);
            }
        }

        Add(1, to);
        return polynomial;
    }
}
