using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Problems;

/// <summary>The tools of the theorems, on cases that can be worked on paper.</summary>
public sealed class TheoryToolTests
{
    // n growth = log 4, so the bound is 4 |start| + 3 source/growth.
    [Fact]
    public void Gronwalls_bound_has_a_term_for_the_start_and_one_for_the_source() =>
        Near.Relative((4 * 3) + (3 * 5), Gronwall.Bound(Math.Log(2), 5 * Math.Log(2), -3, 2), 1e-15);

    [Fact]
    public void Picards_operator_integrates_the_slopes_along_the_curve()
    {
        // f = y + t is 3, 8 and 15 at t = 1, 3 and 5.
        var problem = new Problem(new LinearSystem([[1]], [0], [1]), 5, [7]) { Start = 1 };
        Assert.Equal([[7], [18], [41]], Picard.Step(problem, [[2], [5], [10]]));
    }

    [Fact]
    public void Cubic_damping_subtracts_the_cube_of_each_component()
    {
        var system = new CubicDamping(new LinearSystem([[-1, 1], [-5, -4]], [0, 0], [10, 20]));
        Assert.Equal([-2 + 3 + 5 - 8, -10 - 12 + 10 - 27], system.Slope(0.5, 2, 3));
        Assert.Equal([[-1 - 12, 1], [-5, -4 - 27]], VariationalEquation.At(system, 0.5, 2, 3).Jacobian.ToRowArrays());
    }

    [Fact]
    public void A_system_at_rest_is_contractive_and_has_no_finite_stiffness_ratio()
    {
        var rest = VariationalEquation.At(new LinearSystem([[0]]), 0, 1);
        Assert.Equal((true, double.PositiveInfinity), (rest.IsContractive, rest.StiffnessRatio));
    }
}
