using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Smaller tableaux that give the same results (Hairer and Wanner 1996).</summary>
internal static class StageReduction
{
    /// <summary>Merges the stages that have equal values on every problem, in the sense of Hundsdorfer and Spijker.</summary>
    public static RungeKuttaMethod Merged(RungeKuttaMethod method, Reading reading)
    {
        List<List<int>> groups = [[.. Enumerable.Range(0, method.Stages)]];
        for (var count = 0; count < groups.Count;)
        {
            var coarser = groups;
            count = groups.Count;
            groups = [.. coarser.SelectMany(group => Split(group, i => [method.C[i].Value, .. Sums(method.A[i], coarser)], reading))];
        }

        return new(
            method.Name,
            groups.Select(group => Sums(method.A[group[0]], groups).ToCoefficients().AsEnumerable()),
            Sums(method.B, groups).ToCoefficients(),
            groups.Select(group => method.C[group[0]]));
    }

    private static IEnumerable<Surd> Sums(ImmutableArray<Coefficient> row, List<List<int>> groups) =>
        groups.Select(group => group.Select(j => row[j].Value).Sum());

    private static IEnumerable<List<int>> Split(List<int> group, Func<int, Surd[]> signature, Reading reading)
    {
        if (group.Count == 1)
        {
            return [group];
        }

        List<(Surd[] Signature, List<int> Stages)> parts = [];
        foreach (var (i, own) in group.Select(i => (i, signature(i))))
        {
            bool IsOwn(Surd[] other) => other.Zip(own).All(pair => Reading.Agree(pair.First, pair.Second, reading));
            if (parts.Find(part => IsOwn(part.Signature)).Stages is { } stages)
            {
                stages.Add(i);
            }
            else
            {
                parts.Add((own, [i]));
            }
        }

        return parts.Select(part => part.Stages);
    }
}
