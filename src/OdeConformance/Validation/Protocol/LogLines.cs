using System.Runtime.InteropServices;
using System.Text;

namespace OdeConformance.Validation;

/// <summary>Puts the lines of one stream's log together for the transcript, wherever the reads end.</summary>
internal sealed class LogLines(Transcript? transcript)
{
    public const int LongestLine = 4096;

    private readonly List<byte> _line = [];
    private bool _isCut;

    public void Append(ReadOnlySpan<byte> text)
    {
        if (transcript is not { IsWritten: true })
        {
            return;
        }

        for (int end; (end = text.IndexOf((byte)'\n')) >= 0; text = text[(end + 1)..])
        {
            Keep(text[..end]);
            EndLine();
        }

        Keep(text);
    }

    /// <summary>Passes on the line under way, unless it is blank.</summary>
    public void EndLine()
    {
        string line = Encoding.UTF8.GetString(CollectionsMarshal.AsSpan(_line)).TrimEnd();
        if (line.Length > 0)
        {
            transcript?.Log(_isCut ? $"{line}..." : line);
        }

        _line.Clear();
        _isCut = false;
    }

    private void Keep(ReadOnlySpan<byte> part)
    {
        int room = LongestLine - _line.Count;
        _isCut |= part.Length > room;
        _line.AddRange(part[..Math.Min(room, part.Length)]);
    }
}
