using System.Collections.Immutable;

namespace OdeConformance.Analysis;

/// <summary>The order of one formula, with the evidence on both sides.</summary>
/// <param name="Accuracies">How closely the conditions hold, for each order from 1 that is reached.</param>
/// <param name="Failures">The first conditions of the next order that fail; empty for multistep formulas.</param>
/// <param name="IsLowerBound">Whether the next order is undecided, for too many trees or too few digits.</param>
internal sealed record OrderResult(ImmutableArray<Accuracy> Accuracies, ImmutableArray<OrderCondition> Failures, bool IsLowerBound = false)
{
    public int Order => Accuracies.Length;

    /// <summary>How closely all conditions up to the order hold.</summary>
    public Accuracy Accuracy => Through(Order);

    /// <summary>Whether an order is known not to be reached.</summary>
    public bool Misses(int? order) => Order < order && !IsLowerBound;

    public Accuracy Through(int order) => Accuracy.Worst(Accuracies.Take(order));
}
