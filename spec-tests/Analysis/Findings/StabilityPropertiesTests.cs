using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.RegionChecks;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StabilityPropertiesTests
{
    [Fact]
    public void The_implicit_midpoint_rule_has_every_kind_of_stability_but_L() => Assert.Equal(
        [
            new("zero-stable", "yes"),
            new("A0-stable", "yes"),
            new("A(alpha)-stable", "yes", "alpha = 90 degrees"),
            new("stiffly stable", "yes", "for Re z < 0"),
            new("I-stable", "yes"),
            new("A-stable", "yes"),
            new("L-stable", "no", "|R(z)| tends to 1 at infinity"),
            new("algebraically stable", "yes"),
            new("B-stable", "yes"),
            new("damping order", "0"),
            new("real interval", "infinity", "stable for z in (-infinity, 0)"),
            new MethodProperty("imaginary interval", "infinity", "stable for z/i in (-infinity, infinity)"),
        ],
        Described(Printed("1/2", "1")).SkipWhile(property => property.Name != "zero-stable"));

    [Fact]
    public void Nonlinear_stability_is_not_listed_for_a_multistep_formula() =>
        Assert.DoesNotContain(Described(Formulas.Of("-1 1", "1")), property => property.Name is "algebraically stable" or "B-stable");

    [Fact]
    public void A_witness_that_refutes_several_properties_is_given_once()
    {
        var euler = Described(Printed("0", "1")).ToDictionary(property => property.Name);

        Assert.StartsWith("|R(z)| = ", euler["A0-stable"].Evidence, StringComparison.Ordinal);
        Assert.All(["A(alpha)-stable", "stiffly stable", "A-stable", "L-stable", "B-stable"], name => Assert.Equal(new(name, "no", "see A0-stable"), euler[name]));
    }

    [Fact]
    public void An_undecided_verdict_gives_its_reason_in_place_of_the_detail() => Assert.Equal(
        new("A-stable", "undecided", "too few digits"),
        new StabilityProperties(MethodAnalysis.Of(Printed("0", "1"))).Property("A-stable", new(null, "too few digits"), "detail"));

    [Fact]
    public void An_axis_lists_its_stable_intervals_and_points()
    {
        Assert.Equal(new("axis", "2", "stable for z in {-4}, (-2, 0)"), StabilityProperties.Axis("axis", 2, [new(-4, -4), new(-2, 0)], "z"));
        Assert.Equal(new("axis", "0"), StabilityProperties.Axis("axis", 0, [], "z"));
        Assert.Equal(new("axis", "undecided"), StabilityProperties.Axis("axis", double.NaN, [], "z"));
    }

    // The poles of a diagonally implicit method are the reciprocals of its diagonal.
    [Fact]
    public void Poles_are_listed_from_left_to_right() =>
        Assert.Equal("2, 4", Described(Printed("1/4; 1/2, 1/2", "1/2, 1/2")).First(property => property.Name == "poles").Value);

    [Theory]
    [InlineData("1 1 0 -1/3", "1", "1 + z - 0.3333333333 z^3")]
    [InlineData("1 1/4", "1 -1 1/8", "(1 + 0.25 z)/(1 - z + 0.125 z^2)")]
    [InlineData("1 1/2+i/4", "1", "1 + (0.5 + 0.25i) z")]
    public void The_function_of_a_rounded_table_is_written_in_decimals(string top, string bottom, string text) =>
        Assert.Equal(text, StabilityProperties.Describe(new(Rising(top), Rising(bottom)), Reading.ToDigits(16)));

    [Theory]
    [InlineData(7, "2 + 3 z + 4 z^2 + 5 z^3 + 6 z^4 + 7 z^5 + 8 z^6")]
    [InlineData(6, "2 + 3 z + 4 z^2 + 5 z^3 + ... + 8 z^6")]
    public void A_function_with_too_many_terms_keeps_the_first_four_and_the_last(int mostTerms, string text) =>
        Assert.Equal(text, StabilityProperties.Describe(new(Rising("2 3 4 5 6 7 8"), Rising("1")), Reading.ToDigits(16), mostTerms));

    [Fact]
    public void An_exact_function_beyond_160_characters_is_abridged_only_on_request()
    {
        static StabilityFunction Constant(string value) => new(new Polynomial<Surd>((Surd)Formulas.Fraction(value)), Polynomial<Surd>.One);
        var longest = "1" + new string('0', 159);

        Assert.Equal(longest, StabilityProperties.Describe(Constant(longest), Reading.Exact, mostTerms: 9));
        Assert.Equal("1e160", StabilityProperties.Describe(Constant(longest + "0"), Reading.Exact, mostTerms: 9));
        Assert.Equal(longest + "0", StabilityProperties.Describe(Constant(longest + "0"), Reading.Exact));
    }

    private static IEnumerable<MethodProperty> Described(Method method) => new StabilityProperties(MethodAnalysis.Of(method)).All();
}
