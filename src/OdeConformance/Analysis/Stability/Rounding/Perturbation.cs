using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>One reproducible way of moving the entries of a rounded table within their precision. Seed 0 leaves them in place.</summary>
/// <param name="Error">The relative error of an entry; 0 for an exact table.</param>
/// <param name="Seed">Which of the ways.</param>
internal readonly record struct Perturbation(double Error, int Seed)
{
    private const int GuardBits = 32;

    public static Perturbation None => default;

    /// <summary>The binary places that hold an entry with room to spare.</summary>
    public int Bits => GuardBits - Math.ILogB(Error);

    /// <summary>
    /// The bits that a coefficient of a polynomial needs. One that stays bounded along an interval, as Chebyshev's does, loses under
    /// 3 bits a degree to cancellation.
    /// </summary>
    public int BitsOfPolynomial(int degree) => Bits + (3 * degree);

    /// <summary>The nearest multiple of 2^exponent.</summary>
    public static Surd Round(Surd value, int exponent)
    {
        var bits = Math.Max(1, value.Magnitude() - exponent) + 4;
        Rational Part(Surd part) => Rational.Dyadic(part.Approximate(bits).ToFixedPoint(-exponent), exponent);
        return Part(value.Real) + (Surd.I * Part(value.Imaginary));
    }

    public Polynomial<Surd> Of(Polynomial<Surd> row) => row.Map(Among(row.Coefficients));

    /// <summary>
    /// Moves entries that stand among the given ones. An entry smaller than their mean is as uncertain as the mean, since tables are
    /// often cut at a fixed decimal place and computed ones hold 1e-17 for 0. Zeros stay zero, and equal entries stay equal.
    /// </summary>
    public Func<Surd, Surd> Among(IReadOnlyList<Surd> typical)
    {
        if (Error == 0)
        {
            return value => value;
        }

        var self = this;
        var largest = typical.Where(value => !value.IsZero).Select(value => value.Magnitude()).DefaultIfEmpty().Max();
        var floor = largest - int.Log2(typical.Count);
        Surd Moved(Surd value) => Round(value + self.Offset(value, Math.Max(floor, value.Magnitude())), floor - self.Bits);
        return value => !value.IsZero && Moved(value) is { IsZero: false } moved ? moved : value;
    }

    private Rational Offset(Surd value, int magnitude) =>
        Seed == 0 ? 0 : Rational.FromDouble(Error * Scatter(value)) * Rational.Dyadic(1, magnitude);

    // The mixing function of SplitMix64 (Steele, Lea and Flood 2014), scaled to [-1, 1).
    private double Scatter(Surd value)
    {
        var number = value.ToComplex();

        // Entries that differ only beyond double precision must move apart too.
        var rest = double.IsFinite(number.Real) ? (value.Real - Rational.FromDouble(number.Real)).ToDouble() : 0;
        var leading = BitConverter.DoubleToUInt64Bits(number.Real + (Math.PI * number.Imaginary));
        var x = leading + (3 * BitConverter.DoubleToUInt64Bits(rest)) + ((ulong)Seed * 0x9E3779B97F4A7C15);
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return Math.ScaleB((long)(x ^ (x >> 31)), -63);
    }
}
