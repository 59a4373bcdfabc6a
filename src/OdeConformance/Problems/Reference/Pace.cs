namespace OdeConformance.Problems;

/// <summary>Foresees that a march through an interval will pass its limit of steps, so that it can give up early.</summary>
/// <param name="length">The length of the interval.</param>
/// <param name="limit">The most steps that may be taken.</param>
internal sealed class Pace(double length, int limit)
{
    // A transient says nothing of what follows. Only a pace that has held over several stretches is carried forward.
    private const int StretchSteps = 256;
    private const int SteadyStretches = 6;
    private const double SteadySpread = 1.5;
    private const double Margin = 2;

    private readonly List<double> stretches = [];
    private int steps;
    private double stretchStart;

    /// <summary>Counts a step, and says whether the limit is passed or is sure to be.</summary>
    /// <param name="covered">The distance from the start so far.</param>
    public bool IsHopeless(double covered)
    {
        if (++steps % StretchSteps != 0)
        {
            return steps > limit;
        }

        stretches.Add(covered - stretchStart);
        stretchStart = covered;
        var recent = stretches.TakeLast(SteadyStretches).ToList();
        var isSteady = recent.Count == SteadyStretches && recent.Max() <= SteadySpread * recent.Min();
        var stepsToCome = StretchSteps * (length - covered) / recent.Max();
        return steps > limit || (isSteady && stepsToCome > Margin * limit);
    }
}
