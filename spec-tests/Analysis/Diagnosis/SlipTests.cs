using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class SlipTests
{
    [Theory]
    [InlineData("9", "4", "a wrong digit")]
    [InlineData("1/2", "1/25", "a digit dropped or added")]
    [InlineData("1/20", "1/205", "a digit dropped or added")]
    [InlineData("1/29", "1/295", "a digit dropped or added")]
    [InlineData("1+sqrt(2)", "1-sqrt(2)", "a wrong sign")]
    [InlineData("1-sqrt(2)", "1+sqrt(2)", "a wrong sign")]
    [InlineData("-1000.1/0.3", "1000.1/0.3", "a wrong sign")]
    [InlineData("-1000.7/0.3", "1000.7/0.3", "a wrong sign")]
    [InlineData("1.25", "12.5", "a misplaced point or fraction bar")]
    [InlineData("12.5", "1.25", "a misplaced point or fraction bar")]
    [InlineData("125", "12.5", "a misplaced point or fraction bar")]
    [InlineData("0", "5", "an entry left out")]
    public void A_usual_slip_is_undone_in_the_spelling_of_the_entry(string found, string meant, string cause) => Assert.Equal((meant, cause), Explain(found, meant, 0));

    // 3-1/7 is one character from -1/7, but a lost term is no lost digit.
    [Theory]
    [InlineData("-1/7", "20/7")]
    [InlineData("(-1/7)", "20/7")]
    [InlineData("-0.16666666667", "1/6")]
    public void An_exact_value_that_no_slip_gives_has_no_cause(string found, string meant) => Assert.Equal((meant, ""), Explain(found, meant, 0));

    [Theory]
    [InlineData("1e-12")]
    [InlineData("1/1024")]
    public void A_value_within_its_error_of_zero_marks_a_stray_entry(string meant) => Assert.Equal(("0", Slip.Stray.Cause), Explain("7", meant, 1.0 / 1024));

    [Theory]
    [InlineData("-0.1235", "0.12346", 1e-4, "a wrong sign")]
    [InlineData("-0.123457", "0.123457005", 1e-12, "a wrong sign")]
    [InlineData("-0.12345", "0.123451", 1e-12, "")]
    [InlineData("0.123456", "0.123457005", 1e-12, "")]
    public void A_slip_must_fit_within_the_error_or_else_closely_enough_for_a_claim_and_far_better_than_the_entry(string found, string meant, double error, string cause) =>
        Assert.Equal(cause, Explain(found, meant, error).Cause);

    [Theory]
    [InlineData(1e-12, "0.333333333", "a digit dropped or added")]
    [InlineData(1e-9, "0.3333333333", "a wrong digit")]
    public void The_nearer_of_two_slips_wins_unless_the_error_covers_both(double error, string meant, string cause) =>
        Assert.Equal((meant, cause), Explain("0.5333333333", "0.333333333", error));

    [Theory]
    [InlineData("sqrt(2)/2", "sqrt(2)/2")]
    [InlineData("3333333333/10000000000", "1/3")]
    [InlineData("1234567/7654321 + 1234567*sqrt(2)/765431", "2.442281431")]
    public void A_value_with_an_error_is_rounded_unless_it_is_a_short_surd(string meant, string written) => Assert.Equal(written, Explain("7", meant, 2e-9).Meant);

    [Fact]
    public void An_unexplained_change_costs_more_than_any_slip_and_more_the_longer_it_is()
    {
        var (brief, lengthy) = (Slip.Other(EntryParser.Parse("1/2")), Slip.Other(EntryParser.Parse("123/457")));
        Assert.True(Slip.Omission.Cost < brief.Cost && brief.Cost < lengthy.Cost);
    }

    [Fact]
    public void Every_kind_of_slip_has_a_name_of_its_own()
    {
        var slips = typeof(Slip).GetProperties().Where(member => member.PropertyType == typeof(Slip)).Select(kind => kind.GetValue(null));

        Assert.Distinct(slips.Cast<Slip>().Append(Slip.Other(1)).Select(slip => slip.Cause));
    }

    [Theory]
    [InlineData("105", "115", "115", "wrong digit$")]
    [InlineData("10", "107", "107", "dropped or added")]
    [InlineData("3/7", "7/3", "7/3", "fraction bar")]
    [InlineData("1.55", "3/2", "1.50", "wrong digit$")]
    [InlineData("7/24", "3/8", "3/8", "wrong digit in 9/24$")]
    [InlineData("5/6", "2/3", "2/3", "^$")]
    [InlineData("12/13", "1", "1", "^$")]
    [InlineData("105", "5", "5", "^$")]
    public void A_slip_starts_from_a_text_that_somebody_would_write(string found, string meant, string written, string cause)
    {
        var explained = Explain(found, meant, 0);

        Assert.Equal(written, explained.Meant);
        Assert.Matches(cause, explained.Cause);
    }

    private static (string Meant, string Cause) Explain(string found, string meant, double error)
    {
        var (value, slip) = Slip.Explain(EntryParser.Parse(found), Number(meant), error);
        return (value.ToString(), slip.Cause);
    }
}
