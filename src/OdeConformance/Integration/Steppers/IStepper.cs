using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>One step of a method. A multistep method remembers its past, so its steps must be equal and consecutive.</summary>
internal interface IStepper<T>
    where T : struct, IScalar<T>
{
    /// <summary>
    /// Writes the state of <paramref name="to"/>, which the caller has moved to the new time. The size h is given
    /// apart, as the difference of two large times is coarse. The caller checks that the state is finite.
    /// </summary>
    IntegrationStatus Step(Point<T> from, Point<T> to, T h);
}
