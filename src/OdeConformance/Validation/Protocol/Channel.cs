using System.Buffers;
using System.Text;

namespace OdeConformance.Validation;

/// <summary>Lines to and from an adapter. Lines that do not start with a brace go to its log.</summary>
internal sealed class Channel(Stream fromAdapter, Stream toAdapter, AdapterLog log, Transcript? transcript = null)
{
    public const int LongestMessage = 16 << 20;
    public const int LongestFlood = 256 << 20;

    private readonly byte[] _buffer = new byte[1 << 16];
    private readonly ArrayBufferWriter<byte> _message = new();
    private readonly LogLines _logLines = new(transcript);
    private readonly LastExchange _exchange = new();
    private ReadOnlyMemory<byte> _unread;
    private byte[] _outgoing = [];

    /// <summary>Whether any message has come since the first request went out.</summary>
    public bool HasAnswered { get; private set; }

    /// <summary>Whether part of a message has come, and the end of its line has not.</summary>
    public bool IsInMessage { get; private set; }

    private ReadOnlySpan<byte> Received => _message.WrittenSpan.TrimEnd(" \t\r\n"u8);

    /// <summary>Sends the line that opens a solve.</summary>
    public void Request(string message)
    {
        Send(message);
        _exchange.OpenSolve();
    }

    public void Send(string message) => SendDraft(Encoding.UTF8.GetBytes(message, Draft(Encoding.UTF8.GetByteCount(message))));

    /// <summary>Room in which to write the next message, for <see cref="SendDraft"/>.</summary>
    public Span<byte> Draft(int longest)
    {
        // One byte is kept for the end of the line.
        if (_outgoing.Length <= longest)
        {
            _outgoing = new byte[2 * (longest + 1)];
        }

        return _outgoing.AsSpan(0, longest);
    }

    /// <summary>Sends the first bytes of the draft as a line.</summary>
    public void SendDraft(int length)
    {
        Remember("suite", _outgoing.AsSpan(0, length));
        _outgoing[length] = (byte)'\n';
        try
        {
            toAdapter.Write(_outgoing.AsSpan(0, length + 1));
        }
        catch (IOException)
        {
            // The adapter has gone. Its last words, and then the end of its output, are still to be read.
        }
    }

    /// <summary>The next message.</summary>
    /// <exception cref="EndOfStreamException">The adapter's output has ended.</exception>
    /// <exception cref="ProtocolException">The message, or the log before it, is too long.</exception>
    public string Receive() => Encoding.UTF8.GetString(ReceiveBytes());

    /// <summary>The bytes of the next message, which last until another is received.</summary>
    /// <inheritdoc cref="Receive" path="/exception"/>
    public ReadOnlySpan<byte> ReceiveBytes()
    {
        _message.ResetWrittenCount();
        SkipLog();
        IsInMessage = true;
        try
        {
            while (!_message.WrittenSpan.EndsWith((byte)'\n'))
            {
                _message.Write(TakeToEndOfLine());
                if (_message.WrittenCount > LongestMessage)
                {
                    throw new ProtocolException($"sent a line of more than {LongestMessage >> 20} MiB");
                }
            }
        }
        finally
        {
            Remember("adapter", Received);
        }

        IsInMessage = false;
        HasAnswered = _exchange.HasRequest;
        return Received;
    }

    /// <summary>The last request, the last two messages since, and the end of the log; each line is indented and safe to print.</summary>
    public string Describe()
    {
        static string Shown(string line) => $"\n  {PlainText.Line(Excerpt.Of(line, LastExchange.ShownLength))}";
        static string Section(string title, IEnumerable<string> lines) =>
            $"\n{title}:{string.Concat(lines.Select(Shown).DefaultIfEmpty(" none"))}";

        return Section("last exchange", _exchange.Lines) + Section("log", log.Lines());
    }

    private void Remember(string speaker, ReadOnlySpan<byte> text)
    {
        _exchange.Add(speaker, text);
        transcript?.Message(speaker, text);
    }

    private void SkipLog()
    {
        var logged = 0;
        var atLineStart = true;
        while (!atLineStart || Peek() != '{')
        {
            var part = TakeToEndOfLine();

            // Helpers put an empty line before each message, which would push all else out of the log.
            if ((atLineStart ? part.TrimStart("\r\n"u8) : part) is { IsEmpty: false } text)
            {
                log.Append(text);
                _logLines.Append(text);
            }

            atLineStart = part.EndsWith((byte)'\n');
            logged += part.Length;
            if (logged > LongestFlood)
            {
                throw new ProtocolException($"printed more than {LongestFlood >> 20} MiB without a message");
            }
        }
    }

    private byte Peek()
    {
        if (_unread.IsEmpty)
        {
            _unread = _buffer.AsMemory(0, fromAdapter.Read(_buffer.AsSpan()));
        }

        if (_unread.IsEmpty)
        {
            _logLines.EndLine();
            throw new EndOfStreamException();
        }

        return _unread.Span[0];
    }

    // As much of the current line as has arrived, and at least one byte.
    private ReadOnlySpan<byte> TakeToEndOfLine()
    {
        Peek();
        int end = _unread.Span.IndexOf((byte)'\n');
        var part = end < 0 ? _unread.Span : _unread.Span[..(end + 1)];
        _unread = _unread[part.Length..];
        return part;
    }
}
