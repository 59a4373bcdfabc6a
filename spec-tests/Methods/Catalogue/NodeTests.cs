using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class NodeTests
{
    [Fact]
    public void The_node_polynomials_vanish_at_the_classical_nodes()
    {
        Assert.Equal(new Polynomial<Rational>(new Rational(1, 6), -1, 1), Nodes.Gauss(2));
        Assert.Equal(Polynomial<Rational>.FromRoots(0, new Rational(2, 3)), Nodes.RadauLeft(2));
        Assert.Equal(Polynomial<Rational>.FromRoots(new Rational(1, 3), 1), Nodes.RadauRight(2));
        Assert.Equal(Polynomial<Rational>.FromRoots(0, new Rational(1, 2), 1), Nodes.Lobatto(3));
    }

    [Fact]
    public void Zeros_are_found_in_rising_order_however_far_they_lie_from_their_mean()
    {
        Rational[] zeros = [-10, -1, 4, 7];
        var found = Nodes.ApproximateZeros(Polynomial<Rational>.FromRoots(zeros));
        Assert.All(zeros, (zero, i) => Assert.Equal(0, (found[i].ToRational() - zero).ToDouble(), 1e-100));
    }

    [Theory]
    [InlineData("radau-ia-1", false)]
    [InlineData("lobatto-iiib-2", false)]
    [InlineData("radau-ia-2", true)]
    [InlineData("radau-iia-1", true)]
    [InlineData("lobatto-iiia-2", true)]
    public void A_method_is_defined_by_its_nodes_only_if_its_rows_sum_to_them(string name, bool sumsToNodes)
    {
        var method = Tableau(name);
        Assert.Equal((sumsToNodes, sumsToNodes), (method.A.Select(row => row.Total().Value).SequenceEqual(method.C.Values()), method.Definition is not null));
    }

    [Fact]
    public void Collocation_has_a_rational_definition_when_its_nodes_are_conjugate()
    {
        Assert.Equal(Nodes.Gauss(2), Tableau("collocation:1/2-√3/6,1/2+√3/6").Definition?.NodePolynomial);
        Assert.Null(Tableau("collocation:1/2-√3/6,1").Definition);
    }

    [Theory]
    [InlineData("collocation:0.211325,1", 0)]
    [InlineData("collocation:0.2113249,1", 7)]
    public void A_node_of_more_than_six_digits_is_rounded_and_limits_the_digits_of_the_weights(string name, int digits) =>
        Assert.All(Tableau(name).B, weight => Assert.Equal(digits, weight.Digits));

    [Theory]
    [InlineData("collocation:1/3, 1")]
    [InlineData("Collocation: 1/3 , 1")]
    [InlineData("collocation:1/2 -1/6,1/2 +1/2")]
    public void A_space_among_the_nodes_is_not_a_minus_sign(string name) => Assert.Equal(Described.Of(Tableau("radau-iia-2")), Described.Of(Tableau(name)));

    [Fact]
    public void A_space_does_not_stand_for_the_comma_between_nodes() =>
        Assert.Contains("'1/3 1'", Assert.Throws<InputException>(() => Tableau("collocation:1/3 1")).Message, StringComparison.Ordinal);

    [Fact]
    public void One_complex_node_among_real_ones_is_refused() =>
        Assert.Contains("real nodes", Assert.Throws<InputException>(() => RungeKuttaFamilies.Collocation("mine", 1, Surd.I)).Message, StringComparison.Ordinal);

    private static RungeKuttaMethod Tableau(string name) => (RungeKuttaMethod)Catalogue.Get(name);
}
