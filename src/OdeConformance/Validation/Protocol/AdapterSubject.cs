using System.Runtime.InteropServices;

namespace OdeConformance.Validation;

/// <summary>
/// An integrator in another process, which speaks version 1 of the adapter protocol. A process that runs past a budget is ended with its
/// descendants, and the next solve starts a new one. Disposing the subject, Ctrl-C, SIGTERM and the end of this process end it too.
/// </summary>
public sealed class AdapterSubject : ISubject, IDisposable
{
    internal const int MostCrashes = 10;
    private const string Flushing = "Each message is one line that starts with {, and must be flushed.";

    private static readonly TimeSpan UsualStartBudget = TimeSpan.FromSeconds(30);
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly string[] _command;
    private readonly TimeSpan _startBudget;
    private readonly CancellationTokenSource _ended = new();
    private readonly PosixSignalRegistration[] _signals;
    private readonly List<string> _crashes = [];
    private AdapterProcess? _process;
    private bool _hasAnswered;

    private AdapterSubject(string[] command, TimeSpan startBudget, CancellationToken cancellationToken)
    {
        (_command, _startBudget) = (command, startBudget);
        _signals = [.. Signals.Select(signal => PosixSignalRegistration.Create(signal, _ => _ended.Cancel()))];
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        try
        {
            Info = Launch(cancellationToken);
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
    internal IReadOnlyList<string> Crashes => _crashes;

    /// <summary>Starts an adapter directly, with no shell, and reads its greeting.</summary>
    /// <param name="command">The program and its arguments.</param>
    /// <param name="startBudget">How long the greeting may take; 30 seconds unless given.</param>
    /// <param name="cancellationToken">Stops the wait for the greeting.</param>
    /// <exception cref="InputException">The adapter cannot start, or does not greet as the protocol requires.</exception>
    public static AdapterSubject Start(IReadOnlyList<string> command, TimeSpan? startBudget = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(command.Count);
        return new AdapterSubject([.. command], startBudget ?? UsualStartBudget, cancellationToken);
    }

    /// <inheritdoc/>
    /// <exception cref="InputException">The adapter breaks the protocol, has never answered, or keeps crashing.</exception>
    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        if (_process is null)
        {
            // A start has its own budget, and is no fault of this solve.
            Launch(CancellationToken.None);
        }

        AdapterProcess process = _process!;
        try
        {
            SolveOutcome outcome = process.Converse(channel => Dialogue.Solve(channel, request, system), cancellationToken);
            _hasAnswered = true;
            return outcome;
        }
        catch (ProtocolException breach)
        {
            throw new InputException(End(process, breach.Message));
        }
        catch (EndOfStreamException)
        {
            _crashes.Add(End(process, $"{process.Fate()} in a solve. It must answer \"done\" or \"failed\", and go on until its input ends"));
            return _hasAnswered && _crashes.Count < MostCrashes ? SolveOutcome.Died(_crashes[^1]) : throw new InputException(_crashes[^1]);
        }
        catch (OperationCanceledException)
        {
            _hasAnswered |= process.Channel.HasAnswered;
            return _hasAnswered
                ? SolveOutcome.OverBudget(End(process, "was stopped"))
                : throw new InputException(End(process, $"did not answer its first request in time. {Flushing}"));
        }
        catch
        {
            // The system threw, and the adapter still waits for its reply.
            End(process, "");
            throw;
        }
    }

    /// <summary>Ends the adapter's input, gives it a second to end, and then ends whatever is left.</summary>
    public void Dispose()
    {
        var process = Interlocked.Exchange(ref _process, null);
        process?.Dismiss();
        _ended.Cancel();
        process?.Dispose();
        Array.ForEach(_signals, signal => signal.Dispose());
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
    }

    private void OnExit(object? sender, EventArgs arguments) => _ended.Cancel();

    private SubjectInfo Launch(CancellationToken cancellationToken)
    {
        _ended.Token.ThrowIfCancellationRequested();
        var process = _process = new AdapterProcess(_command, _ended.Token);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        patience.CancelAfter(_startBudget);
        try
        {
            return process.Converse(channel => Dialogue.ReadGreeting(channel, string.Join(' ', _command)), patience.Token);
        }
        catch (ProtocolException breach)
        {
            throw new InputException(End(process, breach.Message));
        }
        catch (EndOfStreamException)
        {
            throw new InputException(End(process, $"{process.Fate()} before its greeting"));
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            throw new InputException(End(process, $"sent no greeting within {Wording.Rough(_startBudget.TotalSeconds)} s. {Flushing}"));
        }
    }

    // Ends the process and tells what happened, unless a signal was the cause.
    private string End(AdapterProcess process, string whatItDid)
    {
        _process = null;
        process.Dispose();
        _ended.Token.ThrowIfCancellationRequested();
        return $"the adapter {whatItDid.TrimEnd('.')}.{process.Channel.Describe()}";
    }
}
