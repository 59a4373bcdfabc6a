using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The climb through the order conditions, with a gauge whose readings are given.</summary>
public class TreeLadderTests
{
    [Theory]
    [InlineData(3, 1e-6, 1, true)]
    [InlineData(3, -1e-6, 1, true)]
    [InlineData(3, 1e-7, 1, false)]
    [InlineData(3, 1e-7, 0.1, true)]
    [InlineData(5, 1e-7, 1, false)]
    [InlineData(6, 1e-7, 1, true)]
    [InlineData(6, 1e-11, 1, false)]
    public void A_miss_ends_the_climb_unless_short_literals_explain_it(int order, double error, double gain, bool isBreach)
    {
        OrderLimit limit = new TreeLadder(new Gauge(tree => tree.Order == order ? error : 0) { Gain = gain }).Quadratures(7);

        Assert.Equal(isBreach ? order - 1 : 7, limit.Order);
        Assert.Equal(isBreach ? new Breach(TreeProblem.Quadrature(order), error / gain) : null, limit.Breach);
        Assert.Equal(isBreach ? null : error, limit.RoundingThrough(7)?.Residual);
    }

    [Theory]
    [InlineData(1e-8, 1e-6, 0, 4)]
    [InlineData(1e-8, 1e-5, 0, 2)]
    [InlineData(1e-7, 1e-5, 5e-5, 4)]
    [InlineData(1e-7, 1e-5, 2e-4, 3)]
    [InlineData(1e-7, 0, 1e-5, 4)]
    public void Rounding_may_grow_from_order_to_order_but_only_so_far(double second, double third, double fourth, int order)
    {
        double[] errors = [0, second, third, fourth];

        Assert.Equal(order, new TreeLadder(new Gauge(tree => errors[tree.Order - 1])).Quadratures(4).Order);
    }

    [Theory]
    [InlineData(2, 3, 4e-11, 1e-11)]
    [InlineData(5, 6, 4e-11, 1e-11)]
    [InlineData(6, 7, 1e-11, 1e-11)]
    public void Only_the_first_rounding_at_a_low_order_is_divided_by_the_gain(int first, int next, double atFirst, double atNext)
    {
        var gauge = new Gauge(tree => tree.Order >= first ? 1e-11 : 0) { Gain = 0.25 };

        IReadOnlyList<Rung> rungs = new TreeLadder(gauge).Quadratures(next).Rungs;

        Assert.Equal((null, atFirst, atNext), (rungs[0].Rounding, rungs[first - 1].Rounding!.Size, rungs[next - 1].Rounding!.Size));
    }

    [Fact]
    public void A_rung_keeps_the_worst_of_its_trees_which_also_excuses_the_next()
    {
        double Error(RootedTree tree) => tree.Order == 4 ? 1e-6 : tree.Equals(RootedTree.Tall(3)) ? 1e-8 : tree.Order == 3 ? 1e-12 : 0;

        OrderLimit limit = new TreeLadder(new Gauge(Error)).Measure(4).Autonomous!;

        Assert.Equal((4, new Rung(1e-8, new(RootedTree.Tall(3), 1e-8))), (limit.Order, limit.Rungs[2]));
    }

    [Fact]
    public void An_error_that_is_made_once_costs_one_order_less()
    {
        OrderLimit limit = new TreeLadder(new Gauge(tree => tree.Order == 3 ? 0.1 : 0) { IsOneOff = true }).Quadratures(5);

        Assert.Equal((3, 3), (limit.Order, limit.Breach!.Tree.Order));
    }

    [Theory]
    [InlineData(0.02, 0.02, 2)]
    [InlineData(0.005, 0.02, 3)]
    [InlineData(0.005, 0.005, 3)]
    public void The_climb_stops_where_no_condition_can_be_seen(double bushy, double others, int order)
    {
        var gauge = new Gauge(_ => 0) { Blur = tree => tree.Order < 3 ? 0 : tree.Equals(RootedTree.Bushy(3)) ? bushy : others };

        OrderLimit limit = new TreeLadder(gauge).Measure(3).Autonomous!;

        Assert.Equal((order, null), (limit.Order, limit.Breach));
    }

    [Theory]
    [InlineData(1, false, 1)]
    [InlineData(2, false, 2)]
    [InlineData(3, false, 3)]
    [InlineData(100, false, 4)]
    [InlineData(100, true, 2)]
    public void An_order_with_a_tree_that_was_not_tried_is_not_known(int components, bool isShallow, int known)
    {
        OrderMeasurement measured = new TreeLadder(new Gauge(_ => 0) { MaxDimension = components }) { IsShallow = isShallow }.Measure(4);

        Assert.Equal((4, known), (measured.Overall.Order, measured.Overall.KnownThrough(_ => 1)));
        Assert.Equal(components == 1, measured.Autonomous is null);
    }

    [Fact]
    public void A_shallow_ladder_tries_only_bushy_trees_and_quadratures()
    {
        var gauge = new Gauge(_ => 0);
        var ladder = new TreeLadder(gauge) { IsShallow = true };

        ladder.Measure(3);

        Assert.Equal(["[]", "[[]]", "[[],[]]", "[]", "[t]", "[t,t]"], gauge.Tried.Select(tree => tree.ToString()));
        Assert.Equal(4, ladder.Quadratures(4).KnownThrough(_ => 0));
    }

    [Theory]
    [InlineData(9, 3, 2, 5)]
    [InlineData(4, 3, 2, 3)]
    [InlineData(3, 4, 2, 2)]
    public void Trees_with_t_are_counted_apart_and_no_further_than_the_others_hold(int plain, int timed, int overall, int autonomous)
    {
        var gauge = new Gauge(tree => tree.Order >= (tree.HasTime ? timed : plain) ? 0.1 : 0);

        OrderMeasurement measured = new TreeLadder(gauge).Measure(5);

        Assert.Equal((overall, autonomous), (measured.Overall.Order, measured.Autonomous!.Order));
        Assert.DoesNotContain(gauge.Tried, tree => tree.HasTime && tree.Order > autonomous);
    }

    [Fact]
    public void Trees_with_t_are_still_tried_where_the_others_cannot_be_seen()
    {
        var gauge = new Gauge(tree => tree.HasTime && tree.Order == 3 ? 0.1 : 0) { Blur = tree => tree.HasTime || tree.Order < 2 ? 0 : 1 };

        Assert.Equal(3, new TreeLadder(gauge).Measure(4).Overall.Breach?.Tree.Order);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hint_is_tried_at_its_own_order_beside_the_sample(bool withTime)
    {
        RootedTree hint = RootedTree.OfOrder(6, withTime).Except(TreeProblem.Trees(6, withTime)).First(tree => tree.HasTime == withTime);

        OrderMeasurement measured = new TreeLadder(new Gauge(tree => tree.Equals(hint) ? 0.1 : 0)) { Hints = [hint] }.Measure(6);

        Assert.Equal((5, hint, withTime ? 6 : 5), (measured.Overall.Order, measured.Overall.Breach!.Tree, measured.Autonomous!.Order));
    }

    [Fact]
    public void Quadratures_stop_once_the_matter_is_settled()
    {
        var gauge = new Gauge(_ => 0);

        Assert.Equal(2, new TreeLadder(gauge).Quadratures(5, () => gauge.Tried.Count == 2).Order);
    }

    private sealed class Gauge(Func<RootedTree, double> error) : ITreeGauge
    {
        public int MaxDimension { get; init; } = int.MaxValue;

        public double Gain { get; init; } = 1;

        public bool IsOneOff { get; init; }

        public Func<RootedTree, double> Blur { get; init; } = _ => 0;

        public List<RootedTree> Tried { get; } = [];

        public IReadOnlyList<TreeResidual> Measure(IReadOnlyList<RootedTree> trees, double negligible)
        {
            Tried.AddRange(trees);
            return [.. trees.Select(tree => new TreeResidual(tree, error(tree), Gain, Blur(tree) + Math.Abs(error(tree) / Gain)))];
        }

        public Breach Decisive(IReadOnlyList<Breach> breaches) => breaches[0] with { IsOneOff = IsOneOff };
    }
}
