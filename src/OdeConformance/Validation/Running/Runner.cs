using System.Diagnostics;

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

    // Keeps the solutions of all problems that start from zero well away from it.
    private const double ShiftForRelativeControl = 4;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    private readonly List<Trial> _mishaps = [];
    private int _timeouts;
    private int _budget = options.EvaluationBudget;

    public long Evaluations { get; private set; }

    /// <summary>Whether the subject has hung so often, or so hard, that it gets no more requests.</summary>
    public bool HasGivenUp => _timeouts >= MostTimeouts;

    public SubjectInfo Info { get; } = subject.Info;

    /// <summary>Whether each evaluation costs two messages.</summary>
    public bool IsAdapter => subject is AdapterSubject;

    public int MaxDimension => Info.MaxDimension ?? int.MaxValue;

    /// <summary>As declared, until an answer shows that it is single precision.</summary>
    public Arithmetic Arithmetic { get; set; } =
        subject.Info.Precision == ArithmeticPrecision.Single ? Arithmetic.Single : Arithmetic.Double;

    /// <summary>Told the evaluations so far, after each solve and during a long one.</summary>
    public Action<long>? Heartbeat { get; set; }

    /// <summary>A runner of one of our own integrators, for comparison.</summary>
    public Runner For(ISubject other) => new(other, new(), cancellationToken);

    /// <summary>A runner of a table that was read, in place of the subject.</summary>
    public Runner StandIn(MeasuredTableau tableau) => For(tableau.Stepper);

    /// <summary>The solves since the last call that ran out of time or crashed. A probe may have taken them for a mere refusal.</summary>
    public Trial[] TakeMishaps()
    {
        Trial[] mishaps = [.. _mishaps];
        _mishaps.Clear();
        return mishaps;
    }

    public Trial Fixed(Probe probe, int steps) => Solve(probe, Resolution.InSteps(steps));

    /// <summary>Puts a problem to the subject.</summary>
    /// <param name="probe">The problem.</param>
    /// <param name="resolution">The steps or tolerances.</param>
    /// <param name="allowance">The evaluations that the answer is worth. Passing them ends the solve, but is no hang.</param>
    public Trial Solve(Probe probe, Resolution resolution, int allowance = int.MaxValue)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (HasGivenUp)
        {
            throw new ObstacleException(new(Hindrance.StoppedAnswering));
        }

        (probe, resolution) = WithinItsMeans(probe, resolution);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        CancellationToken token = stop.Token;
        int budgetOnceLost = options.Deep ? int.MaxValue : BudgetOnceLost;
        var recorder = new Recorder(probe.F, probe.Y0.Length, Math.Min(allowance, _budget), budgetOnceLost, token);
        Task<SolveOutcome> solve = Task.Factory.StartNew(
            () => Attempt(resolution.Request(probe), recorder, probe.IsUnusual, token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        bool isInTime = EndsInTime(solve, recorder);
        SolveOutcome outcome = isInTime ? solve.GetAwaiter().GetResult() : Stop(solve, stop);
        cancellationToken.ThrowIfCancellationRequested();

        var trial = new Trial(probe, resolution.Request(probe), Ending(outcome, recorder), recorder.Calls())
        {
            Evaluations = recorder.Evaluations,
            Jacobians = recorder.Jacobians,
            IsOverAllowance = recorder.IsExhausted && allowance < _budget,
        };
        Account(trial, isInTime);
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

    private static bool Ends(Task solve, TimeSpan time) => Task.WaitAny([solve], time) == 0;

    private static bool IsProgrammingError(Exception exception) => exception
        is IndexOutOfRangeException or NullReferenceException or InvalidCastException or KeyNotFoundException or OutOfMemoryException;

    /// <summary>The request as it can be put to a subject with one tolerance, or in single precision.</summary>
    private (Probe, Resolution) WithinItsMeans(Probe probe, Resolution resolution)
    {
        if (resolution.Steps is null && Info.Tolerances == ToleranceSupport.Mixed)
        {
            resolution = resolution with { Rtol = resolution.Atol };
        }

        if (resolution.Steps is null && Info.Tolerances == ToleranceSupport.Relative && !probe.IsDisguised && probe.Y0.Contains(0))
        {
            probe = probe.Shifted(ShiftForRelativeControl);
        }

        probe = probe with { T0 = Arithmetic.Round(probe.T0), T1 = Arithmetic.Round(probe.T1) };
        return (probe, resolution with { At = [.. resolution.At.Select(Arithmetic.Round)] });
    }

    private void Account(Trial trial, bool isInTime)
    {
        Evaluations += trial.Evaluations;
        Heartbeat?.Invoke(Evaluations);
        if (trial.Evaluations == options.EvaluationBudget)
        {
            _budget = Math.Min(_budget, BudgetAfterAHang);
        }

        if (!isInTime || trial.Outcome.Status == SolveStatus.Died)
        {
            _mishaps.Add(trial);
        }
    }

    private SolveOutcome Attempt(SolveRequest request, Recorder recorder, bool isUnusual, CancellationToken token)
    {
        try
        {
            SolveOutcome outcome = isUnusual && subject is AdapterSubject adapter
                ? adapter.SolveUnusual(request, recorder, token)
                : subject.Solve(request, recorder, token);
            bool hasWrongSize = outcome.At.Append(outcome.Y).Any(state => state.Count != request.Y0.Count);
            return outcome.Status == SolveStatus.Done && hasWrongSize
                ? SolveOutcome.Died($"the answer does not have {Wording.Count(request.Y0.Count, "component")}")
                : outcome;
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
        _timeouts += hasStopped ? 1 : MostTimeouts;
        string lastWords = hasStopped ? solve.GetAwaiter().GetResult().Message : "";
        return SolveOutcome.OverBudget(TrialWording.Late(options.TimeBudget, lastWords));
    }
}
