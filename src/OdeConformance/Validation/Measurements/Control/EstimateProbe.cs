using OdeConformance.Analysis;
using OdeConformance.Kinds;

namespace OdeConformance.Validation;

/// <summary>
/// Reads the error estimate of an explicit pair, whatever its controller. The estimate is a weighted sum of the stage slopes; the first
/// step is rejected when that sum is large. So scripted slopes, and the subject's decision, show which sums vanish.
/// </summary>
internal sealed class EstimateProbe(Runner runner, FirstStep step)
{
    private const int HighestOrder = 9;

    // Trees with t in them are too many beyond this order.
    private const int HighestWithTime = 6;

    // The multiples of the tolerance between which a rejection is looked for.
    private const double Range = 1e18;

    // An interpolant's stages, and the first of the next attempt, come within this many calls of the end of a step.
    private const int CallsAfterStep = 8;

    private readonly Random _random = new(1);
    private int? _secondStage;

    private SlopeTrace Trace => step.Trace;

    private int SecondStage => _secondStage ??= step.Stages[1];

    // Slopes this many times larger than those that are just rejected still pass, if their weighted sum is zero to seven digits.
    private double Amplification => runner.Arithmetic.IsSingle ? 1e3 : 2e6;

    // The slope at the step's end is included: a first-same-as-last pair uses it in the estimate.
    private IEnumerable<int> Slopes => Enumerable.Range(0, Math.Min(step.End + 1, Trace.Columns));

    /// <summary>The probe of a subject whose table was read below its absolute tolerance; null for any other.</summary>
    public static EstimateProbe? For(Examination examination) =>
        examination.Scheme.Value.FirstStep is { Trace.Disguise.Offset: 0 } first ? new(examination.Runner, first) : null;

    /// <summary>
    /// The orders of the estimate and the embedded formula; null if the estimate is not formed from the stages of one step.
    /// </summary>
    /// <param name="stepOrder">The order of the formula that advances.</param>
    public EstimateMeasurement? Measure(int stepOrder)
    {
        if (Threshold([.. Slopes.Select(slope => slope == 0 ? 0 : _random.NextDouble())], halvings: 7) is not { } unit)
        {
            return null;
        }

        // Slope 0 is not scripted, since it also sets the first step size. All trees of order 2 and more give it no weight.
        double[] Row(int row) => [.. Slopes.Select(j => Trace.Weights[row][j] / step.Size)];
        var stages = new FloatingStages([.. Slopes.Select(Row)], [.. Slopes.Select(j => Trace.Times[j] / step.Size)]);
        double[] weights = [.. Row(step.End).Select((weight, j) => j < step.End ? weight : 0)];
        Condition ConditionOf(RootedTree tree)
        {
            double[] values = Array.ConvertAll(stages.Of(tree), value => (double)tree.Density * value);
            return new(values, FloatingStages.Dot(weights, values) - 1);
        }

        Condition[] Conditions(int order) => [.. RootedTree.OfOrder(order, withTime: order <= HighestWithTime).Select(ConditionOf)];
        int vanishesThrough = HighestPassing(2, order => Passes(Conditions(order), unit));
        int embedded = Math.Min(vanishesThrough, stepOrder);
        if (vanishesThrough == stepOrder && stepOrder is > 0 and < HighestOrder)
        {
            // The embedded formula is the better one as far as the estimate is one multiple of the step's own error.
            Condition pivot = Conditions(stepOrder + 1).MaxBy(condition => Math.Abs(condition.Residual))!;
            embedded = HighestPassing(stepOrder + 1, order => Passes(Conditions(order), unit, pivot));
        }

        return new(vanishesThrough, IsUpperBound: vanishesThrough < HighestOrder, IsLowerBound: true)
        {
            EmbeddedOrder = embedded < HighestOrder ? embedded : null,
        };
    }

    /// <summary>
    /// The weight in the estimate of each stage, and of the slope at the end, up to one sign and the controller's constant. That is
    /// 1 if a step is rejected just when the estimate passes atol. The first weight is null if it cannot be weighed.
    /// </summary>
    public double?[] Weights()
    {
        int[] slopes = [.. step.Stages.Append(step.End).Where(slope => slope < Trace.Columns)];
        double[] sizes = Array.ConvertAll(slopes, Size);
        int pivot = Array.FindIndex(sizes, 1, size => size > 0);

        // Two slopes scaled to equal effect cancel unless their weights differ in sign.
        bool IsOpposite(int i)
        {
            double Answer(int slope) => (slope == slopes[i] ? 1 / sizes[i] : 0) - (slope == slopes[pivot] ? 1 / sizes[pivot] : 0);
            return pivot > 0 && i != pivot && sizes[i] > 0 && Try([.. Slopes.Select(Answer)], Amplification).IsRejected;
        }

        double unit = Trace.Disguise.Resolution.Atol / step.Size;
        return [.. sizes.Select((size, i) => i == 0 && size == 0 ? (double?)null : unit * (IsOpposite(i) ? -size : size))];
    }

    private static int HighestPassing(int first, Func<int, bool> passes) =>
        first - 1 + Enumerable.Range(first, HighestOrder - first + 1).TakeWhile(passes).Count();

    /// <summary>
    /// Whether the estimate vanishes on a random mixture of conditions, less as much of the pivot as cancels the step's error.
    /// </summary>
    private bool Passes(Condition[] conditions, double unit, Condition? pivot = null)
    {
        double[] factors = Array.ConvertAll(conditions, _ => 0.5 + _random.NextDouble());
        double Mixed(Func<Condition, double> part) => conditions.Select((condition, k) => factors[k] * part(condition)).Sum();
        double[] mixture = [.. Slopes.Select(slope => Mixed(condition => condition.Values[slope]))];
        double size = mixture.Max(Math.Abs);
        if (pivot is not null)
        {
            double share = Mixed(condition => condition.Residual) / pivot.Residual;
            mixture = [.. mixture.Select((value, slope) => value - (share * pivot.Values[slope]))];
            size = Math.Max(size, mixture.Max(Math.Abs));
        }

        return size == 0 || !Try(mixture, Amplification * unit / size).IsRejected;
    }

    /// <summary>One over the least slope that is rejected on its own; 0 if none is, or it cannot be weighed.</summary>
    private double Size(int slope)
    {
        double[] alone = [.. Slopes.Select(each => each == slope ? 1.0 : 0)];
        return Threshold(alone, halvings: 48) is { } least && Try(alone, least).IsToScale ? 1 / least : 0;
    }

    /// <summary>The least multiple of some slopes that is rejected; null if none is.</summary>
    private double? Threshold(double[] slopes, int halvings)
    {
        double least = Trace.Disguise.Resolution.Atol / 1e6, most = Trace.Disguise.Resolution.Atol * Range;
        var (low, high) = (least, most);
        for (int i = 0; i < halvings; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Try(slopes, middle).IsRejected ? (low, middle) : (middle, high);
        }

        return high < most && low > least ? high : null;
    }

    /// <summary>
    /// Whether the first step is rejected. The first slope may change the step size, and then all are scaled to make up for that.
    /// If the scaling changes the step size again, the run is not to scale.
    /// </summary>
    private (bool IsRejected, bool IsToScale) Try(double[] slopes, double factor)
    {
        int lastCall = Array.FindLastIndex(Trace.SlopeOfCall, slope => slope < step.End);
        double Stretch(Trial run)
        {
            Call? stage = run.Calls.ElementAtOrDefault(Array.IndexOf(Trace.SlopeOfCall, SecondStage));
            return slopes[0] == 0 ? 1 : (stage?.T ?? 0) / Trace.Times[SecondStage];
        }

        Trial trial = Run(slopes, factor, lastCall);
        double allowedFor = Stretch(trial);
        trial = allowedFor is > 0 and not 1 ? Run(slopes, factor / allowedFor, lastCall) : trial;
        double stretch = Stretch(trial);

        // A new attempt goes back to a time that the accepted step does not visit at that point.
        double slack = runner.Arithmetic.AboveNoise(1e-9) * step.Size;
        bool GoesBack(int index)
        {
            double t = trial.Calls[index].T / stretch;
            bool isAsAccepted = index < Trace.SlopeOfCall.Length && Math.Abs(t - Trace.Times[Trace.SlopeOfCall[index]]) < slack;
            return t < step.Size - slack && !isAsAccepted;
        }

        bool givesUpAtOnce = !trial.IsDone && trial.Calls.Count <= lastCall + 2;
        IEnumerable<int> next = Enumerable.Range(lastCall + 1, CallsAfterStep).Where(index => index < trial.Calls.Count);
        return (givesUpAtOnce || next.Any(GoesBack), stretch == allowedFor);
    }

    private Trial Run(double[] slopes, double scale, int lastCall)
    {
        int calls = 0;
        double[] Answer(double t, double[] y)
        {
            int slope = calls <= lastCall + 1 && calls < Trace.SlopeOfCall.Length ? Trace.SlopeOfCall[calls] : Trace.Times.Length;
            calls++;
            bool isScripted = slope == 0 ? slopes[0] != 0 : slope >= SecondStage && slope < slopes.Length;
            return [isScripted ? scale * slopes[slope] : Trace.Disguise.Slope * SlopeTrace.Background(slope)];
        }

        return Trace.Disguise.Run(runner, 1, Answer);
    }

    /// <summary>A tree's stage values times its density, and the residual that the advancing weights leave.</summary>
    private sealed record Condition(double[] Values, double Residual);
}
