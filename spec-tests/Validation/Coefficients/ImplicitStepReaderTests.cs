using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.ReaderKit;

namespace OdeConformance.SpecTests.Validation;

public class ImplicitStepReaderTests
{
    private const double Span = AdaptiveSchemeReader.Span;

    [Fact]
    public void A_table_whose_last_node_is_inside_the_step_is_read() => AssertTable(Table.Gauss2, Read(Implicit(Table.Gauss2)));

    [Fact]
    public void A_table_that_shares_its_last_slope_with_the_next_step_is_read() => AssertTable(Table.Trapezoidal, Read(Implicit(Table.Trapezoidal)));

    [Fact]
    public void An_iteration_with_an_absolute_threshold_is_read_from_large_answers() => AssertTable(Table.RadauIIA2, Read(Implicit(Table.RadauIIA2, tolerance: 1e-10)));

    [Fact]
    public void Under_step_doubling_the_table_is_that_of_the_earliest_slopes() =>
        AssertTable(Table.RadauIIA2, Read(Doubled(Implicit(Table.RadauIIA2), 3, extrapolate: false)));

    [Fact]
    public void Under_step_doubling_a_diagonally_implicit_table_stays_lower_triangular()
    {
        double gamma = 1 - Math.Sqrt(0.5);
        Table table = new([[gamma, 0], [1 - gamma, gamma]], [1 - gamma, gamma], [gamma, 1]);

        AssertTable(table, Read(Doubled(Implicit(table), 3, extrapolate: false)));
    }

    [Fact]
    public void A_table_is_confirmed_without_a_problem_that_grows() =>
        AssertTable(Table.RadauIIA2, ImplicitStepReader.Read(RunnerFor(RefusingGrowth(InThreeSteps(Implicit(Table.RadauIIA2))))));

    [Fact]
    public void An_explicit_table_is_left_to_the_replay() => Assert.Null(Read(Explicit(Table.Midpoint)));

    [Fact]
    public void A_table_that_the_subject_leaves_on_a_real_problem_does_not_count() =>
        Assert.Null(Read((f, t, y, h, first) => Implicit(f.Linearize(t, y).Jacobian[0][0] == 0 ? Table.RadauIIA2 : Table.Gauss2)(f, t, y, h, first)));

    [Fact]
    public void No_candidate_cuts_through_coupled_stages()
    {
        double[] simpson = [1.0 / 6, 2.0 / 3, 1.0 / 6];
        SlopeTrace lobatto = TraceOf(Span, [0, 0.5, 1], [], [5.0 / 24, 1.0 / 3, -1.0 / 24], simpson, simpson);

        Assert.Equal([1, 3], new ImplicitStepReader(lobatto, [0, 1, 2]).Candidates().Select(table => table.Stages).Distinct());
    }

    [Fact]
    public void No_candidate_is_a_step_of_size_zero()
    {
        MeasuredTableau[] candidates = [.. new ImplicitStepReader(TraceOf(Span, [0], [], [1]), [0]).Candidates()];

        Assert.NotEmpty(candidates);
        Assert.All(candidates, table => AssertTable(Table.Euler, table));
    }

    [Fact]
    public void A_table_predicts_an_answer_only_if_its_steps_reach_the_end()
    {
        Probe line = Probes.Line(0, Span);
        var trial = new Trial(line, Resolution.Within(1).Request(line), SolveOutcome.Failed("not needed"), [], 0, 0);
        double[] Predict(double[] times) => new ImplicitStepReader(TraceOf(Span, times, [[0, 0]]), [0, 1]).Predict(AsMeasured(Table.BackwardEuler), trial);

        Assert.Equal([1 + Span], Predict([0.25, 1]));
        Assert.Empty(Predict([0.25, 0.5]));
    }

    private static MeasuredTableau? Read(Stepper step) => ImplicitStepReader.Read(RunnerFor(InThreeSteps(step)));
}
