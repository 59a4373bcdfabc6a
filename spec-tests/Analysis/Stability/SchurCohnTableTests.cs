using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class SchurCohnTableTests
{
    [Fact]
    public void A_row_gives_back_its_coefficients()
    {
        Polynomial<Surd>[] coefficients = [new(1, Surd.I, 3), new(2 - Surd.I, 0, 5, Surd.I)];
        Assert.Equal(coefficients, SchurCohnRow.Of(coefficients, 11).Coefficients);
    }

    [Theory]
    [InlineData("0 1/6", false)]
    [InlineData("0 1/7", true)]
    public void A_divisor_must_not_vanish_at_the_seven_points_that_a_last_pivot_of_degree_six_needs(string constant, bool hasNext) =>
        Assert.Equal(hasNext, SchurCohnRow.Of([Rising(constant), new(), new(), Rising("1")], 0).Next().Next().HasNext);

    [Fact]
    public void The_points_move_on_until_no_divisor_of_any_member_vanishes()
    {
        // The pivots of zeta^4 + a are the powers of 1 - a^2, which vanishes here at 0 and 12.
        var a = Rising("1 -12 1");
        Polynomial<Surd>[] Quartic(Polynomial<Surd> constant) => [constant, new(), new(), new(), Rising("1")];
        var (table, first) = (Table(Quartic(a), Quartic(a + new Polynomial<Surd>(Tiny(9)))), Rising("1") - (a * a));
        Assert.Equal([first, first * first, first * first * first], table.Pivots.Take(3).Select(pivot => pivot.Factors.Single()));
    }

    [Fact]
    public void The_crossings_of_a_real_polynomial_are_the_last_but_one_pivot_and_its_values_at_1_and_minus_1() =>
        Assert.Equal([Rising("1 0 -1"), Rising("3 1"), Rising("-1 1")], Table(Quadratic(2)).Crossings);

    [Fact]
    public void The_last_pivot_holds_all_crossings_of_a_complex_polynomial_only_if_it_is_exact()
    {
        // For zeta^2 + i zeta + t the last pivot is (1 - t^2)^2 - (1 + t)^2.
        var (first, last) = (Rising("1 0 -1"), Rising("0 -2 -3 0 1"));
        Assert.Equal([last], Table(Quadratic(Surd.I)).Crossings);
        Assert.Equal([first, last], Table(Quadratic(Surd.I), Quadratic(Surd.I + Tiny(9))).Crossings);
    }

    [Fact]
    public void The_last_pivot_is_not_split_if_a_neighbour_is_complex()
    {
        // For zeta^2 + 2 zeta + t it is (1 - t^2)^2 - 4 (1 - t)^2.
        Assert.Equal([Rising("-3 8 -6 0 1")], Table(Quadratic(2), Quadratic(2 + (Surd.I * Tiny(9)))).Pivots[^1].Factors);
    }

    private static Polynomial<Surd>[] Quadratic(Surd middle) => [Rising("0 1"), new(middle), Rising("1")];

    private static SchurCohnTable Table(params Polynomial<Surd>[][] members) => SchurCohnTable.Of(new([.. members]));
}
