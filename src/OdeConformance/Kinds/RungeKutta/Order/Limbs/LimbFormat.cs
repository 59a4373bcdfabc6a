using System.Numerics;
using System.Runtime.CompilerServices;
using OdeConformance.Algebra;
using Lanes = System.Numerics.Vector<double>;

namespace OdeConformance.Kinds;

/// <summary>
/// Long numbers as signed limbs of some twenty bits, from the most significant. The limbs are held in doubles, so that sums of their
/// products are exact and the processor's vector unit works on several numbers at once.
/// </summary>
/// <param name="Bits">The binary logarithm of the radix. A limb is at most half the radix.</param>
/// <param name="Count">The limbs of a number, which are even in number.</param>
internal readonly record struct LimbFormat(int Bits, int Count)
{
    /// <summary>The limbs that a sum of products has in front, for carries.</summary>
    public const int CarryLimbs = 2;

    private const int MostLimbs = 42;
    private const int ExactBits = 53;

    // The first of these may hold a single bit.
    private const int LimbsOfDouble = 5;

    /// <summary>The limbs of a sum of products, which has one more at its end.</summary>
    public int SumLength => CarryLimbs + Count + 1;

    /// <summary>The widest limbs with which a sum of so many products is exact.</summary>
    public static LimbFormat Widest(int terms, int fractionBits)
    {
        for (var bits = ExactBits / 2; ; bits--)
        {
            // One limb holds the whole part, and one guards the last.
            var needed = 2 + (int)Math.Ceiling((double)fractionBits / bits);
            var count = Math.Min(MostLimbs, needed + (needed % 2));
            if (Math.ScaleB(terms * count, 2 * (bits - 1)) < Math.ScaleB(1, ExactBits))
            {
                return new(bits, count);
            }
        }
    }

    /// <summary>The limbs of a real value, of which the first counts radix^exponent.</summary>
    public double[] Split(Surd value, int exponent)
    {
        var limbs = new long[Count];
        var rest = value.Approximate(Count * Bits).ToFixedPoint((Count - 1 - exponent) * Bits);
        for (var l = Count - 1; l > 0; l--, rest >>= Bits)
        {
            limbs[l] = LowBits(rest);
        }

        limbs[0] = (long)rest;
        Carry(limbs);
        return Array.ConvertAll(limbs, limb => (double)limb);
    }

    /// <summary>Brings every limb of some successive sums of products back to half the radix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Carry(Span<Lanes> sums)
    {
        var (radix, inverse) = (new Lanes(1 << Bits), new Lanes(1.0 / (1 << Bits)));

        // Adding this leaves no room for a fraction. Vector.Round is a call for each lane in the native tool.
        var rounder = new Lanes(3L << (ExactBits - 2));

        // Each carry waits for the one before, so the sums are taken in turn.
        for (var limb = SumLength - 1; limb > 0; limb--)
        {
            for (var l = limb; l < sums.Length; l += SumLength)
            {
                var carry = (sums[l] * inverse) + rounder - rounder;
                sums[l] -= carry * radix;
                sums[l - 1] += carry;
            }
        }
    }

    /// <summary>factor * x - target for a positive factor, with no rounding before the subtraction.</summary>
    /// <param name="sum">The limbs of x, a sum of products.</param>
    /// <param name="exponent">The power of the radix that its first limb counts.</param>
    /// <param name="factor">The factor.</param>
    /// <param name="target">The target.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Residual(ReadOnlySpan<double> sum, int exponent, BigInteger factor, int target)
    {
        var factorLimbs = ((int)factor.GetBitLength() / Bits) + 1;
        Span<long> x = stackalloc long[sum.Length];
        for (var l = 0; l < x.Length; l++)
        {
            x[l] = double.ConvertToIntegerNative<long>(sum[l]);
        }

        Carry(x);
        Span<long> product = stackalloc long[factorLimbs + x.Length];
        for (var place = factorLimbs; place > 0; place--, factor >>= Bits)
        {
            var limb = LowBits(factor);
            for (var l = 0; l < x.Length; l++)
            {
                product[place + l] += limb * x[l];
            }
        }

        // Where no limb holds the units, the product is too far from the target to cancel it.
        var units = exponent + factorLimbs;
        if (units < 0 || units >= product.Length)
        {
            return ToDouble(product, units) - target;
        }

        product[units] -= target;
        return ToDouble(product, units);
    }

    private double ToDouble(Span<long> limbs, int exponent)
    {
        Carry(limbs);
        var significant = limbs.TrimStart(0);
        var (value, inverse) = (0.0, 1.0 / (1 << Bits));
        for (var l = Math.Min(LimbsOfDouble, significant.Length) - 1; l >= 0; l--)
        {
            value = (value * inverse) + significant[l];
        }

        var leadingZeros = limbs.Length - significant.Length;
        return Math.ScaleB(value, (exponent - leadingZeros) * Bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Carry(Span<long> limbs)
    {
        var (carry, half) = (0L, 1L << (Bits - 1));
        for (var l = limbs.Length - 1; l > 0; l--)
        {
            var total = limbs[l] + carry;
            carry = (total + half) >> Bits;
            limbs[l] = total - (carry << Bits);
        }

        limbs[0] += carry;
    }

    private long LowBits(BigInteger value) => long.CreateTruncating(value) & ((1 << Bits) - 1);
}
