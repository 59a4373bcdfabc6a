using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

/// <summary>What the catalogue tells a user about its families and their members.</summary>
public sealed class CatalogueListingTests
{
    [Fact]
    public void The_tables_are_listed_in_alphabetical_order() => Assert.Equal(Tables.Names.Order(StringComparer.Ordinal), Tables.Names);

    [Fact]
    public void Only_a_table_lists_aliases()
    {
        Assert.Contains("dopri5", Tables.AliasesOf("dormand-prince"));
        Assert.Empty(Tables.AliasesOf("gauss-2"));
    }

    [Fact]
    public void A_family_lists_its_smallest_members_and_builds_all_up_to_its_largest()
    {
        var family = Family.Sized(["mine"], "My formula", "", new("steps", 2, 6, MostListed: 4), (_, steps) => MultistepFamilies.Bdf(steps), _ => Claims.None);

        Assert.Equal(["mine-2", "mine-3", "mine-4"], family.Listed);
        Assert.Equal("mine-6", family.Member("mine6")?.Name);
        Assert.Throws<InputException>(() => family.Member("mine-7"));
    }

    [Theory]
    [InlineData("abm-P-MODE")]
    [InlineData("milne-MODE")]
    [InlineData("hamming-MODE")]
    [InlineData("stetter-MODE")]
    [InlineData("lawson-NAME[-pade-M-N]")]
    [InlineData("pade-M-N")]
    [InlineData("jeltsch-K-L-A[-B]")]
    public void A_family_builds_each_member_that_it_lists(string pattern)
    {
        var family = WithPattern(pattern);
        Assert.NotEmpty(family.Listed);
        Assert.Equal(family.Listed, family.Listed.Select(name => family.Member(name)?.Name));
    }

    [Theory]
    [InlineData("lobatto-iiic-S", "stages S from 2 to 50")]
    [InlineData("nystrom-K", "steps K from 2 to 50")]
    [InlineData("milne-simpson-K", "steps K from 2 to 50")]
    [InlineData("collocation:C,C,...", "up to 50 nodes")]
    [InlineData("pade-M-N", "from 0 to 50")]
    [InlineData("jeltsch-K-L-A[-B]", "up to 20")]
    [InlineData("abm-P-MODE", "up to 50")]
    [InlineData("hamming-MODE", "any mode")]
    [InlineData("lawson-NAME[-pade-M-N]", "explicit Runge-Kutta method")]
    public void A_family_states_the_range_of_what_varies(string pattern, string range) =>
        Assert.Contains(range, WithPattern(pattern).Description, StringComparison.Ordinal);

    [Theory]
    [InlineData("gauss-1", "Gauss", "Butcher 1964")]
    [InlineData("radau-ia-1", "Radau IA ", "Ehle 1969")]
    [InlineData("radau-iia-1", "Radau IIA ", "Ehle 1969")]
    [InlineData("lobatto-iiia-2", "Lobatto IIIA", "Ehle 1969")]
    [InlineData("lobatto-iiib-2", "Lobatto IIIB", "Ehle 1969")]
    [InlineData("lobatto-iiic-2", "Lobatto IIIC", "Chipman 1971")]
    [InlineData("butcher-i-2", "type I ", "Butcher 1964")]
    [InlineData("butcher-ii-2", "type II ", "Butcher 1964")]
    [InlineData("butcher-iii-2", "type III ", "Butcher 1964")]
    [InlineData("collocation:0,1", "Collocation", "Wright 1970")]
    [InlineData("adams-bashforth-2", "Adams-Bashforth", "Sand and Østerby")]
    [InlineData("adams-moulton-2", "Adams-Moulton", "Sand and Østerby")]
    [InlineData("nystrom-2", "Nyström", "Sand and Østerby")]
    [InlineData("milne-simpson-2", "Milne-Simpson", "Sand and Østerby")]
    [InlineData("enright-1", "Enright", "Enright 1974")]
    [InlineData("obrechkoff-explicit-1", "explicit Adams-type", "stand-in")]
    [InlineData("obrechkoff-implicit-1", "implicit Adams-type", "stand-in")]
    [InlineData("taylor-2", "Taylor", "Ehle 1969")]
    [InlineData("hermite-obrechkoff-2", "Hermite-Obrechkoff", "Ehle 1969")]
    [InlineData("abm-2-pec", "Adams-Bashforth-Moulton pair of order 2 in mode PEC", "Sand and Østerby")]
    [InlineData("milne-pece", "Milne", "Sand and Østerby")]
    [InlineData("hamming-pece", "Hamming", "Sand and Østerby")]
    [InlineData("stetter-pece", "Stetter", "Sand and Østerby")]
    [InlineData("lawson-heun", "exponential scheme over heun", "Lawson 1967")]
    public void A_member_says_what_it_is_and_where_it_comes_from(string name, string title, string source)
    {
        var method = Catalogue.Get(name);
        Assert.Contains(title, method.Description, StringComparison.Ordinal);
        Assert.Contains(source, method.Citation, StringComparison.Ordinal);
    }

    private static Family WithPattern(string pattern) => Catalogue.Families.Single(family => family.Pattern == pattern);
}
