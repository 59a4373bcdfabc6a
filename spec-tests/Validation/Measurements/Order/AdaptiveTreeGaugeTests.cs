using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>
/// Order conditions under step control, on a subject whose error in each kind of run is given. Its stages cut a step into
/// quarters, so in one step the sum of h^r is at least 4^(1-r).
/// </summary>
public class AdaptiveTreeGaugeTests
{
    private const double Refused = double.NaN;
    private const double Demanding = 3e-7;

    private static readonly RootedTree Quadrature = TreeProblem.Quadrature(3), Deep = RootedTree.Tall(3);
    private static readonly LongSteps Iterating = DirectSteps with { Iterates = true };
    private static readonly LongSteps Relative = DirectSteps with { Disguises = [BelowAtol with { Size = 1, Offset = 1 }] };

    [Theory]
    [InlineData(4, 0, 0, true)]
    [InlineData(4, 1e-11, 0, true)]
    [InlineData(4, 5e-10, 0, false)]
    [InlineData(5, 2e-10, 0, true)]
    [InlineData(5, 1e-9, 0, false)]
    [InlineData(4, 1e-6, 1e-5, true)]
    [InlineData(4, 1e-4, 1e-5, false)]
    public void A_condition_that_is_met_closely_enough_needs_one_run(int order, double miss, double negligible, bool isMet)
    {
        var subject = new Missing(miss);

        TreeResidual residual = Gauge(subject).Measure([TreeProblem.Quadrature(order)], negligible).Single();

        Assert.Equal((isMet, isMet), (subject.Requests.Count == 1, residual.Error == 0));
        Assert.InRange(residual.Bound / Math.Pow(4, order - 1), Math.Max(0.99 * miss, Arithmetic.Double.Epsilon), (1.01 * miss) + 1e-15);
    }

    [Theory]
    [InlineData(5e-15, true)]
    [InlineData(5e-13, false)]
    public void An_error_at_rounding_level_is_no_doubt_however_short_the_steps(double miss, bool isMet)
    {
        var subject = new Missing(miss) { Steps = 16 };

        Gauge(subject).Measure([TreeProblem.Quadrature(5)], 0);

        Assert.Equal(isMet, subject.Requests.Count == 1);
    }

    [Fact]
    public void One_condition_that_is_met_does_not_end_the_runs_for_another()
    {
        ISubject midpoint = EqualSteps(OneStepMethods.Explicit(Table.Midpoint), 1);

        IReadOnlyList<TreeResidual> residuals = Gauge(midpoint, Iterating).Measure([TreeProblem.Quadrature(2), Quadrature], 0);

        Assert.Equal([0, -0.25], residuals.Select(residual => Math.Round(residual.Error, 12)));
    }

    [Theory]
    [InlineData(1, 3, 1, 16e-3)]
    [InlineData(50, 2, 0.1, 0.2)]
    public void Short_steps_widen_the_bound_and_lower_the_gain(int steps, int order, double gain, double bound)
    {
        TreeResidual residual = Measure(new(1e-3) { Steps = steps }, TreeProblem.Quadrature(order));

        Near.Relative(1e-3, residual.Error, 1e-9);
        Near.Relative(gain, residual.Gain, 1e-9);
        Near.Relative(bound, residual.Bound, 1e-9);
    }

    [Fact]
    public void A_first_step_bounds_nothing_and_excuses_nothing()
    {
        Assert.Equal(new(Quadrature, 0, 1, double.PositiveInfinity), Measure(new(Refused) { FirstStep = 0 }, Quadrature));
        Assert.Equal(1e-3, Measure(new(1e-3) { FirstStep = 0 }, Quadrature).Error, 1e-12);
    }

    [Fact]
    public void Runs_that_the_controller_sees_give_only_a_bound()
    {
        TreeResidual residual = Measure(new(Refused) { Shown = [1e-2, 1e-3] }, Quadrature);

        Assert.Equal((0, 16e-3), (residual.Error, Math.Round(residual.Bound, 12)));
    }

    [Fact]
    public void Only_a_hidden_run_can_put_an_error_down_to_lower_orders() =>
        Assert.Equal(1e-3, Gauge(new Missing(1e-3) { Shown = [2e-4] }).Measure([Quadrature], negligible: 5e-4)[0].Error, 1e-12);

    [Fact]
    public void A_condition_that_one_run_meets_is_not_missed() =>
        Assert.Equal(0, Measure(new(1e-9) { Shown = [1e-10] }, Quadrature).Error);

    [Theory]
    [InlineData(5e-4, 1e-3)]
    [InlineData(2e-3, 0)]
    public void An_error_within_the_noise_of_differences_is_only_a_bound(double noise, double error) => Assert.Equal(
        error, new AdaptiveTreeGauge(RunnerOf(new Missing(1e-3)), DirectSteps, noise).Measure([Quadrature], 0)[0].Error, 1e-12);

    [Theory]
    [InlineData(1e-4, 1e-3)]
    [InlineData(5e-5, 0)]
    [InlineData(-0.5, 1e-3)]
    public void The_miss_of_a_direct_method_stands_unless_a_run_does_far_better(double shown, double error) =>
        Assert.Equal(error, Measure(new(1e-3) { Shown = [shown] }, Deep).Error, 1e-12);

    [Theory]
    [InlineData(false, new double[0], new double[0], false)]
    [InlineData(false, new[] { 1e-3 }, new double[0], true)]
    [InlineData(false, new[] { 1e-2 }, new double[0], true)]
    [InlineData(false, new[] { 1e-4 }, new double[0], true)]
    [InlineData(false, new[] { 2e-2 }, new double[0], false)]
    [InlineData(false, new[] { -1e-3 }, new double[0], false)]
    [InlineData(true, new[] { 1e-3 }, new double[0], false)]
    [InlineData(true, new[] { 3e-3, 3e-4 }, new double[0], true)]
    [InlineData(true, new[] { 1e-3, 1e-2 }, new double[0], false)]
    [InlineData(true, new[] { 1e-3, 1e-4 }, new double[0], false)]
    [InlineData(true, new[] { 1e-3 }, new[] { 1e-3 }, false)]
    [InlineData(true, new[] { 1e-3 }, new[] { 1e-3, 1e-3 }, true)]
    [InlineData(true, new double[0], new[] { 1e-3, 1e-3 }, false)]
    public void The_miss_of_an_iteration_needs_witnesses_and_more_on_a_deep_tree(
        bool isDeep, double[] shown, double[] subtrees, bool stands)
    {
        var subject = new Missing(1e-3) { Shown = shown, SubtreesShown = subtrees };

        Assert.Equal(stands ? 1e-3 : 0, Gauge(subject, Iterating).Measure([isDeep ? Deep : Quadrature], 0)[0].Error, 1e-12);
    }

    [Fact]
    public void An_explicit_table_is_judged_by_hidden_runs_alone()
    {
        var gauge = new AdaptiveTreeGauge(RunnerOf(new Missing(1e-3) { Shown = [0] }), Iterating, 0) { IsExplicitTable = true };

        Assert.Equal(1e-3, gauge.Measure([Deep], 0)[0].Error, 1e-12);
    }

    // Two steps leave a quarter of the error of one, at order 3.
    [Theory]
    [InlineData(5e-3, 5e-3)]
    [InlineData(0.1, 1e-3)]
    public void The_longest_step_that_agrees_gives_the_residual(double firstStep, double error) =>
        Assert.Equal(error, Measure(new(1e-3) { Steps = 2, FirstStep = firstStep, StepsInFirst = 1 }, Quadrature).Error, 1e-12);

    [Fact]
    public void Of_several_disguises_the_closest_counts()
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) => OffBy(request.Rtol == 1e9 ? 0.5 : 1e-3, request, f, 1));
        LongSteps both = DirectSteps with { Disguises = [BelowAtol with { Resolution = Resolution.Within(1e9) }, BelowAtol] };

        Assert.Equal(1e-3, Gauge(subject, both).Measure([Quadrature], 0)[0].Error, 1e-12);
    }

    [Theory]
    [InlineData(3, false, 1e-2, 1e-5, true)]
    [InlineData(2, false, 1e-4, 1e-5, true)]
    [InlineData(3, false, 1e-2, 1e-4, false)]
    [InlineData(3, false, 1e-5, 1e-5, false)]
    [InlineData(3, true, 1e-2, 1e-5, false)]
    [InlineData(1, false, 1e-2, 1e-5, false)]
    public void The_order_varies_if_a_quadrature_is_missed_at_first_and_met_when_shown(
        int order, bool isDeep, double firstStep, double shown, bool varies)
    {
        AdaptiveTreeGauge gauge = Gauge(new Missing(1e-2) { FirstStep = firstStep, Shown = [shown] });

        gauge.Measure([isDeep ? Deep : TreeProblem.Quadrature(order)], 0);

        Assert.Equal(varies, gauge.VariationSeen is not null);
    }

    [Fact]
    public void The_first_of_two_variations_is_kept_with_its_residual()
    {
        AdaptiveTreeGauge gauge = Gauge(new Missing(1e-2) { Steps = 50, Shown = [0, 0] });

        gauge.Measure([TreeProblem.Quadrature(2)], 0);
        gauge.Measure([Quadrature], 0);

        Assert.Equal((2, 0.1), (gauge.VariationSeen!.Tree.Order, Math.Round(gauge.VariationSeen.Residual, 9)));
    }

    [Theory]
    [InlineData(false, 2, false, true)]
    [InlineData(false, 1, false, false)]
    [InlineData(true, 3, false, false)]
    [InlineData(false, 2, true, false)]
    public void A_quadrature_is_also_hidden_beside_a_demanding_wave(bool isDeep, int components, bool isRelative, bool isDriven)
    {
        var subject = new Missing(1e-2);
        Runner runner = RunnerOf(subject.LimitedTo(components));
        var gauge = new AdaptiveTreeGauge(runner, isRelative ? Relative : DirectSteps, 0) { DemandingTolerance = Demanding };

        gauge.Measure([isDeep ? Deep : Quadrature], 0);

        Assert.Equal(isDriven, subject.Requests.Exists(request => request.Rtol == Demanding));
        Assert.Equal(isDriven, gauge.VariationSeen is not null);
    }

    [Theory]
    [InlineData(1, false, 4)]
    [InlineData(60, false, 1)]
    [InlineData(1, true, 2)]
    public void Tolerances_are_tightened_while_runs_are_cheap_and_the_arithmetic_allows(int steps, bool isSingle, int shownRuns)
    {
        var subject = new Missing(1e-2) { Steps = steps, Shown = [1e-2, 1e-2, 1e-2, 1e-2] };

        Gauge(subject.DeclaredSingle(isSingle)).Measure([Quadrature], 0);

        double[] tolerances = [.. subject.Requests.Skip(2).Select(request => request.Rtol)];
        Assert.Equal(shownRuns, tolerances.Length);
        Assert.Equal(tolerances.OrderDescending(), tolerances);
    }

    // Two hidden runs come first, and a refusal ends each further view.
    [Theory]
    [InlineData(false, false, 3)]
    [InlineData(true, false, 4)]
    [InlineData(true, true, 3)]
    public void Roots_are_hidden_only_above_subtrees_and_below_an_absolute_tolerance(bool hasDeep, bool isRelative, int runs)
    {
        var subject = new Missing(1e-2);

        Gauge(subject, isRelative ? Relative : DirectSteps).Measure(hasDeep ? [Quadrature, Deep] : [Quadrature], 0);

        Assert.Equal(runs, subject.Requests.Count);
    }

    [Theory]
    [InlineData(SolveStatus.Died, 2, 1)]
    [InlineData(SolveStatus.OverBudget, 2, 1)]
    [InlineData(SolveStatus.Failed, 2, 2)]
    [InlineData(SolveStatus.Died, 1, 2)]
    public void A_disguise_that_crashes_or_hangs_is_dropped_unless_it_is_the_last(SolveStatus status, int disguises, int tries)
    {
        SolveOutcome[] endings = [SolveOutcome.Died("crash"), SolveOutcome.OverBudget("hang"), SolveOutcome.Failed("refusal")];
        Disguise[] both = [BelowAtol with { Resolution = Resolution.Within(1e9) }, BelowAtol];
        List<SolveRequest> requests = [];
        ISubject subject = new Missing(0).Overruled(request => request.Rtol == 1e9 ? endings.Single(each => each.Status == status) : null);
        AdaptiveTreeGauge gauge = Gauge(subject.Recording(requests), DirectSteps with { Disguises = both[..disguises] });

        gauge.Measure([Quadrature], 0);
        gauge.Measure([Quadrature], 0);

        Assert.Equal(tries, requests.Count(request => request is { Rtol: 1e9, T1: 1 }));
    }

    [Theory]
    [InlineData(false, 1e-3)]
    [InlineData(true, 0)]
    public void Where_the_end_is_interpolated_the_steps_are_seen_in_the_calls(bool isEndInterpolated, double error)
    {
        Runner runner = RunnerOf(new Missing(1e-3) { Steps = 4 });
        var gauge = new AdaptiveTreeGauge(runner, DirectSteps, 0) { IsEndInterpolated = isEndInterpolated };

        Assert.Equal(error, gauge.Measure([Quadrature], 0)[0].Error, 1e-12);
    }

    [Fact]
    public void An_interpolated_answer_that_is_better_than_every_call_still_counts()
    {
        var gauge = new AdaptiveTreeGauge(RunnerOf(new Missing(0)), DirectSteps, 0) { IsEndInterpolated = true };

        Assert.InRange(gauge.Measure([TreeProblem.Quadrature(5)], 0)[0].Bound, 0, 1e-12);
    }

    [Fact]
    public void No_output_is_asked_for_when_the_steps_are_measured()
    {
        var subject = new Missing(0);

        Measure(subject, Quadrature);

        Assert.Empty(subject.Requests.Single().At);
    }

    [Theory]
    [InlineData(12, 1e-3 / (0.75 * 0.75))]
    [InlineData(11, double.PositiveInfinity)]
    public void Between_steps_the_worst_output_is_set_against_the_longest_step(int outputs, double bound)
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
        {
            // y = t^2 times a size, which the slope at a quarter of the interval gives away.
            double size = 2 * request.T1 * f.Evaluate(request.T1 / 4, [0])[0];
            double[] Output(double t, int i) => [size * (Math.Pow(t / request.T1, 2) - (i == 5 ? 1e-3 : 0))];
            return SolveOutcome.Done(request.T1, [size], request.At.Take(outputs).Select(Output));
        });
        var gauge = new AdaptiveTreeGauge(RunnerOf(subject), DirectSteps, 0) { IsBetweenSteps = true };

        Assert.Equal(Math.Round(bound, 9), Math.Round(gauge.Measure([TreeProblem.Quadrature(2)], 0)[0].Bound, 9));
        Assert.All(AdaptiveTreeGauge.OutputShares, share => Assert.InRange(share, 0.01, 0.99));
    }

    private static AdaptiveTreeGauge Gauge(ISubject subject, LongSteps? longSteps = null) =>
        new(RunnerOf(subject), longSteps ?? DirectSteps, differenceNoise: 0);

    private static TreeResidual Measure(Missing subject, RootedTree tree) => Gauge(subject).Measure([tree], 0).Single();

    /// <summary>Misses a condition by one amount when it is hidden, by others at each tolerance in turn, and not beside the wave.</summary>
    private sealed class Missing(double hidden) : ISubject
    {
        private int _shownRuns, _subtreeRuns;

        public double? FirstStep { get; init; }

        public double[] Shown { get; init; } = [];

        public double[] SubtreesShown { get; init; } = [];

        public int Steps { get; init; } = 1;

        public int? StepsInFirst { get; init; }

        public List<SolveRequest> Requests { get; } = [];

        public SubjectInfo Info => new("missing", Stepping.Adaptive);

        public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
        {
            Requests.Add(request);
            if (request.T1 < 1)
            {
                return OffBy(FirstStep ?? hidden, request, system, StepsInFirst ?? Steps);
            }

            return OffBy(request.Rtol == Demanding ? 0 : Miss(request, system), request, system, Steps);
        }

        private double Miss(SolveRequest request, IRightHandSide system)
        {
            // At the exact end of trees that grow by 1, the slope of a component is its order.
            double[] slopes = system.Evaluate(1, [.. request.Y0.Select(start => start + 1)]);
            if (slopes[0] < request.Atol / 1e6 || (request.Y0[0] != 0 && Requests.Count == 1))
            {
                return hidden;
            }

            return slopes[^1] < request.Atol
                ? SubtreesShown.Skip(_subtreeRuns++).FirstOrDefault(Refused)
                : Shown.Skip(_shownRuns++).FirstOrDefault(Refused);
        }
    }
}
