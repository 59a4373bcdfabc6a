using System.Numerics;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Kinds.Sources;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class FunctionTextTests
{
    private static Reading Rounded => Reading.ToDigits(16);

    [Fact]
    public void A_short_function_has_fractions_only_if_it_is_exact()
    {
        StabilityFunction r = new(Series("1, 1/4"), Series("1"));

        Assert.All([FunctionText.Brief(r, Reading.Exact), FunctionText.Full(r, Reading.Exact)], text => AssertMentions("1/4 z", text));
        AssertMentions("0.25 z", FunctionText.Brief(r, Rounded));
    }

    [Fact]
    public void An_exact_function_too_long_for_a_line_is_given_in_decimals() =>
        Assert.Equal("1 + 0.25 z", FunctionText.Brief(new(Series("1, 1/4 + 1/10^90"), Series("1")), Reading.Exact));

    [Fact]
    public void A_function_with_many_terms_loses_the_middle_ones()
    {
        static string Brief(int terms) =>
            FunctionText.Brief(new(Series(string.Join(',', Enumerable.Range(1, terms))), Series("1")), Rounded);

        Assert.DoesNotContain("...", Brief(9), StringComparison.Ordinal);
        Assert.Matches(@"^1 \+ 2 z \+ .* \+ \.\.\. \+ 10 z\^9$", Brief(10));
    }

    [Fact]
    public void Poles_are_sorted_and_those_that_differ_by_noise_are_counted_as_one()
    {
        Complex[] poles = [new(2000, 1e-10), new(1, 3), new(2000, -1e-10), new(1 + 1e-12, -3), new(5, 1e-6)];

        Assert.Equal(["1 - 3i", "1 + 3i", "5 + 1e-6i", "2000 (multiplicity 2)"], FunctionText.Poles(poles).Split(", "));
    }

    [Theory]
    [InlineData("1", "Padé.* 0 over 1$")]
    [InlineData("0", "^$")]
    [InlineData("1/3", "^$")]
    public void Only_a_Pade_approximant_with_a_pole_is_named_as_one(string a, string words) =>
        Assert.Matches(words, FunctionText.PadeEntry(LinearStability.Of(Printed(a, "1"))));
}
