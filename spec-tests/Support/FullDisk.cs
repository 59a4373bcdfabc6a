using System.Text;

namespace OdeConformance.TestSupport;

/// <summary>A writer that has no room for anything.</summary>
internal sealed class FullDisk : TextWriter
{
    public const string Cause = "No space left on device";

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => throw new IOException(Cause);
}
