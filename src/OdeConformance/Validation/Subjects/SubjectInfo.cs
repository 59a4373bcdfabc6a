using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>What an integrator says of itself: the greeting of the adapter protocol.</summary>
/// <param name="Name">The name shown in results.</param>
/// <param name="Stepping">The kinds of request that it takes.</param>
public sealed record SubjectInfo(string Name, Stepping Stepping)
{
    /// <summary>Whether it gives the solution at <see cref="SolveRequest.At"/>.</summary>
    public bool Dense { get; init; }

    /// <summary>The most components that it takes: 1 for a scalar solver, null for any number.</summary>
    public int? MaxDimension { get; init; }

    /// <summary>What it promises.</summary>
    public Claims Claims { get; init; } = Claims.None;
}

/// <summary>How steps are chosen.</summary>
[Flags]
public enum Stepping
{
    /// <summary>The request gives a number of equal steps.</summary>
    Fixed = 1,

    /// <summary>The request gives tolerances.</summary>
    Adaptive = 2,
}
