using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>
/// Which proposals a diagnosis keeps. Two explicit stages have order 2 if b[1] + b[2] = 1 and b[2] a[2,1] = 1/2. A repair is given by its
/// cause, which for a proposal is the text of its changes.
/// </summary>
public sealed class ProposalRankingTests
{
    // Turns Heun's method, with an idle third stage, into Shu and Osher's of order 3.
    private const string ThirdOrder = "a[3,1] = 1/4, a[3,2] = 1/4, b[1] = 1/6, b[2] = 1/6, b[3] = 2/3";
    private const string OtherWeights = "b[1] = -1/2, b[2] = 3/2";
    private const string Exchange = "b[1] = 1, b[2] = 0, bhat[1] = 1/2, bhat[2] = 1/2";

    private static Claims OrderTwo => new() { Order = 2 };

    [Fact]
    public void A_convincing_known_method_leaves_no_room_for_proposals() => Assert.Equal(
        [Slip.Digit.Cause], Causes(Printed("0; 1", "1/2, 1/4"), OrderTwo, "heun", "a[2,1] = 2, c[2] = 2, b[1] = 3/4"));

    [Fact]
    public void Where_only_order_two_is_missed_a_known_method_is_one_repair_among_others() =>
        Assert.Equal(2, Causes(Printed("0; 1/3", "1/2, 1/2"), OrderTwo, "heun", OtherWeights).Count);

    [Fact]
    public void A_method_that_is_only_near_is_ranked_with_the_proposals() =>
        Assert.Equal(2, Causes(Printed("0; 1", "1/4, 3/4"), OrderTwo, "heun", "a[2,1] = 2/3, c[2] = 2/3").Count);

    [Fact]
    public void A_claimed_method_that_is_near_is_the_repair() => Assert.Equal(
        [new Suspect("b[2]", "1/4", "1/2")],
        Diagnosis.Of(new ScriptedTable(Printed("0; 1", "1/2, 1/4"), new()), new() { Method = "heun" }));

    [Fact]
    public void A_claimed_method_that_is_far_off_does_not_stop_the_search_for_the_order() =>
        Assert.Equal([OtherWeights], Causes(Printed("0; 1/3", "1/7, 1/5"), OrderTwo with { Method = "heun" }, null, OtherWeights));

    // A weight of the second stage, which has none, brings the sum back to 1.
    [Theory]
    [InlineData(3, 1, 2.9, true)]
    [InlineData(3, 1, 3, false)]
    [InlineData(3, 1, 9, false)]
    [InlineData(2, 1, 1, false)]
    [InlineData(3, null, 1, false)]
    public void A_known_method_that_needs_three_slips_yields_to_a_likelier_way_to_keep_the_claim(
        int wrongSigns, int? order, double cost, bool yields)
    {
        var sound = Named("cash-karp");
        var weights = Position.All(sound).Where(position => position.Part == TableauPart.B && !position.In(sound).IsZero);
        var table = Position.Replace(sound, weights.Take(wrongSigns).Select(weight => new Change(weight, -weight.In(sound).Value)));
        var proposal = table.Changing($"b[2] = 1 - ({table.B.Total()})", new Slip("other", cost));

        var causes = Causes(new ScriptedTable(table, new(proposal) { Known = ["cash-karp"] }), new() { Order = order });

        Assert.Equal(yields ? ["other", Slip.Sign.Cause] : [Slip.Sign.Cause], causes);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(1, 0)]
    public void A_known_pair_with_its_rows_exchanged_is_mended_only_if_that_breaks_the_claim(int order, int repairs) => Assert.Equal(
        repairs, Causes(Printed("0; 1", "1, 0", bHat: "1/2, 1/2"), new() { Order = order }, "heun", "b[1] = 1/2, b[2] = 1/2").Count);

    [Fact]
    public void A_known_method_with_an_idle_stage_is_not_made_into_a_better_one() =>
        Assert.Empty(Causes(Printed("0; 1; 1/2", "1/2, 1/2, 0"), OrderTwo, "heun", ThirdOrder));

    [Fact]
    public void Embedded_weights_are_not_compared_without_a_claim_on_them_or_on_the_name() =>
        Assert.Empty(Causes(Printed("0; 1", "1/2, 1/2", bHat: "1, 1"), OrderTwo, "heun"));

    [Fact]
    public void Of_the_proposals_that_keep_the_claim_only_those_of_the_highest_order_remain() =>
        Assert.Equal([ThirdOrder], Causes(Printed("0; 1; 1/2", "1/2, 1/4, 0"), OrderTwo, null, "b[2] = 1/2", ThirdOrder));

    [Fact]
    public void A_claimed_embedded_order_is_restored_even_at_the_cost_of_an_order_that_is_not_claimed() =>
        Assert.Equal([Exchange], Causes(Printed("0; 1", "1/2, 1/2", bHat: "1, 0"), new() { EmbeddedOrder = 2 }, null, Exchange));

    [Theory]
    [InlineData("b", 1e-15, 1)]
    [InlineData("b", 1e-11, 2)]
    [InlineData("bhat", 1e-15, 1)]
    public void A_proposal_that_leaves_a_residual_far_above_the_precision_of_the_table_is_dropped(string row, double error, int kept)
    {
        var table = Printed("0; 5/7", "3/10, 7/10", bHat: "3/10, 7/10").With($"{row}[2]", "1/5");
        string[] proposals = [$"{row}[2] = 7/10", $"{row}[2] = 7/10 + 1/10^9"];

        var causes = Causes(Scripted(table, null, proposals), OrderTwo with { EmbeddedOrder = 2 }, new Reading(error));

        Assert.Equal(proposals[..kept], causes);
    }

    // The large weights cancel, so four digits cannot tell whether the second order holds.
    [Theory]
    [InlineData("b", 2, null)]
    [InlineData("bhat", null, 2)]
    public void A_proposal_that_only_makes_the_order_undecided_mends_nothing(string row, int? order, int? embedded)
    {
        var table = Printed("0; 0.3333; 1/3", "1, 0, 0", bHat: "1, 0, 0");
        var scripted = Scripted(table, null, $"{row}[1] = -1/2, {row}[2] = 1000 + 3/2, {row}[3] = -1000");

        Assert.Empty(Causes(scripted, new() { Order = order, EmbeddedOrder = embedded }, Reading.ToDigits(4)));
    }

    [Fact]
    public void A_slip_that_no_exact_change_undoes_is_sought_in_the_rounded_reading() =>
        Assert.Single(Causes(Printed("0; 0.61734567", "0.19608098, 0.80991902"), OrderTwo, null, "b[1] = 0.19008098"));

    [Theory]
    [InlineData("0.3333333", "0.6666666", 1)]
    [InlineData("0.3333333432674408", "0.6666666865348816", 0)]
    [InlineData("31251/100003", "68763/100019", 0)]
    public void A_table_is_tried_as_exact_only_if_its_entries_are_short(string first, string second, int repairs) => Assert.Equal(
        repairs, Causes(Printed("0; 1", $"{first}, {second}"), new() { Order = 1 }, null, $"b[2] = 1 - {first}").Count);

    [Theory]
    [InlineData(true, 2, 0)]
    [InlineData(true, 1, 1)]
    [InlineData(false, 2, 1)]
    public void A_node_that_misses_its_row_is_a_design_only_from_order_two_on(bool byDesign, int order, int repairs)
    {
        var table = Printed("0; 1; 1/2", "1/2, 1/2, 0", "0, 1, 1/3");
        Script script = new(table.Changing("c[3] = 1/2")) { NodesByDesign = byDesign };

        Assert.Equal(repairs, Causes(new ScriptedTable(table, script), new() { Order = order }).Count);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(1, 0)]
    public void Another_reading_of_the_whole_table_is_offered_only_for_a_broken_claim(int order, int repairs)
    {
        Script script = new() { OtherReadings = [(Printed("1/2", "1"), new([], "another reading"))] };

        Assert.Equal(repairs, Causes(new ScriptedTable(Printed("0", "1"), script), new() { Order = order }).Count);
    }

    private static ScriptedTable Scripted(RungeKuttaMethod table, string? known, params string[] proposals) => new(
        table,
        new([.. proposals.Select(changes => table.Changing(changes, Slip.Sign with { Cause = changes }))])
        {
            Known = known is null ? [] : [known],
        });

    private static List<string> Causes(RungeKuttaMethod table, Claims claims, string? known, params string[] proposals) =>
        Causes(Scripted(table, known, proposals), claims);

    private static List<string> Causes(ScriptedTable table, Claims claims, Reading? reading = null) =>
        [.. Diagnosis.OfWritten(table, claims, reading).Repairs.Select(repair => repair.Cause)];
}
