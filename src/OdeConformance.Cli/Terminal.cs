namespace OdeConformance.Cli;

/// <summary>The tool's standard streams.</summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="Out">Standard output, for results.</param>
/// <param name="Error">Standard error, for progress and errors.</param>
/// <param name="IsInteractive">Whether a person is watching standard error.</param>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool IsInteractive = false)
{
    private const int StatusWidth = 78;

    /// <summary>
    /// The same streams, where results that cannot be written are an error of input, and lost progress or errors change nothing.
    /// </summary>
    public Terminal Guarded() => this with
    {
        Out = new GuardedWriter(Out, error => throw new InputException($"cannot write to standard output: {error.Message}", error)),
        Error = new GuardedWriter(Error, _ => { }),
    };

    /// <summary>Replaces the one-line progress message; an empty one clears it. Silent unless a person is watching.</summary>
    public void Status(string message)
    {
        if (IsInteractive)
        {
            Error.Write($"\r{PlainText.Line(message),-StatusWidth}"[..(StatusWidth + 1)] + "\r");
        }
    }
}
