using System.Diagnostics;
using OdeConformance.Integration;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>Runs each solve on a thread of its own, so that a subject that throws or hangs cannot take the suite with it.</summary>
internal sealed class Runner(ISubject subject, ConformanceOptions options, CancellationToken cancellationToken)
{
    private const int MostTimeouts = 3;

    // A solve that keeps calling f is bounded by its evaluations. This only ends one whose calls are very slow.
    private const int SilencesPerSolve = 30;

    // One proven hang is enough: a subject that hangs everywhere should not cost the full budget in every check.
    private const int BudgetAfterAHang = 25_000;

    // No step from t = NaN can arrive anywhere, so a hundred or two of them are a hang unless the search is deep.
    private const int BudgetOnceLost = 1_000;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    public long Evaluations => Tally.Evaluations;

    /// <summary>Whether the subject has hung so often, or so hard, that it gets no more requests.</summary>
    public bool HasGivenUp => Tally.Timeouts >= MostTimeouts;

    public SubjectInfo Info => Posing.Info;

    public Posing Posing { get; private init; } = new(subject.Info);

    /// <summary>Whether each evaluation costs two messages.</summary>
    public bool IsAdapter => subject is AdapterSubject;

    public int MaxDimension => Info.MaxDimension ?? int.MaxValue;

    /// <summary>As declared, until an answer shows that it is single precision.</summary>
    public Arithmetic Arithmetic { get => Tally.Arithmetic; set => Tally.Arithmetic = value; }

    /// <summary>Told the evaluations so far, after each solve and during a long one.</summary>
    public Action<long>? Heartbeat { get => Tally.Heartbeat; set => Tally.Heartbeat = value; }

    /// <summary>Whether the calls of f are those of one method for y' = f, so that its table or formula may be read from them.</summary>
    public bool ShowsOneFormula =>
        Info.Form == ProblemForm.FirstOrder || (Info.Form == ProblemForm.Split && Posing.ExplicitShare is 0 or 1);

    /// <summary>Whether both parts of a split subject are at work.</summary>
    public bool HasTwoParts => Info.Form == ProblemForm.Split && !ShowsOneFormula;

    private Tally Tally { get; init; } =
        new(options.EvaluationBudget, subject.Info.Precision == ArithmeticPrecision.Single ? Arithmetic.Single : Arithmetic.Double);

    /// <summary>A runner of the same subject, on the same budgets, that poses its problems in another way.</summary>
    public Runner With(Posing posing) => new(subject, options, cancellationToken) { Posing = posing, Tally = Tally };

    public bool Supports(Features features) => Info.Lacking(features) == Features.None;

    /// <inheritdoc cref="Posing.Require"/>
    public void Require(Features features) => Posing.Require(features);

    /// <summary>A runner of one of our own integrators, for comparison.</summary>
    public Runner For(ISubject other) => new(other, new(), cancellationToken);

    /// <summary>A runner of a table that was read, in place of the subject.</summary>
    public Runner StandIn(MeasuredTableau tableau) => For(tableau.Stepper);

    /// <summary>The same for a table of any kind. Fixed steps have no use for its order.</summary>
    public Runner StandIn(Method table) => For(new ReferenceSubject(new TimeIntegrator(table, order: 1)));

    /// <summary>The solves since the last call that ran out of time or crashed. A probe may have taken them for a mere refusal.</summary>
    public Trial[] TakeMishaps()
    {
        Trial[] mishaps = [.. Tally.Mishaps];
        Tally.Mishaps.Clear();
        return mishaps;
    }

    public Trial Fixed(Probe probe, int steps) => Solve(probe, Resolution.InSteps(steps));

    /// <summary>Puts a problem to the subject.</summary>
    /// <param name="probe">The problem.</param>
    /// <param name="resolution">The steps or tolerances.</param>
    /// <param name="allowance">The evaluations that the answer is worth. Passing them ends the solve, but is no hang.</param>
    /// <exception cref="ObstacleException">The subject takes no such problem or option, or has stopped answering.</exception>
    public Trial Solve(Probe probe, Resolution resolution, int allowance = int.MaxValue)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (HasGivenUp)
        {
            throw new ObstacleException(new(Hindrance.StoppedAnswering));
        }

        (probe, resolution) = Posing.Pose(probe, resolution, Arithmetic);
        if (subject is AdapterSubject adapter)
        {
            EnsureRunning(adapter);
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        CancellationToken token = stop.Token;
        int budgetOnceLost = options.Deep ? int.MaxValue : BudgetOnceLost;
        var recorder = new Recorder(probe, Info.Form, Math.Min(allowance, Tally.Budget), budgetOnceLost, token);
        SolveRequest handed = resolution.Request(probe);
        Task<SolveOutcome> solve = AttemptAsync(handed, recorder, probe.IsUnusual, token);
        bool isInTime = EndsInTime(solve, recorder);
        SolveOutcome outcome = isInTime ? solve.GetAwaiter().GetResult() : Stop(solve, stop);
        cancellationToken.ThrowIfCancellationRequested();

        Trial trial = recorder.Record(resolution.Request(probe), Ending(probe.Compared(outcome), recorder)) with
        {
            Handed = handed,
            IsOverAllowance = recorder.IsExhausted && allowance < Tally.Budget,
        };
        Account(trial, recorder.Evaluations, isInTime);
        return trial;
    }

    private static SolveOutcome Ending(SolveOutcome outcome, Recorder recorder)
    {
        if (recorder.IsLost)
        {
            return SolveOutcome.OverBudget(TrialWording.Lost(recorder.Evaluations));
        }

        return recorder.IsExhausted ? SolveOutcome.OverBudget(TrialWording.Exhausted(recorder.Evaluations)) : outcome;
    }

    private static bool IsProgrammingError(Exception exception) => exception
        is IndexOutOfRangeException or NullReferenceException or InvalidCastException or KeyNotFoundException or OutOfMemoryException;

    /// <summary>What makes an answer unreadable; null if nothing does.</summary>
    private static string? Malformation(SolveOutcome outcome, SolveRequest request)
    {
        var states = outcome.At.Concat(outcome.Events.Select(located => located.Y)).Append(outcome.Y);
        if (states.Any(state => state.Count != request.Y0.Count))
        {
            return $"the answer does not have {Wording.Count(request.Y0.Count, "component")}";
        }

        return outcome.Events.FirstOrDefault(located => located.Index < 0 || located.Index >= request.Events.Count) is { } stray
            ? $"the answer has an event with the index {Wording.Number(stray.Index)}, which was not asked for"
            : null;
    }

    private void Account(Trial trial, int evaluations, bool isInTime)
    {
        Tally.Evaluations += evaluations;
        Heartbeat?.Invoke(Evaluations);
        if (evaluations == options.EvaluationBudget)
        {
            Tally.Budget = Math.Min(Tally.Budget, BudgetAfterAHang);
        }

        if (!isInTime || trial.Outcome.Status == SolveStatus.Died)
        {
            Tally.Mishaps.Add(trial);
        }
    }

    // An adapter's process has a thread of its own already.
    private Task<SolveOutcome> Begin(SolveRequest request, Recorder recorder, bool isUnusual, CancellationToken token) => subject switch
    {
        AdapterSubject adapter when isUnusual => adapter.SolveUnusualAsync(request, recorder, token),
        AdapterSubject adapter => adapter.SolveAsync(request, recorder, token),
        _ => OwnThreads.Run(() => subject.Solve(request, recorder, token)),
    };

    private async Task<SolveOutcome> AttemptAsync(SolveRequest request, Recorder recorder, bool isUnusual, CancellationToken token)
    {
        try
        {
            SolveOutcome outcome = await Begin(request, recorder, isUnusual, token).ConfigureAwait(false);
            return outcome.Status == SolveStatus.Done && Malformation(outcome, request) is { } fault ? SolveOutcome.Died(fault) : outcome;
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            return SolveOutcome.OverBudget("");
        }
        catch (Exception exception) when (exception is not InputException || cancellationToken.IsCancellationRequested)
        {
            string message = $"{exception.GetType().Name}: {exception.Message}";
            return IsProgrammingError(exception) ? SolveOutcome.Died(message) : SolveOutcome.Failed(message);
        }
    }

    // WaitAny spins before it sleeps, and a solve in this process often ends meanwhile. An adapter's takes longer, so the spin would
    // be wasted: a wait handle sleeps at once.
    private bool Ends(Task task, TimeSpan time) =>
        IsAdapter ? ((IAsyncResult)task).AsyncWaitHandle.WaitOne(time) : Task.WaitAny([task], time) == 0;

    // A restart has a budget of its own, so it comes before the clocks of a solve are started.
    private void EnsureRunning(AdapterSubject adapter)
    {
        Task restart = adapter.EnsureRunningAsync(cancellationToken);
        while (!restart.IsCompleted && !Ends(restart, Poll))
        {
            Heartbeat?.Invoke(Evaluations);
        }

        restart.GetAwaiter().GetResult();
    }

    /// <summary>Waits for a solve, unless it runs out of time or the run is cancelled.</summary>
    private bool EndsInTime(Task solve, Recorder recorder)
    {
        var clock = Stopwatch.StartNew();
        while (!Ends(solve, Poll))
        {
            Heartbeat?.Invoke(Evaluations + recorder.Evaluations);
            bool isLate = recorder.Silence > options.TimeBudget || clock.Elapsed / SilencesPerSolve > options.TimeBudget;
            if (isLate || cancellationToken.IsCancellationRequested)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Tells a solve to stop, and counts the hang against the subject.</summary>
    private SolveOutcome Stop(Task<SolveOutcome> solve, CancellationTokenSource stop)
    {
        stop.Cancel();

        // A thread cannot be killed, and a subject that is still inside one solve must not be entered again.
        var grace = TimeSpan.FromSeconds(Math.Min(options.TimeBudget.TotalSeconds, 4) + 1);
        bool hasStopped = Ends(solve, grace);
        Tally.Timeouts += hasStopped ? 1 : MostTimeouts;
        string lastWords = hasStopped ? solve.GetAwaiter().GetResult().Message : "";
        return SolveOutcome.OverBudget(TrialWording.Late(options.TimeBudget, lastWords));
    }
}
