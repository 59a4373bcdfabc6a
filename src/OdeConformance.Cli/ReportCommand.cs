using System.CommandLine;
using OdeConformance.Methods;
using OdeConformance.Reporting.Corpus;
using OdeConformance.Reporting.Site;
using OdeConformance.Validation;

namespace OdeConformance.Cli;

/// <summary><c>odeconform report</c>: writes the whole site.</summary>
internal sealed class ReportCommand
{
    private readonly Argument<string[]> methods = new("METHOD")
    {
        Description = "Methods to show in place of the whole catalogue: names or files.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The folder to write.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "reports",
    };

    private readonly Option<string> results = new("--test-results")
    {
        Description = "Add the claims, from the xunit logs of a test run in this folder.",
        HelpName = "DIR",
    };

    private readonly Option<string> statements = new("--statements")
    {
        Description = "The register of statements that goes with the test results.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "spec-tests/Works/Statements",
    };

    public static Command Create(Terminal terminal)
    {
        var report = new ReportCommand();
        var command = new CommandWithExamples(
            "report",
            "Check Math.NET's integrators, analyse the catalogue, and write the conformance report.",
            "report",
            "report -o site mine.json rk4",
            "report --test-results TestResults") { report.methods, report.output, report.results, report.statements };
        command.SetAction((parsed, cancellation) => Task.Run(() => report.Run(parsed, terminal, cancellation), cancellation));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var folder = parsed.GetRequiredValue(output);
        var run = parsed.GetValue(results) is { } logs ? TestRun.Read(logs, parsed.GetRequiredValue(statements)) : null;
        var chosen = parsed.GetValue(methods) is { Length: > 0 } names
            ? [.. names.Select(name => MethodFile.Resolve(name, terminal.OpenInput))]
            : Catalogue.All;
        var site = new ReportSite(chosen, [.. BuiltInSubjects.MathNetNames.Select(BuiltInSubjects.Get)], run);
        var checks = site.Write(folder, terminal.Status, cancellation);
        terminal.Status("");
        terminal.Out.Write(ReportText.Write(checks, chosen.Count, run, Path.Combine(folder, SiteFile.Home)));
        return ExitCode.Done;
    }
}
