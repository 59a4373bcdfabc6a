using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Kinds.Sources;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>What is proposed in each round, for slips in pairs of two stages.</summary>
public sealed class SchemeRepairsTests
{
    // The halves of the midpoint rule, of order 2 together.
    private const string Explicit = "'A':[[],['1/2']],'b':[0,1]";
    private const string Implicit = "'A':[[],[0,'1/2']],'b':[0,1]";

    // The weights of order 2 for the node 0.61734567.
    private const string RoundedWeights = "'b':[0.19008098,0.80991902]";

    [Fact]
    public void A_sound_table_has_nothing_to_try() => Assert.Empty(Assert.Single(Rounds(Explicit, Implicit, 2)));

    [Fact]
    public void One_wrong_weight_is_mended_in_the_first_round_and_in_no_other() =>
        Assert.Equal([["explicit.b[2] = 1"], [], []], Rounds("'A':[[],['1/2']],'b':[0,7]", Implicit, 2));

    [Fact]
    public void A_row_in_the_wrong_order_is_mended_in_the_first_round() =>
        Assert.Equal(["explicit.b[1] = 0, explicit.b[2] = 1"], Rounds("'A':[[],['1/2']],'b':[1,0]", Implicit, 2)[0]);

    [Fact]
    public void A_value_that_is_wrong_wherever_it_stands_is_mended_in_the_second_round() => Assert.Equal(
        ["explicit.a[2,1] = 1/2, implicit.a[2,2] = 1/2, explicit.c[2] = 1/2, implicit.c[2] = 1/2"],
        Rounds("'A':[[],['1/3']],'b':[0,1]", "'A':[[],[0,'1/3']],'b':[0,1]", 2)[1]);

    [Fact]
    public void So_is_a_value_that_is_wrong_twice_in_one_column_and_right_elsewhere() => Assert.Equal(
        ["explicit.b[1] = 0, implicit.b[1] = 0"], Rounds("'A':[[],['1/2']],'b':['1/2',1]", "'A':[[],[0,'1/2']],'b':['1/2',1]", 2)[1]);

    [Fact]
    public void Two_weights_that_keep_their_sum_are_mended_in_the_third_round() =>
        Assert.Equal([[], [], ["explicit.b[1] = 0, explicit.b[2] = 1"]], Rounds("'A':[[],['1/2']],'b':['1/4','3/4']", Implicit, 2));

    // The node of the other half misses its row by a unit in the last place, and stays.
    [Theory]
    [InlineData(",'c':[0,0.67134567]", "0.61734567")]
    [InlineData("", "61734567/100000000")]
    public void A_node_follows_its_row_and_is_rounded_only_if_it_was_written(string nodes, string moved)
    {
        var table = Pair($"'A':[[],[0.67134567]],{RoundedWeights}{nodes}", $"'A':[[],[0,0.61734567]],{RoundedWeights},'c':[0,0.61734568]");

        var proposal = Assert.Single(Proposals(table, 2, new(1e-7)).First());

        Assert.Equal($"explicit.a[2,1] = 0.61734567, explicit.c[2] = {moved}", proposal.Spelled(table));
    }

    [Fact]
    public void A_written_node_of_an_exact_table_follows_its_row_exactly()
    {
        const string Weights = "'b':['1 - sqrt(2)/2','sqrt(2)/2']";
        var table = Pair($"'A':[[],[5]],'c':[0,5],{Weights}", $"'A':[[],[0,'sqrt(2)/2']],{Weights}");

        var proposal = Assert.Single(Proposals(table, 2).First());

        Assert.Equal([Number("sqrt(2)/2"), Number("sqrt(2)/2")], proposal.Changes.Select(change => change.Value.Value));
    }

    [Fact]
    public void A_row_that_misses_its_node_is_mended_by_any_entry_or_by_the_node_in_the_first_round_only()
    {
        var rounds = Rounds(Explicit, $"{Implicit},'c':[0,'1/3']", 1);

        Assert.Equal(["implicit.a[2,1] = -1/6", "implicit.a[2,2] = 1/3", "implicit.c[2] = 1/2"], rounds[0]);
        Assert.DoesNotContain("implicit.c[2] = 1/2", rounds.Skip(1).SelectMany(round => round));
    }

    [Fact]
    public void A_wrong_weight_beside_a_wrong_node_is_mended_with_the_node_and_without() => Assert.Equal(
        ["explicit.b[2] = 1", "explicit.b[2] = 1, implicit.c[2] = 1/2"],
        Rounds("'A':[[],['1/2']],'b':[0,7]", $"{Implicit},'c':[0,'1/3']", 2).Skip(1).SelectMany(round => round));

    [Theory]
    [InlineData("'1/2'", "wrong digit")]
    [InlineData("'1/5'", "nodes")]
    public void One_wrong_node_is_a_slip_of_the_pen_and_several_are_one_fault(string explicitNode, string cause)
    {
        var table = Pair($"{Explicit},'c':[0,{explicitNode}]", $"{Implicit},'c':[0,'1/3']");

        AssertMentions(cause, Assert.Single(Proposals(table, 2).First().Last().Slips).Cause);
    }

    // The weight 1/7 should be 4/7.
    [Theory]
    [InlineData("9", 0)]
    [InlineData("'4/7'", -1)]
    [InlineData("'1/7'", 1)]
    public void A_value_that_stands_elsewhere_in_the_table_is_likelier_to_be_meant(string elsewhere, int change)
    {
        var table = Pair("'A':[[],[5]],'b':['3/7','1/7']", $"'A':[[],[0,{elsewhere}]],'b':[2,-1]");

        var proposal = Proposals(table, 1).First().Single(candidate => candidate.Spelled(table) == "explicit.b[2] = 4/7");

        Assert.Equal(change, proposal.Cost.CompareTo(Slip.Digit.Cost));
    }

    // With any matrix for the Jacobian, order 2 needs b.(gamma 1) = 0.
    [Fact]
    public void A_claimed_W_order_brings_in_the_trees_that_must_vanish()
    {
        var table = Read("{'kind':'rosenbrock-w','alpha':[[],[1]],'gamma':[[1],[-1,1]],'b':[0.5,0.5]}");

        var rounds = MethodTheory.Of(table).Repairs!.Rounds(OrderAnalysis.Of(table), new() { WOrder = 2 });

        Assert.Contains("gamma[2,1] = -2", rounds.First().Select(candidate => candidate.Spelled(table)));
    }

    [Fact]
    public void An_absurd_claim_is_tried_without_all_its_trees() => Assert.Empty(Proposals(Pair(Explicit, Implicit), 40).First());

    [Theory]
    [InlineData(30, 3)]
    [InlineData(31, 1)]
    public void Only_the_nodes_of_a_very_long_table_are_tried(int stages, int rounds)
    {
        var half = $"'A':{Repeated("[]", stages)},'b':{Repeated("1", stages)}";

        Assert.Equal(rounds, Proposals(Pair(half, half), 1).Count());
    }

    private static Method Pair(string mild, string stiff) => Read($"{{'kind':'additive','explicit':{{{mild}}},'implicit':{{{stiff}}}}}");

    private static IEnumerable<IEnumerable<Candidate>> Proposals(Method table, int order, Reading reading = default) =>
        MethodTheory.Of(table).Repairs!.Rounds(new(table, Tolerance.Strict(reading)), new() { Order = order });

    private static List<List<string>> Rounds(string mild, string stiff, int order)
    {
        var table = Pair(mild, stiff);
        return [.. Proposals(table, order).Select(round => round.Select(candidate => candidate.Spelled(table)).Distinct().ToList())];
    }
}
