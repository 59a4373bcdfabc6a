using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A subject is sent nothing that its greeting does not allow.</summary>
public class PosingTests
{
    private static readonly Resolution Tolerances = Resolution.Within(1e-3, 1e-5);
    private static readonly SubjectInfo Relative = Stub with { Tolerances = ToleranceSupport.Relative };
    private static readonly SubjectInfo SecondOrder = Stub with { Form = ProblemForm.SecondOrder };

    [Fact]
    public void An_option_that_is_not_declared_is_named_as_missing()
    {
        Resolution options = Tolerances with { MaxStep = 1, FirstStep = 1 };

        Obstacle obstacle = ObstacleTo(() => Pose(Stub with { Supports = Features.MaxStep | Features.Mesh }, Ramp, options));

        Assert.Equal((Hindrance.NotSupported, Features.FirstStep), (obstacle.Kind, obstacle.Missing));
    }

    [Theory]
    [InlineData(ToleranceSupport.Mixed, null, 1e-5)]
    [InlineData(ToleranceSupport.Mixed, 4, 1e-3)]
    [InlineData(ToleranceSupport.Both, null, 1e-3)]
    public void Only_a_mixed_tolerance_is_sent_as_both(ToleranceSupport support, int? steps, double rtol) =>
        Assert.Equal(rtol, Pose(Stub with { Tolerances = support }, Ramp, Tolerances with { Steps = steps }).Resolution.Rtol);

    [Theory]
    [InlineData(ToleranceSupport.Relative, null, 0, false, true)]
    [InlineData(ToleranceSupport.Relative, null, 1, false, false)]
    [InlineData(ToleranceSupport.Relative, null, 0, true, false)]
    [InlineData(ToleranceSupport.Relative, 4, 0, false, false)]
    [InlineData(ToleranceSupport.Both, null, 0, false, false)]
    public void A_start_at_zero_is_moved_for_relative_control_alone(
        ToleranceSupport support, int? steps, double y0, bool isDisguised, bool isMoved)
    {
        Probe probe = Probe.Of(1) with { Y0 = [y0], IsDisguised = isDisguised };

        Assert.Equal(isMoved, Pose(Stub with { Tolerances = support }, probe, Tolerances with { Steps = steps }).Probe.Y0[0] != y0);
    }

    [Fact]
    public void Positions_and_velocities_are_never_moved() =>
        Assert.Equal([0, 0], Pose(Relative with { Form = ProblemForm.SecondOrder }, Probe.SecondOrder(1), Tolerances).Probe.Y0);

    [Theory]
    [InlineData(ToleranceSupport.Both, null, 0)]
    [InlineData(ToleranceSupport.Relative, 4, 0)]
    [InlineData(ToleranceSupport.Relative, null, 3)]
    public void A_second_order_subject_gets_the_slope_as_its_velocity(ToleranceSupport support, int? steps, double slope)
    {
        Probe posed = Pose(SecondOrder with { Tolerances = support }, Probes.Line(0, 1, slope), Tolerances with { Steps = steps }).Probe;

        Assert.Equal([1, slope], posed.Y0);
    }

    [Fact]
    public void A_second_order_subject_gets_no_problem_without_accelerations() =>
        AssertNoSecondOrderForm(SecondOrder, Probe.Of(1), Tolerances);

    [Fact]
    public void A_second_order_subject_gets_no_tolerances_that_are_meant_for_the_positions_alone() =>
        AssertNoSecondOrderForm(SecondOrder with { Supports = Features.VectorAtol }, Ramp, Tolerances with { VectorAtol = [1] });

    [Fact]
    public void A_relative_tolerance_alone_is_not_applied_to_a_body_at_rest() =>
        AssertNoSecondOrderForm(Relative with { Form = ProblemForm.SecondOrder }, Probes.Line(0, 1, 0), Tolerances);

    [Fact]
    public void Only_a_split_subject_gets_parts_and_a_problem_keeps_its_own()
    {
        SubjectInfo split = Stub with { Form = ProblemForm.Split };
        double ExplicitPart(Probe probe) =>
            Pose(split, probe, Tolerances).Probe.In(ProblemForm.Split).EvaluatePart(SplitPart.Explicit, 0, [1])[0];

        Assert.Null(Pose(Stub, Ramp, Tolerances).Probe.Parts);
        Assert.Equal((1.5, 7), (ExplicitPart(Ramp), ExplicitPart(Probe.Split(Probe.Of(7), Probe.Of(State(0))))));
    }

    [Fact]
    public void Every_time_is_one_that_single_precision_can_hold()
    {
        var posing = new Posing(Stub with { Supports = Features.Stops });

        var (probe, resolution) = posing.Pose(Probes.Line(0.1, 0.9), Tolerances with { At = [0.3], Stops = [0.7] }, Arithmetic.Single);

        Assert.Equal<double[]>([0.1f, 0.9f, 0.3f, 0.7f], [probe.T0, probe.T1, .. resolution.At, .. resolution.Stops]);
    }

    private static (Probe Probe, Resolution Resolution) Pose(SubjectInfo info, Probe probe, Resolution resolution) =>
        new Posing(info).Pose(probe, resolution, Arithmetic.Double);

    private static void AssertNoSecondOrderForm(SubjectInfo info, Probe probe, Resolution resolution) =>
        Assert.Equal(Hindrance.NoSecondOrderForm, ObstacleTo(() => Pose(info, probe, resolution)).Kind);
}
