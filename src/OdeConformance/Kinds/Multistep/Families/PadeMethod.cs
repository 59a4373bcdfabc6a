using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// The one-step methods with higher derivatives whose stability functions are Padé approximants (Ehle 1969, Theorem 4.13).
/// </summary>
internal static class PadeMethod
{
    public static MultistepMethod Of(int numeratorDegree, int denominatorDegree) => MultiderivativeFamilies.OneStep(
        FormattableString.Invariant($"pade-{numeratorDegree}-{denominatorDegree}"),
        Pade.Numerator(numeratorDegree, denominatorDegree).Map(Surd.From),
        Pade.Denominator(numeratorDegree, denominatorDegree).Map(Surd.From));
}
