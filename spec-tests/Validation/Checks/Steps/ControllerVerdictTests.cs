using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the controller, on solvers whose steps are a known function of the tolerance.</summary>
public sealed class ControllerVerdictTests
{
    [Theory]
    [InlineData(3, "tol^(1/3), as for an estimate of order 2 per step;")]
    [InlineData(3.5, "tol^(1/3.5);")]
    public void A_whole_power_gives_the_order_of_the_estimate(double power, string law) =>
        Judge(OnGrowth((tolerance, _) => 3 * Math.Pow(tolerance, 1 / power))).Gives(Verdict.Pass, law, "keeps its step$");

    [Fact]
    public void Steps_that_ignore_the_tolerance_have_no_power() => Judge(OnGrowth((_, _) => 0.125)).Gives(Verdict.Pass, "do not shrink");

    [Fact]
    public void Too_few_steps_leave_it_undecided() => Judge(OnGrowth((_, _) => 2)).Gives(Verdict.Skip, "too few steps");

    [Fact]
    public void The_largest_growth_on_a_line_is_reported_without_the_last_step()
    {
        double[] steps = [0.01, 0.02, 0.06, 0.06, 5];

        Judge(new PacedSolver { HasMesh = true, Pace = (asked, n) => asked.T0 == 0 ? 0.125 + (1e-4 * n) : steps[n] })
            .Gives(Verdict.Pass, "adjusts each step", "up to 3 times$");
    }

    [Theory]
    [InlineData(16, 1, Verdict.Pass)]
    [InlineData(20, 1, Verdict.Pass)]
    [InlineData(32, 1, Verdict.Warn, "32 steps")]
    [InlineData(32, 1.02, Verdict.Pass)]
    public void Many_steps_on_a_line_that_never_grow_warn(int steps, double growth, Verdict verdict, params string[] facts) =>
        Judge(new PacedSolver { HasMesh = true, Pace = (asked, n) => asked.T0 == 0 ? 0.125 : Math.Pow(growth, n) / steps })
            .Gives(verdict, facts);

    [Theory]
    [InlineData(2, Verdict.Warn, "cuts 50%")]
    [InlineData(8, Verdict.Pass)]
    public void Steps_that_are_often_cut_warn(int period, Verdict verdict, params string[] facts) =>
        Judge(OnGrowth((_, n) => n % period == 0 ? 0.0625 : 0.125)).Gives(verdict, facts);

    // The free line takes 4 steps and 16 calls. Past the ramp lie 56 steps of 1/64, and the last stage of one more.
    [Theory]
    [InlineData(1.0 / 64, 1, Verdict.Warn, "calls f 225 times", "16 evaluations")]
    [InlineData(0.03, 1, Verdict.Pass)]
    [InlineData(1.0 / 256, 1.02, Verdict.Pass)]
    [InlineData(1.0 / 8192, 1.011, Verdict.Warn, "do not grow again")]
    public void Steps_must_grow_again_after_rejections(double first, double growth, Verdict verdict, params string[] facts) =>
        Judge(AtTheRamp(n => first * Math.Pow(growth, n))).Gives(verdict, facts);

    [Fact]
    public void Many_short_steps_at_the_ramp_itself_are_no_fault() => Judge(AtTheRamp(n => n < 200 ? 0.0005 : 0.25)).Gives(Verdict.Pass);

    [Theory]
    [InlineData(3, Verdict.Pass, null)]
    [InlineData(4, Verdict.Fail, Verdict.Fail, "tol^(1/2),", "order 4", "tol^(1/5)$")]
    [InlineData(6, Verdict.Fail, Verdict.Fail, "order 4")]
    public void A_power_well_below_the_claimed_estimate_refutes_it(int claim, Verdict verdict, Verdict? onClaim, params string[] facts)
    {
        ISubject solver = OnGrowth((tolerance, _) => 10 * Math.Sqrt(tolerance)).Claiming(new() { EmbeddedOrder = claim });

        FindingOf(MeshChecks.Controller, solver).Gives(verdict, facts).OnClaim(ClaimKeys.EmbeddedOrder, onClaim);
    }

    [Fact]
    public void A_refuted_estimate_outweighs_steps_that_stay_short()
    {
        PacedSolver stuck = AtTheRamp(_ => 1.0 / 64);
        PacedSolver solver = stuck with { Pace = (asked, n) => asked.T1 == 8 ? 10 * Math.Sqrt(asked.Rtol) : stuck.Pace(asked, n) };

        FindingOf(MeshChecks.Controller, solver.Claiming(new() { EmbeddedOrder = 4 })).Gives(Verdict.Fail);
    }

    [Fact]
    public void The_controller_is_judged_only_by_a_mesh_that_can_be_believed()
    {
        Judge(new PacedSolver()).Gives(Verdict.Skip, "\"mesh\"");
        Judge(OnGrowth((_, _) => 0.125).Tampered((_, answer) => answer.WithMesh([]))).Gives(Verdict.Skip, "mend mesh");
    }

    [Fact]
    public void A_refuted_estimate_outweighs_steps_that_do_not_settle()
    {
        PacedSolver solver = OnGrowth((tolerance, n) => (n % 2 == 0 ? 5 : 10) * Math.Sqrt(tolerance));

        FindingOf(MeshChecks.Controller, solver.Claiming(new() { EmbeddedOrder = 4 })).Gives(Verdict.Fail);
    }

    [Fact]
    public void Steps_past_the_ramp_are_compared_with_the_longest_on_the_line() =>
        Judge(AtTheRamp(_ => 1.0 / 64) with { First = _ => 1.0 / 64 }).Gives(Verdict.Warn, "do not grow again");

    [Fact]
    public void A_solver_that_is_costly_on_any_line_may_be_costly_past_the_ramp() =>
        Judge(AtTheRamp(n => n < 30 ? 1.0 / 200 : 1.0 / 160)).Gives(Verdict.Pass);

    /// <summary>With these steps on y' = y, by the tolerance and the number of the step.</summary>
    private static PacedSolver OnGrowth(Func<double, int, double> step) =>
        new() { HasMesh = true, Pace = (asked, n) => asked.T1 == 8 ? step(asked.Rtol, n) : 0.25 };

    private static PacedSolver AtTheRamp(Func<int, double> step) =>
        new() { HasMesh = true, Pace = (asked, n) => asked.T0 < 0 && asked.Rtol < 1e-3 ? step(n) : 0.25 };

    private static Finding Judge(ISubject subject) => FindingOf(MeshChecks.Controller, subject.Opaque());
}
