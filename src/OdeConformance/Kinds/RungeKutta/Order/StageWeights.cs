using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// The vectors of stage weights of a tableau, one for each rooted tree, in some arithmetic: the entrywise product over the
/// children of A times the child's vector. Each subtree's product with A is formed once. Safe to use from several threads.
/// </summary>
internal abstract class StageWeights<TVector>
{
    private readonly TreeCache<TVector> trunks;
    private readonly TreeCache<TVector> branches;

    protected StageWeights() => (trunks, branches) = (new(Of), new(branch => Apply(Of(branch))));

    public abstract TVector Ones { get; }

    /// <summary>The stage times c.</summary>
    public abstract TVector Nodes { get; }

    /// <summary>The entrywise product.</summary>
    public abstract TVector Multiply(TVector u, TVector v);

    /// <summary>A times a vector.</summary>
    public abstract TVector Apply(TVector v);

    /// <summary>The vector whose product with b is the tree's elementary weight.</summary>
    public TVector Of(RootedTree tree) =>
        tree.Trunk is null ? Ones
        : tree.Trunk.Order == 1 ? AsChild(tree.Branch!)
        : Multiply(trunks[tree.Trunk], AsChild(tree.Branch!));

    /// <summary>The factor that a tree contributes to its parent.</summary>
    public TVector AsChild(RootedTree tree) => tree.IsTime ? Nodes : branches[tree];
}
