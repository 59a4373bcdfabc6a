namespace OdeConformance.Integration;

/// <summary>The step that has just been accepted. It is valid only during the call of the observer: copy what you keep.</summary>
/// <typeparam name="T">The number type of the run.</typeparam>
public abstract class AcceptedStep<T>
{
    private protected AcceptedStep()
    {
    }

    /// <summary>The time at the start of the step.</summary>
    public abstract T StartTime { get; }

    /// <summary>The time at the end of the step.</summary>
    public abstract T Time { get; }

    /// <summary>The state at the end of the step.</summary>
    public abstract ReadOnlySpan<T> State { get; }

    /// <summary>The state at a time within the step, by dense output. Only the first call in a step evaluates f.</summary>
    /// <exception cref="InputException">The time lies outside the step.</exception>
    public abstract T[] Interpolate(T time);
}
