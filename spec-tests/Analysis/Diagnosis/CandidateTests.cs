using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.DiagnosedTables;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class CandidateTests
{
    [Fact]
    public void Joined_candidates_add_their_costs_and_the_later_change_to_an_entry_wins()
    {
        var table = Named("rk4");
        var both = table.Changing("b[1] = 1, b[2] = 2", Slip.Sign) + table.Changing("b[2] = 3, b[3] = 4", Slip.Digit);
        Assert.Equal(("b[1] = 1, b[2] = 3, b[3] = 4", Slip.Sign.Cost + Slip.Digit.Cost), (both.Spelled(table), both.Cost));
    }

    [Fact]
    public void A_row_is_rearranged_by_every_exchange_and_every_shift_of_a_run()
    {
        var table = Printed("0; 0; 0; 0", "1, 2, 3, 4");
        string[] exchanges = ["2134", "1324", "1243", "3214", "1432", "4231"], left = ["2314", "1342", "2341"], right = ["3124", "1423", "4123"];
        var rows = Candidate.Rearrangements(table, [.. Position.All(table).Where(position => position.Part == TableauPart.B)])
            .Select(candidate => string.Concat(Position.Replace(table, candidate.Changes).B));
        Assert.Equal(exchanges.Concat(left).Concat(right).Order(StringComparer.Ordinal), rows.Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(null, "a[3,1] = 1, c[3] = 3", "a[3,1]")]
    [InlineData("0, 1/2, 1", "a[3,1] = 1, c[3] = 3", "a[3,1] c[3]")]
    [InlineData(null, "a[2,1] = 1, c[3] = 3", "a[2,1] c[3]")]
    public void A_node_is_left_out_only_if_nobody_wrote_it_and_its_own_row_changes(string? nodes, string changes, string named)
    {
        var table = Printed("0; 1/2; -1, 2", "1/6, 2/3, 1/6", nodes);
        Assert.Equal(named.Split(' '), table.Changing(changes).Describe(table).Suspects.Select(suspect => suspect.Entry));
    }

    [Fact]
    public void Each_usual_slip_is_named_once_in_the_cause() =>
        Assert.Equal("a wrong sign and a wrong digit", Pair.Changing("b[1] = 1", Slip.Sign, Slip.Other(1), Slip.Digit, Slip.Sign).Describe(Pair).Cause);

    [Fact]
    public void Two_slips_cost_twice_as_much_as_one() => Assert.Equal(2 * Slip.Sign.Cost, new Candidate([], [Slip.Sign, Slip.Sign]).Cost);

    [Theory]
    [InlineData("100, 0, 200", "0.3141592653", "b[1] = 31.4159265, b[3] = 62.8318531")]
    [InlineData("100, 0, 0", "0.3141592653", "")]
    [InlineData("100, 0, 200", "1", "")]
    public void A_factor_changes_at_least_two_entries_each_to_the_digits_that_it_has(string b, string factor, string changes)
    {
        var table = Printed("0; 0; 0", b);
        var row = Position.All(table).Where(position => position.Part == TableauPart.B);

        Assert.Equal(changes, Candidate.Scaling(table, row, Number(factor), 1e-8).Spelled(table));
    }

    [Theory]
    [InlineData("b[1] = 1, b[2] = 2", 1, true)]
    [InlineData("b[1] = 1, b[2] = 2", 0.5, false)]
    [InlineData("b[1] = 1, b[2] = 3", 1, false)]
    [InlineData("b[2] = 2, b[3] = 5", 1, false)]
    [InlineData("b[1] = 1, a[3,2] = 2", 1, false)]
    [InlineData("c[1] = 1, c[3] = 2", 1, false)]
    public void A_wrong_index_needs_one_row_an_empty_entry_the_same_sum_and_no_likelier_cause(string changes, double share, bool isOne)
    {
        var table = Printed("0; 0; 0, 3", "0, 3, 4");
        Slip each = new("a slip", share * Slip.WrongIndex.Cost);

        Assert.Equal(isOne ? 1 : 2, table.Changing(changes, each, each).AsOneSlip(table, 0).Slips.Length);
    }
}
