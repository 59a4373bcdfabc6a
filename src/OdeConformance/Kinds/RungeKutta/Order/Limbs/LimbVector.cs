using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lanes = System.Numerics.Vector<double>;

namespace OdeConformance.Kinds;

/// <summary>A long number for each stage, in blocks of as many stages as the processor's vector unit has lanes.</summary>
internal sealed class LimbVector
{
    // The first two limbs of every block that is kept, then the next two.
    private readonly Pair[] pairs;

    // Zero blocks at either end, which are half of an explicit table, are not kept.
    private readonly int firstBlock;
    private readonly int keptBlocks;

    /// <summary>Copies the limbs of each block from a table.</summary>
    /// <param name="table">Rows of equal length, one for each block.</param>
    /// <param name="rowLength">That length.</param>
    /// <param name="limbs">The part of each row that holds the limbs, which are even in number.</param>
    /// <param name="exponent">Limb l counts radix^(exponent - l).</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LimbVector(ReadOnlySpan<Lanes> table, int rowLength, Range limbs, int exponent)
    {
        var (firstLimb, count) = limbs.GetOffsetAndLength(rowLength);
        var bits = MemoryMarshal.Cast<Lanes, long>(table);
        var numbersInRow = rowLength * Lanes.Count;
        firstBlock = Math.Max(0, bits.IndexOfAnyExcept(0)) / numbersInRow;
        keptBlocks = (Math.Max(0, bits.LastIndexOfAnyExcept(0)) / numbersInRow) + 1 - firstBlock;
        (PairsOfLimbs, Exponent) = (count / 2, exponent);
        pairs = new Pair[keptBlocks * PairsOfLimbs];
        for (var block = 0; block < keptBlocks; block++)
        {
            var row = MemoryMarshal.Cast<Lanes, Pair>(table.Slice(((firstBlock + block) * rowLength) + firstLimb, count));
            for (var pair = 0; pair < row.Length; pair++)
            {
                pairs[(pair * keptBlocks) + block] = row[pair];
            }
        }
    }

    public int Exponent { get; }

    public int PairsOfLimbs { get; }

    /// <summary>The blocks outside which one of the two vectors is zero.</summary>
    public static (int First, int Count) SharedBlocks(LimbVector u, LimbVector v)
    {
        var first = Math.Max(u.firstBlock, v.firstBlock);
        var end = Math.Min(u.firstBlock + u.keptBlocks, v.firstBlock + v.keptBlocks);
        return (first, Math.Max(0, end - first));
    }

    /// <summary>Adds the products of some shared blocks of u with those of v, lane by lane and without carrying.</summary>
    /// <param name="sum">The limbs of the sum, one more than a vector has.</param>
    /// <param name="u">The first vector.</param>
    /// <param name="v">The second.</param>
    /// <param name="blocks">The blocks.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(Span<Lanes> sum, LimbVector u, LimbVector v, (int First, int Count) blocks)
    {
        // Limbs go in pairs and sums stay in registers, since loads and stores cost more than the arithmetic.
        for (var place = 0; place < u.PairsOfLimbs && blocks.Count > 0; place++)
        {
            var (high, middle, low) = (Lanes.Zero, Lanes.Zero, Lanes.Zero);
            for (var pair = 0; pair <= place; pair++)
            {
                var xs = u.PairOfBlocks(pair, blocks);
                var ys = v.PairOfBlocks(place - pair, blocks);
                for (var block = 0; block < xs.Length; block++)
                {
                    var (x, y) = (xs[block], ys[block]);
                    high += x.High * y.High;
                    middle += (x.High * y.Low) + (x.Low * y.High);
                    low += x.Low * y.Low;
                }
            }

            sum[2 * place] += high;
            sum[(2 * place) + 1] += middle;
            sum[(2 * place) + 2] += low;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Pair> PairOfBlocks(int pair, (int First, int Count) blocks) =>
        pairs.AsSpan((pair * keptBlocks) + blocks.First - firstBlock, blocks.Count);

    private readonly record struct Pair(Lanes High, Lanes Low);
}
