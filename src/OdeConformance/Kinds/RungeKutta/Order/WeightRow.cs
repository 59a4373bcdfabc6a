using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// A row of weights, ready to be multiplied with the stage vector of any tree. Large trees are many and each is met once, so their
/// vectors are never formed. The row is folded into the trunk instead, and passed through A to the largest child while that is large.
/// </summary>
internal sealed class WeightRow<TVector>
{
    /// <summary>There are 486 trees up to this order, and each further order nearly triples that.</summary>
    public const int LargestKeptChild = 9;

    private readonly StageWeights<TVector> stages;
    private readonly Func<TVector, TVector> timesA;
    private readonly TVector entries;
    private readonly TreeCache<TVector> withTrunk;
    private readonly TreeCache<WeightRow<TVector>> pastTrunk;

    /// <summary>Takes a table's stage vectors, the product of a row with A, and the weights.</summary>
    public WeightRow(StageWeights<TVector> stages, Func<TVector, TVector> timesA, TVector entries)
    {
        (this.stages, this.timesA, this.entries) = (stages, timesA, entries);
        withTrunk = new(trunk => stages.Multiply(Weighed(trunk.Trunk!), stages.AsChild(trunk.Branch!)));
        pastTrunk = new(Past);
    }

    /// <summary>Two vectors whose dot product is that of this row with the tree's stage vector.</summary>
    public (TVector Left, TVector Right) Factors(RootedTree tree)
    {
        if (tree is not { Trunk: { } trunk, Branch: { } branch })
        {
            return (entries, stages.Ones);
        }

        return branch.Order > LargestKeptChild ? pastTrunk[trunk].Factors(branch) : (Weighed(trunk), stages.AsChild(branch));
    }

    /// <summary>The row that meets the stage vector of a child which is grafted onto this trunk.</summary>
    public WeightRow<TVector> Past(RootedTree trunk) => new(stages, timesA, timesA(Weighed(trunk)));

    private TVector Weighed(RootedTree trunk) => trunk.Trunk is null ? entries : withTrunk[trunk];
}
