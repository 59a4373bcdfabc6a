namespace OdeConformance.Methods;

/// <summary>What listings and drivers need to know of a method of any kind.</summary>
/// <param name="Key">The kind in JSON, such as <c>runge-kutta</c>.</param>
/// <param name="Label">The kind in a table of methods, such as <c>explicit RK</c>.</param>
/// <param name="IsExplicit">Whether a step needs no linear algebra.</param>
internal sealed record MethodOutline(string Key, string Label, bool IsExplicit)
{
    /// <summary>The past values that a step uses.</summary>
    public int Steps { get; init; } = 1;

    /// <summary>Whether a step also uses a slope or a correction that the step before has left.</summary>
    public bool CarriesState { get; init; }

    /// <summary>Whether the method has weights that estimate its error.</summary>
    public bool HasEmbeddedFormula { get; init; }

    /// <summary>Whether the kind allows coefficients that are not real.</summary>
    public bool MayBeComplex { get; init; }

    /// <summary>Whether a step depends on the current state alone.</summary>
    public bool IsOneStep => Steps == 1 && !CarriesState;
}
