using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>How Ehle's driver sizes, accepts and gives up on its blocks of three steps.</summary>
public sealed class BlockControlTests
{
    private static readonly TimeIntegrator Gauss = TimeIntegratorFactory.Create("gauss-2");

    // On y' = 5t^4 three Gauss steps fall short by h^5/12, and the three-step formula is exact. Against a tolerance
    // of 1e-9 on a solution near 1e6, that is 83 tolerances at h = 1, 2.6 at h = 1/2 and 0.08 at h = 1/4.
    private static readonly Problem Quintic = new(new LinearSystem([[0]], [0], [0], [0], [0], [5]), 3, [1e6]);
    private static readonly Problem Line = new(new LinearSystem([[0]], [1]), 3, [1]);
    private static readonly EhleSteps UnitSteps = new(1e-9) { InitialStep = 1, ConstantStep = true };

    [Theory]
    [InlineData(false, 0.125, 0, new[] { 0.125, 0.25, 0.5, 0.5 })]
    [InlineData(false, 1, 3, new[] { 0.5, 0.5 })]
    [InlineData(true, 0.125, 0, new[] { 0.125, 0.125, 0.125 })]
    [InlineData(true, 1, 0, new[] { 1.0, 1.0 })]
    public void The_step_is_doubled_below_one_tolerance_and_halved_above_fifty_unless_it_is_constant(bool constant, double first, int rejected, double[] blocks)
    {
        List<double> lengths = [];
        var steps = new EhleSteps(1e-9) { InitialStep = first, ConstantStep = constant, MaxAttempts = 30 };
        var run = Gauss.Solve(Quintic with { End = 3 * blocks.Sum() }, steps, new() { Observer = step => lengths.Add(step.Time - step.StartTime) });
        Assert.Equal(blocks.SelectMany(h => Enumerable.Repeat(h, 3)), lengths);
        Assert.Equal((rejected, blocks.Length), (run.Work.RejectedSteps, run.Work.Factorizations));

        var error = -blocks.Sum(h => Math.Pow(h, 5) / 12);
        Assert.Equal(error, run.End()[0] - 1e6 - Math.Pow(run.Time, 5), 1e-8);
        Assert.Equal(error, run.GlobalErrorEstimate![0], 1e-8);
    }

    [Theory]
    [InlineData(0.9, 3)]
    [InlineData(3.001, 3)]
    [InlineData(3.002, 6)]
    [InlineData(-4, 6)]
    public void The_last_block_is_shortened_or_slightly_stretched_to_land_on_the_end(double end, int steps)
    {
        var run = Gauss.Solve(Line with { End = end }, UnitSteps);
        Assert.Equal((end, steps), (run.Time, run.Work.Steps));
        Assert.Equal(1 + end, run.End()[0], 1e-14);
    }

    [Theory]
    [InlineData(6, 1)]
    [InlineData(6.0005, 1)]
    [InlineData(4.5, 2)]
    public void Only_a_change_of_step_costs_a_new_start(double end, int starts)
    {
        // A step evaluates two predictions, two stages in its one sweep, and its end. A start adds two Euler slopes.
        var work = Gauss.Solve(Line with { End = end }, UnitSteps).Work;
        Assert.Equal((6, 6, 1 + 6 * 5 + 2 * starts), (work.Steps, work.Iterations, work.Evaluations));
    }

    [Fact]
    public void A_block_whose_error_is_not_a_number_is_refused_even_at_a_constant_step()
    {
        // No Gauss stage lies at the end of a step, so only the estimate meets the NaN.
        var run = Gauss.Solve(Quadrature(t => t < 3 ? 1 : double.NaN), UnitSteps);
        Assert.Equal((IntegrationStatus.NotFinite, 0, 3), (run.Status, run.Time, run.Work.RejectedSteps));
    }

    [Fact]
    public void A_failing_block_is_halved_down_to_the_resolution_of_the_time()
    {
        // At t = 1 the shortest step is four units of rounding, so the steps tried are 2^-10 to 2^-50.
        var run = Gauss.Solve(Quadrature(t => t > 1 ? double.NaN : 1) with { Start = 1 }, new EhleSteps(1e-9));
        Assert.Equal((IntegrationStatus.NotFinite, 1, 3 * 41), (run.Status, run.Time, run.Work.RejectedSteps));
    }

    [Fact]
    public void A_block_that_fails_at_once_does_not_evaluate_f_outside_the_interval()
    {
        List<double> times = [];
        var system = Solving.Exponential(3).System.InDoubles(withDerivatives: true, times.Add);
        Assert.False(Gauss.Integrate(system, 5, 8, [1], UnitSteps).Succeeded);
        Assert.All(times, time => Assert.InRange(time, 5, 8));
    }

    [Fact]
    public void A_diverging_iteration_is_given_up_after_a_hundred_sweeps()
    {
        // A sweep multiplies the error by -z^2/(3 (4 - z)^2), which is -3 at z = 3.
        var run = Gauss.Solve(Solving.Exponential(3, end: 3), UnitSteps);
        Assert.Equal((IntegrationStatus.IterationFailed, 100), (run.Status, run.Work.Iterations));
    }

    [Fact]
    public void An_output_that_overflows_ends_the_run_before_its_step()
    {
        // The spike lies before the first Gauss node, where only the shorter steps of the dense output meet it.
        var spike = Quadrature(t => t is > 0.001 and < 0.15 ? 8e307 : 0);
        Assert.True(Gauss.Solve(spike, UnitSteps).Succeeded);
        var run = Gauss.Solve(spike, UnitSteps, new() { OutputTimes = [0.5] });
        Assert.Equal((IntegrationStatus.NotFinite, 0, 0), (run.Status, run.Time, run.Outputs.Count));
    }

    [Theory]
    [InlineData(new[] { 1.0, -3, 1 }, new[] { 9.0, 9, 9 }, new[] { 2.0, 2, -4 }, 1.5)]
    [InlineData(new[] { 1.0 }, new[] { 4.0 }, new[] { 0.0 }, 1 << 24)]
    [InlineData(new[] { 0.0 }, new[] { 0.0 }, new[] { 0.0 }, 0)]
    public void A_change_is_relative_to_the_new_state_or_at_a_zero_to_half_the_digits_of_the_old(double[] change, double[] before, double[] after, double size) =>
        Assert.Equal(size, ThreeStepEstimate.RelativeSize<Float64>([.. change], [.. before], [.. after]));

    private static Problem Quadrature(Func<double, double> f) => new(OdeSystem.From((t, _, dydt) => dydt[0] = f(t)), 3, [1]);
}
