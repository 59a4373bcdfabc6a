using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>
/// A rooted tree (Hairer, Nørsett and Wanner 1993). Trees that differ only in the order of children are equal.
/// The colour of a vertex says which part of f it stands for.
/// Time is one more colour, which only a leaf can have: it stands for a derivative with respect to t.
/// </summary>
public sealed class RootedTree : IEquatable<RootedTree>
{
    /// <summary>The colour of t.</summary>
    public const int TimeColour = 0;

    /// <summary>The colour of f, or of its first part. Further parts count on from it.</summary>
    public const int FirstColour = 1;

    private const double ExactInDouble = 1L << 53;

    // Larger trees are so many that the garbage collector spends longer on keeping them than it takes to make them again.
    private const int LargestKeptOrder = 12;

    private static readonly ConcurrentDictionary<(int Order, bool WithTime, int Colours), ImmutableArray<RootedTree>> Forests = new();
    private readonly int hash;
    private readonly int branchCopies;

    private RootedTree(int colour) => (Colour, hash, Order, RoundedDensity, Symmetry) = (colour, colour, 1, 1, 1);

    // The largest subtree is grafted onto the root of the rest, so that trees share their parts.
    private RootedTree(RootedTree trunk, RootedTree branch)
    {
        (Trunk, Branch, Colour) = (trunk, branch, trunk.Colour);
        Order = trunk.Order + branch.Order;
        RoundedDensity = trunk.RoundedDensity / trunk.Order * branch.RoundedDensity * Order;
        branchCopies = branch.Equals(trunk.Branch) ? trunk.branchCopies + 1 : 1;
        Symmetry = trunk.Symmetry * branch.Symmetry * branchCopies;
        hash = HashCode.Combine(trunk.hash, branch.hash);
    }

    /// <summary>The tree with one vertex.</summary>
    public static RootedTree Leaf { get; } = new(FirstColour);

    /// <summary>The leaf that stands for t. It occurs only as a child.</summary>
    public static RootedTree Time { get; } = new(TimeColour);

    /// <summary>The colour of the root.</summary>
    public int Colour { get; }

    /// <summary>The number of vertices.</summary>
    public int Order { get; }

    /// <summary>gamma: the exact solution has the elementary weight 1/gamma.</summary>
    public BigInteger Density =>
        RoundedDensity < ExactInDouble ? (long)RoundedDensity : Trunk!.Density / Trunk.Order * Branch!.Density * Order;

    /// <summary>sigma: the number of automorphisms.</summary>
    public double Symmetry { get; }

    /// <summary>The density in double precision, which holds it exactly up to order 18.</summary>
    internal double RoundedDensity { get; }

    /// <summary>The tree without its largest child; null for a leaf.</summary>
    internal RootedTree? Trunk { get; }

    /// <summary>The largest child; null for a leaf.</summary>
    internal RootedTree? Branch { get; }

    /// <summary>The subtrees at the root, smallest first.</summary>
    public IEnumerable<RootedTree> Children => Trunk is null ? [] : Trunk.Children.Append(Branch!);

    /// <summary>Whether this is the leaf that stands for t.</summary>
    public bool IsTime => Colour == TimeColour;

    /// <summary>Whether any leaf stands for t.</summary>
    public bool HasTime => IsTime || Children.Any(child => child.HasTime);

    /// <summary>The tree whose root has these children.</summary>
    public static RootedTree Join(params IEnumerable<RootedTree> children) => Join(FirstColour, children);

    /// <summary>The tree whose root has this colour, which is not that of time, and these children.</summary>
    public static RootedTree Join(int colour, params IEnumerable<RootedTree> children)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(colour, FirstColour);
        var root = colour == FirstColour ? Leaf : new(colour);
        return children.Order(Comparer<RootedTree>.Create(Compare)).Aggregate(root, (trunk, branch) => new RootedTree(trunk, branch));
    }

    /// <summary>The tree of the quadrature condition: all other vertices are leaves on the root.</summary>
    public static RootedTree Bushy(int order) => Join(Enumerable.Repeat(Leaf, order - 1));

    /// <summary>The tree without branching, the only one that y' = qy sees.</summary>
    public static RootedTree Tall(int order)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        return Enumerable.Range(1, order - 1).Aggregate(Leaf, (below, _) => Join(below));
    }

    /// <summary>Every tree of an order once, from bushy to tall.</summary>
    /// <param name="order">The number of vertices.</param>
    /// <param name="withTime">Whether to add the trees with t in place of some leaves.</param>
    /// <param name="colours">The number of parts that f has.</param>
    public static ImmutableArray<RootedTree> OfOrder(int order, bool withTime = false, int colours = 1) =>
        Forests.GetOrAdd((order, withTime, colours), static key => [.. Grow(key.Order, key.WithTime, key.Colours)]);

    /// <summary>Every tree up to an order, each after all its subtrees.</summary>
    public static IEnumerable<RootedTree> UpTo(int order, bool withTime = false, int colours = 1) =>
        Enumerable.Range(1, order).SelectMany(n => OfOrder(n, withTime, colours));

    /// <summary>The elementary weight as a formula, such as <c>b.(c * A(c^2))</c>.</summary>
    /// <param name="nodesAreRowSums">If false, the row sums are written <c>A1</c>, and <c>c</c> is kept for the stage times.</param>
    public string Formula(bool nodesAreRowSums = true) => Trunk is null ? "sum(b)" : "b." + StageFormula(nodesAreRowSums ? "c" : "A1");

    /// <inheritdoc/>
    public bool Equals(RootedTree? other) => hash == other?.hash && Compare(this, other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RootedTree);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;

    /// <summary>
    /// Nested brackets, such as <c>[[],[t]]</c>: each vertex encloses its children, and any colour but the first follows it.
    /// </summary>
    public override string ToString() => Colour switch
    {
        TimeColour => "t",
        FirstColour => $"[{string.Join(',', Children)}]",
        _ => $"[{string.Join(',', Children)}]{Figures.Of(Colour)}",
    };

    private static int Compare(RootedTree x, RootedTree y)
    {
        if (ReferenceEquals(x, y) || x.Order != y.Order)
        {
            return x.Order - y.Order;
        }

        if (x.Order == 1)
        {
            return x.Colour - y.Colour;
        }

        var byBranch = Compare(x.Branch!, y.Branch!);
        return byBranch != 0 ? byBranch : Compare(x.Trunk!, y.Trunk!);
    }

    /// <summary>The trees of <see cref="OfOrder"/>, by rising largest child. Those of a high order are made one at a time.</summary>
    internal static IEnumerable<RootedTree> Each(int order, bool withTime, int colours = 1) =>
        order <= LargestKeptOrder ? OfOrder(order, withTime, colours) : Grow(order, withTime, colours);

    private static IEnumerable<RootedTree> Grow(int order, bool withTime, int colours)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(colours);
        return order == 1 ? Enumerable.Range(FirstColour, colours).Select(colour => Join(colour)) : Grafts(order, withTime, colours);
    }

    private static IEnumerable<RootedTree> Grafts(int order, bool withTime, int colours)
    {
        var smaller = Enumerable.Range(1, order - 1).SelectMany(n => Each(n, withTime, colours));
        foreach (var branch in withTime ? smaller.Prepend(Time) : smaller)
        {
            foreach (var trunk in Each(order - branch.Order, withTime, colours))
            {
                if (trunk.Branch is { } largest && Compare(largest, branch) > 0)
                {
                    break;
                }

                yield return new RootedTree(trunk, branch);
            }
        }
    }

    private string StageFormula(string rowSums)
    {
        var factors = Children.Select(Factor).CountBy(factor => factor).Select(power => Power(power.Key, power.Value));
        return $"({string.Join(" * ", factors)})";

        string Factor(RootedTree child) => child switch
        {
            { IsTime: true } => "c",
            { Order: 1 } => rowSums,
            _ => "A" + child.StageFormula(rowSums),
        };

        static string Power(string factor, int exponent) => (factor, exponent) switch
        {
            (_, 1) => factor,
            ("c", _) => $"c^{Figures.Of(exponent)}",
            _ => $"({factor})^{Figures.Of(exponent)}",
        };
    }
}
