namespace OdeConformance.Cli;

/// <summary>The tool's exit codes, which are a contract.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int ClaimBroken = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;
}
