using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StableStripTests
{
    [Fact]
    public void A_strip_is_narrowed_until_it_clears_an_unstable_disc() => Assert.True(Find(Disc(-2 + Surd.I, Fraction("7/8"))).Holds);

    [Theory]
    [InlineData("1/8")]
    [InlineData("-1/8")]
    public void A_disc_that_touches_the_axis_leaves_no_strip_though_lines_beyond_it_are_stable(string height)
    {
        Assert.Null(Find(Disc(-2 + (Surd.I * Fraction(height)), Fraction("1/8"))).Holds);
    }

    private static StabilityVerdict Find(RootBranches branches) => StableStrip.Find(branches, new(branches, 0, Surd.I));
}
