using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class EstimateProbeTests
{
    // Between the slopes that are not scripted and those that are.
    private const double Faint = 1e-20;

    [Theory]
    [InlineData(1, false, 1)]
    [InlineData(4, false, 4)]
    [InlineData(5, true, 5)]
    [InlineData(8, false, 8)]
    [InlineData(10, false, 9)]
    public void The_order_of_an_estimate_is_found_up_to_nine(int order, bool inTimeOnly, int found) =>
        Assert.Equal(found, Read(new(Table.HeunEuler.WithEstimateOfOrder(order, inTimeOnly))).Order());

    [Theory]
    [InlineData(1e-6, 0)]
    [InlineData(1e6, 0)]
    [InlineData(1, 1e-9)]
    public void Neither_the_scale_of_the_weights_nor_their_rounding_changes_the_order(double scale, double rounding)
    {
        Table table = Table.HeunEuler.WithEstimateOfOrder(6);

        Assert.Equal(6, Read(new(table.WithBHat(table.Stages - 1, scale).WithBHat(table.Stages, rounding - scale))).Order());
    }

    [Fact]
    public void An_estimate_of_two_stages_is_read() => Assert.Equal(1, Read(new(Table.HeunEuler)).Order());

    [Fact]
    public void A_second_node_of_zero_does_not_hide_the_estimate() => Assert.Equal(1, Read(new(Table.Kutta3.WithC(2, 0))).Order());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_slope_at_the_end_of_the_step_counts_and_giving_up_there_is_a_rejection(bool givesUp) =>
        Assert.Equal(2, Read(new(Table.BogackiShampine) { GivesUpOnRejection = givesUp }).Order());

    [Fact]
    public void A_run_of_one_step_shows_its_estimate() => Assert.Equal(2, Read(new(Table.Kutta3) { FirstShare = _ => 1 }).Order());

    [Fact]
    public void A_subject_that_never_rejects_shows_no_estimate() => Assert.Null(Read(new(Table.Rk4)).Order());

    [Fact]
    public void The_order_takes_six_runs_and_one_for_each_order_and_all_start_as_the_run_that_was_read()
    {
        var subject = new BarePair(Table.DormandPrince);
        EstimateProbe probe = Read(subject);
        double first = subject.Runs[0][0];
        subject.Runs.Clear();

        Assert.Equal(4, probe.Order());
        Assert.InRange(subject.Runs.Count, 1, 6 + 4);
        Assert.All(subject.Runs, run => Assert.Equal(first, run[0]));
    }

    // Bogacki and Shampine have b = (2/9, 1/3, 4/9, 0) and bhat = (7/24, 1/4, 1/3, 1/8).
    [Theory]
    [InlineData(1, 0.3, "bhat[1] 3/10 7/24")]
    [InlineData(2, 0.5, "bhat[2] 1/2 1/4")]
    [InlineData(3, 4.0 / 9, "bhat[3] 4/9 1/3")]
    [InlineData(4, -0.125, "bhat[4] -1/8 1/8")]
    public void A_wrong_embedded_weight_is_named_with_its_value_even_if_its_stage_drops_out(int stage, double value, string suspect)
    {
        var subject = new BarePair(Table.BogackiShampine.WithBHat(stage, value));

        Assert.Equal([suspect], Suspects(subject));
        Assert.All(subject.Runs, run => Assert.True(run.TrueForAll(double.IsFinite)));
    }

    [Fact]
    public void A_pair_that_advances_with_its_embedded_weights_is_held_to_the_other_row() =>
        Assert.Equal(["bhat[3] 2/5 250/621"], Suspects(new(Table.CashKarp.Swapped().WithBHat(3, 0.4)), "cash-karp", usesEmbeddedWeights: true));

    [Theory]
    [InlineData(0.5)]
    [InlineData(1.0 / 32)]
    public void A_first_slope_that_changes_the_step_size_is_still_weighed(double share) => Assert.Equal(
        ["bhat[1] 3/10 7/24"], Suspects(new(Table.BogackiShampine.WithBHat(1, 0.3)) { FirstShare = slope => slope > Faint ? share : 0.125 }));

    [Fact]
    public void A_first_slope_that_cannot_be_weighed_is_not_accused()
    {
        var subject = new BarePair(Table.BogackiShampine.WithBHat(2, 0.2)) { FirstShare = slope => slope > Faint ? 0 : 0.125 };

        Assert.Equal(["bhat[2] 1/5 1/4"], Suspects(subject));
        Assert.All(subject.Runs, run => Assert.True(run.TrueForAll(double.IsFinite)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.2)]
    public void A_first_step_that_shrinks_as_its_slope_grows_does_not_put_the_first_weight_under_suspicion(double power) => Assert.Equal(
        ["bhat[2] 1/5 1/4"], Suspects(new(Table.BogackiShampine.WithBHat(2, 0.2)) { FirstShare = slope => 0.125 * Math.Min(1, Math.Pow(1e-6 / slope, power)) }));

    [Fact]
    public void Signs_are_not_taken_against_the_first_slope_since_it_may_change_the_step_size()
    {
        var subject = new BarePair(Table.BogackiShampine);

        Assert.Empty(Suspects(subject));
        Assert.Single(subject.Runs, run => Math.Abs(run[0]) > Faint && run.Skip(1).Any(slope => Math.Abs(slope) > Faint));
    }

    [Fact]
    public void Nothing_is_named_where_no_stage_has_a_weight() => Assert.Empty(Suspects(new(Table.BogackiShampine with { BHat = null })));

    [Fact]
    public void Nothing_is_named_unless_most_weights_are_right() => Assert.Empty(Suspects(new(Table.BogackiShampine.WithBHat(3, 0.3).WithBHat(4, 0.2))));

    [Fact]
    public void Three_wrong_weights_are_another_formula() =>
        Assert.Empty(Suspects(new(Table.DormandPrince.WithBHat(5, -0.3).WithBHat(6, 0.1).WithBHat(7, 0.05)), "dormand-prince"));

    private static EstimateProbe Read(BarePair subject)
    {
        var runner = new Runner(subject, new(), CancellationToken.None);
        SlopeTrace trace = SlopeTrace.Read(runner, AdaptiveSchemeReader.Tolerances, AdaptiveSchemeReader.Span, AdaptiveSchemeReader.Tiny, Sharing.InitialSlope)!;
        return new(runner, FirstStep.Candidates(trace, AdaptiveSchemeReader.Span).First());
    }

    private static IEnumerable<string> Suspects(BarePair subject, string known = "bogacki-shampine", bool usesEmbeddedWeights = false) =>
        Read(subject).Suspects((RungeKuttaMethod)Catalogue.Get(known), usesEmbeddedWeights).Select(suspect => $"{suspect.Entry} {suspect.Found} {suspect.Suggested}");
}
