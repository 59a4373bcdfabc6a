using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.DiagnosedTables;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RepairChoiceTests
{
    // Heun's matrix with Ralston's weights.
    private static RungeKuttaMethod Hybrid => Printed("0; 1", "1/4, 3/4");

    // The weights sum to 1 within 1e-10, but not exactly.
    [Theory]
    [InlineData("0.3333333333, 0.6666666666")]
    [InlineData("31251/100003, 68763/100019")]
    public void Rounding_to_ten_digits_is_not_taken_for_a_slip(string b) => Assert.Empty(Diagnosis.Of(Printed("0; 5/7", b), new() { Order = 1 }));

    [Fact]
    public void A_claimed_name_decides_between_two_near_methods() => Assert.Equal(["a[2,1]"], FirstEntries(Hybrid, new() { Order = 2, Method = "ralston" }));

    [Fact]
    public void A_near_method_that_does_not_convince_competes_with_the_solved_repairs() =>
        Assert.Equal(["a[2,1]", "b[1]"], FirstEntries(Hybrid, new() { Order = 2 }).Order(StringComparer.Ordinal));

    [Fact]
    public void A_near_method_of_higher_order_is_offered_where_there_is_nothing_to_solve() =>
        Assert.Equal([("b[1]", Number("1/2")), ("b[2]", Number("1/2"))], Diagnosis.Of(Hybrid, new() { Order = 1 }).Select(suspect => (suspect.Entry, Number(suspect.Suggested))));

    // beta[1] = -1 would give order 1 as well.
    [Fact]
    public void A_convincing_method_ends_the_search() =>
        Assert.Equal([new("beta[0]", "2", "1")], Diagnosis.Of(new MultistepMethod("Euler doubled", [-1, 1], [2, 0]), new() { Order = 1 }));

    [Fact]
    public void A_near_method_that_is_no_better_is_no_repair() => Assert.Empty(Diagnosis.Of(Printed("1/7", "1"), new() { Order = 1 }));

    [Fact]
    public void A_near_method_that_mends_a_row_sum_is_a_repair() => Assert.Equal([new("c[1]", "7", "1")], Diagnosis.Of(Printed("1", "1", "7"), new() { Order = 1 }));

    [Fact]
    public void Embedded_weights_are_not_suspected_without_a_claim_on_them() => Assert.Empty(Diagnosis.Of(Named("merson").With("bhat[4]", "1/9"), new() { Order = 4 }));

    [Fact]
    public void A_known_method_with_a_broken_unused_row_has_that_node_as_its_first_suspect() =>
        Assert.Equal(["c[3]", "a[3,1]", "a[3,2]"], FirstEntries(Printed("0; 2/3; 1/2", "1/4, 3/4, 0", "0, 2/3, 1/3"), new() { Order = 2 }));

    [Fact]
    public void Exchanged_weights_are_found_although_they_make_another_known_method() =>
        Assert.Equal("b and bhat exchanged", Diagnosis.OfWritten(Printed("0; 1", "1, 0", bHat: "1/2, 1/2"), new() { Order = 2, EmbeddedOrder = 1 }).Repairs[0].Cause);

    [Fact]
    public void A_multistep_formula_that_is_mislabelled_or_keeps_its_claim_has_no_suspects()
    {
        Assert.Empty(Diagnosis.Of(Catalogue.Get("bdf-2"), new() { Order = 3 }));
        Assert.Empty(Diagnosis.Of(ThreeEighths, Claims.None));
        Assert.Empty(Diagnosis.Of(ThreeEighths.With("beta[0]", "9").With("beta[1]", "3"), new() { Order = 1 }));
    }

    // The second weight should be 7/10. The third stage is within 1e-9 of the second, so its weight can stand in to that accuracy.
    [Theory]
    [InlineData("3/10, 1/5, 0", null, 1e-15, "b[2]")]
    [InlineData("3/10, 1/5, 0", null, 1e-11, "b[2] b[3]")]
    [InlineData("3/10, 7/10, 0", "3/10, 1/5, 0", 1e-15, "bhat[2]")]
    public void A_repair_that_fits_far_worse_than_the_best_and_than_the_entries_allow_is_dropped(string b, string? bHat, double error, string entries)
    {
        var suspects = Diagnosis.Of(Printed("0; 5/7; 5/7 + 1e-9", b, bHat: bHat), new() { Order = 2, EmbeddedOrder = bHat is null ? null : 2 }, new Reading(error));
        Assert.Equal(entries.Split(' '), suspects.Select(suspect => suspect.Entry).Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> FirstEntries(Method table, Claims claims) => Diagnosis.OfWritten(table, claims).Repairs.Select(repair => repair.Suspects[0].Entry);
}
