using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>
/// Finds the order of a fixed-step subject as the highest at which it solves the tree problem exactly. A residual counts only if it is
/// the same when time and the components are rescaled: a wrong weight is, while rounding, difference Jacobians and loose iterations are not.
/// </summary>
/// <param name="runner">Runs the subject.</param>
/// <param name="steps">1 for a plain one-step method; otherwise enough to get past the starter.</param>
/// <param name="highestOrder">Where to stop looking.</param>
internal sealed class FixedTreeProbe(Runner runner, int steps, int highestOrder)
{
    private const double DoublePrecision = 1e-13;
    private static readonly (double Span, double Size, double Ratio)[] Rescalings = [(0.3, 1100, 2.7), (1.7, 37, 1.3)];
    private int _firstRefused = int.MaxValue;
    private int _firstUnconfirmed = int.MaxValue;
    private int _answered;

    /// <summary>Whether to try only bushy trees, for a subject whose iteration may stop early on deeper ones.</summary>
    public bool IsShallow { get; init; }

    /// <summary>Whether the subject has no iteration, so that a large residual casts doubt on the order even if rescaling changes it.</summary>
    public bool IsDirect { get; init; }

    /// <summary>Residuals up to this size say nothing about the weights.</summary>
    public double Noise { get; init; }

    /// <summary>Trees that are worth trying besides the usual ones.</summary>
    public IReadOnlyList<RootedTree> Hints { get; init; } = [];

    public OrderMeasurement Measure()
    {
        if (runner.MaxDimension == 1)
        {
            return new(Limit(withTime: true, highestOrder), null) { IsUpperBound = true };
        }

        OrderLimit autonomous = Limit(withTime: false, highestOrder);
        OrderLimit timed = Limit(withTime: true, autonomous.Breach is null ? highestOrder : autonomous.Order);
        OrderLimit overall = timed.Breach is not null && (timed.Order < autonomous.Order || autonomous.Breach is null) ? timed : autonomous;
        return new(overall with { Rounding = Larger(timed.Rounding, autonomous.Rounding) }, autonomous)
        {
            IsUpperBound = IsShallow || Math.Min(runner.MaxDimension, _firstRefused - 1) < overall.Order || (IsDirect && _firstUnconfirmed <= overall.Order),
        };
    }

    private static Breach? Larger(Breach? x, Breach? y) => Math.Abs(x?.Residual ?? 0) < Math.Abs(y?.Residual ?? 0) ? y : x;

    private OrderLimit Limit(bool withTime, int highest)
    {
        Breach? rounding = null;
        _answered = 0;
        for (int order = 1; order <= highest; order++)
        {
            List<Breach> misses = [.. TreeProblem.Batches(Trees(order, withTime), runner.MaxDimension).SelectMany(Misses)];
            if (misses.Count == 0 && _answered < order)
            {
                return new(order - 1, null, rounding);
            }

            // A method's first truncation error is never as small as 1e-6 at a low order, so that must be rounded coefficients.
            double threshold = Math.Max(order <= 5 ? 1e-6 / Math.Pow(steps, order) : 0, Math.Clamp(300 * Math.Abs(rounding?.Residual ?? 0), 1e-10, 1e-4));
            if (misses.FindAll(miss => Math.Abs(miss.Residual) > threshold) is [var first, ..] breaches)
            {
                Breach? repeated = steps == 1 ? first : Repeated(breaches);
                return repeated is null ? new(order, first with { IsOneOff = true }, rounding) : new(order - 1, repeated, rounding);
            }

            rounding = misses.Aggregate(rounding, Larger);
        }

        return new(highest, null, rounding);
    }

    private IEnumerable<RootedTree> Trees(int order, bool withTime) => IsShallow
        ? [withTime ? TreeProblem.Quadrature(order) : RootedTree.Bushy(order)]
        : TreeProblem.Trees(order, withTime).Union(Hints.Where(tree => tree.Order == order && tree.HasTime == withTime));

    private IEnumerable<Breach> Misses(List<RootedTree> trees)
    {
        Trial plain = runner.Fixed(TreeProblem.Of(trees), steps);
        if (!plain.IsFinite)
        {
            // An iteration may give up on a deep tree, and still manage the simplest.
            _firstRefused = Math.Min(_firstRefused, trees[0].Order);
            return trees.Count > 1 ? Misses(trees[..1]) : trees[0].Order == 1 ? Unanswered(plain) : [];
        }

        double[] residuals = TreeProblem.Residuals(trees, plain);
        List<int> missed = [.. Enumerable.Range(0, trees.Count).Where(k => Math.Abs(residuals[k]) > Math.Max(DoublePrecision, Noise))];
        foreach (var (span, size, ratio) in Rescalings.TakeWhile(_ => missed.Count > 0))
        {
            double[] again = TreeProblem.Residuals(trees, runner.Fixed(TreeProblem.Of(trees, span, size, ratio), steps));
            missed = missed.FindAll(k => Math.Abs((again[k] / residuals[k]) - 1) < 0.01);
        }

        // A large residual that is not confirmed is no proof either way.
        bool isUnconfirmed = residuals.Where((_, k) => !missed.Contains(k)).Any(residual => Math.Abs(residual) > 1e-4);
        _firstUnconfirmed = isUnconfirmed ? Math.Min(_firstUnconfirmed, trees[0].Order) : _firstUnconfirmed;
        _answered = residuals.Any(residual => Math.Abs(residual) < 1e-4) ? trees[0].Order : _answered;
        return missed.Select(k => new Breach(trees[k], residuals[k], steps));
    }

    private static Breach[] Unanswered(Trial trial) => [new(RootedTree.Leaf, double.PositiveInfinity, trial.Completed().Request.Steps!.Value)];

    /// <summary>
    /// The first breach whose error grows in proportion to the steps. The counts differ by multiples of 12, so that the parasitic
    /// roots of weakly stable formulas, which are roots of unity, add the same to each.
    /// </summary>
    private Breach? Repeated(List<Breach> breaches) => breaches.Take(4).FirstOrDefault(breach =>
    {
        double Error(int count) => TreeProblem.Residuals([breach.Tree], runner.Fixed(TreeProblem.Of([breach.Tree]), count))[0] * Math.Pow(count, breach.Tree.Order);
        var (early, middle, late) = (Error(steps), Error(steps + 12), Error(steps + 36));
        bool isLinear = Math.Abs(middle - early) > 1e-3 * Math.Abs(early) && (late - middle) / (middle - early) is > 1.3 and < 3;

        // At order 1 rounding cannot be the cause of faster growth: weights of y that do not sum to 1 are.
        return isLinear || (breach.Tree.Order == 1 && !(Math.Abs(late) < 3 * Math.Abs(early)));
    });
}
