using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OdeConformance.Algebra;
using OdeConformance.Methods;
using Lanes = System.Numerics.Vector<double>;

namespace OdeConformance.Kinds;

/// <summary>A tableau's stage vectors to a fixed number of digits.</summary>
internal sealed class LimbStages : StageWeights<LimbVector>
{
    private const int GuardBits = 46;
    private readonly LimbFormat format;
    private readonly int blocks;
    private readonly double noise;
    private readonly LimbVector[] rows;
    private readonly Lazy<LimbVector[]> columns;

    public LimbStages(RungeKuttaMethod method, int digits)
    {
        noise = Math.Pow(10, -digits - 10);
        blocks = (method.Stages + Lanes.Count - 1) / Lanes.Count;

        var largest = Math.Max(0, method.A.SelectMany(row => row).Max(entry => Bits(entry.Value)));
        format = LimbFormat.Widest(method.Stages, (digits * 10 / 3) + GuardBits + (2 * largest));
        var exponent = largest / format.Bits;
        double[][][] entries = [.. method.A.Select(row => Split(row.Values(), exponent))];
        rows = [.. entries.Select(row => Pack(row, exponent))];
        columns = new(() => [.. entries.Select((_, j) => Pack([.. entries.Select(row => row[j])], exponent))]);
        Ones = Split([.. method.C.Select(_ => Surd.One)]);
        Nodes = Split(method.C.Values());
    }

    public override LimbVector Ones { get; }

    public override LimbVector Nodes { get; }

    public LimbVector Split(IReadOnlyList<Surd> entries)
    {
        var exponent = Math.Max(0, entries.Max(Bits)) / format.Bits;
        return Pack(Split(entries, exponent), exponent);
    }

    /// <summary>factor * (u . v) - target, with no rounding before the subtraction; 0 if it is ten digits beyond those asked for.</summary>
    public double Residual(LimbVector u, LimbVector v, BigInteger factor, int target)
    {
        Span<double> sum = stackalloc double[format.SumLength];
        Dot(u, v, sum);
        var residual = format.Residual(sum, u.Exponent + v.Exponent + LimbFormat.CarryLimbs, factor, target);
        return Math.Abs(residual) < noise ? 0 : Math.Clamp(residual, double.MinValue, double.MaxValue);
    }

    public override LimbVector Multiply(LimbVector u, LimbVector v)
    {
        Span<Lanes> sums = stackalloc Lanes[blocks * format.SumLength];
        var (first, count) = LimbVector.SharedBlocks(u, v);
        for (var block = first; block < first + count; block++)
        {
            LimbVector.AddProducts(SumOf(sums, block)[LimbFormat.CarryLimbs..], u, v, (block, 1));
        }

        return Normalize(sums, u.Exponent + v.Exponent);
    }

    public override LimbVector Apply(LimbVector v) => Apply(rows, v);

    public LimbVector ApplyTransposed(LimbVector v) => Apply(columns.Value, v);

    private static int Bits(Surd value) =>
        value.Approximate(1) is { IsZero: false } x ? (int)(x.Numerator.GetBitLength() - x.Denominator.GetBitLength()) + 2 : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Dot(LimbVector u, LimbVector v, Span<double> sum)
    {
        Span<Lanes> byLane = stackalloc Lanes[sum.Length];
        LimbVector.AddProducts(byLane[LimbFormat.CarryLimbs..], u, v, LimbVector.SharedBlocks(u, v));
        for (var l = 0; l < sum.Length; l++)
        {
            sum[l] = Vector.Sum(byLane[l]);
        }
    }

    // The table has a row for each block, and the stage is one lane of its row.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SetStage(Span<Lanes> table, int stage, ReadOnlySpan<double> limbs)
    {
        var (block, lane) = Math.DivRem(stage, Lanes.Count);
        var row = MemoryMarshal.Cast<Lanes, double>(table.Slice(block * limbs.Length, limbs.Length));
        for (var l = 0; l < limbs.Length; l++)
        {
            row[(l * Lanes.Count) + lane] = limbs[l];
        }
    }

    private LimbVector Apply(LimbVector[] matrix, LimbVector v)
    {
        Span<Lanes> sums = stackalloc Lanes[blocks * format.SumLength];
        Span<double> sum = stackalloc double[format.SumLength];
        for (var i = 0; i < matrix.Length; i++)
        {
            Dot(matrix[i], v, sum);
            SetStage(sums, i, sum);
        }

        return Normalize(sums, matrix[0].Exponent + v.Exponent);
    }

    private Span<Lanes> SumOf(Span<Lanes> sums, int block) => sums.Slice(block * format.SumLength, format.SumLength);

    private double[][] Split(IEnumerable<Surd> entries, int exponent) => [.. entries.Select(entry => format.Split(entry, exponent))];

    private LimbVector Pack(double[][] stages, int exponent)
    {
        Span<Lanes> table = stackalloc Lanes[blocks * format.Count];
        for (var i = 0; i < stages.Length; i++)
        {
            SetStage(table, i, stages[i]);
        }

        return new(table, format.Count, .., exponent);
    }

    // Carries, then drops the leading limbs that are zero in every stage.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LimbVector Normalize(Span<Lanes> sums, int exponent)
    {
        format.Carry(sums);
        var first = format.SumLength - format.Count;
        for (var block = 0; block < blocks; block++)
        {
            var sum = SumOf(sums, block);
            for (var l = 0; l < first; l++)
            {
                first = sum[l] == Lanes.Zero ? first : l;
            }
        }

        return new(sums, format.SumLength, first..(first + format.Count), exponent + LimbFormat.CarryLimbs - first);
    }
}
