using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class MethodTests
{
    [Fact]
    public void Labels_are_empty_until_they_are_given_and_go_on_a_copy()
    {
        var plain = new RungeKuttaMethod("mine", [[0]], [1]);

        var labelled = Method.Labelled(plain, "euler", "Euler's method.", "Euler 1768");

        Assert.Equal(("mine", "", ""), (plain.Name, plain.Description, plain.Citation));
        Assert.Equal(("euler", "Euler's method.", "Euler 1768"), (labelled.Name, labelled.Description, labelled.Citation));
    }

    [Theory]
    [InlineData(0, 0, true, true)]
    [InlineData(1, 0, false, true)]
    [InlineData(0, 1, false, false)]
    [InlineData(1, 1, false, false)]
    public void One_entry_on_or_above_the_diagonal_makes_a_tableau_implicit(long diagonal, long above, bool isExplicit, bool isLowerTriangular)
    {
        var method = new RungeKuttaMethod("", [[diagonal, above, 0], [1], [1, 1]], [1]);
        Assert.Equal((isExplicit, isLowerTriangular), (method.IsExplicit, method.IsLowerTriangular));
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(1, 0, false)]
    [InlineData(0, 1, false)]
    public void Any_derivative_at_the_newest_value_makes_a_formula_implicit(long first, long second, bool isExplicit) =>
        Assert.Equal(isExplicit, new MultistepMethod("", [-1, 1], [1, first], [1, second]).IsExplicit);

    [Fact]
    public void A_formula_needs_a_step_a_newest_value_and_a_derivative()
    {
        Coefficient[][] beta = [[1]];
        Assert.Throws<ArgumentException>(() => new MultistepMethod("no step", [1], beta));
        Assert.Throws<ArgumentException>(() => new MultistepMethod("no newest value", [1, 0], beta));
        Assert.Throws<ArgumentException>(() => new MultistepMethod("no derivative", [-1, 1]));
    }

    [Fact]
    public void The_coefficients_of_a_tableau_include_its_embedded_and_dense_weights() =>
        HoldsOneTo(5, new RungeKuttaMethod("", [[1]], [2], c: [3], bHat: [4], dense: [[5]]));

    [Fact]
    public void The_coefficients_of_a_Rosenbrock_method_include_where_its_Jacobian_is_evaluated() =>
        HoldsOneTo(6, new RosenbrockMethod("", [1, 2], [[], [3]], [[], [4]], [5, 6]));

    private static void HoldsOneTo(int last, Method method) =>
        Assert.Equal(Enumerable.Range(1, last).Select(n => (double)n), method.Coefficients.Where(entry => !entry.IsZero).Select(entry => entry.ToDouble()).Order());
}
