namespace OdeConformance.Validation;

/// <summary>What a measurement found, or why it could not be made.</summary>
internal sealed class Measurement<T>
    where T : class
{
    private Measurement(T? value, Obstacle? obstacle) => (ValueOrNull, Obstacle) = (value, obstacle);

    public T? ValueOrNull { get; }

    public Obstacle? Obstacle { get; }

    /// <summary>The result, for work that cannot go on without it and so shares its obstacle.</summary>
    /// <exception cref="ObstacleException">It could not be measured.</exception>
    public T Value => ValueOrNull ?? throw new ObstacleException(Obstacle!);

    public static implicit operator Measurement<T>(T value) => new(value, null);

    public static implicit operator Measurement<T>(Obstacle obstacle) => new(null, obstacle);

    /// <summary>Makes a measurement, and keeps the obstacle of any part that it needs.</summary>
    public static Measurement<T> Of(Func<Measurement<T>> measure)
    {
        try
        {
            return measure();
        }
        catch (ObstacleException stopped)
        {
            return stopped.Obstacle;
        }
    }
}
