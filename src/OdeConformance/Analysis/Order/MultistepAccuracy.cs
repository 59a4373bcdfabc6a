using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>The order of a multistep, multiderivative or predictor-corrector method under a tolerance.</summary>
internal static class MultistepAccuracy
{
    /// <summary>The conditions are linear, so each relative residual is also the error in the entries that accounts for it.</summary>
    public static OrderResult Of(Method method, Tolerance tolerance)
    {
        double[] met = [.. MultistepOrder.Residuals(method).TakeWhile(residual => tolerance.Accepts(residual, () => 1))];
        return new([.. met.Skip(1).Select(residual => Math.Max(residual, met[0])).Select(residual => new Accuracy(residual, residual))], []);
    }
}
