using OdeConformance.Integration;

namespace OdeConformance.Studies;

/// <summary>One method under one way of choosing steps, and its runs from coarse to fine.</summary>
public sealed record StudySeries
{
    internal StudySeries(
        string label, TimeIntegrator integrator, StudyController? controller, IReadOnlyList<StudyResolution> resolutions) =>
        (Label, Integrator, Controller, Resolutions) = (label, integrator, controller, resolutions);

    /// <summary>Its name in the results, which no other series of the study has.</summary>
    public string Label { get; internal init; }

    /// <summary>What runs.</summary>
    public TimeIntegrator Integrator { get; }

    /// <summary>The runs of its table. There may be none if the study only searches.</summary>
    public IReadOnlyList<StudyResolution> Resolutions { get; internal init; }

    /// <summary>Whether tolerances choose the steps.</summary>
    public bool IsAdaptive => Controller is not null;

    /// <summary>Turns a tolerance into a step control; null for fixed steps.</summary>
    internal StudyController? Controller { get; }
}

/// <summary>How finely a run works: a number of equal steps, or tolerances.</summary>
public sealed record StudyResolution
{
    internal StudyResolution(int? steps, double? rtol = null, double? atol = null) => (Steps, Rtol, Atol) = (steps, rtol, atol);

    /// <summary>The number of equal steps; null for an adaptive run.</summary>
    public int? Steps { get; }

    /// <summary>The relative tolerance; null at fixed steps.</summary>
    public double? Rtol { get; }

    /// <summary>The absolute tolerance; null at fixed steps.</summary>
    public double? Atol { get; }

    /// <summary>Such as <c>40 steps</c> or <c>tolerance 1e-6</c>.</summary>
    public override string ToString() => Steps switch
    {
        1 => "1 step",
        not null => FormattableString.Invariant($"{Steps} steps"),
        _ when Rtol == Atol => FormattableString.Invariant($"tolerance {Rtol:0.###e0}"),
        _ => FormattableString.Invariant($"rtol {Rtol:0.###e0}, atol {Atol:0.###e0}"),
    };

    internal static StudyResolution Within(double tolerance) => new(null, tolerance, tolerance);
}

/// <summary>Which run of a study is under way.</summary>
/// <param name="Series">The series that it belongs to.</param>
/// <param name="Resolution">What is asked of it.</param>
/// <param name="Share">How much of the interval it has covered, from 0 to 1.</param>
public readonly record struct StudyProgress(StudySeries Series, StudyResolution Resolution, double Share);
