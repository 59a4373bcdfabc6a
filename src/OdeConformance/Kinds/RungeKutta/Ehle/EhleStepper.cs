using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Steps the two-stage Gauss method by prediction and Gauss-Seidel iteration (Ehle 1969, sections 5.3, 5.4 and 5.9).
/// Steps must be equal and consecutive until <see cref="Restart"/>.
/// </summary>
internal sealed class EhleStepper<T> : IStepper<T>
    where T : struct, IScalar<T>
{
    private const int MaxSweeps = 100;

    private static readonly RungeKuttaMethod Gauss = RungeKuttaKind.Named("gauss-2");
    private static readonly T[][] A = [.. Gauss.A.Select(row => row.Values().Select(Scalar.From<T>).ToArray())];
    private static readonly T[] Nodes = [.. StagePredictor.Nodes.Select(Scalar.From<T>)];
    private static readonly SlopeCombination<T> Weights = new(Gauss.B.Values());
    private static readonly SlopeCombination<T>[] Predictors = [.. StagePredictor.Nodes.Select(theta =>
        new SlopeCombination<T>(StagePredictor.Weights(theta)))];

    private readonly EhleSteps settings;
    private readonly GaussSeidelSweep<T> sweep;
    private readonly Point<T> previous;
    private readonly T[][] slopes;
    private readonly T[][] predictionErrors;
    private readonly T[] lastIterate;
    private bool hasPrevious;

    public EhleStepper(Evaluator<T> f, EhleSteps settings)
    {
        (this.settings, sweep, previous, Predictions) = (settings, new(f, A, Nodes), new(f), [new(f), new(f)]);
        (slopes, predictionErrors) = (Vectors.Allocate<T>(2, f.Dimension), Vectors.Allocate<T>(2, f.Dimension));
        lastIterate = new T[f.Dimension];
    }

    /// <summary>The values at the nodes from which the last step began its iteration.</summary>
    public Point<T>[] Predictions { get; }

    public void Restart()
    {
        hasPrevious = false;
        Array.ForEach(predictionErrors, Array.Clear);
    }

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        Predict(from, to, h);
        var status = Iterate(from, to, h);
        for (var i = 0; i < 2 && hasPrevious && settings.ModifyPrediction; i++)
        {
            // The prediction already holds the old error, so the new one is that plus what is left.
            Vectors.AddMultiple<T>(predictionErrors[i], 1, sweep.Locate(i, from, to, h, slopes));
            Vectors.AddMultiple<T>(predictionErrors[i], -1, Predictions[i].State);
        }

        previous.CopyFrom(from);
        hasPrevious = true;
        return status;
    }

    private void Predict(Point<T> from, Point<T> to, T h)
    {
        for (var i = 0; i < 2; i++)
        {
            Predictions[i].MoveTo(from.TimeTowards(to, Nodes[i]));
            if (hasPrevious)
            {
                Predictors[i].Apply(previous.State, h, [previous.Slope, .. slopes, from.Slope], Predictions[i].State);
                Vectors.AddMultiple<T>(Predictions[i].State, 1, predictionErrors[i]);
            }
            else
            {
                StagePredictor.HeunStep(i == 0 ? from : Predictions[0], Predictions[i], h * (i == 0 ? Nodes[0] : Nodes[1] - Nodes[0]));
            }
        }

        Predictions[0].Slope.CopyTo(slopes[0], 0);
        Predictions[1].Slope.CopyTo(slopes[1], 0);
    }

    private IntegrationStatus Iterate(Point<T> from, Point<T> to, T h)
    {
        Weights.Apply(from.State, h, slopes, to.State);
        var sweeps = 0;
        for (; sweeps < MaxSweeps && Vectors.AreFinite<T>(to.State); sweeps++)
        {
            to.State.CopyTo(lastIterate, 0);
            sweep.ByComponents(from, to, h, slopes);
            Weights.Apply(from.State, h, slopes, to.State);
            Vectors.AddMultiple<T>(lastIterate, -1, to.State);
            if (ThreeStepEstimate.RelativeSize(lastIterate, from.State, to.State) < settings.IterationTolerance)
            {
                return IntegrationStatus.Succeeded;
            }
        }

        return sweeps == 0 ? IntegrationStatus.NotFinite : IntegrationStatus.IterationFailed;
    }
}
