using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>The equations of implicit steps for y' = y^2, whose m-th derivative is m! y^(m+1).</summary>
public class ImplicitEquationsTests
{
    private static readonly OdeSystem Square = ProblemCatalogue.Get("blow-up").System;

    [Theory]
    [InlineData(1, 2 * 1.5)]
    [InlineData(2, 2 * 1.5 + 6 * 2.25)]
    [InlineData(4, 2 * 1.5 + 6 * 2.25 + 24 * 3.375 + 120 * 5.0625)]
    public void A_multiderivative_equation_is_linearised_exactly(int derivatives, double expected)
    {
        var f = new Evaluator<Float64>(Square, 1, 0, 1);
        var equation = new MultistepEquation<Float64>(f, new(f, derivatives), [.. Enumerable.Repeat<Float64>(1, derivatives)]);
        var slope = new Float64[1];
        equation.Prepare(0, 0.5, 0.5);
        equation.Evaluate([3], new Float64[1]);
        equation.Linearize(slope, atGuess: false);
        Near.Relative(expected, slope[0].Value, 1e-14);
    }

    [Fact]
    public void The_slopes_satisfy_the_stage_equations_even_if_the_iteration_stops_early()
    {
        Float64[][] a = [[0.25, -0.125], [0.5, 0.25]];
        var equations = new ImplicitStages<Float64>(new(Square, 1, 0, 1), a, new(10, 10)) { StepSize = 1 };
        equations.Prepare(0, 0.125, [-1], [-1]);
        equations.Prepare(1, 0.75, [-1], [-1]);
        Assert.Equal(IntegrationStatus.Succeeded, equations.Solve());
        Float64[] first = [0], second = [0];
        equations.GetSlope(0, first);
        equations.GetSlope(1, second);
        Assert.All((int[])[0, 1], i => Assert.Equal((a[i][0] * first[0] + a[i][1] * second[0] - 1).Value, equations.Value(i)[0].Value, 1e-15));
    }

    [Theory]
    [InlineData("radau-iia-2")]
    [InlineData("bdf-1")]
    public void The_iteration_starts_from_the_last_state(string name)
    {
        List<double> states = [];
        var system = OdeSystem.From((_, y, dydt) =>
        {
            states.Add(y[0]);
            dydt[0] = y[0] * y[0];
        });
        TimeIntegratorFactory.Create(name).Integrate(system, 0, 0.1, [-3], new FixedSteps(1)).End();
        Assert.Equal(-3, states[0]);
    }

    /// <summary>From 1 and 1, BDF2 at h = 3/16 solves y = 1 + y^2 / 8, whose roots are 4 - sqrt(8) and 4 + sqrt(8).</summary>
    [Theory]
    [InlineData(1, -1)]
    [InlineData(7, 1)]
    public void A_given_predictor_decides_which_root_is_found(double prediction, int sign)
    {
        var options = new IntegrationOptions<Float64> { StartingValues = _ => [1], Newton = new((_, _) => prediction, 1e-12) };
        var run = TimeIntegratorFactory.Create("bdf-2").Integrate<Float64>(Square, 0, 0.375, [1], new FixedSteps(2), options);
        Assert.Equal(4 + sign * Math.Sqrt(8), run.End()[0].Value, 1e-13);
    }
}
