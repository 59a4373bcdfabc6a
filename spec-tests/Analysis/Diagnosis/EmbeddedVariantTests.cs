using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Embedded weights that are not the published ones are a variant if they keep the order, and otherwise a slip.</summary>
public sealed class EmbeddedVariantTests
{
    // Heun's method has Euler's embedded, and any weights with the sum 1 have that order.
    [Theory]
    [InlineData("1, 0", Verdict.Pass)]
    [InlineData("0, 1", Verdict.Warn)]
    [InlineData("1/4, 3/4", Verdict.Warn)]
    [InlineData("0.3333333333333333, 0.6666666666666666", Verdict.Warn)]
    [InlineData("0.3333333, 0.6666666", Verdict.Fail)]
    [InlineData("1/4, 1/4", Verdict.Fail)]
    [InlineData("1, 1", Verdict.Fail)]
    [InlineData("1/2, 1/2", Verdict.Fail)]
    public void Only_weights_that_lose_the_order_or_estimate_nothing_break_the_name(string bHat, Verdict verdict)
    {
        var analysis = MethodAnalysis.Of(Printed("0; 1", "1/2, 1/2", bHat: bHat), new() { Method = "heun" });

        Assert.Equal(verdict, Assert.Single(analysis.ClaimResults).Verdict);
    }

    [Fact]
    public void A_variant_has_no_suspects() =>
        Assert.Empty(Diagnosis.Of(Printed("0; 1", "1/2, 1/2", bHat: "0, 1"), new() { Method = "heun" }));

    // The published weights are 7/24, 1/4, 1/3, 1/8, of order 2.
    [Fact]
    public void Two_exchanged_weights_keep_their_sum_but_are_a_slip()
    {
        var table = Named("bogacki-shampine").With("bhat[2]", "1/3").With("bhat[3]", "1/4");

        Assert.True(Comparison.All(table, Named("bogacki-shampine")).First().HasMistypedEmbeddedWeights(Reading.Exact));
    }

    // The table advances with Euler's method, so its second row stands for Heun's weights, of order 2.
    [Fact]
    public void Where_the_rows_are_exchanged_the_order_to_keep_is_that_of_the_main_formula()
    {
        var comparisons = Comparison.All(Printed("0; 1", "1, 0", bHat: "1/4, 3/4"), Named("heun"));

        Assert.True(comparisons.First(comparison => comparison.UsesEmbeddedWeights).HasMistypedEmbeddedWeights(Reading.Exact));
    }
}
