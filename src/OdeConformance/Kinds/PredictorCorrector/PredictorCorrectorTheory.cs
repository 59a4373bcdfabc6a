using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>What the analysis needs to know of a predictor-corrector pair.</summary>
internal sealed class PredictorCorrectorTheory : RecurrenceTheory
{
    private readonly PredictorCorrectorMethod pair;

    public PredictorCorrectorTheory(PredictorCorrectorMethod pair)
        : base(pair) => this.pair = pair;

    // On y' = lambda y the errors of predictor and corrector can cancel by chance, so the corrector is judged alone as well.
    public override IEnumerable<CharacteristicPolynomial> OrderPolynomials =>
        pair.Mode.Contains(ModeStep.Correct) ? [.. base.OrderPolynomials, EffectiveCorrector()] : base.OrderPolynomials;

    public override Polynomial<Polynomial<Surd>> OnTestEquation(Perturbation perturbation) =>
        PredictorCorrectorRecurrence.Of(pair, Polynomial<Surd>.X, perturbation);

    // The catalogue's name for a pair says which formulas and which mode it has.
    public override bool IsSameAs(Method known) => pair.Name == known.Name;

    protected override RecurrenceFindings Findings(MethodAnalysis analysis) =>
        new(analysis, $"predictor-corrector, {Figures.Count(pair.Steps, "step")}");

    private CharacteristicPolynomial EffectiveCorrector()
    {
        var nu = pair.Mode.Last(step => step != ModeStep.Evaluate) == ModeStep.ModifyCorrection ? pair.Nu : 0;
        return new(Weighted(pair.Corrector, 1 + nu) - Weighted(pair.Predictor, nu));
    }

    private Polynomial<Polynomial<Surd>> Weighted(MultistepMethod formula, Surd weight) =>
        CharacteristicPolynomial.Of(formula).Phi.Shift(pair.Steps - formula.Steps) * new Polynomial<Surd>(weight / formula.Rho.Leading);
}
