using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StageMatchingTests
{
    public static TheoryData<string> Tableaux => [.. Catalogue.All.OfType<RungeKuttaMethod>().Where(method => method.Stages > 1).Select(method => method.Name)];

    [Theory]
    [InlineData("gauss-2", "21")]
    [InlineData("radau-iia-3", "321")]
    [InlineData("lobatto-iiic-3", "231")]
    [InlineData("rk4", "1324")]
    [InlineData("merson", "35142")]
    public void A_method_with_its_stages_renumbered_is_identified_and_keeps_its_claim(string name, string order)
    {
        var table = Renumbered(Named(name), order);
        Assert.All([table, table.Rounded(16)], copy =>
        {
            var analysis = MethodAnalysis.Of(copy, new() { Method = name });
            Assert.Equal([new("method", Verdict.Pass, name)], analysis.ClaimResults);
            Assert.Equal(name, analysis.Identified);
        });
    }

    [Theory]
    [MemberData(nameof(Tableaux))]
    public void Every_catalogue_tableau_is_matched_with_its_stages_reversed_or_shuffled(string name)
    {
        var known = Named(name);
        int[] reversed = [.. Enumerable.Range(0, known.Stages).Reverse()], shuffled = [.. reversed];
        new Random(1964).Shuffle(shuffled);
        Assert.All([reversed, shuffled], order => Assert.Contains(
            Comparison.All(Renumbered(known, order), known), comparison => comparison.Differences(Reading.Exact, withEmbedded: true).IsEmpty && Enumerable.Range(0, known.Stages).All(comparison.Covers)));
    }

    [Fact]
    public void Unused_stages_may_stand_anywhere_among_renumbered_ones()
    {
        Assert.Equal("ralston", Identification.Of(Printed("0, 0, 2/3; 7; 0", "3/4, 0, 1/4"))?.Name);
        var inner = Renumbered(Named("rk4"), "4321");
        Assert.True(MethodAnalysis.Of(inner, new() { Method = "zonneveld" }).KeepsClaims);
    }

    [Fact]
    public void A_renumbered_pair_may_advance_with_its_embedded_weights()
    {
        var pair = Renumbered(Named("merson"), "54321");
        var match = Identification.Find(new RungeKuttaMethod("swapped", pair.A.Select(row => row.AsEnumerable()), pair.BHat!.Value));
        Assert.Equal(("merson", true, true), (match?.Known.Name, match?.UsesEmbeddedWeights, match?.IsReordered));
    }

    // Radau IIA has A = (5/12, -1/12; 3/4, 1/4), b = (3/4, 1/4) and c = (1/3, 1).
    [Theory]
    [InlineData("1/4, 3/4; -1/12, 5/12", "1/4, 3/4", "1, 1/3", true)]
    [InlineData("1/4, 3/4; -1/12, 5/12", "3/4, 1/4", "1, 1/3", false)]
    [InlineData("1/4, 3/4; -1/12, 5/12", "1/4, 3/4", "1/3, 1", false)]
    [InlineData("3/4, 1/4; 5/12, -1/12", "1/4, 3/4", "1, 1/3", false)]
    [InlineData("5/12, -1/12; 3/4, 1/4", "1/4, 3/4", "1, 1/3", false)]
    public void Rows_columns_weights_and_nodes_must_all_be_renumbered_alike(string a, string b, string c, bool holds)
    {
        var analysis = MethodAnalysis.Of(Printed(a, b, c), new() { Method = "radau-iia-2" });
        Assert.Equal((holds, holds), (analysis.KeepsClaims, analysis.Identified is not null));
    }

    [Theory]
    [InlineData("-3/4")]
    [InlineData("1000")]
    public void A_slip_in_a_renumbered_table_is_named_where_it_stands(string found)
    {
        var analysis = MethodAnalysis.Of(Renumbered(Named("radau-iia-2"), "21").With("a[1,2]", found), new() { Method = "radau-iia-2" });
        Assert.Equal([new("method", Verdict.Fail, $"not radau-iia-2: a[1,2] is {found} instead of 3/4")], analysis.ClaimResults);
        Assert.Equal([new("a[1,2]", found, "3/4")], analysis.Suspects);
    }

    [Theory]
    [InlineData("rk4")]
    [InlineData("rk-3-8")]
    public void No_other_order_is_tried_where_the_written_one_fits_about_as_well(string name) => Assert.False(Assert.Single(Comparison.All(Named(name), Named("rk4"))).IsReordered);

    private static RungeKuttaMethod Renumbered(RungeKuttaMethod method, string order) => Renumbered(method, [.. order.Select(digit => digit - '1')]);

    private static RungeKuttaMethod Renumbered(RungeKuttaMethod method, int[] order)
    {
        IEnumerable<Coefficient> Row(IReadOnlyList<Coefficient> row) => order.Select(j => row[j]);
        return new("renumbered", order.Select(i => Row(method.A[i])), Row(method.B), Row(method.C), method.BHat is { } bHat ? Row(bHat) : null);
    }
}
