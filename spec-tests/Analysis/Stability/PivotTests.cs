using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class PivotTests
{
    [Theory]
    [InlineData("0 1 1", false)]
    [InlineData("0 -1 1", true)]
    [InlineData("0 1 -1", true)]
    [InlineData("0", false)]
    public void The_lowest_and_highest_terms_tell_whether_a_pivot_is_negative_at_an_end(string factor, bool isNegative) =>
        Assert.Equal(isNegative, new Pivot(Members(factor)).IsNegativeAtAnEnd);

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(4, true)]
    public void A_pivot_is_positive_where_the_product_of_its_factors_is(int t, bool isPositive) =>
        Assert.Equal(isPositive, new Pivot(Members("-1 1"), Members("-3 1")).IsPositiveAt(t));

    [Theory]
    [InlineData("1/3", false)]
    [InlineData("1000/3", true)]
    public void A_neighbour_of_higher_degree_makes_noise_only_where_its_extra_term_is_large(string t, bool isNoise) =>
        Assert.Equal(isNoise, new Pivot(Members("0 1", "0 1 1/1000")).IsNoiseAt(Fraction(t)));

    private static Ensemble<Polynomial<Surd>> Members(params string[] members) => new([.. members.Select(member => Rising(member))]);
}
