using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>Unit steps along y = t^3, where the predictor is exact and the Gauss stages are off by -sqrt(3)/36 and sqrt(3)/36.</summary>
public sealed class EhleStepperTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_modified_prediction_learns_the_offset_of_the_stages_and_forgets_it_at_a_restart(bool modify)
    {
        var f = new Evaluator<Float64>(new LinearSystem([[0]], [0], [0], [3]), 1, 0, 8);
        var stepper = new EhleStepper<Float64>(f, new(1e-12) { ModifyPrediction = modify });
        Point<Float64> from = new(f), to = new(f);
        double[] Offsets()
        {
            to.MoveTo(from.Time + 1);
            Assert.Equal(IntegrationStatus.Succeeded, stepper.Step(from, to, 1));
            from.CopyFrom(to);
            return [.. stepper.Predictions.Select(point => point.State[0].Value - Math.Pow(point.Time.Value, 3))];
        }

        var learnt = modify ? Math.Sqrt(3) / 36 : 0;
        for (var start = 0; start < 2; start++)
        {
            stepper.Restart();
            Offsets();
            Assert.InRange(Solving.Distance([0, 0, -learnt, learnt, -learnt, learnt], [.. Offsets(), .. Offsets(), .. Offsets()]), 0, 1e-11);
        }
    }
}
