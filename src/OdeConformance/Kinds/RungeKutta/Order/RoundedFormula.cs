using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>The order conditions of one row of weights of a rounded table.</summary>
/// <param name="stages">The table's stage vectors.</param>
/// <param name="weights">The row of weights.</param>
/// <param name="power">The power of theta that the row multiplies in dense output, or 0.</param>
internal sealed class RoundedFormula(LimbStages stages, ImmutableArray<Surd> weights, int power)
{
    private readonly WeightRow<LimbVector> row = new(stages, stages.ApplyTransposed, stages.Split(weights));

    // One delegate serves all the conditions, which may be a hundred thousand.
    private Func<RootedTree, Surd> WeightOf =>
        field ??= tree => (OrderCondition.Target(tree, power) + Rational.FromDouble(Residual(tree))) / tree.Density;

    public OrderCondition Condition(RootedTree tree) => new(tree, power, Math.Abs(Residual(tree)), WeightOf);

    private double Residual(RootedTree tree)
    {
        var (u, v) = row.Factors(tree);
        return stages.Residual(u, v, tree.Density, OrderCondition.Target(tree, power));
    }
}
