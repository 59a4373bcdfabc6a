namespace OdeConformance.Integration;

/// <summary>Divides the interval into equal steps.</summary>
/// <param name="count">The number of steps, at least 1.</param>
public sealed class FixedSteps(int count) : StepControl
{
    /// <summary>The number of steps.</summary>
    public int Count => count;

    /// <summary>
    /// Takes each step of a one-step method whole and in two halves, and advances with their Richardson extrapolation.
    /// This gains an order but may lose stability.
    /// </summary>
    public bool Extrapolate { get; init; }

    internal override void Validate(int dimension) => Require.That(Count >= 1, $"The number of steps must be at least 1, not {Count}.");
}
