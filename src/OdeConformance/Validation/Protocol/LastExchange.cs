using System.Text;

namespace OdeConformance.Validation;

/// <summary>The starts of the last request and of the last two messages since. They are seldom shown, and are kept as bytes.</summary>
internal sealed class LastExchange
{
    public const int ShownLength = 300;

    private Line _request = new();
    private Line _previous = new();
    private Line _last = new();

    public bool HasRequest => _request.Speaker is not null;

    /// <summary>Each with its speaker in front, and long enough to be cut to <see cref="ShownLength"/>.</summary>
    public IEnumerable<string> Lines =>
        from line in new[] { _request, _previous, _last } where line.Speaker is not null select $"{line.Speaker,-7}  {line.Text}";

    public void Add(string speaker, ReadOnlySpan<byte> text)
    {
        (_previous, _last) = (_last, _previous);
        _last.Hold(speaker, text);
    }

    /// <summary>Takes the last line for a new request, and forgets all before it.</summary>
    public void OpenSolve()
    {
        (_request, _last) = (_last, _request);
        _previous.Hold(null, []);
        _last.Hold(null, []);
    }

    private sealed class Line
    {
        private readonly byte[] _start = new byte[Encoding.UTF8.GetMaxByteCount(ShownLength)];
        private int _length;

        public string? Speaker { get; private set; }

        public string Text => Encoding.UTF8.GetString(_start, 0, _length);

        public void Hold(string? speaker, ReadOnlySpan<byte> text)
        {
            (Speaker, _length) = (speaker, Math.Min(text.Length, _start.Length));
            text[.._length].CopyTo(_start);
        }
    }
}
