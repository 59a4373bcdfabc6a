using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class TimeIntegratorTests
{
    private static readonly OdeSystem Decay = OdeSystem.From((_, y, dydt) => dydt[0] = -y[0]);
    private static readonly TimeIntegrator Euler = TimeIntegratorFactory.Create("euler");

    [Fact]
    public void An_inconsistent_method_cannot_adapt() => Assert.False(TimeIntegratorFactory.Create(new RungeKuttaMethod("double", [[0]], [2])).CanAdapt);

    [Fact]
    public void A_missing_system_is_named() => Assert.Throws<ArgumentNullException>("system", () => Euler.Integrate(null!, 0, 1, [1], new FixedSteps(1)));

    [Fact]
    public void An_interval_whose_length_overflows_is_refused() => Refused("is not finite", () => Euler.Integrate(Decay, -1e308, 1e308, [1], new FixedSteps(1)));

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new[] { 1, double.NaN })]
    public void An_initial_state_that_is_empty_or_not_finite_is_refused(double[] state) =>
        Refused("initial state", () => Euler.Integrate(Decay, 0, 1, state, new FixedSteps(1)));

    [Theory]
    [InlineData(0.6, 0.5)]
    [InlineData(-0.1, 0.5)]
    [InlineData(0.5, 1.1)]
    public void Outputs_out_of_order_or_outside_the_interval_are_refused(double first, double second) =>
        Refused("in order from 0 to 1", () => Euler.Integrate(Decay, 0, 1, [1], new FixedSteps(1), new() { OutputTimes = [first, second] }));

    [Fact]
    public void A_linear_part_of_the_wrong_size_is_refused() =>
        Refused("1 by 1", () => Euler.Integrate(Decay, 0, 1, [1], new FixedSteps(1), new() { LinearPart = [1, 2] }));

    [Fact]
    public void A_run_without_steps_is_refused() => Refused("at least 1, not 0", () => Euler.Integrate(Decay, 0, 1, [1], new FixedSteps(0)));

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void The_given_jacobian_is_used_unless_differences_are_asked_for(bool differences, int expected)
    {
        var calls = 0;
        var system = OdeSystem.From((_, y, dydt) => dydt[0] = -y[0], (_, _, jacobian) => (jacobian[0], calls) = (-1, calls + 1));
        var run = TimeIntegratorFactory.Create("bdf-1").Integrate(system, 0, 1, [1], new FixedSteps(1), new() { DifferenceJacobian = differences });
        Assert.Equal((0.5, expected), (run.End()[0], calls));
    }

    [Fact]
    public void The_factory_finds_a_member_with_just_over_half_as_many_stages_as_its_order() =>
        Assert.Equal("radau-iia-4", TimeIntegratorFactory.Create("radau-iia", 7).Name);

    private static void Refused(string cause, Func<object> run) => Assert.Contains(cause, Assert.Throws<InputException>(run).Message, StringComparison.Ordinal);
}
