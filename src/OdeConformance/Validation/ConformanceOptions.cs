using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>What to check, and how patiently.</summary>
public sealed record ConformanceOptions
{
    /// <summary>Claims that replace the subject's own, each where it is given.</summary>
    public Claims Claims { get; init; } = Claims.None;

    /// <summary>The ids of the checks to run; empty for all.</summary>
    public IReadOnlyCollection<string> Only { get; init; } = [];

    /// <summary>The ids of checks whose failure is accepted, and reported as a warning.</summary>
    public IReadOnlyCollection<string> KnownFailures { get; init; } = [];

    /// <summary>The evaluations of f and its Jacobian after which one solve counts as hanging.</summary>
    public int EvaluationBudget { get; init; } = 100_000;

    /// <summary>How long a solve may go without calling f or returning before it counts as hanging. A whole solve gets six times this.</summary>
    public TimeSpan TimeBudget { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Told of each check as it starts.</summary>
    internal IProgress<CheckProgress>? Progress { get; init; }
}

/// <summary>The check that is starting.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Completed">The number of checks before it.</param>
/// <param name="Total">The number of checks in the run.</param>
internal sealed record CheckProgress(string Id, int Completed, int Total);

/// <summary>One of the suite's checks.</summary>
/// <param name="Id">Its stable id.</param>
/// <param name="Summary">What it looks at, in one line.</param>
public sealed record CheckInfo(string Id, string Summary);
