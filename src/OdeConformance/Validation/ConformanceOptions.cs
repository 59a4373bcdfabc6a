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
    /// <remarks>The default outlasts the commonest step limit, 100,000 steps, for a method of six stages.</remarks>
    public int EvaluationBudget { get; init; } = 650_000;

    /// <summary>How long a solve may go without calling f or returning before it counts as hanging.</summary>
    public TimeSpan TimeBudget { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>The seed from which requests are drawn. One seed always gives the same requests.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Whether to draw ten times as many requests, from wider ranges.</summary>
    public bool Deep { get; init; }

    /// <summary>Told of each check as it starts, and of the work as it goes on.</summary>
    public IProgress<CheckProgress>? Progress { get; init; }
}

/// <summary>The check that is running.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Completed">The number of checks before it.</param>
/// <param name="Total">The number of checks in the run.</param>
/// <param name="Evaluations">The evaluations of f and its Jacobian so far.</param>
public sealed record CheckProgress(string Id, int Completed, int Total, long Evaluations);

/// <summary>One of the suite's checks.</summary>
/// <param name="Id">Its stable id.</param>
/// <param name="Summary">What it looks at, in one line.</param>
public sealed record CheckInfo(string Id, string Summary)
{
    /// <summary>The claims that it can confirm, refute or cast doubt on, by their keys in a method file.</summary>
    public IReadOnlyList<string> Claims => ClaimLedger.ClaimsOf(Id);
}
