using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Puts one check or measurement to work on a subject, without the rest of the suite.</summary>
internal static class Examinations
{
    /// <summary>So much time that no load on the machine uses it up, and few evaluations, as every planted hang spends them.</summary>
    public static ConformanceOptions Patient { get; } = new() { EvaluationBudget = 30_000, TimeBudget = TimeSpan.FromMinutes(2) };

    public static Runner RunnerOf(ISubject subject, ConformanceOptions? options = null) =>
        new(subject, options ?? Patient, CancellationToken.None);

    /// <summary>The subject as a check gets it: by default under its own claims, and under error control if it has any.</summary>
    public static Examination UnderExamination(
        this ISubject subject, Claims? claims = null, Stepping? mode = null, ConformanceOptions? options = null)
    {
        Stepping usualMode = subject.Info.Stepping.HasFlag(Stepping.Adaptive) ? Stepping.Adaptive : Stepping.Fixed;
        return new(RunnerOf(subject, options), mode ?? usualMode, claims ?? subject.Info.Claims, options ?? Patient);
    }

    /// <summary>What a check finds, or the skip for an obstacle that it meets.</summary>
    public static Finding FindingOf(Func<Examination, Finding> check, ISubject subject) =>
        Finding.Of(() => check(subject.UnderExamination()));
}
