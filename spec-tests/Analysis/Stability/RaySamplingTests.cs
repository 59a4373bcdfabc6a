using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class RaySamplingTests
{
    [Fact]
    public void A_sample_refutes_a_ray_with_an_unstable_point_of_that_ray()
    {
        // Euler's method is unstable on the negative axis beyond -2, and on all the imaginary axis but 0.
        var real = RaySampling.Refute(Listed("ab-1"), -1).Witness!.Z;
        var imaginary = RaySampling.Refute(Listed("ab-1"), Surd.I).Witness!.Z;

        Assert.True(real is { Real: < -2, Imaginary: 0 });
        Assert.True(imaginary is { Real: 0, Imaginary: > 0 });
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
