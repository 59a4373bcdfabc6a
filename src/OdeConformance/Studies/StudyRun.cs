using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Studies;

/// <summary>One integration in a study.</summary>
public sealed record StudyRun
{
    internal StudyRun(StudyResolution resolution) => Resolution = resolution;

    /// <summary>What was asked of it.</summary>
    public StudyResolution Resolution { get; }

    /// <summary>Why it ended.</summary>
    public IntegrationStatus Status { get; internal init; }

    /// <summary>Whether it reached the end.</summary>
    public bool Succeeded => Status == IntegrationStatus.Succeeded;

    /// <summary>Why and where it ended, as a sentence.</summary>
    public string Message { get; internal init; } = "";

    /// <summary>Its last good state.</summary>
    public IReadOnlyList<DoubleDouble> State { get; internal init; } = [];

    /// <summary>What it cost, counted.</summary>
    public Work Work { get; internal init; } = new();

    /// <summary>What it cost, timed.</summary>
    public double CpuSeconds { get; internal init; }

    /// <summary>Its path as <see cref="Problem.Picture"/> shows it, thinned if it is long.</summary>
    public IReadOnlyList<(double X, double Y)> Picture { get; internal init; } = [];

    /// <summary>The max norm of the error at the end.</summary>
    public double? Error { get; internal init; }

    /// <summary>The power of the number of steps by which the error has fallen since the run before.</summary>
    public double? Rate { get; internal init; }

    /// <summary>The error as estimated from the run before and the method's order.</summary>
    public double? RichardsonError { get; internal init; }

    /// <summary>The rate as estimated from this run and the two before.</summary>
    public double? RichardsonRate { get; internal init; }

    /// <summary>The greatest distance from the true picture. A run that leaves the tolerance is ended there.</summary>
    public double? Deviation { get; internal init; }
}
