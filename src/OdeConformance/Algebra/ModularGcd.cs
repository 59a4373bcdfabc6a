using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>
/// The greatest common divisor of integer polynomials from its images modulo primes (Brown 1971). One prime is usually enough
/// to prove two polynomials coprime.
/// </summary>
internal static class ModularGcd
{
    private const long LargestPrime = 268_435_399;

    /// <summary>Both polynomials have integer coefficients and positive degree.</summary>
    public static Polynomial<Surd> Of(Polynomial<Surd> first, Polynomial<Surd> second)
    {
        var (a, b) = (first.Numerators(), second.Numerators());

        // The divisor's leading coefficient divides this one, so with it the images are those of one integer polynomial.
        var leading = BigInteger.GreatestCommonDivisor(a[^1], b[^1]);
        var (lifted, modulus) = (new BigInteger[a.Length + 1], BigInteger.One);
        for (var prime = LargestPrime; ; prime = PrimeBelow(prime))
        {
            // A prime can only raise the degree, unless it divides the leading coefficient.
            var image = Euclid(Residues(a, prime), Residues(b, prime), prime);
            var scale = Residue(leading, prime);
            if (scale == 0 || image.Length > lifted.Length)
            {
                continue;
            }

            if (image.Length == 1)
            {
                return Polynomial<Surd>.One;
            }

            (lifted, modulus) = image.Length < lifted.Length ? (new BigInteger[image.Length], 1) : (lifted, modulus);
            if (!Lift(lifted, modulus, image, scale * Inverse(image[^1], prime) % prime, prime)
                && new Polynomial<Surd>(lifted.Select(c => (Surd)(Rational)c)).Primitive() is var candidate
                && (first % candidate).IsZero && (second % candidate).IsZero)
            {
                return candidate;
            }

            modulus *= prime;
        }
    }

    // One step of Chinese remaindering towards scale * image, with the corrections nearest to zero. False if nothing changed.
    private static bool Lift(BigInteger[] lifted, BigInteger modulus, long[] image, long scale, long prime)
    {
        var (inverse, changed) = (Inverse(Residue(modulus, prime), prime), false);
        for (var k = 0; k < lifted.Length; k++)
        {
            var step = Residue((image[k] * scale) - lifted[k], prime) * inverse % prime;
            lifted[k] += modulus * (2 * step > prime ? step - prime : step);
            changed |= step != 0;
        }

        return changed;
    }

    private static long[] Euclid(long[] a, long[] b, long prime)
    {
        while (b.Length > 0)
        {
            var inverse = Inverse(b[^1], prime);
            for (var shift = a.Length - b.Length; shift >= 0; shift--)
            {
                var factor = prime - (a[shift + b.Length - 1] * inverse % prime);
                for (var k = 0; k < b.Length; k++)
                {
                    a[shift + k] = (a[shift + k] + (factor * b[k])) % prime;
                }
            }

            (a, b) = (b, Trimmed(a));
        }

        return a;
    }

    private static long[] Residues(BigInteger[] a, long prime) => Trimmed(Array.ConvertAll(a, c => Residue(c, prime)));

    private static long[] Trimmed(long[] a) => a[..(Array.FindLastIndex(a, c => c != 0) + 1)];

    private static long Residue(BigInteger value, long prime) => ((long)(value % prime) + prime) % prime;

    private static long Inverse(long value, long prime) => (long)BigInteger.ModPow(value, prime - 2, prime);

    private static long PrimeBelow(long odd)
    {
        var candidate = odd - 2;
        for (var divisor = 3L; divisor * divisor <= candidate; divisor += 2)
        {
            if (candidate % divisor == 0)
            {
                return PrimeBelow(candidate);
            }
        }

        return candidate;
    }
}
