using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class ToleranceTests
{
    [Fact]
    public void An_exact_reading_gets_no_allowance_for_noise() => Assert.False(Tolerance.Lenient(Reading.Exact).Accepts(double.Epsilon, () => 1));

    [Theory]
    [InlineData(1.0 / 1024, 0, true)]
    [InlineData(1.0 / 256, 4, true)]
    [InlineData(1.0 / 256, 3.9, false)]
    [InlineData(0.01, 1e6, true)]
    [InlineData(0.011, 1e6, false)]
    [InlineData(0.5, 1e9, false)]
    public void Rounding_excuses_what_it_can_cause_up_to_one_percent(double residual, double sensitivity, bool accepted) =>
        Assert.Equal(accepted, Tolerance.Strict(new(1.0 / 1024)).Accepts(residual, () => sensitivity));

    [Theory]
    [InlineData(2e-8, 2e-8, 16, Verdict.Fail)]
    [InlineData(1e-8, 1e-8, 16, Verdict.Warn)]
    [InlineData(5e-9, 5e-9, 9, Verdict.Warn)]
    [InlineData(5e-9, 5e-9, 8, Verdict.Fail)]
    [InlineData(2e-13, 2e-13, 16, Verdict.Pass)]
    [InlineData(1e-12, 2e-14, 16, Verdict.Pass)]
    [InlineData(1e-7, 1e-15, 16, Verdict.Pass)]
    public void A_claimed_order_suffers_only_above_the_limits_on_residual_and_entry_error(double residual, double entryError, int digits, Verdict verdict) =>
        Assert.Equal(verdict, OrderClaim.Judge(new([new(residual, entryError)], []), 1, digits));

    [Theory]
    [InlineData(0, "1/3", 0)]
    [InlineData(0, "1/4", 0.25)]
    [InlineData(3, "1/3", 0)]
    [InlineData(2, "0", 0)]
    [InlineData(2, "1/4", 0.75)]
    public void The_residual_is_gamma_times_the_miss_and_other_powers_of_theta_must_vanish(int power, string weight, double residual) =>
        Assert.Equal(residual, OrderCondition.Exact(RootedTree.Bushy(3), power, Number(weight)).Residual);

    [Fact]
    public void A_miss_too_small_for_a_double_is_still_a_miss() => Assert.True(OrderCondition.Exact(RootedTree.Leaf, 0, 1 + (Number("1/10^200") * Number("1/10^200"))).Residual > 0);

    [Fact]
    public void The_worst_accuracy_takes_each_figure_at_its_worst() => Assert.Equal(new(3, 4), Accuracy.Worst([new(3, 1), new(2, 4)]));
}
