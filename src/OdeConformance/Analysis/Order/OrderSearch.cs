using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace OdeConformance.Analysis;

/// <summary>Finds the order of a one-step formula by trying the conditions of each order in turn (Butcher 1963).</summary>
internal sealed record OrderSearch(IReadOnlyList<Formula> Formulas, Tolerance Tolerance)
{
    /// <summary>
    /// Up to here every tree is tried on a rounded table, whatever the simplifying conditions say, to measure its residual.
    /// </summary>
    public const int CheapOrder = 8;

    private const int FailuresKept = 4;
    private const int RunLength = 128;

    private static readonly ParallelOptions OnAllCores = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>Whether to try the trees with t in place of leaves, which matter only if c is not the row sums.</summary>
    public bool WithTime { get; init; }

    /// <summary>The number of parts that f has.</summary>
    public int Colours { get; init; } = 1;

    /// <summary>The trees of each order, for a kind whose conditions are those of special trees only.</summary>
    public Func<int, ImmutableArray<RootedTree>>? OwnTrees { get; init; }

    /// <summary>Up to this order the simplifying conditions reduce every tree to the bushy one.</summary>
    public int ReducedThrough { get; init; }

    /// <summary>
    /// The order of the quadrature formula. With many stages its first failure is so small a relative residual that
    /// it would pass for rounding.
    /// </summary>
    public int QuadratureOrder { get; init; } = int.MaxValue;

    /// <summary>The highest order whose trees are enumerated: 87,811 of them, or 36,722 with time. Colours multiply them.</summary>
    public static int HighestOrder(bool withTime, int colours = 1) => (withTime, colours) switch
    {
        (false, 1) => 15,
        (true, 1) => 11,
        (false, _) => 8,
        (true, _) => 7,
    };

    public OrderResult Run()
    {
        List<Accuracy> accuracies = [];
        for (var order = 1; ; order++)
        {
            if (order > CheapOrder && order > QuadratureOrder)
            {
                return new([.. accuracies], [Formulas[0].Condition(RootedTree.Bushy(order))]);
            }

            if (order > ReducedThrough && order > HighestOrder(WithTime, Colours))
            {
                return new([.. accuracies], [], IsLowerBound: true);
            }

            var outcome = Try(OwnTrees?.Invoke(order) ?? Trees(order));
            var (worst, failures) = (outcome.Worst, outcome.Failures);
            if (failures.Count > 0)
            {
                var first = failures.Take(FailuresKept).Select(tried => tried.Condition);
                return new([.. accuracies], [.. first], IsLowerBound: failures.TrueForAll(MayBeRounding));
            }

            var tall = Evaluate(worst.Formula, OwnTrees?.Invoke(order)[^1] ?? RootedTree.Tall(Tolerance.IsExact ? 1 : order));
            accuracies.Add(Accuracy.Worst([Measure(worst), Measure(tall)]));
        }
    }

    private static Accuracy Measure(TriedCondition tried)
    {
        var residual = tried.Condition.Residual;
        return residual == 0 ? default : new(residual, residual / Math.Max(1, tried.Sensitivity()));
    }

    private static TriedCondition Evaluate(Formula formula, RootedTree tree) => new(formula, formula.Condition(tree));

    // Nearly all are settled by the first test, before a delegate is made for the second.
    private bool Holds(TriedCondition tried) =>
        tried.Condition.Residual <= Tolerance.Floor || Tolerance.Accepts(tried.Condition.Residual, tried.Sensitivity);

    private bool MayBeRounding(TriedCondition tried) =>
        !Tolerance.IsExact && tried.Condition.Residual <= Tolerance.Written * tried.Sensitivity();

    private IEnumerable<RootedTree> Trees(int order) =>
        order <= ReducedThrough && (Tolerance.IsExact || order > CheapOrder)
            ? [RootedTree.Bushy(order)]
            : RootedTree.Each(order, WithTime, Colours);

    // Nearly every failure shows in the first run of trees, which needs no threads. Later runs go on until enough failures are known.
    private Outcome Try(IEnumerable<RootedTree> trees)
    {
        var outcome = TryRun(trees.Take(RunLength));
        var rest = trees.Skip(RunLength);
        if (outcome.Failures.Count > 0 || !rest.Any())
        {
            return outcome;
        }

        ConcurrentDictionary<long, Outcome> ofRun = [];
        var runs = Partitioner.Create(rest.Chunk(RunLength), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(runs, OnAllCores, (run, loop, index) =>
        {
            ofRun[index] = TryRun(run);
            if (ofRun[index].HasEnoughFailures)
            {
                loop.Break();
            }
        });

        for (var index = 0; index < ofRun.Count && !outcome.HasEnoughFailures; index++)
        {
            outcome.Add(ofRun[index]);
        }

        return outcome;
    }

    private Outcome TryRun(IEnumerable<RootedTree> trees)
    {
        var outcome = new Outcome();
        foreach (var tree in trees)
        {
            for (var k = 0; k < Formulas.Count; k++)
            {
                var tried = Evaluate(Formulas[k], tree);
                outcome.Note(tried);
                if (!Holds(tried))
                {
                    outcome.Failures.Add(tried);
                }
            }
        }

        return outcome;
    }

    private sealed class Outcome
    {
        private TriedCondition? worst;

        /// <summary>The first condition with the largest residual.</summary>
        public TriedCondition Worst => worst!.Value;

        public List<TriedCondition> Failures { get; } = [];

        public bool HasEnoughFailures => Failures.Count >= FailuresKept;

        public void Note(TriedCondition tried) => worst = tried.Condition.Residual <= worst?.Condition.Residual ? worst : tried;

        public void Add(Outcome later)
        {
            Note(later.Worst);
            Failures.AddRange(later.Failures);
        }
    }

    private readonly record struct TriedCondition(Formula Formula, OrderCondition Condition)
    {
        public double Sensitivity() => Formula.Sensitivity(Condition.Tree);
    }
}
