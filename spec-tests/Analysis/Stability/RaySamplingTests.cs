using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RaySamplingTests
{
    [Fact]
    public void The_witness_is_the_nearest_unstable_power_of_two()
    {
        // Euler's method is stable at -1 and -2, and not at i.
        Assert.Equal(-4, RaySampling.Refute(Listed("ab-1"), -1).Witness!.Z);
        Assert.Equal(Complex.ImaginaryOne, RaySampling.Refute(Listed("ab-1"), -1, Surd.I).Witness!.Z);
    }

    [Fact]
    public void Stable_samples_decide_nothing_for_a_function_too_large_for_lines()
    {
        var stability = Reciprocal(260);
        Assert.Equal((true, null, null), (stability.IsTooLarge, stability.A0Stable.Holds, stability.IStable.Holds));
    }

    [Fact]
    public void A_function_too_large_for_lines_has_no_stable_sets_and_an_undecided_interval()
    {
        var stability = Reciprocal(260);
        Assert.Empty(stability.RealSet);
        Assert.Empty(stability.ImaginarySet);
        Assert.Equal(double.NaN, stability.RealInterval);
    }

    [Fact]
    public void A_pole_at_i_refutes_A_stability_though_the_negative_axis_is_undecided()
    {
        var stability = Reciprocal(262);
        Assert.Equal((false, Complex.ImaginaryOne), (stability.AStable.Holds, stability.AStable.Witness?.Z));
        Assert.Equal(double.NaN, stability.ImaginaryInterval);
    }

    // R = 1/(1 + z^degree).
    private static LinearStability Reciprocal(int degree) => LinearStability.Of(new StabilityFunction(Rising("1"), Rising("1") + Rising("1").Shift(degree)));
}
