namespace OdeConformance.Analysis;

/// <summary>The answer to a question of linear stability.</summary>
/// <param name="Holds">Null if it could not be decided.</param>
/// <param name="Reason">Why not, or why it is undecided; empty where it holds.</param>
/// <param name="Witness">The point that refutes it.</param>
internal sealed record StabilityVerdict(bool? Holds, string Reason = "", StabilityWitness? Witness = null)
{
    public static StabilityVerdict Yes { get; } = new(true);

    /// <summary>Yes, unless there is a witness.</summary>
    public static StabilityVerdict Unless(StabilityWitness? witness) => witness is null ? Yes : new(false, witness.Description, witness);

    /// <summary>This verdict unless it holds, and then the next.</summary>
    public StabilityVerdict And(Func<StabilityVerdict> next) => Holds == true ? next() : this;
}
