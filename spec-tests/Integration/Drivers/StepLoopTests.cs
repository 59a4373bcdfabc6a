using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class StepLoopTests
{
    [Theory]
    [InlineData("rk4")]
    [InlineData("bogacki-shampine")]
    public void The_loop_takes_the_ordinary_steps_at_the_ordinary_times(string name)
    {
        var loop = StepLoop.TryCompile((RungeKuttaMethod)Catalogue.Get(name), new Forced(), 1, start: 0.25, h: 0.125)!;
        double[] state = [1];
        Assert.Equal((2, 4), (loop(state, 0, 2), loop(state, 2, 4)));
        Assert.Equal(TimeIntegratorFactory.Create(name).Integrate(new Forced(), 0.25, 0.75, [1], new FixedSteps(4)).End(), state);
    }

    [Fact]
    public void A_long_run_calls_f_to_compile_it_to_check_the_loop_and_for_the_last_step()
    {
        var system = new Forced();
        TimeIntegratorFactory.Create("euler").Integrate(system, 0, 1, [1], new FixedSteps(CompiledSteps.LeastSteps)).End();
        Assert.Equal(3, system.Calls);
    }

    [Fact]
    public void A_fault_in_f_while_it_is_compiled_reaches_the_caller() => Assert.Throws<KeyNotFoundException>(() =>
        TimeIntegratorFactory.Create("euler").Integrate(new FailsOnce(), 0, 1, [1], new FixedSteps(CompiledSteps.LeastSteps)));

    [Fact]
    public void A_long_run_of_a_system_that_is_known_only_in_doubles_takes_ordinary_steps()
    {
        var growth = OdeSystem.From((_, y, dydt) => dydt[0] = y[0]);
        var run = TimeIntegratorFactory.Create("heun").Integrate(growth, 0, 1, [1], new FixedSteps(CompiledSteps.LeastSteps));
        Assert.Equal(Math.E, run.End()[0], 1e-9);
    }

    private sealed class FailsOnce : OdeSystem
    {
        private int calls;

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) =>
            dydt[0] = calls++ > 0 ? y[0] : throw new KeyNotFoundException();
    }

    private sealed class Forced : OdeSystem
    {
        public int Calls { get; private set; }

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            Calls++;
            dydt[0] = T.Sqrt(t) - y[0] / 3;
        }
    }
}
