using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class CatalogueNameTests
{
    [Fact]
    public void Every_listed_name_gives_a_described_and_cited_method_of_that_name()
    {
        Assert.Equal(Catalogue.Names, Catalogue.Names.Distinct());
        Assert.Equal(Catalogue.Names, Catalogue.All.Select(method => method.Name));
        Assert.All(Catalogue.Names.Select(Catalogue.Get), method =>
        {
            Assert.EndsWith(".", method.Description, StringComparison.Ordinal);
            Assert.NotEmpty(method.Citation);
            Assert.NotNull(method.Claims.Order);
        });
    }

    [Fact]
    public void No_alias_is_hidden_by_another_name() =>
        Assert.All(Tables.Names, name => Assert.All(Tables.AliasesOf(name), alias => Assert.Equal(name, Catalogue.Get(alias).Name)));

    [Theory]
    [InlineData("RK4", "rk4")]
    [InlineData(" Dormand_Prince ", "dormand-prince")]
    [InlineData("DOPRI5", "dormand-prince")]
    [InlineData("trbdf2", "tr-bdf2")]
    [InlineData("Gauss Legendre 3", "gauss-3")]
    [InlineData("radauIIA2", "radau-iia-2")]
    [InlineData("radau5", "radau-iia-3")]
    [InlineData("lobatto-iii-3", "butcher-iii-3")]
    [InlineData("BDF4", "bdf-4")]
    [InlineData("ab12", "adams-bashforth-12")]
    [InlineData("Nyström-3", "nystrom-3")]
    [InlineData("nystrøm-3", "nystrom-3")]
    [InlineData("E4", "enright-2")]
    [InlineData("jeltsch-2-2-1/2", "jeltsch-2-2-1-2")]
    [InlineData("abm4", "abm-4-pece")]
    [InlineData("ABM-4-P(EC)^2E", "abm-4-p(ec)^2e")]
    [InlineData("milne", "milne-pece")]
    [InlineData("milne-predictor", "milne-predictor")]
    [InlineData("lawson-dopri5-pade-1-2", "lawson-dormand-prince-pade-1-2")]
    public void Names_match_regardless_of_case_and_hyphens(string typed, string name) => Assert.Equal(name, Catalogue.Get(typed).Name);

    [Theory]
    [InlineData("gl2", "gauss-2")]
    [InlineData("radau-i-2", "butcher-i-2")]
    [InlineData("radau-ii-2", "butcher-ii-2")]
    [InlineData("gear-2", "bdf-2")]
    [InlineData("obrechkoff-2", "hermite-obrechkoff-2")]
    [InlineData("adams-bashforth-moulton-2", "abm-2-pece")]
    public void A_family_answers_to_its_other_names(string typed, string name) => Assert.Equal(name, Catalogue.Get(typed).Name);

    [Fact]
    public void Hamming_alone_is_the_corrector_and_not_the_pair() => Assert.IsType<MultistepMethod>(Catalogue.Get("hamming"));

    [Theory]
    [InlineData("pade-1-")]
    [InlineData("pade-1-x")]
    [InlineData("pade-1-2x")]
    public void Only_whole_numbers_may_follow_a_stem(string name) => Assert.Null(Family.Numbers(name, "pade"));

    [Theory]
    [InlineData("rk5", "rk4")]
    [InlineData("guass-3", "gauss-3")]
    [InlineData("dormand-price", "dormand-prince")]
    [InlineData("lobatto", "lobatto-iiia-2")]
    [InlineData("bdf-2-", "bdf-2")]
    [InlineData("gauss-2-3", "gauss-2")]
    [InlineData("lawson-trapezoidal", "trapezoidal")]
    [InlineData("lawson-rk4-pade-2", "lawson-rk4-pade-2-2")]
    [InlineData("jeltsch-2-3-3-2-1", "jeltsch-2-3-3-2")]
    public void An_unknown_name_gets_the_nearest_names(string typed, string nearest) =>
        Assert.Contains(nearest, Assert.Throws<InputException>(() => Catalogue.Get(typed)).Message.Split("Nearest")[1], StringComparison.Ordinal);

    [Theory]
    [InlineData("gauss-0", "stages must be from 1 to 50")]
    [InlineData("gauss-51", "stages must be from 1 to 50")]
    [InlineData("lobatto-iiic-1", "stages must be from 2 to 50")]
    [InlineData("bdf-99999999999999999999", "steps must be from 1 to 50")]
    [InlineData("pade-51-2", "degrees must be from 0 to 50")]
    [InlineData("abm-0-pece", "order must be from 1 to 50")]
    [InlineData("abm-4-pee", "not a mode")]
    [InlineData("hamming-p(ec)101", "not a mode")]
    [InlineData("jeltsch-2-2-2", "at most L/K")]
    [InlineData("jeltsch-2-2-1-3", "at most L/K")]
    [InlineData("jeltsch-2-2-0", "at most L/K")]
    [InlineData("jeltsch-2-2-1-0", "at most L/K")]
    [InlineData("jeltsch-21-2-1", "steps and derivatives must be from 1 to 20")]
    [InlineData("collocation:1/2,0.5", "no two alike")]
    [InlineData("collocation:1/2,x", "cannot read 'x'")]
    public void A_size_out_of_range_is_refused_with_the_range(string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Catalogue.Get(name)).Message, StringComparison.Ordinal);
}
