using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>Floating-point values of exact polynomials.</summary>
internal static class Horner
{
    public static Complex[] Round(Polynomial<Surd> p) => [.. p.Coefficients.Select(coefficient => coefficient.ToComplex())];

    public static Complex Evaluate(Complex[] coefficients, Complex x)
    {
        var value = Complex.Zero;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            value = (value * x) + coefficients[k];
        }

        return value;
    }
}
