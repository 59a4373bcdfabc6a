using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A generated request is a true problem however it is placed and scaled, and has simpler forms to shrink to.</summary>
public class ScenarioTests
{
    private const double Stiffness = 30;

    private static readonly Scenario Simplest = new(Equation.Line, Span: 2, Rate: 1);

    public static TheoryData<string> Equations => new(EquationsByName().Keys);

    [Theory]
    [MemberData(nameof(Equations))]
    public void The_solution_of_an_equation_solves_it_in_either_order(string name)
    {
        const double Delta = 1e-7;
        Probe probe = new Scenario(EquationsByName()[name], Span: -0.25, Rate: -4) { T0 = 3, Size = 5 }.Probe;
        double[] Slope(double t) => probe.F.Evaluate(t, probe.Solution!(t));
        static void AssertDerivative(Func<double, double[]> of, double t, double[] found)
        {
            double[] quotients = [.. of(t + Delta).Zip(of(t - Delta), (later, earlier) => (later - earlier) / (2 * Delta))];
            Assert.Equal(quotients, found, (x, y) => Math.Abs(x - y) < 1e-5 * (1 + Math.Abs(x)));
        }

        foreach (double t in new[] { 2.99, 2.76 })
        {
            AssertDerivative(probe.Solution!, t, Slope(t));
            if (probe.Lifted() is { } lifted)
            {
                AssertDerivative(Slope, t, lifted.In(ProblemForm.SecondOrder).Evaluate(t, probe.Solution!(t)));
            }
        }
    }

    [Fact]
    public void Every_solution_keeps_away_from_zero_and_only_one_starts_far_off() => Assert.All(EquationsByName(), each =>
    {
        var (name, equation) = each;
        Assert.All(equation.Solution(0).Concat(equation.Solution(equation.Durations.Most)), value => Assert.InRange(value, 0.3, 6));
        Assert.Equal((name == "saturating", equation.Solution(0).Length), (equation.StartsFarOff, equation.Dimension));
    });

    [Theory]
    [InlineData("skew")]
    [InlineData("kaps")]
    [InlineData("saturating")]
    public void A_stiff_equation_decays_at_the_rate_that_it_states(string name)
    {
        Equation equation = EquationsByName()[name];
        double[][] jacobian = new Scenario(equation, 1, 1).Probe.F.Linearize(0, equation.Solution(0)).Jacobian;

        Assert.Equal(Stiffness, equation.Stiffness);
        Near.Relative(-Stiffness, jacobian[0][0], 0.1);
    }

    [Fact]
    public void Only_a_transient_has_a_fast_slope_at_the_start()
    {
        static double FirstSlope(Equation equation) => new Scenario(equation, 1, 1).Probe.F.Evaluate(0, equation.Start)[0];

        Assert.InRange(FirstSlope(Equation.Skew(1e4, hasTransient: false)), -10, 0);
        Near.Relative(-1e4, FirstSlope(Equation.Skew(1e4, hasTransient: true)), 0.01);
    }

    [Fact]
    public void A_surge_is_about_landing_and_can_be_put_to_a_second_order_integrator() => Assert.All(
        [Equation.LateSurge, Equation.LateSurgeWithClock, Equation.LineWithSurge(1)],
        equation => Assert.Equal((Demand.Landing, true), (equation.Demand, equation.Accelerations is not null)));

    [Fact]
    public void A_request_has_its_place_its_size_and_an_absolute_tolerance_to_match()
    {
        var scenario = new Scenario(Equation.Decay, Span: -0.5, Rate: -8) { T0 = 3, Size = 100, Tolerance = 1e-5, Outputs = [0.1, 1] };

        SolveRequest request = scenario.Resolution.Request(scenario.Probe);

        Assert.Equal((3, 2.5, 300, 1e-5, 1e-3), (request.T0, request.T1, request.Y0[0], request.Rtol, request.Atol));
        Assert.Equal([2.95, 2.5], request.At);
        Assert.True(scenario.Probe.IsUnusual);
        Assert.Equal(scenario with { T0 = 0, Span = 4, Rate = 1, Size = 1 }, scenario.Plain);
    }

    [Fact]
    public void The_simplest_request_has_no_simpler_one()
    {
        Assert.Empty(Simplest.Simpler());
        Assert.Empty((Simplest with { Outputs = new List<double>() }).Simpler());
        Assert.Empty((Simplest with { Steps = Scenario.FewestSteps }).Simpler());
        Assert.Empty((Simplest with { Span = Math.PI }).Simpler());
    }

    [Fact]
    public void Each_complication_can_be_taken_away_alone() => Assert.All(
        [
            Simplest with { Outputs = [0.5] },
            Simplest with { Equation = Equation.Wave },
            Simplest with { Size = 1e3 },
            Simplest with { T0 = 7 },
            Simplest with { Span = -2, Rate = -1 },
            Simplest with { Span = 200, Rate = 0.01 },
        ],
        scenario => Assert.Equal([Simplest], scenario.Simpler()));

    [Fact]
    public void A_fault_of_backward_runs_can_keep_its_direction_and_lose_its_scale() =>
        Assert.Contains(Simplest with { Span = -2, Rate = -1 }, (Simplest with { Span = -200, Rate = -0.01 }).Simpler());

    [Fact]
    public void A_fault_away_from_zero_can_move_to_a_round_start() =>
        Assert.Equal([0, 40], (Simplest with { T0 = 37.2 }).Simpler().Select(scenario => scenario.T0));

    [Theory]
    [InlineData(40, 20)]
    [InlineData(7, Scenario.FewestSteps)]
    public void Steps_are_halved_down_to_the_fewest(int steps, int fewer) =>
        Assert.Equal(fewer, Assert.Single((Simplest with { Steps = steps }).Simpler()).Steps);

    [Fact]
    public void An_equation_gives_way_to_a_line_unless_it_is_stiff_or_longer_than_any_line()
    {
        Scenario longest = Simplest with { Span = Equation.Line.Durations.Most };

        Assert.Equal([longest], (longest with { Equation = Equation.Decay }).Simpler());
        Assert.Empty((Simplest with { Equation = Equation.Kaps(Stiffness) }).Simpler());
        Assert.Empty(new Scenario(Equation.LongWave, Span: 500, Rate: 1).Simpler());
    }

    [Fact]
    public void Outputs_are_dropped_all_at_once_then_by_halves_then_one_by_one()
    {
        double[][] expected = [[], [0, 0.2], [0.5, 1], [0.2, 0.5, 1], [0, 0.5, 1], [0, 0.2, 1], [0, 0.2, 0.5]];

        Assert.Equal(expected, (Simplest with { Outputs = [0, 0.2, 0.5, 1] }).Simpler().Select(scenario => scenario.Outputs.ToArray()));
    }

    private static Dictionary<string, Equation> EquationsByName() => new()
    {
        ["line"] = Equation.Line,
        ["decay"] = Equation.Decay,
        ["rotation"] = Equation.Rotation,
        ["wave"] = Equation.Wave,
        ["logistic"] = Equation.Logistic,
        ["steep end"] = Equation.SteepEnd,
        ["late surge"] = Equation.LateSurge,
        ["late surge with clock"] = Equation.LateSurgeWithClock,
        ["sharp start"] = Equation.SharpStart,
        ["line with surge"] = Equation.LineWithSurge(0.5),
        ["skew"] = Equation.Skew(Stiffness, hasTransient: false),
        ["skew with transient"] = Equation.Skew(Stiffness, hasTransient: true),
        ["kaps"] = Equation.Kaps(Stiffness),
        ["saturating"] = Equation.Saturating(Stiffness),
    };
}
