using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Kinds.Sources;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The lines on intervals, orders and other figures.</summary>
public sealed class PropertyLineTests
{
    private static MethodAnalysis Euler => MethodAnalysis.Of(Printed("0", "1"));

    [Fact]
    public void An_axis_without_stable_points_has_no_evidence_even_if_the_table_is_rounded() => Assert.Equal(
        new("imaginary interval", "0"), KnownProperties.ImaginaryInterval.Describe(MethodAnalysis.Of(Printed("0", "1"), digits: 10), []));

    // The backward Euler method is stable outside the unit disc about 1.
    [Fact]
    public void Each_axis_lists_its_own_stable_intervals()
    {
        var analysis = MethodAnalysis.Of(Printed("1", "1"));

        Assert.Matches(@" z in \(-infinity, 0\), \(2, infinity\)$", KnownProperties.RealInterval.Describe(analysis, [])!.Evidence);
        Assert.Matches(@" z/i in \(-infinity, infinity\)$", KnownProperties.ImaginaryInterval.Describe(analysis, [])!.Evidence);
    }

    [Fact]
    public void A_method_for_second_order_equations_has_no_line_on_the_real_axis() =>
        Assert.Null(KnownProperties.RealInterval.Describe(Analyse("{'kind':'splitting','drift':[1],'kick':[1]}"), []));

    // 1 + z + z^2/8 is stable up to -8, but with 0.124975 it dips below -1 near -4.
    [Fact]
    public void A_length_that_rounding_decides_comes_with_the_one_that_more_digits_could_give()
    {
        var line = KnownProperties.RealInterval.Describe(MethodAnalysis.Of(Printed("0; 0.124975", "0, 1"), digits: 5), [])!;

        Assert.Matches(@"\n.*more digits.* 8\.00", line.Evidence);
    }

    [Fact]
    public void An_interval_that_would_take_too_long_is_undecided_and_has_no_figure()
    {
        var zeros = string.Concat(Enumerable.Repeat("0 ", 79));
        var analysis = MethodAnalysis.Of(Formulas.Of($"{zeros}-80 80", $"{zeros}0 80"));

        Assert.Equal(new("real interval", "undecided"), KnownProperties.RealInterval.Describe(analysis, []));
    }

    [Theory]
    [InlineData("4", "a tree", "order 5:\na tree$")]
    [InlineData("4", "", "^$")]
    [InlineData("at least 4", "a reason", "^a reason$")]
    public void Only_unmet_conditions_are_labelled_with_the_next_order(string value, string evidence, string labelled) =>
        Assert.Matches(labelled, KnownProperties.Order.Summarised(new("order", value, evidence)).Evidence);

    [Fact]
    public void An_order_whose_next_trees_were_not_tried_blames_their_number()
    {
        OrderProperty order = new((OrderField)KnownProperties.Order.Claim!, "order", _ => new([default], [], IsLowerBound: true));

        var line = order.Describe(Euler, [])!;

        Assert.Equal("at least 1", line.Value);
        AssertMentions("too many conditions", line.Evidence);
    }

    [Fact]
    public void A_lower_bound_is_not_given_as_the_value()
    {
        ReportedProperty<int> property = new("key", "name", _ => new(7) { Standing = Standing.AtLeast });

        Assert.Equal("at least 7", property.Describe(Euler, [])!.Value);
    }

    [Fact]
    public void A_multistep_formula_has_no_R() =>
        Assert.Equal(Standing.NotApplicable, MethodAnalysis.Of(Formulas.Of("-1 0 1", "0 2 0")).Get(KnownProperties.Function).Standing);

    [Theory]
    [InlineData(null, "order")]
    [InlineData("implicit", "implicit: order")]
    public void The_full_name_of_a_line_begins_with_its_part(string? part, string name) =>
        Assert.Equal(name, new MethodProperty("order", "1") { Part = part }.FullName);

    // The wrong node leaves order 1, and the coefficient of z^2 in R is a[2,1].
    [Theory]
    [InlineData("1/10^20", 0, -1e-20)]
    [InlineData("1/10^8", 12, -1e-8)]
    [InlineData("1/10^9", 12, 0)]
    public void An_error_constant_is_noise_only_in_a_rounded_table_and_beside_the_term_of_exp(string excess, int digits, double constant)
    {
        var analysis = MethodAnalysis.Of(Printed($"0; 1/2 + {excess}", "0, 1", "0, 1"), digits: digits);

        Assert.Equal(constant, analysis.ErrorConstant!.Value, 1e-22);
    }

    [Fact]
    public void An_undecided_order_has_no_error_constant() => Assert.Equal(
        Standing.Undecided,
        MethodAnalysis.Of(Printed("0; 0.3333; 1/3", "-1/2, 1000 + 3/2, -1000"), digits: 4).Get(KnownProperties.ErrorConstant).Standing);
}
