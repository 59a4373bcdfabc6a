using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Steps a predictor and a corrector in any mode. A mode that does not end in E leaves the new point with the last
/// slope evaluated, which is the one that later steps must use.
/// </summary>
internal sealed class PredictorCorrector<T>(Evaluator<T> f, PredictorCorrectorMethod method, int order, Func<IStepper<T>> createStarter)
    : MultistepStepper<T>(f, method.Steps, createStarter)
    where T : struct, IScalar<T>
{
    private readonly MultistepFormula<T> predictor = new(method.Predictor, new(f, order));
    private readonly MultistepFormula<T> corrector = new(method.Corrector, new(f, order));
    private readonly T mu = Scalar.From<T>(method.Mu);
    private readonly T nu = Scalar.From<T>(method.Nu);
    private readonly T[] prediction = new T[f.Dimension];
    private readonly T[] known = new T[f.Dimension];
    private readonly T[] correctionLessPrediction = new T[f.Dimension];

    protected override IntegrationStatus Advance(Point<T>[] past, Point<T> to, T h)
    {
        predictor.KnownPart(past, to.Time, h, prediction);
        corrector.KnownPart(past, to.Time, h, known);
        foreach (var operation in method.Mode)
        {
            switch (operation)
            {
                case ModeStep.Predict:
                    prediction.CopyTo(to.State, 0);
                    break;
                case ModeStep.Evaluate:
                    to.MoveTo(to.Time);
                    _ = to.Slope;
                    break;
                case ModeStep.Correct:
                    Correct(to, h);
                    break;
                default:
                    Vectors.AddMultiple<T>(to.State, operation == ModeStep.ModifyPrediction ? mu : nu, correctionLessPrediction);
                    break;
            }
        }

        return IntegrationStatus.Succeeded;
    }

    private void Correct(Point<T> to, T h)
    {
        var (slope, weight) = (to.Slope, h * corrector.NewWeights[0]);
        for (var i = 0; i < known.Length; i++)
        {
            to.State[i] = known[i] + weight * slope[i];
            correctionLessPrediction[i] = to.State[i] - prediction[i];
        }
    }
}
