using System.Collections.Immutable;
using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// A rational function as a product over its zeros and poles. This keeps its accuracy where a sum of powers loses all of it:
/// on the stable interval of a Chebyshev method, the terms exceed their sum by a factor of up to 5.8 for each stage.
/// </summary>
internal sealed class FactoredFunction(StabilityFunction function)
{
    private const double Settled = 1e-11;
    private const double FineScatter = 1e-7;
    private const double WideScatter = 1e-2;

    private readonly Complex[] top = Horner.Round(function.Numerator);
    private readonly Complex[] bottom = Horner.Round(function.Denominator);

    // The leading coefficient of a long polynomial is below the range of a double, so the factors are 1 - z/root.
    private readonly Complex scale =
        (function.Numerator[function.Numerator.Valuation] / function.Denominator[function.Denominator.Valuation]).ToComplex();

    public ImmutableArray<Complex> Zeros { get; } = function.Zeros;

    public ImmutableArray<Complex> Poles { get; } = function.Poles;

    public Complex At(Complex z)
    {
        // Alternate factors, so that the product does not overflow far from the origin.
        var value = scale;
        for (var k = 0; k < Math.Max(Zeros.Length, Poles.Length); k++)
        {
            value *= k < Zeros.Length ? Factor(Zeros[k], z) : 1;
            value *= k < Poles.Length ? Aberth.Reciprocal(Factor(Poles[k], z)) : 1;
        }

        return value;
    }

    /// <summary>The points where the function takes a value. Those of a nearby value, if given, save nearly all of the iteration.</summary>
    public Complex[] Solve(Complex value, Complex[]? nearby = null)
    {
        if (Zeros.Length != Poles.Length)
        {
            Complex[] landmarks = [.. Zeros.Length > Poles.Length ? Zeros : Poles];
            return SolveFrom(nearby?.Length == landmarks.Length ? nearby : Scattered(landmarks, WideScatter), value);
        }

        // The value at infinity has fewer points. The coefficients of the equation tell how many, and place the first guesses.
        double[] sizes = [.. top.Zip(bottom, (p, q) => (p - (value * q)).Magnitude)];
        sizes[0] += Settled;
        var logSizes = Array.ConvertAll(sizes.AsSpan().TrimEnd(0).ToArray(), Math.Log);
        return nearby?.Length == logSizes.Length - 1 ? SolveFrom(nearby, value) : Aberth.Solve(logSizes, z => NewtonStep(z, value));
    }

    private static Complex Factor(Complex root, Complex z) => root == 0 ? z : (root - z) * Aberth.Reciprocal(root);

    // The iteration would keep guesses that coincide together, and mirrored ones mirrored.
    private static Complex[] Scattered(Complex[] points, double share) =>
        [.. points.Select((z, k) => z + Complex.FromPolarCoordinates(share * (1 + z.Magnitude), k + 1))];

    private Complex[] SolveFrom(Complex[] guesses, Complex value) =>
        Aberth.Refine(Scattered(guesses, FineScatter), z => NewtonStep(z, value));

    private (Complex Step, bool IsLast) NewtonStep(Complex z, Complex value)
    {
        var r = At(z);
        var step = Complex.IsFinite(r)
            ? (r - value) / ((r * LogarithmicDerivative(Zeros, z)) - (value * LogarithmicDerivative(Poles, z)))
            : 1 / LogarithmicDerivative(Zeros, z);
        return (step, !(step.Magnitude > Settled * (1 + z.Magnitude)) || (r - value).Magnitude < Settled / 1000);
    }

    private static Complex LogarithmicDerivative(ImmutableArray<Complex> roots, Complex z)
    {
        var sum = Complex.Zero;
        foreach (var root in roots)
        {
            sum += Aberth.Reciprocal(z - root);
        }

        return sum;
    }
}
