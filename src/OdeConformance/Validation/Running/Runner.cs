using System.Diagnostics;

namespace OdeConformance.Validation;

/// <summary>How a solve ended, and the calls of f on the way.</summary>
internal sealed record Transcript(SolveOutcome Outcome, IReadOnlyList<Call> Calls, int Evaluations, int Jacobians);

/// <summary>Runs each solve on a thread of its own, so that a subject that throws or hangs cannot take the suite with it.</summary>
internal sealed class Runner(ISubject subject, ConformanceOptions options, CancellationToken cancellationToken)
{
    private const int MostTimeouts = 3;
    private const int SilencesPerSolve = 6;
    private int _timeouts;

    public long Evaluations { get; private set; }

    /// <summary>Whether the subject has hung so often, or so hard, that it gets no more requests.</summary>
    public bool HasGivenUp => _timeouts >= MostTimeouts;

    public Transcript Solve(SolveRequest request, IRightHandSide system, int budget = int.MaxValue)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (HasGivenUp)
        {
            throw new UndecidedException("the integrator has stopped answering");
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        CancellationToken token = stop.Token;
        var recorder = new Recorder(system, request.Y0.Count, Math.Min(budget, options.EvaluationBudget), token);
        SolveRequest copy = request with { Y0 = request.Y0.ToArray(), At = request.At.ToArray() };
        var solve = Task.Factory.StartNew(() => Attempt(copy, recorder, token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        SolveOutcome outcome = EndsInTime(solve, recorder) ? solve.GetAwaiter().GetResult() : Stop(solve, stop);
        cancellationToken.ThrowIfCancellationRequested();
        Evaluations += recorder.Evaluations;
        return new Transcript(
            recorder.IsExhausted ? SolveOutcome.OverBudget($"still running after {Wording.Count(recorder.Evaluations, "evaluation")}") : outcome,
            recorder.Calls(),
            recorder.Evaluations,
            recorder.Jacobians);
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
        catch (Exception exception) when (exception is not InputException)
        {
            string message = $"{exception.GetType().Name}: {exception.Message}";
            return IsProgrammingError(exception) ? SolveOutcome.Died(message) : SolveOutcome.Failed(message);
        }
    }

    private bool EndsInTime(Task solve, Recorder recorder)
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

    private SolveOutcome Stop(Task<SolveOutcome> solve, CancellationTokenSource stop)
    {
        stop.Cancel();

        // A thread cannot be killed, and a subject that is still inside one solve must not be entered again.
        bool stopped = Ends(solve, TimeSpan.FromSeconds(Math.Min(options.TimeBudget.TotalSeconds, 4) + 1));
        _timeouts += stopped ? 1 : MostTimeouts;
        string lastWords = stopped ? solve.GetAwaiter().GetResult().Message : "";
        return SolveOutcome.OverBudget($"no answer within the time budget of {Wording.Rough(options.TimeBudget.TotalSeconds)} s. {lastWords}".TrimEnd(' ', '.'));
    }
}

/// <summary>A probe cannot go on. The check that needed it skips, with this message as the reason.</summary>
internal sealed class UndecidedException(string reason) : Exception(reason);
