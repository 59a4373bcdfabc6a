using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class AdaptiveTreeProbeTests
{
    private const int Highest = 5;

    [Theory]
    [InlineData(2.4, null, 2)]
    [InlineData(2.5, null, 4)]
    [InlineData(4, 2, 2)]
    [InlineData(4, 4, 4)]
    public void Missed_autonomous_trees_lower_the_order_only_if_the_convergence_or_the_table_agrees(double rate, int? glimpsed, int order) =>
        Assert.Equal(order, Measure(OfOrder(4, onDeepTrees: 2), rate, glimpsed).Overall.Order);

    [Theory]
    [InlineData(3, 3, false)]
    [InlineData(3, 4, true)]
    [InlineData(3, null, true)]
    [InlineData(2, 2, true)]
    public void A_glimpsed_table_vouches_for_the_order_unless_a_variable_order_solver_could_start_with_it(int order, int? glimpsed, bool varies)
    {
        OrderMeasurement measured = Measure(OfOrder(order), rate: order, glimpsed);

        Assert.Equal((order, varies), (measured.Overall.Order, measured.Varies));
    }

    [Theory]
    [InlineData(2.5, true)]
    [InlineData(2.55, false)]
    [InlineData(3.65, false)]
    [InlineData(3.75, true)]
    [InlineData(null, true)]
    public void A_scalar_subject_keeps_its_order_if_it_converges_at_about_that_rate(double? rate, bool varies) =>
        Assert.Equal(varies, Measure(OfOrder(3) with { MaxDimension = 1 }, rate).Varies);

    [Theory]
    [InlineData(1, 2, 4, false)]
    [InlineData(-1e-6, -2e-6, 4, false)]
    [InlineData(1, 2, 6.5, false)]
    [InlineData(1, 2, 6.6, true)]
    [InlineData(1, 1, 4, true)]
    [InlineData(5, 7, 4, true)]
    [InlineData(1, 4, 4, true)]
    [InlineData(1e-9, 2e-9, 4, true)]
    public void The_order_is_steady_if_the_error_of_a_quadrature_grows_with_the_span_above_rounding(double early, double late, double rate, bool varies) =>
        Assert.Equal(varies, Measure(OfOrder(4) with { Otherwise = Drifting(5, early, late) }, rate).Varies);

    [Theory]
    [InlineData(2, null)]
    [InlineData(3, 3)]
    public void It_takes_three_components_to_tell_the_autonomous_order(int dimension, int? autonomous) =>
        Assert.Equal(autonomous, Measure(OfOrder(3) with { MaxDimension = dimension }).Autonomous?.Order);

    [Theory]
    [InlineData(2, null)]
    [InlineData(3, 3)]
    public void A_quadrature_that_is_missed_while_its_autonomous_twin_is_met_is_a_fault_in_time(int dimension, int? autonomous)
    {
        var subject = new TreeAnswers((tree, _) => tree.HasTime && tree.Order > 2 ? 0.01 : 0) { MaxDimension = dimension };

        OrderMeasurement measured = Measure(subject);

        Assert.Equal((2, autonomous), (measured.Overall.Order, measured.Autonomous?.Order));
        Assert.Equal(3, subject.Asked.Max(asked => asked.Tree.Order));
    }

    [Fact]
    public void A_tree_that_is_met_to_nine_digits_is_not_tried_on_another_span()
    {
        var subject = new TreeAnswers((_, _) => 1e-10);

        Assert.Equal(new OrderLimit(Highest, null), Measure(subject).Overall);
        Assert.Single(subject.Asked.DistinctBy(asked => asked.Request.T1));
    }

    [Fact]
    public void A_miss_counts_only_if_it_shows_on_every_span() =>
        Assert.Null(Measure(new((tree, request) => tree.Order == 2 && request.T1 != AdaptiveTreeProbe.Spans[^1] ? 0.01 : 0)).Overall.Breach);

    private static TreeAnswers OfOrder(int order, int? onDeepTrees = null) =>
        new((tree, _) => tree.Order > (IsDeep(tree) ? onDeepTrees ?? order : order) ? 0.01 : 0);

    /// <summary>Answers the run that integrates t^order beside a wave, with the given errors after one period and after two.</summary>
    private static Func<SolveRequest, SolveOutcome> Drifting(int order, double early, double late) =>
        request => SolveOutcome.Done(request.T1, [1, 1e-20 * (Math.Pow(request.T1, order) + (request.T1 < 3 * Math.PI ? early : late))]);

    private static bool IsDeep(RootedTree tree) => tree.Children.Any(child => child.Order > 1);

    private static OrderMeasurement Measure(TreeAnswers subject, double? rate = null, int? glimpsed = null) =>
        new AdaptiveTreeProbe(new Runner(subject, new(), CancellationToken.None), Resolution.Within(1e-6), Highest).Measure(rate, glimpsed);
}
