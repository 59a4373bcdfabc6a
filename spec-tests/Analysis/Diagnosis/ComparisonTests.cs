using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class ComparisonTests
{
    [Fact]
    public void An_unused_stage_has_no_counterpart()
    {
        var comparison = Assert.Single(Comparison.All(Printed("0; 7; 2/3", "1/4, 0, 3/4"), Named("ralston")));
        Assert.Equal([0, 2], Enumerable.Range(0, 3).Where(comparison.Covers));
    }

    // The row -1, 2 has moduli that sum to 3, so its node is read 30 times as coarsely, and two roundings may differ by 6e-5.
    [Theory]
    [InlineData("c[3]", "1.00005", 0)]
    [InlineData("c[3]", "1.00007", 1)]
    [InlineData("a[3,1]", "-1.00005", 1)]
    public void A_node_may_carry_the_errors_of_its_whole_row(string entry, string text, int differences) =>
        Assert.Equal(differences, Comparison.All(Named("kutta-3").With(entry, text), Named("kutta-3")).First().Differences(new(1e-6)).Length);

    [Fact]
    public void A_formula_is_scaled_by_its_last_alpha_and_then_by_another_entry_in_case_that_is_wrong()
    {
        var table = new MultistepMethod("bdf-2 with 5 for 3", [1, -4, 5], [0, 0, 2]);
        var differences = Comparison.All(table, Catalogue.Get("bdf-2")).Select(comparison => new Candidate(comparison.Differences(Reading.Exact), []).Spelled(table));
        Assert.Equal(["alpha[0] = 5/3, alpha[1] = -20/3, beta[2] = 10/3", "alpha[2] = 3"], differences);
    }

    [Fact]
    public void An_entry_that_needs_no_scaling_keeps_its_spelling()
    {
        var known = ThreeEighthsWith("9.0");
        Assert.Equal("9.0", Assert.Single(Comparison.All(ThreeEighthsWith("7"), known).First().Differences(Reading.Exact)).Value.ToString());

        static MultistepMethod ThreeEighthsWith(string text) => DiagnosedTables.ThreeEighths.With("beta[1]", text);
    }

    [Fact]
    public void Only_the_node_of_a_stage_shows_that_it_is_covered()
    {
        var table = Printed("0; 1", "1/2, 1/2");
        Comparison comparison = new(table, table, table.Changing("b[1] = 1, c[2] = 1").Changes);

        Assert.Equal((false, true), (comparison.Covers(0), comparison.Covers(1)));
    }
}
