using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class EnsembleTests
{
    [Theory]
    [InlineData(15, 0)]
    [InlineData(16, 16)]
    [InlineData(-16, -16)]
    public void A_value_counts_as_zero_when_smaller_than_16_times_its_largest_change(int centre, int cleaned) =>
        Assert.Equal((Surd)cleaned, new Ensemble<Surd>([centre, centre, centre + 1]).Cleaned());

    [Fact]
    public void Real_and_imaginary_parts_are_judged_apart() =>
        Assert.Equal(100 * Surd.I, new Ensemble<Surd>([1 + (100 * Surd.I), 2 + (101 * Surd.I)]).Cleaned());
}
