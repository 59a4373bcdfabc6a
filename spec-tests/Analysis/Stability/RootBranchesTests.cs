using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RootBranchesTests
{
    [Fact]
    public void A_rounded_table_is_joined_by_four_different_neighbours() => Assert.Equal(5, Rounded(8, Rising("-1 -1"), Rising("1")).Phi.Members.Distinct().Count());

    [Fact]
    public void Coefficients_keep_enough_digits_for_the_cancellation_at_the_end_of_the_interval()
    {
        // Twelve Euler steps give (1 + hz)^12. At hz = -2 terms of total size 3^12 sum to 1.
        var h = Fraction("85/256");
        Coefficient[] lengths = [.. Enumerable.Repeat((Coefficient)h, 12)];
        var branches = RootBranches.Of(new RungeKuttaMethod("", Enumerable.Range(0, 12).Select(i => lengths.Take(i)), lengths), Reading.ToDigits(4));
        Assert.Equal(1, branches.Polynomial.Function!.At((Surd)(-2 / h)).ToDouble(), 1e-13);
    }

    [Fact]
    public void A_factor_in_z_alone_is_cancelled_without_changing_rho()
    {
        var factor = Rising("3 1");
        Assert.Equal([Rising("-3"), Rising("3 -3")], Exact(-factor, factor * Rising("1 -1")).Polynomial.Phi.Coefficients.AsEnumerable());
    }

    [Fact]
    public void Only_poles_on_the_left_are_listed() => Assert.Equal(-1, Assert.Single(Exact(Rising("-2"), Rising("2 1 -1")).LeftPoles).Real, 1e-14);

    [Theory]
    [InlineData(60, 0)]
    [InlineData(70, 1)]
    public void A_pole_is_ignored_when_a_zero_lies_within_64_times_the_relative_error(int errors, int poles)
    {
        var zero = -100 * (1 + (errors * 5 * Tiny(10)));
        Assert.Equal(poles, Rounded(10, -Polynomial<Surd>.FromRoots(zero), Rising("100 1") * Rising("1 -1")).LeftPoles.Length);
    }

    // R = (1 + z/2)/((1 - z/2)(1 - ez)), which an e within the noise moves by about e |z|.
    [Theory]
    [InlineData("1/10^10", 8, 1)]
    [InlineData("1/10^5", 4, 1)]
    [InlineData("3/10^5", 4, 2)]
    public void A_term_within_the_noise_is_kept_if_it_plainly_moves_a_root_short_of_the_horizon(string e, int digits, int degree)
    {
        var method = ButcherTableaux.Printed($"1/2; 1, {e}", $"1, {e}");

        Assert.Equal(degree, RootBranches.Of(method, Reading.ToDigits(digits)).Polynomial.DegreeInZ);
    }

    // R = (1 + z)(1 + z/100000).
    [Fact]
    public void A_root_that_grows_is_moved_plainly_only_by_a_share_of_its_size() =>
        Assert.Equal(1, RootBranches.Of(ButcherTableaux.Printed("0; 1", "1, 1/10^5"), Reading.ToDigits(4)).Polynomial.DegreeInZ);

    [Theory]
    [InlineData("-2 -2", "-2000000001/1000000000", true)]
    [InlineData("-2 -2", "-3", false)]
    [InlineData("-2 -3", "-2", false)]
    public void A_rounded_formula_has_the_roots_of_an_exact_one_if_every_coefficient_agrees(string oldest, string middle, bool agrees)
    {
        var exact = Exact(Rising("-1 -1"), Rising("-1"), Rising("1"));
        var rounded = Rounded(6, Rising(oldest), Rising(middle), Rising("2"));

        Assert.Equal((agrees, agrees), (exact.AreThoseOf(rounded), rounded.AreThoseOf(exact)));
    }
}
