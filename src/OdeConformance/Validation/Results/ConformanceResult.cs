using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>Everything that a run of the checks found.</summary>
/// <param name="Integrator">The subject's name.</param>
/// <param name="Checks">The checks that were asked for, in the suite's order.</param>
public sealed record ConformanceResult(string Integrator, IReadOnlyList<CheckResult> Checks)
{
    /// <summary>Whether something could be checked, and nothing failed.</summary>
    public bool Conforms => Checks.Any(check => check.Verdict != Verdict.Skip) && Checks.All(check => check.Verdict != Verdict.Fail);

    /// <summary>Whether it conforms, and every claim is confirmed.</summary>
    public bool Verified => Conforms && ClaimResults.All(claim => claim.Verdict == Verdict.Pass);

    /// <summary>
    /// One verdict for each claim that is made. <see cref="Verdict.Pass"/> is confirmed by a measurement that could have refuted it,
    /// <see cref="Verdict.Fail"/> is refuted, and <see cref="Verdict.Skip"/> is unverified.
    /// </summary>
    public IReadOnlyList<ClaimResult> ClaimResults { get; init; } = [];

    /// <summary>The table or formula that the subject uses; null if it could not be read, or no check tried.</summary>
    public Method? Method { get; init; }

    /// <summary>Why there is no <see cref="Method"/>; null if there is one, or no check tried to read it.</summary>
    public string? WhyUnread { get; init; }

    /// <summary>The seed from which the requests were drawn.</summary>
    public int Seed { get; init; }

    /// <summary>The claims that were checked, overrides included.</summary>
    public Claims Claims { get; init; } = Claims.None;

    /// <summary>The catalogue method whose coefficients the subject uses; null if there is none, or no check read them.</summary>
    public string? Identified { get; init; }

    /// <summary>The measured order, counting time-dependent problems and the start; null if it varies, or no check measured it.</summary>
    public int? Order { get; init; }

    /// <summary>The coefficients that would explain the faults, likeliest first.</summary>
    public IReadOnlyList<Suspect> Suspects =>
        [.. Checks.SelectMany(check => check.Suspects).DistinctBy(suspect => (suspect.Entry, suspect.Suggested))];

    /// <summary>The evaluations of f and its Jacobian in the whole run.</summary>
    public long Evaluations { get; init; }

    /// <summary>The text of a method file that holds <see cref="Method"/>; null if there is none.</summary>
    public string? ToMethodFile() => Method is null ? null : MethodJson.Write(Method);

    /// <summary>The errors measured under refinement, one series for each problem.</summary>
    public IReadOnlyList<ConvergenceSeries> Convergence { get; internal init; } = [];
}

/// <summary>The errors on one problem as the steps or the tolerances shrink.</summary>
/// <param name="Problem">The problem's name.</param>
/// <param name="Stepping">Whether the step size or the tolerance was refined.</param>
/// <param name="Points">The runs, coarsest first.</param>
/// <param name="Rate">The observed order: of the error against the step size, or against the work. Null if too few errors are above
/// rounding.</param>
public sealed record ConvergenceSeries(string Problem, Stepping Stepping, IReadOnlyList<ConvergencePoint> Points, double? Rate);

/// <summary>One run of a convergence series.</summary>
/// <param name="Resolution">The step size, or the tolerance.</param>
/// <param name="Error">The largest error of a component at the end.</param>
/// <param name="Evaluations">The evaluations of f and its Jacobian.</param>
public sealed record ConvergencePoint(double Resolution, double Error, int Evaluations);
