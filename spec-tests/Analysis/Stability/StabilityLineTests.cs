using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StabilityLineTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void The_roots_of_the_leapfrog_rule_stay_on_the_circle_until_they_meet()
    {
        var axis = new StabilityLine(Exact(Rising("-1"), Rising("0 -2"), Rising("1")), 0, Surd.I);
        Assert.Equal([(0, 1, true), (1, Infinity, false)], axis.Forward.Select(stretch => (stretch.Lower, stretch.Upper, stretch.IsStable)));
    }

    [Fact]
    public void Backward_Euler_is_stable_on_both_halves_of_the_imaginary_axis()
    {
        var axis = new StabilityLine(Listed("bdf-1"), 0, Surd.I);
        Assert.Equal([new StableInterval(-Infinity, Infinity)], axis.StableSet());
        Assert.Null(axis.FindUnstableBackward());
    }

    [Fact]
    public void A_fixed_double_root_on_the_circle_leaves_a_ray_in_one_unstable_piece()
    {
        // (zeta - 1)^2 (zeta - z).
        var ray = new StabilityLine(Exact(Rising("0 -1"), Rising("1 2"), Rising("-2 -1"), Rising("1")), 0, -1);
        Assert.False(Assert.Single(ray.Forward).IsStable);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_double_root_is_found_on_the_side_of_the_origin_where_it_lies(int side)
    {
        // The trapezoidal root meets the fixed root i at z = 2i.
        var (p, q) = (Rising("2 1"), Rising("2 -1"));
        var axis = new StabilityLine(Exact(Surd.I * p, -p - (Surd.I * q), q), 0, side * Surd.I);
        Assert.Equal([(2 * Surd.I, true)], axis.UnstablePoints(1, -1));
    }

    [Fact]
    public void A_rounded_ray_is_stable_only_up_to_the_first_of_two_crossings_that_the_noise_confuses()
    {
        // (zeta - z)(zeta + 1.0001 z).
        var ray = new StabilityLine(Rounded(4, Rising("0 0 -10001/10000"), Rising("0 1/10000"), Rising("1")), 0, -1);
        Near.Relative(1 / 1.0001, Stretch.Reach(ray.Forward), 1e-9);
    }

    [Fact]
    public void A_wide_gap_stays_however_shallow()
    {
        // 1 + z + 0.1249 z^2 dips to -1.0016 between -4.12 and -3.89.
        Assert.Equal(2, RealSet(Rounded(4, -Rising("1 1 1249/10000"), Rising("1"))).Count);
    }

    [Theory]
    [InlineData(14, 1)]
    [InlineData(6, 0)]
    public void A_narrow_island_stays_only_if_the_digits_can_show_its_depth(int digits, int islands)
    {
        // The roots are 0 and 1 - 1e-9 + (z + 1)^2.
        Assert.Equal(islands, RealSet(Rounded(digits, new(), new Polynomial<Surd>(Tiny(9)) - Rising("2 2 1"), Rising("1"))).Count);
    }

    [Fact]
    public void A_narrow_gap_stays_if_one_root_is_clearly_outside_though_another_is_within_the_noise()
    {
        // At z = -1 the roots are all but -1 and -1.00001.
        var square = Rising("1 2 1");
        var (constant, middle) = (new Polynomial<Surd>(1 + Tiny(5)) - square, new Polynomial<Surd>(2 + Tiny(5) - Tiny(14)) - square - square);
        Assert.Equal(2, RealSet(Rounded(10, constant, middle, Rising("1"))).Count);
    }

    [Fact]
    public void A_single_point_is_its_own_sample()
    {
        var point = RealRoots.Positive(Rising("-2 0 1"))[0];
        Assert.Equal(Math.Sqrt(2), new Stretch(point, point).Sample.ToDouble(), 1e-15);
    }

    [Theory]
    [InlineData(8, 1)]
    [InlineData(10, 0)]
    [InlineData(12, 0)]
    public void A_sliver_under_a_billionth_of_its_distance_is_no_interval(int places, int intervals) =>
        Assert.Equal(intervals, RealSet(Exact(-Rising("1 1"), new Polynomial<Surd>(Tiny(places)))).Count);

    [Theory]
    [InlineData("")]
    [InlineData("0 ")]
    public void A_dip_on_the_imaginary_axis_that_only_the_cleaning_makes_does_not_refute_I_stability(string idleStep)
    {
        // E = 0.00004 y^2 - 0.01008 y^4 + 1.005 y^6 is nowhere negative, but at six digits its first term passes for noise.
        var method = Of(idleStep + "-1 1", idleStep + "0 2", idleStep + "0 -99999/50000", idleStep + "0 401/400");
        var verdict = LinearStability.Of(method, Reading.ToDigits(6)).IStable;
        Assert.Equal((true, true, 0), (method.Stability.IStable.Holds, verdict.Holds, verdict.Bound));
    }

    [Fact]
    public void A_double_root_at_an_irrational_point_refutes_a_rounded_formula_too()
    {
        // The trapezoidal root meets the fixed roots of zeta^2 + zeta + 1 at y^2 = 12.
        var verdict = LinearStability.Of(Of("-1 0 0 1", "1/2 1 1 1/2"), Reading.ToDigits(12)).IStable;
        Assert.False(verdict.Holds);
        Near.Relative(Math.Sqrt(12), verdict.Witness!.Z.Imaginary, 1e-12);
    }

    // Euler's method is stable from -2 to 0.
    [Theory]
    [InlineData(-2, 0, true)]
    [InlineData(-1.5, -0.5, true)]
    [InlineData(-3, 0, false)]
    [InlineData(-1, 1, false)]
    public void An_interval_is_proved_stable_only_if_it_is_so_on_both_sides_of_the_origin(double lower, double upper, bool isStable) =>
        Assert.Equal(isStable, new StabilityLine(Exact(-Rising("1 1"), Rising("1")), 0, 1).IsStableOn(new(lower, upper)));

    // The roots of zeta^2 - z leave the circle together, at i and -i.
    [Fact]
    public void A_pair_of_complex_roots_ends_a_ray_in_a_stretch_that_is_not_isolated()
    {
        var ray = new StabilityLine(Exact(Rising("0 -1"), new(), Rising("1")), 0, -1);

        Assert.Equal(1, Stretch.Reach(ray.Forward));
        Assert.False(Assert.Single(ray.UnstablePoints(1)).IsIsolated);
    }

    // The theta method with 0.48 leaves the circle so slowly that points just beyond -50 are within the noise of four digits.
    [Fact]
    public void Noise_cannot_explain_an_instability_that_never_ends()
    {
        var ray = new StabilityLine(Rounded(4, Rising("-1 -13/25"), Rising("1 -12/25")), 0, -1);

        Assert.Equal(50, ray.ReachWithinNoise(), 1e-6);
    }

    private static IReadOnlyList<StableInterval> RealSet(RootBranches branches) => new StabilityLine(branches, 0, -1).StableSet();
}
