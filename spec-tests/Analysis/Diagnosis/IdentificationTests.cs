using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class IdentificationTests
{
    [Theory]
    [InlineData("rk4", 16)]
    [InlineData("dop853", 17)]
    [InlineData("cash-karp", 7)]
    [InlineData("gauss-7", 16)]
    [InlineData("lobatto-iiic-3", 10)]
    [InlineData("bdf-9", 16)]
    [InlineData("adams-moulton-5", 12)]
    [InlineData("enright-3", 16)]
    [InlineData("pade-1-3", 16)]
    public void A_rounded_table_is_recognised(string name, int digits) => Assert.Equal(name, MethodAnalysis.Of(Catalogue.Get(name).Rounded(digits)).Identified);

    [Theory]
    [InlineData("taylor-3")]
    [InlineData("hermite-obrechkoff-3")]
    [InlineData("enright-1")]
    public void A_one_step_formula_with_higher_derivatives_goes_by_its_own_name_before_that_of_its_Pade_entry(string name) =>
        Assert.Equal(name, Identification.Of(Catalogue.Get(name))?.Name);

    [Fact]
    public void Families_are_searched_up_to_twelve_stages() =>
        Assert.Contains("gauss-12", Identification.Resembling(Printed(string.Join(';', Enumerable.Repeat("1", 12)), "1")).Select(known => known.Name).SkipWhile(name => name != "gauss-12").Take(1));

    [Fact]
    public void A_given_reading_overrides_what_the_entries_show()
    {
        var table = Printed("0; 0.667", "0.251, 0.749");
        Assert.Null(Identification.Of(table));
        Assert.Equal("ralston", Identification.Of(table, Reading.ToDigits(3))?.Name);
    }

    [Fact]
    public void Nothing_is_near_a_method_of_another_kind() => Assert.Null(Identification.Nearest(Catalogue.Get("calahan")));

    [Fact]
    public void A_pair_with_other_embedded_weights_goes_by_the_name_of_the_method_inside_it() =>
        Assert.Equal("rk4", Identification.Of(Named("zonneveld").With("bhat[1]", "7"))?.Name);

    [Fact]
    public void Unused_stages_and_the_embedded_weights_do_not_matter()
    {
        var pair = Named("dormand-prince");
        Assert.Equal(pair.Name, Identification.Of(new RungeKuttaMethod("six stages", pair.A.Take(6).Select(row => row.Take(6)), pair.B.Take(6)))?.Name);
        Assert.Equal("rk4", Identification.Of(Printed("0; 1/2; 0, 1/2; 7, 7; 0, 0, 1, 0", "1/6, 1/3, 1/3, 0, 1/6"))?.Name);
    }

    [Fact]
    public void A_table_that_advances_with_the_embedded_weights_is_told_apart()
    {
        var pair = Named("cash-karp");
        var swapped = new RungeKuttaMethod("swapped", pair.A.Select(row => row.AsEnumerable()), pair.BHat!.Value);
        Assert.Equal((pair.Name, true), Identification.Find(swapped) is { } match ? (match.Known.Name, match.UsesEmbeddedWeights) : default);
        Assert.Null(MethodAnalysis.Of(swapped).Identified);
    }

    [Fact]
    public void A_multistep_formula_may_have_any_scale() => Assert.Equal("bdf-2", Identification.Of(new MultistepMethod("scaled", [-1, 4, -3], [0, 0, -2]))?.Name);

    [Fact]
    public void An_exact_table_must_match_exactly() => Assert.Null(Identification.Of(Named("rk4").With("a[3,2]", "1/2 + sqrt(2)/10^30")));

    [Theory]
    [InlineData("rk4", "b[1]", "0.1666666667", "rk4", Verdict.Pass, "rk4")]
    [InlineData("rk4", "b[1]", "0.1666667", "rk4", Verdict.Fail, "not rk4: b[1] is 0.1666667 instead of 1/6")]
    [InlineData("rk4", "b[1]", "1/6", "bdf-2", Verdict.Fail, "not bdf-2, which has other coefficients")]
    [InlineData("cash-karp", "bhat[3]", "18574/48384", "cash-karp", Verdict.Fail, "not cash-karp: bhat[3] is 18574/48384 instead of 18575/48384")]
    [InlineData("fehlberg", "b[2]", "0", "fehlberg-5-4", Verdict.Warn, "fehlberg-5-4, but advancing with its embedded weights")]
    public void A_claim_to_be_a_method_is_held_to_its_entries(string name, string entry, string text, string claimed, Verdict verdict, string detail) =>
        Assert.Equal([new("method", verdict, detail)], MethodAnalysis.Of(Named(name).With(entry, text), new() { Method = claimed }).ClaimResults);

    [Theory]
    [InlineData("calahan", "calahan", true)]
    [InlineData("calahan", "rosenbrock", false)]
    [InlineData("abm-4-pece", "abm-4-pece", true)]
    [InlineData("abm-4-pece", "abm-4-pec", false)]
    public void Other_kinds_of_method_can_claim_a_name_too(string name, string claimed, bool holds) =>
        Assert.Equal(holds, MethodAnalysis.Of(Catalogue.Get(name), new() { Method = claimed }).KeepsClaims);

    [Fact]
    public void A_claimed_name_points_to_a_mistyped_embedded_weight() =>
        Assert.Equal(["bhat[7]"], Diagnosis.Of(Named("dormand-prince").With("bhat[7]", "1/4"), new() { Method = "dormand-prince" }).Select(suspect => suspect.Entry));
}
