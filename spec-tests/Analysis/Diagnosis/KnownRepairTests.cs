using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class KnownRepairTests
{
    // A and b have 3 entries that are not zero in Heun's method, 7 in RK4 and 19 in Cash and Karp's.
    [Theory]
    [InlineData("heun", 1, true, true)]
    [InlineData("heun", 2, true, false)]
    [InlineData("heun", 3, false, false)]
    [InlineData("rk4", 3, true, false)]
    [InlineData("rk4", 4, false, false)]
    [InlineData("cash-karp", 3, true, true)]
    [InlineData("cash-karp", 4, true, false)]
    [InlineData("cash-karp", 9, true, false)]
    [InlineData("cash-karp", 10, false, false)]
    public void A_copy_is_near_with_half_its_entries_wrong_and_convincing_with_a_fifth(string name, int mistakes, bool isNear, bool isConvincing)
    {
        var known = Named(name);
        var table = Position.Replace(known, Position.All(known).Where(position => !position.In(known).IsZero).Take(mistakes).Select(position => new Change(position, 7)));
        var repair = Restoring(table, name);
        Assert.Equal((isNear, isConvincing), (repair.IsNear, repair.IsConvincing));
    }

    [Fact]
    public void A_copy_with_too_few_digits_is_convincing_however_many_entries_are_short()
    {
        var repair = Restoring(Named("rk4").Rounded(7), "rk4");
        Assert.Equal((4, true), (repair.Changes.Length, repair.IsConvincing));
        Assert.Equal([Slip.Precision], repair.Explained().Slips.ToList());
    }

    [Theory]
    [InlineData("a[3,1] = 1/2, a[3,2] = 0", "entries in the wrong columns")]
    [InlineData("b[1] = -1/6, b[2] = 1/8", "a wrong sign and a wrong digit")]
    [InlineData("a[2,1] = -1/2, c[2] = 1/3", "a wrong sign")]
    [InlineData("a[3,2] = 1/2 + 77*sqrt(22)/10^30", "")]
    public void The_differences_are_explained_together_or_one_by_one_and_a_node_goes_with_its_row(string slips, string cause)
    {
        var table = Position.Replace(Named("rk4"), Named("rk4").Changing(slips).Changes);
        Assert.Equal(cause, Restoring(table, "rk4").Explained().Describe(table).Cause);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void A_difference_too_small_for_a_claim_counts_only_where_an_order_is_missed(bool meetsOrders, int changes) =>
        Assert.Equal(changes, Restoring(Named("rk4").Rounded(16).With("b[2]", "0.3333333333433333"), "rk4", meetsOrders).Changes.Length);

    // Tsitouras has a[6,2] = -12.920969317847109..., and twelve digits fix it to 6e-11.
    [Theory]
    [InlineData("rk4", 16, "b[2]", "-0.3333333333333333", "1/3")]
    [InlineData("tsitouras", 12, "a[6,2]", "7", "-12.92096931785")]
    public void A_closed_form_is_suggested_as_it_is_and_a_decimal_to_the_digits_of_the_table(string name, int digits, string entry, string found, string suggested)
    {
        var table = Named(name).Rounded(digits).With(entry, found);
        Assert.Equal($"{entry} = {suggested}", Restoring(table, name).Explained().Spelled(table));
    }

    // The node of Ralston's method is 2/3.
    [Theory]
    [InlineData("0.6666667", true, 1, true)]
    [InlineData("0.6666666666766667", true, 0, false)]
    [InlineData("0.6666666666766667", false, 1, false)]
    [InlineData("0.6666666666666667", false, 0, false)]
    public void A_rounded_entry_differs_if_it_is_too_short_for_a_claim_or_wrong_where_an_order_is_missed(
        string entry, bool meetsOrders, int changes, bool isOnlyRounding)
    {
        var repair = Restoring(Printed($"0; {entry}", "1/4, 3/4", "0, 2/3"), "ralston", meetsOrders);

        Assert.Equal((changes, isOnlyRounding), (repair.Changes.Length, repair.IsOnlyRounding));
    }

    private static KnownRepair Restoring(Method table, string name, bool meetsOrders = true) =>
        KnownRepair.Of(Comparison.All(table, Named(name)).First(), null, meetsOrders, _ => false);
}
