using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>How a verdict of stability becomes an answer, a line and a judged claim.</summary>
public sealed class StabilityNotionTests
{
    private static MethodAnalysis Euler => MethodAnalysis.Of(Printed("0", "1"), new() { AStable = true });

    [Fact]
    public void A_refusal_keeps_its_reason_and_its_witness()
    {
        var witness = new Witness("a vector");

        var answer = Notion(new(false, "it grows") { Refutation = witness }).Of(Euler);

        Assert.Equal((Standing.Decided, false, "it grows"), (answer.Standing, answer.Value, answer.Remark));
        Assert.Equal([witness], answer.Witnesses);
    }

    [Fact]
    public void An_undecided_verdict_is_no_refusal()
    {
        var notion = Notion(new(null, "too few digits"));

        Assert.Null(notion.Datum(Euler));
        Assert.Equal(new("firm", "undecided", "too few digits"), notion.Describe(Euler, []));
    }

    [Fact]
    public void A_yes_for_a_rounded_table_carries_its_bound_into_every_output()
    {
        var notion = Notion(StabilityVerdict.Within(3e-9));

        Assert.Equal(3e-9, notion.Bound(Euler));
        Assert.EndsWith("|R| <= 1 + 3e-9 everywhere", notion.Describe(Euler, [])!.Evidence, StringComparison.Ordinal);
        Assert.Matches(@"^firm: .*1 \+ 3e-9 everywhere$", notion.Judge(Euler)!.Detail);
    }

    [Fact]
    public void The_growth_of_a_multistep_formula_is_that_of_its_roots() => Assert.Contains(
        "|root| <= 1", StabilityNotion.Growth(MethodAnalysis.Of(Formulas.Of("-1 0 1", "0 2 0")), 0), StringComparison.Ordinal);

    [Fact]
    public void A_matrix_is_bounded_from_below() => Assert.EndsWith(" -3e-9", StabilityNotion.MatrixBound(3e-9), StringComparison.Ordinal);

    // R(infinity) = 1 - b/a, so the first table would be stable if its 1/3 were not cut short. No rounding would save the others.
    [Theory]
    [InlineData("0.33333", "2/3", null, true)]
    [InlineData("0.12345", "1", null, false)]
    [InlineData("0.12345", "1", 5, false)]
    [InlineData("1/3", "1", null, false)]
    public void More_digits_are_advised_only_where_rounding_could_explain_a_broken_claim(string a, string b, int? digits, bool advises)
    {
        var result = MethodAnalysis.Of(Printed(a, b), new() { AStable = true }, digits).ClaimResults[0];

        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Equal(advises, result.Detail.Contains("--digits 5", StringComparison.Ordinal));
    }

    [Fact]
    public void Refusals_of_stiff_stability_are_folded_in_each_part_at_the_place_of_the_first()
    {
        MethodProperty order = new("order", "1"), interval = new("real interval", "2"), alone = new("A-stable", "no") { Part = "other" };
        MethodProperty[] lines = [order, new("A0-stable", "no", "z = -3"), interval, new("stiffly stable", "no"), new("L-stable", "no")];

        var folded = Refusals.Folded([.. lines, alone]).ToList();

        Assert.Equal([order, folded[1], interval, alone], folded);
        Assert.Equal(("stable when stiff", "no"), (folded[1].Name, folded[1].Value));
        Assert.Matches("^z = -3\nnot A0-, stiffly or L-stable$", folded[1].Evidence);
    }

    [Theory]
    [InlineData("no", 1)]
    [InlineData("undecided", 2)]
    [InlineData("yes", 2)]
    public void Refusals_are_folded_only_if_nothing_else_is_among_them(string other, int lines) =>
        Assert.Equal(lines, Refusals.Folded([new("A-stable", other), new("L-stable", "no")]).Count());

    private static StabilityNotion Notion(StabilityVerdict verdict) => new("key", "firm", _ => verdict, StabilityNotion.Where("everywhere"))
    {
        Claimed = ("firmness", claims => claims.AStable, (claims, holds) => claims with { AStable = holds }),
    };
}
