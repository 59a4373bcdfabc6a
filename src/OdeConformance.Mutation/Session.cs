using System.Diagnostics;
using System.Text.Json;

namespace OdeConformance.Mutation;

/// <summary>
/// Answers Stryker's three kinds of test run, which it tells apart by files named in the environment: before mutating,
/// for coverage, and with one mutant on. The files are those of the Stryker version in .config/dotnet-tools.json.
/// </summary>
internal sealed class Session(string folder, string directory)
{
    private const string Library = "OdeConformance.dll";

    private readonly string mutated = Path.Combine(AppContext.BaseDirectory, Library);
    private readonly string surveyFile = Path.Combine(directory, "survey.json");
    private readonly string log = Path.Combine(directory, $"trials-{Environment.ProcessId}.tsv");
    private Trials? trials;
    private bool spoilt;

    public Ending Run()
    {
        if (Environment.GetEnvironmentVariable("STRYKER_COVERAGE_FILE") is { Length: > 0 } coverage)
        {
            var reached = SurveyAll().SelectMany(survey => survey.Mutants).Distinct();
            File.WriteAllText(Path.Combine(Path.GetTempPath(), coverage), string.Join(',', reached) + ";");
        }

        // The run before mutating is left to the survey, which runs the same tests with no mutant on.
        return ActiveMutant() is >= 0 and var mutant ? Try(mutant) : Ending.Passed;
    }

    private static int ActiveMutant()
    {
        var path = Environment.GetEnvironmentVariable("STRYKER_MUTANT_FILE")!;
        using var file = new BinaryReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return file.ReadInt32();
    }

    private List<Survey> SurveyAll()
    {
        File.Copy(mutated, Path.Combine(directory, Library), overwrite: true);
        Instrumenter.Rewrite(directory);
        List<Survey> surveys = [.. QuickTests.Load(directory, folder).Select(Survey.Of)];
        File.WriteAllText(surveyFile, JsonSerializer.Serialize(surveys));
        return surveys;
    }

    private Ending Try(int mutant)
    {
        if (spoilt)
        {
            Restart();
        }

        trials ??= new(QuickTests.Load(directory, folder), JsonSerializer.Deserialize<Survey[]>(File.ReadAllText(surveyFile))!);
        var clock = Stopwatch.StartNew();
        var (ending, test) = trials.Try(mutant);
        File.AppendAllText(log, FormattableString.Invariant($"{mutant}\t{ending}\t{clock.Elapsed.TotalSeconds:F3}\t{test}\n"));
        if (ending == Ending.Unsound)
        {
            Restart();
        }

        spoilt = ending == Ending.Hung;
        return ending;
    }

    // Stryker then tries the mutant once more, in a new process.
    private static void Restart() => Environment.Exit(1);
}
