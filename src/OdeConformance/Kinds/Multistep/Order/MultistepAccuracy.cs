using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The order of a multistep, multiderivative or predictor-corrector method under a tolerance.</summary>
internal static class MultistepAccuracy
{
    // In a long formula the first failed condition can have a residual small enough to pass for noise in the last digits.
    // But where this many conditions hold to the digits written there is no such noise, and the others get no allowance for it.
    private const int NoiselessConditions = 17;
    private const double RoundingSlack = 10;

    // Past the true order the residuals grow by a small factor each. A jump this large shows where that order is.
    private const double ClearJump = 100;

    /// <summary>The conditions are linear, so each relative residual is also the error in the entries that accounts for it.</summary>
    public static OrderResult Of(Method method, Tolerance tolerance)
    {
        double[] met = [.. MultistepOrder.Residuals(method).TakeWhile(residual => tolerance.Accepts(residual, () => 1))];
        var rounding = RoundingSlack * tolerance.Written;
        double[] sharp = [.. met.TakeWhile(residual => residual <= rounding)];
        if (tolerance.IsExact || sharp.Length < NoiselessConditions)
        {
            return Result(met);
        }

        var next = MultistepOrder.Residuals(method).Append(double.PositiveInfinity).ElementAt(sharp.Length);
        return next > ClearJump * sharp.Max() ? Result(sharp) : Result(sharp[..NoiselessConditions]) with { IsLowerBound = true };
    }

    private static OrderResult Result(double[] met) =>
        new([.. met.Skip(1).Select(residual => Math.Max(residual, met[0])).Select(residual => new Accuracy(residual, residual))], []);
}
