using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

/// <summary>The tools with which the theorems look at one step.</summary>
public sealed class OneStepTheoryTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void There_is_no_ratio_of_distances_if_either_step_has_no_solution(double u, double v)
    {
        // Y = y + Y^2 has no real root for y above 1/4.
        var problem = ProblemCatalogue.Get("blow-up") with { End = 1, InitialState = [u] };
        Assert.Null(Contractivity.Ratio(TimeIntegratorFactory.Create("backward-euler"), problem, [v]));
    }

    [Fact]
    public void A_step_that_cannot_be_taken_has_no_one_step_error() =>
        Assert.Throws<InputException>(() => LocalError.OfStep(TimeIntegratorFactory.Create("backward-euler"), Solving.Exponential(1), 1));

    [Fact]
    public void An_increment_function_gives_the_initial_state_and_one_for_each_step() =>
        Assert.Equal([1, 1.5, 2.25], new IncrementFunction((_, u, _) => u).Integrate(Solving.Exponential(1), 2).Select(state => state[0]));

    [Fact]
    public void The_local_error_of_a_formula_does_not_depend_on_its_scale()
    {
        // Euler's method misses u = t^2 by k^2.
        var tripled = new MultistepMethod("euler", [-3, 3], [[3, 0]]);
        Assert.Equal(new Polynomial<Surd>(0, 0, 1), TruncationError.OfFormula(tripled, new(0, 0, 1), 5));
    }
}
