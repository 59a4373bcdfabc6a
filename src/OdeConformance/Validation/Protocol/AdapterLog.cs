using System.Text;

namespace OdeConformance.Validation;

/// <summary>The end of all that an adapter has printed besides messages. Its size is fixed, and any thread may write.</summary>
internal sealed class AdapterLog
{
    public const int KeptBytes = 4096;
    public const int KeptLines = 20;

    private readonly List<byte> _tail = [];
    private readonly Lock _lock = new();

    public void Append(ReadOnlySpan<byte> text)
    {
        lock (_lock)
        {
            _tail.AddRange(text);
            _tail.RemoveRange(0, Math.Max(0, _tail.Count - KeptBytes));
        }
    }

    /// <summary>Copies a stream into the log, and into the transcript, until it ends.</summary>
    public void Drain(Stream stream, Transcript? transcript = null)
    {
        var lines = new LogLines(transcript);
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            Append(buffer.AsSpan(0, count));
            lines.Append(buffer.AsSpan(0, count));
        }

        lines.EndLine();
    }

    /// <summary>The last lines that are not blank.</summary>
    public IReadOnlyList<string> Lines()
    {
        lock (_lock)
        {
            IEnumerable<string> lines = Encoding.UTF8.GetString([.. _tail]).Split('\n').Select(line => line.TrimEnd());
            return [.. lines.Where(line => line.Length > 0).TakeLast(KeptLines)];
        }
    }
}
