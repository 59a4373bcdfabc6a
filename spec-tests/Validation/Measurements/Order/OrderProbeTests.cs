using MathNet.Numerics.Integration;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The order of small methods, by each of the routes that a subject can leave open.</summary>
public class OrderProbeTests
{
    // Right on quadratures, and of order 1 on y' = zy.
    private static readonly Stepper HalfJacobian =
        LinearlyImplicit(0.5, exact => exact with { Jacobian = [[exact.Jacobian[0][0] / 2]] });

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void A_table_that_was_read_shows_every_tree_whatever_room_the_subject_has(int? components)
    {
        OrderMeasurement measured = Measure(Zoo.Fixed(Table.HeunEuler.WithC(2, 0.5), null).LimitedTo(components));

        Assert.Equal((1, 2, true), (measured.Overall.Order, measured.Autonomous!.Order, measured.DependsOnTime));
        Assert.Equal(-0.5, measured.Overall.Breach!.Residual, 1e-12);
    }

    [Theory]
    [InlineData(TreeProblem.LargestSystem, false, 1)]
    [InlineData(TreeProblem.LargestSystem - 1, false, 2)]
    [InlineData(TreeProblem.LargestSystem, true, 2)]
    public void A_direct_subject_with_room_and_digits_answers_for_itself(int components, bool isSingle, int order)
    {
        // Only the tree of order 2 has this system.
        ISubject subject = Answering(Stepping.Fixed, (request, f) =>
        {
            bool isTree = request.Y0 is [0, 0] && f.Linearize(0, [0, 0]).Jacobian[1][0] != 0;
            return Zoo.Fixed(isTree ? Table.Euler : Table.Midpoint, null).Solve(request, f);
        }).LimitedTo(components);

        Assert.Equal(order, Measure(subject.DeclaredSingle(isSingle)).Overall.Order);
    }

    [Theory]
    [InlineData(0.5, 2, 0.25)]
    [InlineData(0.5005, 1, 1e-3)]
    [InlineData(1, 1, 1)]
    public void An_iterating_table_has_the_order_and_the_residual_of_its_coefficients(double theta, int order, double residual)
    {
        OrderLimit limit = Measure(FixedSteps(OneLeg(theta))).Overall;

        Assert.Equal((order, order), (limit.Order, limit.Confirmed(Arithmetic.Double)));
        Assert.Equal(residual, limit.Breach!.Size, 1e-9);
    }

    [Theory]
    [InlineData(0.5005, 0.5, 2)]
    [InlineData(0.5005, 0.5004, 1)]
    [InlineData(0.6, 0.5, 1)]
    [InlineData(0.5, 0.6, 2)]
    public void A_small_fault_in_a_table_read_through_an_iteration_must_show_on_the_trees_too(double read, double onTrees, int order)
    {
        // A scripted f has no derivatives, and the other problems start away from zero.
        ISubject subject = Answering(Stepping.Fixed, (request, f) =>
        {
            var (jacobian, rate) = f.Linearize(1, [.. request.Y0.Select(_ => 1.0)]);
            bool isTree = request is { Steps: 1, Y0: [0, ..] } && jacobian.Append(rate).Any(row => row.Any(entry => entry != 0));
            return FixedSteps(OneLeg(isTree ? onTrees : read)).Solve(request, f);
        });

        Assert.Equal(order, Measure(subject).Overall.Order);
    }

    [Fact]
    public void A_known_table_that_was_read_to_few_digits_is_judged_by_the_catalogues()
    {
        ISubject subject = FixedSteps(Implicit(Table.Sdirk((3 + Math.Sqrt(3)) / 6))).LimitedTo(1).DeclaredSingle();

        Assert.Equal(3, Measure(subject).Overall.KnownThrough(_ => 1e-12));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1e-3, 1)]
    public void An_unknown_table_that_was_read_to_few_digits_is_allowed_the_error_of_its_reading(double slip, int order)
    {
        const double Node = Math.PI / 4;
        Table table = new([[], [Node + slip]], [1 - (0.5 / Node), 0.5 / Node], [0, Node]);

        OrderLimit limit = Measure(Zoo.Fixed(table, null).DeclaredSingle()).Overall;

        Assert.Equal((order, null), (limit.Order, limit.RoundingThrough(order)));
    }

    [Theory]
    [InlineData(false, null, 12)]
    [InlineData(false, 14, 15)]
    [InlineData(true, 15, 14)]
    public void The_search_goes_one_order_past_a_high_claim_as_far_as_a_disguise_allows(bool isAdaptive, int? claim, int reached)
    {
        // Eight Gauss nodes give order 16 on quadratures, and the Jacobian keeps any table from being read.
        var rule = new GaussLegendreRule(0, 1, 8);
        Stepper step = (f, t, y, h, _) =>
        {
            double mean = rule.Abscissas.Zip(rule.Weights, (node, weight) => weight * f.Evaluate(t + (node * h), y)[0]).Sum();
            return new([y[0] + (h * mean / (1 - (h * f.Linearize(t, y).Jacobian[0][0] / 2)))], y, y);
        };

        OrderLimit limit = Measure((isAdaptive ? EqualSteps(step, 1) : FixedSteps(step)).LimitedTo(1), claim).Overall;

        Assert.InRange(limit.Order, isAdaptive ? 12 : reached, reached);
        Assert.Null(limit.Breach);
    }

    [Theory]
    [InlineData(0.01, 1)]
    [InlineData(1e-6, 2)]
    public void A_slip_as_small_as_the_error_of_its_differences_is_no_fault_of_a_Rosenbrock_method(double increment, int order)
    {
        Stepper step = WithIdleCall(LinearlyImplicit(0.500001), increment);

        Assert.Equal(order, Measure(FixedSteps(step).LimitedTo(2)).Overall.Order);
    }

    [Theory]
    [InlineData(0.01, false, false, 1)]
    [InlineData(1e-6, false, false, 2)]
    [InlineData(0.01, true, false, 2)]
    [InlineData(0.01, false, true, 2)]
    public void Differences_an_iteration_or_single_precision_spoil_the_linear_equation(
        double increment, bool iterates, bool isSingle, int order)
    {
        ISubject subject = FixedSteps(WithIdleCall(HalfJacobian, increment, iterates)).LimitedTo(1);

        OrderLimit limit = Measure(subject.DeclaredSingle(isSingle)).Overall;

        Assert.Equal((order, order == 1 || iterates || isSingle), (limit.Order, limit.Breach!.Steps == 1));
    }

    [Fact]
    public void A_scalar_pair_is_measured_on_the_tables_that_were_read()
    {
        ISubject pair = BuiltInSubjects.Get("ars-1-2-2").Greeting(info => info with { Stepping = Stepping.Fixed, MaxDimension = 1 });

        Assert.Equal(2, Measure(pair).Overall.Confirmed(Arithmetic.Double));
    }

    [Theory]
    [InlineData(0.5, 2)]
    [InlineData(0.6, 1)]
    public void A_Rosenbrock_method_is_measured_over_a_few_steps(double theta, int order)
    {
        OrderMeasurement measured = Measure(FixedSteps(LinearlyImplicit(theta)).LimitedTo(3));

        Assert.Equal((order, order, false), (measured.Overall.Order, measured.Autonomous!.Order, measured.Overall.Breach!.IsOneOff));
        Assert.InRange(measured.Overall.Breach.Steps, 2, 8);
    }

    [Theory]
    [InlineData(false, false, 2)]
    [InlineData(false, true, 1)]
    [InlineData(true, false, 2)]
    [InlineData(true, true, 1)]
    public void A_scalar_method_that_misuses_its_Jacobian_is_caught_on_a_linear_equation(bool isAdaptive, bool misuses, int order)
    {
        Stepper step = misuses ? HalfJacobian : LinearlyImplicit(0.5);

        OrderLimit limit = Measure((isAdaptive ? EqualSteps(step, 4) : FixedSteps(step)).LimitedTo(1)).Overall;

        Assert.Equal((order, order == 1), (limit.Order, limit.Breach!.Tree.Equals(RootedTree.Tall(2))));
    }

    [Fact]
    public void A_direct_method_is_tried_on_the_linear_equation_however_old_its_Jacobian()
    {
        Stepper step = Enumerable.Range(1, 8).Aggregate(HalfJacobian, (inner, k) => WithIdleCall(inner, k / 100.0));

        Assert.Equal(1, Measure(EqualSteps(step, 2).LimitedTo(1)).Overall.Order);
    }

    [Fact]
    public void The_error_of_a_linear_interpolant_is_not_taken_for_the_linear_term() =>
        Assert.Equal(2, Measure(Overstepping(LinearlyImplicit(0.5), isCubic: false).LimitedTo(1)).Overall.Order);

    [Fact]
    public void The_linear_equation_cannot_raise_an_order_or_replace_its_breach()
    {
        OrderLimit limit = Measure(FixedSteps(LinearlyImplicit(1)).LimitedTo(1)).Overall;

        Assert.Equal((1, TreeProblem.Quadrature(2)), (limit.Order, limit.Breach!.Tree));
    }

    [Theory]
    [InlineData(1, 2, 2, true)]
    [InlineData(2, 3, 3, true)]
    [InlineData(3, 3, 4, false)]
    public void A_multistep_method_has_one_order_more_than_its_starter_at_most(int starter, int order, int missed, bool isOneOff)
    {
        Table[] starters = [Table.Euler, Table.Midpoint, Table.Kutta3];

        OrderMeasurement measured = Measure(AdamsBashforth3(starters[starter - 1]) with { MaxDimension = 4 });

        Assert.Equal((order, order), (measured.Overall.Confirmed(Arithmetic.Double), measured.Autonomous!.Order));
        Assert.Equal(order, measured.Overall.Order);
        Assert.Equal((missed, isOneOff), (measured.Overall.Breach!.Tree.Order, measured.Overall.Breach.IsOneOff));
    }

    [Theory]
    [InlineData(null, 4)]
    [InlineData(14, 15)]
    public void The_run_that_shows_a_multistep_formula_outlasts_any_start_that_its_claim_needs(int? claim, int fewest)
    {
        ISubject subject = MultistepSolver.AdamsBashforth2 with { Starter = Explicit(Table.Midpoint), MaxDimension = 1 };

        Assert.InRange(Measure(subject, claim).Overall.Breach!.Steps, fewest, fewest + 14);
    }

    [Fact]
    public void Without_a_claim_the_run_outlasts_the_start_of_the_formula_that_was_read()
    {
        MultistepSolver late = MultistepSolver.AdamsBashforth2 with { Slopes = [25.0 / 24, .. new double[11], -1.0 / 24] };

        OrderLimit limit = Measure(late with { MaxDimension = 1 }).Overall;

        Assert.Equal((2, true), (limit.Order, limit.Breach!.Steps > late.Slopes.Length));
    }

    [Fact]
    public void Short_weights_of_a_formula_are_rounding_and_no_loss_of_order()
    {
        ISubject subject = AdamsBashforth3(Table.Kutta3) with { Slopes = [1.916666667, -1.333333333, 0.416666667], MaxDimension = 1 };

        OrderLimit limit = Measure(subject).Overall;

        Assert.Equal(3, limit.Order);
        Assert.InRange(limit.RoundingThrough(3)!.Size, 1e-10, 1e-7);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_error_of_a_formula_is_measured_and_is_not_its_starters(bool isLeapfrog)
    {
        MultistepSolver formula = isLeapfrog ? MultistepSolver.Leapfrog : MultistepSolver.AdamsBashforth2;

        OrderLimit limit = Measure(formula with { Starter = Explicit(Table.Rk4), MaxDimension = 1 }).Overall;

        // The error constants are 1/6 and 5/12, and the third derivative is 6. The starter's step adds nothing.
        Assert.Equal((2, TreeProblem.Quadrature(3), false), (limit.Order, limit.Breach!.Tree, limit.Breach.IsOneOff));
        Near.Relative(isLeapfrog ? 1 : 2.5, limit.Breach.Size, 0.1);
    }

    [Fact]
    public void Weights_that_miss_even_consistency_by_rounding_keep_their_order() =>
        Assert.Equal(2, Measure(MultistepSolver.AdamsBashforth2 with { Slopes = [1.500000001, -0.5], MaxDimension = 1 }).Overall.Order);

    [Fact]
    public void An_implicit_formula_is_confirmed_by_its_coefficients() =>
        Assert.Equal(2, Measure(MultistepSolver.Bdf2 with { MaxDimension = 2 }).Overall.Confirmed(Arithmetic.Double));

    [Theory]
    [InlineData(0.5, 2)]
    [InlineData(1, 1)]
    public void Under_step_control_the_trees_give_the_order_where_no_table_is_read(double theta, int order)
    {
        OrderMeasurement measured = Measure(EqualSteps(LinearlyImplicit(theta), 2).LimitedTo(3));

        Assert.Equal((order, order, false), (measured.Overall.Order, measured.Overall.Confirmed(Arithmetic.Double), measured.Varies));
        Assert.Equal(order + 1, measured.Overall.Breach!.Tree.Order);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void An_order_that_holds_only_in_a_long_opening_step_is_left_open(int components)
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
            EqualSteps(LinearlyImplicit(IsBesideWave(request) ? 1 : 0.5), 2).Solve(request, f));

        OrderLimit limit = Measure(subject.LimitedTo(components)).Overall;

        // Two such steps leave an error of 1/2, and h^2 sums to 1/2.
        Assert.Equal((2, 1), (limit.Order, limit.Confirmed(Arithmetic.Double)));
        Assert.Equal(1, limit.Rungs[1].Bound, 1e-9);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(double.NaN)]
    public void An_error_that_even_a_constant_slope_has_beside_the_wave_casts_no_doubt(double miss)
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
            IsBesideWave(request) ? OffBy(miss, request, f, 1) : EqualSteps(LinearlyImplicit(0.5), 2).Solve(request, f));

        Assert.Equal(2, Measure(subject.LimitedTo(3)).Overall.Confirmed(Arithmetic.Double));
    }

    [Fact]
    public void An_interpolant_at_the_end_does_not_hide_the_order_of_the_steps()
    {
        OrderLimit limit = Measure(Overstepping(LinearlyImplicit(0.5), isCubic: false).LimitedTo(3)).Overall;

        Assert.Equal((2, 2), (limit.Order, limit.Confirmed(Arithmetic.Double)));
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData(2, 2)]
    public void An_order_that_varies_is_followed_only_as_far_as_it_is_claimed(int? claim, int reached)
    {
        OrderMeasurement measured = Measure(RisingOrder(), claim);

        Assert.Equal((2, reached, null), (measured.Variation?.Tree.Order, measured.Overall.Order, measured.Overall.Breach));
    }

    [Theory]
    [InlineData(0.5, 1, 2)]
    [InlineData(0.5, 3, 2)]
    [InlineData(1, 1, 1)]
    public void A_glimpsed_table_fills_in_what_the_trees_leave_open(double theta, int components, int order)
    {
        OrderMeasurement measured = Measure(EqualSteps(OneLeg(theta), 2).LimitedTo(components));

        Assert.Equal((order, order), (measured.Overall.Order, measured.Overall.Confirmed(Arithmetic.Double)));
        Assert.Equal((order, true), (measured.Autonomous!.Order, measured.BearsOutGlimpse));
    }

    [Theory]
    [InlineData(1, 0.5, 2)]
    [InlineData(0.5, 1, 1)]
    public void A_glimpse_of_another_order_than_the_trees_show_is_set_aside(double glimpsed, double theta, int order)
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
            EqualSteps(OneLeg(request.T1 == Disguise.ShortSpan ? glimpsed : theta), 2).Solve(request, f));

        OrderMeasurement measured = Measure(subject.LimitedTo(3));

        Assert.Equal((order, false), (measured.Overall.Order, measured.BearsOutGlimpse));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_wrong_node_in_a_glimpsed_table_is_put_down_to_time(int components) =>
        Assert.True(Measure(EqualSteps(Implicit(new([[0.5]], [1], [1])), 2).LimitedTo(components)).DependsOnTime);

    [Fact]
    public void Beside_a_glimpse_the_breach_is_one_that_the_subject_itself_has_shown() =>
        Assert.Equal(TreeProblem.Quadrature(3), Measure(EqualSteps(OneLeg(0.5), 2).LimitedTo(1)).Overall.Breach?.Tree);

    // Its quadrature is the midpoint rule, but b.A1 is 1/2 + slip.
    [Theory]
    [InlineData(0.25, 1)]
    [InlineData(1e-6, 2)]
    public void A_gross_fault_of_a_glimpse_counts_where_the_trees_are_blind(double slip, int order)
    {
        OrderMeasurement measured = Measure(EqualSteps(Implicit(new([[0.5 + slip]], [1], [0.5])), 2).LimitedTo(1));

        Assert.Equal((order, order == 1), (measured.Overall.Order, measured.BearsOutGlimpse));
    }

    private static bool IsBesideWave(SolveRequest request) => request is { Y0: [0, .., 1], Rtol: > 1e-5 };

    private static OrderMeasurement Measure(ISubject subject, int? claim = null) =>
        subject.UnderExamination(new Claims { Order = claim }).Order.Value;
}
