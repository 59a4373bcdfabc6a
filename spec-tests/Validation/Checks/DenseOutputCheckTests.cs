using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

public class DenseOutputCheckTests
{
    // A power of two, so that its multiples are exact. It is above the tolerance, 1e-8.
    private const double AtSteps = 1.0 / (1 << 24);

    private static readonly ControlledSolver Cubic = Pair(Table.BogackiShampine, 3, 2) with { Dense = true };
    private static readonly ControlledSolver Unreadable = new(OneStepMethods.Rosenbrock(), 1, Order(2)) { Dense = true };

    [Fact]
    public void A_subject_without_dense_output_is_skipped() =>
        AssertFinding(Verdict.Skip, "no dense output", Of(Cubic with { Dense = false }).Undergo(DenseOutputCheck.Run));

    [Fact]
    public void The_trees_say_nothing_of_a_subject_without_a_steady_order() =>
        AssertFinding(Verdict.Skip, "order varies", new Puppet((_, _) => null).Undergo(DenseOutputCheck.ByTrees));

    [Fact]
    public void A_cubic_is_enough_for_any_order() => AssertFinding(Verdict.Pass, "has order 3", Of(Dopri()).Undergo(DenseOutputCheck.ByTrees));

    [Fact]
    public void A_straight_line_is_enough_for_order_two() =>
        AssertFinding(Verdict.Pass, "has order 1", Of(Pair(Table.HeunEuler, 2, 1, Fault.LinearInterpolant)).Costly().Undergo(DenseOutputCheck.ByTrees));

    [Theory]
    [InlineData(3, Verdict.Pass, "at least order 3")]
    [InlineData(4, Verdict.Fail, "cannot have the claimed order 4, since its steps have order 3")]
    public void An_interpolant_has_at_most_the_order_of_the_steps(int claim, Verdict verdict, string words) =>
        AssertFinding(verdict, words, Of(Cubic with { Claims = new() { DenseOrder = claim } }).Undergo(DenseOutputCheck.ByTrees));

    [Fact]
    public void A_readable_table_takes_one_run_for_each_order_that_it_has()
    {
        int runs = 0;

        Spoiled(Cubic, _ => ++runs < 0);

        Assert.Equal(3, runs);
    }

    [Fact]
    public void An_interpolant_that_is_right_only_on_quadratures_fails_where_the_table_is_known() =>
        AssertFinding(Verdict.Fail, "has order 1, too low for a method of order 3", Spoiled(Cubic, request => request.Y0.Count > 1));

    [Fact]
    public void Without_a_table_only_quadratures_count_since_an_iteration_may_spoil_the_rest() =>
        AssertFinding(Verdict.Pass, "at least order 2", Spoiled(Unreadable, request => request.Y0.Count > 1));

    [Fact]
    public void Without_a_table_several_intervals_are_tried() => AssertFinding(Verdict.Fail, "has order 0", Spoiled(Unreadable, request => request.T1 != 1));

    [Theory]
    [InlineData(1000, Verdict.Pass, "at least order 3")]
    [InlineData(1001, Verdict.Fail, "has order 0")]
    public void An_error_on_a_tree_is_the_interpolants_only_if_it_dwarfs_that_at_the_end(double times, Verdict verdict, string words)
    {
        // The only scalar tree problem is y' = 1.
        var subject = new Puppet((request, _) => request is { Y0: [0], At: [_, ..] }
            ? SolveOutcome.Done(1, [1 - AtSteps], request.At.Select(t => new[] { t - (times * AtSteps) }))
            : null);

        AssertFinding(verdict, words, (subject with { Understudy = Cubic }).Undergo(DenseOutputCheck.ByTrees));
    }

    [Theory]
    [InlineData(999, true, Verdict.Pass)]
    [InlineData(1000, true, Verdict.Warn)]
    [InlineData(2e5, true, Verdict.Warn)]
    [InlineData(1e5, false, Verdict.Warn)]
    [InlineData(2e5, false, Verdict.Fail)]
    public void The_error_between_steps_is_measured_against_that_at_the_steps(double times, bool isSteady, Verdict verdict) =>
        AssertFinding(verdict, "at the tolerance 1e-8", Forward(Erring(_ => times * AtSteps) with { Understudy = isSteady ? Cubic : null }));

    [Theory]
    [InlineData(null, Verdict.Fail)]
    [InlineData(2, Verdict.Fail)]
    [InlineData(1, Verdict.Warn)]
    public void A_gross_error_between_steps_fails_unless_only_straight_lines_are_claimed(int? claim, Verdict verdict) =>
        AssertFinding(verdict, "between steps is 0.2", Forward(Erring(_ => 0.2) with { Understudy = Cubic with { Claims = new() { DenseOrder = claim } } }));

    [Theory]
    [InlineData(true, 299, Verdict.Pass, "backward, its error between steps is 0")]
    [InlineData(true, 300, Verdict.Skip, "does not integrate backward")]
    [InlineData(false, 300, Verdict.Pass, "its error between steps is 0")]
    public void An_interpolant_is_not_blamed_for_steps_that_go_wrong_backward(bool backward, double times, Verdict verdict, string words) =>
        AssertFinding(verdict, words, Erring(_ => 0, times * AtSteps).Undergo(examination => DenseOutputCheck.ByError(examination, backward)));

    [Theory]
    [InlineData(4, 5, "its error between steps is 0.25")]
    [InlineData(-4.3, -4, "backward, its error between steps is 0.25")]
    public void The_worst_point_in_either_direction_is_shown(double from, double to, string start)
    {
        Finding finding = Erring(t => t > from && t < to ? 0.25 : 0).Undergo(DenseOutputCheck.Run);

        Reproduction shown = finding.Reproduction!;
        double worst = shown.Request.At.First(t => t > from && t < to);
        Assert.StartsWith(start, finding.Detail, StringComparison.Ordinal);
        Assert.Equal(($"y({Wording.Number(worst)}) = {Wording.Number(Wave(worst))}", Wording.Number(Wave(worst) - 0.25)), (shown.Expected, shown.Observed));
        Assert.All(shown.Request.At, t => Assert.InRange(t / shown.Request.T1, 0.01, 0.99));
    }

    [Fact]
    public void Refusing_a_later_problem_does_not_hide_too_low_an_order()
    {
        var subject = new Puppet((request, _) => request.T1 == 10 ? SolveOutcome.Failed("too long") : null) { Understudy = Cubic with { Fault = Fault.LinearInterpolant } };

        AssertFinding(Verdict.Fail, "has order 1", subject.Undergo(DenseOutputCheck.Run));
    }

    private static Finding Forward(Puppet subject) => subject.Undergo(examination => DenseOutputCheck.ByError(examination, backward: false));

    private static Puppet Erring(Func<double, double> between, double atEnd = 0) =>
        new((request, _) => request is { Y0: [1], At: [_, ..] } ? SolveOutcome.Done(request.T1, [Wave(request.T1) - atEnd], request.At.Select(t => new[] { Wave(t) - between(t) })) : null)
        {
            WaveError = _ => AtSteps,
        };

    /// <summary>The finding on a solver whose output between steps is far off in some requests.</summary>
    private static Finding Spoiled(ControlledSolver solver, Func<SolveRequest, bool> isSpoiled)
    {
        var subject = new Puppet((request, f) => request.At.Count > 0 && isSpoiled(request) && solver.Solve(request, f, CancellationToken.None) is var sound
            ? SolveOutcome.Done(sound.T, sound.Y, sound.At.Select(state => state.Select(value => value + 1000)))
            : null);
        return (subject with { Understudy = solver }).Costly().Undergo(DenseOutputCheck.ByTrees);
    }
}
