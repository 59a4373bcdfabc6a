using System.Collections.Concurrent;
using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// The order conditions of one row of weights of a rounded table. Most trees belong to the highest order, so their stage vectors
/// are never formed: the weights are folded into the trunk, or into A where the root has one child.
/// </summary>
/// <param name="stages">The table's stage vectors.</param>
/// <param name="a">The table's matrix.</param>
/// <param name="weights">The row of weights.</param>
/// <param name="power">The power of theta that the row multiplies in dense output, or 0.</param>
internal sealed class RoundedFormula(LimbStages stages, Matrix<Surd> a, ImmutableArray<Surd> weights, int power)
{
    private readonly Row plain = new(stages, stages.Split(weights));
    private readonly Row timesA = new(stages, stages.Split(a.Transpose().Apply(weights)));

    public OrderCondition Condition(RootedTree tree)
    {
        var target = OrderCondition.Target(tree, power);
        var (u, v) = tree is { Trunk.Order: 1, Branch: { IsTime: false } child } ? timesA.Factors(child) : plain.Factors(tree);
        var residual = stages.Residual(u, v, tree.Density, target);
        return new(tree, power, Math.Abs(residual), () => (target + Rational.FromDouble(residual)) / tree.Density);
    }

    private sealed class Row(LimbStages stages, LimbStages.Values entries)
    {
        private readonly ConcurrentDictionary<RootedTree, LimbStages.Values> withTrunk = new();

        /// <summary>Two vectors whose dot product is that of this row with the tree's stage vector.</summary>
        public (LimbStages.Values, LimbStages.Values) Factors(RootedTree tree) =>
            tree.Trunk is null ? (entries, stages.Ones) : (withTrunk.GetOrAdd(tree.Trunk, Weigh), stages.AsChild(tree.Branch!));

        private LimbStages.Values Weigh(RootedTree trunk) => stages.Multiply(entries, stages.Of(trunk));
    }
}
