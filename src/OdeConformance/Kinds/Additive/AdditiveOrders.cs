using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The coupled order of a pair: one condition for each tree whose vertices are coloured with the two halves.</summary>
internal sealed class AdditiveOrders(AdditiveMethod method, Tolerance tolerance) : MethodOrders
{
    private const int GuardBits = 64;
    private const int MostWorkingBits = 460;

    private readonly Dictionary<PairHalf, IReadOnlyList<int>> brokenRows =
        PairHalf.Both.ToDictionary(half => half, half => new RungeKuttaOrder(half.Of(method), tolerance).BrokenRows);

    public override OrderResult Main => field ??= Search(embedded: false, NodesMatter);

    public override OrderResult Autonomous => field ??= NodesMatter ? Search(embedded: false, withTime: false) : Main;

    public override OrderResult? Embedded => field ??= method.Outline.HasEmbeddedFormula ? Search(embedded: true, NodesMatter) : null;

    public override IReadOnlyList<int> BrokenRows => field ??= [.. PairHalf.Both.SelectMany(BrokenRowsOf).Distinct()];

    public override bool NodesAreRowSums => BrokenRows.Count == 0;

    /// <summary>The entries. In a rounded table they are cut to a binary fraction, since long ratios would make huge ones.</summary>
    public IReadOnlyList<HalfEntries<Surd>> Entries => field ??= [.. PairHalf.Both.Select(half => Written(half.Of(method)).Map(Working))];

    // Where the nodes are the row sums, t under a vertex has the weight of a leaf of that vertex's colour.
    private bool NodesMatter { get; } = PairHalf.Both.Select(half => half.Of(method))
        .Any(tableau => tableau.A.Where((row, i) => row.Total().Value != tableau.C[i].Value).Any());

    private ColouredStages<Surd> Weights => field ??= new(Entries, 0, 1);

    private ColouredStages<Uncertain> Errors => field ??= new([.. Entries.Select(half => half.Map(Uncertain.OfEntry))], default, new(1, 0));

    public IReadOnlyList<int> BrokenRowsOf(PairHalf half) => brokenRows[half];

    /// <summary>The most that gamma Phi can move, to first order, per unit of relative error in every entry.</summary>
    public double Sensitivity(RootedTree tree, bool embedded) => (double)tree.Density * Errors.ElementaryWeight(tree, embedded).Error;

    public override KindFindings Findings(MethodAnalysis analysis) => new AdditiveFindings(method, this, analysis);

    // A half without embedded weights adds nothing to the estimate of the error.
    private static HalfEntries<Surd> Written(RungeKuttaMethod tableau) => new(
        [.. tableau.A.Select(row => row.Values().ToArray())],
        [.. tableau.B.Values()],
        [.. (tableau.BHat ?? tableau.B).Values()],
        [.. tableau.C.Values()]);

    private Surd Working(Surd entry) => tolerance.IsExact || entry.IsZero
        ? entry
        : Perturbation.Round(entry, -Math.Min(MostWorkingBits, GuardBits - Math.ILogB(tolerance.Written)));

    private OrderResult Search(bool embedded, bool withTime)
    {
        var weights = Weights;
        var formula = new Formula(
            tree => OrderCondition.Exact(tree, 0, weights.ElementaryWeight(tree, embedded)), tree => Sensitivity(tree, embedded));
        return new OrderSearch([formula], tolerance) { Colours = PairHalf.Both.Count, WithTime = withTime }.Run();
    }
}
