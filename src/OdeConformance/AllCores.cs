using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace OdeConformance;

/// <summary>Spreads work of uneven size over the cores.</summary>
internal static class AllCores
{
    /// <summary>The results in the order of the items. A failure is thrown as itself, not wrapped.</summary>
    public static IReadOnlyList<TResult> Select<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        try
        {
            return items is [var only]
                ? [work(only)]
                : [.. Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered().Select(work)];
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
            throw;
        }
    }
}
