using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>An observer keeps a run on the ordinary path, which the compiled one must match bit for bit.</summary>
public class CompiledStepsTests
{
    private const int Steps = CompiledSteps.LeastSteps;

    private static readonly IntegrationOptions<double> Observed = new() { Observer = _ => { } };

    [Theory]
    [InlineData("rk4")]
    [InlineData("bogacki-shampine")]
    public void A_long_run_calls_f_only_a_few_times_and_gives_the_same_bits(string name)
    {
        var system = new Probe(Habit.None);
        var (compiled, ordinary) = (Run(name, system), Run(name, new Probe(Habit.None), Observed));
        Assert.Equal(ordinary.End(), compiled.End());
        Assert.Equal((-1, Steps, ordinary.Work.Evaluations), (compiled.Time, compiled.Work.Steps, compiled.Work.Evaluations));
        Assert.InRange(system.Calls, 1, 12);
    }

    [Theory]
    [InlineData(Habit.Branches)]
    [InlineData(Habit.KeepsState)]
    [InlineData(Habit.IsLong)]
    public void An_f_that_cannot_be_compiled_runs_as_it_is(Habit habit)
    {
        var system = new Probe(habit);
        Assert.True(Run("euler", system).Succeeded);
        Assert.InRange(system.Calls, Steps, Steps + 2);
    }

    [Fact]
    public void Overflow_ends_both_paths_at_the_same_state()
    {
        var problem = ProblemCatalogue.Get("blow-up") with { End = 7, InitialState = [1] };
        var rk4 = TimeIntegratorFactory.Create("rk4");
        var (compiled, ordinary) = (rk4.Solve(problem, new FixedSteps(Steps)), rk4.Solve(problem, new FixedSteps(Steps), Observed));
        Assert.Equal((IntegrationStatus.NotFinite, ordinary.Time, ordinary.State[0], ordinary.Work), (compiled.Status, compiled.Time, compiled.State[0], compiled.Work));
    }

    [Fact]
    public void Outputs_and_cancellation_are_honoured()
    {
        var (euler, system) = (TimeIntegratorFactory.Create("euler"), Solving.Exponential(1).System);
        Assert.Equal(Math.Exp(0.5), euler.Integrate(system, 0, 1, [1], new FixedSteps(Steps), new() { OutputTimes = [0.5] }).Outputs[0][0], 1e-5);
        var cancelled = euler.Integrate(system, 0, 1, [1], new FixedSteps(int.MaxValue), cancellationToken: new(canceled: true));
        Assert.Equal(IntegrationStatus.Cancelled, cancelled.Status);
        Assert.InRange(cancelled.Work.Steps, 0, 1);
    }

    public enum Habit
    {
        None,
        Branches,
        KeepsState,
        IsLong,
    }

    private static Solution<double> Run(string name, OdeSystem system, IntegrationOptions<double>? options = null) =>
        TimeIntegratorFactory.Create(name).Integrate(system, 0.3, -1, [1, 0.5], new FixedSteps(Steps), options);

    private sealed class Probe(Habit habit) : OdeSystem
    {
        public int Calls { get; private set; }

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            Calls++;
            var constant = T.MultiplyAdd(T.Sqrt(2), -((T)1 / 3), T.Exp(1) - (T)3 * 0.5 + 0.25);
            dydt[0] = T.Sin(y[1] * t) - T.Atan(y[0]) / T.Sqrt(2 + y[1] * y[1]) + (habit == Habit.KeepsState ? Calls % 2 : constant.Magnitude);
            dydt[1] = habit == Habit.Branches && t.Value > 0 ? 0 : T.Cos(y[0]) * T.Exp(-t) + T.Log(3 + t);
            for (var i = 0; habit == Habit.IsLong && Calls == 1 && i < 1000; i++)
            {
                dydt[1] *= 1;
            }
        }
    }
}
