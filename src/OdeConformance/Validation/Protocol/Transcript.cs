using System.Text;

namespace OdeConformance.Validation;

/// <summary>
/// Counts the messages of an adapter's runs, and writes them with its log, each line marked by its side. Any thread may call.
/// </summary>
/// <param name="writer">Where the lines go; null only counts.</param>
internal sealed class Transcript(TextWriter? writer)
{
    /// <summary>Room for some 10,000 numbers, which is more than any probe sends.</summary>
    public const int LongestLine = 1 << 18;

    /// <summary>The characters of log that are written between two messages, so that a flood cannot fill the disk.</summary>
    public const int LongestLog = 1 << 16;

    private readonly Lock _lock = new();
    private TextWriter? _writer = writer;
    private IOException? _fault;
    private long _messages;
    private long _logged;
    private bool _hasStarted;

    public bool IsWritten { get; } = writer is not null;

    /// <summary>The messages so far, in both directions.</summary>
    public long Messages => Interlocked.Read(ref _messages);

    public void Started(IEnumerable<string> command)
    {
        Write(_hasStarted ? "restart" : "start", string.Join(' ', command));
        _hasStarted = true;
    }

    public void Ended(string reason) => Write("end", reason);

    public void Message(string side, ReadOnlySpan<byte> text)
    {
        Interlocked.Increment(ref _messages);
        if (IsWritten)
        {
            Interlocked.Exchange(ref _logged, 0);
            Write(side, Encoding.UTF8.GetString(text));
        }
    }

    public void Log(string line)
    {
        long logged = Interlocked.Add(ref _logged, line.Length);
        if (logged <= LongestLog)
        {
            Write("log", line);
        }
        else if (logged - line.Length <= LongestLog)
        {
            Write("log", "... (the rest is left out, up to the next message)");
        }
    }

    /// <summary>Reports a failure to write here, since inside a solve it would be taken for the adapter's.</summary>
    /// <exception cref="InputException">A line could not be written.</exception>
    public void Flush()
    {
        Use(open => open.Flush());
        if (_fault is not null)
        {
            throw new InputException($"cannot write the transcript: {_fault.Message}", _fault);
        }
    }

    /// <summary>Lets go of the writer, which a process that escaped could otherwise reach after its owner has closed it.</summary>
    public void Close()
    {
        Use(open => open.Flush());
        lock (_lock)
        {
            _writer = null;
        }
    }

    private void Write(string side, string text) =>
        Use(open => open.Write($"{side,-7}  {PlainText.Line(Excerpt.Of(text, LongestLine))}\n"));

    private void Use(Action<TextWriter> action)
    {
        lock (_lock)
        {
            try
            {
                if (_writer is not null)
                {
                    action(_writer);
                }
            }
            catch (IOException error)
            {
                (_fault, _writer) = (error, null);
            }
        }
    }
}
