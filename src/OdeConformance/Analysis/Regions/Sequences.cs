namespace OdeConformance.Analysis;

internal static class Sequences
{
    /// <summary>The longest stretches of consecutive items that meet a condition.</summary>
    public static IEnumerable<T[]> Runs<T>(this IEnumerable<T> items, Func<T, bool> condition)
    {
        List<List<T>> runs = [[]];
        foreach (var item in items)
        {
            if (condition(item))
            {
                runs[^1].Add(item);
            }
            else
            {
                runs.Add([]);
            }
        }

        return runs.Where(run => run.Count > 0).Select(run => run.ToArray());
    }
}
