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
    private const double Scatter = 1e-7;

    private readonly Complex[] top = Horner.Round(function.Numerator);
    private readonly Complex[] bottom = Horner.Round(function.Denominator);
    private readonly Complex scale = (function.Numerator.Leading / function.Denominator.Leading).ToComplex();

    public ImmutableArray<Complex> Zeros { get; } = function.Zeros;

    public ImmutableArray<Complex> Poles { get; } = function.Poles;

    public Complex At(Complex z)
    {
        // Alternate factors, so that the product does not overflow far from the origin.
        var value = scale;
        for (var k = 0; k < Math.Max(Zeros.Length, Poles.Length); k++)
        {
            value *= k < Zeros.Length ? z - Zeros[k] : 1;
            value *= k < Poles.Length ? Aberth.Reciprocal(z - Poles[k]) : 1;
        }

        return value;
    }

    /// <summary>The points where the function takes a value. Those of a nearby value, if given, save nearly all of the iteration.</summary>
    public Complex[] Solve(Complex value, Complex[]? nearby = null)
    {
        // The coefficients of the equation only place the first guesses.
        double[] sizes = [.. Enumerable.Range(0, Math.Max(top.Length, bottom.Length)).Select(k => (top.ElementAtOrDefault(k) - (value * bottom.ElementAtOrDefault(k))).Magnitude)];
        sizes[0] += Settled;
        var logSizes = Array.ConvertAll(sizes.AsSpan().TrimEnd(0).ToArray(), Math.Log);
        if (nearby?.Length != logSizes.Length - 1)
        {
            return Aberth.Solve(logSizes, z => NewtonStep(z, value));
        }

        // The iteration would keep guesses that coincide together, and mirrored ones mirrored.
        var guesses = nearby.Select((z, k) => z + Complex.FromPolarCoordinates(Scatter * (1 + z.Magnitude), k + 1));
        return Aberth.Refine(guesses, z => NewtonStep(z, value));
    }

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
