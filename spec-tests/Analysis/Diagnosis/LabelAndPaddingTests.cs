using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>When the label is doubted instead of the table, and when a measured table is tried with a stage that it may hide.</summary>
public sealed class LabelAndPaddingTests
{
    private const string Numbering = "counted with three stages";

    [Theory]
    [InlineData("1/2, 1/2", 2, false, LabelDoubt.None)]
    [InlineData("1/2, 1/2", 2, true, LabelDoubt.None)]
    [InlineData("1/2, 1/2", 3, false, LabelDoubt.Possible)]
    [InlineData("1/2, 1/2", 3, true, LabelDoubt.KnownMethod)]
    [InlineData("1/2, 1/4", 2, false, LabelDoubt.None)]
    public void A_consistent_table_that_nothing_mends_casts_doubt_on_its_label(string b, int order, bool isKnown, LabelDoubt doubt)
    {
        var table = new ScriptedTable(Printed("0; 1", b), new() { Known = isKnown ? ["heun"] : [] });

        Assert.Equal(doubt, Diagnosis.OfWritten(table, new() { Order = order }).Label);
    }

    [Fact]
    public void A_known_method_is_not_padded_to_reach_a_claim()
    {
        var larger = Padding("0; 1; 1/4, 1/4", "b[1] = 1/6, b[2] = 1/6, b[3] = 2/3", Slip.Sign);
        var heun = new ScriptedTable(Printed("0; 1", "1/2, 1/2"), new() { Known = ["heun"], Larger = larger });

        var result = Diagnosis.OfMeasured(heun, new() { Order = 3 });

        Assert.Equal((0, LabelDoubt.KnownMethod), (result.Repairs.Count, result.Label));
    }

    // The table's own repairs cost 2 and 3.
    [Theory]
    [InlineData("slip", 1, $"slip, {Numbering}")]
    [InlineData("", 1, Numbering)]
    [InlineData("slip", 2, "node")]
    [InlineData("slip", 2.5, "node")]
    public void A_hidden_stage_comes_first_only_if_it_is_the_likeliest_and_says_how_it_is_counted(string cause, double cost, string first)
    {
        var table = Printed("0; 1/3", "1/2, 1/2");
        Candidate[] own =
            [table.Changing("a[2,1] = 1, c[2] = 1", new Slip("node", 2)), table.Changing("b[1] = -1/2, b[2] = 3/2", new Slip("row", 3))];
        Script script = new(own) { Larger = Padding("0; 1/3; 1", "b[1] = 1/4, b[2] = 3/8, b[3] = 3/8", new(cause, cost)) };

        Assert.Equal(first, Diagnosis.OfMeasured(new ScriptedTable(table, script), new() { Order = 2 }).Repairs[0].Cause);
    }

    [Fact]
    public void A_table_of_a_shape_that_no_known_method_has_is_near_none() =>
        Assert.Null(Identification.Nearest(new ScriptedTable(Printed("0", "1"), new())));

    [Fact]
    public void A_given_reading_decides_which_method_is_nearest_and_whether_the_table_is_that_one()
    {
        var table = new ScriptedTable(Printed("0; 1.01", "0.51, 0.49"), new() { Known = ["ralston", "heun"] });

        Assert.Equal("heun", Identification.Of(table, Reading.ToDigits(2))?.Name);
    }

    private static PaddedTable Padding(string a, string changes, Slip slip)
    {
        var table = Printed(a, "1/2, 1/2, 0");
        return new(new ScriptedTable(table, new(table.Changing(changes, slip))), position => position.Column == 2, Numbering);
    }
}
