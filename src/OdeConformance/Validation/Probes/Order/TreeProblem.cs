using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>
/// A system with one component for each tree, whose slope is the tree's order times the product of its children's components, so
/// that the solution is t^order. One step from 0 returns gamma times each elementary weight (Hairer, Nørsett and Wanner, II.2).
/// </summary>
internal static class TreeProblem
{
    /// <summary>The most components in one system, unless a single tree needs more.</summary>
    public const int LargestSystem = 24;

    private const int SampledAbove = 5;
    private const int SampleSize = 8;

    /// <summary>The tree of y' = t^(order-1), on which any iteration is exact.</summary>
    public static RootedTree Quadrature(int order) => RootedTree.Join(Enumerable.Repeat(RootedTree.Time, order - 1));

    /// <summary>The trees to try at one order, simplest first: all at low orders, and then a fixed sample.</summary>
    public static IEnumerable<RootedTree> Trees(int order, bool withTime)
    {
        if (order <= (withTime ? SampledAbove - 1 : SampledAbove))
        {
            return RootedTree.OfOrder(order, withTime).Where(tree => tree.HasTime == withTime || order == 1).OrderBy(tree => Components([tree]).Count);
        }

        var random = new Random(order);
        RootedTree[] sample = [RootedTree.Bushy(order), RootedTree.Tall(order), .. Enumerable.Range(0, SampleSize).Select(_ => Grow(order, random))];
        return (withTime ? sample.Select(WithTimeLeaves) : sample).Distinct();
    }

    /// <summary>The tree with t in place of every leaf.</summary>
    public static RootedTree WithTimeLeaves(RootedTree tree) =>
        RootedTree.Join(tree.Children.Select(child => child.Order == 1 ? RootedTree.Time : WithTimeLeaves(child)));

    /// <summary>The trees and their subtrees, each once, children first.</summary>
    public static List<RootedTree> Components(IEnumerable<RootedTree> trees) =>
        [.. trees.Where(tree => !tree.IsTime).SelectMany(tree => Components(tree.Children).Append(tree)).Distinct()];

    /// <summary>Groups the trees into systems that the subject can take, and leaves out those that are too large alone.</summary>
    public static IEnumerable<List<RootedTree>> Batches(IEnumerable<RootedTree> trees, int maxDimension)
    {
        List<List<RootedTree>> batches = [];
        foreach (RootedTree tree in trees.Where(tree => Components([tree]).Count <= maxDimension))
        {
            if (batches.Count == 0 || Components([.. batches[^1], tree]).Count > Math.Min(maxDimension, LargestSystem))
            {
                batches.Add([]);
            }

            batches[^1].Add(tree);
        }

        return batches;
    }

    /// <summary>The system of some trees, with the component of order r ending at size * ratio^r at the time <paramref name="span"/>.</summary>
    public static Probe Of(IEnumerable<RootedTree> trees, double span = 1, double size = 1, double ratio = 1)
    {
        List<RootedTree> components = Components(trees);
        double Scale(RootedTree tree) => tree.IsTime ? span : size * Math.Pow(ratio, tree.Order);
        Term Slope(RootedTree tree) => tree.Children.Aggregate(
            (Term)tree.Children.Aggregate(tree.Order * Scale(tree) / span, (factor, child) => factor / Scale(child)),
            (product, child) => product * (child.IsTime ? Term.Time : Term.State(components.IndexOf(child))));
        return Probe.Of([.. components.Select(Slope)]) with
        {
            T1 = span,
            Solution = t => [.. components.Select(tree => Scale(tree) * Math.Pow(t / span, tree.Order))],
        };
    }

    /// <summary>The relative error of each tree's component in a run of their system; NaN if there is no answer.</summary>
    public static double[] Residuals(IReadOnlyList<RootedTree> trees, Trial trial)
    {
        List<RootedTree> components = Components(trees);
        return [.. trees.Select(tree => components.IndexOf(tree)).Select(k => trial.IsDone ? (trial.Y[k] / trial.Exact[k]) - 1 : double.NaN)];
    }

    private static RootedTree Grow(int order, Random random)
    {
        List<RootedTree> children = [];
        for (int left = order - 1; left > 0; left -= children[^1].Order)
        {
            children.Add(Grow(random.Next(1, left + 1), random));
        }

        return RootedTree.Join(children);
    }
}
