using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>A stepper with a fast path for long runs of equal steps.</summary>
internal interface IBulkStepper<T> : IStepper<T>
    where T : struct, IScalar<T>
{
    /// <summary>Takes what steps it can of the first count - 1, and leaves the rest to the driver.</summary>
    void TakeSteps(Run<T> run, T h, int count);
}
