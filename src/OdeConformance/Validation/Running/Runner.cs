using System.Diagnostics;

namespace OdeConformance.Validation;

/// <summary>Runs each solve on a thread of its own, so that a subject that throws or hangs cannot take the suite with it.</summary>
internal sealed class Runner(ISubject subject, ConformanceOptions options, CancellationToken cancellationToken)
{
    private const int MostTimeouts = 3;
    private const int SilencesPerSolve = 6;
    private readonly List<Trial> _mishaps = [];
    private int _timeouts;
    private int _budget = options.EvaluationBudget;

    public long Evaluations { get; private set; }

    /// <summary>Whether the subject has hung so often, or so hard, that it gets no more requests.</summary>
    public bool HasGivenUp => _timeouts >= MostTimeouts;

    public SubjectInfo Info { get; } = subject.Info;

    public int MaxDimension => Info.MaxDimension ?? int.MaxValue;

    /// <summary>A runner of a table that was read, in place of the subject.</summary>
    public Runner StandIn(MeasuredTableau tableau) =>
        new(Subject.From(new(Info.Name, Stepping.Fixed), (request, f) => SolveOutcome.Done(request.T1, tableau.Solve(f, request))), new(), cancellationToken);

    /// <summary>The solves since the last call that ran out of time or crashed. A probe may have taken them for a mere refusal.</summary>
    public Trial[] TakeMishaps()
    {
        Trial[] mishaps = [.. _mishaps];
        _mishaps.Clear();
        return mishaps;
    }

    public Trial Fixed(Probe probe, int steps, int budget = int.MaxValue) => Solve(probe, Resolution.InSteps(steps), budget);

    public Trial Solve(Probe probe, Resolution resolution, int budget = int.MaxValue)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (HasGivenUp)
        {
            throw new EarlyFindingException(Finding.Skip("the integrator has stopped answering"));
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        CancellationToken token = stop.Token;
        SolveRequest request = resolution.Request(probe);
        var recorder = new Recorder(probe.F, request.Y0.Count, Math.Min(budget, _budget), token);
        var solve = Task.Factory.StartNew(() => Attempt(resolution.Request(probe), recorder, token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        bool isInTime = EndsInTime(solve, recorder);
        SolveOutcome outcome = isInTime ? solve.GetAwaiter().GetResult() : Stop(solve, stop);
        cancellationToken.ThrowIfCancellationRequested();
        Evaluations += recorder.Evaluations;

        // One proven hang is enough: a subject that hangs everywhere should not cost the full budget in every check.
        _budget = recorder.Evaluations == options.EvaluationBudget ? Math.Max(1, options.EvaluationBudget / 4) : _budget;
        var trial = new Trial(
            probe,
            request,
            recorder.IsExhausted ? SolveOutcome.OverBudget($"still running after {Wording.Count(recorder.Evaluations, "evaluation")}; if it has a step limit beyond that, raise the budget of evaluations") : outcome,
            recorder.Calls(),
            recorder.Evaluations,
            recorder.Jacobians);
        if (!isInTime || trial.Outcome.Status == SolveStatus.Died)
        {
            _mishaps.Add(trial);
        }

        return trial;
    }

    private static bool Ends(Task solve, TimeSpan time) => Task.WaitAny([solve], time) == 0;

    private static bool IsProgrammingError(Exception exception) =>
        exception is IndexOutOfRangeException or NullReferenceException or InvalidCastException or KeyNotFoundException or OutOfMemoryException;

    private SolveOutcome Attempt(SolveRequest request, Recorder recorder, CancellationToken token)
    {
        try
        {
            SolveOutcome outcome = subject.Solve(request, recorder, token);
            return outcome.Status == SolveStatus.Done && outcome.At.Append(outcome.Y).Any(state => state.Count != request.Y0.Count)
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
    internal bool EndsInTime(Task solve, Recorder recorder)
    {
        var clock = Stopwatch.StartNew();
        while (!Ends(solve, TimeSpan.FromMilliseconds(50)))
        {
            if (cancellationToken.IsCancellationRequested || recorder.Silence > options.TimeBudget || clock.Elapsed / SilencesPerSolve > options.TimeBudget)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Tells a solve to stop, and counts the hang against the subject.</summary>
    internal SolveOutcome Stop(Task<SolveOutcome> solve, CancellationTokenSource stop)
    {
        stop.Cancel();

        // A thread cannot be killed, and a subject that is still inside one solve must not be entered again.
        bool stopped = Ends(solve, TimeSpan.FromSeconds(Math.Min(options.TimeBudget.TotalSeconds, 4) + 1));
        _timeouts += stopped ? 1 : MostTimeouts;
        string lastWords = stopped ? solve.GetAwaiter().GetResult().Message : "";
        return SolveOutcome.OverBudget($"no answer within the time budget of {Wording.Rough(options.TimeBudget.TotalSeconds)} s. {lastWords}".TrimEnd(' ', '.'));
    }
}
