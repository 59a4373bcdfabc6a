using OdeConformance.Analysis;
using OdeConformance.Methods;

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

        // Slope 0 is never scripted, since it also sets the first step size. All trees of order 2 and more give it no weight.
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

    /// <summary>The embedded weight that is not the catalogue's, found from the size at which each stage alone causes a rejection.</summary>
    public IReadOnlyList<Suspect> Suspects(RungeKuttaMethod known, bool usesEmbeddedWeights)
    {
        var (advancing, other) = usesEmbeddedWeights ? (known.BHat!.Value, known.B) : (known.B, known.BHat!.Value);
        int[] slopes = [.. step.Stages, step.End];
        var stages = (
            from i in Enumerable.Range(1, Math.Min(known.Stages, slopes.Length) - 1)
            let size = Threshold([.. Slopes.Select(slope => slope == slopes[i] ? 1.0 : 0)], halvings: 48)
            select (Index: i, Gap: (advancing[i].Value - other[i].Value).ToDouble(), Weight: 1 / size ?? 0)).ToList();

        // The controller's constants are unknown, but the same for every stage.
        double[] units = [.. stages.Where(stage => stage.Gap * stage.Weight != 0).Select(stage => Math.Abs(stage.Gap) / stage.Weight).Order()];
        double unit = units.MaxBy(candidate => units.Count(each => Math.Abs((each / candidate) - 1) < 1e-8));
        var odd = stages.FindAll(stage => Math.Abs((stage.Weight * unit) - Math.Abs(stage.Gap)) > 1e-9);
        if (odd is not [var (index, _, weight)])
        {
            return [];
        }

        double b = advancing[index].ToDouble(), meant = Math.Abs(other[index].ToDouble());
        double found = new[] { b - (weight * unit), b + (weight * unit) }.MinBy(value => Math.Abs(Math.Abs(value) - meant));
        return [new($"bhat[{index + 1}]", Measured.Coefficient(found, 1e-12).ToString(), other[index].ToString())];
    }

    // The slope at the step's end is included: a first-same-as-last pair uses it in the estimate.
    private IEnumerable<int> Slopes => Enumerable.Range(0, Math.Min(step.End + 1, step.Trace.Columns));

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

    private bool Rejects(double[] slopes, double factor)
    {
        int[] slopeOfCall = step.Trace.SlopeOfCall;
        int calls = 0, last = Array.FindLastIndex(slopeOfCall, slope => slope < step.End);
        int firstStage = step.Stages[1];
        double[] Answer(double t, double[] y)
        {
            int slope = calls <= last + 1 && calls < slopeOfCall.Length ? slopeOfCall[calls] : int.MaxValue;
            calls++;
            return [slope >= firstStage && slope < slopes.Length ? factor * slopes[slope] : AdaptiveSchemeReader.Tiny * SlopeTrace.Background(Math.Min(slope, 99))];
        }

        Trial trial = runner.Solve(Probe.Scripted(1, Answer) with { T1 = AdaptiveSchemeReader.Span }, AdaptiveSchemeReader.Tolerances, 5000);
        return trial.Calls.Skip(last + 1).Take(3).Any(call => call.T < step.Size * (1 - 1e-9)) || (!trial.IsDone && trial.Calls.Count <= last + 2);
    }
}
