namespace OdeConformance.Analysis;

/// <summary>The length of the stable segment of an axis that starts at 0.</summary>
internal sealed class IntervalProperty(string key, string name, PlaneAxis axis) : AnalysisProperty<double>(key)
{
    private const int DigitsOfEnds = 7;

    internal override bool IsBounded => true;

    internal override Answer<double> Of(MethodAnalysis analysis)
    {
        if (axis == PlaneAxis.Real && !analysis.Stability.HasRealAxis)
        {
            return Answer<double>.NotApplicable;
        }

        var segment = SegmentOf(analysis);
        return (double.IsNaN(segment.Length) ? Answer<double>.Undecided() : new(segment.Length)) with { Bound = segment.Bound };
    }

    internal override MethodProperty? Describe(MethodAnalysis analysis, Dictionary<string, string> reasonsGiven)
    {
        var answer = Of(analysis);
        if (answer.Standing == Standing.NotApplicable)
        {
            return null;
        }

        var set = answer.HasValue ? StableSet(analysis.Stability) : "";
        var guarantee = answer.Bound is { } bound && set.Length > 0 ? $"{StabilityNotion.Growth(analysis, bound)} there" : "";
        var doubt = SegmentOf(analysis).Possible is { } possible
            ? $"\nrounding decides this length: with more digits it could reach {Figures.Of(possible, 4)}"
            : "";
        return new(name, answer.HasValue ? Figures.Of(answer.Value) : "undecided", (Figures.Joined(set, guarantee) + doubt).TrimStart());
    }

    private static string Interval(StableInterval interval) =>
        $"({Figures.Of(interval.Lower, DigitsOfEnds)}, {Figures.Of(interval.Upper, DigitsOfEnds)})";

    private Segment SegmentOf(MethodAnalysis analysis) =>
        axis == PlaneAxis.Real ? analysis.Stability.RealSegment : analysis.Stability.ImaginarySegment;

    private string StableSet(LinearStability stability)
    {
        var (set, variable) = axis == PlaneAxis.Real ? (stability.RealSet, "z") : (stability.ImaginarySet, "z/i");
        var subject = stability.HasRealAxis ? $"for {variable}" : "on q'' = -w^2 q for wh";
        return set.Count == 0 ? "" : $"stable {subject} in {string.Join(", ", set.Select(Interval))}";
    }
}
