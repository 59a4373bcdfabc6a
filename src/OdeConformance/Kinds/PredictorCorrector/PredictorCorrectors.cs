using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>Builds predictor-corrector pairs in the modes of Sand and Østerby (1979, sections 4 and 5).</summary>
internal static partial class PredictorCorrectors
{
    public const int MaxCorrections = 100;

    /// <summary>
    /// A pair in a mode such as PM(EC)^2E. With the error constants C* of the predictor and C of the corrector, the factors
    /// of the modifiers default to mu = C*/(C* - C) and nu = C/(C* - C).
    /// </summary>
    public static PredictorCorrectorMethod Create(
        string name, MultistepMethod predictor, MultistepMethod corrector, string mode, Surd? mu = null, Surd? nu = null)
    {
        if (!predictor.IsExplicit || corrector.IsExplicit || predictor.Derivatives > 1 || corrector.Derivatives > 1)
        {
            throw new InputException("a pair needs an explicit linear multistep formula as predictor and an implicit one as corrector.");
        }

        var steps = ParseMode(mode);
        return new(
            name,
            predictor,
            corrector,
            steps,
            steps.Contains(ModeStep.ModifyPrediction) ? mu ?? MilneFactor(predictor, corrector) : 0,
            steps.Contains(ModeStep.ModifyCorrection) ? nu ?? MilneFactor(predictor, corrector) - 1 : 0);
    }

    /// <summary>Reads P or PM, then EC or ECM one or more times, then an optional E. A bracket repeats: (EC)^2 or (ec)2.</summary>
    public static ImmutableArray<ModeStep> ParseMode(string mode)
    {
        var letters = Repeat().Replace(
            mode.ToUpperInvariant(),
            group => string.Concat(
                Enumerable.Repeat(group.Groups[1].Value, int.Parse(group.Groups[2].ValueSpan, CultureInfo.InvariantCulture))));
        if (!Grammar().IsMatch(letters) || letters.Count('C') > MaxCorrections)
        {
            throw new InputException(
                $"'{mode}' is not a mode. A mode is P or PM, then EC or ECM from 1 to {MaxCorrections} times, "
                + "then an optional E: PECE, PMECME, P(EC)^2.");
        }

        return [.. letters.Select((letter, i) => letter switch
        {
            'P' => ModeStep.Predict,
            'E' => ModeStep.Evaluate,
            'C' => ModeStep.Correct,
            _ => i == 1 ? ModeStep.ModifyPrediction : ModeStep.ModifyCorrection,
        })];
    }

    // Compares the errors on the lowest power of t that either formula gets wrong; no k-step formula is right for all up to 2k + 1.
    private static Surd MilneFactor(MultistepMethod predictor, MultistepMethod corrector)
    {
        // On the powers up to their order, rounded formulas have errors that are only noise.
        var order = Math.Min(OrderAnalysis.Of(predictor).Order, OrderAnalysis.Of(corrector).Order);
        var firstPower = order > 0 ? order + 1 : 0;
        var (predicted, corrected) = Enumerable.Range(firstPower, (2 * predictor.Steps) + 2)
            .Select(power => (Predicted: Error(predictor, power), Corrected: Error(corrector, power)))
            .First(errors => !errors.Predicted.IsZero || !errors.Corrected.IsZero);
        return predicted == corrected
            ? throw new InputException("the predictor and the corrector have the same error constant, so the modifiers need mu and nu.")
            : predicted / (predicted - corrected);
    }

    private static Surd Error(MultistepMethod formula, int power) => TruncationError.OnPower(formula, power) / formula.Alpha[^1].Value;

    [GeneratedRegex(@"\(([A-Z]{1,6})\)\^?([0-9]{1,3})")]
    private static partial Regex Repeat();

    [GeneratedRegex(@"\APM?(ECM?)+E?\z")]
    private static partial Regex Grammar();
}
