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

    public static ISubject Idle(SubjectInfo info) => Subject.From(info, (request, _) => Unmoved(request));

    public static ISubject Stubbed(Func<SolveRequest, IRightHandSide, SolveOutcome> solve) => Subject.From(Stub, solve);

    /// <summary>A solve of <see cref="Ramp"/> in 7 steps.</summary>
    public static Trial Ended(SolveOutcome outcome) => new(Ramp, Resolution.InSteps(7).Request(Ramp), outcome, []);

    public static Obstacle ObstacleTo(Action work) => Assert.Throws<ObstacleException>(work).Obstacle;
}
