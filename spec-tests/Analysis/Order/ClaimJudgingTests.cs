using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class ClaimJudgingTests
{
    private static Claims Everything => new() { ZeroStable = true, AStable = true, LStable = true, BStable = true, AlgebraicallyStable = true };

    [Theory]
    [InlineData("radau-iia-2", "pass pass pass pass pass")]
    [InlineData("gauss-2", "pass pass fail pass pass")]
    [InlineData("tr-bdf2", "pass pass pass fail fail")]
    [InlineData("rk4", "pass fail fail fail fail")]
    [InlineData("bdf-2", "pass pass pass skip skip")]
    [InlineData("bdf-7", "fail fail fail fail fail")]
    public void Each_claim_of_stability_gets_its_verdict(string name, string verdicts)
    {
        var results = MethodAnalysis.Of(Catalogue.Get(name), Everything).ClaimResults;
        Assert.Equal(["zeroStable", "aStable", "lStable", "bStable", "algebraicallyStable"], results.Select(result => result.Claim));
        Assert.Equal(verdicts, string.Join(' ', results.Select(result => result.Verdict)), ignoreCase: true);
    }

    [Fact]
    public void A_false_claim_promises_nothing() => Assert.Empty(MethodAnalysis.Of(Named("gauss-2"), new() { AStable = false, LStable = false }).ClaimResults);

    [Fact]
    public void A_claim_of_order_is_a_lower_bound_and_a_failure_shows_its_condition()
    {
        Assert.Equal(
            [
                new("order", Verdict.Pass, "order 2 (it has 3)"),
                new("embeddedOrder", Verdict.Fail, "embedded order 3 is claimed, but it is 2: bhat.(c^2) = 3/8, not 1/3"),
            ],
            MethodAnalysis.Of(Named("bogacki-shampine"), new() { Order = 2, EmbeddedOrder = 3 }).ClaimResults);
        Assert.Equal("order 3 is claimed, but it is 2: C_3 = -2/9, not 0", MethodAnalysis.Of(Catalogue.Get("bdf-2"), new() { Order = 3 }).ClaimResults[0].Detail);
    }

    [Fact]
    public void A_claim_about_weights_that_are_not_there_cannot_pass() => Assert.Equal(
        [Verdict.Fail, Verdict.Skip],
        MethodAnalysis.Of(Printed("0", "1"), new() { EmbeddedOrder = 1, DenseOrder = 1 }).ClaimResults.Select(result => result.Verdict));

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Assert.Throws<ArgumentNullException>(() => MethodAnalysis.Of(null!));
        Assert.Throws<ArgumentOutOfRangeException>(() => MethodAnalysis.Of(Named("rk4"), digits: -1));
        Assert.Throws<ArgumentOutOfRangeException>(() => MethodAnalysis.Of(Named("rk4"), digits: WrittenPrecision.MostDigits + 1));
        Assert.Contains("a[1,1] is not real", Assert.Throws<InputException>(() => MethodAnalysis.Of(Printed("i", "1"))).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hosea-shampine", "kind", "diagonally implicit Runge-Kutta (ESDIRK), 3 stages, first same as last, stiffly accurate")]
    [InlineData("enright-1", "kind", "implicit multiderivative, 2 derivatives, 1 step")]
    [InlineData("radau-iia-2", "R(z)", "(1 + 1/3 z)/(1 - 2/3 z + 1/6 z^2)")]
    [InlineData("radau-iia-2", "poles", "2 - 1.41421i, 2 + 1.41421i")]
    [InlineData("gauss-3", "R(infinity)", "-1")]
    [InlineData("butcher-i-2", "R(infinity)", "infinity")]
    [InlineData("bdf-2", "damping order", "1/2")]
    [InlineData("rk4", "real interval", "2.785293563")]
    [InlineData("sdirk-3-4", "reading", "rounded to 70 digits")]
    public void Properties_are_put_into_words(string name, string property, string value) =>
        Assert.Equal(value, MethodAnalysis.Of(Catalogue.Get(name)).Properties.Single(each => each.Name == property).Value);
}
