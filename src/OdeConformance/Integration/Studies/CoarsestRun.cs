using System.Globalization;

namespace OdeConformance.Integration;

/// <summary>Finds the coarsest run of a series that meets a condition: it refines in leaps until one does, then bisects the last leap.</summary>
internal static class CoarsestRun
{
    private const int TolerancesPerDecade = 3;

    /// <summary>Steps are found to 1%, and tolerances among 1e-1, 5e-2, 2e-2, 1e-2 and so on.</summary>
    public static Threshold Find(Study study, Series series, Func<Resolution, StudyRun> run, Func<StudyRun, bool> meets)
    {
        if (series.IsAdaptive)
        {
            var decades = Enumerable.Range(1, study.Extended ? 25 : 14);
            return Find(decades.Select(decade => decade * TolerancesPerDecade), level => run(Resolution.Within(Tolerance(level))), meets);
        }

        // A multistep method must take enough steps to be more than its starter.
        var fewest = series.Integrator.CanAdapt ? 1 : 2 * series.Integrator.Order + 2;
        var doublings = Enumerable.Range(0, 31).Select(k => (long)fewest << k).TakeWhile(steps => steps < study.MaxSteps).Select(steps => (int)steps);
        return Find(doublings.Append(study.MaxSteps), steps => run(new(steps)), meets);
    }

    private static double Tolerance(int level) =>
        double.Parse(FormattableString.Invariant($"{(level % TolerancesPerDecade) switch { 0 => 10, 1 => 5, _ => 2 }}e-{level / TolerancesPerDecade + 1}"), CultureInfo.InvariantCulture);

    private static Threshold Find(IEnumerable<int> leaps, Func<int, StudyRun> run, Func<StudyRun, bool> meets)
    {
        var (found, coarse, fine) = (new Threshold(null, null), 0, 0);
        void Try(int level)
        {
            var result = run(level);
            (found, coarse, fine) = result.Succeeded && meets(result) ? (found with { Within = result }, coarse, level) : (found with { Beyond = result }, level, fine);
        }

        // A tighter tolerance cannot help a run that has too many steps already.
        foreach (var level in leaps.TakeWhile(_ => found is { Within: null, Beyond: not { Status: IntegrationStatus.TooManySteps } }))
        {
            Try(level);
        }

        while (found is { Within: not null, Beyond: not null } && fine - coarse > Math.Max(1, fine / 100))
        {
            Try(coarse + (fine - coarse) / 2);
        }

        return found;
    }
}
