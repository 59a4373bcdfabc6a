using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class CoefficientTests
{
    private static readonly Coefficient Quarter = new(new Rational(1, 4), Notation.Decimal, 3, "0.250");

    [Fact]
    public void An_entry_is_shown_as_it_was_written_or_else_by_its_value() =>
        Assert.Equal(("0.250", "1/4"), (Quarter.ToString(), new Coefficient(Quarter.Value).ToString()));

    [Fact]
    public void The_total_of_a_row_is_no_more_exact_than_its_entries() =>
        Assert.Equal(new Coefficient(new Rational(9, 4), Notation.Decimal, 3), ImmutableArray.Create<Coefficient>(2, Quarter).Total());

    [Fact]
    public void A_short_row_ends_in_zeros_and_a_long_one_is_refused()
    {
        Coefficient[] row = [1, 2];
        Assert.Equal("1 2 0", string.Join(' ', row.Padded(3)));
        Assert.Throws<ArgumentOutOfRangeException>("row", () => row.Padded(1));
    }
}
