using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.DiagnosedTables;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class TableauRepairsTests
{
    [Theory]
    [InlineData("0; 1; 1, 1", 2, "a[2,1]")]
    [InlineData("1; 1, 0; 1, 1, 1", 2, "a[2,1] a[2,2]")]
    [InlineData("0; 1, 0; 1, 1, 1", 2, "a[2,1]")]
    [InlineData("0; 1, 1", 1, "a[1,1]")]
    [InlineData("0; 1", 2, "a[2,1]")]
    [InlineData("0, 0, 1; 1; 1, 1", 2, "a[2,1] a[2,2] a[2,3]")]
    [InlineData("0, 0, 0, 1; 1; 1, 1; 1, 1, 1", 2, "a[2,1]")]
    [InlineData("0, 0, 0, 1; 1; 1, 1; 1, 1, 1", 1, "a[1,4]")]
    [InlineData("0, 0, 0, 1; 1; 1, 1, 0, 1; 1, 1, 1", 2, "a[2,1] a[2,2] a[2,3] a[2,4]")]
    public void A_broken_row_is_mended_by_its_node_or_within_the_pattern_of_the_matrix(string a, int row, string entries)
    {
        var node = FormattableString.Invariant($"c[{row}]");
        var table = Printed(a, "1").With(node, "77");
        Assert.Equal([.. entries.Split(' '), node], Rounds(table).First().Select(fix => Assert.Single(fix.Changes).Position.Name(table)).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_entry_comes_before_the_node_where_both_slips_are_as_likely() => Assert.Equal(["a[2,1] = 1/3", "c[2] = 1/2"], Proposals(Printed("0; 1/2", "0, 1", "0, 1/3"), 0));

    [Fact]
    public void Every_entry_of_a_long_row_is_tried() => Assert.Equal(65, Rounds(Zeros(65).With("c[65]", "1")).First().Count());

    // Rows 3 and 4 have three and four fixes; the whole table has two, its nodes and its transpose.
    [Fact]
    public void The_fixes_of_two_rows_are_combined_in_every_way() => Assert.Equal((3 * 4) + 2, Proposals(Pair.With("c[3]", "0").With("c[4]", "0"), 0).Count);

    [Fact]
    public void With_more_than_four_broken_rows_only_the_whole_table_is_suspected()
    {
        var four = Printed("0; 1; 1; 1; 1; 1", "1", "0, 1");
        Assert.Contains(Proposals(four, 0), proposal => proposal.StartsWith("a[3,1] = 0, a[4,1] = 0", StringComparison.Ordinal));
        var five = four.With("c[2]", "0");
        Assert.Equal(["nodes that are not the row sums", "the matrix transposed"], Assert.Single(Rounds(five)).Select(fix => fix.Describe(five).Cause));
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(61, false)]
    public void The_conditions_are_searched_in_up_to_60_stages(int stages, bool isSearched) => Assert.Equal(isSearched, Rounds(Zeros(stages), new() { Order = 1 }).Any());

    [Fact]
    public void No_pair_is_sought_in_a_row_that_is_sound_but_for_its_node() => Assert.Empty(Proposals(Named("kutta-3").With("c[3]", "2"), 1, order: 3));

    [Theory]
    [InlineData("1, 1", "1, 0", 2)]
    [InlineData("1/2, 1/2", "1, 1", 2)]
    [InlineData("1, 1", "1, 1", 3)]
    public void A_slip_in_each_row_of_weights_is_sought_only_if_both_miss_their_orders(string b, string bHat, int rounds) =>
        Assert.Equal(rounds, Rounds(Printed("0; 1", b, bHat: bHat), new() { Order = 2, EmbeddedOrder = 1 }).Count());

    // The row 1, 2, 3 and its node 6 have moduli that sum to 12.
    [Theory]
    [InlineData("6 + 11e-9", true)]
    [InlineData("6 + 13e-9", false)]
    public void A_lost_entry_is_recovered_exactly_within_the_errors_of_its_row_and_node(string node, bool isRecovered) =>
        Assert.Equal(isRecovered, Proposals(Printed("0; 0; 0; 0, 2, 3", "1", $"0, 0, 0, {node}"), 0, error: 1e-9).Contains("a[4,1] = 1"));

    [Fact]
    public void A_pair_in_a_rounded_table_is_written_as_it_was_meant() => Assert.Contains(
        "a[3,1] = -1, a[3,2] = 2", Proposals(Printed("0; 1/2; -2/11, 13/11", "0.1666666666667, 0.6666666666667, 0.1666666666667"), 1, order: 3, error: 1e-12));

    // Order 2 needs b[3] c[3] = 1 and b[1] + b[3] = 3301. In doubles the sum of the weights loses two digits.
    [Fact]
    public void A_pair_in_an_exact_table_is_exact_however_long_its_fractions() => Assert.Contains(
        $"b[1] = {3301 - new Rational(200003, 100003)}, b[3] = 200003/100003", Proposals(Printed("0; 1/6600; 100003/200003", "10000/3, -3300, 1/7"), 1, order: 2));

    [Fact]
    public void A_pair_is_found_even_if_its_sum_is_known_only_in_double_precision() =>
        Assert.Contains("b[1] = 1/4, b[2] = 3/4", Proposals(Printed("0; 2/3", "1234567/7654321, 1/7"), 1, order: 2));

    private static RungeKuttaMethod Zeros(int stages) => new("zeros", Enumerable.Repeat(Enumerable.Empty<Coefficient>(), stages), []);

    private static IEnumerable<IEnumerable<Candidate>> Rounds(RungeKuttaMethod table, Claims? claims = null, double error = 0) =>
        new TableauRepairs(table, claims ?? Claims.None, method => OrderAnalysis.Of(method, new Reading(error)), error).Rounds();

    private static List<string> Proposals(RungeKuttaMethod table, int round, int? order = null, double error = 0) =>
        [.. Rounds(table, new() { Order = order }, error).ElementAt(round).Select(proposal => proposal.Spelled(table))];
}
