using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Subjects that integrate nothing, and solves that never ran, for the tests of what surrounds a solve.</summary>
internal static class StubRuns
{
    public static SubjectInfo Stub { get; } = new("stub", Stepping.Fixed | Stepping.Adaptive);

    /// <summary>y' = 3 from y(1) = 1 to y(5) = 13.</summary>
    public static Probe Ramp => Probes.Line(1, 5, 3);

    /// <summary>Returns the initial value as the solution at the end.</summary>
    public static SolveOutcome Unmoved(SolveRequest request) => SolveOutcome.Done(request.T1, request.Y0);

    /// <summary>Calls f at the start so many times, and returns the initial value.</summary>
    public static SolveOutcome AfterCalls(int calls, SolveRequest request, IRightHandSide f)
    {
        for (int call = 0; call < calls; call++)
        {
            f.Evaluate(request.T0, [.. request.Y0]);
        }

        return Unmoved(request);
    }

    public static Runner RunnerOf(Func<SolveRequest, IRightHandSide, SolveOutcome> solve, ConformanceOptions? options = null) =>
        new(Subject.From(Stub, solve), options ?? new(), default);

    public static Runner IdleRunner(SubjectInfo info) => new(Subject.From(info, (request, _) => Unmoved(request)), new(), default);

    public static Examination ExaminationOf(ISubject subject, Stepping mode = Stepping.Fixed, Claims? claims = null) =>
        new(new Runner(subject, new(), default), mode, claims ?? Claims.None, new());

    /// <summary>A solve of <see cref="Ramp"/> in 7 steps.</summary>
    public static Trial Ended(SolveOutcome outcome) => new(Ramp, Resolution.InSteps(7).Request(Ramp), outcome, []);

    public static Obstacle ObstacleTo(Action work) => Assert.Throws<ObstacleException>(work).Obstacle;

    /// <summary>Asserts that a text has each of some facts, in this order.</summary>
    public static void Mentions(string? text, params string[] facts)
    {
        Assert.NotNull(text);
        foreach (string fact in facts)
        {
            Assert.Contains(fact, text, StringComparison.Ordinal);
            text = text[(text.IndexOf(fact, StringComparison.Ordinal) + fact.Length)..];
        }
    }
}
