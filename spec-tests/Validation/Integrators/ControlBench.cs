using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>One check or measurement of an adaptive subject, without the rest of the suite.</summary>
internal static class ControlBench
{
    private static readonly ConformanceOptions Options = new() { EvaluationBudget = 30_000, TimeBudget = TimeSpan.FromMinutes(2) };

    public static Examination UnderControl(ISubject subject) =>
        new(new Runner(subject, Options, CancellationToken.None), Stepping.Adaptive, subject.Info.Claims, Options);

    public static Finding FindingOf(Func<Examination, Finding> check, ISubject subject) => Finding.Of(() => check(UnderControl(subject)));

    /// <summary>Refuses the disguised problems, so that no time goes on reading its table or its order.</summary>
    public static ISubject Opaque(ISubject subject) => subject.Refusing(asked => asked.Y0.All(value => value == 0) || asked.Rtol > 0.01);

    public static ISubject InSinglePrecision(ISubject subject) =>
        subject.Greeting(info => info with { Precision = ArithmeticPrecision.Single });

    public static ISubject Tampered(ISubject subject, Func<SolveRequest, SolveOutcome, SolveOutcome> change) =>
        Subject.From(subject.Info, (asked, f) => change(asked, subject.Solve(asked, f)));

    /// <summary>Adds an error to the first component of each answer.</summary>
    public static ISubject WithError(ISubject subject, Func<SolveRequest, double> error) =>
        Tampered(subject, (asked, answer) => Altered(answer, y: FirstMoved(answer.Y, error(asked))));

    /// <summary>Calls f at some distances from the start before each solve.</summary>
    public static ISubject LookingFirstAt(ISubject subject, Func<SolveRequest, IEnumerable<double>> distances) =>
        Subject.From(subject.Info, (asked, f) =>
        {
            foreach (double distance in distances(asked))
            {
                f.Evaluate(asked.T0 + (Math.Sign(asked.T1 - asked.T0) * distance), [.. asked.Y0]);
            }

            return subject.Solve(asked, f);
        });

    public static SolveOutcome Altered(
        SolveOutcome answer, double? t = null, IEnumerable<double>? y = null, IEnumerable<IEnumerable<double>>? at = null) =>
        answer.Status == SolveStatus.Done
            ? SolveOutcome.Done(t ?? answer.T, y ?? answer.Y, at ?? answer.At).WithMesh(answer.Mesh).WithEvents(answer.Events)
            : answer;

    public static double[] FirstMoved(IReadOnlyList<double> y, double error) => [.. y.Select((value, i) => i == 0 ? value + error : value)];

    /// <summary>An exact run of y' = 1 over a mesh, with calls of f at the given times.</summary>
    public static Trial RunOver(double[] mesh, params double[] callTimes)
    {
        Probe line = Probes.Line(mesh[0], mesh[^1]);
        SolveOutcome answer = SolveOutcome.Done(line.T1, line.Solution!(line.T1)).WithMesh(mesh);
        return new(line, Resolution.Within(1e-3).Request(line), answer, [.. callTimes.Select(t => new Call(t, line.Solution(t), [1]))])
        {
            Evaluations = callTimes.Length,
        };
    }

    /// <summary>The stated solution begins at the initial value, and has the slopes that the equations give it.</summary>
    public static void AssertSolvedByItsSolution(Probe probe)
    {
        const double Step = 1e-5;
        Assert.Equal(0, Trial.Distance(probe.Y0, probe.Solution!(probe.T0)), 1e-12);
        foreach (double share in new[] { 0.13, 0.71 })
        {
            double t = probe.T0 + (share * (probe.T1 - probe.T0));
            double[] y = probe.Solution(t);
            double[] slope = [.. probe.Solution(t + Step).Zip(probe.Solution(t - Step), (after, before) => (after - before) / (2 * Step))];
            Assert.Equal(0, Trial.Distance(slope, probe.F.Evaluate(t, y)), 1e-7 * (1 + y.Max(Math.Abs)));
        }
    }
}
