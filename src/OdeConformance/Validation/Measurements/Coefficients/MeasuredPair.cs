using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>A predictor-corrector method read from a subject.</summary>
/// <param name="Predictor">Null if it could not be told apart from the corrector.</param>
/// <param name="Corrector">The implicit formula.</param>
/// <param name="Corrections">How often a step evaluates f and corrects.</param>
/// <param name="EvaluatesLast">Whether f is evaluated again at the corrected value.</param>
/// <param name="Reading">How closely the coefficients are known.</param>
internal sealed record MeasuredPair(
    MultistepMethod? Predictor, MultistepMethod Corrector, int Corrections, bool EvaluatesLast, Reading Reading)
{
    /// <summary>As the catalogue writes it, such as pece.</summary>
    public string Mode => $"p{string.Concat(Enumerable.Repeat("ec", Corrections))}{(EvaluatesLast ? "e" : "")}";

    /// <summary>The catalogue's name for it; null if it has none.</summary>
    public string? Name
    {
        get
        {
            string[] stems = Predictor is null ? [] : [$"abm-{Figures.Of(Predictor.Steps)}", "milne", "hamming", "stetter"];
            return stems.Select(stem => Catalogue.Get($"{stem}-{Mode}")).FirstOrDefault(Is)?.Name;
        }
    }

    public bool Is(Method known) => known is PredictorCorrectorMethod pair
        && pair.Mode.SequenceEqual(PredictorCorrectors.ParseMode(Mode))
        && Recognition.Fit(Predictor, pair.Predictor, Reading) is not null
        && Recognition.Fit(Corrector, pair.Corrector, Reading) is not null;

    public PredictorCorrectorMethod? ToMethod() =>
        Predictor is null ? null : new("measured", Predictor, Corrector, PredictorCorrectors.ParseMode(Mode));

    /// <summary>
    /// The repairs that would restore an order, and whether they are in the predictor. Each correction gains one order on it.
    /// </summary>
    public (bool IsInPredictor, DiagnosisResult Result) Diagnose(int? order)
    {
        Reading? reading = Reading == MeasuredTableau.Sharpest ? null : Reading;
        DiagnosisResult corrector = Diagnosis.OfMeasured(Corrector, new() { Order = order }, reading);
        bool lacksOnlyDigits = Reading != MeasuredTableau.Sharpest && OrderAnalysis.Of(Corrector, Reading).Order >= order;
        if ((corrector.Repairs.Count > 0 && !lacksOnlyDigits) || Predictor is null)
        {
            return (false, corrector);
        }

        return (true, Diagnosis.OfMeasured(Predictor, new() { Order = order > Corrections ? order - Corrections : null }, reading));
    }
}
