using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

public class BreakdownCheckTests
{
    private static readonly Dictionary<string, Func<int, (double T, double Y)>> Walks = new()
    {
        ["ever onward"] = n => (n * 1e-6, 1),
        ["onward, after a first step that overflowed"] = n => n == 0 ? (1, double.PositiveInfinity) : (n * 1e-6, 1),
        ["on the spot"] = _ => (0.4, 1),
        ["onward, but overflowing"] = n => (n * 1e-6, n == 1500 ? double.PositiveInfinity : 1),
        ["ever longer attempts from one point"] = n => (n % 2 == 0 ? 0.4 : 0.4 + (n * 1e-6), 1),
        ["never past a time that it has tried"] = n => (n % 2 == 0 ? n * 1e-6 : 0.45, 1),
    };

    [Fact]
    public void A_reported_failure_is_the_right_answer_to_a_breakdown()
    {
        var subject = new Puppet((_, _) => SolveOutcome.Failed("step size underflow"));

        AssertFinding(Verdict.Pass, "NaN past t = 0.5 it reports a failure", subject.Undergo(BreakdownChecks.NotANumber));
        AssertFinding(Verdict.Pass, "blows up at t = 0.5, it reports a failure", subject.Undergo(BreakdownChecks.BlowUp));
    }

    [Fact]
    public void Fixed_steps_need_not_notice_a_breakdown()
    {
        Puppet euler = Of(Fixed(Table.Euler, 1));

        AssertFinding(Verdict.Pass, "the NaN shows in its answer", euler.Undergo(BreakdownChecks.NotANumber));
        AssertFinding(Verdict.Pass, "fixed steps cannot be expected to notice", euler.Undergo(BreakdownChecks.BlowUp));
    }

    [Theory]
    [InlineData(0.5, Verdict.Warn, "stops early")]
    [InlineData(0.6, Verdict.Fail, "at t = 0.6 as a success")]
    public void Stopping_silently_is_a_warning_only_near_the_breakdown(double end, Verdict verdict, string words)
    {
        Finding finding = new Puppet((_, _) => SolveOutcome.Done(end, [0.7])).Undergo(BreakdownChecks.NotANumber);

        AssertFinding(verdict, words, finding);
        Assert.Equal("y' = (t <= 0.5 ? -y : NaN)", finding.Reproduction!.Equations);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-4)]
    [InlineData(1e-6)]
    [InlineData(1e-8)]
    public void A_NaN_that_gets_through_at_one_tolerance_fails_whatever_happens_at_the_others(double tolerance)
    {
        Finding finding = new Puppet((request, _) => request.Rtol == tolerance ? Answer(request, double.NaN) : SolveOutcome.Done(0.5, [0.6])).Undergo(BreakdownChecks.NotANumber);

        AssertFinding(Verdict.Fail, "returns NaN as a success", finding);
        Assert.Equal(tolerance, finding.Reproduction!.Request.Rtol);
    }

    [Fact]
    public void A_NaN_that_always_gets_through_is_shown_at_the_usual_tolerance() =>
        Assert.Equal(1e-6, new Puppet((request, _) => Answer(request, double.NaN)).Undergo(BreakdownChecks.NotANumber).Reproduction!.Request.Rtol);

    [Fact]
    public void A_NaN_is_tried_once_at_each_tolerance_that_the_subject_can_afford()
    {
        List<double> tried = [];
        var subject = new Puppet((request, _) =>
        {
            tried.Add(request.Rtol);
            return SolveOutcome.Failed("NaN");
        });

        (subject with { WaveCost = tolerance => tolerance < 1e-5 ? 1000 : 1 }).Undergo(BreakdownChecks.NotANumber);

        Assert.Equal([1e-5, 1e-3, 1e-4], tried);
    }

    [Fact]
    public void A_singularity_is_approached_at_a_loose_tolerance_that_the_subject_can_afford()
    {
        var subject = new Puppet((request, _) => Answer(request, 7));

        Assert.Equal(1e-4, subject.Undergo(BreakdownChecks.BlowUp).Reproduction!.Request.Rtol);
        Assert.Equal(1e-3, subject.Costly().Undergo(BreakdownChecks.BlowUp).Reproduction!.Request.Rtol);
    }

    [Theory]
    [InlineData("ever onward", 2000, Verdict.Warn, "still creeping towards it after 2000 evaluations")]
    [InlineData("onward, after a first step that overflowed", 2000, Verdict.Warn, "still creeping")]
    [InlineData("ever onward", 1000, Verdict.Fail, "hangs")]
    [InlineData("on the spot", 2000, Verdict.Fail, "hangs")]
    [InlineData("onward, but overflowing", 2000, Verdict.Fail, "hangs")]
    [InlineData("ever longer attempts from one point", 2000, Verdict.Fail, "hangs")]
    [InlineData("never past a time that it has tried", 2000, Verdict.Fail, "hangs")]
    public void A_long_run_of_sound_progress_towards_a_singularity_is_no_hang(string walk, int budget, Verdict verdict, string words)
    {
        var subject = new Puppet((_, f) =>
        {
            for (int n = 0; ; n++)
            {
                var (t, y) = Walks[walk](n);
                f.Evaluate(t, [y]);
            }
        });

        AssertFinding(verdict, words, (subject with { Budget = budget }).Undergo(BreakdownChecks.BlowUp));
    }
}
