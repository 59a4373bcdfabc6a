using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class WrittenPrecisionTests
{
    [Theory]
    [InlineData("0.161")]
    [InlineData("1.07000")]
    [InlineData("0.0009765625")]
    [InlineData("0.49999999999999")]
    [InlineData("1/99999")]
    [InlineData("123456.5")]
    [InlineData("0.50002")]
    public void Short_and_terminating_decimals_near_misses_and_short_ratios_do_not_look_rounded(string entry) => Assert.Empty(Of(entry));

    [Theory]
    [InlineData("1.0700")]
    [InlineData("0.499999999999999")]
    [InlineData("1/100000")]
    [InlineData("0.500000000000002")]
    [InlineData("3/100000")]
    public void Their_next_neighbours_may_be_rounded(string entry) => Assert.Single(Of(entry));

    [Theory]
    [InlineData("0.123456789", false)]
    [InlineData("0.1234567891", true)]
    public void Ten_digits_are_rounded_for_certain(string entry, bool certain) => Assert.Equal(certain, Assert.Single(Of(entry)).IsCertain);

    [Theory]
    [InlineData("0.123456789012, 0.12345678901234", 14)]
    [InlineData("0.12345678901, 0.123456789012345, 0.123456789012", 12)]
    public void Decimals_have_their_median_length(string entries, int digits) => Assert.Equal(digits, Assert.Single(Of(entries)).Digits);

    [Theory]
    [InlineData("1.23457", 5)]
    [InlineData("1.23457, 0.765432", 6)]
    [InlineData("1.234", 4)]
    [InlineData("1.2345678901", 11)]
    [InlineData("1.23456789012", 12)]
    public void From_five_to_nine_digits_a_table_cut_at_a_fixed_place_has_that_many(string entries, int digits) => Assert.Equal(digits, Assert.Single(Of(entries)).Digits);

    // The last two are next to 1/2 + 2^-13, which fills more than half of the 24 bits, and to 1/2 + 2^-12, which does not.
    [Theory]
    [InlineData("0.6000000238418579, 0.49999999999999994", 7)]
    [InlineData("0.6000000238418579, 0.1234567890123456", 16)]
    [InlineData("1.234567890123456e-6", 16)]
    [InlineData("7.654321098765432e-9", 16)]
    [InlineData("0.30000001192092896", 7)]
    [InlineData("0.5001220703125001", 7)]
    [InlineData("0.5002441406250001", 16)]
    public void Single_precision_needs_every_entry_to_fit_it_and_one_to_fill_it(string entries, int digits) => Assert.Equal(digits, Assert.Single(Of(entries)).Digits);

    [Fact]
    public void Every_part_of_a_tableau_is_looked_at()
    {
        const string Third = "0.333333333333";
        RungeKuttaMethod[] methods = [Printed(Third, "1"), Printed("1", Third), Printed("1/3", "1", Third), Printed("1", "1", bHat: Third), Printed("1", "1").WithDense(Third)];
        Assert.All(methods, method => Assert.Equal(12, Assert.Single(WrittenPrecision.Of(method)).Digits));
    }

    [Fact]
    public void A_computed_table_is_as_good_as_its_coarsest_entry() => Assert.Equal(
        20, WrittenPrecision.Approximations(new RungeKuttaMethod("computed", [[new(1, Notation.Approximation, 30)]], [new(1, Notation.Approximation, 20)])));

    [Theory]
    [InlineData("0.4358665215; 0, 0.435866521508", 5e-10)]
    [InlineData("0.435867; 0, 0.435866521508", 5e-12)]
    [InlineData("0.43586652150846; 0, 0.43586652151", 5e-11)]
    [InlineData("0.2929; 0, 0.25000000000", 0)]
    [InlineData("0.2500000000; 0.4358665215, 0.435867", 0)]
    public void The_error_of_the_diagonal_is_that_of_its_shortest_long_decimal(string a, double error) => Near.Relative(error, WrittenPrecision.DiagonalError(Printed(a, "1")), 1e-14);

    // 2^40 has 12 digits after its first. A best ratio with such a denominator is good to twice as many.
    [Theory]
    [InlineData("1/2^40, 3/2^40, 5/2^40", 12)]
    [InlineData("1/2^40, 3/2^40", 24)]
    [InlineData("1/2^45, 3/2^45, 7/2^45, 1/100003, 1/100019", 13)]
    [InlineData("1/2^45", 27)]
    [InlineData("1/(2^40 + 1), 3/(2^40 + 1), 5/(2^40 + 1)", 24)]
    public void Three_long_binary_fractions_are_taken_for_floating_point_numbers(string entries, int digits) => Assert.Equal(digits, Assert.Single(Of(entries)).Digits);

    [Theory]
    [InlineData("1/100003, 1/100019, 1/100043, 1/100049", true)]
    [InlineData("1/100003, 1/100019, 1/100043", false)]
    [InlineData("1/100003, 1/100019, 1/100043, 1/100049, 1/100057", true)]
    [InlineData("1/100003, 2/100003, 3/100003, 4/100003", false)]
    [InlineData("1/101^3, 1/103^3, 1/107^3, 1/109^3, 1/101, 1/103, 1/107, 1/109", true)]
    [InlineData("1/101^3, 1/103^3, 1/107^3, 1/109^3, 1/101^2, 1/103^2, 1/107^2, 1/109^2", false)]
    public void Four_denominators_with_over_a_third_of_their_digits_unshared_show_rounding(string entries, bool plain) =>
        Assert.Equal(plain, Assert.Single(Of(entries)).Tolerance.Accepts(Tolerance.ClaimLimit, () => 1));

    [Theory]
    [InlineData("1/(3*10^5), 1/(3*10^7)", 3e7)]
    [InlineData("1/(3*10^10), 7/(3*10^10), 1/(3*10^12), 7/(3*10^12)", 3e12)]
    [InlineData("1/(3*10^10), 7/(3*10^10), 1/(3*10^30), 7/(3*10^30)", 1e16)]
    public void Other_ratios_are_excused_four_digits_below_a_slip_and_their_products_1e_minus_20(string entries, double denominator) =>
        Near.Relative(1e-4 / denominator, Assert.Single(Of(entries)).Tolerance.Floor, 1e-12);

    [Theory]
    [InlineData("0.292893", false)]
    [InlineData("0.2928932", true)]
    public void One_diagonal_entry_of_seven_digits_is_rounded_for_certain(string gamma, bool certain) =>
        Assert.Equal(certain, Assert.Single(WrittenPrecision.Of(Printed($"0; 1/2, {gamma}", "1/2, 1/2"))).IsCertain);

    [Theory]
    [InlineData("0.123456789012, 1/100003", 1)]
    [InlineData("0.123456, 1/100003", 2)]
    public void Long_ratios_suggest_a_precision_unless_decimals_make_one_certain(string entries, int precisions) =>
        Assert.Equal(precisions, Of(entries).Count);

    [Fact]
    public void A_complex_entry_is_not_single_precision_for_its_real_part_alone()
    {
        var entry = new Coefficient(Number("0.6000000238418579 + i/3"), Notation.Approximation, 16);

        Assert.Equal(16, Assert.Single(WrittenPrecision.Of(new RungeKuttaMethod("complex", [[0]], [entry]))).Digits);
    }

    [Theory]
    [InlineData("0.123456789012", 14)]
    [InlineData("0.987654321098", 12)]
    public void A_node_counts_only_if_it_is_not_the_sum_of_its_row(string node, int digits) =>
        Assert.Equal(digits, Assert.Single(WrittenPrecision.Of(Printed("0.123456789012", "0.76543210987654", node))).Digits);

    // The entries are the weights of a table that is otherwise zero.
    private static IReadOnlyList<WrittenPrecision> Of(string entries) => WrittenPrecision.Of(Printed(string.Join(';', entries.Split(',').Select(_ => "0")), entries));
}
