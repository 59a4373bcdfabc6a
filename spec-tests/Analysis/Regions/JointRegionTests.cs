using System.Numerics;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>
/// Pairs with R = (P(zE) + S(zE) zI)/(1 - zI). For real zI that is a mean of P and -S, so both must be in the unit disc.
/// </summary>
public sealed class JointRegionTests
{
    // P = 1 + zE is stable down to -2, and S = k zE down to -1/k.
    [Theory]
    [InlineData(0.25, 2)]
    [InlineData(0.75, 1.333333)]
    [InlineData(150, 0.006667)]
    public void The_real_interval_ends_where_the_explicit_half_or_the_stiff_limit_fails(double k, double length) =>
        Assert.Equal(length, WithEuler([0, k]).RealInterval.Value);

    [Fact]
    public void A_pair_whose_implicit_half_is_unstable_has_no_interval()
    {
        var interval = WithEuler([2]).RealInterval;

        Assert.Equal((Standing.Decided, 0), (interval.Standing, interval.Value));
        Assert.False(double.IsNegative(interval.Value));
    }

    // |S| = 1 + 1e-8 |zE| exceeds 1 at once, but floating point sees that only beyond a thousandth.
    [Fact]
    public void Growth_that_hides_in_the_slack_next_to_zero_gives_no_interval() =>
        Assert.Equal(0, WithEuler([1, -1e-8]).RealInterval.Value);

    [Fact]
    public void The_imaginary_interval_asks_for_real_implicit_parts_only_and_says_so()
    {
        // P = 1 + zE + zE^2 is stable up to i, and S = 2 zE up to i/2.
        var pair = new JointStability(Printed("0; 1", "0, 1"), new([[1, 1, 1], [0, 2]], [1, -1]), Reading.Exact);

        Assert.Equal(0.5, pair.ImaginaryInterval.Value);
        Assert.Contains("real zI", pair.ImaginaryInterval.Remark, StringComparison.Ordinal);
        Assert.Contains("Re zI", pair.RealInterval.Remark, StringComparison.Ordinal);
    }

    [Fact]
    public void An_endless_interval_cannot_be_sampled()
    {
        var idle = new JointStability(Printed("0", "0"), new([[1], [0]], [1, -1]), Reading.Exact);

        Assert.Equal(Standing.Undecided, idle.RealInterval.Standing);
    }

    [Theory]
    [InlineData(1e-14, 0, true)]
    [InlineData(1e-9, 0, false)]
    [InlineData(1e-9, 1e-10, true)]
    [InlineData(1e-6, 1e-10, false)]
    public void A_stiff_limit_may_exceed_one_only_by_what_rounding_explains(double excess, double entryError, bool isStable) =>
        Assert.Equal(isStable, WithEuler([1 + excess], new(entryError)).IsStableAt(-1));

    [Theory]
    [InlineData(-1)]
    [InlineData(91)]
    [InlineData(double.NaN)]
    public void An_angle_outside_the_left_half_plane_is_refused(double angle) =>
        Assert.Throws<ArgumentOutOfRangeException>("degrees", () => WithEuler([0]).IsStableAt(0, angle));

    [Fact]
    public void The_region_is_the_lens_in_which_two_discs_meet()
    {
        var lens = Assert.Single(WithEuler([0, 1]).Region(Window.Square(4), degrees: 0));

        Near.Relative((2 * Math.PI / 3) - (Math.Sqrt(3) / 2), lens.Area, 2e-3);
        Assert.All(lens.Rings[0], z => Assert.Equal(1, Math.Max(z.Magnitude, (1 + z).Magnitude), 0.02));
    }

    [Fact]
    public void The_explicit_half_has_its_own_diagram_and_nothing_is_worked_out_twice()
    {
        var pair = WithEuler([2]);

        Assert.Equal(new Complex(-1, 0), Assert.Single(pair.Explicit.Zeros));
        Assert.Same(pair.Explicit, pair.Explicit);
        Assert.Same(pair.RealInterval, pair.RealInterval);
        Assert.Same(pair.ImaginaryInterval, pair.ImaginaryInterval);
    }

    private static JointStability WithEuler(double[] s, Reading reading = default) =>
        new(Printed("0", "1"), new([[1, 1], s], [1, -1]), reading);
}
