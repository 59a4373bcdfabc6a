namespace OdeConformance;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 60;

    /// <summary>The names most like a word, best first. A name that contains the word counts as close.</summary>
    public static IReadOnlyList<string> Nearest(string word, IEnumerable<string> names, int count = 3)
    {
        int Remoteness(string name) => name.Contains(word, StringComparison.OrdinalIgnoreCase) ? 1 : Distance(word, name);
        return [.. names.Distinct().OrderBy(Remoteness).Take(count)];
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours between two words, regardless of case.</summary>
    public static int Distance(string first, string second)
    {
        var (a, b) = (Compared(first), Compared(second));
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var changed = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(changed, 1 + Math.Min(cost[i - 1, j], cost[i, j - 1]));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }

    private static string Compared(string word) => word[..Math.Min(word.Length, LongestCompared)].ToUpperInvariant();
}
