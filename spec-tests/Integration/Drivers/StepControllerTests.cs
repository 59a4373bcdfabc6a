using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class StepControllerTests
{
    [Fact]
    public void A_component_that_starts_at_zero_is_measured_against_its_new_value() =>
        Assert.Equal(3, new StepController(new(0.5, 0), 4).Indicator<Float64>([6], [0], [4]));

    [Theory]
    [InlineData(false, 5)]
    [InlineData(true, 7)]
    public void The_norm_is_the_root_mean_square_or_the_largest_component(bool maxNorm, double expected) =>
        Assert.Equal(expected, new StepController(new(0, 1) { MaxNorm = maxNorm }, 4).Indicator<Float64>([-7, 1], [0, 0], [0, 0]));

    [Fact]
    public void An_error_of_the_fifth_power_that_is_32_times_too_large_halves_the_step() =>
        Assert.Equal(0.9 / 2, new StepController(new(0, 1), 4).Factor(32), 1e-15);

    [Theory]
    [InlineData(-10)]
    [InlineData(40)]
    public void The_first_step_of_an_exponential_aims_at_a_hundredth_of_the_tolerance(double lambda) =>
        Near.Relative(1e-10, Math.Pow(Math.Abs(lambda) * FirstStep((_, y, dydt) => dydt[0] = lambda * y[0], 1, new(0, 1e-8)), 5), 1e-9);

    [Fact]
    public void The_first_step_changes_the_state_by_no_more_than_its_own_size() =>
        Near.Relative(2e-3, FirstStep((_, _, dydt) => dydt[0] = 1, 2e-3, new(0, 1e-3)), 1e-12);

    [Fact]
    public void A_state_without_any_scale_starts_with_a_millionth_of_the_interval() =>
        Near.Relative(1e-6, FirstStep((_, _, dydt) => dydt[0] = 1, 0, new(1e-3, 0)), 1e-12);

    [Fact]
    public void Ehles_algorithm_starts_with_a_step_of_two_to_the_minus_ten()
    {
        List<double> times = [];
        TimeIntegratorFactory.Create("gauss-2").Solve(Solving.Exponential(-1, end: 0.01), new EhleSteps(1e-6), new() { Observer = step => times.Add(step.Time) });
        Assert.Equal(Math.ScaleB(1, -10), times[0]);
    }

    private static double FirstStep(OdeFunction f, double y, AdaptiveSteps settings) =>
        new StepController(settings, order: 4).InitialStep(RunParts.NewRun(OdeSystem.From(f), 0, 1, [y]));
}
