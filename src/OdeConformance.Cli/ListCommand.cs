using System.CommandLine;
using OdeConformance.Reporting;

namespace OdeConformance.Cli;

/// <summary><c>odeconform list</c>: the names that the other commands take.</summary>
internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var topic = new Argument<string>("methods|problems|integrators")
        {
            Description = "What to list; by default all three.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var json = new Option<bool>("--json") { Description = "Print one JSON object in place of text.", Arity = ArgumentArity.Zero };
        var command = new CommandWithExamples(
            "list",
            "List the methods, test problems and integrators that are known by name.",
            "list methods",
            "list problems --json") { topic, json };
        command.SetAction(parsed =>
        {
            var listings = Listings(parsed.GetValue(topic));
            var text = parsed.GetValue(json) ? Listing.Json(listings) : string.Join('\n', listings.Select(listing => listing.Text()));
            terminal.Out.Write(text);
            return ExitCode.Done;
        });
        return command;
    }

    private static Listing[] Listings(string? topic) => topic?.ToLowerInvariant() switch
    {
        null => [Listing.Methods, Listing.Families, Listing.Problems, Listing.Integrators],
        "methods" => [Listing.Methods, Listing.Families],
        "problems" => [Listing.Problems],
        "integrators" => [Listing.Integrators],
        _ => throw new InputException($"list takes methods, problems or integrators, not '{topic}'."),
    };
}
