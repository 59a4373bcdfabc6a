using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Which counts for the order, where the coefficients that were read and the runs on the trees tell different stories.</summary>
public class ReadingAgainstTreesTests
{
    private static readonly MultistepSolver TwoStep = MultistepSolver.AdamsBashforth2 with { MaxDimension = 1 };

    [Theory]
    [InlineData(TreeProblem.LargestSystem, 1)]
    [InlineData(TreeProblem.LargestSystem - 1, 2)]
    public void A_pair_with_room_for_every_tree_answers_for_itself(int components, int order)
    {
        ISubject read = FixedSteps(AdditiveTable.HeunTrapezoidal.Step).AsSplit().LimitedTo(components);

        Assert.Equal(order, Changing(read, FixedSteps(AdditiveTable.Euler.Step)).Order.Value.Overall.Order);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    public void Only_a_scalar_subject_is_judged_on_the_linear_equation(int components, int order)
    {
        ISubject sound = FixedSteps(LinearlyImplicit(0.5)).LimitedTo(components);

        Assert.Equal(order, Changing(sound, Bent(sound, (z, _) => 1 + z)).Order.Value.Overall.Order);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-8)]
    public void Rounding_in_a_table_read_through_an_iteration_counts_as_far_as_the_trees_show_it(double slip)
    {
        Examination examination = Changing(FixedSteps(OneLeg(0.5 + 1e-8)).LimitedTo(2), FixedSteps(OneLeg(0.5 + slip)));

        Assert.Equal(2 * slip, examination.Order.Value.Overall.RoundingThrough(2)?.Size ?? 0, 1e-11);
    }

    [Theory]
    [InlineData(5e-4, 1)]
    [InlineData(1e-5, 2)]
    public void Unsteady_errors_on_the_trees_contradict_a_slip_only_if_they_are_far_smaller(double unsteady, int order)
    {
        Stepper step = (f, t, y, h, slope) => OneLeg(0.5 + (unsteady * (h == 1 ? 1 : 2)))(f, t, y, h, slope);

        Assert.Equal(order, Changing(FixedSteps(OneLeg(0.5005)).LimitedTo(2), FixedSteps(step)).Order.Value.Overall.Order);
    }

    [Fact]
    public void Differences_do_not_excuse_the_starter_of_a_formula()
    {
        ISubject slipped = AdamsBashforth3(Table.Midpoint.WithA(2, 1, 0.5001).WithRowSums()) with { MaxDimension = 1 };

        OrderLimit limit = Changing(slipped, slipped.LookingFirstAt(_ => [0.5, 0.50005])).Order.Value.Overall;

        Assert.Equal((2, 2, true), (limit.Order, limit.Breach!.Tree.Order, limit.Breach.IsOneOff));
    }

    [Fact]
    public void A_formula_keeps_its_order_where_the_higher_trees_are_refused()
    {
        int solves = 0;

        OrderLimit limit = Changing(TwoStep, TwoStep.Refusing(_ => solves++ > 0)).Order.Value.Overall;

        Assert.Equal((2, 3, double.NaN), (limit.Order, limit.Breach!.Tree.Order, limit.Breach.Residual));
    }

    [Fact]
    public void An_error_at_the_order_that_a_formula_misses_is_its_own_although_it_seems_to_be_made_once()
    {
        OrderLimit limit = Changing(TwoStep, AdamsBashforth3(Table.Midpoint)).Order.Value.Overall;

        Assert.Equal((2, TreeProblem.Quadrature(3), false), (limit.Order, limit.Breach!.Tree, limit.Breach.IsOneOff));
        Assert.True(double.IsFinite(limit.Breach.Residual));
    }

    [Fact]
    public void Trees_that_hold_beyond_the_order_of_a_formula_do_not_raise_it()
    {
        OrderLimit limit = Changing(TwoStep, AdamsBashforth3(Table.Kutta3)).Order.Value.Overall;

        Assert.Equal((2, 3, double.NaN), (limit.Order, limit.Breach!.Tree.Order, limit.Breach.Residual));
    }

    [Theory]
    [InlineData(null, 2)]
    [InlineData(3, 3)]
    public void Past_a_failed_quadrature_the_trees_without_time_are_followed_up_to_the_claim(int? claim, int reached)
    {
        ISubject unread = EqualSteps(LinearlyImplicit(0.5), 2).LimitedTo(3);
        ISubject timeless = EqualSteps(Explicit(Table.Rk4 with { C = [0, 0, 0, 0] }), 2);

        OrderMeasurement measured = Changing(unread, timeless, claim).Order.Value;

        Assert.Equal((1, reached), (measured.Overall.Order, measured.Autonomous!.Order));
    }

    [Fact]
    public void A_glimpse_gives_the_order_and_the_breach_where_the_higher_trees_are_refused()
    {
        ISubject midpoint = EqualSteps(OneLeg(0.5), 2).LimitedTo(1);
        ISubject refusing = Answering(Stepping.Adaptive, (request, f) =>
        {
            bool isPowerOfTime = request.Y0 is [0] && f.Evaluate(0, [0])[0] == 0 && f.Evaluate(request.T1, [0])[0] != 0;
            return isPowerOfTime ? SolveOutcome.Failed("refused") : midpoint.Solve(request, f);
        });

        OrderMeasurement measured = Changing(midpoint, refusing).Order.Value;

        Assert.Equal((2, 3, true), (measured.Overall.Order, measured.Overall.Breach?.Tree.Order, measured.BearsOutGlimpse));
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(1, false)]
    public void A_glimpse_is_the_method_only_if_the_trees_have_its_order(double theta, bool isIdentified)
    {
        Examination examination = Changing(EqualSteps(OneLeg(0.5), 1).LimitedTo(1), EqualSteps(OneLeg(theta), 1));

        Assert.Equal(isIdentified, examination.Identity.ValueOrNull?.Method is RungeKuttaMethod);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_adaptive_pair_is_the_method_unless_the_order_varies(bool varies)
    {
        ISubject pair = InShares(AdditiveTable.Euler.Step, 1).AsSplit().LimitedTo(2)
            .Greeting(info => info with { Supports = Features.FirstStep });

        Measurement<Identity> identity = Changing(pair, varies ? RisingOrder() : pair).Identity;

        Assert.Equal(varies ? Hindrance.OrderVaries : null, identity.Obstacle?.Kind);
        Assert.Equal(!varies, identity.ValueOrNull?.Method is AdditiveMethod);
    }

    /// <summary>A subject that is one integrator while its coefficients are read, and another from then on.</summary>
    private static Examination Changing(ISubject read, ISubject later, int? claim = null)
    {
        bool isRead = false;
        Examination examination = Subject.From(read.Info, (request, f) => (isRead ? later : read).Solve(request, f))
            .UnderExamination(new Claims { Order = claim });
        _ = examination.Scheme.Value;
        isRead = true;
        return examination;
    }
}
