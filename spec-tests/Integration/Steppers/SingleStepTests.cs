using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>What one step of each kind of stepper computes, costs and reports.</summary>
public class SingleStepTests
{
    private readonly Evaluator<Float64> growth = new(new LinearSystem([[1]]).InDoubles(withDerivatives: true), 1, 0, 1);

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    public void The_extrapolated_midpoint_rule_rounds_its_order_up_and_integrates_a_quintic(int order)
    {
        var f = new Evaluator<Float64>(OdeSystem.From((t, _, dydt) => dydt[0] = 6 * Math.Pow(t, 5)), 1, 0, 1);
        var to = f.PointAt(1);
        new ExtrapolatedMidpoint<Float64>(f, order).Step(f.PointAt(0, 0), to, 1);
        Assert.Equal(1, to.State[0].Value, 1e-14);
    }

    [Theory]
    [InlineData("adams-bashforth-4", "rk4")]
    [InlineData("bdf-4", "radau-iia-3")]
    public void A_multistep_method_starts_with_a_tableau_of_its_kind_at_the_cost_of_that_tableau(string name, string starter)
    {
        Solution<double> Start(string method) => TimeIntegratorFactory.Create(method).Solve(Solving.Exponential(-1), new FixedSteps(3));
        var (expected, actual) = (Start(starter), Start(name));
        Assert.Equal((expected.End()[0], expected.Work), (actual.End()[0], actual.Work));
    }

    [Fact]
    public void An_explicit_formula_needs_no_iteration()
    {
        var work = TimeIntegratorFactory.Create("adams-bashforth-2").Solve(Solving.Exponential(-1), new FixedSteps(3)).Work;
        Assert.Equal((0, 0), (work.Iterations, work.Factorizations));
    }

    [Fact]
    public void A_multiderivative_formula_samples_the_derivatives_at_each_point_once()
    {
        var integrator = new TimeIntegrator(new MultistepMethod("two-step", [0, -1, 1], [[0, 1, 0], [1, 1, 0]]), order: 1);
        var system = new LinearSystem([[1]]).InDoubles(withDerivatives: false);
        long Cost(int steps) => integrator.Integrate(system, 0, steps, [1], new FixedSteps(steps)).Work.Evaluations;

        // The slope, and one sample for y''.
        Assert.Equal(2, Cost(5) - Cost(4));
    }

    [Fact]
    public void Lawsons_scheme_takes_no_exponential_of_a_matrix_that_is_not_finite()
    {
        var lawson = new Lawson<Float64>(growth, (LawsonMethod)Catalogue.Get("lawson-rk4"), [double.NaN]);
        Assert.Equal((IntegrationStatus.NotFinite, 0), (lawson.Step(growth.PointAt(0, 1), growth.PointAt(1), 1), growth.Work.Factorizations));
    }

    [Fact]
    public void A_real_Rosenbrock_step_that_is_repeated_reuses_the_slope_at_its_start()
    {
        var (stepper, from) = (StepperOf("calahan", 3), growth.PointAt(0, 1));
        stepper.Step(from, growth.PointAt(0.5), 0.5);
        stepper.Step(from, growth.PointAt(0.25), 0.25);
        Assert.Equal(2 + 1, growth.Work.Evaluations);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Step_doubling_stops_at_the_first_of_its_three_steps_that_fails(int failing)
    {
        var method = new ScriptedStepper(_ => [1]) { Outcome = number => number == failing ? IntegrationStatus.IterationFailed : IntegrationStatus.Succeeded };
        var status = new StepDoubling<Float64>(growth, method, 1, extrapolate: false).Step(growth.PointAt(0, 1), growth.PointAt(1), 1);
        Assert.Equal((IntegrationStatus.IterationFailed, failing), (status, method.Sizes.Count));
    }

    [Fact]
    public void Extrapolation_drops_the_slope_that_the_last_stage_left()
    {
        var to = growth.PointAt(1);
        new StepDoubling<Float64>(growth, StepperOf("bogacki-shampine", 3), 3, extrapolate: true).Step(growth.PointAt(0, 1), to, 1);
        Assert.Equal(to.State, to.Slope);
    }

    [Fact]
    public void Stages_that_each_need_the_next_are_solved_together() =>
        Assert.Equal([0..3], new Tableau<Float64>(new("chain", [[1, 1, 0], [1, 1, 1], [0, 1, 1]], [0, 0, 1])).Blocks);

    [Theory]
    [InlineData("lobatto-iiia-3", true)]
    [InlineData("lobatto-iiib-3", false)]
    public void A_first_stage_at_node_zero_is_the_start_only_if_its_row_vanishes(string name, bool expected) =>
        Assert.Equal(expected, new Tableau<Float64>((RungeKuttaMethod)Catalogue.Get(name)).FirstStageIsStart);

    private IStepper<Float64> StepperOf(string name, int order) => new Steppers<Float64>(growth, Catalogue.Get(name), order, new(), null).Main();
}
