namespace OdeConformance.Calibration;

/// <summary>
/// The order conditions of a Runge-Kutta or Rosenbrock table for y' = f(t, y), in doubles. They share no code with the library's.
/// A leaf of a tree stands for f or for t, so nodes that are not the row sums count.
/// </summary>
internal sealed class OrderConditions(Tableau table)
{
    private const int HighestOrder = 9;
    private const int TimeLeaf = 0;
    private const int Root = 1;

    private static readonly List<Tree> Trees = Grow();
    private static readonly double[] Shares = [0.2, 0.45, 0.7, 0.9, 1];

    // For each tree so far and each stage: the product over the root's children, the term of the slope, and that of the argument.
    private readonly List<double[]> products = [[]];
    private readonly List<double[]> slopes = [[]];
    private readonly List<double[]> arguments = [table.C];

    /// <summary>The table with the orders that its weights have.</summary>
    public static Tableau WithItsOrders(Tableau table)
    {
        var conditions = new OrderConditions(table);
        return table with
        {
            Order = conditions.OrderOf(table.B),
            EmbeddedOrder = table.BHat is null ? 0 : conditions.OrderOf(table.BHat),
            DenseOrder = table.Dense is null ? 0 : Highest(conditions.DenseMiss),
        };
    }

    public int OrderOf(double[] weights) => Highest(order => Miss(weights, order));

    /// <summary>The largest relative residual among the conditions up to an order.</summary>
    public double Miss(double[] weights, int order) => Residuals(weights, order).Select(Math.Abs).DefaultIfEmpty().Max();

    public double DenseMiss(int order) => Shares.Max(theta => Residuals(table.DenseWeights(theta), order, theta).Max(Math.Abs));

    public IEnumerable<double> Residuals(double[] weights, int order, double theta = 1)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, HighestOrder);
        for (var index = Root; index < Trees.Count && Trees[index].Order <= order; index++)
        {
            if (index == slopes.Count)
            {
                Weigh(Trees[index]);
            }

            yield return Trees[index].Density * Vectors.Dot(weights, slopes[index]) - Math.Pow(theta, Trees[index].Order);
        }
    }

    private static int Highest(Func<int, double> miss) =>
        Enumerable.Range(1, HighestOrder).TakeWhile(order => Margin.OfDouble.Judge(miss(order)) == Truth.True).Count();

    private void Weigh(Tree tree)
    {
        double[] product = tree.Order == 1
            ? [.. Enumerable.Repeat(1.0, table.Stages)]
            : [.. products[tree.Stem].Zip(arguments[tree.Branch], (stem, branch) => stem * branch)];
        var slope = product;
        if (table.Gamma is { } gamma && tree.Stem == Root)
        {
            // The Jacobian acts only where the root has one child.
            var linear = tree.Branch == TimeLeaf ? table.D! : Vectors.Product(gamma, slopes[tree.Branch]);
            slope = [.. product.Zip(linear, (first, second) => first + second)];
        }

        products.Add(product);
        slopes.Add(slope);
        arguments.Add(Vectors.Product(table.A, slope));
    }

    /// <summary>Every tree once, by order: branches are grafted on a root in the order of this list.</summary>
    private static List<Tree> Grow()
    {
        List<Tree> trees = [new(1, 1, -1, -1), new(1, 1, -1, -1)];
        for (var order = 2; order <= HighestOrder; order++)
        {
            var smaller = Enumerable.Range(0, trees.Count).ToLookup(index => trees[index].Order);
            foreach (var stem in Enumerable.Range(Root, trees.Count - Root))
            {
                foreach (var branch in smaller[order - trees[stem].Order].Where(branch => branch >= trees[stem].Branch))
                {
                    trees.Add(new(order, order * trees[stem].Density / trees[stem].Order * trees[branch].Density, stem, branch));
                }
            }
        }

        return trees;
    }

    /// <summary>The tree <paramref name="Stem"/> with <paramref name="Branch"/> as one more child of its root.</summary>
    private readonly record struct Tree(int Order, double Density, int Stem, int Branch);
}
