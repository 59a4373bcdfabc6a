using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Order conditions in fixed steps, on a subject whose error in each run is given.</summary>
public class FixedTreeGaugeTests
{
    private const double Refused = double.NaN;

    private static readonly RootedTree Tree = RootedTree.Bushy(3);

    private readonly List<SolveRequest> _requests = [];

    [Theory]
    [InlineData(new[] { 1e-3, 1e-3, 1e-3, 0.5 }, 1e-3, 1e-3)]
    [InlineData(new[] { -1e-3, -1.03e-3, -0.98e-3 }, -1e-3, 0.98e-3)]
    [InlineData(new[] { 1e-3, 1e-3, 1.1e-3 }, 0, 1e-3)]
    [InlineData(new[] { 1e-3, -1e-3, 1e-3 }, 0, 1e-3)]
    [InlineData(new[] { 1e-3 }, 0, 1e-3)]
    [InlineData(new[] { 1e-3, 1e-3 }, 1e-3, 1e-3)]
    [InlineData(new[] { Refused, Refused, Refused, 1e-3, 1e-3 }, 1e-3, 1e-3)]
    [InlineData(new double[0], 0, double.PositiveInfinity)]
    public void An_error_is_the_formulas_own_if_it_is_the_same_in_each_scaling(double[] misses, double error, double bound)
    {
        TreeResidual residual = Gauge(InTurn(misses)).Measure([Tree], 0).Single();

        Assert.Equal(error, residual.Error, 1e-12);
        Assert.Equal(bound, Math.Round(residual.Bound, 12));
    }

    [Fact]
    public void An_error_of_one_absolute_size_is_not_the_formulas()
    {
        ISubject subject = Answering(Stepping.Fixed, (request, f) =>
            SolveOutcome.Done(request.T1, OffBy(0, request, f, 1).Y.Select(y => y + 1e-3)));

        TreeResidual residual = Gauge(subject).Measure([Tree], 0).Single();

        // Large components make little of it.
        Assert.Equal(0, residual.Error);
        Assert.InRange(residual.Bound, 1e-12, 1e-7);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(5e-13, 3)]
    public void A_condition_that_holds_to_rounding_needs_one_run(double miss, int runs)
    {
        TreeResidual residual = Gauge(InTurn(miss, miss, miss)).Measure([Tree], 0).Single();

        Assert.Equal(runs, _requests.Count);
        Assert.InRange(residual.Bound, Arithmetic.Double.Epsilon, miss + 1e-14);
    }

    [Fact]
    public void One_condition_that_holds_does_not_excuse_another()
    {
        IReadOnlyList<TreeResidual> residuals = Gauge(Zoo.Fixed(Table.Midpoint, null)).Measure([RootedTree.Tall(2), Tree], 0);

        Assert.Equal([0, -0.25], residuals.Select(residual => Math.Round(residual.Error, 12)));
    }

    [Fact]
    public void Several_steps_shrink_the_error_by_a_known_gain()
    {
        TreeResidual residual = Gauge(Zoo.Fixed(Table.Midpoint, null), steps: 4).Measure([Tree], 0).Single();

        Assert.Equal(1.0 / 16, residual.Gain);
        Assert.Equal(-0.25 / 16, residual.Error, 1e-14);
        Assert.Equal(0.25, residual.Bound, 1e-12);
    }

    [Theory]
    [InlineData(5e-4, 1e-3)]
    [InlineData(2e-3, 0)]
    public void An_error_within_the_noise_is_only_a_bound(double noise, double error) =>
        Assert.Equal(error, new FixedTreeGauge(RunnerOf(InTurn(1e-3, 1e-3)), 1, _ => noise).Measure([Tree], 0)[0].Error, 1e-12);

    [Fact]
    public void Trees_that_are_refused_together_are_tried_alone()
    {
        ISubject subject = Zoo.Fixed(Table.Midpoint, null).Refusing(request => request.Y0.Count > 2);

        IReadOnlyList<TreeResidual> residuals = Gauge(subject).Measure([Tree, RootedTree.Tall(3)], 0);

        Assert.Equal([0.25, double.PositiveInfinity], residuals.Select(residual => Math.Round(residual.Bound, 12)));
    }

    [Fact]
    public void Trees_that_were_once_answered_together_stay_together()
    {
        IReadOnlyList<TreeResidual> residuals = Gauge(InTurn(1e-3, Refused, 1e-3)).Measure([Tree, RootedTree.Tall(3)], 0);

        Assert.NotEmpty(residuals);
        Assert.All(residuals, residual => Assert.Equal(1e-3, residual.Error, 1e-12));
    }

    [Fact]
    public void On_a_constant_slope_an_infinite_answer_is_a_breach_and_a_refusal_an_obstacle()
    {
        Assert.Equal(double.PositiveInfinity, Gauge(InTurn(double.PositiveInfinity)).Measure([RootedTree.Leaf], 0).Single().Error);
        Assert.Throws<ObstacleException>(() => Gauge(InTurn()).Measure([RootedTree.Leaf], 0));
    }

    [Fact]
    public void A_subject_that_hangs_is_not_asked_again()
    {
        Gauge(Answering(Stepping.Fixed, (_, _) => SolveOutcome.OverBudget("hung")).Recording(_requests)).Measure([Tree], 0);

        Assert.Single(_requests);
    }

    // In units of h^order, the error after n steps is once + each n^power.
    [Theory]
    [InlineData(2, 1, 0, 1, false, true)]
    [InlineData(2, 0, 1, 1, false, false)]
    [InlineData(2, 100, 0.1, 1, false, false)]
    [InlineData(2, 100, 1e-3, 1, false, true)]
    [InlineData(2, 0, 1, 2, false, true)]
    [InlineData(2, 0, 1, 0.1, false, true)]
    [InlineData(1, 0, 1, 2, false, false)]
    [InlineData(1, 5, 0, 1, false, true)]
    [InlineData(2, 0, 1e-4, 1, false, false)]
    [InlineData(2, 0, 1e-4, 1, true, true)]
    [InlineData(2, 0, 1e-3, 1, true, false)]
    public void An_error_is_made_in_every_step_if_it_grows_with_their_number(
        int order, double once, double each, double power, bool isSingle, bool isOneOff)
    {
        ISubject subject = ByStepCount((_, n) => (once + (each * Math.Pow(n, power))) / Math.Pow(n, order));
        var breach = new Breach(TreeProblem.Quadrature(order), 0.1);

        Breach decisive = Gauge(subject.DeclaredSingle(isSingle), steps: 13).Decisive([breach]);

        Assert.Equal(breach with { Steps = 13, IsOneOff = isOneOff }, decisive);
    }

    [Fact]
    public void A_parasitic_root_of_unity_does_not_pass_for_growth() => Assert.True(
        Gauge(ByStepCount((_, n) => (n % 12) / (double)(n * n)), steps: 13).Decisive([new(TreeProblem.Quadrature(2), 0.1)]).IsOneOff);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(13, 1)]
    public void Past_a_starter_the_breach_that_is_repeated_decides(int steps, int decisive)
    {
        Breach[] breaches = [new(Tree, 0.1), new(RootedTree.Tall(3), 0.1)];
        ISubject subject = ByStepCount((components, n) => (components == 3 ? n : 1) / Math.Pow(n, 3));

        Assert.Equal(breaches[decisive] with { Steps = steps }, Gauge(subject, steps).Decisive(breaches));
    }

    private static FixedTreeGauge Gauge(ISubject subject, int steps = 1) => new(RunnerOf(subject), steps, _ => 0);

    private static ISubject ByStepCount(Func<int, int, double> miss) =>
        Answering(Stepping.Fixed, (request, f) => OffBy(miss(request.Y0.Count, request.Steps!.Value), request, f, 1));

    private ISubject InTurn(params double[] misses)
    {
        var left = new Queue<double>(misses);
        return Answering(Stepping.Fixed, (request, f) => OffBy(left.TryDequeue(out double miss) ? miss : Refused, request, f, 1))
            .Recording(_requests);
    }
}
