using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

public class LawCheckTests
{
    // What two runs with fixed steps and no iteration may differ by.
    private const double Slack = 1e-6;

    // y' = -y cos t from y(-1.5) = 1, at t = 1.5.
    private static readonly double Exact = Math.Exp(-2 * Math.Sin(1.5));
    private static readonly Puppet Euler = Of(Fixed(Table.Euler, 1));

    [Fact]
    public void The_laws_of_systems_skip_a_scalar_subject()
    {
        var scalar = new Puppet((_, _) => null) { MaxDimension = 1 };

        AssertFinding(Verdict.Skip, "a single component", scalar.Undergo(LawChecks.Reordering));
        AssertFinding(Verdict.Skip, "a single component", scalar.Undergo(LawChecks.LinearInvariants));
    }

    [Theory]
    [InlineData(Slack, Verdict.Pass, "changes the answer by 1e-6")]
    [InlineData(2 * Slack, Verdict.Fail, "changes the answer by 2e-6")]
    public void With_fixed_steps_no_error_excuses_a_change_on_reordering(double gap, Verdict verdict, string words) =>
        AssertFinding(verdict, words, (Euler with { Script = Reordered([0, 0, 0], [gap, 0, 0]) }).Undergo(LawChecks.Reordering));

    [Theory]
    [InlineData(0.019, Verdict.Pass)]
    [InlineData(0.021, Verdict.Fail)]
    public void With_error_control_reordering_may_change_the_answer_by_twice_its_error(double gap, Verdict verdict)
    {
        var (cos, sin) = (Math.Cos(2), Math.Sin(2));

        Assert.Equal(verdict, new Puppet(Reordered([cos + 0.01, sin, sin * sin], [sin * sin, sin, cos + 0.01 - gap])).Undergo(LawChecks.Reordering).Verdict);
    }

    [Fact]
    public void The_reversed_system_is_shown_with_the_reversed_answer()
    {
        Reproduction shown = (Euler with { Script = Reordered([1, 2, 3], [0, 0, 0]) }).Undergo(LawChecks.Reordering).Reproduction!;

        Assert.Equal(("y1' = 2*y3*y2; y2' = y3; y3' = -y2", "(3, 2, 1)"), (shown.Equations, shown.Expected));
    }

    // The tolerance is 1e-6, and 300 times that is allowed.
    [Theory]
    [InlineData(1e-7, Verdict.Pass, "keeps y1 + 3 y2 to within 1e-7")]
    [InlineData(2e-4, Verdict.Warn, "drifts by 0.0002")]
    [InlineData(4e-4, Verdict.Fail, "drifts by 0.0004")]
    public void A_drift_of_an_invariant_fails_once_the_tolerance_cannot_explain_it(double drift, Verdict verdict, string words) =>
        AssertFinding(verdict, words, new Puppet((request, _) => Answer(request, 0.25 + drift, 0.5)).Undergo(LawChecks.LinearInvariants));

    [Fact]
    public void A_drift_is_shown_with_the_system_and_its_invariant()
    {
        Reproduction shown = new Puppet((request, _) => Answer(request, 0, 0)).Undergo(LawChecks.LinearInvariants).Reproduction!;

        Assert.Equal(("y1' = -3*(y1*y2*cos(t) - 0.5*y2); y2' = y1*y2*cos(t) - 0.5*y2", "y1 + 3*y2 = 1.75"), (shown.Equations, shown.Expected));
    }

    [Theory]
    [InlineData(1e-14, Verdict.Pass, "the same answer")]
    [InlineData(1e-13, Verdict.Warn, "differs by 1e-13")]
    public void A_repeated_answer_may_differ_only_by_rounding(double gap, Verdict verdict, string words) => AssertFinding(verdict, words, Repeated(0, gap));

    // The first answer, 0, is the better one, and its error is the exact value.
    [Theory]
    [InlineData(0, Verdict.Warn)]
    [InlineData(Slack, Verdict.Fail)]
    public void A_repeated_answer_fails_beyond_twice_the_smaller_error(double excess, Verdict verdict)
    {
        Finding finding = Repeated(0, -(Slack + (2 * Exact) + excess));

        Assert.Equal((verdict, "0 again"), (finding.Verdict, finding.Reproduction!.Expected));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void State_is_found_whether_it_is_kept_for_the_same_interval_or_for_a_run_that_seems_to_go_on(bool isByInterval)
    {
        List<(double T0, double T1, double Slope)> past = [];
        var subject = new Puppet((request, f) =>
        {
            double slope = f.Evaluate(0, [1])[0];
            bool isMisled = past.Exists(run => isByInterval ? (run.T0, run.T1) == (request.T0, request.T1) && run.Slope != slope : run.T0 < run.T1 && run.T1 == request.T0);
            past.Add((request.T0, request.T1, slope));
            return Answer(request, isMisled ? 5 : Exact);
        });

        AssertFinding(Verdict.Fail, "keeps state between solves", subject.Undergo(LawChecks.Repeatability));
    }

    [Theory]
    [InlineData(0, Verdict.Pass, "backward in time, the answer changes by 0.272")]
    [InlineData(Slack, Verdict.Fail, "where the plain form of the problem gives 0")]
    public void A_mirrored_answer_may_differ_by_twice_the_error_of_the_plain_one(double excess, Verdict verdict, string words)
    {
        Puppet subject = Euler with { Script = (request, _) => Math.Abs(request.T0) == 1.5 ? Answer(request, request.T0 < 0 ? 0 : Slack + (2 * Exact) + excess) : null };

        AssertFinding(verdict, words, subject.Undergo(LawChecks.BackwardTime));
    }

    [Theory]
    [InlineData("backward-time", "y' = y*cos(-t)", 1.5, -1.5)]
    [InlineData("time-shift", "y' = -0.25*y*cos(0.25*(t - 40))", 34, 46)]
    public void A_problem_in_another_time_has_the_answer_of_the_plain_one(string id, string equations, double t0, double t1)
    {
        var subject = new Puppet((request, _) => Answer(request, request.T0 == -1.5 ? Exact : 5));

        Reproduction shown = subject.Undergo(CheckList.All.Single(check => check.Id == id).Run).Reproduction!;

        Assert.Equal((equations, t0, t1, Wording.Number(Exact)), (shown.Equations, shown.Request.T0, shown.Request.T1, shown.Expected));
    }

    private static Func<SolveRequest, IRightHandSide, SolveOutcome?> Reordered(double[] plain, double[] reversed) => (request, _) => request switch
    {
        { Y0: [1, 0, 0] } => Answer(request, plain),
        { Y0: [0, 0, 1] } => Answer(request, reversed),
        _ => null,
    };

    private static Finding Repeated(double first, double second)
    {
        int solves = 0;
        return (Euler with { Script = (request, _) => request.T0 == -1.5 ? Answer(request, solves++ == 0 ? first : second) : null }).Undergo(LawChecks.Repeatability);
    }
}
