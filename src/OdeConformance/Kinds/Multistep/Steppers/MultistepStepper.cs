using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>Keeps the last k points for a k-step method, and lets a starter take the first k - 1 steps.</summary>
internal abstract class MultistepStepper<T>(Evaluator<T> f, int steps, Func<IStepper<T>> createStarter) : IStepper<T>
    where T : struct, IScalar<T>
{
    private readonly Point<T>[] past = [.. Enumerable.Range(0, steps).Select(_ => new Point<T>(f))];
    private IStepper<T>? starter;
    private long taken;

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        var spare = past[^1];
        past[^1] = from;
        var status = ++taken < steps ? (starter ??= createStarter()).Step(from, to, h) : Advance(past, to, h);

        // The driver reuses its points, so keep a copy, with the derivatives that the step has evaluated.
        spare.CopyFrom(from);
        past[^1] = spare;
        var oldest = past[0];
        Array.Copy(past, 1, past, 0, steps - 1);
        past[^1] = oldest;
        return status;
    }

    /// <summary>Applies the method to its past, which is given oldest first.</summary>
    protected abstract IntegrationStatus Advance(Point<T>[] past, Point<T> to, T h);
}
