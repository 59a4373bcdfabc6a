using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The estimate of an explicit pair, read from its decisions on scripted slopes.</summary>
public sealed class EstimateProbeTests
{
    private static readonly Dictionary<string, (Table Table, int Order, int Embedded)> Pairs = new()
    {
        ["Heun-Euler"] = (Table.HeunEuler, 2, 1),
        ["Kutta 3(2)"] = (Table.Kutta3, 3, 2),
        ["Kutta 2(3)"] = (Table.Kutta3.Swapped(), 2, 3),
        ["Kutta 1(3)"] = (Table.Kutta3 with { B = [0, 0, 1], BHat = Table.Kutta3.B }, 1, 3),
        ["classical 2(2)"] = (Table.Rk4 with { B = [0.5, 0, 0, 0.5], BHat = [0, 1, 0, 0] }, 2, 2),
        ["Ralston 2(3)"] = (new([[], [2.0 / 3], [0, 2.0 / 3]], [0.25, 0.75, 0], [0, 2.0 / 3, 2.0 / 3], [0.25, 0.375, 0.375]), 2, 3),
        ["Bogacki-Shampine"] = (Table.BogackiShampine, 3, 2),
        ["Fehlberg"] = (Table.Fehlberg, 4, 5),
        ["Dormand-Prince"] = (Table.DormandPrince, 5, 4),
    };

    public static TheoryData<string> PairNames => [.. Pairs.Keys];

    [Theory]
    [MemberData(nameof(PairNames))]
    public void The_estimate_has_the_lower_order_of_the_two_formulas(string name)
    {
        var (table, order, embedded) = Pairs[name];

        EstimateMeasurement? measured = ProbeOf(Pair(table, order, embedded)).Measure(order);

        Assert.Equal(new(Math.Min(order, embedded), IsUpperBound: true, IsLowerBound: true) { EmbeddedOrder = embedded }, measured);
    }

    [Theory]
    [InlineData("Heun-Euler")]
    [InlineData("Kutta 3(2)")]
    [InlineData("Bogacki-Shampine")]
    [InlineData("Fehlberg")]
    public void The_weights_are_the_differences_of_the_two_rows_up_to_one_sign(string name)
    {
        var (table, order, embedded) = Pairs[name];

        AssertWeights(table, ProbeOf(Pair(table, order, embedded)).Weights());
    }

    [Fact]
    public void A_wrong_node_that_only_trees_with_t_show_costs_the_estimate_its_order() =>
        Assert.Equal(1, ProbeOf(Pair(Table.Fehlberg.WithC(6, 0.4), 4, 5)).Measure(4)!.Order);

    [Theory]
    [InlineData(false, 1e-5, 1)]
    [InlineData(false, 1e-10, 2)]
    [InlineData(true, 1e-5, 2)]
    [InlineData(true, 0.03, 1)]
    public void A_slip_shows_as_far_as_the_arithmetic_allows(bool isSingle, double slip, int order)
    {
        ISubject solver = Pair(Table.Kutta3 with { BHat = [slip, 1 - slip, 0] }, 3, 2);

        Assert.Equal(order, ProbeOf(solver.DeclaredSingle(isSingle)).Measure(3)!.Order);
    }

    [Fact]
    public void A_solver_that_never_rejects_shows_neither_an_order_nor_weights()
    {
        EstimateProbe probe = ProbeOf(new PacedSolver { Tables = [Table.Kutta3], Pace = (asked, _) => asked.T1 / 4 });

        Assert.Null(probe.Measure(3));
        Assert.Equal([null, 0, 0, 0], probe.Weights());
    }

    [Theory]
    [InlineData("Kutta 3(2)")]
    [InlineData("Bogacki-Shampine")]
    public void A_solver_that_gives_up_in_place_of_rejecting_shows_its_estimate(string name)
    {
        Stepper Brittle(SolveRequest asked) => (f, t, y, h, slope) =>
        {
            Attempt attempt = OneStepMethods.Explicit(Pairs[name].Table)(f, t, y, h, slope);
            return asked.T1 < 0.01 && Math.Abs(attempt.Error[0]) > asked.Atol ? throw new InvalidOperationException("too rough") : attempt;
        };

        Assert.Equal(2, ProbeOf(new ControlledSolver(Brittle, 2, new())).Measure(3)!.Order);
    }

    [Fact]
    public void A_solver_that_gives_up_much_later_has_accepted_its_first_step()
    {
        ISubject solver = Pair(Table.Kutta3, 3, 2).Tampered((asked, answer) =>
            asked.T1 < 0.01 && answer.Y is [> 1e-20 or < -1e-20] ? SolveOutcome.Failed("late") : answer);

        Assert.Equal(2, ProbeOf(solver).Measure(3)!.Order);
    }

    [Fact]
    public void A_large_first_slope_that_shortens_the_first_step_is_allowed_for()
    {
        ISubject solver = Brief(Table.Kutta3, (asked, slope) => slope > asked.Atol ? asked.T1 / 200 : asked.T1);

        AssertWeights(Table.Kutta3, ProbeOf(solver).Weights());
    }

    [Fact]
    public void A_first_slope_that_sets_the_size_of_the_first_step_cannot_be_weighed()
    {
        EstimateProbe probe = ProbeOf(Brief(Table.Kutta3, (asked, slope) => asked.T1 / 50 * Math.Pow(asked.Atol / slope, 0.1)));

        Assert.Null(probe.Weights()[0]);
        Assert.Equal(2, probe.Measure(3)!.Order);
    }

    [Fact]
    public void Without_an_absolute_tolerance_or_a_table_nothing_is_scripted()
    {
        ControlledSolver solver = Pair(Table.Kutta3, 3, 2);

        Assert.Null(EstimateProbe.For(solver.WithTolerances(ToleranceSupport.Relative).UnderExamination()));
        Assert.Null(EstimateProbe.For(solver.Opaque().UnderExamination()));
    }

    [Fact]
    public void An_estimate_of_the_first_slope_alone_has_no_other_weight()
    {
        Table table = Table.Kutta3 with { BHat = [0.16, 2.0 / 3, 1.0 / 6] };

        AssertWeights(table, ProbeOf(Brief(table)).Weights());
    }

    [Fact]
    public void The_difference_of_two_equal_stages_vanishes_on_every_tree_that_is_tried()
    {
        EstimateProbe probe = ProbeOf(Brief(new([[], [0.5], [0.5, 0]], [0, 1, 0], [0, 0.5, 0.5], [0, 0, 1])));

        Assert.Equal(new(9, IsUpperBound: false, IsLowerBound: true) { EmbeddedOrder = 2 }, probe.Measure(2));
        Assert.Null(probe.Measure(9)!.EmbeddedOrder);
    }

    [Fact]
    public void A_stage_of_the_interpolant_is_not_taken_for_a_second_attempt()
    {
        double lastStart = 0;
        Attempt Step(IRightHandSide f, double t, double[] y, double h, double[]? slope)
        {
            if (t > lastStart)
            {
                f.Evaluate((lastStart + t) / 2, y);
            }

            lastStart = t;
            return OneStepMethods.Explicit(Table.Kutta3)(f, t, y, h, slope);
        }

        Assert.Equal(2, ProbeOf(new ControlledSolver(Step, 2, new())).Measure(3)!.Order);
    }

    /// <summary>A pair that gives up a scripted run after a few attempts, with a limit on its steps there by the first slope.</summary>
    private static ISubject Brief(Table table, Func<SolveRequest, double, double>? longest = null) =>
        Subject.From(new("brief", Stepping.Adaptive), (asked, f) =>
        {
            const int MostAttempts = 6;
            int attempts = 0;
            bool isScripted = asked.T1 < 0.01;
            double slope = Math.Abs(f.Evaluate(asked.T0, [.. asked.Y0])[0]);
            Stepper Step(SolveRequest _) =>
                isScripted && ++attempts > MostAttempts ? throw new InvalidOperationException("too long") : OneStepMethods.Explicit(table);
            double limit = isScripted && longest is not null ? longest(asked, slope) : double.PositiveInfinity;
            return new ControlledSolver(Step, 2, new()) { LongestStep = limit }.Solve(asked, f);
        });

    private static void AssertWeights(Table table, double?[] weights)
    {
        double[] expected = [.. table.B.Zip(table.BHat!, (b, other) => b - other)];
        double sign = Math.Sign(expected[0] * weights[0]!.Value);
        Assert.InRange(weights.Length, expected.Length, expected.Length + 1);
        Assert.All(weights, (weight, i) => Assert.Equal(expected.ElementAtOrDefault(i), sign * weight!.Value, 1e-9));
    }

    private static EstimateProbe ProbeOf(ISubject subject) => EstimateProbe.For(subject.UnderExamination())!;
}
