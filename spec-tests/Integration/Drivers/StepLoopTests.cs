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

    [Theory]
    [InlineData(CompiledSteps.LeastSteps, CompiledSteps.LeastSteps - 1)]
    [InlineData(CompiledSteps.LeastSteps - 1, 0)]
    public void The_loop_takes_all_steps_but_the_last_of_a_run_that_repays_compiling(int count, int taken)
    {
        var run = RunParts.NewRun(new LinearSystem([[0]], [1]), 0, count, [0]);
        CompiledSteps.Take(run, new(run.F, new((RungeKuttaMethod)Catalogue.Get("euler"))), 1, count);
        Assert.Equal((taken, taken, taken), (run.F.Work.Steps, run.Current.Time.Value, run.Current.State[0].Value));
    }

    [Fact]
    public void A_long_run_calls_f_to_compile_it_to_check_the_loop_and_for_the_last_step()
    {
        var system = new Forced();
        TimeIntegratorFactory.Create("euler").Integrate(system, 0, 1, [1], new FixedSteps(CompiledSteps.LeastSteps)).End();
        Assert.Equal(3, system.Calls);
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
