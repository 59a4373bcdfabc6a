using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class TableFileTests
{
    private const string Heun = "0, 0; 1, 0 | b 1/2, 1/2 | c 0, 1 | bhat 1, 0";

    [Theory]
    [InlineData("0   |\n1/2 | 1/2\n1   | -1   2\n----+------------\n    | 1/6  2/3  1/6\n")]
    [InlineData("Kutta's 3rd order method, 1901\n\n0|0 0 0\n0.5|0.5 0 0\n\n1|−1\u00a02 0\n|1/6 2/3 1/6\nSource: Kutta 1901")]
    [InlineData("  0 │\n  ½ │ ½\n  1 │ –1  2\n────┼──────────\n    │ ⅙   ⅔   ⅙")]
    [InlineData("3/8 rule? No\n0\n1/2 | 1/2\n1 | -1 2\n=====\n\n 1/6 2/3 1/6")]
    [InlineData("0 |\n1/2 | 1/2\n1 | -1, 2\nb | 1/6, 2/3, 1/6")]
    [InlineData("0 |\n1/2 | 1/2\n1 | -1,2\n | 1/6,2/3,1/6")]
    [InlineData("0 |\n0,5 | 0,5\n1 | -1,0 2,0\n | 1/6 2/3 1/6")]
    [InlineData("0\t|\n1/2\t|\t1/2\n1\t|\t-1\t\t2\n\t|\t1/6\t\t2/3\t1/6")]
    [InlineData("0 |\n1/2 | 1 - 1 / 2\n1 |  - 1  (1 + 1) # second\n | 1/6  1 - 1/3  1/2 * 1/3")]
    [InlineData("0 |\n1/2 | 1/2\n1 | -1 2\n---\n3 | 1/6 2/3 1/6")]
    [InlineData("c | A\n0 |\n1/2 | 1/2\n1 | -1 2\n | 1/6 2/3 1/6")]
    [InlineData("```text\n0\n1/2 1/2\n1 -1 2\n1/6 2/3 1/6\n```")]
    [InlineData("0 0 0 0\n0.5 0.5 0 0\n1 -1 2 0\n0 1/6 2/3 1/6")]
    [InlineData("0 0 0\n0.5 0 0\n-1 2 0\n1/6 2/3 1/6")]
    [InlineData("0\n0.5\n-1 2\nb: 1/6 2/3 1/6")]
    [InlineData("0 0 0 0\n0,5 0,5 0 0\n1 -1 2 0\n------\n1/6 2/3 1/6")]
    [InlineData("| c | a1 | a2 | a3 |\n|---|:--:|---|---|\n| 0 | | | |\n| 1/2 | 1/2 | | |\n| 1 | -1 | 2 | |\n| | 1/6 | 2/3 | 1/6 |")]
    [InlineData("Table A1 of the report\n0 |\n1/2 | 1/2\n1 | -1 2\n | 1/6 2/3 1/6")]
    [InlineData("0 | |\n1/2 | 1/2 |\n1 | -1 2 |\n | 1/6 2/3 1/6 |")]
    [InlineData("0 |\n---\n1/2 | 1/2\n1 | -1 2\n---\n3 | 1/6 2/3 1/6")]
    [InlineData("0\n1/2 1/2\n1 -1 2 0\n1/6 2/3 1/6")]
    public void A_pasted_tableau_reads_as_the_clean_one(string text) => Assert.Equal(Described.Kutta, Described.File(text));

    [Theory]
    [InlineData("0,0,0,0\n0.5,0.5,0,0\n1,-1,2,0\n,1/6,2/3,1/6")]
    [InlineData("sep=;\nKutta, order three;;;\n;;;\n0;;;\n0,5;0,5;;\n1;-1;2;\n;1/6;2/3;1/6\n;;;")]
    [InlineData("\t0\n\t0.5\t0.5\n\t1\t-1\t2\n\t\t1/6\t2/3\t1/6")]
    [InlineData("\"0\",\"0\"\n\"0,5\",\"0,5\"\n\"1\",\"-1\",\"2\"\n\"b\",\"1/6\",\"2/3\",\"1/6\"")]
    [InlineData("\"An unclosed title\nExported,yesterday\nRows,4\n0, 0\n0.5, 0.5\n1, -1, 2\n, 1/6, 2/3, 1/6")]
    [InlineData("A3,note,a2,a1,C\n0,x,0,0,0\n0,7,0,0.5,0.5\n0,y,2,-1,1\n1/6,z,2/3,1/6,b")]
    [InlineData("stage,c,A,,\nunit,-,-,-,-\n1,0\n2,0.5,0.5\n3,1,-1,2\nb,,1/6,2/3,1/6")]
    [InlineData("c,1,2,3\n0\n0.5,0.5\n1,-1,2\n,1/6,2/3,1/6")]
    [InlineData("c,a1,a2,a3,b\n0,0,0,0,1/6\n0.5,0.5,0,0,2/3\n1,-1,2,0,1/6")]
    [InlineData("a1,a2,a3\n0,0,0\n0.5,0,0\n-1,2,0\n1/6,2/3,1/6")]
    [InlineData("a1,a2,a3,b\n0,0,0,1/6\n0.5,0,0,2/3\n-1,2,0,1/6")]
    [InlineData("0,0,0\n0.5,0,0\n-1,2,0\n1/6,2/3,1/6")]
    [InlineData("0,0\norder,3\n0.5,0.5\n1,-1,2\n,1/6,2/3,1/6")]
    [InlineData("c,evaluations,A\n0,1\n0.5,2,0.5\n1,3,-1,2\nb,,1/6,2/3,1/6")]
    [InlineData("stage,c\n1,0\n2,0.5,0.5\n3,1,-1,2\n,b,1/6,2/3,1/6")]
    [InlineData(",,,c,A\n1,1,1,0\n2,2,2,0.5,0.5\n3,3,3,1,-1,2\n,,,b,1/6,2/3,1/6")]
    public void A_spreadsheet_reads_as_the_clean_tableau(string text) => Assert.Equal(Described.Kutta, Described.File(text));

    [Theory]
    [InlineData(@"\[ \begin{array}{c|ccc} 0 & & & \\ \frac{1}{2} & \tfrac12 \\[2pt] 1 & -1 & 2 & \\ \hline & \frac{1}{6} & \dfrac{2}{3} & 1/6 \end{array} \]")]
    [InlineData("\\begin{table}\\caption{Kutta}\n\\begin{tabular}{r|*{3}{c}}\n\\toprule $0$ \\\\ % first\n$0{,}5$ & $\\phantom{-}\\frac 1 2$ \\\\\n1 & $-\\,1$ & 2 \\\\ \\midrule\n$b_j$ & \\nicefrac{1}{6} & 2\\cdot\\frac{1}{3} & \\frac{\\frac{1}{2}}{3} \\\\ \\bottomrule\n\\end{tabular}\\end{table}")]
    [InlineData(@"0 & 0 \\ \frac{\sqrt{4}}{4} & 5\times 10^{-1} \\ 1 & -\left(\sqrt[3]{8} - \sqrt[3]{8} + 1\right)^{0} & \frac{1}{2}\sqrt{16} \\ \hline 3 & 1/6 & 2/3 & 1/6")]
    [InlineData(@"\begin{pmatrix} 0 & 0 & 0 \\ .5 & 0 & 0 \\ -1 & 2 & 0 \\ 1/6 & 2/3 & 1/6 \end{pmatrix}")]
    public void A_LaTeX_array_reads_as_the_clean_tableau(string text) => Assert.Equal(Described.Kutta, Described.File(text));

    [Theory]
    [InlineData("0 |\n1 | 1\n--+--\n  | 1/2 1/2\n  | 1 0")]
    [InlineData("0 |\n1 | 1\nb* | 1 0\nb | 1/2 1/2")]
    [InlineData("0 |\n1 | 1\n2 | 1/2 1/2\n1 | 1 0")]
    [InlineData("0\n1 1\nb 1/2 1/2\nb* 1 0")]
    [InlineData("0 0 0\n1 1 0\n0 0.5 0.5\n0 1 0")]
    [InlineData("c;a1;a2;bhat;b\n0;0;0;1;0,5\n1;1;0;;0,5")]
    [InlineData(@"\begin{array}{c|cc} 0 \\ 1 & 1 \\ \hline \widehat{b} & 1 & 0 \\ b & 1/2 & 1/2 \end{array}")]
    public void A_second_row_of_weights_is_the_embedded_one(string text) => Assert.Equal(Heun, Described.File(text));

    [Theory]
    [InlineData("1/2 - sqrt(3)/6 | 1/4  1/4 - sqrt(3)/6\n1/2 + √3/6 | 1/4 + √3/6  1/4\n | 1/2 1/2")]
    [InlineData(@"\begin{array}{c|cc} \frac12-\frac{\sqrt3}{6} & \frac14 & \frac14-\frac16\sqrt{3} \\ \frac{3+\sqrt{3}}{6} & \frac{3+2\sqrt{3}}{12} & \frac14 \\ & \frac12 & \frac12 \end{array}")]
    [InlineData("1/4 1/4-sqrt(3)/6\n1/4+sqrt(3)/6 1/4\n1/2 1/2")]
    public void Square_roots_stay_exact(string text) => Assert.Equal(Described.Of(Catalogue.Get("gauss-2")), Described.File(text));

    [Fact]
    public void A_column_left_blank_is_a_zero() => Assert.Equal(Described.Of(Catalogue.Get("rk4")), Described.File("""
        0   |
        1/2 | 1/2
        1/2 |      1/2
        1   |           1
        ----+--------------------
            | 1/6  1/3  1/3  1/6
        """));

    [Fact]
    public void Entries_that_are_not_set_in_columns_fill_a_row_from_the_left() =>
        Assert.StartsWith("0, 0, 0; 1, 0, 0; 123/1000, 1/2, 0 |", Described.File("0 |\n1 | 1\n1 | 0.123 1/2\n  | 0.500 0 0.5"), StringComparison.Ordinal);

    [Theory]
    [InlineData("0 0\n0.5 0.5\n0.5 0.5", "0, 0; 1/2, 1/2 | b 1/2, 1/2 | c 0, 1")]
    [InlineData("0 0\n1 1\n0.5 0.5", "0, 0; 1, 0 | b 1/2, 1/2 | c 0, 1")]
    [InlineData("1 1\n1", "1 | b 1 | c 1")]
    [InlineData("0 0 0\n0.7 0 0\n-1 2 0\n1/6 2/3 1/6", "0, 0, 0; 7/10, 0, 0; -1, 2, 0 | b 1/6, 2/3, 1/6 | c 0, 7/10, 1")]
    [InlineData("0\n.5 .5\n.5 0 .5\n1 0 0 2\n1 1 1 1", "0, 0, 0, 0; 1/2, 0, 0, 0; 0, 1/2, 0, 0; 0, 0, 2, 0 | b 1, 1, 1, 1 | c 0, 1/2, 1/2, 1")]
    [InlineData("0\n1", "0 | b 1 | c 0")]
    public void Without_a_bar_the_numbers_tell_whether_the_first_column_is_c(string text, string method) => Assert.Equal(method, Described.File(text));

    [Theory]
    [InlineData("BDF 2\nalpha 1/3 -4/3 1\nbeta 0 0 2/3")]
    [InlineData("j;2;1;0\nα;1;-4/3;1/3\nβ;2/3;0;0")]
    [InlineData("beta,j,alpha\n,0,1/3\n,1,-4/3\n2/3,2,1")]
    [InlineData(@"\begin{array}{c|ccc} \alpha_j & 1/3 & -4/3 & 1 \\ \beta_j & 0 & 0 & 2/3 \end{array}")]
    [InlineData("Beta 2 release\nalpha 1/3 -4/3 1\nbeta 0 0 2/3")]
    public void Rows_or_columns_labelled_alpha_and_beta_are_a_multistep_method(string text) =>
        Assert.Equal("alpha 1/3, -4/3, 1 | beta 0, 0, 2/3", Described.File(text));

    [Fact]
    public void A_row_with_the_name_of_a_claim_makes_that_claim() =>
        Assert.Equal(new Claims { Order = 2, AStable = true }, MethodFile.Parse("Method,mine\nOrder,2\n0.5,0.5\n,1\nA-stable,TRUE").Claims);

    [Theory]
    [InlineData(" \n", 0, "empty")]
    [InlineData("just words", 0, "found no coefficients")]
    [InlineData("c,a1,a2\n", 0, "found no coefficients")]
    [InlineData("0 |\n1 | 1/x\n  | 1/2 1/2", 2, "cannot read '1/x'")]
    [InlineData("0,0\n\n1,#DIV/0!\n,0.5,0.5", 3, "cannot read '#DIV/0!'")]
    [InlineData("0,NaN\n1,1\n,0.5,0.5", 1, "cannot read 'NaN'")]
    [InlineData("0,0\n1,(1)\n,0.5,0.5", 2, "negative number")]
    [InlineData("0,0\n1,1\n,02-Jan,0.5", 3, "looks like a date")]
    [InlineData("0,0\n1,\"1\n,0.5,0.5", 2, "quotation mark")]
    [InlineData("0;0\n1;1.0\n;0,5;0,5", 3, "decimal comma")]
    [InlineData("0;0\n1;1/1,024\n;0;1", 2, "thousands")]
    [InlineData("0 |\n1 | 1", 2, "weights b are missing")]
    [InlineData("0 | 0 0 0\n1 | 1 0 0", 2, "weights b are missing")]
    [InlineData("1/2 | 1/2\n1 | -1 2\n | 1/6 2/3 1/6", 3, "first row of an explicit method")]
    [InlineData("0 |\n1 | 1 0 0\n | 1/2 1/2", 2, "a row of A has 3 entries")]
    [InlineData("0 |\n1 | 1\n | 1/2 1/2\n | 1", 4, "bhat has 1 entries")]
    [InlineData("0 |\n | 1\n1 | 1 1\n | 1 1 1", 4, "third row of weights")]
    [InlineData("0,0\n1,1\n,0.5,0.5\nTotal,1.5,0.5", 4, "not 'Total'")]
    [InlineData("0\n1 0.9\n0.5 0.5", 1, "unclear whether the first column is c")]
    [InlineData("1 2 3 4 5\n6 7 8 9 10", 2, "not a tableau")]
    [InlineData("0\n1 1\n---\n1 1 1 1", 4, "b has 4 entries")]
    [InlineData("c,a1,A1\n0,0,0\n1,1,0\nb,0.5,0.5", 1, "same heading")]
    [InlineData("n/a,0,0\n1,1,0\n,0.5,0.5", 3, "from line 2 on")]
    [InlineData(",0,0\n1,1,0\n,0.5,0.5", 1, "no node c")]
    [InlineData("alfa -1 1\nbeta 1 0", 2, "a row labelled alpha")]
    [InlineData("alpha -1 1\ngamma 1 0", 2, "not 'gamma'")]
    [InlineData("alpha -1 1\nalpha 1 0", 2, "twice")]
    [InlineData("alpha -1 1\nbeta 1", 2, "beta has 1 entries but alpha has 2")]
    [InlineData("\\begin{array}{c|cc}\n0 \\\\ 1 & 1 \\\\\n\\hline\n & 0 & \\gamma\n\\end{array}", 4, "'gamma'")]
    [InlineData("\\begin{array}{c|c}\n1 & 1\\frac12 \\\\ & 1 \\end{array}", 2, "mixed number")]
    [InlineData("\\begin{array}{c|c} 1 & 1 \\\\ & 1 \\end{array}\n\\begin{array}{c|c} 1 & 1 \\\\ & 1 \\end{array}", 2, "second array")]
    [InlineData("alpha 1\nbeta 1", 1, "needs from 1")]
    [InlineData("j,alpha,beta\n0,-1,0\n2,1,2", 1, "j must count up or down by one")]
    [InlineData("alpha -4/3 1/3 1\nbeta 0 0 2/3\nj 1 0 2", 3, "j must count up or down by one")]
    [InlineData("j 0 1 0\nalpha 1/3 -4/3 1\nbeta 0 0 2/3", 1, "j must count up or down by one")]
    [InlineData(" | 1\n | 1", 1, "no node c")]
    [InlineData("i,c,a1,A1\n1,0,0,0\n2,1,1,0\n,b,0.5,0.5", 1, "same heading")]
    [InlineData("j 1 2\n1 1", 2, "not a tableau")]
    [InlineData("0\n1 1\n1\n1/2 1/2", 4, "not a tableau")]
    [InlineData("0\n1 1 0 0\nb 1/2 1/2", 2, "a row of A has 3 entries")]
    [InlineData("1 1\n1 0.5\n0.5 0.5", 1, "unclear whether the first column is c")]
    public void A_faulty_or_ambiguous_table_is_refused_with_its_line_and_cause(string text, int line, string cause) => Described.IsRefused(text, line, cause);

    [Theory]
    [InlineData("order,2", true)]
    [InlineData(",order,,2", true)]
    [InlineData("order,2,3", false)]
    [InlineData("order,high", false)]
    [InlineData("method,4", false)]
    public void A_claim_is_a_name_and_one_figure_in_any_columns(string row, bool isClaim) => Assert.Equal(isClaim, GridFormat.IsClaim(new(row.Split(','), default)));

    [Theory]
    [InlineData("a12", 12)]
    [InlineData("a_{2,13}", 13)]
    [InlineData("a_ij", null)]
    public void A_column_is_numbered_by_the_last_number_in_its_heading(string heading, int? number) => Assert.Equal(number, Labels.Number(heading));

    [Fact]
    public void A_line_may_be_as_long_as_the_limit() => Assert.Equal("1 | b 1 | c 1", Described.File("1 | 1\n | 1\n" + "#".PadRight(500_000, 'x')));

    [Fact]
    public void A_table_past_the_limit_is_refused()
    {
        Described.IsRefused(string.Concat(Enumerable.Repeat("0 | 0\n", 401)) + " | 1", 1, "limit of 400");
        Described.IsRefused(string.Concat(Enumerable.Repeat("0 | 0\n", 9000)), 501, "limit of 400");
        Described.IsRefused("0" + string.Concat(Enumerable.Repeat(",0", 9000)), 1, "limit of 400");
        Described.IsRefused(new string('\n', 200_000) + "1", 200_001, "limit of 200000 lines");
        Described.IsRefused("1\n" + new string('1', 500_001), 2, "500000 characters");
        Described.IsRefused($@"1 & {new string('1', 5001)} \\ & 1", 1, "limit of 5000");
    }
}
