using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>Starts a multistep method from the caller's own values.</summary>
internal sealed class GivenStartingValues<T>(Func<T, IReadOnlyList<T>> valueAt) : IStepper<T>
    where T : struct, IScalar<T>
{
    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        T[] value = [.. valueAt(to.Time)];
        Require.That(
            value.Length == to.State.Length,
            $"A starting value has {value.Length} components, but the state has {to.State.Length}.");
        value.CopyTo(to.State, 0);
        return IntegrationStatus.Succeeded;
    }
}
