using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The evidence that comes with the verdict on a claim.</summary>
public sealed class ClaimDetailTests
{
    [Fact]
    public void A_claim_that_holds_is_repeated_in_words()
    {
        var claims = new Claims { Order = 1, ZeroStable = true, AStable = true, LStable = true, BStable = true, AlgebraicallyStable = true };

        Assert.Equal(
            ["order 1", "zero-stable", "A-stable", "L-stable", "B-stable", "algebraically stable"],
            MethodAnalysis.Of(Printed("1", "1"), claims).ClaimResults.Select(result => result.Detail));
    }

    [Fact]
    public void A_broken_claim_of_stability_has_its_witness() =>
        Assert.Equal("not L-stable: |R(z)| tends to 1 at infinity", Judged(Printed("1/2", "1"), new() { LStable = true }).Detail);

    [Fact]
    public void An_undecided_claim_of_stability_says_why() =>
        Assert.Equal("B-stable is undecided: it is defined for Runge-Kutta methods only", Judged(Formulas.Of("-1 1", "0 1"), new() { BStable = true }).Detail);

    [Fact]
    public void A_claim_about_missing_weights_names_them()
    {
        Assert.Matches("^embedded order 1 .* no embedded weights", Judged(Printed("0", "1"), new() { EmbeddedOrder = 1 }).Detail);
        Assert.Matches("^dense order 1 .* no dense-output weights", Judged(Printed("0", "1"), new() { DenseOrder = 1 }).Detail);
    }

    // The worst condition is 24 b.AAc = 6 b[4] = 1, and b[4] is 0.16...67.
    [Theory]
    [InlineData(10, "2e-10", "short of double precision")]
    [InlineData(8, "2e-8", "too few correct digits")]
    public void An_order_that_holds_only_roughly_gives_the_residual_and_the_cause(int digits, string residual, string cause) =>
        Assert.Matches($"^order 4 .* residual of {residual}[,:] .*{cause}", Judged(Named("rk4").Rounded(digits), new() { Order = 4 }).Detail);

    [Fact]
    public void An_undecided_order_says_how_far_it_is_known() =>
        Assert.Equal("order 2 is undecided beyond 1", Judged(Printed("0; 0.3333; 1/3", "-1/2, 1000 + 3/2, -1000"), new() { Order = 2 }, digits: 4).Detail);

    [Theory]
    [InlineData("rosenbrock-euler", Verdict.Pass)]
    [InlineData("euler", Verdict.Fail)]
    public void A_name_is_judged_under_its_key_whatever_the_kind_of_method(string claimed, Verdict verdict)
    {
        var result = Judged(Catalogue.Get("rosenbrock-euler"), new() { Method = claimed });

        Assert.Equal(("method", verdict), (result.Claim, result.Verdict));
    }

    [Fact]
    public void An_exact_table_is_not_a_method_that_it_misses_by_a_hair() =>
        Assert.Equal(Verdict.Fail, Judged(Printed("0; 1/2 + sqrt(2)/10^30", "0, 1"), new() { Method = "midpoint" }).Verdict);

    [Fact]
    public void The_first_wrong_entry_is_named_and_the_others_are_counted() =>
        Assert.Equal("not heun: b[1] is 1/4 instead of 1/2, with 1 more", Judged(Printed("0; 1", "1/4, 3/4"), new() { Method = "heun" }).Detail);

    [Fact]
    public void Another_embedded_formula_is_worth_a_warning() => Assert.Equal(
        new("method", Verdict.Warn, "bogacki-shampine, but with other embedded weights"),
        Judged(Printed("0; 1/2; 0, 3/4; 2/9, 1/3, 4/9", "2/9, 1/3, 4/9, 0", bHat: "1/2, 0, 0, 1/2"), new() { Method = "bogacki-shampine" }));

    private static ClaimResult Judged(Method method, Claims claims, int? digits = null) => Assert.Single(MethodAnalysis.Of(method, claims, digits).ClaimResults);
}
