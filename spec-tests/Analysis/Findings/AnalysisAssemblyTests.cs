using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Kinds.Sources;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>How an analysis takes its arguments, and puts together those of its parts and its embedded formula.</summary>
public sealed class AnalysisAssemblyTests
{
    private static RungeKuttaMethod Heun => Printed("0; 1", "1/2, 1/2", bHat: "1, 0");

    private static RungeKuttaMethod Trapezoidal => Printed("0; 1/2, 1/2", "1/2, 1/2");

    // Both rows of weights are the same, so the estimate is always 0.
    private static RungeKuttaMethod Blind => Printed("0; 1", "1/2, 1/2", bHat: "1/2, 1/2");

    [Fact]
    public void A_method_is_required() => Assert.Throws<ArgumentNullException>(() => MethodAnalysis.Of(null!));

    [Fact]
    public void Digits_out_of_range_are_refused() => Assert.All(
        [-1, MethodAnalysis.MostDigits + 1],
        digits => Assert.Throws<ArgumentOutOfRangeException>(nameof(digits), () => MethodAnalysis.Of(Heun, digits: digits)));

    [Fact]
    public void Each_finding_is_worked_out_once()
    {
        var analysis = MethodAnalysis.Of(Blind, new() { Order = 2 });
        Func<object?>[] findings =
        [
            () => analysis.EmbeddedFormula, () => analysis.ClaimResults, () => analysis.Warnings, () => analysis.Properties,
            () => analysis.Summary, () => analysis.Properties[0], () => analysis.Get(KnownProperties.ErrorConstant),
            () => analysis.Get(KnownProperties.Function).Value, () => analysis.Get(KnownProperties.DispersionOrder), () => Claims.Fields,
        ];

        Assert.All(findings, finding => Assert.Same(finding(), finding()));
        Assert.Same(analysis.Properties[0], analysis.Summary[0]);
    }

    [Fact]
    public void The_embedded_formula_is_named_after_its_table_and_read_to_the_same_digits()
    {
        var analysis = MethodAnalysis.Of(Printed("0; 1", "0.3333333333333333, 0.6666666666666667", bHat: "1, 0"));

        Assert.Equal(16, analysis.EmbeddedFormula!.Digits);
        AssertMentions($"{analysis.Name}|embedded", analysis.EmbeddedFormula.Name);
    }

    [Fact]
    public void The_warning_on_a_blind_estimate_says_where_it_is_blind() =>
        AssertMentions("estimate|linear problems", Assert.Single(MethodAnalysis.Of(Blind).Warnings));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_estimate_of_a_pair_vanishes_only_if_that_of_its_explicit_part_does_too(bool isBlind)
    {
        var analysis = MethodAnalysis.Of(new AdditiveMethod("pair", isBlind ? Blind : Heun, Trapezoidal));

        Assert.Equal(isBlind, analysis.Get(KnownProperties.EstimateVanishes).Value);
    }

    [Fact]
    public void The_summary_of_a_pair_has_each_line_of_a_part_once_and_not_those_of_its_embedded_formula()
    {
        var summary = MethodAnalysis.Of(new AdditiveMethod("pair", Heun, Trapezoidal)).Summary;

        Assert.Equal("1 + z + 1/2 z^2", summary.Single(line => line.FullName == "explicit: R(z)").Value);
    }

    [Fact]
    public void An_implicit_method_that_lacks_all_stiff_stability_keeps_a_line_for_each_kind() =>
        Assert.Contains(MethodAnalysis.Of(Printed("1/4", "1")).Summary, line => line is { Name: "A-stable", Value: "no" });

    // With 0.19008098 the formula has order 2 to eight digits, but no change to one entry gives it that order exactly.
    [Theory]
    [InlineData(null, true)]
    [InlineData(0, false)]
    public void Given_digits_bind_the_diagnosis_too(int? digits, bool isFound)
    {
        var half = Printed("0; 0.61734567", "0.19008098, 0.80991902");
        var analysis = MethodAnalysis.Of(new AdditiveMethod("pair", half.With("b[1]", "0.19608098"), half), new() { Order = 2 }, digits);

        Assert.Equal(isFound, analysis.Suspects.Any(suspect => suspect.Suggested == "0.19008098"));
        Assert.Same(analysis.Repairs, analysis.Repairs);
    }
}
