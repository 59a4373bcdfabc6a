using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Disguises;

namespace OdeConformance.SpecTests.Validation;

public class LStabilityCheckTests
{
    private static readonly Claims Claimed = new() { LStable = true };

    [Fact]
    public void Nothing_is_checked_without_a_claim() => Check(OneLeg(0.5, new() { AStable = true })).Reads(Verdict.Skip, "not claimed");

    [Fact]
    public void A_method_that_is_not_A_stable_fails() => Check(OneLeg(0.25, Claimed)).Reads(Verdict.Fail, "claims L-stability");

    // R tends to -(1 - theta)/theta.
    [Fact]
    public void The_limit_at_infinity_is_shown_on_a_very_stiff_problem()
    {
        Finding finding = Check(OneLeg(0.8, Claimed));

        finding.Reads(Verdict.Fail, "still multiplies the solution by 0.25");
        Assert.Equal(("y' = -100000000*y", "nearly 0"), (finding.Reproduction!.Equations, finding.Reproduction.Expected));
    }

    [Fact]
    public void Under_step_control_the_limit_comes_from_the_table()
    {
        Finding finding = Check(OneLeg(0.5, Claimed).PosingAsAdaptive());

        finding.Reads(Verdict.Fail, "claims L-stability", "with the coefficients that it uses");
        Assert.Equal(("y' = -100000000*y", "nearly 0"), (finding.Reproduction!.Equations, finding.Reproduction.Expected));
    }

    [Theory]
    [InlineData(0.6, 0.625, Verdict.Fail, "by 0.625")]
    [InlineData(0.5625, 0.625, Verdict.Skip, "could not be decided")]
    [InlineData(2e-4, 2e-4, Verdict.Fail, "by 0.0002")]
    [InlineData(1e-4, 1e-4, Verdict.Pass, "damps")]
    [InlineData(9e-4, 0.5, Verdict.Pass, "damps")]
    [InlineData(1e-3, 0.5, Verdict.Skip, "could not be decided")]
    public void Without_a_table_a_factor_is_the_limit_only_if_two_stiff_points_agree_on_it(double near, double far, Verdict verdict, string fact) =>
        Check(Tableless(Claimed).WithStabilityFunction(z => z == -1e6 ? near : z == -1e8 ? far : AStabilityCheckTests.Stepped(z))).Reads(verdict, fact);

    private static Finding Check(ISubject subject) => StabilityChecks.LStability(subject.UnderExamination());
}
