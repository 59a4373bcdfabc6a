namespace OdeConformance.Analysis;

/// <summary>What may have broken a table's claims.</summary>
/// <param name="Repairs">The ways to mend the table, likeliest first.</param>
/// <param name="Label">Whether the claimed order or name may be at fault, and not the table.</param>
internal sealed record DiagnosisResult(IReadOnlyList<Repair> Repairs, LabelDoubt Label)
{
    public static DiagnosisResult Sound { get; } = new([], LabelDoubt.None);

    /// <summary>The suspects of all repairs, likeliest first.</summary>
    public IReadOnlyList<Suspect> Suspects => [.. Repairs.SelectMany(repair => repair.Suspects).Distinct()];
}

/// <summary>How far a claimed order or name is in doubt.</summary>
public enum LabelDoubt
{
    /// <summary>The claims hold, or the evidence is against the table.</summary>
    None,

    /// <summary>The table is a consistent method of lower order. It has no repair, or only such as any table would have.</summary>
    Possible,

    /// <summary>The table is a catalogue method, which has another order or name. It has no repairs.</summary>
    KnownMethod,
}
