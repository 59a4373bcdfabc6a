namespace OdeConformance.Mutation;

/// <summary>Tries mutants against the tests that reach them, the likeliest killer for its cost first, until one fails.</summary>
internal sealed class Trials(IReadOnlyList<QuickTest> tests, IReadOnlyList<Survey> surveys)
{
    // A mutant that outlasts this many seconds of tests counts as alive, which can only lower the score.
    private const double Patience = 1.5;
    private const double LeastCost = 0.002;

    private readonly List<int>[] kills = [.. tests.Select(_ => new List<int>())];

    /// <summary>How the trial ended, and the test that ended it.</summary>
    public (Ending Ending, string Test) Try(int mutant)
    {
        var spent = 0.0;
        Hooks.Start(mutant);
        var reaching = Enumerable.Range(0, tests.Count).Where(index => surveys[index].Mutants.Contains(mutant));
        foreach (var index in reaching.OrderByDescending(index => Promise(index, mutant)))
        {
            var (ending, cost) = tests[index].Run(surveys[index].Cost.Limit());
            if (ending != Ending.Passed && Confirm(index, mutant, ending) is not Ending.Passed and var confirmed)
            {
                kills[index].Add(mutant);
                var test = tests[index];
                return (confirmed, confirmed == Ending.Unsound ? $"{test.Name}: {test.Failure?.ReplaceLineEndings(" ")}" : test.Name);
            }

            if ((spent += cost.Processor) > Patience)
            {
                break;
            }
        }

        return (Ending.Passed, "");
    }

    // A failure counts only if the test passes without the mutant, and then fails with it again.
    private Ending Confirm(int index, int mutant, Ending ending)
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
        Hooks.Start(mutant);
        return tests[index].Run(cost.Max(surveys[index].Cost).Limit()).Ending;
    }

    // Stryker numbers mutants in the order of the source, and neighbours tend to fall to the same test.
    private double Promise(int index, int mutant) =>
        (0.05 + kills[index].Sum(other => Math.Exp(-Math.Abs(other - mutant) / 10.0))) / (LeastCost + surveys[index].Cost.Processor);
}
