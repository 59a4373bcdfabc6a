using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class TableauStructureTests
{
    [Theory]
    [InlineData("0.250000001", "Sdirk")]
    [InlineData("0.250001", "Dirk")]
    public void Computed_entries_may_differ_in_their_last_two_digits(string second, string kind)
    {
        var method = new RungeKuttaMethod("computed", [[new(Number("1/4"), Notation.Approximation, 10)], [1, new(Number(second), Notation.Approximation, 10)]], [1]);
        Assert.Equal(Enum.Parse<TableauKind>(kind), TableauStructure.Of(method).Kind);
    }

    [Theory]
    [InlineData("1.00001", true)]
    [InlineData("1.001", false)]
    public void The_last_node_may_carry_the_rounding_of_a_whole_row(string node, bool firstSameAsLast) =>
        Assert.Equal(firstSameAsLast, TableauStructure.Of(Printed("0; 1", "1, 0", $"0, {node}"), new(1e-6)).FirstSameAsLast);

    [Theory]
    [InlineData("1 + 1/512", true)]
    [InlineData("1 + 1/511", false)]
    public void Two_roundings_of_one_value_differ_by_twice_the_error_at_most(string other, bool agree) =>
        Assert.Equal(agree, Reading.Agree(1, Number(other), new(1.0 / 1024)));

    [Fact]
    public void A_stage_is_used_if_a_weight_or_a_used_stage_depends_on_it()
    {
        var method = Printed("0; 1; 1, 0; 0, 0, 1", "0, 0, 0, 1");
        Assert.Equal([0, 2, 3], TableauStructure.UsedStages(method, method.B));
    }

    [Fact]
    public void Merging_equal_stages_adds_their_columns_and_weights() => AssertSame(
        Printed("1, 0; 1/2, 0", "2/3, 1/3"), StageReduction.Merged(Printed("1, 0, 0; 0, 1, 0; 1/4, 1/4, 0", "1/3, 1/3, 1/3"), Reading.Exact));
}
