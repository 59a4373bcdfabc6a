using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>The output within the step from 0 to 1 of an implicit method of order 1, whose polynomial is a parabola.</summary>
public class DenseOutputTests
{
    private readonly Evaluator<Float64> f = new(OdeSystem.From((_, _, _) => Assert.Fail("A slope would magnify the error of a stiff state.")), 2, 0, 1);
    private int steppersMade;

    [Fact]
    public void One_component_that_the_polynomial_cannot_follow_gives_each_output_a_step_of_its_own()
    {
        var stepper = new ScriptedStepper(t => [1, t * t * t]);
        Assert.Equal([1, 1.0 / 64], Dense(stepper).At(0.25, f.PointAt(0, 1, 0), f.PointAt(1, 1, 1)).Doubles());
        Assert.Equal([0.5, 0.25], stepper.Sizes);
        Assert.Equal(1, steppersMade);
    }

    [Fact]
    public void A_component_at_zero_meets_a_purely_relative_tolerance_without_further_steps()
    {
        var stepper = new ScriptedStepper(t => [0, 1 + t]);
        Assert.Equal([0, 1.25], Dense(stepper).At(0.25, f.PointAt(0, 0, 1), f.PointAt(1, 0, 2)).Doubles());
        Assert.Equal([0.5], stepper.Sizes);
    }

    [Fact]
    public void A_step_that_fails_at_its_second_output_withdraws_the_first()
    {
        var stepper = new ScriptedStepper(t => [1, t == 0.75 ? double.NaN : t * t * t]);
        var run = new Run<Float64>(f, f.PointAt(0, 1, 0), 1, new() { OutputTimes = [0, 0.25, 0.75] }, Dense(stepper));
        run.Try(stepper, 1, 1);
        Assert.False(run.Accept());
        Assert.Single(run.Finish(IntegrationStatus.NotFinite).Outputs);
    }

    private DenseOutput<Float64> Dense(ScriptedStepper stepper)
    {
        IStepper<Float64> Create()
        {
            steppersMade++;
            return stepper;
        }

        return new(f, Create, order: 1, isExplicit: false, new(1e-6, 0));
    }
}
