using System.Runtime.InteropServices;

namespace OdeConformance.Validation;

/// <summary>
/// An integrator in another process, which speaks version 1 of the adapter protocol. A process that runs past a budget is ended with its
/// descendants, and the next solve starts a new one. Disposing the subject, Ctrl-C, SIGTERM and the end of this process end it too.
/// </summary>
public sealed class AdapterSubject : ISubject, IDisposable
{
    internal const int MostCrashes = 10;
    private const string Patience = "If it is only slow, as when it compiles on first use, raise the time budget with --timeout.";
    private const string Flushing = "Also, each message is one line that starts with {, and must be flushed.";

    private static readonly TimeSpan UsualStartBudget = TimeSpan.FromSeconds(30);
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly string[] _command;
    private readonly string _folder;
    private readonly TimeSpan _startBudget;
    private readonly Transcript _transcript;
    private readonly CancellationTokenSource _ended = new();
    private readonly PosixSignalRegistration[] _signals;
    private readonly List<string> _crashes = [];
    private AdapterProcess? _process;
    private bool _hasAnswered;

    private AdapterSubject(
        IReadOnlyList<string> command, string folder, TimeSpan? startBudget, TextWriter? transcript, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfZero(command.Count);
        (_command, _folder, _startBudget) = ([.. command], folder, startBudget ?? UsualStartBudget);
        _transcript = new Transcript(transcript);
        _signals = [.. Signals.Select(signal => PosixSignalRegistration.Create(signal, _ => _ended.Cancel()))];
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        try
        {
            Info = LaunchAsync(cancellationToken).GetAwaiter().GetResult();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <inheritdoc/>
    public SubjectInfo Info { get; }

    /// <summary>For each solve in which the process ended, how it did, with the last exchange and the log.</summary>
    public IReadOnlyList<string> Crashes => _crashes;

    /// <summary>The messages so far, in both directions and over all restarts.</summary>
    internal long Messages => _transcript.Messages;

    /// <summary>Starts an adapter directly, with no shell, and reads its greeting.</summary>
    /// <param name="command">The program and its arguments.</param>
    /// <param name="startBudget">How long the greeting may take; 30 seconds unless given.</param>
    /// <param name="cancellationToken">Stops the wait for the greeting.</param>
    /// <exception cref="InputException">The adapter cannot start, or does not greet as the protocol requires.</exception>
    public static AdapterSubject Start(
        IReadOnlyList<string> command, TimeSpan? startBudget = null, CancellationToken cancellationToken = default) =>
        StartWithTranscript(command, startBudget, transcript: null, cancellationToken);

    /// <summary>
    /// Starts an adapter, and writes the whole exchange to a transcript, which must stay open until the subject is disposed.
    /// </summary>
    /// <inheritdoc cref="Start" path="/exception"/>
    public static AdapterSubject StartWithTranscript(
        IReadOnlyList<string> command, TimeSpan? startBudget, TextWriter? transcript, CancellationToken cancellationToken) =>
        new(command, folder: "", startBudget, transcript, cancellationToken);

    /// <summary>Starts an adapter in a folder, from which a relative path of its program counts too.</summary>
    /// <inheritdoc cref="Start" path="/exception"/>
    public static AdapterSubject StartIn(
        string folder, IReadOnlyList<string> command, TimeSpan? startBudget, CancellationToken cancellationToken) =>
        new(command, folder, startBudget, transcript: null, cancellationToken);

    /// <inheritdoc/>
    /// <exception cref="InputException">The adapter breaks the protocol, has never answered, or keeps crashing.</exception>
    /// <exception cref="ArgumentException">The request has an optional part that the adapter does not declare.</exception>
    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken) =>
        SolveAsync(request, system, cancellationToken).GetAwaiter().GetResult();

    /// <summary>Starts a solve, which goes on in a thread of the process's own.</summary>
    internal async Task<SolveOutcome> SolveAsync(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        if (Info.Lacking(request.Needs) is not Features.None and var missing)
        {
            throw new ArgumentException($"The adapter does not list {missing.Listed()} under \"supports\".", nameof(request));
        }

        try
        {
            await EnsureRunningAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (!_ended.IsCancellationRequested)
        {
            return SolveOutcome.OverBudget("the adapter was stopped while it restarted.");
        }

        SolveOutcome outcome = await SolveAsync(_process!, request, system, cancellationToken).ConfigureAwait(false);
        _transcript.Flush();
        return outcome;
    }

    /// <summary>Starts a new process if the last has been ended. A start has its own budget, and is no fault of the next solve.</summary>
    /// <exception cref="OperationCanceledException">The start was cancelled, and its process has been ended.</exception>
    internal Task EnsureRunningAsync(CancellationToken cancellationToken) =>
        _process is null ? LaunchAsync(cancellationToken) : Task.CompletedTask;

    /// <summary>
    /// Puts a request that an adapter's author may never have thought of. Mishandling it is a verdict on that request, and no
    /// breach that ends the run.
    /// </summary>
    internal async Task<SolveOutcome> SolveUnusualAsync(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        int crashes = _crashes.Count;
        try
        {
            return await SolveAsync(request, system, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolBreachException breach)
        {
            return SolveOutcome.Died(breach.Message);
        }
        finally
        {
            _crashes.RemoveRange(crashes, _crashes.Count - crashes);
        }
    }

    /// <summary>Ends the adapter's input, gives it a second to end, and then ends whatever is left.</summary>
    public void Dispose()
    {
        var process = Interlocked.Exchange(ref _process, null);
        process?.Dismiss();
        _ended.Cancel();
        process?.Dispose();
        _transcript.Close();
        Array.ForEach(_signals, signal => signal.Dispose());
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
    }

    private async Task<SolveOutcome> SolveAsync(
        AdapterProcess process, SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        try
        {
            SolveOutcome outcome = await process
                .ConverseAsync(channel => Dialogue.Solve(channel, request, system, Info), cancellationToken)
                .ConfigureAwait(false);
            _hasAnswered = true;
            return outcome;
        }
        catch (ProtocolException breach)
        {
            throw new ProtocolBreachException(breach.Message, End(process, breach.Message));
        }
        catch (EndOfStreamException)
        {
            const string Duty = "It must answer \"done\" or \"failed\", and go on until its input ends";
            _crashes.Add(End(process, $"{process.Fate()} in a solve. {Duty}"));
            return _hasAnswered && _crashes.Count < MostCrashes ? SolveOutcome.Died(_crashes[^1]) : throw new InputException(_crashes[^1]);
        }
        catch (OperationCanceledException)
        {
            _hasAnswered |= process.Channel.HasAnswered;

            // Its greeting came, so it knows to flush, unless it has now left a line unfinished.
            string advice = process.Channel.IsInMessage ? $"{Patience} {Flushing}" : Patience;
            bool isOutOfTime = cancellationToken.IsCancellationRequested;
            return _hasAnswered
                ? SolveOutcome.OverBudget(End(process, isOutOfTime ? $"was stopped. {advice}" : "was stopped"))
                : throw new InputException(End(process, $"did not answer its first request in time. {advice}"));
        }
        catch
        {
            // The system threw, and the adapter still waits for its reply.
            End(process, "was stopped");
            throw;
        }
    }

    private void OnExit(object? sender, EventArgs arguments) => _ended.Cancel();

    private async Task<SubjectInfo> LaunchAsync(CancellationToken cancellationToken)
    {
        _ended.Token.ThrowIfCancellationRequested();
        _transcript.Started(_command);
        var process = _process = new AdapterProcess(_command, _transcript, _ended.Token, _folder);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        patience.CancelAfter(_startBudget);
        try
        {
            string name = string.Join(' ', _command);
            return await process.ConverseAsync(channel => Dialogue.ReadGreeting(channel, name), patience.Token).ConfigureAwait(false);
        }
        catch (ProtocolException breach)
        {
            throw new InputException(End(process, breach.Message));
        }
        catch (EndOfStreamException)
        {
            throw new InputException(End(process, $"{process.Fate()} before its greeting"));
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            End(process, "was stopped before its greeting");
            throw;
        }
        catch (OperationCanceledException)
        {
            string silence = $"sent no greeting within {Wording.Rough(_startBudget.TotalSeconds)} s";
            throw new InputException(End(process, $"{silence}. {Patience} {Flushing}"));
        }
    }

    // Ends the process and tells what happened, unless a signal was the cause.
    private string End(AdapterProcess process, string whatItDid)
    {
        _process = null;
        process.Dispose();
        _ended.Token.ThrowIfCancellationRequested();
        string ending = $"the adapter {whatItDid.TrimEnd('.')}.";
        _transcript.Ended(ending);
        return ending + process.Channel.Describe();
    }
}
