using System.CommandLine;
using OdeConformance.Reporting;
using OdeConformance.Validation;

namespace OdeConformance.Cli;

/// <summary><c>odeconform check</c>: runs the checks on a built-in integrator, an adapter, or a suite of them.</summary>
internal sealed class CheckCommand(Terminal terminal)
{
    private readonly Argument<string[]> subject = new("NAME | -- COMMAND ARG")
    {
        Description = "An integrator from 'list integrators', or after -- an adapter, started directly with no shell. "
            + "With --suite, the names of the integrators to keep.",
    };

    private readonly Option<bool> list = new("--list") { Description = "List the checks and their ids." };
    private readonly CheckFlags flags = new();
    private readonly CheckOutputs outputs = new();
    private readonly SingleCheck single = new();
    private readonly SuiteCheck suite = new();

    public static Command Create(Terminal terminal)
    {
        var check = new CheckCommand(terminal);
        var command = new CommandWithExamples(
            "check",
            "Check that an integrator is what it claims to be, and name what is wrong with it.",
            "check mathnet-rk2-vector",
            "check -- python3 adapter.py",
            "check --order 5 --method dormand-prince --junit results.xml -- ./adapter",
            "check --only stage-times mathnet-rk2-vector",
            "check --strict --deep --seed 7 --save-method table.json -- python3 adapter.py",
            "check --suite suite.json --baseline accepted.json",
            "check --list")
        {
            check.subject,
        };
        check.flags.AddTo(command);
        Array.ForEach<Option>([check.list, .. check.suite.Options, .. check.outputs.Options, .. check.single.Options], command.Add);

        // A check waits for each solve, and on a thread of the pool each wait would wake the pool's supervisor.
        command.SetAction((parsed, cancellation) => Task.Factory.StartNew(
            () => check.Run(parsed, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        return command;
    }

    private int Run(ParseResult parsed, CancellationToken cancellationToken)
    {
        if (parsed.GetValue(list))
        {
            var width = Conformance.Checks.Max(check => check.Id.Length);
            var lines = Conformance.Checks.Select(check => $"{check.Id.PadRight(width)}  {check.Summary}\n");
            terminal.Out.Write(outputs.IsJson(parsed) ? Listing.Json([Listing.Checks]) : string.Concat(lines));
            return ExitCode.Done;
        }

        var options = flags.Read(parsed);
        var replay = new ReplayCommand(parsed, options.Seed, leftOut: [.. flags.Choices, .. outputs.Options, .. single.Options]);
        var job = new CheckJob(parsed, parsed.GetValue(subject) ?? [], options, replay, outputs, terminal, cancellationToken);
        if (!suite.IsAskedFor(parsed))
        {
            return single.Run(job);
        }

        return single.Options.FirstOrDefault(option => parsed.GetResult(option) is not null) is { } lone
            ? throw new InputException($"{lone.Name} is for one integrator, and does not go with --suite.")
            : suite.Run(job);
    }
}
