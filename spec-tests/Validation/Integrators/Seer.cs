using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Integrators that look the solution up, so that a test can choose the error and the work of each answer.</summary>
internal static class Seer
{
    private const string Refusal = "refused";

    /// <summary>Is exact, with one call of f, on each ordinary problem whose solution is known, and refuses any other.</summary>
    public static ISubject Adaptive { get; } =
        Exact(Subject.From(new("seer", Stepping.Adaptive) { Dense = true }, (_, _) => SolveOutcome.Failed(Refusal)));

    /// <summary>Is as exact, and is read as Euler's method.</summary>
    public static ISubject Explicit { get; } = Exact(Zoo.Fixed(Table.Euler, order: null));

    /// <summary>Is as exact, and is read as the backward Euler method.</summary>
    public static ISubject Implicit { get; } = Exact(new FixedSolver(OneStepMethods.Implicit(Table.BackwardEuler), new()));

    /// <summary>A refusal, or the ending with any other status but success.</summary>
    public static SolveOutcome Ending(SolveStatus status = SolveStatus.Failed) => status switch
    {
        SolveStatus.Failed => SolveOutcome.Failed(Refusal),
        SolveStatus.Died => SolveOutcome.Died("segmentation fault"),
        _ => SolveOutcome.OverBudget("silent"),
    };

    public static ISubject Exact(ISubject subject) => subject.Foreseeing(posed => posed.IsOrdinary ? posed.After(1).Off(0) : null);

    /// <summary>Gives an outcome of its own to each problem for which there is one.</summary>
    public static ISubject Foreseeing(this ISubject subject, Func<Foreseen, SolveOutcome?> answer) =>
        Subject.From(subject.Info, (request, f) =>
        {
            Probe probe = ((Recorder)f).Record(request, Ending()).Probe;
            return answer(new(probe, request, f)) ?? subject.Solve(request, f, CancellationToken.None);
        });

    /// <summary>Keeps each problem that it is given.</summary>
    public static ISubject Noting(this ISubject subject, List<Foreseen> problems) => subject.Foreseeing(posed =>
    {
        problems.Add(posed);
        return null;
    });

    /// <summary>The same as <see cref="Foreseeing"/> for the generated requests alone.</summary>
    public static ISubject OnDrawnRequests(this ISubject subject, Func<Foreseen, SolveOutcome?> answer) =>
        subject.Foreseeing(posed => posed is { IsOrdinary: true, Probe.IsUnusual: true } ? answer(posed) : null);

    /// <summary>The same for the wave alone, from which the suite learns what a tolerance costs and gains.</summary>
    public static ISubject OnTheWave(this ISubject subject, Func<Foreseen, SolveOutcome?> answer) => subject.Foreseeing(posed =>
        posed is { IsOrdinary: true, Probe.IsUnusual: false, Request: { T0: 0, T1: 10, Y0: [1], Steps: null } } ? answer(posed) : null);

    /// <summary>Solves the problem of Prothero and Robinson, by which the suite tells a stiff solver.</summary>
    public static ISubject SolvingStiffProblems(this ISubject subject, double error = 0) =>
        subject.Foreseeing(posed => posed.Probe.Equations.StartsWith("prothero", StringComparison.Ordinal) ? posed.Off(error) : null);
}

/// <summary>A request, together with the problem behind it.</summary>
internal sealed record Foreseen(Probe Probe, SolveRequest Request, IRightHandSide F)
{
    public bool IsOrdinary => Probe is { Solution: not null, IsContrived: false };

    public double Span => Request.T1 - Request.T0;

    public double[] Exact => At(1);

    /// <summary>The solution at a share of the interval.</summary>
    public double[] At(double share) => Probe.Solution!(Time(share));

    /// <summary>Success, with a relative error in the answer and another in each output.</summary>
    public SolveOutcome RelativelyOff(double error, double inOutputs = 0) => Off(error * Exact.Max(), inOutputs * Exact.Max());

    /// <summary>Success, with an error in each component of the answer and another in each output.</summary>
    public SolveOutcome Off(double error, double inOutputs = 0)
    {
        // A first-order problem that is put to a second-order integrator has no solution for the velocities, which go unread.
        IEnumerable<double> State(double t, double by) =>
            Probe.Solution!(t).Select(value => value + by).Concat(Request.Y0).Take(Request.Y0.Count);
        return SolveOutcome.Done(Request.T1, State(Request.T1, error), Request.At.Select(t => State(t, inOutputs)));
    }

    public SolveOutcome Answer(params IEnumerable<double> y) => SolveOutcome.Done(Request.T1, y);

    /// <summary>Success, with the right value for the end but the time at a share of the interval.</summary>
    public SolveOutcome DatedAt(double share) => SolveOutcome.Done(Time(share), Exact);

    /// <summary>Calls f at evenly spaced times, up to a share of the interval.</summary>
    public Foreseen After(int evaluations, double upTo = 1) =>
        CallingAt(Enumerable.Range(1, evaluations).Select(i => upTo * i / evaluations));

    public Foreseen CallingAt(params IEnumerable<double> shares)
    {
        double[] arguments = [.. Request.Y0.Take(Probe.IsSecondOrder ? Request.Y0.Count / 2 : Request.Y0.Count)];
        foreach (double share in shares)
        {
            F.Evaluate(Time(share), arguments);
        }

        return this;
    }

    /// <summary>A refusal, for the end of a chain of calls.</summary>
    public SolveOutcome GiveUp() => SolveOutcome.Failed($"refused on the way to {Wording.Number(Request.T1)}");

    /// <summary>Calls f until it is stopped, at times that grow evenly up to a share of the interval, which may be 0.</summary>
    public SolveOutcome Crawl(double upTo = 1) => After(1_000_000, upTo).Off(0);

    private double Time(double share) => share == 1 ? Request.T1 : Request.T0 + (share * Span);
}
