using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>A predictor-corrector method read from a subject.</summary>
/// <param name="Predictor">Null if it could not be told apart from the corrector.</param>
/// <param name="Corrector">The implicit formula.</param>
/// <param name="Corrections">How often a step evaluates f and corrects.</param>
/// <param name="EvaluatesLast">Whether f is evaluated again at the corrected value.</param>
internal sealed record MeasuredPair(MultistepMethod? Predictor, MultistepMethod Corrector, int Corrections, bool EvaluatesLast)
{
    /// <summary>As the catalogue writes it, such as pece.</summary>
    public string Mode => $"p{string.Concat(Enumerable.Repeat("ec", Corrections))}{(EvaluatesLast ? "e" : "")}";

    /// <summary>The catalogue's name for it; null if it has none.</summary>
    public string? Name => Predictor is null
        ? null
        : new[] { $"abm-{Figures.Of(Predictor.Steps)}", "milne", "hamming", "stetter" }.Select(stem => Catalogue.Get($"{stem}-{Mode}")).FirstOrDefault(Is)?.Name;

    public bool Is(Method known) => known is PredictorCorrectorMethod pair && pair.Mode.SequenceEqual(PredictorCorrectors.ParseMode(Mode))
        && Recognition.Fit(Predictor, pair.Predictor) is not null && Recognition.Fit(Corrector, pair.Corrector) is not null;

    /// <summary>The entries whose repair would restore an order, and the formula that they are in. Each correction gains one order on the predictor's.</summary>
    public (string Formula, IReadOnlyList<Suspect> Suspects) Diagnose(int? order) =>
        Diagnosis.Of(Corrector, new() { Order = order }) is var suspects && (suspects.Count > 0 || Predictor is null)
            ? ("corrector", suspects)
            : ("predictor", Diagnosis.Of(Predictor!, new() { Order = order > Corrections ? order - Corrections : null }));
}
