using System.Collections.Concurrent;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>The entries of one half of a pair, in some arithmetic.</summary>
internal sealed record HalfEntries<T>(T[][] A, T[] B, T[] BHat, T[] C)
{
    public HalfEntries<TOther> Map<TOther>(Converter<T, TOther> convert)
    {
        TOther[] Converted(T[] row) => Array.ConvertAll(row, convert);
        return new(Array.ConvertAll(A, Converted), Converted(B), Converted(BHat), Converted(C));
    }

    /// <summary>A row of one of the <see cref="TableauPart"/> arrays.</summary>
    public T[] Row(TablePart part, int index) => part switch
    {
        { IsNodes: true } => C,
        { IsEmbedded: true } => BHat,
        _ => part == TableauPart.A ? A[index] : B,
    };
}

/// <summary>
/// The elementary weights of a pair. A vertex takes the weights, the matrix and the nodes of the half that has its colour.
/// Safe to use from several threads.
/// </summary>
/// <param name="halves">The entries, in the order of <see cref="PairHalf.Both"/>.</param>
/// <param name="zero">The neutral element of sums.</param>
/// <param name="one">The neutral element of products.</param>
internal sealed class ColouredStages<T>(IReadOnlyList<HalfEntries<T>> halves, T zero, T one)
    where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
{
    private readonly ConcurrentDictionary<RootedTree, T[]> branches = new();

    /// <summary>Phi: the tree's coefficient in the numerical solution, to be compared with 1/gamma.</summary>
    public T ElementaryWeight(RootedTree tree, bool embedded) => Dot(embedded ? Root(tree).BHat : Root(tree).B, Stages(tree));

    private HalfEntries<T> Root(RootedTree tree) => halves[PairHalf.OfRoot(tree).Index];

    private T Dot(T[] row, T[] vector) => row.Zip(vector, (x, y) => x * y).Aggregate(zero, (sum, term) => sum + term);

    private T[] Stages(RootedTree tree)
    {
        var product = Array.ConvertAll(Root(tree).C, _ => one);
        foreach (var child in tree.Children)
        {
            var factor = child.IsTime ? Root(tree).C : branches.GetOrAdd(child, AsChild);
            product = [.. product.Zip(factor, (x, y) => x * y)];
        }

        return product;
    }

    private T[] AsChild(RootedTree tree)
    {
        var stages = Stages(tree);
        return Array.ConvertAll(Root(tree).A, row => Dot(row, stages));
    }
}

/// <summary>A value, with the most that it can move, to first order, per unit of relative error in the entries.</summary>
internal readonly record struct Uncertain(double Value, double Error)
    : IAdditionOperators<Uncertain, Uncertain, Uncertain>, IMultiplyOperators<Uncertain, Uncertain, Uncertain>
{
    // A table given to a fixed number of places has small entries that are no better, in absolute terms, than one of this size.
    private const double SmallestScale = 0.1;

    public static Uncertain operator +(Uncertain x, Uncertain y) => new(x.Value + y.Value, x.Error + y.Error);

    public static Uncertain operator *(Uncertain x, Uncertain y) =>
        new(x.Value * y.Value, (Math.Abs(x.Value) * y.Error) + (x.Error * Math.Abs(y.Value)));

    public static Uncertain OfEntry(Surd entry) =>
        entry.IsZero ? default : new(entry.ToDouble(), Math.Max(SmallestScale, Math.Abs(entry.ToDouble())));
}
