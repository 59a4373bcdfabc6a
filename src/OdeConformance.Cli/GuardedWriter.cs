using System.Text;

namespace OdeConformance.Cli;

/// <summary>A standard stream that may be full or closed, which is no fault of the tool's.</summary>
/// <param name="stream">The stream.</param>
/// <param name="failed">Told of each write that fails.</param>
internal sealed class GuardedWriter(TextWriter stream, Action<Exception> failed) : TextWriter(stream.FormatProvider)
{
    public override Encoding Encoding => stream.Encoding;

    public override void Write(char value) => Guard(() => stream.Write(value));

    public override void Write(char[] buffer, int index, int count) => Guard(() => stream.Write(buffer, index, count));

    public override void Write(string? value) => Guard(() => stream.Write(value));

    public override void WriteLine() => Guard(stream.WriteLine);

    public override void WriteLine(string? value) => Guard(() => stream.WriteLine(value));

    public override void Flush() => Guard(stream.Flush);

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // .NET reports a closed descriptor as denied access, with the real cause inside.
            failed(error.GetBaseException());
        }
    }
}
