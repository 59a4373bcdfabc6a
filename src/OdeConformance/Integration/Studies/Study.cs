using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>What the final states of a study's runs are compared with.</summary>
internal enum ErrorBasis
{
    /// <summary>The problem's exact solution, or else its reference solution.</summary>
    Solution,

    /// <summary>For a table of fixed steps, the run before. Other runs have no such partner, and use the solution.</summary>
    Richardson,

    /// <summary>A state that the study gives.</summary>
    Given,
}

/// <summary>A numerical experiment: a problem, the runs to make on it, and what to search for.</summary>
internal sealed record Study(string Title, Problem Problem, IReadOnlyList<Series> Series)
{
    public const int UsualMaxSteps = 1_000_000;

    public ErrorBasis Basis { get; init; }

    /// <summary>The final state under <see cref="ErrorBasis.Given"/>.</summary>
    public DoubleDouble[]? GivenState { get; init; }

    /// <summary>Whether the runs use <see cref="DoubleDouble"/>.</summary>
    public bool Extended { get; init; }

    /// <summary>If set, the rate of each table of fixed steps is held to the method's order less this much.</summary>
    public double? OrderTolerance { get; init; }

    /// <summary>If set, finds for each series the largest step whose picture stays this close to the true one.</summary>
    public double? PathTolerance { get; init; }

    /// <summary>If set, finds for each series the cheapest run that ends within this error.</summary>
    public double? TargetError { get; init; }

    /// <summary>Where searches and adaptive runs give up.</summary>
    public int MaxSteps { get; init; } = UsualMaxSteps;
}

/// <summary>One method under one way of choosing steps, and its runs from coarse to fine.</summary>
/// <param name="Label">Its name in the results.</param>
/// <param name="Integrator">What runs.</param>
/// <param name="Controller">Turns a tolerance into a step control; null for fixed steps.</param>
/// <param name="Resolutions">The runs of its table. There may be none if the study only searches.</param>
internal sealed record Series(string Label, TimeIntegrator Integrator, StudyController? Controller, IReadOnlyList<Resolution> Resolutions)
{
    public bool IsAdaptive => Controller is not null;
}

/// <summary>How finely a run works: a number of equal steps, or tolerances.</summary>
internal sealed record Resolution(int? Steps, double? Rtol = null, double? Atol = null)
{
    public static Resolution Within(double tolerance) => new(null, tolerance, tolerance);

    public override string ToString() => Steps switch
    {
        1 => "1 step",
        not null => FormattableString.Invariant($"{Steps} steps"),
        _ when Rtol == Atol => FormattableString.Invariant($"tolerance {Rtol:0.###e0}"),
        _ => FormattableString.Invariant($"rtol {Rtol:0.###e0}, atol {Atol:0.###e0}"),
    };
}
