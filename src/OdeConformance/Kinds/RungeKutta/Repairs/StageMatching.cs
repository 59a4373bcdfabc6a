using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Some stages of a tableau, to be paired with as many of another. Renumbering its stages does not change a method.</summary>
internal sealed class StageMatching
{
    // No one slip, however large, may outweigh the entries that agree.
    private const double LargestGap = 0.1;

    private readonly IReadOnlyList<int> stages;
    private readonly double[][] a;
    private readonly double[] b;
    private readonly double[] c;

    /// <param name="method">The tableau.</param>
    /// <param name="weights">The row that it advances with.</param>
    /// <param name="stages">The stages to pair, from 0.</param>
    public StageMatching(RungeKuttaMethod method, IReadOnlyList<Coefficient> weights, IReadOnlyList<int> stages)
    {
        this.stages = stages;
        (a, b, c) = ([.. stages.Select(i => Selected(method.A[i]))], Selected(weights), Selected(method.C));

        double[] Selected(IReadOnlyList<Coefficient> row) => FloatingStages.Doubles(stages.Select(j => row[j]));
    }

    private int[] AsWritten => [.. Enumerable.Range(0, stages.Count)];

    /// <summary>
    /// For each of these stages its counterpart in <paramref name="other"/>; null unless that fits far better than the written order.
    /// </summary>
    public IReadOnlyList<int>? Reordering(StageMatching other)
    {
        var (own, others) = (Signatures(), other.Signatures());
        var pairs = from i in AsWritten from k in AsWritten orderby Gap(own[i], others[k]) select (Own: i, Other: k);
        Dictionary<int, int> partners = [];
        foreach (var pair in pairs.Where(pair => !partners.ContainsValue(pair.Other)))
        {
            partners.TryAdd(pair.Own, pair.Other);
        }

        int[] order = [.. AsWritten.Select(i => partners[i])];
        var entries = Entries(AsWritten);
        var fitsFarBetter = 2 * Gap(entries, other.Entries(order)) < Gap(entries, other.Entries(AsWritten));
        return fitsFarBetter ? [.. order.Select(k => other.stages[k])] : null;
    }

    private static double Gap(double[] x, double[] y) => x.Zip(y, (first, second) => Math.Min(LargestGap, Math.Abs(first - second))).Sum();

    // What a stage keeps under any renumbering. Nodes and weights alone do not tell the middle stages of RK4 apart.
    private double[][] Signatures() =>
        [.. AsWritten.Select(double[] (i) => [c[i], b[i], .. a[i].Order(), .. a.Select(row => row[i]).Order()])];

    private double[] Entries(int[] order) => [.. order.SelectMany(i => order.Select(j => a[i][j]).Concat([b[i], c[i]]))];
}
