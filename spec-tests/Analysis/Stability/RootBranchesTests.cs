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
}
