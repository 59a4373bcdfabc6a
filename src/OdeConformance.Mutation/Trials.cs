namespace OdeConformance.Mutation;

/// <summary>Tries mutants against the tests that reach them, the likeliest killer for its cost first, until one fails.</summary>
internal sealed class Trials(IReadOnlyList<QuickTest> tests, IReadOnlyList<Survey> surveys)
{
    // A mutant that outlasts this many seconds of tests counts as alive, which can only lower the score.
    private const double Patience = 1.5;
    private const double LeastCost = 0.002;

    private readonly List<int>[] kills = [.. tests.Select(_ => new List<int>())];

    /// <summary>How the trial ended, and the test that ended it. Null where that test fails without the mutant too.</summary>
    public (Ending Ending, string Test)? Try(int mutant)
    {
        var spent = 0.0;
        Hooks.Start(mutant);
        foreach (var index in Enumerable.Range(0, tests.Count).Where(index => surveys[index].Mutants.Contains(mutant)).OrderByDescending(index => Promise(index, mutant)))
        {
            var (test, limit) = (tests[index], surveys[index].Limit());
            var (ending, cost) = test.Run(limit);
            if (ending != Ending.Passed)
            {
                kills[index].Add(mutant);
                Hooks.Start(null);
                return ending == Ending.Hung || test.Run(limit).Ending == Ending.Passed ? (ending, test.Name) : null;
            }

            if ((spent += cost.Processor) > Patience)
            {
                break;
            }
        }

        return (Ending.Passed, "");
    }

    // Stryker numbers mutants in the order of the source, and neighbours tend to fall to the same test.
    private double Promise(int index, int mutant) =>
        (0.05 + kills[index].Sum(other => Math.Exp(-Math.Abs(other - mutant) / 10.0))) / (LeastCost + surveys[index].Cost.Processor);
}
