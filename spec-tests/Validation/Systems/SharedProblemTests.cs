using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The solutions and accelerations that are written beside the shared problems are those of their equations.</summary>
public class SharedProblemTests
{
    private const double Increment = 1e-4;
    private const double DifferenceError = 1e-5;

    private static readonly Dictionary<string, Func<Probe>> Problems = new()
    {
        ["line"] = () => Probes.Line(2, 5, 3),
        ["wave"] = () => Probes.Wave(3),
        ["forced"] = () => Probes.Forced,
        ["oscillator"] = () => Probes.Oscillator,
        ["retimed"] = () => Probes.Retimed(3, 2),
        ["mirrored"] = () => Probes.Retimed(0, -1),
        ["rotation"] = () => Probes.Cycle(2, i => i),
        ["reversed cycle"] = () => Probes.Cycle(3, i => 2 - i),
        ["decay"] = () => Probes.Dahlquist(-2),
        ["shifted wave"] = () => Probes.Wave().Shifted(4),
        ["shifted oscillator"] = () => Probes.Oscillator.Shifted(4),
    };

    public static TheoryData<string> Names => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_solution_starts_at_the_initial_value_and_has_the_slope_of_f(string name)
    {
        Probe probe = Problems[name]();
        double t = probe.T0 + 0.7;
        double[] before = probe.Solution!(t - Increment), after = probe.Solution(t + Increment);

        AssertNear(probe.Y0, probe.Solution(probe.T0));
        AssertNear([.. after.Zip(before, (u, v) => (u - v) / (2 * Increment))], probe.F.Evaluate(t, probe.Solution(t)));
    }

    [Theory]
    [InlineData("line")]
    [InlineData("wave")]
    [InlineData("retimed")]
    [InlineData("reversed cycle")]
    public void The_same_solution_solves_the_second_order_form(string name)
    {
        Probe probe = Problems[name](), lifted = probe.Lifted()!;
        double t = probe.T0 + 0.7;
        double[] before = probe.Solution!(t - Increment), at = probe.Solution(t), after = probe.Solution(t + Increment);
        double[] curvature = [.. at.Select((y, i) => (before[i] - (2 * y) + after[i]) / (Increment * Increment))];

        AssertNear(curvature, lifted.In(ProblemForm.SecondOrder).Evaluate(t, at));
        AssertNear([.. probe.Y0, .. probe.F.Evaluate(probe.T0, probe.Y0)], lifted.Y0);
    }

    [Fact]
    public void A_retimed_problem_has_the_same_answer_over_the_image_of_the_interval()
    {
        Probe plain = Probes.Retimed(0, 1), retimed = Probes.Retimed(3, -2);

        Assert.Equal((3 - (2 * plain.T0), 3 - (2 * plain.T1)), (retimed.T0, retimed.T1));
        AssertNear(plain.Solution!(plain.T1), retimed.Solution!(retimed.T1));
    }

    [Fact]
    public void The_forced_problem_damps_its_errors_weakly() =>
        Assert.InRange(Probes.Forced.F.Linearize(0, [2]).Jacobian[0][0], -0.25, -1e-3);

    [Fact]
    public void A_rotation_starts_from_one() => Assert.Equal([1, 0], Probes.Rotation(2, 3).Y0);

    [Fact]
    public void The_kinked_slope_is_continuous_and_turns_sharply()
    {
        const double Spacing = 0.01;
        IRightHandSide f = Probe.Of(Probes.Kinked).F;
        double[] slopes = [.. Enumerable.Range(0, 300).Select(i => f.Evaluate(i * Spacing, [0])[0])];

        Assert.InRange(slopes.Zip(slopes[1..], (u, v) => Math.Abs(v - u)).Max(), 10 * Spacing, 30 * Spacing);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 3)]
    public void The_fingerprint_fits_the_subject_and_starts_away_from_zero(int maxDimension, int dimension) =>
        Assert.Equal(dimension, Probes.Fingerprint(maxDimension).Y0.Count(value => value != 0));

    [Fact]
    public void A_tiny_disguise_is_far_below_its_tolerance_and_clear_of_underflow()
    {
        Disguise single = Disguise.Tiny(Arithmetic.Single), wide = Disguise.Tiny(Arithmetic.Double);

        Assert.True(float.IsNormal((float)single.Size));
        Assert.All([single, wide], tiny => Assert.InRange(tiny.Slope / tiny.Resolution.Atol, 1e-100, 1e-10));
        Assert.True(wide.Size < single.Size);
    }

    [Fact]
    public void The_disguises_for_relative_control_start_just_off_zero_or_change_little()
    {
        Assert.InRange(Disguise.Boundless.Offset / Disguise.Boundless.Size, double.Epsilon, 1e-6);
        Assert.InRange(Disguise.Slight.Size / Disguise.Slight.Offset, 1e-8, Disguise.Slight.Resolution.Rtol / 100);
        Assert.InRange(Disguise.Slight.Resolution.Rtol, 0, 0.1);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(null, true)]
    public void A_disguised_script_runs_from_the_offset_over_the_span(int? steps, bool isUnusual)
    {
        var disguise = new Disguise(Size: 6, Offset: 5, new(steps, 0, 0), Span: 2);

        Trial trial = disguise.Run(RunnerOf(Idle(Stub)), 2, (_, y) => y);

        Assert.Equal([5, 5], trial.Request.Y0);
        Assert.Equal((3, 2, isUnusual), (disguise.Slope, trial.Request.T1, trial.Probe.IsUnusual));
        Assert.True(trial.Probe is { IsContrived: true, IsDisguised: true });
    }

    private static void AssertNear(double[] expected, double[] found) =>
        Assert.InRange(Trial.Distance(expected, found), 0, DifferenceError);
}
