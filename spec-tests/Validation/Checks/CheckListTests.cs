using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class CheckListTests
{
    [Fact]
    public void Each_check_has_a_summary_of_its_own_that_fits_on_a_line()
    {
        Assert.All(CheckList.All, check => Assert.Matches(@"\A[a-z][^\n]{9,79}\z", check.Summary));
        Assert.Distinct(CheckList.All.Select(check => check.Summary));
    }

    [Theory]
    [InlineData("coefficients", true)]
    [InlineData("order", true)]
    [InlineData("zero-stability", true)]
    [InlineData("a-stability", true)]
    [InlineData("l-stability", true)]
    [InlineData("convergence", false)]
    public void A_formula_that_admits_to_diverging_gets_only_the_checks_of_the_formula_itself(string id, bool isRun)
    {
        // The explicit two-step formula of order 3, whose rho has the root -5.
        MultistepSolver subject = MultistepSolver.AdamsBashforth4 with { Values = [-4, 5], Slopes = [4, 2], Claims = new() { Order = 3, ZeroStable = false } };

        Assert.Equal(!isRun, subject.Only(id).Detail.Contains("need not converge", StringComparison.Ordinal));
    }
}
