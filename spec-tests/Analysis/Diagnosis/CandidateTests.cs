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
}
