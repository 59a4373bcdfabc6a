using System.Diagnostics;

namespace OdeConformance.Validation;

/// <summary>One run of an adapter's program. Nothing that the program does can block a caller for longer than its token allows.</summary>
internal sealed class AdapterProcess : IDisposable
{
    // An adapter compiles and starts its worker threads in its first solves, and those threads would inherit a single core.
    private const int WarmUpExchanges = 10;

    // How long an adapter gets to end by itself, and its pipes to empty once it has.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly Process _process;
    private readonly Task _drained;
    private readonly Task _gone;
    private readonly CancellationTokenRegistration _interruption;
    private readonly Lock _lock = new();
    private int _exchanges;
    private bool _killed;

    /// <summary>Starts the program. Signalling <paramref name="interrupted"/> ends it before the call to cancel returns.</summary>
    public AdapterProcess(IReadOnlyList<string> command, Transcript? transcript, CancellationToken interrupted, string folder = "")
    {
        _process = ProcessGroup.Start(command, folder);
        _interruption = interrupted.Register(Kill);
        var log = new AdapterLog();
        var (output, input) = (_process.StandardOutput.BaseStream, _process.StandardInput.BaseStream);
        Channel = new Channel(DirectPipe.Over(output), DirectPipe.Over(input), log, transcript);
        Stream errors = _process.StandardError.BaseStream;
        _drained = Task.Factory.StartNew(
            () => log.Drain(errors, transcript), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        _gone = WatchAsync();
    }

    public Channel Channel { get; }

    /// <summary>Runs an exchange on a thread of its own, whose blocking reads cost a fraction of what cancellable ones do.</summary>
    /// <exception cref="EndOfStreamException">The program has ended, or closed its output.</exception>
    public async Task<T> ConverseAsync<T>(Func<Channel, T> exchange, CancellationToken cancellationToken)
    {
        bool isWarm = ++_exchanges > WarmUpExchanges;
        var task = OwnThreads.Run(() =>
        {
            using var core = isWarm ? SharedCore.With(_process.Id) : null;
            return exchange(Channel);
        });
        Task first = await Task.WhenAny(task, _gone).WaitAsync(cancellationToken).ConfigureAwait(false);
        return first == task ? await task.ConfigureAwait(false) : throw new EndOfStreamException();
    }

    /// <summary>How the program came to stop talking, as a sentence without its subject.</summary>
    public string Fate() => _process.WaitForExit(Grace)
        ? $"ended with exit code {Wording.Number(_process.ExitCode)}"
        : "closed its standard output";

    /// <summary>Ends the input, which asks an idle adapter to end.</summary>
    public void Dismiss()
    {
        _process.StandardInput.BaseStream.Dispose();
        _process.WaitForExit(Grace);
    }

    /// <summary>Ends the program and its descendants, and completes the log.</summary>
    public void Dispose()
    {
        Kill();
        _interruption.Dispose();
        _process.WaitForExit(Grace);

        // The pipes are left to their finalizers: a process that escaped may hold them, and closing would wait for their readers.
        Task.WaitAny([_drained], Grace);
    }

    // A child that outlives the program would keep its output open.
    private async Task WatchAsync()
    {
        await _process.WaitForExitAsync().ConfigureAwait(false);
        Kill();
        await Task.Delay(Grace).ConfigureAwait(false);
    }

    // Only once, since the system may give the id to another process.
    private void Kill()
    {
        lock (_lock)
        {
            if (!_killed)
            {
                _killed = true;
                ProcessGroup.Kill(_process);
            }
        }
    }
}
