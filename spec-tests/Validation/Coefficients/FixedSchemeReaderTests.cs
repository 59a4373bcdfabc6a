using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.ReaderKit;

namespace OdeConformance.SpecTests.Validation;

public class FixedSchemeReaderTests
{
    [Theory]
    [InlineData(0, 0.125, true)]
    [InlineData(0, 0.25, false)]
    [InlineData(-16, 3, true)]
    [InlineData(-16, 5, false)]
    public void Agreement_is_relative_to_the_largest_component_and_absolute_below_one(double largest, double gap, bool agrees) =>
        Assert.Equal(agrees, FixedSchemeReader.Agree([largest, 0], [largest, gap], 0.25));

    [Theory]
    [InlineData(1, true)]
    [InlineData(3, false)]
    public void An_iteration_is_allowed_an_error_only_where_there_is_no_room_for_a_chain(int maxDimension, bool isRead)
    {
        Stepper inexact = (f, t, y, h, first) => new(Table.Combine(Implicit(Table.BackwardEuler, Iteration.FixedPoint)(f, t, y, h, first).Y, 1e-7, [1], [y]), y, y);
        Scheme scheme = Read(inexact, maxDimension);

        Assert.Equal((true, isRead), (scheme.Iterates, scheme.Tableau is not null));
    }

    [Theory]
    [InlineData(1, 4, 4)]
    [InlineData(0.5, 4, 5)]
    public void A_few_sweeps_at_each_node_are_the_stages_of_an_explicit_table(double theta, int sweeps, int stages)
    {
        MeasuredTableau table = Read(Sweeps(theta, sweeps)).Tableau!;

        Assert.Equal((true, stages), (table.IsExplicit, table.Stages));
    }

    [Fact]
    public void Many_sweeps_stand_for_the_implicit_table() => AssertTable(Table.BackwardEuler, Read(Sweeps(1, 5)).Tableau);

    [Fact]
    public void Many_sweeps_that_fall_short_of_the_implicit_table_stay_explicit() => Assert.Equal(5, Read(Sweeps(1, 5), maxDimension: 1).Tableau!.Stages);

    [Fact]
    public void A_few_sweeps_stand_for_the_implicit_table_if_the_Jacobian_is_asked_for()
    {
        Stepper asking = (f, t, y, h, first) =>
        {
            f.Linearize(t, y);
            return Sweeps(1, 4)(f, t, y, h, first);
        };

        AssertTable(Table.BackwardEuler, Read(asking).Tableau);
    }

    [Fact]
    public void A_step_in_equal_parts_is_read_as_the_table_of_one_part() => AssertTable(Table.Euler, Read(EulerInParts(2)).Tableau);

    [Fact]
    public void A_hundredth_of_a_step_is_too_small_a_part_to_follow() => Assert.Null(Read(EulerInParts(100)).Tableau);

    [Fact]
    public void A_subject_that_drops_its_slope_has_no_table() => Assert.Null(Read((f, t, y, _, _) => new(y, y, f.Evaluate(t, y))).Tableau);

    private static Stepper EulerInParts(int parts) => (f, t, y, h, _) =>
        new(Enumerable.Range(0, parts).Aggregate(y, (x, n) => [.. f.Evaluate(t + (n * h / parts), x).Select((slope, k) => x[k] + (h / parts * slope))]), y, y);

    /// <summary>The theta method with a fixed count of plain iterations.</summary>
    private static Stepper Sweeps(double theta, int count) => (f, t, y, h, _) =>
    {
        double[] known = theta == 1 ? y : Table.Combine(y, h, [1 - theta], [f.Evaluate(t, y)]);
        return new(Enumerable.Range(0, count).Aggregate(y, (x, _) => Table.Combine(known, h, [theta], [f.Evaluate(t + h, x)])), y, y);
    };

    private static Scheme Read(Stepper step, int? maxDimension = null) =>
        new FixedSchemeReader(RunnerFor(new FixedSolver(step, Claims.None) { MaxDimension = maxDimension }), null).Read();
}
