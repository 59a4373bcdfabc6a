using System.Collections.Concurrent;

namespace OdeConformance.Analysis;

/// <summary>A function of trees that keeps its values. Safe to use from several threads.</summary>
internal sealed class TreeCache<TValue>(Func<RootedTree, TValue> function)
{
    private readonly ConcurrentDictionary<Key, TValue> values = new();

    public TValue this[RootedTree tree] =>
        values.TryGetValue(new(tree), out var value) ? value : values.GetOrAdd(new(tree), function(tree));

    // A struct as the key is hashed and compared without virtual calls, which are slow in the native tool.
    private readonly record struct Key(RootedTree Tree);
}
