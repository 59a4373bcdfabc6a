using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>What a study found.</summary>
internal sealed record StudyResult(Study Study, IReadOnlyList<SeriesResult> Series)
{
    /// <summary>Whether no series failed to show its order.</summary>
    public bool Passed => Series.All(series => series.Order?.Verdict != Verdict.Fail);

    /// <summary>The series that reaches the target error at the least cost, if any does.</summary>
    public SeriesResult? CheapestBy(Func<StudyRun, double> cost) => Series.Where(series => series.Cheapest?.Within is not null).MinBy(series => cost(series.Cheapest!.Within!));
}

/// <summary>The table of one series, and the answers to whatever else the study asked.</summary>
internal sealed record SeriesResult(Series Series, IReadOnlyList<StudyRun> Runs, OrderCheck? Order, Threshold? LargestStep, Threshold? Cheapest);

/// <summary>The outcome of a search for the coarsest run that meets a condition.</summary>
/// <param name="Within">The coarsest run found to meet it; null if none did.</param>
/// <param name="Beyond">The finest run found not to; null if the very first met it.</param>
internal sealed record Threshold(StudyRun? Within, StudyRun? Beyond);

/// <summary>One integration.</summary>
/// <param name="Resolution">What was asked of it.</param>
/// <param name="Status">Why it ended.</param>
/// <param name="Message">Why and where it ended, as a sentence.</param>
/// <param name="State">Its last good state.</param>
/// <param name="Work">What it cost, counted.</param>
/// <param name="CpuSeconds">What it cost, timed.</param>
/// <param name="Picture">Its path as the problem's picture shows it, thinned if it is long.</param>
internal sealed record StudyRun(
    Resolution Resolution, IntegrationStatus Status, string Message, DoubleDouble[] State, Work Work, double CpuSeconds, IReadOnlyList<(double X, double Y)> Picture)
{
    public bool Succeeded => Status == IntegrationStatus.Succeeded;

    /// <summary>The max norm of the error at the end.</summary>
    public double? Error { get; init; }

    /// <summary>The power of the number of steps by which the error has fallen since the run before.</summary>
    public double? Rate { get; init; }

    /// <summary>The error as estimated from the run before and the method's order.</summary>
    public double? RichardsonError { get; init; }

    /// <summary>The rate as estimated from this run and the two before.</summary>
    public double? RichardsonRate { get; init; }

    /// <summary>The greatest distance from the true picture. A run that leaves the tolerance is ended there.</summary>
    public double? Deviation { get; init; }
}
