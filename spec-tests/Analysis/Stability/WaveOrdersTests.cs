using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The first odd power of log(zeta) - z is the error in phase, and the first even one that in amplitude.</summary>
public sealed class WaveOrdersTests
{
    private const double Never = double.PositiveInfinity;

    [Theory]
    [InlineData("1 1", "1", 1, 2, 1)]
    [InlineData("1", "1 -1", 1, 2, 1)]
    [InlineData("1 1 1/3", "1", 1, 4, 1)]
    [InlineData("1 1/2", "1 -1/2", 2, 2, Never)]
    [InlineData("1 1 1/2 1/8", "1", 2, 2, 5)]
    [InlineData("1 1/3", "1 -2/3 1/6", 3, 4, 3)]
    [InlineData("1 1/2 1/12", "1 -1/2 1/12", 4, 4, Never)]
    public void A_rational_function_has_both_orders_decided(string top, string bottom, int order, int dispersion, double dissipation)
    {
        var waves = WaveOrders.Of(LinearStability.Of(new StabilityFunction(Rising(top), Rising(bottom))), order);

        Assert.Equal((new Answer<int>(dispersion), new Answer<double>(dissipation)), (waves.Dispersion, waves.Dissipation));
    }

    // R(z) is joined by a second root that does not move, so that the formula has two steps.
    [Theory]
    [InlineData("1 1", "1", "1/2", 1, "2", "1")]
    [InlineData("1 1 1/3", "1", "0", 1, "at least 4", "1")]
    [InlineData("1 1 1/3", "1", "1/2", 1, "at least 4", "1")]
    [InlineData("1 1 1/2", "1", "-1/3", 2, "2", "3")]
    [InlineData("1 1 1/2 1/8", "1", "1/2", 2, "2", "at least 5")]
    [InlineData("1 1 1/2 1/6 1/30", "1", "1/2", 3, "6", "3")]
    [InlineData("1 1/2", "1 -1/2", "0", 2, "2", "Infinity")]
    [InlineData("1 1/2", "1 -1/2", "-1", 2, "2", "Infinity")]
    [InlineData("1 1/2", "1 -1/2", "1/2", 2, "2", "at least 5")]
    public void A_recurrence_is_judged_by_its_principal_root_up_to_twice_its_order_and_one(
        string top, string bottom, string otherRoot, int order, string dispersion, string dissipation)
    {
        var waves = WaveOrders.Of(WithRoot(top, bottom, otherRoot), order);

        Assert.Equal((dispersion, dissipation), (Told(waves.Dispersion), Told(waves.Dissipation)));
    }

    // The trapezoidal root is joined by those of a cubic, which reads the same backwards or differs only in its middle.
    [Theory]
    [InlineData("1 2 2 1", "Infinity")]
    [InlineData("1 2 3 1", "at least 5")]
    public void Only_symmetry_in_every_coefficient_proves_that_there_is_no_dissipation(string cubic, string dissipation) =>
        Assert.Equal(dissipation, Told(WaveOrders.Of(WithRootsOf("1 1/2", "1 -1/2", Rising(cubic)), 2).Dissipation));

    // Euler's method; the same with a second-order position; Verlet's; and Nyström's of order 4.
    [Theory]
    [InlineData("""{"kind": "nystrom", "A": [[]], "b": [0], "bp": [1], "c": [0]}""", 1, 2, 1)]
    [InlineData("""{"kind": "nystrom", "A": [[]], "b": ["1/2"], "bp": [1], "c": [0]}""", 1, 2, 1)]
    [InlineData("""{"kind": "nystrom", "A": [[]], "b": ["1/2"], "bp": [1], "c": ["1/2"]}""", 2, 2, Never)]
    [InlineData(
        """{"kind": "nystrom", "A": [[], ["1/8"], [0, "1/2"]], "b": ["1/6", "1/3", 0], "bp": ["1/6", "2/3", "1/6"], "c": [0, "1/2", 1]}""",
        4, 4, 5)]
    public void A_method_for_second_order_equations_is_judged_by_its_trace_and_determinant(
        string file, int order, int dispersion, double dissipation)
    {
        var waves = WaveOrders.Of(LinearStability.Of(MethodFile.Parse(file)), order);

        Assert.Equal((new Answer<int>(dispersion), new Answer<double>(dissipation)), (waves.Dispersion, waves.Dissipation));
    }

    [Fact]
    public void There_are_no_orders_without_consistency_real_coefficients_a_polynomial_and_a_simple_principal_root()
    {
        WaveOrders[] all =
        [
            WaveOrders.Of(Of("-1 1", "2 0").Stability, 0),
            WaveOrders.Of(LinearStability.Of(new StabilityFunction(new Polynomial<Surd>(1, 1, Surd.I), Rising("1"))), 1),
            WaveOrders.Of(LinearStability.Of(Catalogue.Get("lawson-rk4")), 4),
            WaveOrders.Of(WithRoot("1 1", "1", "1"), 2),
        ];

        Assert.All(all, waves => Assert.False(waves.Dispersion.HasValue || waves.Dissipation.HasValue));
    }

    private static LinearStability WithRoot(string top, string bottom, string root) =>
        WithRootsOf(top, bottom, Polynomial<Surd>.FromRoots(Row(root)));

    private static LinearStability WithRootsOf(string top, string bottom, Polynomial<Surd> other)
    {
        Polynomial<Polynomial<Surd>> principal = new(-Rising(top), Rising(bottom));
        return LinearStability.Of(new CharacteristicPolynomial(principal * other.Map(term => new Polynomial<Surd>(term))));
    }

    private static string Told<T>(Answer<T> answer) =>
        FormattableString.Invariant($"{(answer.Standing == Standing.AtLeast ? "at least " : "")}{answer.Value}");
}
