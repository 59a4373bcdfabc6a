using System.Collections.Immutable;
using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>The complex roots of a polynomial in floating point, repeated by multiplicity.</summary>
public static class Roots
{
    private const double Roundoff = 1.0 / (1L << 52);

    // From here on, iterating from rough guesses with exact values takes a noticeable time.
    private const int CostlyDegree = 24;

    /// <summary>
    /// The roots to double precision however ill-conditioned or multiple they are, since the polynomial is evaluated without
    /// rounding. They are ordered by real and then imaginary part.
    /// </summary>
    public static ImmutableArray<Complex> Of(Polynomial<Surd> p) =>
        [.. p.Shift(-p.Valuation).SquareFreeLayers().SelectMany(OfSquareFree).Concat(new Complex[p.Valuation])
            .OrderBy(root => (float)root.Real).ThenBy(root => root.Imaginary)];

    /// <summary>
    /// Quickly, the roots of a polynomial within rounding of the one with these coefficients, from the constant term up.
    /// Zeros at the end lower the degree.
    /// </summary>
    internal static Complex[] Of(ReadOnlySpan<Complex> coefficients)
    {
        var trimmed = coefficients.TrimEnd(Complex.Zero);
        var a = trimmed.TrimStart(Complex.Zero).ToArray();
        var sizes = Array.ConvertAll(a, Complex.Abs);
        var roots = a.Length switch
        {
            < 2 => [],
            2 => [-a[0] / a[1]],
            _ => Aberth.Solve(Array.ConvertAll(sizes, Math.Log), z => RoundedNewtonStep(a, sizes, z)),
        };
        Array.Resize(ref roots, roots.Length + trimmed.Length - a.Length);
        return roots;
    }

    // Outside the unit circle the reversed polynomial is evaluated at 1/z, which cannot overflow.
    private static (Complex Step, bool IsLast) RoundedNewtonStep(Complex[] a, double[] sizes, Complex z)
    {
        var (degree, radius) = (a.Length - 1, z.Magnitude);
        var outside = radius > 1;
        var (x, size) = outside ? (1 / z, 1 / radius) : (z, radius);
        var (value, slope, bound) = (Complex.Zero, Complex.Zero, 0.0);
        for (var j = 0; j <= degree; j++)
        {
            var k = outside ? j : degree - j;
            (value, slope, bound) = ((value * x) + a[k], (slope * x) + value, (bound * size) + sizes[k]);
        }

        var step = outside ? z * value / ((degree * value) - (x * slope)) : value / slope;
        return (step, value.Magnitude <= 4 * degree * Roundoff * bound);
    }

    private static IEnumerable<Complex> OfSquareFree(Polynomial<Surd> p)
    {
        var bits = 128 + (8 * p.Degree);
        var whole = p.Map(c => c.Real.Approximate(bits) + (Surd.I * c.Imaginary.Approximate(bits))).Primitive();
        Gaussian[] a = [.. whole.Coefficients.Select(c => new Gaussian(c.Real.RationalPart.Numerator, c.Imaginary.RationalPart.Numerator))];
        double[] logSizes = [.. a.Select(c => BigInteger.Log(BigInteger.Abs(c.Real) + BigInteger.Abs(c.Imaginary)))];
        var guesses = Aberth.StartingPoints(logSizes);
        if (p.Degree >= CostlyDegree)
        {
            guesses = SecularEquation.Improve(guesses, z => LogOfMonic(a, z));
        }

        return Aberth.Refine(guesses, z => ExactNewtonStep(a, z))
            .Select(z => new Complex(Significant(z.Real, z), Significant(z.Imaginary, z)));
    }

    private static double Significant(double part, Complex whole) => Math.Abs(part) < Roundoff * whole.Magnitude ? 0 : part;

    // z as a whole number over 2^shift.
    private static (Gaussian X, int Shift) InFixedPoint(Complex z)
    {
        var shift = Math.Max(0, 60 - Math.ILogB(Math.Max(z.Magnitude, double.Epsilon)));
        return (new(new(Math.ScaleB(z.Real, shift)), new(Math.ScaleB(z.Imaginary, shift))), shift);
    }

    private static Complex LogOfMonic(Gaussian[] a, Complex z)
    {
        var (x, shift) = InFixedPoint(z);
        Gaussian value = default;
        for (var j = 0; j < a.Length; j++)
        {
            value = value.TimesPlus(x, a[^(j + 1)] << (shift * j));
        }

        return value.LogOver(a[^1] << (shift * (a.Length - 1)));
    }

    private static (Complex Step, bool IsLast) ExactNewtonStep(Gaussian[] a, Complex z)
    {
        var (x, shift) = InFixedPoint(z);
        Gaussian value = default, slope = default;
        for (var j = 0; j < a.Length; j++)
        {
            (value, slope) = (value.TimesPlus(x, a[^(j + 1)] << (shift * j)), slope.TimesPlus(x, value));
        }

        var step = value.Over(slope << shift);
        return (step, step.Magnitude <= 4 * Roundoff * z.Magnitude);
    }

    private readonly record struct Gaussian(BigInteger Real, BigInteger Imaginary)
    {
        public static Gaussian operator <<(Gaussian a, int bits) => new(a.Real << bits, a.Imaginary << bits);

        public Gaussian TimesPlus(Gaussian factor, Gaussian term) => new(
            (Real * factor.Real) - (Imaginary * factor.Imaginary) + term.Real,
            (Real * factor.Imaginary) + (Imaginary * factor.Real) + term.Imaginary);

        public Complex Over(Gaussian divisor)
        {
            var (top, bottom) = (Split(), divisor.Split());
            return top.Mantissa / bottom.Mantissa * Math.ScaleB(1, top.Exponent - bottom.Exponent);
        }

        public Complex LogOver(Gaussian divisor)
        {
            var (top, bottom) = (Split(), divisor.Split());
            return Complex.Log(top.Mantissa / bottom.Mantissa) + (Math.Log(2) * (top.Exponent - bottom.Exponent));
        }

        private (Complex Mantissa, int Exponent) Split()
        {
            var exponent = (int)Math.Max(Real.GetBitLength(), Imaginary.GetBitLength()) - 62;
            return (new((double)(Real >> exponent), (double)(Imaginary >> exponent)), exponent);
        }
    }
}
