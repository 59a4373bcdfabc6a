using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>
/// Takes a step of a one-step method of order p whole, giving U, and in two halves, giving V. It advances with V or
/// with Richardson's V + (V - U)/(2^p - 1). The estimate is the error of U, which still bounds that of V where
/// stiffness lowers the order.
/// </summary>
internal sealed class StepDoubling<T>(Evaluator<T> f, IStepper<T> method, int order, bool extrapolate) : IEstimatingStepper<T>
    where T : struct, IScalar<T>
{
    private readonly Point<T> whole = new(f);
    private readonly Point<T> middle = new(f);
    private readonly T[] difference = new T[f.Dimension];
    private readonly T weight = 1 / ((T)Math.ScaleB(1, order) - 1);

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        whole.MoveTo(to.Time);
        middle.MoveTo(from.TimeTowards(to, 0.5));
        var status = method.Step(from, whole, h);
        status = status == IntegrationStatus.Succeeded ? method.Step(from, middle, 0.5 * h) : status;
        status = status == IntegrationStatus.Succeeded ? method.Step(middle, to, 0.5 * h) : status;
        to.State.CopyTo(difference, 0);
        Vectors.AddMultiple<T>(difference, -1, whole.State);
        if (extrapolate)
        {
            to.MoveTo(to.Time);
            Vectors.AddMultiple<T>(to.State, weight, difference);
        }

        return status;
    }

    public void EstimateError(T h, T[] error)
    {
        Array.Clear(error);
        Vectors.AddMultiple<T>(error, -1 - weight, difference);
    }
}
