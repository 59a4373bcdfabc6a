using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>
/// A rooted tree (Hairer, Nørsett and Wanner 1993), stored as its largest subtree grafted onto the root of the rest,
/// so that trees share their parts. A leaf may be <see cref="Time"/>, which stands for a derivative of f with respect to t.
/// </summary>
internal sealed class RootedTree : IEquatable<RootedTree>
{
    private static readonly ConcurrentDictionary<(int Order, bool WithTime), ImmutableArray<RootedTree>> Forests = new();
    private readonly int hash;
    private readonly int branchCopies;

    private RootedTree(int hash) => (this.hash, Order, Density, Symmetry) = (hash, 1, 1, 1);

    private RootedTree(RootedTree trunk, RootedTree branch)
    {
        (Trunk, Branch) = (trunk, branch);
        Order = trunk.Order + branch.Order;
        Density = trunk.Density / trunk.Order * branch.Density * Order;
        branchCopies = branch.Equals(trunk.Branch) ? trunk.branchCopies + 1 : 1;
        Symmetry = trunk.Symmetry * branch.Symmetry * branchCopies;
        hash = HashCode.Combine(trunk.hash, branch.hash);
    }

    /// <summary>The tree with one vertex.</summary>
    public static RootedTree Leaf { get; } = new(1);

    /// <summary>The leaf that stands for t. It occurs only as a child.</summary>
    public static RootedTree Time { get; } = new(0);

    /// <summary>The number of vertices.</summary>
    public int Order { get; }

    /// <summary>gamma: the exact solution has the elementary weight 1/gamma.</summary>
    public BigInteger Density { get; }

    /// <summary>sigma: the number of automorphisms.</summary>
    public double Symmetry { get; }

    /// <summary>The tree without its largest child; null for a leaf.</summary>
    public RootedTree? Trunk { get; }

    /// <summary>The largest child; null for a leaf.</summary>
    public RootedTree? Branch { get; }

    /// <summary>The subtrees at the root, smallest first.</summary>
    public IEnumerable<RootedTree> Children => Trunk is null ? [] : Trunk.Children.Append(Branch!);

    public bool IsTime => ReferenceEquals(this, Time);

    /// <summary>Whether any leaf stands for t.</summary>
    public bool HasTime => IsTime || Children.Any(child => child.HasTime);

    /// <summary>The tree whose root has these children.</summary>
    public static RootedTree Join(params IEnumerable<RootedTree> children) =>
        children.Order(Comparer<RootedTree>.Create(Compare)).Aggregate(Leaf, (trunk, branch) => new RootedTree(trunk, branch));

    /// <summary>The tree of the quadrature condition: all other vertices are leaves on the root.</summary>
    public static RootedTree Bushy(int order) => Join(Enumerable.Repeat(Leaf, order - 1));

    /// <summary>The tree without branching, the only one that y' = qy sees.</summary>
    public static RootedTree Tall(int order) => order == 1 ? Leaf : Join(Tall(order - 1));

    /// <summary>Every tree of an order once, from bushy to tall; <paramref name="withTime"/> adds those with t in place of some leaves.</summary>
    public static ImmutableArray<RootedTree> OfOrder(int order, bool withTime = false) =>
        order == 1 ? [Leaf] : Forests.GetOrAdd((order, withTime), static key => Grow(key.Order, key.WithTime));

    /// <summary>Every tree up to an order, each after all its subtrees.</summary>
    public static IEnumerable<RootedTree> UpTo(int order, bool withTime = false) => Enumerable.Range(1, order).SelectMany(n => OfOrder(n, withTime));

    /// <summary>The elementary weight as a formula, such as <c>b.(c * A(c^2))</c>.</summary>
    /// <param name="nodesAreRowSums">If false, the row sums are written <c>A1</c>, and <c>c</c> is kept for the stage times.</param>
    public string Formula(bool nodesAreRowSums = true) => Trunk is null ? "sum(b)" : "b." + StageFormula(nodesAreRowSums ? "c" : "A1");

    public bool Equals(RootedTree? other) => hash == other?.hash && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as RootedTree);

    public override int GetHashCode() => hash;

    /// <summary>Nested brackets, such as <c>[[],[t]]</c>: each vertex encloses its children.</summary>
    public override string ToString() => IsTime ? "t" : $"[{string.Join(',', Children)}]";

    private static int Compare(RootedTree x, RootedTree y) =>
        ReferenceEquals(x, y) ? 0
        : x.Order != y.Order ? x.Order - y.Order
        : x.Order == 1 ? x.hash - y.hash
        : Compare(x.Branch!, y.Branch!) is not 0 and var branches ? branches
        : Compare(x.Trunk!, y.Trunk!);

    internal static ImmutableArray<RootedTree> Grow(int order, bool withTime)
    {
        var trees = ImmutableArray.CreateBuilder<RootedTree>();
        foreach (var branch in withTime ? UpTo(order - 1, withTime).Prepend(Time) : UpTo(order - 1))
        {
            foreach (var trunk in OfOrder(order - branch.Order, withTime))
            {
                // Trunks come by rising largest child.
                if (trunk.Branch is { } largest && Compare(largest, branch) > 0)
                {
                    break;
                }

                trees.Add(new RootedTree(trunk, branch));
            }
        }

        return trees.ToImmutable();
    }

    private string StageFormula(string rowSums)
    {
        var factors = Children
            .Select(child => child.IsTime ? "c" : child.Order == 1 ? rowSums : "A" + child.StageFormula(rowSums))
            .CountBy(factor => factor)
            .Select(power => power.Value == 1 ? power.Key : FormattableString.Invariant($"{(power.Key == "c" ? "c" : $"({power.Key})")}^{power.Value}"));
        return $"({string.Join(" * ", factors)})";
    }
}
