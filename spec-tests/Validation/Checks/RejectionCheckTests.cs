using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

public class RejectionCheckTests
{
    // A power of two, so that its multiples are exact.
    private const double Unit = 1.0 / (1 << 17);

    [Fact]
    public void The_first_slope_is_judged_only_in_an_explicit_table()
    {
        AssertFinding(Verdict.Pass, "every step begins with the slope at its start", Of(Fixed(Table.Midpoint, 2)).Undergo(RejectionChecks.FirstSlope));
        AssertFinding(Verdict.Skip, "not an explicit", Of(new FixedSolver(OneStepMethods.Implicit(Table.BackwardEuler), Order(1))).Undergo(RejectionChecks.FirstSlope));
    }

    [Fact]
    public void A_stale_slope_is_shown_at_the_start_of_the_second_step()
    {
        Reproduction shown = Of(Fixed(Table.Rk4, 4, Fault.ReusesLastSlope)).Undergo(RejectionChecks.FirstSlope).Reproduction!;

        Assert.Contains("begin with f(t, y)", shown.Expected, StringComparison.Ordinal);
        Assert.EndsWith($"at t = {Wording.Number(shown.Request.T1 / shown.Request.Steps!.Value)}", shown.Observed, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 5e-5, Verdict.Pass, "an error of 5e-5 at the tolerance 1e-7")]
    [InlineData(0, 2e-4, Verdict.Warn, "the error is 0.5 at the tolerance 1e-7")]
    [InlineData(10 * Unit, 1000 * Unit, Verdict.Pass, "crosses a kink")]
    [InlineData(10 * Unit, 1001 * Unit, Verdict.Warn, "accepts a bad step")]
    public void A_subject_that_rejects_steps_is_judged_by_its_best_kink_against_its_smooth_error(double smooth, double best, Verdict verdict, string words) =>
        AssertFinding(verdict, words, (AtKinks([0.5, best, 0.25], rejects: true) with { WaveError = _ => smooth }).Undergo(RejectionChecks.Accuracy));

    [Theory]
    [InlineData(9e-6, Verdict.Pass)]
    [InlineData(11e-6, Verdict.Fail)]
    public void A_subject_that_never_rejects_is_judged_by_its_worst_kink_against_the_tolerance(double worst, Verdict verdict) =>
        Assert.Equal(verdict, AtKinks([0, worst, 0], rejects: false).Undergo(RejectionChecks.Accuracy).Verdict);

    [Theory]
    [InlineData(false, Verdict.Fail)]
    [InlineData(true, Verdict.Warn)]
    public void Refusing_every_system_does_not_hide_a_bad_step_at_a_kink(bool rejects, Verdict verdict) =>
        AssertFinding(verdict, "accepts a bad step", AtKinks([0.5, 0.5, 0.5], rejects).Undergo(RejectionChecks.RejectedSteps));

    [Fact]
    public void A_scalar_subject_has_no_room_for_a_second_component() =>
        AssertFinding(Verdict.Skip, "a single component", new Puppet((_, _) => null) { MaxDimension = 1 }.Undergo(RejectionChecks.Bookkeeping));

    [Theory]
    [InlineData(0, 5e-8, Verdict.Pass, "leave no trace")]
    [InlineData(0, 2e-7, Verdict.Fail, "off by a relative 2e-7")]
    [InlineData(Unit, 1000 * Unit, Verdict.Pass, "leave no trace")]
    [InlineData(Unit, 1001 * Unit, Verdict.Fail, "something of a rejected step is kept")]
    public void A_trace_of_rejections_must_dwarf_the_error_without_them(double calm, double stormy, Verdict verdict, string words) =>
        AssertFinding(verdict, words, Missing(calm, stormy).Undergo(RejectionChecks.Bookkeeping));

    [Theory]
    [InlineData(15, Verdict.Fail)]
    [InlineData(16, Verdict.Warn)]
    public void A_trace_may_be_an_old_factorisation_where_Jacobians_are_rare(int evaluations, Verdict verdict) =>
        Assert.Equal(verdict, Missing(0, 0.5, jacobians: 2, evaluations).Undergo(RejectionChecks.Bookkeeping).Verdict);

    // The integrals of 1e-12 and of 2e-12 t over [0, 2].
    [Theory]
    [InlineData(null, "y2 = 2e-12")]
    [InlineData(1, "y2 = 2e-12")]
    [InlineData(2, "y2 = 4e-12")]
    public void The_small_component_is_one_that_the_order_integrates_exactly(int? order, string expected)
    {
        Puppet subject = Missing(0, 0.5) with { Understudy = order is { } p ? Pair(p == 1 ? Table.HeunEuler.Swapped() : Table.HeunEuler, p, 3 - p) : null };

        Assert.Equal(expected, subject.Costly().Undergo(RejectionChecks.Bookkeeping).Reproduction!.Expected);
    }

    /// <summary>Errs on y' = 1 + 20 max(0, t - kink). One that rejects goes back to an early time whenever the slope at the end is not 1.</summary>
    private static Puppet AtKinks(double[] errors, bool rejects) => new((request, f) =>
    {
        if (request is not { T1: 1, Y0: [0] })
        {
            return null;
        }

        double slope = f.Evaluate(1, [0])[0], kink = Math.Round(1 - ((slope - 1) / 20), 2);
        if (rejects && slope != 1)
        {
            f.Evaluate(1e-3, [0]);
        }

        return Answer(request, 1 + (10 * (1 - kink) * (1 - kink)) - errors[kink < 0.5 ? 0 : kink < 0.7 ? 1 : 2]);
    });

    /// <summary>Integrates the small component by the midpoint rule, and then takes off a share that depends on the slope of the other.</summary>
    private static Puppet Missing(double calm, double stormy, int jacobians = 0, int evaluations = 1) => new((request, f) =>
    {
        if (request is not { T1: 2, Y0: [0.7, 0] })
        {
            return null;
        }

        double[] slope = f.Evaluate(1, [0.7, 0]);
        for (int n = 0; n < jacobians; n++)
        {
            f.Linearize(1, [0.7, 0]);
        }

        Spend(evaluations - jacobians - 1, request, f);
        return Answer(request, 0, 2 * slope[1] * (1 - (slope[0] == 0.1 ? calm : stormy)));
    });
}
