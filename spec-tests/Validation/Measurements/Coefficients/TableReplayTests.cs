using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>An explicit table is followed through the calls of an adaptive run.</summary>
public class TableReplayTests
{
    private static readonly Probe Problem = Probes.Fingerprint(1) with { T0 = 1, T1 = 3 };
    private static readonly Stepper Kutta = Explicit(Table.Kutta3);

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.25, 0.25, 0.5)]
    [InlineData(-0.75, -0.5, 0.25, -0.75, 0.25, 0.5)]
    [InlineData(0.125, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.19, -0.18, -0.17, 0.125, 0.75)]
    public void Accepted_and_rejected_steps_lead_to_the_answer(params double[] shares) =>
        Assert.True(Replay(new PresetStepSolver(Kutta, shares)) is { StaleSlope: null });

    [Fact]
    public void The_last_call_may_be_the_last_stage() => Assert.NotNull(Replay(InShares(Kutta, 0.5, 0.5)));

    [Fact]
    public void Half_steps_go_back_to_the_start_of_the_whole_one() =>
        Assert.True(Replay(new PresetStepSolver(Doubled(Kutta, 3, extrapolate: false), 0.25, -0.75, 0.25, 0.5)) is { StaleSlope: null });

    [Theory]
    [InlineData(1e-6, 0, false)]
    [InlineData(0, 1e-6, false)]
    [InlineData(1e-12, 3e-10, true)]
    public void Each_stage_must_be_where_the_table_puts_it(double offInEntry, double offInNode, bool isReplayed)
    {
        Table table = Table.Kutta3.WithA(3, 1, -1 + offInEntry).WithC(2, 0.5 + offInNode);

        Assert.Equal(isReplayed, Replay(new PresetStepSolver(Kutta, 0.5, 0.5), AsMeasured(table)) is not null);
    }

    [Fact]
    public void A_table_that_was_read_coarsely_gets_as_much_room() =>
        Assert.NotNull(Replay(new PresetStepSolver(Kutta, 0.5, 0.5), AsMeasured(Table.Kutta3.WithA(3, 1, -1 + 1e-6), error: 1e-6)));

    [Theory]
    [InlineData(1, 1e-7, false)]
    [InlineData(1e6, 1e-7, false)]
    [InlineData(1e6, 1e-12, true)]
    public void The_answer_must_agree_relative_to_its_size(double size, double error, bool isReplayed)
    {
        ISubject subject = new PresetStepSolver(Kutta, [.. Enumerable.Repeat(0.0625, 16)]).WithRelativeError(error, _ => true);

        Assert.Equal(isReplayed, Replay(subject, problem: Problem with { Y0 = [size] }) is not null);
    }

    [Fact]
    public void Roundings_do_not_add_up_over_many_steps()
    {
        Stepper rounding = (f, t, y, h, slope) => new([Kutta(f, t, y, h, slope).Y[0] + 4e-11], y, y);

        Assert.True(Replay(new PresetStepSolver(rounding, [.. Enumerable.Repeat(0.0625, 16)])) is { StaleSlope: null });
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(7, true)]
    [InlineData(6, false)]
    [InlineData(2, false)]
    public void An_interpolated_answer_is_excused_after_many_steps(int steps, bool isReplayed) =>
        Assert.Equal(isReplayed, Replay(new PresetStepSolver(Kutta, [.. Enumerable.Repeat(0.0625, steps), 1])) is not null);

    [Theory]
    [InlineData(12, true)]
    [InlineData(60, false)]
    public void A_few_calls_between_steps_may_go_unexplained(int calls, bool isReplayed)
    {
        Stepper step = AfterIdleCalls(Kutta, [.. Enumerable.Range(1, calls).Select(i => i / 100.0)]);

        Assert.Equal(isReplayed, Replay(new PresetStepSolver(step, 0.25, 0.25, 0.5)) is not null);
    }

    [Fact]
    public void A_table_whose_stages_all_stand_at_the_start_takes_its_step_size_from_the_state()
    {
        Table timeless = Table.Kutta3 with { C = [0, 0, 0] };

        Assert.NotNull(Replay(new PresetStepSolver(Explicit(timeless), 0.25, 0.75), AsMeasured(timeless)));
    }

    [Theory]
    [InlineData(Fault.ReusesLastSlope, 1.5, false, new[] { 0.25, 0.25, 0.5 })]
    [InlineData(Fault.KeepsSlopeOfRejectedStep, 2, true, new[] { 0.25, 0.25, -0.5, 0.25, 0.25 })]
    [InlineData(Fault.KeepsSlopeOfRejectedStep, 1, true, new[] { -0.5, 0.25, 0.75 })]
    [InlineData(Fault.ReusesLastSlope, 1.5, true, new[] { 0.25, -0.75, -0.5, -0.375, 0.25, 0.5 })]
    public void The_first_step_that_begins_with_a_stale_slope_is_found(Fault fault, double time, bool afterRejection, double[] shares)
    {
        StaleSlope? stale = Replay(new PresetStepSolver(Kutta, shares) { Fault = fault })?.StaleSlope;

        Assert.NotNull(stale);
        Assert.Equal(time, stale.Time, 1e-12);
        Assert.Equal(afterRejection, stale.AfterRejection);
    }

    [Fact]
    public void A_first_step_has_no_earlier_slope_to_reuse() =>
        Assert.Null(Replay(InShares((f, t, y, h, _) => Kutta(f, t, y, h, f.Evaluate(t + (h / 10), y)), 1)));

    [Fact]
    public void A_stale_slope_is_found_behind_other_calls()
    {
        var subject = new PresetStepSolver(AfterIdleCalls(Kutta, 0.01, 0.02, 0.03), 0.25, 0.75) { Fault = Fault.ReusesLastSlope };

        Assert.NotNull(Replay(subject)?.StaleSlope);
    }

    private static Scheme? Replay(ISubject subject, MeasuredTableau? table = null, Probe? problem = null) =>
        new Replay(table ?? AsMeasured(Table.Kutta3), RunnerOf(subject).Solve(problem ?? Problem, Resolution.Within(1))).Run();
}
