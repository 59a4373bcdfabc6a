using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;
using Expansion = OdeConformance.Analysis.Expansion;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The kinds of number in which the weights of a scheme are evaluated.</summary>
public sealed class SchemeArithmeticTests
{
    [Fact]
    public void The_errors_of_a_sum_never_cancel() => Assert.Equal(new Uncertain(-1, 12), new Uncertain(2, 5) + new Uncertain(-3, 7));

    [Fact]
    public void The_error_of_a_product_follows_the_product_rule() =>
        Assert.Equal(new Uncertain(6, (2 * 7) + (5 * 3)), new Uncertain(-2, 5) * new Uncertain(-3, 7));

    [Fact]
    public void A_zero_is_exact_and_a_large_entry_has_an_error_of_its_own_size() =>
        Assert.Equal((new Uncertain(0, 0), new Uncertain(-3, 3)), (Uncertain.OfEntry(0), Uncertain.OfEntry(-3)));

    [Fact]
    public void Small_entries_share_one_absolute_error() =>
        Assert.Equal(Uncertain.OfEntry(Number("1/1000")).Error, Uncertain.OfEntry(Number("1/100")).Error);

    [Fact]
    public void Expansions_add_term_by_term_in_either_order_and_leave_their_operands_alone()
    {
        Expansion longer = new([1, 2, 3]), shorter = new([10, 20]);

        Assert.Equal<double>([11, 22, 3], (longer + shorter).Terms);
        Assert.Equal<double>([11, 22, 3], (shorter + longer).Terms);
        Assert.Equal<double>([1, 2, 3], (longer + Expansion.Of(0)).Terms);
    }

    [Fact]
    public void Expansions_multiply_as_polynomials() =>
        Assert.Equal<double>([4, 13, 22, 15], (new Expansion([1, 2, 3]) * new Expansion([4, 5])).Terms);

    [Fact]
    public void A_product_with_zero_has_no_terms()
    {
        Assert.Empty((new Expansion([1, 2]) * Expansion.Of(0)).Terms);
        Assert.Empty((Expansion.Of(0) * new Expansion([1, 2])).Terms);
    }

    [Fact]
    public void A_changed_copy_of_the_entries_leaves_the_original_alone()
    {
        var table = Printed("0; 1", "2, 3");
        var (entries, position) = (TableValues.Of(table), table.At("b[2]"));

        var changed = entries.With([(position, 7)]);

        Assert.Equal((Number("3"), Number("7")), (entries[position], changed[position]));
    }
}
