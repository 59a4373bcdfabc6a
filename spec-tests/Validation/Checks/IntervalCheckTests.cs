using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

public class IntervalCheckTests
{
    private static readonly Puppet Euler = Of(Fixed(Table.Euler, 1));

    // e^-1 - (31/32)^32 = 0.005824.
    [Theory]
    [InlineData("basic-solve", "an error of 0.00582")]
    [InlineData("end-point", "ends at the requested time")]
    [InlineData("evaluation-range", "only inside the interval")]
    [InlineData("one-step", "one to five steps")]
    [InlineData("empty-interval", "the initial value")]
    [InlineData("short-interval", "1e-9 and 1e-16")]
    [InlineData("far-interval", "length 0.001 at t = 1.7e9")]
    public void A_pass_says_what_was_tried(string id, string words) => AssertFinding(Verdict.Pass, words, Euler.Undergo(CheckList.All.Single(check => check.Id == id).Run));

    [Fact]
    public void The_end_point_is_tried_from_a_negative_time_too()
    {
        Puppet subject = Euler with { Script = (request, _) => Answer(request, 1 + request.T1 - Math.Abs(request.T0)) };

        AssertFinding(Verdict.Fail, "from t = -1 to 2 in 49 steps it returns 2 as a success, instead of 4", subject.Undergo(IntervalChecks.EndPoint));
    }

    [Fact]
    public void A_refusal_leaves_the_end_point_undecided() =>
        AssertFinding(Verdict.Skip, "on y' = 1 it gives up (no)", (Euler with { Script = (_, _) => SolveOutcome.Failed("no") }).Undergo(IntervalChecks.EndPoint));

    [Fact]
    public void A_refusal_is_a_warning_that_speaks_of_no_success()
    {
        Finding finding = (Euler with { Script = (_, _) => SolveOutcome.Failed("too short") }).Undergo(IntervalChecks.Empty);

        Assert.Equal(Verdict.Warn, finding.Verdict);
        Assert.EndsWith("it gives up (too short)", finding.Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.05, Verdict.Pass)]
    [InlineData(0.5, Verdict.Fail)]
    public void Far_from_zero_the_time_reached_is_measured_against_the_span(double shortfall, Verdict verdict)
    {
        Puppet subject = Euler with { Script = (request, _) => SolveOutcome.Done(request.T1 - (shortfall * 1e-3), [2]) };

        Assert.Equal(verdict, subject.Undergo(IntervalChecks.Far).Verdict);
    }

    [Fact]
    public void A_call_outside_the_interval_is_shown_with_its_time()
    {
        Reproduction shown = CallingAt(2).Reproduction!;

        Assert.Equal(("no call outside the interval", "a call at t = 1.4"), (shown.Expected, shown.Observed));
    }

    [Theory]
    [InlineData(-1e-9, Verdict.Pass)]
    [InlineData(-2e-9, Verdict.Warn)]
    [InlineData(1 + 1e-12, Verdict.Pass)]
    [InlineData(1 + 2e-9, Verdict.Warn)]
    public void Rounding_may_carry_a_call_just_outside_the_interval(double share, Verdict verdict) => Assert.Equal(verdict, CallingAt(share).Verdict);

    // The gentle slope starts from 0, and the steep one from 1.
    [Theory]
    [InlineData(true, false, Verdict.Pass)]
    [InlineData(false, true, Verdict.Pass)]
    [InlineData(true, true, Verdict.Fail)]
    public void A_short_interval_fails_only_if_it_is_missed_on_a_gentle_and_on_a_steep_slope(bool missesGentle, bool missesSteep, Verdict verdict)
    {
        Puppet subject = Euler with { Script = (request, _) => (request.Y0 is [0] ? missesGentle : missesSteep) ? Answer(request, [.. request.Y0]) : null };

        Assert.Equal(verdict, subject.Undergo(IntervalChecks.Short).Verdict);
    }

    [Fact]
    public void A_steep_slope_does_not_make_up_for_a_refused_short_interval() =>
        AssertFinding(Verdict.Warn, "gives up", (Euler with { Script = (request, _) => request.Y0 is [0] ? SolveOutcome.Failed("no") : null }).Undergo(IntervalChecks.Short));

    private static Finding CallingAt(double share) =>
        (Euler with { Script = (request, f) => Answer(request, f.Evaluate(share * request.T1, [1])) }).Undergo(IntervalChecks.EvaluationRange);
}
