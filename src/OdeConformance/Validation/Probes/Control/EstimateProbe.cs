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

    // Slopes this many times larger than those that are just rejected still pass, if their weighted sum is zero to ten digits.
    private const double Amplification = 1e5;

    /// <summary>The order of the estimate, up to a limit; null if it is not formed from the stages of one step.</summary>
    public int? Order()
    {
        var random = new Random(1);
        if (Threshold([.. Slopes.Select(slope => slope == 0 ? 0 : random.NextDouble())], halvings: 6) is not { } unit)
        {
            return null;
        }

        // Slope 0 is not scripted, since it also sets the first step size. All trees of order 2 and more give it no weight.
        var stages = new FloatingStages([.. Slopes.Select(row => Slopes.Select(j => step.Trace.Weights[row][j] / step.Size).ToArray())], [.. Slopes.Select(j => step.Trace.Times[j] / step.Size)]);
        for (int order = 2; order <= HighestOrder; order++)
        {
            var terms = RootedTree.OfOrder(order, withTime: order <= 6).Select(tree => (Factor: (double)tree.Density * (0.5 + random.NextDouble()), Values: stages.Of(tree))).ToList();
            double[] mixture = [.. Slopes.Select(slope => terms.Sum(term => term.Factor * term.Values[slope]))];
            if (Rejects(mixture, Amplification * unit / mixture.Max(Math.Abs)))
            {
                return order - 1;
            }
        }

        return HighestOrder;
    }

    /// <summary>The one or two embedded weights that are not the catalogue's, found from the size at which each stage alone causes a rejection.</summary>
    public IReadOnlyList<Suspect> Suspects(RungeKuttaMethod known, bool usesEmbeddedWeights)
    {
        var (advancing, other) = usesEmbeddedWeights ? (known.BHat!.Value, known.B) : (known.B, known.BHat!.Value);
        List<(int Index, int Slope, double Gap, double Weight)> stages = [..
            from stage in step.Stages.Append(step.End).Take(known.Stages).Index()
            let weight = Weight(stage.Item)
            where weight > 0 || stage.Index > 0
            select (stage.Index, stage.Item, (advancing[stage.Index].Value - other[stage.Index].Value).ToDouble(), weight)];
        var later = stages.FindAll(stage => stage.Index > 0 && stage.Gap * stage.Weight != 0);
        if (later.Count == 0)
        {
            return [];
        }

        // Two slopes scaled to equal effect cancel unless their weights differ in sign.
        var pivot = later[0];
        stages = stages.ConvertAll(stage => stage.Weight > 0 && stage != pivot && Rejects([.. Slopes.Select(slope => slope == stage.Slope ? 1 / stage.Weight : slope == pivot.Slope ? -1 / pivot.Weight : 0)], Amplification)
            ? stage with { Weight = -stage.Weight }
            : stage);

        // The controller's constants are unknown, but the same for every stage.
        double[] units = [.. stages.Where(stage => stage.Gap * stage.Weight != 0).Select(stage => stage.Gap / stage.Weight)];
        double unit = units.MaxBy(candidate => units.Count(each => Math.Abs((each / candidate) - 1) < 1e-8));
        var odd = stages.FindAll(stage => Math.Abs((stage.Weight * unit) - stage.Gap) > 1e-9);
        return odd.Count > Math.Min(2, (stages.Count - 1) / 2) ? [] : odd.ConvertAll(stage => new Suspect(
            $"bhat[{stage.Index + 1}]", Measured.Coefficient(advancing[stage.Index].ToDouble() - (stage.Weight * unit), 1e-12).ToString(), other[stage.Index].ToString()));
    }

    // The slope at the step's end is included: a first-same-as-last pair uses it in the estimate.
    private IEnumerable<int> Slopes => Enumerable.Range(0, Math.Min(step.End + 1, step.Trace.Columns));

    /// <summary>The size of a slope's weight in the estimate, up to the controller's constants; 0 if it causes no rejection, or cannot be weighed.</summary>
    private double Weight(int slope)
    {
        double[] alone = [.. Slopes.Select(each => each == slope ? 1.0 : 0)];
        return Threshold(alone, halvings: 48) is { } least && Try(alone, least).IsToScale ? 1 / least : 0;
    }

    /// <summary>The least multiple of some slopes that is rejected; null if none is.</summary>
    private double? Threshold(double[] slopes, int halvings)
    {
        double low = 1e-12, high = 1e12;
        for (int i = 0; i < halvings; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Rejects(slopes, middle) ? (low, middle) : (middle, high);
        }

        return high < 1e12 && low > 1e-12 ? high : null;
    }

    private bool Rejects(double[] slopes, double factor) => Try(slopes, factor).IsRejected;

    /// <summary>
    /// Whether the first step is rejected. The first slope may change the step size, and then all are scaled to make up for that.
    /// If the scaling changes the step size again, the run is not to scale.
    /// </summary>
    private (bool IsRejected, bool IsToScale) Try(double[] slopes, double factor)
    {
        int[] slopeOfCall = step.Trace.SlopeOfCall;
        int last = Array.FindLastIndex(slopeOfCall, slope => slope < step.End), firstStage = step.Stages[1];
        Trial Run(double scale)
        {
            int calls = 0;
            double[] Answer(double t, double[] y)
            {
                int slope = calls <= last + 1 && calls < slopeOfCall.Length ? slopeOfCall[calls] : int.MaxValue;
                calls++;
                bool isScripted = slope == 0 ? slopes[0] != 0 : slope >= firstStage && slope < slopes.Length;
                return [isScripted ? scale * slopes[slope] : AdaptiveSchemeReader.Tiny * SlopeTrace.Background(Math.Min(slope, 99))];
            }

            return runner.Solve(Probe.Scripted(1, Answer) with { T1 = AdaptiveSchemeReader.Span }, AdaptiveSchemeReader.Tolerances, SlopeTrace.Budget);
        }

        double Stretch(Trial run) =>
            slopes[0] == 0 ? 1 : run.Calls.Skip(Array.IndexOf(slopeOfCall, firstStage)).Select(call => call.T).FirstOrDefault() / step.Trace.Times[firstStage];

        Trial trial = Run(factor);
        double allowedFor = Stretch(trial);
        trial = allowedFor is > 0 and not 1 ? Run(factor / allowedFor) : trial;
        double stretch = Stretch(trial);
        bool isRejected = trial.Calls.Skip(last + 1).Take(3).Any(call => call.T < stretch * step.Size * (1 - 1e-9)) || (!trial.IsDone && trial.Calls.Count <= last + 2);
        return (isRejected, stretch == allowedFor);
    }
}
