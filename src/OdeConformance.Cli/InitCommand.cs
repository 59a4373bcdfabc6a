using System.CommandLine;
using OdeConformance.Reporting;

namespace OdeConformance.Cli;

/// <summary><c>odeconform init</c>: writes the protocol helper and a starter adapter for one language.</summary>
internal static class InitCommand
{
    private static readonly Dictionary<string, Language> Languages = new()
    {
        ["python"] = new("odeconform.py", ".py", "odeconform check -- python3 adapter.py"),
        ["c"] = new("odeconform.h", ".c", "cc adapter.c -o adapter -lm && odeconform check -- ./adapter"),
        ["node"] = new("odeconform.mjs", ".mjs", "odeconform check -- node adapter.mjs"),
    };

    public static Command Create(Terminal terminal)
    {
        var language = new Argument<string>("language") { Description = "The adapter's language. The C helper serves C++ too." }.AcceptOnlyFromAmong([.. Languages.Keys]);
        var output = new Option<string>("--output", "-o") { Description = "The folder to write into. [default: the current one]", HelpName = "dir" };
        var command = new CommandWithExamples("init", "Write a starter adapter and its protocol helper. Existing files are kept.", "init python", "init c -o conformance")
        {
            language,
            output,
        };
        command.SetAction(parsed => Run(terminal, Languages[parsed.GetRequiredValue(language)], parsed.GetValue(output) ?? ""));
        return command;
    }

    private static void Run(Terminal terminal, Language language, string folder)
    {
        terminal.Out.WriteLine(Write(language.Helper, Path.Combine(folder, language.Helper)));
        terminal.Out.WriteLine(Write($"starter{language.Extension}", Path.Combine(folder, $"adapter{language.Extension}")));
        terminal.Out.WriteLine($"Put your integrator in adapter{language.Extension}, then run in its folder:\n  {language.Command}");
    }

    private static string Write(string resource, string path)
    {
        if (Path.Exists(path))
        {
            return $"kept {PlainText.Line(path)}, which exists already";
        }

        using var reader = new StreamReader(typeof(InitCommand).Assembly.GetManifestResourceStream(resource)!);
        AtomicFile.Write(path, reader.ReadToEnd());
        return $"wrote {PlainText.Line(path)}";
    }

    private sealed record Language(string Helper, string Extension, string Command);
}
