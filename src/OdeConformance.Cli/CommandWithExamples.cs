using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace OdeConformance.Cli;

/// <summary>A subcommand whose help ends with examples, each given without the leading <c>odeconform</c>.</summary>
internal sealed class CommandWithExamples(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;
}

/// <summary>Prints the usual help, then the command's examples, or the first example of each subcommand.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = new HelpAction().Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples = command is CommandWithExamples own
            ? own.Examples
            : command.Subcommands.OfType<CommandWithExamples>().Select(sub => sub.Examples[0]);
        var lines = examples.Select(example => $"\n  odeconform {example}");
        parseResult.InvocationConfiguration.Output.WriteLine($"Examples:{string.Concat(lines)}");
        return exitCode;
    }
}
