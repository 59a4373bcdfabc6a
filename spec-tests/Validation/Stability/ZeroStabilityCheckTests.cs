using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Disguises;

namespace OdeConformance.SpecTests.Validation;

public class ZeroStabilityCheckTests
{
    [Fact]
    public void A_one_step_method_passes_unread() => Check(Tableless(Claims.None)).Reads(Verdict.Pass, "one-step");

    [Fact]
    public void A_formula_is_judged_by_its_roots() => Check(MultistepSolver.Leapfrog).Reads(Verdict.Pass, "root condition");

    [Fact]
    public void A_pair_is_judged_by_its_corrector() => Check(MultistepSolver.AdamsPece4).Reads(Verdict.Pass, "root condition");

    [Fact]
    public void A_hidden_formula_is_not_judged() => Check(MultistepSolver.Leapfrog.WithHiddenFormula()).Reads(Verdict.Skip, "cannot be read");

    // Dahlquist's explicit two-step formula of order 3 has rho = (zeta - 1)(zeta + 5).
    [Fact]
    public void A_root_outside_the_circle_is_named_and_shown_on_a_decaying_problem()
    {
        Finding finding = Check(MultistepSolver.AdamsBashforth2 with { Values = [-4, 5], Slopes = [4, 2] });

        finding.Reads(Verdict.Fail, "breaks the root condition", "modulus 5");
        Assert.Equal("y' = -y", finding.Reproduction!.Equations);
    }

    private static Finding Check(ISubject subject) => StabilityChecks.ZeroStability(subject.UnderExamination());
}
