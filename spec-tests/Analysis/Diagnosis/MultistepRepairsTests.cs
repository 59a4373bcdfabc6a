using static OdeConformance.SpecTests.Analysis.DiagnosedTables;

namespace OdeConformance.SpecTests.Analysis;

public sealed class MultistepRepairsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1e-12)]
    public void Only_changes_that_meet_every_condition_are_proposed(double error)
    {
        Assert.Equal(["beta[2] = 9"], Proposals(ThreeEighths.With("beta[2]", "6"), 4, 0, error));
        Assert.Empty(Proposals(new("two trapezoidal steps", [-2, 0, 2], [1, 2, 1]), 3, 0, error));
    }

    [Fact]
    public void An_entry_that_is_in_no_condition_is_left_alone() =>
        Assert.Equal(["beta[1,0] = 1", "beta[1,1] = -1"], Proposals(new("with a second derivative", [-1, 1], [2, 0], [1, 0]), 1, 0));

    [Fact]
    public void A_symmetric_formula_with_its_alphas_negated_has_three_explanations()
    {
        var table = new MultistepMethod("negated", [8, 0, 0, -8], [3, 9, 9, 3]);
        var proposals = new MultistepRepairs(table, 4, 0).Rounds().First().ToList();
        Assert.Equal(["entries in the wrong columns", "the newest value written first", "the signs of a whole row"], proposals.Select(proposal => proposal.Describe(table).Cause).Distinct());
        Assert.Equal("beta[0] = -3, beta[1] = -9, beta[2] = -9, beta[3] = -3", proposals[^1].Spelled(table));
    }

    [Fact]
    public void No_proposal_takes_the_newest_value_out_of_the_formula()
    {
        var proposals = Proposals(new("Euler with a gap", [-1, 0, 1], [1, 0, 0]), 1, 0);
        Assert.Contains("beta[0] = 2", proposals);
        Assert.DoesNotContain(proposals, proposal => proposal.Contains("alpha[2] = 0", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    public void A_pair_is_proposed_once_and_only_from_order_3(int order, int times)
    {
        var proposals = Proposals(ThreeEighths.With("beta[1]", "5").With("beta[2]", "7"), order, 1);
        Assert.Equal(times, proposals.Count(proposal => proposal is "beta[1] = 9, beta[2] = 9" or "beta[2] = 9, beta[1] = 9"));
    }

    // The alphas are too large and the betas too small by one factor, which moves the solution for beta[2] as far as any errors of that size can.
    [Theory]
    [InlineData("0.9e-9", true)]
    [InlineData("1.3e-9", false)]
    public void A_lost_entry_is_recovered_exactly_from_entries_that_are_within_their_error(string drift, bool isRecovered)
    {
        var table = ThreeEighths.Rewritten(value => $"{value} * (1 {(value == 8 || value == -8 ? '+' : '-')} {drift})").With("beta[2]", "0");
        Assert.Equal(isRecovered, Proposals(table, 4, 0, 1e-9).Contains("beta[2] = 9"));
        Assert.Equal(isRecovered, Proposals(table.With("alpha[0]", "0"), 4, 1, 1e-9).Contains("alpha[0] = -8, beta[2] = 9"));
    }

    private static List<string> Proposals(MultistepMethod table, int order, int round, double error = 0) =>
        [.. new MultistepRepairs(table, order, error).Rounds().ElementAt(round).Select(proposal => proposal.Spelled(table))];
}
