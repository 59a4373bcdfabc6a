using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Reporting;
using static OdeConformance.SpecTests.Analysis.DiagnosedTables;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Faults that more than one change would mend, where the real cause has to be among those named.</summary>
public sealed class CauseTests
{
    private static RungeKuttaMethod KraaijevangerSpijker => Printed("1/2; -1/2, 2", "-1/2, 3/2");

    [Fact]
    public void Halved_embedded_weights_are_blamed_before_the_weight_that_could_make_up_for_them()
    {
        var table = Printed("0; 1; 1/4, 1/4", "1/6, 1/6, 2/3", bHat: "1/4, 1/4, 0");
        var repairs = Diagnosis.OfMeasured(table, new() { Order = 3, EmbeddedOrder = 2 }).Repairs;
        Assert.Equal([new("bhat[1]", "1/4", "1/2"), new("bhat[2]", "1/4", "1/2")], repairs[0].Suspects);
        Assert.Equal([new("bhat[3]", "0", "1/2")], repairs[1].Suspects);
    }

    [Fact]
    public void Weights_that_lack_their_common_factor_are_one_slip()
    {
        var table = Printed("0; 1/4; -2/3, 4/3", "2, 0, 6").Rounded(16);
        var repair = Diagnosis.OfWritten(table, new() { Order = 2 }).Repairs[0];
        Assert.Equal([("b[1]", 0.25), ("b[3]", 0.75)], repair.Suspects.Select(suspect => (suspect.Entry, Number(suspect.Suggested).ToDouble())));
    }

    // The weights of a second-order method of two stages are 1 - 1/(2c) and 1/(2c).
    [Theory]
    [InlineData("1/2", "0", "1")]
    [InlineData("5/7", "3/10", "7/10")]
    public void Averaged_slopes_are_mended_by_the_weights_as_well_as_by_the_node(string node, string first, string second)
    {
        var repairs = Diagnosis.OfMeasured(Printed($"0; {node}", "1/2, 1/2"), new() { Order = 2 }).Repairs;
        Assert.Contains(repairs, repair => repair.Suspects.SequenceEqual([new("b[1]", "1/2", first), new("b[2]", "1/2", second)]));
        Assert.Contains(repairs, repair => repair.Suspects[0] == new Suspect("a[2,1]", node, "1"));
    }

    [Fact]
    public void A_slip_that_leaves_a_smaller_known_method_is_still_found() =>
        Assert.Equal([new("b[1]", "1", "1/2"), new("b[2]", "0", "1/2")], Diagnosis.Of(Printed("0; 1", "1, 0"), new() { Order = 2 }));

    // BDF2 is 3/2 y2 - 2 y1 + 1/2 y0 = h f2. With y2 in place of y0 it becomes y2 - y1 = h f2/2.
    [Theory]
    [InlineData(2, null)]
    [InlineData(2, "bdf-2")]
    [InlineData(null, "bdf-2")]
    public void The_newest_value_in_place_of_the_oldest_is_a_fault_of_alpha(int? order, string? name)
    {
        var measured = new MultistepMethod("measured", [-1, 1], [0, Measured.Coefficient(0.5)]);
        var repair = Diagnosis.OfMeasured(measured, new() { Order = order, Method = name }).Repairs[0];
        Assert.Equal([new("alpha[0]", "0", "1/4"), new("alpha[2]", "1", "3/4")], repair.Suspects);
    }

    [Fact]
    public void A_written_formula_keeps_the_steps_that_its_author_gave_it() => Assert.Equal(
        [new("beta[0]", "0", "1/2")],
        Diagnosis.OfWritten(new MultistepMethod("written", [-1, 1], [0, Number("1/2")]), new() { Order = 2 }).Suspects);

    [Fact]
    public void A_measured_formula_that_lost_its_oldest_slope_gets_it_back() =>
        Assert.Equal(new("beta[0]", "0", "5"), Diagnosis.Of(new MultistepMethod("Adams", [0, -12, 12], [-16, 23, 0]), new() { Order = 3 })[0]);

    [Fact]
    public void The_label_is_in_doubt_where_one_condition_is_missed_or_nothing_mends_the_table()
    {
        Assert.Equal(LabelDoubt.Possible, Diagnosis.OfMeasured(KraaijevangerSpijker, new() { Order = 2 }).Label);
        Assert.Equal(LabelDoubt.Possible, Diagnosis.OfMeasured(Pair, new() { Order = 6 }).Label);
        Assert.Equal(LabelDoubt.KnownMethod, Diagnosis.OfMeasured(Named("rk4"), new() { Order = 5 }).Label);
        Assert.Equal(LabelDoubt.KnownMethod, Diagnosis.OfMeasured(Named("rk-3-8"), new() { Method = "rk4" }).Label);
    }

    [Fact]
    public void The_label_is_not_in_doubt_where_it_holds_or_a_slip_explains_much()
    {
        Assert.Equal(LabelDoubt.None, Diagnosis.OfMeasured(KraaijevangerSpijker, new() { Order = 1 }).Label);
        Assert.Equal(LabelDoubt.None, Diagnosis.OfMeasured(WithoutNodes(Pair.With("a[5,3]", "-27/50")), PairClaims).Label);
        Assert.Equal(LabelDoubt.None, Diagnosis.OfMeasured(Named("rk4"), new() { Order = 4, Method = "rk4" }).Label);
    }

    [Fact]
    public void The_report_of_an_analysis_says_that_the_label_is_in_doubt()
    {
        var analysis = MethodAnalysis.Of(KraaijevangerSpijker, new() { Order = 2 });
        Assert.Contains("claim may be", AnalysisText.Write(analysis), StringComparison.Ordinal);
        Assert.Contains("\"labelInDoubt\": true", AnalysisJson.Write([analysis]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1/2", "1", "1")]
    [InlineData("1/7", "1", "1")]
    [InlineData("1/4", "1/2", "1/2")]
    [InlineData("7/24", "3/8", "3/8")]
    [InlineData("8/24", "3/8", "9/24")]
    public void A_suggestion_is_in_lowest_terms_unless_the_entry_was_not(string found, string meant, string suggested) =>
        Assert.Equal(suggested, Slip.Explain(EntryParser.Parse(found), Number(meant), 0).Meant.ToString());

    // Lobatto IIID and RKO65, as OrdinaryDiffEq.jl has them.
    [Theory]
    [InlineData("1/2, 1/2; -1/2, 1/2", "1/2, 1/2", "0, 1", 2, 0.186339)]
    [InlineData(
        "0; 1/6; -15/8, 21/8; -9, 75/7, -5/7; -3, 34257/8750, -114/875, 19/1250; 0, 123/380, 5/2, 3/20, -75/38",
        "0, 54/133, 32/21, 1/18, -125/114, 1/9",
        "2/3, 1/6, 3/4, 1, 4/5, 1",
        5,
        0.006268)]
    public void Nodes_that_miss_the_row_sums_by_design_are_no_suspects_and_leave_the_error_norm_alone(
        string a, string b, string c, int order, double norm)
    {
        var analysis = MethodAnalysis.Of(Printed(a, b, c), new() { Order = order });
        Assert.True(analysis.KeepsClaims);
        Assert.Empty(analysis.Suspects);
        Assert.Equal(norm, analysis.PrincipalErrorNorm!.Value, 6);
    }
}
