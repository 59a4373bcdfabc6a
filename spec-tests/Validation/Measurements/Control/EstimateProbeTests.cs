using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ControlBench;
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

        Assert.Equal(order, ProbeOf(isSingle ? InSinglePrecision(solver) : solver).Measure(3)!.Order);
    }

    [Fact]
    public void A_solver_that_never_rejects_shows_no_estimate()
    {
        EstimateProbe probe = ProbeOf(new PacedSolver { Tables = [Table.Kutta3], Pace = (asked, _) => asked.T1 / 4 });

        Assert.Null(probe.Measure(3));
        Assert.Equal([null, 0, 0, 0], probe.Weights());
    }

    [Fact]
    public void A_solver_that_gives_up_in_place_of_rejecting_shows_its_estimate()
    {
        static Stepper Brittle(SolveRequest asked) => (f, t, y, h, slope) =>
        {
            Attempt attempt = OneStepMethods.Explicit(Table.Kutta3)(f, t, y, h, slope);
            return asked.T1 < 0.01 && Math.Abs(attempt.Error[0]) > asked.Atol ? throw new InvalidOperationException("too rough") : attempt;
        };

        Assert.Equal(2, ProbeOf(new ControlledSolver(Brittle, 2, new())).Measure(3)!.Order);
    }

    [Fact]
    public void A_solver_that_gives_up_much_later_has_accepted_its_first_step()
    {
        ISubject solver = Tampered(Pair(Table.Kutta3, 3, 2), (asked, answer) =>
            asked.T1 < 0.01 && answer.Y is [> 1e-20 or < -1e-20] ? SolveOutcome.Failed("late") : answer);

        Assert.Equal(2, ProbeOf(solver).Measure(3)!.Order);
    }

    [Fact]
    public void A_first_slope_that_shortens_the_first_step_is_allowed_for() =>
        AssertWeights(Table.Kutta3, ProbeOf(Cautious((asked, slope) => slope > asked.Atol ? asked.T1 / 200 : asked.T1)).Weights());

    [Fact]
    public void A_first_slope_that_sets_the_first_step_cannot_be_weighed()
    {
        EstimateProbe probe = ProbeOf(Cautious((asked, slope) => asked.T1 / 50 * Math.Pow(asked.Atol / slope, 0.1)));

        Assert.Null(probe.Weights()[0]);
        Assert.Equal(2, probe.Measure(3)!.Order);
    }

    [Fact]
    public void Without_an_absolute_tolerance_or_a_table_nothing_is_scripted()
    {
        ControlledSolver solver = Pair(Table.Kutta3, 3, 2);

        Assert.Null(EstimateProbe.For(UnderControl(solver.Greeting(info => info with { Tolerances = ToleranceSupport.Relative }))));
        Assert.Null(EstimateProbe.For(UnderControl(Opaque(solver))));
    }

    /// <summary>Kutta's pair, with a limit on the steps of short runs that depends on the size of the first slope.</summary>
    private static ISubject Cautious(Func<SolveRequest, double, double> longest)
    {
        ControlledSolver pair = Pair(Table.Kutta3, 3, 2);
        return Subject.From(pair.Info, (asked, f) =>
        {
            double slope = Math.Abs(f.Evaluate(asked.T0, [.. asked.Y0])[0]);
            return (asked.T1 < 0.01 ? pair with { LongestStep = longest(asked, slope) } : pair).Solve(asked, f);
        });
    }

    private static void AssertWeights(Table table, double?[] weights)
    {
        double[] expected = [.. table.B.Zip(table.BHat!, (b, other) => b - other)];
        double sign = Math.Sign(expected[0] * weights[0]!.Value);
        Assert.InRange(weights.Length, expected.Length, expected.Length + 1);
        Assert.All(weights, (weight, i) => Assert.Equal(expected.ElementAtOrDefault(i), sign * weight!.Value, 1e-9));
    }

    private static EstimateProbe ProbeOf(ISubject subject) => EstimateProbe.For(UnderControl(subject))!;
}
