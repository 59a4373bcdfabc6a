using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Kinds.Sources;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The one-stage method with the entry a has the SSP coefficient 1/(1 - a).</summary>
public sealed class SspClaimTests
{
    [Theory]
    [InlineData("2/5", 5.0 / 3, Verdict.Pass, "^SSP coefficient 1.6{13}7$")]
    [InlineData("2/5", 1.6666666666666674, Verdict.Pass, "^[^(]*$")]
    [InlineData("2/5", 1.666666666666666, Verdict.Pass, "^[^(]*$")]
    [InlineData("2/5", 1.5, Verdict.Pass, @"1\.5 \(it has 5/3\)")]
    [InlineData("2/5", 1.67, Verdict.Warn, @"1\.67 .*rounded.* 5/3$")]
    [InlineData("2/5", 1.6667, Verdict.Warn, "rounded")]
    [InlineData("2/5", 1.68, Verdict.Fail, @"1\.68 .* 5/3$")]
    [InlineData("2/5", 1.7, Verdict.Fail, "5/3")]
    [InlineData("997/1000", 334, Verdict.Fail, "1000/3")]
    [InlineData("1997/2000", 667, Verdict.Fail, "2000/3")]
    [InlineData("-1", 1, Verdict.Fail, @"is 0; \S")]
    [InlineData("0", 0, Verdict.Pass, "it has 1")]
    [InlineData("1", double.PositiveInfinity, Verdict.Pass, "^SSP coefficient infinity$")]
    [InlineData("0.5000000000000001", 2.0000000001, Verdict.Pass, "^[^(]*$")]
    [InlineData("0.5000000000000001", 1.9999999999, Verdict.Pass, "^[^(]*$")]
    [InlineData("0.5000000000000001", 1.9, Verdict.Pass, @"it has 2\)")]
    public void A_claim_is_a_lower_bound_that_may_be_rounded_to_three_digits(string a, double claimed, Verdict verdict, string detail)
    {
        var result = Assert.Single(MethodAnalysis.Of(Printed(a, "1"), new() { SspCoefficient = claimed }).ClaimResults);

        Assert.Equal(verdict, result.Verdict);
        Assert.Matches(detail, result.Detail);
    }

    // Euler's method with the weight 3/2 has the coefficient 2/3.
    [Theory]
    [InlineData(0.67, Verdict.Fail)]
    [InlineData(0.667, Verdict.Warn)]
    public void A_leading_zero_is_no_digit_of_a_claim(double claimed, Verdict verdict) =>
        Assert.Equal(verdict, MethodAnalysis.Of(Printed("0", "3/2"), new() { SspCoefficient = claimed }).ClaimResults[0].Verdict);

    [Fact]
    public void A_coefficient_of_zero_comes_with_the_entry_to_blame() =>
        AssertMentions("a[1,1]", MethodAnalysis.Of(Printed("-1", "1")).Get(KnownProperties.SspCoefficient).Remark);

    [Theory]
    [InlineData("0", 0, true)]
    [InlineData("1e-30", 0, false)]
    [InlineData("-5e-9", 1e-16, true)]
    [InlineData("5e-8", 1e-16, false)]
    [InlineData("5e-7", 1e-8, true)]
    [InlineData("5e-3", 1e-3, false)]
    public void An_entry_beside_one_of_size_100_is_noise_only_if_it_is_tiny_and_rounded(string entry, double error, bool isNoise) =>
        Assert.Equal(isNoise, SspCoefficient.IsNoise(Number(entry), 100, new(error)));

    [Theory]
    [InlineData(1.5000000001, 1.5)]
    [InlineData(Math.PI, Math.PI)]
    public void A_rounded_coefficient_is_moved_only_to_a_simple_fraction(double found, double reported) =>
        Assert.Equal((reported, 1e-9), (SspCoefficient.Near(found, 1e-9).Value, SspCoefficient.Near(found, 1e-9).Error));
}
