using OdeConformance.Methods;

namespace OdeConformance.Integration;

/// <summary>What a driver needs to know of a method.</summary>
internal static class MethodKinds
{
    /// <summary>Whether a step depends on the current state alone. A predictor-corrector mode may carry a slope or a correction.</summary>
    public static bool IsOneStep(this Method method) => method is not (MultistepMethod { Steps: > 1 } or PredictorCorrectorMethod);

    /// <summary>Whether a step needs no linear algebra.</summary>
    public static bool IsExplicit(this Method method) =>
        method is RungeKuttaMethod { IsExplicit: true } or MultistepMethod { IsExplicit: true } or PredictorCorrectorMethod;
}
