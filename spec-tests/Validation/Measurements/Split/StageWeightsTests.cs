using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The weights of slopes that are known by their part, their time and a tag, and the steps that they make.</summary>
public class StageWeightsTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(1)]
    public void The_stated_error_covers_what_is_read(int? components)
    {
        StageWeights weights = Read(InShares(Implicit(Table.RadauIIA2), 1).WithComponents(components))!;

        MeasuredTableau table = weights.Tableau(weights.Whole!);

        IsTable(Table.RadauIIA2, table, table.Error);
        Assert.InRange(table.Error, 1e-15, components == 1 ? 1e-8 : 1e-13);
    }

    [Fact]
    public void Coupled_stages_are_put_in_the_order_of_their_nodes() =>
        IsTable(Table.RadauIIA2, WholeTable(InShares(Implicit(new([[0.25, 0.75], [-1.0 / 12, 5.0 / 12]], [0.25, 0.75], [1, 1.0 / 3])), 1)));

    [Fact]
    public void Stages_in_sequence_keep_their_order() => IsTable(Table.Sdirk(0.75), WholeTable(InShares(Implicit(Table.Sdirk(0.75)), 1)));

    [Fact]
    public void Stages_at_one_time_are_told_apart() => IsTable(AtOneTime, WholeTable(InShares(Implicit(AtOneTime), 1)));

    [Fact]
    public void Stages_in_one_state_are_told_apart_by_their_times()
    {
        Table quadrature = new([[], []], [0.25, 0.75], [0, 1]);

        IsTable(quadrature, WholeTable(InShares(Explicit(quadrature), 1)));
    }

    [Fact]
    public void An_idle_call_that_only_some_runs_make_does_no_harm()
    {
        Stepper plain = Explicit(Table.Midpoint);
        Stepper step = (f, t, y, h, slope) => (y.Length == 1 ? AfterIdleCalls(plain, 0.25) : plain)(f, t, y, h, slope);

        IsTable(Table.Midpoint, WholeTable(InShares(step, 1)));
    }

    [Fact]
    public void A_stage_is_where_its_iteration_settles()
    {
        Stepper step = (f, t, y, h, _) =>
        {
            double[] first = f.Evaluate(t, y);
            double[] SlopeAt(double share) => f.Evaluate(t + (h / 2), Table.Combine(y, h, [share], [first]));
            double[][] iterates = [SlopeAt(0.5 + 1e-8), SlopeAt(0.5), SlopeAt(0.5)];
            return new(Table.Combine(y, h, [1], [iterates[^1]]), y, y);
        };

        IsTable(Table.Midpoint, WholeTable(InShares(step, 1)));
    }

    [Fact]
    public void A_slope_that_only_a_later_stage_uses_is_a_stage() =>
        IsTable(Table.Midpoint, WholeTable(InShares(AfterIdleCalls(Explicit(Table.Midpoint), 0.25), 1)));

    [Fact]
    public void A_relative_tolerance_alone_is_read_from_an_offset() =>
        IsTable(Table.Kutta3, WholeTable(InShares(Explicit(Table.Kutta3), 1).WithRtolAlone()));

    [Fact]
    public void The_weight_of_a_guess_belongs_to_the_stage_of_the_same_time()
    {
        AdditiveTable twoCorrections = new(new([[], [], []], [0, 0, 0], AtOneTime.C), AtOneTime) { Corrections = 2 };
        Runner runner = RunnerOf(InShares(twoCorrections.Step, 1).AsSplit());

        IsTable(AtOneTime, WholeTable(runner.With(runner.Posing with { ExplicitShare = 0 })));
    }

    [Theory]
    [InlineData(1e-6, 1)]
    [InlineData(1e-6, 3)]
    [InlineData(-1e-6, 3)]
    public void The_nudges_of_a_difference_Jacobian_do_not_move_a_stage(double nudge, int nudged)
    {
        Stepper nudging = (f, t, y, h, _) =>
        {
            double[] stage = Table.Combine(y, h, [0.5], [f.Evaluate(t, y)]), slope = f.Evaluate(t + (h / 2), stage);
            for (int k = 1; k <= nudged; k++)
            {
                f.Evaluate(t + (h / 2), [.. stage.Select((value, i) => i == k % y.Length ? value + nudge : value)]);
            }

            return new(Table.Combine(y, h, [1], [slope]), y, y);
        };

        IsTable(Table.Midpoint, WholeTable(InShares(nudging, 1)));
    }

    [Theory]
    [InlineData("Radau")]
    [InlineData("trapezoidal")]
    [InlineData("one time")]
    public void The_first_of_several_steps_is_found(string name)
    {
        Table table = name == "Radau" ? Table.RadauIIA2 : name == "trapezoidal" ? Table.Trapezoidal : AtOneTime;
        StageWeights weights = Read(InShares(Implicit(table), 0.25, 0.25, 0.5))!;

        StageWeights.Step step = weights.FirstSteps().First(each => Math.Abs(each.Size - 0.25) < 1e-9);

        IsTable(table, weights.Tableau(step));
        AreRows([table.C], [weights.Nodes(step)]);
        Near.Relative(4 * weights.EntryError, weights.ErrorIn(step), 1e-9);
    }

    [Theory]
    [InlineData("backward Euler")]
    [InlineData("Radau")]
    [InlineData("Gauss")]
    public void A_step_ends_only_where_later_stages_leave_the_weights_alone(string name)
    {
        Table table = name == "backward Euler" ? Table.BackwardEuler : name == "Radau" ? Table.RadauIIA2 : Table.Gauss2;

        AreRows([[0.25, 0.5, 1]], [Read(InShares(Implicit(table), 0.25, 0.25, 0.5))!.FirstSteps().Select(step => step.Size)]);
    }

    [Fact]
    public void The_first_stages_of_a_step_are_no_step() =>
        Assert.Equal(1, Assert.Single(Read(InShares(Explicit(Table.Kutta3), 1))!.FirstSteps()).Size, 1e-12);

    [Fact]
    public void Weights_that_add_up_to_no_length_are_no_step() =>
        Assert.DoesNotContain(Read(InShares(Explicit(new([[], [1]], [0.5, -1], [0, 1])), 1))!.FirstSteps(), step => step.Size <= 0);

    [Fact]
    public void A_run_with_more_slopes_than_are_told_apart_is_no_single_step() =>
        Assert.Null(Read(InShares(Explicit(Table.Euler), [.. Enumerable.Repeat(1.0 / 128, 128)]))!.Whole);

    [Fact]
    public void A_result_that_uses_no_slope_is_no_step() => Assert.Null(Read(InShares(Explicit(new([[]], [0], [0])), 1))!.Whole);

    [Fact]
    public void Two_slopes_of_one_part_at_one_state_make_no_stage()
    {
        Stepper twice = Explicit(new([[], [], [0.5]], [0.25, 0.25, 0.5], [0, 1, 0.5]));

        Assert.Null(Read(InShares(twice, 1).AsSplit())!.Whole);
    }

    [Fact]
    public void A_call_of_the_whole_of_f_is_a_call_of_both_parts()
    {
        StageWeights weights = Read(InShares(Explicit(Table.Kutta3), 1).AsSplit())!;

        AdditiveMethod pair = weights.Pair(weights.Whole!);

        Assert.Equal((Described.Kutta, Described.Kutta), (Described.Of(pair.Explicit), Described.Of(pair.Implicit)));
    }

    [Fact]
    public void Slopes_far_beyond_the_unit_of_time_are_left_out()
    {
        Runner runner = RunnerOf(InShares(Explicit(Table.Euler), 0.5, 0.5));
        var script = new SplitScript(runner) { Unit = 0.001, End = 2 };

        StageWeights weights = StageWeights.Read(runner, script, probe => runner.Solve(probe, Resolution.Within(1)))!;

        Assert.Equal(1000, Assert.Single(weights.FirstSteps()).Size, 1e-9);
    }

    [Theory]
    [InlineData("refuses the plain run")]
    [InlineData("refuses systems")]
    [InlineData("passes NaN in one component")]
    public void A_run_that_goes_wrong_is_not_read(string habit)
    {
        Stepper passingNaN = (f, t, y, h, _) =>
            new(f.Evaluate(t + h, [.. f.Evaluate(t, y).Select((value, i) => i == 1 ? double.NaN : value)]), y, y);
        ISubject euler = InShares(Explicit(Table.Euler), 1);

        Assert.Null(Read(habit switch
        {
            "refuses the plain run" => euler.Refusing(request => request.Y0.Count == 1),
            "refuses systems" => euler.Refusing(request => request.Y0.Count > 1),
            _ => InShares(passingNaN, 1),
        }));
    }

    private static StageWeights? Read(ISubject subject) => Read(RunnerOf(subject));

    private static StageWeights? Read(Runner runner) =>
        StageWeights.Read(runner, new(runner), probe => runner.Solve(probe, Resolution.Within(1)));

    private static MeasuredTableau WholeTable(ISubject subject) => WholeTable(RunnerOf(subject));

    private static MeasuredTableau WholeTable(Runner runner)
    {
        StageWeights weights = Read(runner)!;
        return weights.Tableau(weights.Whole!);
    }
}
