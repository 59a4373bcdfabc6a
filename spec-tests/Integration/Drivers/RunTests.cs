using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class RunTests
{
    private static readonly OdeSystem Clock = OdeSystem.From((_, _, dydt) => dydt[0] = 1);

    [Theory]
    [InlineData(-2, -1, 1)]
    [InlineData(2, 1, -1)]
    [InlineData(3, 3, 0)]
    public void The_direction_leads_from_the_start_to_the_end(double start, double end, int expected) =>
        Assert.Equal(expected, RunParts.NewRun(Clock, start, end, [0]).Direction);

    [Fact]
    public void Only_outputs_at_the_start_are_known_before_the_first_step() =>
        Assert.Equal(2, RunParts.NewRun(Clock, -1, 1, [0], new() { OutputTimes = [-1, -1, 1] }).Finish(IntegrationStatus.Cancelled).Outputs.Count);

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void A_step_interpolates_up_to_its_ends_and_no_farther(double start, double end)
    {
        var run = RunParts.NewRun(Clock, start, end, [start]);
        run.Try(new ScriptedStepper(t => [t]), end, end - start);
        Assert.All((double[])[1, 1.25, 2], time => Assert.Equal(time, run.Interpolate(time)[0].Value, 1e-15));
        Assert.All((double[])[0.99, 2.01], time => Assert.Throws<InputException>(() => run.Interpolate(time)));
    }

    [Theory]
    [InlineData(IntegrationStatus.Succeeded, "Reached")]
    [InlineData(IntegrationStatus.NotFinite, "infinite or NaN")]
    [InlineData(IntegrationStatus.IterationFailed, "did not converge")]
    [InlineData(IntegrationStatus.StepTooSmall, "resolution of the time")]
    [InlineData(IntegrationStatus.TooManySteps, "number of steps")]
    [InlineData(IntegrationStatus.Cancelled, "Cancelled")]
    public void The_message_says_why_and_where_a_run_ended(IntegrationStatus status, string cause)
    {
        var message = RunParts.NewRun(Clock, 0.5, 1, [0]).Finish(status).Message;
        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.EndsWith("t = 0.5.", message, StringComparison.Ordinal);
    }
}
