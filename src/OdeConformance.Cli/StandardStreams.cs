using System.Runtime.InteropServices;
using System.Text;

namespace OdeConformance.Cli;

/// <summary>
/// The streams of this process. Where the caller closed one, the runtime has reused its number, and it must be left alone.
/// </summary>
internal static class StandardStreams
{
    private const int Input = 0;
    private const int Output = 1;
    private const int Error = 2;
    private const int GetFlags = 1;
    private const int CloseOnExec = 1;

    public static Terminal Open()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new Terminal(
            () => WasInherited(Input) ? Console.OpenStandardInput() : throw new InputException("standard input is closed."),
            WasInherited(Output) ? Console.Out : new ClosedWriter(),
            WasInherited(Error) ? Console.Error : TextWriter.Null,
            IsInteractive: !Console.IsErrorRedirected);
    }

    // The runtime marks its own descriptors to be closed on exec, which an inherited one cannot be. A failure, -1, has that bit too.
    private static bool WasInherited(int descriptor) => OperatingSystem.IsWindows() || (Control(descriptor, GetFlags) & CloseOnExec) == 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    private sealed class ClosedWriter : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw new IOException("it is closed");
    }
}
