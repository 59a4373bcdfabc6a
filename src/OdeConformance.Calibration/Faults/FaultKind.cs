namespace OdeConformance.Calibration;

/// <summary>A specimen after a change, with a few words on what was changed.</summary>
internal sealed record Planted(Specimen Specimen, string Detail = "");

/// <summary>One way to spoil a sound specimen.</summary>
/// <param name="Name">The name in tables and in <c>--fault</c>.</param>
/// <param name="Plant">Plants it; null where it does not apply.</param>
internal sealed record FaultKind(string Name, Func<Specimen, Dice, Planted?> Plant)
{
    /// <summary>How often it is drawn, against the other kinds.</summary>
    public int Weight { get; init; } = 1;

    /// <summary>Whether it costs nothing but work or a refusal, so that a warning catches it.</summary>
    public bool CostsOnlyWork { get; init; }

    /// <summary>
    /// Whether it is a fault only where it makes a claim false. Changed coefficients that keep every claim are another sound method.
    /// </summary>
    public bool MustBreakClaim { get; init; }

    /// <summary>Whether the integrator is left as it is, and only what it says of itself changes.</summary>
    public bool ChangesOnlyClaims { get; init; }
}
