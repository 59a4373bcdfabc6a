using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

/// <summary>How text falls into cells, before their meaning is known.</summary>
public sealed class GridSplittingTests
{
    [Theory]
    [InlineData("(1 +1) 2", "(1 +1)|2")]
    [InlineData("1 – 2 3", "1 – 2|3")]
    [InlineData("1 -  2", "1 -  2")]
    [InlineData("1  - 2", "1|- 2")]
    public void Spaces_separate_entries_but_not_the_parts_of_a_formula(string line, string words) =>
        Assert.Equal(words, string.Join('|', Words.Split(line).Select(word => word.Text)));

    [Theory]
    [InlineData(0, 2, false)]
    [InlineData(1, 3, true)]
    [InlineData(3, 5, true)]
    [InlineData(4, 6, false)]
    public void Words_overlap_only_if_they_share_a_column(int start, int end, bool overlaps) => Assert.Equal(overlaps, new Word("12", 2, 4).Overlaps(new("34", start, end)));

    [Fact]
    public void A_tab_moves_to_the_next_multiple_of_eight_columns() =>
        Assert.Equal("1||1; |1/2|1/2", Cells(PastedTableau.Split("1 |\t\t1\n  |     1/2     1/2", "file")));

    [Fact]
    public void The_widest_tableau_may_be_set_in_columns()
    {
        var grid = PastedTableau.Split($"1 |{"7",800}\n  |{string.Concat(Enumerable.Repeat(" 0", 400))}", "file");
        Assert.Equal(400, Array.IndexOf(grid.Rows[0].Cells, "7"));
    }

    [Fact]
    public void Only_the_first_row_after_a_rule_is_below_it() =>
        Assert.Equal([false, true, false], PastedTableau.Split("1 | 1\n---\n\n | 1\n | 0", "file").Rows.Select(row => row.IsBelowRule));

    [Fact]
    public void Without_any_bar_the_weights_get_no_blank_corner() => Assert.Equal("0; 1|1; 1/2|1/2", Cells(PastedTableau.Split("0\n1 1\n---\n1/2 1/2", "file")));

    [Fact]
    public void Commas_delimit_only_if_spaces_alone_separate_nothing()
    {
        Assert.Equal("1||1; 0.5|0.5", Cells(DelimitedText.Split("1, , 1\n0.5, 0.5", "file")!));
        Assert.Null(DelimitedText.Split("1 1\n0,5 0,5", "file"));
    }

    [Theory]
    [InlineData(" , 1,2", "1")]
    [InlineData(" , ", "")]
    public void A_row_leads_with_its_first_cell_that_is_not_blank(string row, string lead) => Assert.Equal(lead, new GridRow(row.Split(','), default).Lead);

    [Fact]
    public void LaTeX_weights_labelled_with_their_value_are_b() => Assert.Equal("1|1; b|1", Cells(LatexArray.Split(@"1 & 1 \\ y_1 & 1", "file")));

    [Fact]
    public void An_equation_within_a_LaTeX_array_defines_nothing() =>
        Assert.Equal("g=1|g; |1", Cells(LatexArray.Split(@"\begin{array}{c|c}g=1, & g \\ & 1\end{array}", "file")));

    [Theory]
    [InlineData("{-}1", -1)]
    [InlineData(@"\sqrt[3]{8}", 2)]
    [InlineData(@"\frac{\sqrt[4]{81}}{2}", 1.5)]
    public void A_LaTeX_formula_keeps_its_value(string formula, double value) => Assert.Equal(value, EntryParser.Parse(LatexArray.Plain(formula, default)).ToDouble());

    [Fact]
    public void A_LaTeX_formula_may_be_as_long_as_an_entry()
    {
        Assert.Equal("1", LatexArray.Plain("1".PadRight(5000), default));
        Assert.Contains("limit of 5000", Assert.Throws<InputException>(() => LatexArray.Plain("1".PadRight(5001), default)).Message, StringComparison.Ordinal);
    }

    private static string Cells(Grid grid) => string.Join("; ", grid.Rows.Select(row => string.Join('|', row.Cells)));
}
