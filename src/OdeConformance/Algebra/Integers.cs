using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>Integer functions that <see cref="BigInteger"/> lacks.</summary>
internal static class Integers
{
    public static BigInteger Factorial(int n) => Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, k) => product * k);

    public static BigInteger Binomial(int n, int k) => k < 0 || k > n ? 0 : Factorial(n) / (Factorial(k) * Factorial(n - k));

    public static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) => a.DividedExactly(GreatestCommonDivisor(a, b)) * b;

    /// <summary>Needs no division if either is a power of two, as the denominators of rounded numbers are.</summary>
    public static BigInteger GreatestCommonDivisor(BigInteger a, BigInteger b) =>
        (a.IsPowerOfTwo || b.IsPowerOfTwo) && !a.IsZero && !b.IsZero
            ? BigInteger.One << (int)BigInteger.Min(BigInteger.TrailingZeroCount(a), BigInteger.TrailingZeroCount(b))
            : BigInteger.GreatestCommonDivisor(a, b);

    /// <summary>The quotient by a divisor that leaves no remainder.</summary>
    public static BigInteger DividedExactly(this BigInteger multiple, BigInteger divisor) =>
        divisor.IsPowerOfTwo ? multiple >> (int)BigInteger.Log2(divisor) : multiple / divisor;

    /// <summary>The largest integer whose square does not exceed <paramref name="n"/>.</summary>
    public static BigInteger SquareRoot(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        var root = BigInteger.One << (int)((n.GetBitLength() + 1) / 2);
        while (root * root > n)
        {
            root = (root + (n / root)) / 2;
        }

        return root;
    }
}
