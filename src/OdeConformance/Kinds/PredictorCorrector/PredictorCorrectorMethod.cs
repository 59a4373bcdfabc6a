using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>An explicit and an implicit linear multistep formula, run in a mode such as PMECME (Sand and Østerby 1979).</summary>
internal sealed class PredictorCorrectorMethod(
    string name, MultistepMethod predictor, MultistepMethod corrector, ImmutableArray<ModeStep> mode, Surd mu = default, Surd nu = default)
    : Method(name)
{
    public MultistepMethod Predictor { get; } = predictor;

    public MultistepMethod Corrector { get; } = corrector;

    /// <summary>The operations of one step, in order. Later steps use the last y and the last f computed.</summary>
    public ImmutableArray<ModeStep> Mode { get; } = mode;

    /// <summary>The factor of <see cref="ModeStep.ModifyPrediction"/>.</summary>
    public Surd Mu { get; } = mu;

    /// <summary>The factor of <see cref="ModeStep.ModifyCorrection"/>.</summary>
    public Surd Nu { get; } = nu;

    public int Steps => Math.Max(Predictor.Steps, Corrector.Steps);

    internal override MethodKind Kind => PredictorCorrectorKind.Instance;

    internal override MethodOutline Outline =>
        new("predictor-corrector", "predictor-corrector", IsExplicit: true) { Steps = Steps, CarriesState = true };

    internal override IEnumerable<LabelledRow> PrintedRows =>
        [.. LabelledRow.OfPart("predictor", Predictor), .. LabelledRow.OfPart("corrector", Corrector)];

    internal override IEnumerable<Coefficient> Coefficients => [.. Predictor.Coefficients, .. Corrector.Coefficients, Mu, Nu];
}

/// <summary>One letter of a mode. Below, p is the unmodified prediction and c the latest unmodified correction.</summary>
internal enum ModeStep
{
    /// <summary>P: apply the predictor.</summary>
    Predict,

    /// <summary>M after P: add mu times the previous step's c - p.</summary>
    ModifyPrediction,

    /// <summary>E: evaluate f at the newest value.</summary>
    Evaluate,

    /// <summary>C: apply the corrector with the newest f.</summary>
    Correct,

    /// <summary>M after C: replace c by c + nu (c - p).</summary>
    ModifyCorrection,
}
