using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The order of an estimate, from the trees on which it holds the steps back.</summary>
public sealed class EstimateGaugeTests
{
    private static readonly PacedSolver Unmoved = new() { Tables = [Table.Euler] };

    [Fact]
    public void The_first_tree_that_holds_the_steps_back_bounds_the_order()
    {
        EstimateMeasurement measured = Gauge(Pair(Table.Kutta3, 3, 2)).Measure(4)!;

        Assert.Equal((2, true, true), (measured.Order, measured.IsUpperBound, measured.IsLowerBound));
        Assert.True(measured.Witness!.Probe.IsUnusual);
    }

    [Theory]
    [InlineData(2, null)]
    [InlineData(3, 2)]
    public void No_tree_above_the_given_order_is_tried(int highest, int? order) =>
        Assert.Equal(order, Gauge(Pair(Table.Kutta3, 3, 2)).Measure(highest)?.Order);

    [Theory]
    [InlineData(false, false, true)]
    [InlineData(false, true, true)]
    [InlineData(true, false, true)]
    [InlineData(true, true, false)]
    public void Short_steps_on_a_system_may_be_the_work_of_an_iteration(bool onlyOnSystems, bool iterates, bool isUpperBound)
    {
        PacedSolver solver = HeldBack(asked => !onlyOnSystems || asked.Y0.Count > 1);

        EstimateMeasurement measured = Gauge(solver, iterates).Measure(4)!;

        Assert.Equal((1, isUpperBound), (measured.Order, measured.IsUpperBound));
        Assert.Equal(onlyOnSystems, measured.Witness!.Y.Count > 1);
    }

    [Fact]
    public void An_order_is_no_lower_bound_where_some_trees_do_not_fit()
    {
        EstimateMeasurement measured = Gauge(Pair(Table.Kutta3, 3, 2) with { MaxDimension = 1 }).Measure(4)!;

        Assert.Equal((2, false), (measured.Order, measured.IsLowerBound));
    }

    [Theory]
    [InlineData(0, 1, true)]
    [InlineData(1e-6, 2, true)]
    [InlineData(1e-4, 2, false)]
    public void The_noise_of_differences_hides_a_small_residual(double noise, int order, bool isLowerBound)
    {
        ControlledSolver slipped = Pair(Table.Kutta3 with { BHat = [1e-5, 1 - 1e-5, 0] }, 3, 2);

        EstimateMeasurement measured = Gauge(slipped, noise: noise).Measure(4)!;

        Assert.Equal((order, isLowerBound), (measured.Order, measured.IsLowerBound));
    }

    [Theory]
    [InlineData(false, 0, false, false)]
    [InlineData(false, 1e-6, true, false)]
    [InlineData(false, 3e-9, false, true)]
    [InlineData(true, 3e-9, false, false)]
    public void Weights_that_do_not_sum_to_zero_show_on_a_line(bool isSingle, double sum, bool isClear, bool isSlight)
    {
        ISubject solver = Pair(Table.Kutta3 with { BHat = [sum, 1, 0] }, 3, 2);

        var (clear, slight) = Gauge(solver.DeclaredSingle(isSingle), noise: 1e-4).OnALine();

        Assert.Equal((isClear, isSlight), (clear is not null, slight is not null));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Tolerances_tighten_by_degrees_and_stay_within_the_arithmetic(bool isSingle)
    {
        List<SolveRequest> requests = [];
        ISubject solver = Unmoved.Recording(requests);

        Assert.Null(Gauge(solver.DeclaredSingle(isSingle)).Measure(3));

        Assert.Equal((isSingle ? Arithmetic.Single : Arithmetic.Double).TightestTolerance, requests.Min(asked => asked.Rtol));
        Assert.InRange(requests[0].Rtol, 2e-5, 1e-3);
        Assert.All(requests.Zip(requests.Skip(1)), pair => Assert.True(pair.Second.Rtol > pair.First.Rtol / 2e4 || pair.First.Rtol < 1e-7));
        Assert.DoesNotContain(requests.Zip(requests.Skip(1)), pair => !isSingle && pair.First.Rtol == pair.Second.Rtol);
    }

    [Theory]
    [InlineData(0.1, false)]
    [InlineData(0.04, true)]
    public void Steps_are_held_back_if_even_the_longest_is_far_shorter_than_in_disguise(double longest, bool isHeldBack) =>
        Assert.Equal(isHeldBack, Gauge(Unmoved with { Pace = (_, n) => n < 3 ? 0.001 : longest }).OnALine().Clear is not null);

    [Theory]
    [InlineData(5, false)]
    [InlineData(500, true)]
    public void Giving_up_counts_only_after_much_work(int evaluations, bool isHeldBack)
    {
        ISubject solver = Unmoved.Refusing(_ => true).LookingFirstAt(_ => new double[evaluations]);

        Assert.Equal(isHeldBack, Gauge(solver).OnALine().Clear is not null);
    }

    private static PacedSolver HeldBack(Func<SolveRequest, bool> isHeld) =>
        Unmoved with { Pace = (asked, _) => isHeld(asked) ? 0.02 : 0.25 };

    private static EstimateGauge Gauge(ISubject subject, bool iterates = false, double noise = 0) =>
        new(RunnerOf(subject), new([Disguise.Tiny(Arithmetic.Double)], LongestGap: 0.25, iterates), noise);
}
