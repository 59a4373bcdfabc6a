using System.Globalization;

namespace OdeConformance.Mutation;

/// <summary>Tries mutants against the tests that reach them, the likeliest killer for its cost first, until one fails.</summary>
internal sealed class Trials(IReadOnlyList<QuickTest> tests, IReadOnlyList<Survey> surveys)
{
    private const double LeastCost = 0.002;

    // A test of one guard reaches little else, and is still worth its milliseconds.
    private const double LeastPromise = 0.01;
    private const int Neighbourhood = 30;

    // Beside a kill of the very next mutant, which is worth about 1.
    private const double WorthOfThoroughness = 0.2;
    private const double WorthOfFocus = 2;

    // A test that is new since the last run was probably written for that run's survivors.
    private const double Novelty = 5;

    // A mutant that outlasts this many seconds of tests counts as alive, which can only lower the score.
    private static readonly double Patience =
        double.Parse(Environment.GetEnvironmentVariable("MUTATION_PATIENCE") ?? "1.5", CultureInfo.InvariantCulture);

    private readonly List<int>[] kills = [.. tests.Select(_ => new List<int>())];

    // The survey ran code that was not yet optimized, so later runs correct it.
    private readonly double[] seconds = [.. surveys.Select(survey => survey.Cost.Seconds)];
    private readonly HashSet<int> reachable = [.. surveys.SelectMany(survey => survey.Mutants)];

    /// <summary>How the trial ended, and the test that ended it.</summary>
    public (Ending Ending, string Test) Try(int mutant)
    {
        if (!reachable.Contains(mutant))
        {
            return (Ending.Unreached, "");
        }

        var spent = 0.0;
        Hooks.Start(mutant);
        int[] nearby = [.. Enumerable.Range(mutant - Neighbourhood, (2 * Neighbourhood) + 1).Where(reachable.Contains)];
        var reaching = Enumerable.Range(0, tests.Count).Where(index => surveys[index].Mutants.Contains(mutant));
        foreach (var index in reaching.OrderByDescending(index => Promise(index, mutant, nearby)))
        {
            var (ending, cost) = tests[index].Run(surveys[index].Cost.Limit());
            if (ending != Ending.Passed && Confirm(index, mutant, ending, cost) is not Ending.Passed and var confirmed)
            {
                kills[index].Add(mutant);
                var test = tests[index];
                return (confirmed, confirmed == Ending.Unsound ? $"{test.Name}: {test.Failure?.ReplaceLineEndings(" ")}" : test.Name);
            }

            seconds[index] = Math.Min(seconds[index], cost.Seconds);
            if ((spent += Math.Max(cost.Seconds, LeastCost)) > Patience)
            {
                break;
            }
        }

        return (Ending.Passed, "");
    }

    // A failure counts only if the test passes without the mutant, and then fails with it again. Processor time needs no second try.
    private Ending Confirm(int index, int mutant, Ending ending, Cost spent)
    {
        if (ending == Ending.Hung)
        {
            return ending;
        }

        Hooks.Start(null);
        var (control, cost) = tests[index].Run(Cost.Generous);
        if (control != Ending.Passed)
        {
            return Ending.Unsound;
        }

        // Code is slow until the runtime has optimized it, so the limit now follows that run too.
        var limit = cost.Max(surveys[index].Cost).Limit();
        if (ending == Ending.TimedOut && spent.Processor > limit.Processor)
        {
            return ending;
        }

        Hooks.Start(mutant);
        return tests[index].Run(limit).Ending;
    }

    // Stryker numbers mutants in the order of the source. Neighbours tend to fall to the same test, and a test that reaches
    // nearly all of them, or little else, is likely to be about this code.
    private double Promise(int index, int mutant, int[] nearby)
    {
        var survey = surveys[index];
        double reachedNearby = nearby.Count(survey.Mutants.Contains);
        var thoroughness = Math.Pow(reachedNearby / nearby.Length, 6);
        var focus = reachedNearby / survey.Mutants.Count;
        var record = kills[index].Sum(other => Math.Exp(-3.0 * Math.Abs(other - mutant) / Neighbourhood));
        var likelihood = LeastPromise + (WorthOfThoroughness * thoroughness) + (WorthOfFocus * focus) + record;
        return (survey.IsNew ? Novelty : 1) * likelihood / (LeastCost + seconds[index]);
    }
}
