using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class FixedTreeProbeTests
{
    private const double Refused = double.NaN;
    private const double Wrong = 0.125;

    // A residual of a few bits is returned without rounding.
    private const double Slight = 1.0 / (1 << 30);

    [Fact]
    public void An_exact_subject_reaches_the_highest_order_without_any_rescaled_run()
    {
        TreeAnswers subject = Missing(_ => 0);

        OrderMeasurement measured = new FixedTreeProbe(Run(subject), 1, 3) { IsDirect = true }.Measure();

        Assert.Equal(new OrderMeasurement(new(3, null), new(3, null)), measured);
        Assert.All(subject.Asked, asked => Assert.Equal(1, asked.Request.T1));
    }

    [Fact]
    public void Trees_with_time_are_not_tried_above_the_autonomous_order()
    {
        TreeAnswers subject = Missing(tree => tree.Equals(RootedTree.Tall(3)) ? Wrong : 0);

        Assert.Equal(new OrderLimit(2, new(RootedTree.Tall(3), Wrong)), Measure(subject).Overall);
        Assert.Equal(2, subject.Asked.Where(asked => asked.Tree.HasTime).Max(asked => asked.Tree.Order));
    }

    [Fact]
    public void A_refused_order_is_neither_met_nor_breached() =>
        Assert.Equal(new OrderLimit(2, null), Measure(Missing(tree => tree.Order >= 3 ? Refused : 0)).Overall);

    [Fact]
    public void A_subject_that_cannot_solve_the_first_tree_has_order_zero() =>
        Assert.Equal(new OrderLimit(0, new(RootedTree.Leaf, double.PositiveInfinity)), Measure(Missing(_ => Refused)).Overall);

    [Fact]
    public void The_simplest_tree_of_a_refused_system_is_tried_alone()
    {
        TreeAnswers subject = Missing(tree => tree.Equals(RootedTree.Tall(3)) ? Refused : tree.Order == 3 ? Wrong : 0);

        Assert.Equal(new OrderMeasurement(new(2, new(RootedTree.Bushy(3), Wrong)), new(2, new(RootedTree.Bushy(3), Wrong))), Measure(subject));
    }

    [Fact]
    public void Where_autonomous_trees_are_refused_a_breach_in_time_bounds_the_order()
    {
        OrderMeasurement measured = Measure(Missing(tree => tree.Order >= 3 && !tree.HasTime ? Refused : tree.Equals(TreeProblem.Quadrature(4)) ? Wrong : 0));

        Assert.Equal(new OrderLimit(3, new(TreeProblem.Quadrature(4), Wrong)), measured.Overall);
        Assert.True(measured.IsUpperBound);
    }

    [Fact]
    public void Where_trees_with_time_are_refused_an_autonomous_breach_bounds_the_order()
    {
        OrderMeasurement measured = Measure(Missing(tree => tree.HasTime ? Refused : tree.Order == 4 ? Wrong : 0));

        Assert.Equal((3, true), (measured.Overall.Order, measured.IsUpperBound));
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void The_order_is_only_a_bound_if_its_tall_tree_does_not_fit_the_subject(int dimension, bool isBound)
    {
        OrderMeasurement measured = Measure(Missing(tree => tree.Order == 4 ? Wrong : 0) with { MaxDimension = dimension });

        Assert.Equal((3, isBound), (measured.Overall.Order, measured.IsUpperBound));
    }

    [Theory]
    [InlineData(1e-2, true, true)]
    [InlineData(1e-2, false, false)]
    [InlineData(1e-5, true, false)]
    public void A_residual_that_rescaling_changes_is_no_breach_but_a_large_one_casts_doubt_on_a_direct_method(double residual, bool isDirect, bool isBound)
    {
        var subject = new TreeAnswers((tree, request) => tree.Equals(RootedTree.Tall(3)) ? residual * request.T1 : 0);

        OrderMeasurement measured = new FixedTreeProbe(Run(subject), 1, 4) { IsDirect = isDirect }.Measure();

        Assert.Equal((new OrderLimit(4, null), isBound), (measured.Overall, measured.IsUpperBound));
    }

    [Fact]
    public void An_order_with_nothing_but_large_unconfirmed_residuals_is_not_met() =>
        Assert.Equal(new OrderLimit(2, null), Measure(new((tree, request) => tree.Order == 3 ? Wrong * request.T1 : 0)).Overall);

    [Theory]
    [InlineData(Wrong, 3)]
    [InlineData(Wrong / 2, 2)]
    public void Residuals_up_to_the_noise_say_nothing(double noise, int order)
    {
        TreeAnswers subject = Missing(tree => tree.Equals(RootedTree.Tall(3)) ? Wrong : 0);

        Assert.Equal(order, new FixedTreeProbe(Run(subject), 1, 3) { Noise = noise }.Measure().Overall.Order);
    }

    [Theory]
    [InlineData(1, 4, 2, 2)]
    [InlineData(4, 1, 2, 1)]
    [InlineData(1, 1, 1, 1)]
    public void The_rounding_that_is_shown_is_the_largest_and_of_equals_the_simplest(int first, int second, int third, int order)
    {
        int[] sizes = [first, second, third];

        OrderLimit limit = Measure(Missing(tree => Slight * sizes[tree.Order - 1]), highest: 3).Overall;

        Assert.Equal((3, order, Slight * sizes.Max()), (limit.Order, limit.Rounding!.Tree.Order, limit.Rounding.Residual));
    }

    [Theory]
    [InlineData(0, 5, 1e-7, 6)]
    [InlineData(0, 5, 1e-5, 4)]
    [InlineData(0, 6, 1e-9, 5)]
    [InlineData(Slight, 6, 300 * Slight, 6)]
    [InlineData(Slight, 6, 400 * Slight, 5)]
    public void A_small_residual_is_rounding_at_a_low_order_and_at_a_high_one_only_if_lower_orders_are_rounded_too(double rounding, int at, double residual, int order)
    {
        TreeAnswers subject = Missing(tree => tree.Order == 2 ? rounding : tree.Equals(RootedTree.Bushy(at)) ? residual : 0) with { MaxDimension = 2 };

        Assert.Equal(order, Measure(subject, highest: 6).Overall.Order);
    }

    [Theory]
    [InlineData("[[[]]]", 4, 4)]
    [InlineData("[[],[]]", 2, 2)]
    [InlineData("[t,t]", 2, 4)]
    public void A_shallow_probe_bounds_the_order_by_bushy_trees_and_quadratures_alone(string missed, int overall, int autonomous)
    {
        OrderMeasurement measured = new FixedTreeProbe(Run(Missing(tree => tree.ToString() == missed ? Wrong : 0)), 1, 4) { IsShallow = true }.Measure();

        Assert.Equal((overall, autonomous, true), (measured.Overall.Order, measured.Autonomous!.Order, measured.IsUpperBound));
    }

    [Theory]
    [InlineData(2, 13, 25, 49, false)]
    [InlineData(2, 10, 10, 10, true)]
    [InlineData(2, 10, 100, 1000, true)]
    [InlineData(1, 10, 100, 1000, false)]
    [InlineData(1, 100, 100, 300, false)]
    [InlineData(1, 100, 110, 130, false)]
    [InlineData(1, 100, 110, 123, true)]
    [InlineData(1, 100, 110, 140, true)]
    [InlineData(1, 1000, 1001, 1003, true)]
    public void An_error_costs_one_order_less_unless_it_grows_with_the_number_of_steps(int order, int early, int middle, int late, bool isOneOff)
    {
        // The unit makes the errors of order 1 exact.
        const double Unit = 13.0 * 25 * 49 / (1 << 24);
        var subject = new TreeAnswers((tree, request) => tree.Order != order ? 0
            : Unit * (request.Steps switch { 13 => early, 25 => middle, _ => late }) / Math.Pow(request.Steps!.Value, order));

        OrderLimit limit = new FixedTreeProbe(Run(subject), 13, 3).Measure().Overall;

        Assert.Equal((isOneOff ? order : order - 1, isOneOff), (limit.Order, limit.Breach!.IsOneOff));
    }

    [Fact]
    public void Of_two_breaches_that_allow_the_same_order_the_autonomous_one_is_shown()
    {
        // The starter misses y' = t once, and every step misses the trees of order 3.
        var subject = new TreeAnswers((tree, request) => tree.Order == 3 || tree.HasTime ? Math.Pow(request.Steps!.Value, -2) : 0);

        OrderLimit limit = new FixedTreeProbe(Run(subject), 13, 4).Measure().Overall;

        Assert.Equal((2, RootedTree.Bushy(3), false), (limit.Order, limit.Breach!.Tree, limit.Breach.IsOneOff));
    }

    private static TreeAnswers Missing(Func<RootedTree, double> residual) => new((tree, _) => residual(tree));

    private static Runner Run(TreeAnswers subject) => new(subject, new(), CancellationToken.None);

    private static OrderMeasurement Measure(TreeAnswers subject, int highest = 4) => new FixedTreeProbe(Run(subject), 1, highest).Measure();
}
