using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Where the first step of a run ends, and which of its calls are stages.</summary>
public class FirstStepOfTraceTests
{
    [Theory]
    [InlineData(0.25)]
    [InlineData(1.0 / 65536)]
    public void The_step_ends_at_the_first_call_that_has_the_final_weights(double size)
    {
        FirstStep step = First(new(Explicit(Table.Kutta3), size, 1 - size));

        Assert.Equal((3, size, null), (step.End, step.Size, step.WrongLastNode));
        Assert.Equal(size, step.WeightSum, 1e-14);
        IsTable(Table.Kutta3, step.Tableau);
    }

    [Theory]
    [InlineData(1e-5, 2)]
    [InlineData(1e-9, 1)]
    public void A_stage_that_is_near_the_result_does_not_end_the_step(double gap, int end) =>
        Assert.Equal(end, First(new(Explicit(new([[], [1 + gap]], [1, 0], [0, 1])), 1.0 / 64, 63.0 / 64)).End);

    [Fact]
    public void In_single_precision_the_end_is_found_through_the_rounding_of_later_steps()
    {
        SlopeTrace trace = Trace(new PresetStepSolver(Explicit(Table.Kutta3), 0.125, 0.375, 0.5).RoundedToSingle());

        IsTable(Table.Kutta3, FirstStep.Candidates(trace).First().Tableau, 1e-6);
    }

    [Fact]
    public void In_single_precision_a_small_gap_to_the_final_weights_is_rounding()
    {
        SlopeTrace trace = Trace(new PresetStepSolver(Explicit(new([[], [1 + 1e-5]], [1, 0], [0, 1])), 0.25, 0.75));

        Assert.Equal(1, FirstStep.Candidates(trace with { Arithmetic = Arithmetic.Single }).First().End);
    }

    [Fact]
    public void The_end_is_found_although_the_clock_stands_still()
    {
        SlopeTrace trace = Trace(new PresetStepSolver(Explicit(Table.Kutta3), 0.25, 0.75));

        Assert.Equal(3, FirstStep.Candidates(trace with { Times = new double[trace.Times.Length] }).First().End);
    }

    [Fact]
    public void A_run_of_one_step_is_that_step()
    {
        FirstStep step = Assert.Single(FirstStep.Candidates(Trace(FixedSteps(Explicit(Table.Kutta3)))));

        Assert.Equal((1, null), (step.Size, step.WrongLastNode));
        IsTable(Table.Kutta3, step.Tableau);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1e-9, false)]
    [InlineData(1e-5, true)]
    [InlineData(-1, true)]
    public void A_result_that_uses_no_slope_is_no_step(double weight, bool isStep)
    {
        Runner runner = RunnerOf(InShares(Explicit(new([[], [1]], [0, weight], [0, 1])), 1));

        SlopeTrace trace = SlopeTrace.Read(runner, Disguise.Tiny(Arithmetic.Double), Sharing.InitialSlope).Value;

        Assert.Equal(isStep, FirstStep.Whole(trace) is not null);
    }

    [Fact]
    public void A_stage_that_feeds_only_the_estimate_is_kept()
    {
        FirstStep step = First(new(Explicit(Table.Fehlberg), 0.25, 0.75));

        Assert.Equal([0, 1, 2, 3, 4], step.Used());
        IsTable(Table.Fehlberg, step.Tableau);
    }

    [Fact]
    public void A_call_that_chose_the_step_size_is_no_stage() =>
        IsTable(Table.Midpoint, First(new(AfterIdleCalls(Explicit(Table.Midpoint), 0.125), 0.25, 0.75)).Tableau);

    [Theory]
    [InlineData(0.5, 1, new[] { 0, 1 })]
    [InlineData(0.5, 0.5, new[] { 0 })]
    [InlineData(1, 1, new[] { 0 })]
    public void After_Euler_s_method_only_another_slope_at_the_end_is_a_stage(double entry, double node, int[] stages)
    {
        SlopeTrace trace = Trace(new PresetStepSolver(Explicit(new([[], [entry]], [1, 0], [0, node])), 0.25, 0.75));

        Assert.Equal(stages, new FirstStep(trace, End: 2, Size: 0.25).Stages);
    }

    [Fact]
    public void Of_two_idle_slopes_at_the_end_of_Euler_s_method_the_last_is_the_stage() =>
        Assert.Equal([0, 2], First(new(Explicit(new([[], [0.25], [0.5]], [1, 0, 0], [0, 1, 1])), 0.25, 0.75)).Stages);

    [Theory]
    [InlineData(0, 0, false)]
    [InlineData(1e-9, 1e-9, false)]
    [InlineData(1e-5, 0, true)]
    [InlineData(0, 1e-5, true)]
    public void A_slope_at_the_result_belongs_to_the_next_step(double offInState, double offInTime, bool isStage)
    {
        Table table = new([[], [0.5], [offInState, 1]], [0, 1, 0], [0, 0.5, 1 + offInTime]);
        SlopeTrace trace = Trace(new PresetStepSolver(Explicit(table), 1.0 / 64, 63.0 / 64));

        Assert.Equal(isStage, new FirstStep(trace, End: 3, Size: 1.0 / 64).Stages.Contains(2));
    }

    [Theory]
    [InlineData(1e-12, new[] { 0, 1, 2 })]
    [InlineData(0, new[] { 0, 2 })]
    public void The_least_weight_above_rounding_makes_a_slope_used(double weight, int[] used) =>
        Assert.Equal(used, First(new(Explicit(new([[], [0.25], [0.5, weight]], [0, 0, 1], [0, 0.25, 0.5])), 1.0 / 64, 63.0 / 64)).Used());

    [Theory]
    [InlineData(0.9, "9/10")]
    [InlineData(1.00001, "100001/100000")]
    [InlineData(1 + 1e-9, null)]
    public void A_last_stage_at_the_result_but_at_another_time_is_a_wrong_node(double node, string? found)
    {
        FirstStep first = First(new(Explicit(Table.BogackiShampine.WithC(4, node)), 0.03125, 0.96875) { Fault = Fault.ReusesLastSlope });

        WrongNode? wrong = (first with { Size = first.WeightSum }).WrongLastNode;

        Assert.Equal(found is null ? null : new("c[4]", found, "1"), wrong?.Suspect);
    }

    [Theory]
    [InlineData(0.125, 0.375)]
    [InlineData(0.5, 0.25)]
    [InlineData(1.0 / 8192, 1.0 / 4096)]
    public void The_first_step_is_recovered_although_its_last_slope_begins_the_next(double first, double second)
    {
        var reusing = new PresetStepSolver(Explicit(Table.Rk4), first, second, 1 - first - second) { Fault = Fault.ReusesLastSlope };

        FirstStep step = FirstStep.BeforeReusedSlope(Trace(reusing)).First();

        Assert.Equal(first, step.Size, 1e-14);
        IsTable(Table.Rk4, step.Tableau);
    }

    [Fact]
    public void A_single_step_hands_no_slope_on() => Assert.Empty(FirstStep.BeforeReusedSlope(Trace(FixedSteps(Explicit(Table.Kutta3)))));

    private static SlopeTrace Trace(ISubject subject) => SlopeTrace.Read(RunnerOf(subject), Disguise.None, Sharing.InitialSlope).Value;

    private static FirstStep First(PresetStepSolver subject) => FirstStep.Candidates(Trace(subject)).First();
}
