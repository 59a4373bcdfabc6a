using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class AdaptiveDriverTests
{
    private static readonly OdeSystem Rest = OdeSystem.From((_, _, dydt) => dydt[0] = 0);
    private static readonly StepController Controller = new(new(0, 1) { InitialStep = 1, MinFactor = 0.125 }, order: 1);

    [Fact]
    public void The_last_step_lands_on_the_end_where_adding_its_length_would_pass_it()
    {
        var (run, stepper) = (RunParts.NewRun(Rest, -1, -1e-20, [0]), new ScriptedStepper(_ => [0]));
        Assert.Equal(IntegrationStatus.Succeeded, AdaptiveDriver.Drive(run, stepper, Controller));
        Assert.Equal((-1e-20, 1), (run.Current.Time.Value, stepper.Sizes.Count));
    }

    [Theory]
    [InlineData(IntegrationStatus.Succeeded, 100, IntegrationStatus.StepTooSmall)]
    [InlineData(IntegrationStatus.Succeeded, double.NaN, IntegrationStatus.NotFinite)]
    [InlineData(IntegrationStatus.IterationFailed, 100, IntegrationStatus.IterationFailed)]
    public void A_run_that_cannot_shorten_its_step_gives_the_cause_of_the_last_rejection(IntegrationStatus step, double error, IntegrationStatus expected)
    {
        var stepper = new ScriptedStepper(_ => [0]) { Error = error, Outcome = _ => step };
        Assert.Equal(expected, AdaptiveDriver.Drive(RunParts.NewRun(Rest, 1, 2, [0]), stepper, Controller));
    }

    [Fact]
    public void An_accurate_step_with_an_output_that_is_not_finite_is_cut_by_the_least_factor()
    {
        var run = RunParts.NewRun(OdeSystem.From((_, _, dydt) => dydt[0] = double.NaN), 1, 2, [0], new() { OutputTimes = [Math.BitIncrement(1.0)] });
        var stepper = new ScriptedStepper(_ => [0]) { Error = 1 };
        Assert.Equal(IntegrationStatus.NotFinite, AdaptiveDriver.Drive(run, stepper, Controller));
        Assert.Equal([1, 0.125, 0.015625], stepper.Sizes[..3]);
    }
}
