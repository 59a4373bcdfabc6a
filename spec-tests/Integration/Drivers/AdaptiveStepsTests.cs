using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>How the steps of an adaptive run follow the tolerances.</summary>
public sealed class AdaptiveStepsTests
{
    private static readonly TimeIntegrator DormandPrince = TimeIntegratorFactory.Create("dormand-prince");

    [Theory]
    [InlineData("dormand-prince", false, false, 5)]
    [InlineData("dormand-prince", true, false, 6)]
    [InlineData("bogacki-shampine", false, true, 4)]
    [InlineData("radau-iia-2", false, false, 4)]
    [InlineData("calahan", false, false, 4)]
    public void Steps_grow_with_the_tolerance_at_the_order_of_the_estimate(string name, bool doubling, bool extrapolate, int power)
    {
        var problem = ProblemCatalogue.Get("oscillator") with { End = 30 };
        long Steps(double tolerance)
        {
            var steps = new AdaptiveSteps(0, tolerance) { StepDoubling = doubling, Extrapolate = extrapolate };
            var run = TimeIntegratorFactory.Create(name).Solve(problem, steps);
            Assert.InRange(Solving.Distance(run.End(), problem.SolutionAt(30)), 0, run.Work.Steps * tolerance / (extrapolate ? 30 : 1));
            return run.Work.Steps;
        }

        Assert.Equal(power, Math.Log(1e3) / Math.Log((double)Steps(1e-10) / Steps(1e-7)), 0.3);
    }

    [Fact]
    public void Changing_the_units_changes_no_step()
    {
        List<double> Times(double second, double metre)
        {
            List<double> times = [];
            var system = OdeSystem.From((_, y, dydt) => (dydt[0], dydt[1]) = (y[1] / second, -y[0] / second));
            var steps = new AdaptiveSteps(1e-6, 1e-6 * metre);
            DormandPrince.Integrate(system, 0, 5 * second, [metre, 0], steps, new() { Observer = step => times.Add(step.Time / second) });
            return times;
        }

        Assert.Equal(Times(1, 1), Times(Math.ScaleB(1, -40), Math.ScaleB(1, 70)));
        Assert.InRange(Times(1, 1)[0], 0.01, 0.3);
    }

    [Fact]
    public void A_purely_relative_tolerance_copes_with_zero_components()
    {
        var system = OdeSystem.From((_, y, dydt) => (dydt[0], dydt[1], dydt[2]) = (y[1], -y[0], 0));
        Assert.Equal(Math.Sin(1), DormandPrince.Integrate(system, 0, 1, [0, 1, 0], new AdaptiveSteps(1e-8, 0)).End()[0], 1e-7);
    }

    [Fact]
    public void A_solution_at_rest_takes_steps_as_long_as_allowed()
    {
        var steps = new AdaptiveSteps(1e-6, 1e-6) { InitialStep = 1, MaxStep = 0.125 };
        Assert.Equal(8, DormandPrince.Solve(Solving.Exponential(0), steps).Work.Steps);
    }
}
