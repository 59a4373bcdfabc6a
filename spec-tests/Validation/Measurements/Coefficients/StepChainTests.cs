using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A table accounts for an adaptive run if a chain of its steps runs through the states of that run.</summary>
public class StepChainTests
{
    private const double Agreement = 1e-9;

    // Its last node is short of the end of the step.
    private static readonly Table Ralston = new([[], [2.0 / 3]], [0.25, 0.75], [0, 2.0 / 3]);
    private static readonly Stepper Own = Explicit(Ralston), Other = Explicit(Ralston with { B = [0.5, 0.5] });

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.125, 0.375, 0.5)]
    [InlineData(-0.75, 0.25, -0.75, -0.5, 0.25, 0.5)]
    public void The_table_s_own_steps_make_a_chain(params double[] shares) => Assert.True(Holds(InShares(Own, shares)));

    [Fact]
    public void Another_table_s_steps_make_none() => Assert.False(Holds(InShares(Other, 0.25, 0.25, 0.5)));

    [Fact]
    public void Half_steps_make_a_chain() => Assert.True(Holds(InShares(Doubled(Own, 2, extrapolate: false), 0.25, 0.75)));

    [Theory]
    [InlineData(1e-11, true)]
    [InlineData(1e-7, false)]
    public void The_chain_must_end_at_the_answer(double error, bool holds) =>
        Assert.Equal(holds, Holds(InShares(Own, 0.25, 0.25, 0.5).WithRelativeError(error, _ => true)));

    [Fact]
    public void The_answer_must_be_reached_at_the_end() => Assert.False(Holds(InShares(Own, 0.25, 0.25)));

    [Fact]
    public void A_step_needs_a_call_at_each_node() => Assert.False(Holds(InShares(Own, 0.25, 0.75), nodes: [0, 0.1, 2.0 / 3]));

    [Theory]
    [InlineData(6, false)]
    [InlineData(28, true)]
    public void Steps_far_past_any_starter_are_enough(int steps, bool holds) =>
        Assert.Equal(holds, Holds(InShares(Switching(steps / 8.0, Own, Other), [.. Enumerable.Repeat(1.0 / 32, 32)])));

    [Theory]
    [InlineData(true, 0.125, 0.25, 2.0)]
    [InlineData(false, 0.375, 2.0)]
    [InlineData(false, 0.015625, 0.03125, 2.0)]
    public void Before_an_interpolated_answer_two_steps_must_cover_a_fair_share(bool holds, params double[] shares) =>
        Assert.Equal(holds, Holds(InShares(Own, shares)));

    [Theory]
    [InlineData(4, true)]
    [InlineData(12, false)]
    public void The_chain_must_reach_the_step_that_is_interpolated(int laterCalls, bool holds)
    {
        Stepper last = AfterIdleCalls(Other, [.. Enumerable.Range(1, laterCalls).Select(i => i / 100.0)]);

        Assert.Equal(holds, Holds(InShares(Switching(1.5, Own, last), 0.125, 0.25, 2)));
    }

    [Fact]
    public void A_call_that_passes_the_end_by_rounding_does_not_excuse_the_last_step() =>
        Assert.False(Holds(InShares(Switching(2, Own, AfterIdleCalls(Other, 1 + 1e-12)), 0.25, 0.25, 0.5)));

    [Fact]
    public void A_state_counts_where_only_the_Jacobian_is_asked_for()
    {
        Table late = new([[0.5]], [1], [0.5]);
        Stepper step = (f, t, y, h, _) =>
        {
            f.Linearize(t, y);
            return new(Table.Combine(y, h, late.B, [f.Evaluate(t + (h / 2), [0])]), y, y);
        };

        Trial trial = RunnerOf(InShares(step, 0.25, 0.75)).Solve(Probe.Of(Probes.Ripple) with { Y0 = [1] }, Resolution.Within(1));

        Assert.True(new StepChain(trial, RunnerOf(FixedSteps(step)), late.C, Agreement).Holds());
    }

    private static bool Holds(ISubject subject, double[]? nodes = null)
    {
        Trial trial = RunnerOf(subject).Solve(Probes.Fingerprint(1) with { T1 = 4 }, Resolution.Within(1));
        return new StepChain(trial, RunnerOf(FixedSteps(Own)), nodes ?? Ralston.C, Agreement).Holds();
    }
}
