using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The lowest order of trees on which an error estimate holds the steps back.</summary>
public class NystromEstimateProbeTests
{
    private const int LooseWork = 20;

    [Theory]
    [InlineData(false, true, 3)]
    [InlineData(true, true, 4)]
    [InlineData(true, false, 4)]
    public void An_estimate_responds_one_order_above_its_own(bool isOfPositions, bool takesFirstStep, int order)
    {
        ControlledNystrom pair = isOfPositions ? ControlledNystrom.OfPositions : ControlledNystrom.Sound;
        NystromEstimateProbe probe = ProbeOf(pair with { TakesFirstStep = takesFirstStep });

        EstimateResponse response = probe.FirstResponse(highest: order)!;

        Assert.Equal((order, true, takesFirstStep), (response.Order, response.IsPlain, response.Trial.Request.FirstStep is not null));
        Assert.Null(probe.FirstResponse(highest: order - 1));
    }

    [Fact]
    public void An_estimate_of_the_velocities_alone_responds_too() =>
        Assert.Equal(3, ProbeOf(ControlledNystrom.Sound with { BHat = NystromTableau.Nystrom4.B }).FirstResponse(5)?.Order);

    [Fact]
    public void An_error_in_the_position_is_not_blamed_on_the_tree_of_its_velocity() =>
        Assert.Equal(2, ProbeOf(ControlledNystrom.Sound with { BHat = [0, 0, 0] }).FirstResponse(5)?.Order);

    [Fact]
    public void A_refusal_at_full_size_is_an_obstacle_and_no_sign_of_a_vanishing_estimate()
    {
        int solves = 0;

        Assert.Throws<ObstacleException>(() => ProbeOf(ControlledNystrom.Sound.Refusing(_ => ++solves == 2)).FirstResponse(5));
    }

    [Theory]
    [InlineData(5, 2.5, 1, null)]
    [InlineData(5, 4, 1, false)]
    [InlineData(5, 8, 1, false)]
    [InlineData(5, 4, 20, true)]
    [InlineData(7, 5.5, 1, false)]
    [InlineData(7, 6, 1, true)]
    public void More_work_at_a_tight_tolerance_is_plain_only_beyond_chance_and_short_coefficients(
        int order, double inVelocities, double inPositions, bool? isPlain)
    {
        // Each order has a loose and a tight run for the velocities, and then for the positions.
        int solves = 0;
        double Times(Foreseen posed) =>
            solves++ / 4 < order - 1 || posed.Request.Rtol > 1e-6 ? 1 : posed.Span < 1 ? inVelocities : inPositions;

        EstimateResponse? response = Working(posed => posed.After((int)(LooseWork * Times(posed)))).FirstResponse(order);

        Assert.Equal((isPlain is null ? (int?)null : order, isPlain), (response?.Order, response?.IsPlain));
    }

    [Fact]
    public void Work_early_in_the_interval_is_that_of_growing_steps() =>
        Assert.Null(Working(posed => posed.After(posed.Request.Rtol > 1e-6 ? 0 : 500, upTo: 0.5).After(LooseWork)).FirstResponse(1));

    [Theory]
    [InlineData(6, false)]
    [InlineData(7, true)]
    public void A_run_that_is_too_dear_to_finish_is_plain_if_a_looser_one_is_dear_too(int times, bool isPlain)
    {
        int Work(Foreseen posed) => posed.Request.Rtol switch
        {
            < 1e-10 when posed.Span == 1 => 2 * Disguise.Allowance,
            < 1e-8 when posed.Span == 1 => times * LooseWork,
            _ => LooseWork,
        };

        Assert.Equal(isPlain, Working(posed => posed.After(Work(posed))).FirstResponse(1)?.IsPlain);
    }

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(1, 2, false)]
    [InlineData(2, 3, true)]
    [InlineData(2, 4, false)]
    public void Few_components_take_the_trees_of_the_low_orders_only(int components, int order, bool takesAll) =>
        Assert.Equal(takesAll, ProbeOf(ControlledNystrom.Sound.WithComponents(components)).TakesAllTrees(order));

    private static NystromEstimateProbe ProbeOf(ISubject subject) => new(RunnerOf(subject));

    private static NystromEstimateProbe Working(Func<Foreseen, Foreseen> work) =>
        ProbeOf((ControlledNystrom.Sound with { TakesFirstStep = false }).Foreseeing(posed => work(posed).Answer(posed.Request.Y0)));
}
