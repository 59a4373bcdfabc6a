using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Requests in which f breaks down, and those that come between two solves of one problem.</summary>
public class BreakdownAndReuseTests
{
    private static readonly Breakdown Plain = new(0.5, Resolution.InSteps(8));

    [Theory]
    [InlineData(1, 3.2, 3.3, 4)]
    [InlineData(-1, 2.8, 2.7, 2)]
    public void One_component_of_a_decay_breaks_down_on_the_way(double span, double before, double after, double end)
    {
        Probe probe = (Plain with { Share = 0.25, T0 = 3, Span = span, Dimension = 2, Place = 1, Value = double.PositiveInfinity }).Probe;

        Assert.Equal((3, end, true), (probe.T0, probe.T1, probe.IsUnusual));
        Assert.Equal([1, 1], probe.Y0);
        Assert.Equal([-2 * span, -5 * span], probe.F.Evaluate(before, [2, 5]));
        Assert.Equal([-2 * span, double.PositiveInfinity], probe.F.Evaluate(after, [2, 5]));
    }

    [Fact]
    public void A_breakdown_from_the_start_is_there_at_the_first_call() =>
        Assert.Equal([double.NaN], (Plain with { Share = 0 }).Probe.F.Evaluate(0, [1]));

    [Fact]
    public void The_plain_breakdown_is_a_usual_request_with_no_simpler_one()
    {
        Assert.False(Plain.Probe.IsUnusual);
        Assert.Empty(Plain.Simpler());
        Assert.Empty((Plain with { Share = 0 }).Simpler());
    }

    [Fact]
    public void Each_complication_of_a_breakdown_can_be_taken_away_alone() => Assert.All(
        [
            Plain with { Dimension = 3, Place = 2 },
            Plain with { Value = double.PositiveInfinity },
            Plain with { Span = -1 },
            Plain with { Share = 0.93 },
        ],
        breakdown => Assert.Equal([Plain], breakdown.Simpler()));

    [Fact]
    public void Breakdowns_vary_in_place_value_component_and_tolerance()
    {
        Breakdown[] all = Breakdowns(Seer.Adaptive);

        Assert.Equal(new Breakdown(0.5, Resolution.Within(1e-6)), all[0]);
        Assert.Equal((0, true), (all[^1].Share, all[^1].T0 > 0));
        Breakdown[] drawn = all[1..^1];
        Assert.Equal([false, true, false], drawn.Select(breakdown => breakdown.Share > 0.7));
        Assert.Equal([(3, 1), (3, 2), (1, 0)], drawn.Select(breakdown => (breakdown.Dimension, breakdown.Place)));
        Assert.Equal([double.NaN, double.NaN, double.PositiveInfinity], drawn.Select(breakdown => breakdown.Value));
        Assert.Distinct(all[..^1].Select(breakdown => breakdown.Resolution.Rtol));
    }

    [Fact]
    public void Breakdowns_keep_to_what_the_subject_takes()
    {
        ISubject limited = Seer.Explicit.Greeting(info => info with { MaxDimension = 1, Backward = false });

        Assert.All(Breakdowns(limited, isDeep: true), each => Assert.True(each is { Dimension: 1, Span: > 0, Resolution.Steps: > 0 }));
        Assert.InRange(Breakdowns(Seer.Explicit, isDeep: true).Count(breakdown => breakdown.Span < 0), 1, 15);
    }

    [Theory]
    [InlineData(true, null)]
    [InlineData(false, 1)]
    public void Before_a_request_is_repeated_come_a_twin_a_predecessor_a_way_back_and_another_size(bool runsBackward, int? components)
    {
        Examination examination = Seer.Explicit.Greeting(info => info with { Backward = runsBackward, MaxDimension = components })
            .UnderExamination();

        Reuse[] reuses = [.. Reuse.AfterOtherSolves(examination, examination.DrawsFor("test"))];

        SolveRequest first = reuses[0].First.Request;
        Trial[] between = [.. reuses.Select(reuse => reuse.Between)];
        Assert.Equal((first.T0, first.T1), (between[0].Request.T0, between[0].Request.T1));
        Assert.Equal((true, first.T0), (between[1].Request.T0 < first.T0, between[1].Request.T1));
        Assert.Equal((runsBackward, true), (between[2].Request.T1 < between[2].Request.T0, between[2].Probe.IsUnusual));
        Assert.All(between[..3], line => Assert.True(line.Y[0] > 10, "the line leaves a value far from any of the request's"));
        Assert.Equal(components ?? 2, between[3].Y.Count);
        Assert.NotEmpty(reuses);
        Assert.All(reuses, reuse => Assert.Equal((0, first.Steps), (reuse.Gap, reuse.Second.Request.Steps)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_failure_comes_between_two_solves_at_one_resolution(bool isFixed)
    {
        Reuse reuse = Reuse.AfterFailure((isFixed ? Seer.Explicit : Seer.Adaptive).UnderExamination());

        Assert.False(reuse.Between.IsFinite);
        Assert.Single(new[] { reuse.First, reuse.Between, reuse.Second }.DistinctBy(trial => (trial.Request.Steps, trial.Request.Rtol)));
    }

    [Theory]
    [InlineData(1, 2000)]
    [InlineData(1000, 6000)]
    public void A_repeated_solve_may_take_several_times_the_work_of_the_first(int first, int second)
    {
        int solves = 0;
        ISubject subject = Seer.Adaptive.Foreseeing(posed => posed.IsOrdinary ? posed.After(solves++ == 0 ? first : second).Off(0) : null);

        Assert.Equal(0, Reuse.AfterFailure(subject.UnderExamination()).Gap);
    }

    [Fact]
    public void No_solve_in_between_runs_backward_if_the_subject_cannot()
    {
        Examination examination = Seer.Adaptive.Greeting(info => info with { Backward = false })
            .UnderExamination(options: Patient with { Deep = true });

        Assert.All(
            Reuse.AfterOtherSolves(examination, examination.DrawsFor("test")),
            reuse => Assert.True(reuse.Between.Request.T1 > reuse.Between.Request.T0));
    }

    private static Breakdown[] Breakdowns(ISubject subject, bool isDeep = false)
    {
        Examination examination = subject.UnderExamination(options: Patient with { Deep = isDeep });
        return [.. Breakdown.All(examination, examination.DrawsFor("test"))];
    }
}
