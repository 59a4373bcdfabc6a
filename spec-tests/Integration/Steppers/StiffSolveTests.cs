using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class StiffSolveTests
{
    private static readonly TimeIntegrator Radau = TimeIntegratorFactory.Create("radau-iia-3");

    // Hairer and Wanner's reference values for the ROBER problem.
    [Theory]
    [InlineData(1e5, 0.1786592114209946e-1, 0.7274751468436319e-7, 0.9821340061103859, false)]
    [InlineData(1e5, 0.1786592114209946e-1, 0.7274751468436319e-7, 0.9821340061103859, true)]
    [InlineData(1e11, 0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050, false)]
    public void Radau_IIA_solves_Robertsons_reactions(double end, double y1, double y2, double y3, bool differences)
    {
        var problem = ProblemCatalogue.Get("robertson") with { End = end };
        var run = Radau.Solve(problem, new AdaptiveSteps(1e-8, 1e-18), new() { DifferenceJacobian = differences });
        Assert.InRange(Solving.RelativeError(run.End(), [y1, y2, y3]), 0, 1e-8);
        Assert.Equal(1, run.State.Sum(), 1e-12);
        Assert.InRange(run.Work.Steps + run.Work.RejectedSteps, 50, 500);
    }

    // The Test Set for IVP Solvers (Mazzia and Magherini), problem VDPOL with mu = 1000 at t = 2000.
    [Theory]
    [InlineData("radau-iia-3", 1e-8)]
    [InlineData("esdirk", 1e-6)]
    public void Van_der_Pols_relaxation_oscillation_reaches_the_published_value(string name, double tolerance)
    {
        var problem = ProblemCatalogue.Get("van-der-pol", ("mu", 1000)) with { End = 2000, InitialState = [2, 0] };
        var run = TimeIntegratorFactory.Create(name).Solve(problem, new AdaptiveSteps(tolerance, tolerance / 1000));
        Assert.InRange(Solving.RelativeError(run.End(), [1.706167732170469, -0.8928097010248125e-3]), 0, 10 * tolerance);
        Assert.InRange(run.Work.Steps + run.Work.RejectedSteps, 100, 3000);
    }

    [Theory]
    [InlineData("backward-euler")]
    [InlineData("radau-iia-3")]
    [InlineData("bdf-2")]
    public void Long_fixed_steps_converge_although_the_first_Jacobian_shows_no_stiffness(string name)
    {
        var y = TimeIntegratorFactory.Create(name).Solve(ProblemCatalogue.Get("robertson") with { End = 40 }, new FixedSteps(40)).End();
        Assert.InRange(Solving.RelativeError(y, [0.7158270687, 9.185534765e-6, 0.2841637457]), 0, 0.02);
    }

    [Fact]
    public void Dense_output_stays_accurate_on_a_very_stiff_problem()
    {
        var problem = ProblemCatalogue.Get("stiff-cosine", ("lambda", -1e8));
        double[] times = [.. Enumerable.Range(1, 9).Select(i => problem.End * i / 10)];
        var run = Radau.Solve(problem, new FixedSteps(23), new() { OutputTimes = times });
        Assert.InRange(Solving.Distance(run.Outputs.Select(y => y[0]), times.Select(t => problem.SolutionAt(t)[0])), 0, 1e-6);
    }

    [Fact]
    public void Outputs_meet_the_tolerance_even_where_steps_stride_over_whole_periods()
    {
        var problem = ProblemCatalogue.Get("stiff-cosine", ("lambda", -1e12)) with { End = 100, InitialState = [1] };
        double[] times = [.. Enumerable.Range(1, 99).Select(i => (double)i)];
        var run = Radau.Solve(problem, new AdaptiveSteps(1e-6, 1e-6), new() { OutputTimes = times });
        Assert.InRange(run.Work.Steps, 1, 15);
        Assert.InRange(Solving.Distance(run.Outputs.Select(y => y[0]), times.Select(Math.Cos)), 0, 1e-6);
    }

    [Fact]
    public void Outputs_of_a_resolved_solution_cost_the_same_however_many()
    {
        long Cost(int points) => Radau.Solve(
            Solving.Exponential(-1), new AdaptiveSteps(1e-9, 1e-9), new() { OutputTimes = [.. Enumerable.Range(0, points).Select(i => (i + 0.5) / points)] }).Work.Evaluations;
        Assert.Equal(Cost(2000), Cost(4000));
    }

    [Theory]
    [InlineData("backward-euler")]
    [InlineData("bdf-1")]
    public void An_equation_without_a_solution_is_a_failure(string name)
    {
        // y = 1 + y^2 has no real root.
        var run = TimeIntegratorFactory.Create(name).Integrate(OdeSystem.From((_, y, dydt) => dydt[0] = y[0] * y[0]), 0, 1, [1], new FixedSteps(1));
        Assert.Equal((IntegrationStatus.IterationFailed, 0, 1), (run.Status, run.Time, run.State[0]));
    }

    [Fact]
    public void Rounding_within_f_is_no_failure()
    {
        var system = OdeSystem.From((_, y, dydt) => dydt[0] = 1 - Math.Exp(y[0]), (_, y, jacobian) => jacobian[0] = -Math.Exp(y[0]));
        Assert.InRange(Math.Abs(Radau.Integrate(system, 0, 60, [1], new FixedSteps(120)).End()[0]), 0, 1e-15);
    }

    [Fact]
    public void A_huge_component_does_not_hide_a_small_one()
    {
        var system = OdeSystem.From((_, y, dydt) => (dydt[0], dydt[1]) = (0, -y[1] * y[1]));
        Assert.Equal((Math.Sqrt(5) - 1) / 2, TimeIntegratorFactory.Create("backward-euler").Integrate(system, 0, 1, [1e30, 1], new FixedSteps(1)).End()[1], 1e-15);
    }

    [Fact]
    public void A_stale_Jacobian_is_replaced_when_stiffness_vanishes()
    {
        var system = OdeSystem.From((t, y, dydt) => dydt[0] = t < 1.5 ? -1e9 * (y[0] - 1) : -y[0]);
        Assert.Equal(0.5, TimeIntegratorFactory.Create("backward-euler").Integrate(system, 0, 2, [1], new FixedSteps(2)).End()[0], 1e-15);
    }
}
