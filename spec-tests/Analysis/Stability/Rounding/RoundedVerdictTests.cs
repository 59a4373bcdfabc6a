using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Each question of stability, put to the smallest rounded table that gives each answer.</summary>
public sealed class RoundedVerdictTests
{
    [Theory]
    [InlineData("1", 8, true, 0.0)]
    [InlineData("1 + 1/10^9", 8, true, 1e-7)]
    [InlineData("1 + 1/10^9", 14, false, null)]
    [InlineData("1 + 1/10^4", 4, null, null)]
    [InlineData("1 + 11/10^4", 4, false, null)]
    public void A_root_beyond_1_at_zero_is_excused_doubted_or_blamed_by_its_size(string root, int digits, bool? holds, double? bound)
    {
        var verdict = Read(Formulas.Of([-Number(root), 1], [0, 1]), digits).ZeroStable;

        Assert.Equal((holds, bound), (verdict.Holds, verdict.Bound));
        Assert.True(holds == true || verdict.Reason.Contains("at z = 0", StringComparison.Ordinal));
    }

    // R tends to 1 - b/a.
    [Theory]
    [InlineData("1", "1", 8, true, 0.0)]
    [InlineData("1", "1 + 1/10^9", 8, true, 1e-7)]
    [InlineData("1", "1 + 1/10^4", 4, null, null)]
    [InlineData("1/1000", "1002/10^6", 4, false, null)]
    [InlineData("1/2", "1", 8, false, null)]
    public void A_limit_at_infinity_is_excused_doubted_or_blamed_by_its_size(string a, string b, int digits, bool? holds, double? bound)
    {
        var verdict = Read(Printed(a, b), digits).VanishesAtInfinity();

        Assert.Equal((holds, bound), (verdict.Holds, verdict.Bound));
        Assert.True(holds == true || verdict.Reason.Contains("at infinity", StringComparison.Ordinal));
    }

    [Fact]
    public void Damping_that_comes_from_an_entry_within_the_noise_is_undecided_and_its_pole_is_not_listed()
    {
        var stability = MidpointThenBackwardEuler("1/10^12");

        Assert.Equal((true, null), (stability.AStable.Holds, stability.LStable.Holds));
        Assert.Contains("tends to 1", stability.LStable.Reason, StringComparison.Ordinal);
        Assert.Equal(2, Assert.Single(stability.Poles).Real, 1e-12);
    }

    [Theory]
    [InlineData("1/10", true, 0.0)]
    [InlineData("-1/10", false, null)]
    [InlineData("-1/10^12", null, null)]
    public void A_pole_on_the_left_refutes_unless_it_may_be_noise(string step, bool? holds, double? bound)
    {
        var verdict = MidpointThenBackwardEuler(step).WithoutLeftPoles();

        Assert.Equal((holds, bound), (verdict.Holds, verdict.Bound));
        Assert.Equal(holds is null, verdict.Reason.Contains("more digits", StringComparison.Ordinal));
    }

    // Backward Euler's root is joined by one that stays at -r.
    [Theory]
    [InlineData("1", false)]
    [InlineData("1 - 1/10^6", false)]
    [InlineData("1 - 1/10^4", true)]
    [InlineData("1/2", true)]
    public void A_root_is_on_the_circle_only_if_it_is_as_close_as_the_largest_bound(string r, bool isA0Stable) =>
        Assert.Equal(isA0Stable, Read(Formulas.Of([-Number(r), Number(r) - 1, 1], [0, Number(r), 1]), 4).A0Stable.Holds);

    [Fact]
    public void A_sector_is_measured_with_the_bound_that_the_negative_axis_needs()
    {
        // R = c/(1 - (1 + i) z) is stable up to 45 degrees for c = 1.
        LinearStability Slanted(string c) => Read(Formulas.Of([-Number(c), 1], [0, 1 + Surd.I]), 12);
        var (sound, slipped) = (Slanted("1"), Slanted("1 + 1/10^13"));

        Assert.Equal((0, 1e-11), (sound.AZeroStable.Bound, slipped.AZeroStable.Bound));
        Assert.Equal(45, sound.AlphaDegrees!.Value, 1e-3);
        Assert.Same(sound.AZeroStable, sound.AZeroStable);
    }

    [Fact]
    public void A_table_too_long_for_a_proof_gets_no_yes()
    {
        var stability = LongThetaMethod(1);

        Assert.Equal((null, null, double.NaN), (stability.ZeroStable.Holds, stability.NegativeRay.Holds, stability.RealInterval));
        Assert.Contains("too large", stability.AStable.Reason, StringComparison.Ordinal);
        Assert.Empty(stability.RealSet);
        Assert.Equal(1, Assert.Single(stability.Poles).Real, 1e-9);
    }

    [Fact]
    public void A_table_too_long_for_a_proof_can_still_be_plainly_unstable()
    {
        var stability = LongThetaMethod(new(1, 4));

        Assert.Equal((false, 0), (stability.NegativeRay.Holds, stability.ImaginaryInterval));
    }

    private static LinearStability Read(Method method, int digits) => LinearStability.Of(method, Reading.ToDigits(digits));

    // R = (1 + z/2)/((1 - z/2)(1 - step z)).
    private static LinearStability MidpointThenBackwardEuler(string step) => Read(Printed($"1/2; 1, {step}", $"1, {step}"), 8);

    // The theta method as 16 equal stages, one of whose entries is written to 18,000 digits.
    private static LinearStability LongThetaMethod(Rational theta)
    {
        const int Stages = 16;
        Coefficient[] row = [.. Enumerable.Repeat((Coefficient)(theta / Stages), Stages)];
        Coefficient[] longRow = [(theta / Stages) + Rational.Dyadic(1, -60_000), .. row[1..]];
        var weights = Enumerable.Repeat((Coefficient)new Rational(1, Stages), Stages);
        return Read(new RungeKuttaMethod("long", Enumerable.Repeat(row, Stages - 1).Append(longRow), weights), 4);
    }
}
