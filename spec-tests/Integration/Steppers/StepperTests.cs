using System.Numerics;
using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class StepperTests
{
    [Theory]
    [InlineData("esdirk")]
    [InlineData("radau-ia-3")]
    [InlineData("lobatto-iiia-3")]
    [InlineData("butcher-iii-3")]
    [InlineData("pade-1-3")]
    [InlineData("rosenbrock")]
    [InlineData("ehle-rosenbrock")]
    [InlineData("lawson-rk4-pade-1-2")]
    public void One_step_multiplies_by_the_stability_function(string name)
    {
        foreach (var z in (Complex[])[new(-0.5, 2), new(-300, 40)])
        {
            var system = new LinearSystem([[z.Real, -z.Imaginary], [z.Imaginary, z.Real]]);
            var expected = StabilityFunction.Of(Catalogue.Get(name))!.At(z);
            foreach (var form in (OdeSystem[])[system, system.InDoubles(withDerivatives: true)])
            {
                var y = TimeIntegratorFactory.Create(name).Integrate(form, 0, 1, [1, 0], new FixedSteps(1)).End();
                Assert.InRange((new Complex(y[0], y[1]) / expected - 1).Magnitude, 0, 1e-9);
            }
        }
    }

    [Theory]
    [InlineData("abm-3-pec", 1)]
    [InlineData("abm-3-pece", 2)]
    [InlineData("abm-3-p(ec)^2", 2)]
    [InlineData("abm-3-pm(ecm)^2", 2)]
    [InlineData("hamming-pmecme", 2)]
    [InlineData("adams-bashforth-4", 1)]
    [InlineData("dormand-prince", 6)]
    [InlineData("rk4", 4)]
    public void An_explicit_method_grows_by_its_largest_root_at_a_fixed_cost(string name, int evaluationsPerStep)
    {
        const double Z = -4;
        var integrator = TimeIntegratorFactory.Create(name);
        var (before, after) = (integrator.Solve(Solving.Exponential(Z, 60), new FixedSteps(60)), integrator.Solve(Solving.Exponential(Z, 61), new FixedSteps(61)));
        Assert.Equal(evaluationsPerStep, after.Work.Evaluations - before.Work.Evaluations);

        // The roots of the characteristic polynomial annihilate the computed sequence.
        List<Complex> sequence = [];
        integrator.Solve(Solving.Exponential(-0.7, 20), new FixedSteps(20), new() { Observer = step => sequence.Add(step.State[0]) });
        var size = sequence[^8..].Max(value => value.Magnitude);
        foreach (var root in CharacteristicPolynomial.Of(integrator.Method).RootsAt(-0.7))
        {
            sequence = [.. sequence.Zip(sequence.Skip(1), (older, newer) => newer - root * older)];
        }

        Assert.InRange(sequence[^1].Magnitude, 0, 1e-11 * size);
    }

    [Theory]
    [InlineData("rk4")]
    [InlineData("dormand-prince")]
    [InlineData("adams-bashforth-4")]
    [InlineData("abm-4-pmecme")]
    public void Explicit_steps_allocate_nothing(string name)
    {
        var integrator = TimeIntegratorFactory.Create(name);
        var problem = ProblemCatalogue.Get("orbit-1") with { End = 0.1 };
        var options = new IntegrationOptions<double> { Observer = step => _ = step.State[0] };
        long Allocated(StepControl steps)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            integrator.Solve(problem, steps, options).End();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The least object has 24 bytes, so this leaves no room for one in a step.
        const int Steps = 20_000;
        StepControl Control(int count) => name == "dormand-prince" ? new AdaptiveSteps(1e-3, 1e-3) { MaxStep = 0.1 / count } : new FixedSteps(count);
        var few = Allocated(Control(10));
        Assert.InRange(Allocated(Control(Steps)) - few, long.MinValue, Steps);
    }

    [Fact]
    public void A_multistep_method_takes_the_callers_starting_values()
    {
        var integrator = TimeIntegratorFactory.Create("adams-bashforth-2");
        var problem = Solving.Exponential(1, end: 2);
        Assert.Equal(10 + 1.5 * 10 - 0.5, integrator.Solve(problem, new FixedSteps(2), new() { StartingValues = t => [10 * t] }).End()[0]);
        Assert.Throws<InputException>(() => integrator.Solve(problem, new FixedSteps(2), new() { StartingValues = _ => [1, 2] }));
    }

    [Theory]
    [InlineData("bdf-6")]
    [InlineData("adams-bashforth-7")]
    public void Rounded_weights_keep_a_constant(string name) =>
        Assert.Equal(0.1, TimeIntegratorFactory.Create(name).Solve(Solving.Exponential(0) with { InitialState = [0.1] }, new FixedSteps(500)).End()[0]);

    [Fact]
    public void A_stiff_multistep_method_has_a_stiff_starter() =>
        Assert.InRange(Math.Abs(TimeIntegratorFactory.Create("bdf-4").Solve(Solving.Exponential(-1e6), new FixedSteps(2)).End()[0]), 0, 1e-9);

    [Fact]
    public void Lawsons_scheme_takes_the_given_linear_part_and_keeps_its_exponentials()
    {
        var (lawson, problem) = (TimeIntegratorFactory.Create("lawson-rk4"), ProblemCatalogue.Get("rational"));
        var run = lawson.Solve(problem, new FixedSteps(10), new() { LinearPart = [0] });
        Assert.Equal(TimeIntegratorFactory.Create("rk4").Solve(problem, new FixedSteps(10)).End()[0], run.End()[0], 1e-15);
        Assert.Equal((0, 3), (run.Work.Jacobians, run.Work.Factorizations));
        Near.Relative(Math.Exp(-50), lawson.Solve(Solving.Exponential(-50), new FixedSteps(2)).End()[0], 1e-12);
    }

    [Theory]
    [InlineData("calahan", 10)]
    [InlineData("rosenbrock", 20)]
    [InlineData("ehle-rosenbrock", 20)]
    [InlineData("esdirk", 1)]
    [InlineData("gauss-3", 1)]
    [InlineData("bdf-1", 1)]
    [InlineData("pade-2-2", 1)]
    public void Factorisations_are_reused_where_the_matrix_is_the_same(string name, int expected)
    {
        var work = TimeIntegratorFactory.Create(name).Solve(ProblemCatalogue.Get("ehle-1"), new FixedSteps(10)).Work;
        Assert.Equal((10, expected, expected), (work.Steps, work.Jacobians, work.Factorizations));
    }

    [Fact]
    public void A_method_from_a_file_runs_as_written_and_at_its_true_order()
    {
        var integrator = TimeIntegratorFactory.Create(MethodFile.Parse("""{"kind": "runge-kutta", "A": [[], [1]], "b": ["1/2", "1/2"], "c": ["1/4", 1], "claims": {"order": 2}}"""));
        Assert.Equal(1, integrator.Order);
        Assert.Equal(0.625, integrator.Integrate(OdeSystem.From((t, _, dydt) => dydt[0] = t), 0, 1, [0], new FixedSteps(1)).End()[0]);
        Assert.Throws<InputException>(() => TimeIntegratorFactory.Create(new RungeKuttaMethod("complex", [[OdeConformance.Algebra.Surd.I]], [1])));
    }

    [Theory]
    [InlineData("adams-moulton", 5, "adams-moulton-5")]
    [InlineData("Gauss", 6, "gauss-3")]
    [InlineData("radau-iia", 5, "radau-iia-3")]
    [InlineData("lobatto-iiic", 6, "lobatto-iiic-4")]
    [InlineData("enright", 7, "enright-5")]
    [InlineData("milne-simpson", 7, "milne-simpson-6")]
    [InlineData("rk4", 4, "rk4")]
    [InlineData("fehlberg", 5, "fehlberg")]
    public void The_factory_finds_the_member_of_an_order(string name, int order, string expected)
    {
        var integrator = TimeIntegratorFactory.Create(name, order);
        Assert.Equal((expected, order, order), (integrator.ToString(), integrator.Order, OrderAnalysis.Of(integrator.Method).Order));
    }

    [Theory]
    [InlineData("gauss", 3, "no method of order 3")]
    [InlineData("bdf", -1, "no method of order -1")]
    [InlineData("rk4", 5, "no method of order 5")]
    [InlineData("gaus", 4, "unknown method")]
    public void The_factory_refuses_what_it_lacks(string name, int order, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => TimeIntegratorFactory.Create(name, order)).Message, StringComparison.Ordinal);
}
