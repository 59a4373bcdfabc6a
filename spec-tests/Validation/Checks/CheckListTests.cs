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

    // The formula has order 1, and rho = (zeta - 1)(zeta + 1.01).
    [Theory]
    [InlineData("coefficients", Verdict.Fail)]
    [InlineData("order", Verdict.Fail)]
    [InlineData("zero-stability", Verdict.Warn)]
    [InlineData("a-stability", Verdict.Fail)]
    public void An_admission_of_divergence_shields_no_false_claim(string id, Verdict verdict)
    {
        MultistepSolver divergent = MultistepSolver.Leapfrog with { Values = [-0.01, 1.01], Slopes = [2.01], MaxDimension = 1 };

        ISubject boastful = divergent.Claiming(new() { Method = "rk4", Order = 4, AStable = true, ZeroStable = false });

        Assert.Equal(verdict, boastful.Only(id).Verdict);
    }
}
