using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using OdeConformance.Algebra;
using OdeConformance.Methods;
using Lanes = System.Numerics.Vector<double>;

namespace OdeConformance.Kinds;

/// <summary>
/// A tableau's stage vectors to a fixed number of digits. Each value is split into signed limbs of some twenty bits, held in
/// doubles, so that sums of their products are exact and the processor's vector unit works on several stages at once.
/// </summary>
internal sealed class LimbStages : StageWeights<LimbStages.Values>
{
    private const int MostLimbs = 40;
    private const int GuardBits = 46;
    private const int ExactBits = 53;
    private readonly int stages;
    private readonly int blocks;
    private readonly int limbBits;
    private readonly int limbs;
    private readonly double noise;
    private readonly Column[] columns;
    private readonly Lazy<Column[]> rows;

    public LimbStages(RungeKuttaMethod method, int digits)
    {
        stages = method.Stages;
        noise = Math.Pow(10, -digits - 10);
        blocks = (stages + Lanes.Count - 1) / Lanes.Count;

        var largest = method.A.SelectMany(row => row).Max(entry => Bits(entry.Value));
        (limbBits, limbs) = WidestLimbs(stages, (digits * 10 / 3) + GuardBits + (2 * Math.Max(0, largest)));
        Column Packed(IReadOnlyList<Surd> entries) =>
            new(Split(entries, largest), [.. entries.Chunk(Lanes.Count).Select(block => block.All(entry => entry.IsZero))]);
        columns = [.. Enumerable.Range(0, stages).Select(j => Packed([.. method.A.Select(row => row[j].Value)]))];
        rows = new(() => [.. method.A.Select(row => Packed(row.Values()))]);
        Ones = Split([.. method.C.Select(_ => Surd.One)]);
        Nodes = Split(method.C.Values());
    }

    public override Values Ones { get; }

    public override Values Nodes { get; }

    public Values Split(IReadOnlyList<Surd> entries) => Split(entries, entries.Max(Bits));

    /// <summary>factor * (u . v) - target, with no rounding before the subtraction; 0 if it is ten digits beyond those asked for.</summary>
    public double Residual(Values u, Values v, BigInteger factor, int target)
    {
        Span<Lanes> sums = stackalloc Lanes[limbs + 1];
        for (var block = 0; block < blocks; block++)
        {
            AddProduct(sums, Block(u, block), Block(v, block));
        }

        var mantissa = Join(sums);
        var exponent = (u.Exponent + v.Exponent - limbs) * limbBits;
        var scale = Math.Min(exponent, 0);
        var difference = ((mantissa * factor) << (exponent - scale)) - ((BigInteger)target << -scale);
        var dropped = (int)Math.Max(0, difference.GetBitLength() - 64);
        var residual = Math.ScaleB((double)(difference >> dropped), scale + dropped);
        return Math.Abs(residual) < noise ? 0 : Math.Clamp(residual, double.MinValue, double.MaxValue);
    }

    public override Values Multiply(Values u, Values v)
    {
        Span<Lanes> sums = stackalloc Lanes[blocks * Width];
        for (var block = 0; block < blocks; block++)
        {
            AddProduct(Sums(sums, block), Block(u, block), Block(v, block));
        }

        return Normalize(sums, u.Exponent + v.Exponent);
    }

    public override Values Apply(Values v) => Combine(columns, v);

    public Values ApplyTransposed(Values v) => Combine(rows.Value, v);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Values Combine(Column[] matrix, Values v)
    {
        Span<Lanes> sums = stackalloc Lanes[blocks * Width];
        Span<Lanes> factor = stackalloc Lanes[limbs];
        for (var j = 0; j < stages; j++)
        {
            var source = Block(v, j / Lanes.Count);
            for (var l = 0; l < limbs; l++)
            {
                factor[l] = new Lanes(source[l][j % Lanes.Count]);
            }

            for (var block = 0; block < blocks; block++)
            {
                if (!matrix[j].IsZeroBlock[block])
                {
                    AddProduct(Sums(sums, block), Block(matrix[j].Entries, block), factor);
                }
            }
        }

        return Normalize(sums, matrix[0].Entries.Exponent + v.Exponent);
    }

    // A block's sums have two limbs in front for carries, and one behind as a guard.
    private int Width => limbs + 3;

    // A signed limb is at most half the radix, and a sum of stages * limbs of their products has to be exact.
    private static (int Bits, int Limbs) WidestLimbs(int stages, int fractionBits)
    {
        for (var bits = ExactBits / 2; ; bits--)
        {
            var count = Math.Min(MostLimbs, 1 + (int)Math.Ceiling((double)fractionBits / bits));
            if (Math.ScaleB(stages * count, 2 * (bits - 1)) < Math.ScaleB(1, ExactBits))
            {
                return (bits, count);
            }
        }
    }

    private static int Bits(Surd value) =>
        value.Approximate(1) is { IsZero: false } x ? (int)(x.Numerator.GetBitLength() - x.Denominator.GetBitLength()) + 2 : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProduct(Span<Lanes> sums, ReadOnlySpan<Lanes> u, ReadOnlySpan<Lanes> v)
    {
        // Four limbs of u go along v together, since loads and stores cost more than the arithmetic.
        for (var l = 0; l < u.Length; l += 4)
        {
            var (u0, u1, u2, u3) = (u[l], Limb(u, l + 1), Limb(u, l + 2), Limb(u, l + 3));
            var (v1, v2, v3) = (Lanes.Zero, Lanes.Zero, Lanes.Zero);
            var targets = sums[l..];
            for (var m = 0; m < targets.Length; m++)
            {
                var v0 = Limb(v, m);
                targets[m] += (u0 * v0) + (u1 * v1) + ((u2 * v2) + (u3 * v3));
                (v3, v2, v1) = (v2, v1, v0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Limb(ReadOnlySpan<Lanes> limbs, int index) => (uint)index < (uint)limbs.Length ? limbs[index] : Lanes.Zero;

    // The integer whose limbs are the sums over the lanes, built in two's complement from the last limb up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BigInteger Join(ReadOnlySpan<Lanes> sums)
    {
        Span<byte> bytes = stackalloc byte[(sums.Length * limbBits / 8) + 16];
        var (pending, shift, count) = (Int128.Zero, 0, 0);
        for (var l = sums.Length - 1; l >= 0; l--)
        {
            pending += (Int128)(long)Vector.Sum(sums[l]) << shift;
            for (shift += limbBits; shift >= 8; shift -= 8, pending >>= 8)
            {
                bytes[count++] = (byte)pending;
            }
        }

        BinaryPrimitives.WriteInt128LittleEndian(bytes[count..], pending);
        return new(bytes);
    }

    private ReadOnlySpan<Lanes> Block(Values v, int block) => v.Limbs.AsSpan(block * limbs, limbs);

    private Span<Lanes> Sums(Span<Lanes> sums, int block) => sums.Slice((block * Width) + 2, limbs + 1);

    private Values Split(IReadOnlyList<Surd> entries, int largestBits)
    {
        var exponent = Math.Max(0, largestBits) / limbBits;
        var result = new Lanes[blocks * limbs];
        foreach (var i in Enumerable.Range(0, stages).Where(i => !entries[i].IsZero))
        {
            var rest = (entries[i].Approximate(limbs * limbBits) * Rational.Dyadic(1, (limbs - 1 - exponent) * limbBits)).ToFixedPoint(0);
            for (var l = limbs - 1; l >= 0 && !rest.IsZero; l--)
            {
                var carry = (rest + (1 << (limbBits - 1))) >> limbBits;
                ref var lanes = ref result[(i / Lanes.Count * limbs) + l];
                (lanes, rest) = (lanes.WithElement(i % Lanes.Count, (double)(rest - (carry << limbBits))), carry);
            }
        }

        return new(result, exponent);
    }

    // Carries, then drops the leading limbs that are zero in every stage.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Values Normalize(Span<Lanes> sums, int exponent)
    {
        var (radix, inverse, first) = (Math.ScaleB(1, limbBits), Math.ScaleB(1, -limbBits), Width - limbs);

        // Adding this leaves no room for a fraction. Vector.Round is a call for each lane in the native tool.
        var rounder = new Lanes(Math.ScaleB(1.5, 52));
        for (var block = 0; block < blocks; block++)
        {
            var digits = sums.Slice(block * Width, Width);
            for (var l = Width - 1; l > 0; l--)
            {
                var carry = (digits[l] * inverse) + rounder - rounder;
                digits[l] -= carry * radix;
                digits[l - 1] += carry;
            }

            for (var l = 0; l < first; l++)
            {
                first = digits[l] == Lanes.Zero ? first : l;
            }
        }

        var result = new Lanes[blocks * limbs];
        for (var block = 0; block < blocks; block++)
        {
            sums.Slice((block * Width) + first, limbs).CopyTo(result.AsSpan(block * limbs));
        }

        return new(result, exponent + 2 - first);
    }

    /// <summary>Blocks of stages, each with its limbs from the most significant; limb l counts radix^(Exponent - l).</summary>
    internal sealed record Values(Lanes[] Limbs, int Exponent);

    private sealed record Column(Values Entries, bool[] IsZeroBlock);
}
