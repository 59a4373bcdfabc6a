using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using OdeConformance.Methods;
using OdeConformance.Reporting;
using OdeConformance.Validation;

namespace OdeConformance.Cli;

/// <summary><c>odeconform check</c>: runs the checks on a built-in integrator or an adapter.</summary>
internal sealed class CheckCommand(Terminal terminal)
{
    private const double LongestTimeout = 86_400;
    private const int TimeoutsPerStart = 3;
    private static readonly ConformanceOptions Usual = new();

    private readonly Argument<string[]> subject = new("NAME | -- COMMAND ARG")
    {
        Description = "An integrator from 'list integrators', or after -- an adapter, started directly with no shell.",
    };

    private readonly ClaimOptions claims = new();
    private readonly Option<string[]> only = Ids("--only", "Run only these checks.");
    private readonly Option<string[]> skip = Ids("--skip", "Leave out these checks.");
    private readonly Option<string[]> known = Ids("--known-failure", "Accept the failure of these checks, and report it as a warning.");
    private readonly Option<bool> list = new("--list") { Description = "List the checks and their ids." };
    private readonly Option<string> timeout = new("--timeout")
    {
        Description = $"Seconds without a call of f after which a solve hangs; an adapter gets {TimeoutsPerStart} times this to start. "
            + $"[default: {Usual.TimeBudget.TotalSeconds}]",
        HelpName = "seconds",
    };

    private readonly Option<string> evaluations = new("--max-evaluations")
    {
        Description = $"Calls of f after which a solve hangs. [default: {Usual.EvaluationBudget}]",
        HelpName = "count",
    };

    private readonly Option<string> seed = new("--seed")
    {
        Description = $"Draw the generated requests from this seed. [default: {Usual.Seed}]",
        HelpName = "number",
    };

    private readonly Option<bool> deep = new("--deep") { Description = "Draw ten times as many requests, from wider ranges." };
    private readonly Option<bool> strict = new("--strict") { Description = "Exit with 1 unless every claim is confirmed." };
    private readonly Option<string> saveMethod = new("--save-method")
    {
        Description = "Write the coefficients that were read to this new method file.",
        HelpName = "file",
    };

    private readonly Option<string> transcript = new("--transcript")
    {
        Description = "Write the exchange with the adapter to this file.",
        HelpName = "file",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object in place of text." };
    private readonly Option<string> junit = new("--junit") { Description = "Also write JUnit XML to this file.", HelpName = "file" };
    private readonly Option<string> html = new("--html") { Description = "Also write index.html into this folder.", HelpName = "dir" };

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
            "check --list")
        {
            check.subject,
        };
        check.claims.AddTo(command);
        Array.ForEach<Option>([check.only, check.skip, check.known, check.strict, check.list, check.seed, check.deep], command.Add);
        Array.ForEach<Option>([check.timeout, check.evaluations], command.Add);
        Array.ForEach<Option>([check.json, check.junit, check.html, check.saveMethod, check.transcript], command.Add);
        command.SetAction((parsed, cancellationToken) => Task.Run(() => check.Run(parsed, cancellationToken), cancellationToken));
        return command;
    }

    private static Option<string[]> Ids(string name, string description) => new(name)
    {
        Description = $"{description} Separate ids with commas, or repeat the flag.",
        HelpName = "ids",
        CustomParser = result =>
        {
            string[] ids = [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))];
            if (ids.FirstOrDefault(id => Conformance.Checks.All(check => check.Id != id)) is { } unknown)
            {
                var all = string.Join(", ", Conformance.Checks.Select(check => check.Id));
                result.AddError($"There is no check '{unknown}'. The checks are {all}.");
            }

            return ids;
        },
    };

    private static double? Positive(ParseResult parsed, Option<string> option, double most) => parsed.GetValue(option) switch
    {
        null => null,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value > 0
            && value <= most => value,
        var text => throw new InputException($"{option.Name} takes a number above 0 and up to {most}, not '{text}'."),
    };

    private int Run(ParseResult parsed, CancellationToken cancellationToken)
    {
        if (parsed.GetValue(list))
        {
            var width = Conformance.Checks.Max(check => check.Id.Length);
            var lines = Conformance.Checks.Select(check => $"{check.Id.PadRight(width)}  {check.Summary}\n");
            terminal.Out.Write(parsed.GetValue(json) ? Listing.Json([Listing.Checks]) : string.Concat(lines));
            return ExitCode.Done;
        }

        var options = Options(parsed);
        var page = OutputPaths.Page(parsed.GetValue(html));
        AtomicFile.Check(parsed.GetValue(junit), page, parsed.GetValue(saveMethod), parsed.GetValue(transcript));
        using var exchange = parsed.GetValue(transcript) is { } path ? OpenTranscript(path, parsed) : null;
        var integrator = Open(parsed, options, exchange, cancellationToken);
        ConformanceResult result;
        using (integrator as IDisposable)
        {
            result = Conformance.Check(integrator, options, cancellationToken);
        }

        terminal.Status("");
        Write(result, parsed);

        // The other checks are worth reading, but an adapter that dies has broken the protocol.
        if (integrator is AdapterSubject { Crashes: [var crash, ..] })
        {
            throw new InputException(crash);
        }

        return (parsed.GetValue(strict) ? result.Verified : result.Conforms) ? ExitCode.Done : ExitCode.ClaimBroken;
    }

    private ConformanceOptions Options(ParseResult parsed)
    {
        var wanted = parsed.GetValue(only) is [_, ..] ids ? ids : Conformance.Checks.Select(check => check.Id);
        string[] chosen = [.. wanted.Except(parsed.GetValue(skip) ?? [])];
        return new ConformanceOptions
        {
            Claims = claims.Over(Claims.None, parsed),
            Only = chosen.Length > 0 ? chosen : throw new InputException("--skip leaves no check to run."),
            KnownFailures = parsed.GetValue(known) ?? [],
            TimeBudget = Positive(parsed, timeout, LongestTimeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : Usual.TimeBudget,
            EvaluationBudget = Positive(parsed, evaluations, int.MaxValue) is { } count ? (int)Math.Ceiling(count) : Usual.EvaluationBudget,
            Seed = Seed(parsed),
            Deep = parsed.GetValue(deep),
            Progress = new StatusLine(terminal),
        };
    }

    private int Seed(ParseResult parsed) => parsed.GetValue(seed) switch
    {
        null => Usual.Seed,
        var text when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) => value,
        var text => throw new InputException($"--seed takes a whole number from 0 to {int.MaxValue}, not '{text}'."),
    };

    private static string[] AdapterCommand(ParseResult parsed) =>
        [.. parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Select(token => token.Value)];

    // Written as the run goes, so that it is there after a run that had to be stopped.
    private static StreamWriter OpenTranscript(string path, ParseResult parsed) => AdapterCommand(parsed).Length > 0
        ? AtomicFile.OpenLog(path)
        : throw new InputException("--transcript needs an adapter, as in 'odeconform check --transcript log.txt -- python3 adapter.py'.");

    private ISubject Open(ParseResult parsed, ConformanceOptions options, TextWriter? exchange, CancellationToken cancellationToken)
    {
        var words = parsed.GetValue(subject) ?? [];
        var command = AdapterCommand(parsed);
        if (command.Length > 0 && command.Length == words.Length)
        {
            terminal.Status($"starting {command[0]}");
            return AdapterSubject.StartWithTranscript(command, TimeoutsPerStart * options.TimeBudget, exchange, cancellationToken);
        }

        if (words.SkipLast(command.Length).FirstOrDefault(word => word.StartsWith('-')) is { } flag)
        {
            throw new InputException($"check has no option '{flag}'.\nSee 'odeconform check --help'.");
        }

        return words is [var name] && !(File.Exists(name) && name.AsSpan().ContainsAny('.', '/'))
            ? BuiltInSubjects.Get(name)
            : throw new InputException(
                "check takes one integrator's name, or -- and then an adapter's command, as in 'odeconform check -- python3 adapter.py'.");
    }

    private void Write(ConformanceResult result, ParseResult parsed)
    {
        var replay =
            new ReplayCommand(parsed, result.Seed, leftOut: [only, skip, known, strict, seed, json, junit, html, saveMethod, transcript]);
        terminal.Out.Write(parsed.GetValue(json) ? CheckJson.Write(result, replay.For) : CheckText.Write(result, replay.For));
        if (parsed.GetValue(saveMethod) is { } methodFile)
        {
            SaveMethod(result, methodFile);
        }

        if (parsed.GetValue(junit) is { } file)
        {
            AtomicFile.Write(file, CheckJUnit.Write(result, parsed.GetValue(strict)));
        }

        if (parsed.GetValue(html) is { } folder)
        {
            AtomicFile.Write(Path.Combine(folder, "index.html"), CheckPage.Write(result));
        }
    }

    private void SaveMethod(ConformanceResult result, string path)
    {
        if (result.ToMethodFile() is { } text)
        {
            AtomicFile.Write(path, text);
            return;
        }

        var reason = result.WhyUnread ?? "the check 'coefficients' did not read a whole method";
        terminal.Error.Write($"{PlainText.Line($"odeconform: {path} was not written: {reason}")}\n");
    }

    // Progress<T> would report on another thread, after the line has been cleared.
    private sealed class StatusLine(Terminal terminal) : IProgress<CheckProgress>
    {
        public void Report(CheckProgress value) =>
            terminal.Status(FormattableString.Invariant(
                $"[{value.Completed + 1}/{value.Total}] {value.Id}, {value.Evaluations} evaluations"));
    }
}
