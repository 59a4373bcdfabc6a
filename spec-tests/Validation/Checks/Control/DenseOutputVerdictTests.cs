using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of dense output. Cubic Hermite interpolation has order 3, and a straight line order 1.</summary>
public sealed class DenseOutputVerdictTests
{
    private static readonly ControlledSolver Heun = Pair(Table.HeunEuler, 2, 1) with { Dense = true };
    private static readonly ControlledSolver Varying = VariableOrder(new()) with { Dense = true };

    [Fact]
    public void A_solver_without_dense_output_has_nothing_to_check() =>
        Assert.False(Judge(Dopri() with { Dense = false }).Gives(Verdict.Skip).IsApplicable);

    [Theory]
    [InlineData(null, Verdict.Pass, "has order 3$")]
    [InlineData(3, Verdict.Pass, "has order 3$")]
    [InlineData(4, Verdict.Fail, "has order 3, not the claimed 4", "tree [")]
    public void A_cubic_between_steps_of_order_five_has_order_three(int? claim, Verdict verdict, params string[] facts) =>
        Judge(Dopri(), claim).Gives(verdict, facts).OnClaim(ClaimKeys.DenseOrder, verdict);

    [Fact]
    public void A_straight_line_is_too_little_for_order_five_and_is_reproduced_at_an_output_time()
    {
        Finding finding = Judge(Dopri(Fault.LinearInterpolant)).Gives(Verdict.Fail, "order 1, too low", "order 5");

        Assert.NotEmpty(finding.Reproducing("y(", "").Reproduction!.Request.At);
        Assert.False(finding.Reproduction!.Origin!.Value.Probe.IsDisguised);
        Assert.Equal(Symptom.LowDenseOrder, finding.Symptom);
    }

    [Fact]
    public void A_straight_line_is_enough_for_order_two() =>
        Judge(Heun with { Fault = Fault.LinearInterpolant }).Gives(Verdict.Pass, "has order 1$");

    [Theory]
    [InlineData(2, Verdict.Pass, "at least order 2")]
    [InlineData(3, Verdict.Fail, "claimed order 3", "steps have order 2")]
    public void The_output_is_no_better_than_the_steps(int claim, Verdict verdict, params string[] facts) =>
        Judge(Heun, claim).Gives(verdict, facts).OnClaim(ClaimKeys.DenseOrder, verdict);

    [Theory]
    [InlineData(null, Verdict.Pass, null)]
    [InlineData(3, Verdict.Skip, Verdict.Skip, "order 2 could not")]
    public void A_scalar_solver_leaves_a_claim_open(int? claim, Verdict verdict, Verdict? onClaim, params string[] facts) =>
        Judge(Dopri() with { MaxDimension = 1 }, claim).Gives(verdict, facts).OnClaim(ClaimKeys.DenseOrder, onClaim);

    [Theory]
    [InlineData(null, Verdict.Pass, null)]
    [InlineData(3, Verdict.Skip, Verdict.Skip)]
    public void Trees_that_are_refused_leave_a_claim_open(int? claim, Verdict verdict, Verdict? onClaim) =>
        Judge(OnWave(Dopri(), 0, _ => 0), claim).Gives(verdict).OnClaim(ClaimKeys.DenseOrder, onClaim);

    // The tolerance is 1e-8.
    [Theory]
    [InlineData(0, 5e-6, null, Verdict.Pass, "^its error between steps is 5e-6 at the tolerance 1e-8")]
    [InlineData(0, 0.05, null, Verdict.Warn, "0.05")]
    [InlineData(1e-4, 0.05, null, Verdict.Pass)]
    [InlineData(0, 0.2, null, Verdict.Fail, "0.2")]
    [InlineData(0, 0.2, 1, Verdict.Warn)]
    [InlineData(0, 0.2, 2, Verdict.Fail)]
    public void An_error_far_beyond_that_at_the_steps_warns_and_a_gross_one_fails(
        double atSteps, double between, int? claim, Verdict verdict, params string[] facts)
    {
        Finding finding = Judge(OnWave(Dopri(), atSteps, _ => between), claim).Gives(verdict, facts);

        finding.OnClaim(ClaimKeys.DenseOrder, claim is not null || verdict == Verdict.Fail ? Verdict.Skip : null);
    }

    [Theory]
    [InlineData(true, Verdict.Fail, "^backward, ")]
    [InlineData(false, Verdict.Pass)]
    public void The_error_is_measured_backward_too_if_the_solver_can(bool isDeclared, Verdict verdict, params string[] facts) =>
        Judge(OnWave(Dopri(), 0, t => t < 0 ? 0.2 : 0).Greeting(info => info with { Backward = isDeclared })).Gives(verdict, facts);

    [Theory]
    [InlineData(1e-3, true, null, Verdict.Fail, "straight line")]
    [InlineData(1e-3, true, 2, Verdict.Fail, "straight line")]
    [InlineData(1e-3, true, 1, Verdict.Skip, "varies")]
    [InlineData(0.05, true, null, Verdict.Pass)]
    [InlineData(1e-3, false, null, Verdict.Pass)]
    [InlineData(1e-5, false, null, Verdict.Warn)]
    [InlineData(1e-7, false, null, Verdict.Fail)]
    public void A_variable_order_is_judged_by_its_error_and_may_not_join_its_steps_by_lines(
        double atSteps, bool isLinear, int? claim, Verdict verdict, params string[] facts) =>
        Judge(WithOutput(Varying, atSteps, isLinear ? ErrorOfChords : _ => 0.05), claim).Gives(verdict, facts);

    [Fact]
    public void A_fixed_order_is_not_failed_for_lines_that_cost_little() => Judge(OnWave(Dopri(), 1e-3, ErrorOfChords)).Gives(Verdict.Pass);

    [Theory]
    [InlineData(10, 1, true)]
    [InlineData(-5, 1, true)]
    [InlineData(10, 0.9, false)]
    [InlineData(10, 0, false)]
    public void Outputs_are_linear_if_they_lack_nearly_all_the_curvature(double end, double shareOfChord, bool isLinear)
    {
        List<SolveRequest> requests = [];
        Runner runner = RunnerOf(WithOutput(Dopri(), 0, t => shareOfChord * ErrorOfChords(t)).Recording(requests));

        Assert.Equal(isLinear, DenseOutputProbe.IsLinearAtWorst(runner, DenseOutputProbe.OfWave(runner, end, 1e-3)));
        Assert.NotEmpty(requests);
        Assert.All(requests, asked => Assert.Equal([0, .. asked.At, end], asked.At.Append(0).Append(end).OrderBy(Math.Abs)));
    }

    [Fact]
    public void Outputs_that_are_refused_are_not_linear()
    {
        Runner runner = RunnerOf(WithOutput(Dopri(), 0, ErrorOfChords).Refusing(asked => asked.At.Count == 3));

        Assert.False(DenseOutputProbe.IsLinearAtWorst(runner, DenseOutputProbe.OfWave(runner, 10, 1e-3)));
    }

    [Fact]
    public void A_second_order_solver_has_its_claim_judged_too() =>
        Judge(BuiltInSubjects.Get("velocity-verlet"), claim: 1).OnClaim(ClaimKeys.DenseOrder, Verdict.Pass);

    private static double Wave(double t) => Math.Exp(Math.Sin(t));

    /// <summary>The error of straight lines between points of the wave that are half a unit apart.</summary>
    private static double ErrorOfChords(double t)
    {
        double left = Math.Floor(2 * t) / 2;
        return double.Lerp(Wave(left), Wave(left + 0.5), 2 * (t - left)) - Wave(t);
    }

    /// <summary>With chosen errors on the wave, at its end and between its steps.</summary>
    private static ISubject WithOutput(ISubject solver, double atSteps, Func<double, double> between) => solver.Tampered((asked, answer) =>
        asked is { T1: 10 or -5, Y0: [1] }
            ? answer.Altered(y: [Wave(asked.T1) + atSteps], at: asked.At.Select(t => new[] { Wave(t) + between(t) }))
            : answer);

    private static ISubject OnWave(ISubject solver, double atSteps, Func<double, double> between) =>
        WithOutput(solver, atSteps, between).Opaque();

    private static Finding Judge(ISubject subject, int? claim = null) =>
        FindingOf(DenseOutputCheck.Run, subject.Claiming(new() { DenseOrder = claim }));
}
