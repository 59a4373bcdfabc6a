using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>
/// The Padé approximants of the exponential (Ehle 1969, Theorem 1.10), with constant terms 1. The numerator's degree comes first,
/// as in Sand and Østerby and in most books; Ehle's P(j,k) is the approximant of degrees (k, j).
/// </summary>
internal static class Pade
{
    public static Polynomial<Rational> Numerator(int numeratorDegree, int denominatorDegree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(numeratorDegree, denominatorDegree), nameof(numeratorDegree));
        List<Rational> terms = [1];
        for (var m = 0; m < numeratorDegree; m++)
        {
            terms.Add(terms[m] * new Rational(numeratorDegree - m, (m + 1) * (numeratorDegree + denominatorDegree - m)));
        }

        return new(terms);
    }

    public static Polynomial<Rational> Denominator(int numeratorDegree, int denominatorDegree) =>
        Numerator(numeratorDegree: denominatorDegree, denominatorDegree: numeratorDegree).Reflect();
}
