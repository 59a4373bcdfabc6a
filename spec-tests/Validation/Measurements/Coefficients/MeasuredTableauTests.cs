using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A table that was read: how closely it is known, how it is written, and the steps that it takes.</summary>
public class MeasuredTableauTests
{
    [Theory]
    [InlineData(1e-15, false)]
    [InlineData(1e-13, true)]
    public void A_table_is_coarse_once_its_error_is_well_above_rounding(double error, bool isCoarse)
    {
        MeasuredTableau table = AsMeasured(Table.Kutta3, error);

        Assert.Equal((isCoarse, isCoarse), (table.IsCoarse, table.Reading != MeasuredTableau.Sharpest));
    }

    [Fact]
    public void A_glimpsed_table_gives_its_scheme_its_reading()
    {
        MeasuredTableau coarse = AsMeasured(Table.BackwardEuler, error: 1e-7);

        Assert.Equal(coarse.Reading, new Scheme { Glimpse = coarse }.Reading);
    }

    [Fact]
    public void An_entry_above_the_diagonal_makes_a_table_implicit() =>
        Assert.False(AsMeasured(new([[0, 1], [1, 0]], [0.5, 0.5], [1, 1])).IsExplicit);

    [Theory]
    [InlineData(0.25, 0.5, 1)]
    [InlineData(-8, 0.5, 8)]
    [InlineData(0.25, -5, 5)]
    public void Large_entries_carry_a_larger_error_which_the_reading_covers(double entry, double weight, double largest)
    {
        MeasuredTableau table = AsMeasured(new([[], [entry]], [weight, 0.5], [0, 0.5]), error: 1e-8);

        Assert.Equal(largest * 1e-8, table.LargestError, 1e-20);
        Assert.InRange(table.Reading.RelativeError / table.LargestError, 10, 100);
    }

    [Theory]
    [InlineData(1000, 1e-8, true)]
    [InlineData(0.001, 1e-8, false)]
    [InlineData(0.001, 7e-11, true)]
    public void An_entry_is_a_simple_fraction_within_the_error_of_its_row(double neighbour, double gap, bool isThird) =>
        Assert.Equal(isThird, MeasuredTableau.Written([(1.0 / 3) + gap, neighbour], 1e-10)[0].ToString() == "1/3");

    [Fact]
    public void The_method_has_the_entries_that_its_author_typed() =>
        Assert.Equal(Described.Kutta, Described.Of(AsMeasured(Table.Kutta3).ToMethod()));

    [Fact]
    public void Coupled_stages_are_put_in_the_order_of_their_nodes()
    {
        SlopeTrace trace = Trace([2, 2.0 / 3], [0.5, 1.5], [-1.0 / 6, 5.0 / 6], [0.5, 1.5]);

        IsTable(Table.RadauIIA2, MeasuredTableau.Of(trace, [0, 1], resultRow: 2, h: 2));
    }

    [Fact]
    public void Stages_in_sequence_keep_their_order_whatever_rounding_stands_above_the_diagonal()
    {
        SlopeTrace trace = Trace([0.75, 0.25], [0.75, 1e-16], [-0.5, 0.75], [0.5, 0.5]);

        IsTable(Table.Sdirk(0.75), MeasuredTableau.Of(trace, [0, 1], resultRow: 2, h: 1), tolerance: 0);
    }

    [Theory]
    [InlineData(double.NaN, 1, 0.5)]
    [InlineData(0.5, double.PositiveInfinity, 0.5)]
    [InlineData(0.5, 1, double.NaN)]
    public void A_table_with_an_entry_that_is_no_number_gives_no_answer(double entry, double weight, double node)
    {
        MeasuredTableau table = AsMeasured(new([[], [entry]], [0, weight], [0, node]));
        var request = new SolveRequest(0, 1, [1]) { Steps = 2 };

        Assert.Empty(table.Solve(Probes.Wave().F, request));
        Assert.Empty(table.SolveReusingLastSlope(Probes.Wave().F, request));
    }

    [Theory]
    [InlineData(Fault.None, 0.5)]
    [InlineData(Fault.ReusesLastSlope, 0.5)]
    [InlineData(Fault.ReusesLastSlope, 0)]
    public void The_steps_are_those_of_a_plain_integrator(Fault fault, double secondNode)
    {
        Table typed = Table.Kutta3.WithC(2, secondNode);
        IRightHandSide f = Probes.Wave().F;
        var request = new SolveRequest(1, 2.5, [2]) { Steps = 3 };
        MeasuredTableau table = AsMeasured(typed);

        double[] y = fault == Fault.None ? table.Solve(f, request) : table.SolveReusingLastSlope(f, request);

        AreRows([[.. (FixedSteps(Explicit(typed)) with { Fault = fault }).Solve(request, f).Y]], [y]);
    }

    [Theory]
    [InlineData(1e-13, 1e-9, false)]
    [InlineData(1e-13, 1e-7, true)]
    [InlineData(1e-5, 3e-5, false)]
    [InlineData(1e-5, 1e-3, true)]
    public void A_node_is_wrong_if_it_misses_its_row_sum_by_more_than_the_reading_explains(double error, double gap, bool isWrong) =>
        Assert.Equal(isWrong, WrongNode.AllOf(AsMeasured(Table.Kutta3.WithC(3, 1 + gap)).ToMethod(), new(error)).Any());

    [Fact]
    public void A_wrong_node_suggests_its_row_sum() => Assert.Equal(
        new Suspect("c[3]", "3/4", "1"),
        Assert.Single(WrongNode.AllOf(AsMeasured(Table.Kutta3.WithC(3, 0.75)).ToMethod(), MeasuredTableau.Sharpest)).Suspect);

    private static SlopeTrace Trace(double[] times, params double[][] weights) => new(times, weights, [], Disguise.None, Arithmetic.Double);
}
