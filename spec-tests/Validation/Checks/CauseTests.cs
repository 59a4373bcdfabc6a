using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A failure names its cause, and one cause is one failure.</summary>
public class CauseTests
{
    [Fact]
    public void Two_halved_error_weights_are_both_named()
    {
        CheckResult check = Pair(Table.Ssp33 with { BHat = [0.25, 0.25, 0] }, 3, 2).Only("error-estimate").Is(Verdict.Fail);

        Assert.Equal([new("bhat[1]", "1/4", "1/2"), new("bhat[2]", "1/4", "1/2")], check.Suspects.Take(2));
    }

    [Fact]
    public void The_midpoint_rule_with_averaged_slopes_has_its_weights_among_the_repairs()
    {
        ConformanceResult result = Fixed(Table.Midpoint with { B = [0.5, 0.5] }, 2).Check("coefficients", "order");

        Assert.Null(result.Identified);
        Assert.Contains(new("b[1]", "1/2", "0"), result.Suspects);
        Assert.Contains(new("b[2]", "1/2", "1"), result.Suspects);
    }

    [Fact]
    public void Kraaijevanger_and_Spijkers_first_order_table_may_just_be_mislabelled()
    {
        var table = new Table([[0.5, 0], [-0.5, 2]], [-0.5, 1.5], [0.5, 1.5]);

        new FixedSolver(Implicit(table), Order(2)).Only("order").Is(Verdict.Fail, "has order 1", "label");
    }

    // With the new value in the place of the oldest, 3/2 y2 - 2 y1 + 1/2 y0 = h f2 becomes y2 - y1 = h f2 / 2.
    [Fact]
    public void A_BDF_that_takes_the_newest_value_for_the_oldest_is_blamed_on_alpha()
    {
        CheckResult check = (MultistepSolver.Bdf2 with { Values = [1, 0], Implicit = 0.5 }).Only("order").Is(Verdict.Fail);

        Assert.Equal([new("alpha[0]", "0", "1/4"), new("alpha[2]", "1", "3/4")], check.Suspects.Take(2));
    }

    [Fact]
    public void State_that_a_failed_solve_leaves_behind_fails_repeatability_and_nothing_else()
    {
        bool isSpoilt = false;
        ISubject subject = Subject.From(Dopri().Info, (request, f) =>
        {
            while (isSpoilt)
            {
                f.Evaluate(request.T0, [.. request.Y0]);
            }

            SolveOutcome outcome = Dopri().Solve(request, f);
            isSpoilt = outcome.Status == SolveStatus.Failed;
            return outcome;
        });

        ConformanceResult result = subject.Check("repeatability", "nan", "blow-up");

        result.Named("repeatability").Is(Verdict.Fail, "a solve that failed");
        Assert.All(result.Checks.Skip(1), check => check.Is(Verdict.Skip, "repeatability"));
    }

    [Fact]
    public void The_sign_of_the_Jacobian_is_named()
    {
        Stepper step = Rosenbrock(fault: Fault.WrongJacobianSign);

        new FixedSolver(step, Order(2)).Only("order").Is(Verdict.Fail, "Jacobian", "sign");
        new ControlledSolver(step, 1, Order(2)).Only("order").Is(Verdict.Fail, "Jacobian", "sign");
    }

    [Fact]
    public void Slopes_that_share_one_array_are_named() =>
        Fixed(Table.Rk4, 4, Fault.SlopesShareOneArray).Only("order").Is(Verdict.Fail, "only the last slope");

    [Fact]
    public void A_suggested_value_is_in_its_lowest_terms() =>
        Assert.Equal(new("a[4,3]", "1/2", "1"), Fixed(Table.Rk4.WithA(4, 3, 0.5), 4).Check("order").Suspects[0]);

    [Fact]
    public void A_late_stage_is_named_by_its_ordinal()
    {
        CheckResult check = Pair(Published("prince-dormand-8-7").WithC(12, 0), 8, 7).Only("stage-times").Is(Verdict.Fail, "the 12th stage");

        Assert.Equal(new("c[12]", "0", "1"), check.Suspects[0]);
    }

    [Fact]
    public void Exchanged_tolerances_are_one_failure_that_says_so()
    {
        ConformanceResult result = Dopri(Fault.SwapsTolerances).Check("relative-tolerance", "absolute-tolerance", "scales");

        Assert.Single(Roots(result)).Is(Verdict.Fail, "exchanges rtol and atol");
    }

    [Fact]
    public void Passing_rtol_for_both_tolerances_is_no_exchange() =>
        Assert.DoesNotMatch("exchanges", Dopri(Fault.RtolAsAtol).Only("relative-tolerance").Is(Verdict.Fail).Detail);

    [Fact]
    public void A_wrong_node_accounts_for_the_lost_order_the_wrong_name_and_the_slow_convergence()
    {
        ISubject subject = Fixed(Table.Ssp33.WithC(3, 1), null).Claiming(new() { Order = 3, Method = "ssp-3-3" });

        ConformanceResult result = subject.Check("coefficients", "order", "stage-times", "convergence");

        Assert.All(result.Checks, check => check.Is(Verdict.Fail));
        Assert.Equal(["stage-times", "stage-times", null, "stage-times"], result.Checks.Select(check => check.SameCauseAs));
    }

    [Fact]
    public void Two_faults_stay_two_failures()
    {
        ISubject subject = Pair(Table.CashKarp.WithC(3, 0.5), 5, 4, Fault.RejectsOnlyIfErrorAboveOne);

        ConformanceResult result = subject.Check("order", "stage-times", "nan");

        Assert.Equal(["stage-times", "nan"], Roots(result).Select(check => check.Id));
    }

    private static IEnumerable<CheckResult> Roots(ConformanceResult result) =>
        result.Checks.Where(check => check is { Verdict: Verdict.Fail, SameCauseAs: null });
}
