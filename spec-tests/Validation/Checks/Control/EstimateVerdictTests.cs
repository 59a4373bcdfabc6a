using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the error estimate, and what it says of the claim of an embedded order.</summary>
public sealed class EstimateVerdictTests
{
    private static readonly Table Rk4AgainstEuler = Table.Rk4 with { BHat = [1, 0, 0, 0] };
    private static readonly Table Rk4AgainstMidpoint = Table.Rk4 with { BHat = [0, 1, 0, 0] };

    [Theory]
    [InlineData(null, Verdict.Pass, null, "has order 2; its work grows like tol^-0.")]
    [InlineData(1, Verdict.Pass, Verdict.Pass)]
    [InlineData(2, Verdict.Pass, Verdict.Pass)]
    [InlineData(3, Verdict.Fail, Verdict.Fail, "order 2, not the claimed 3")]
    [InlineData(4, Verdict.Fail, Verdict.Fail, "order 2, not the claimed 4")]
    public void A_scripted_estimate_confirms_or_refutes_the_claim(int? claim, Verdict verdict, Verdict? onClaim, params string[] facts) =>
        Judge(Pair(Rk4AgainstMidpoint, 4, 2), 4, claim).Gives(verdict, facts).OnClaim(ClaimKeys.EmbeddedOrder, onClaim);

    [Theory]
    [InlineData(3, Verdict.Pass, "has order 2, from an embedded formula of order 3")]
    [InlineData(4, Verdict.Fail, "order 3, not the claimed 4")]
    public void An_embedded_formula_may_be_the_better_one(int claim, Verdict verdict, string fact) =>
        Judge(Pair(Table.Kutta3.Swapped(), 2, 3), 2, claim).Gives(verdict, fact).OnClaim(ClaimKeys.EmbeddedOrder, verdict);

    [Fact]
    public void Without_a_claim_a_scripted_estimate_of_under_half_the_order_fails()
    {
        Finding finding = Judge(Pair(Rk4AgainstEuler, 4, 1), 4, null).Gives(Verdict.Fail, "order 1, far below the method's 4");

        finding.OnClaim(ClaimKeys.Method, Verdict.Skip).OnClaim(ClaimKeys.Order, null);
        Assert.Equal((Symptom.FaultyEstimate, true), (finding.Symptom, finding.Reproduction!.Origin!.Value.Probe.IsContrived));
        Assert.Matches(@"tol\^-[0-9.]+$", finding.Detail);
    }

    [Fact]
    public void A_low_order_that_is_claimed_is_no_fault() => Judge(Pair(Rk4AgainstEuler, 4, 1), 4, 1).Gives(Verdict.Pass);

    [Fact]
    public void A_low_order_that_is_only_watched_warns() =>
        Judge(Unscripted(Pair(Rk4AgainstEuler, 4, 1)), 4, null).Gives(Verdict.Warn, "far below").OnClaim(ClaimKeys.Method, null);

    [Theory]
    [InlineData(2, Verdict.Pass, Verdict.Pass)]
    [InlineData(3, Verdict.Fail, Verdict.Fail)]
    public void A_watched_estimate_below_the_order_of_the_steps_decides_the_claim(int claim, Verdict verdict, Verdict onClaim) =>
        Judge(Unscripted(Pair(Table.Kutta3, 3, 2)), 3, claim).Gives(verdict).OnClaim(ClaimKeys.EmbeddedOrder, onClaim);

    [Fact]
    public void A_watched_estimate_cannot_show_an_embedded_formula_better_than_the_steps() =>
        Judge(Unscripted(Pair(Table.Kutta3.Swapped(), 2, 3)), 2, 3)
            .Gives(Verdict.Skip, "has order 2;", "of order 3", "analyze")
            .OnClaim(ClaimKeys.EmbeddedOrder, Verdict.Skip);

    [Theory]
    [InlineData(null, null)]
    [InlineData(2, Verdict.Fail)]
    public void An_estimate_that_is_not_zero_on_a_line_fails_and_names_its_weight(int? claim, Verdict? onClaim)
    {
        Finding finding = Judge(Pair(Table.BogackiShampine.WithBHat(2, 0.2501), 3, 2), 3, claim);

        finding.Gives(Verdict.Fail, "y' = 1", "1/tol; bhat[2] is").OnClaim(ClaimKeys.EmbeddedOrder, onClaim);
        Assert.Equal(("bhat[2]", "y' = 1"), (finding.Suspects.Single().Entry, finding.Reproduction!.Equations));
    }

    [Fact]
    public void Eulers_method_may_be_controlled_by_the_size_of_its_change()
    {
        var bySize = new Table([[], [1]], [1, 0], [0, 1], [0.999, 0]);

        Assert.NotEqual(Verdict.Fail, Judge(Pair(bySize, 1, 1), 1, null).Verdict);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(2, Verdict.Skip)]
    public void Weights_that_are_off_by_too_little_to_break_a_claim_warn(int? claim, Verdict? onClaim) =>
        Judge(Pair(Rk4AgainstMidpoint.WithBHat(1, 3e-9), 4, 2), 4, claim)
            .Gives(Verdict.Warn, "not quite", "1e-11")
            .OnClaim(ClaimKeys.EmbeddedOrder, onClaim)
            .OnClaim(ClaimKeys.Method, null);

    [Fact]
    public void In_single_precision_a_faulty_estimate_leaves_the_order_open() =>
        Judge(Pair(Rk4AgainstEuler, 4, 1).DeclaredSingle(), 4, 3).Gives(Verdict.Fail).OnClaim(ClaimKeys.Order, Verdict.Skip);

    [Fact]
    public void In_single_precision_a_scripted_order_above_one_stands_without_the_steps() =>
        Judge(Pair(Rk4AgainstMidpoint, 4, 2).DeclaredSingle(), 4, 3).Gives(Verdict.Fail, "order 2, not");

    [Fact]
    public void An_estimate_confirms_nothing_where_the_steps_of_an_unknown_table_miss_their_order() =>
        Judge(Pair(Table.Unlisted4 with { BHat = [0, 0, 1, 0] }, 4, 2), 5, 2)
            .Gives(Verdict.Skip)
            .OnClaim(ClaimKeys.EmbeddedOrder, Verdict.Skip);

    [Fact]
    public void The_estimate_of_a_known_table_is_confirmed_although_its_order_is_overstated() =>
        Judge(Pair(Table.BogackiShampine, 3, 2), 4, 2).Gives(Verdict.Pass).OnClaim(ClaimKeys.EmbeddedOrder, Verdict.Pass);

    [Fact]
    public void Step_doubling_shows_its_order_in_the_steps() =>
        Judge(new ControlledSolver(Doubled(Explicit(Table.Midpoint), 2, extrapolate: false), 2, new()), 2, 2)
            .Gives(Verdict.Pass, "has order 2")
            .OnClaim(ClaimKeys.EmbeddedOrder, Verdict.Pass);

    [Theory]
    [InlineData(5, 0.15, Verdict.Fail)]
    [InlineData(6, 0.15, Verdict.Skip)]
    [InlineData(6, 0.25, Verdict.Fail)]
    [InlineData(7, 0.15, Verdict.Fail)]
    public void An_estimate_may_act_two_orders_higher_if_the_work_bears_that_out(int claim, double growth, Verdict verdict) =>
        Judge(Growing(growth, Dopri()), 5, claim).Gives(verdict);

    [Theory]
    [InlineData(null, 0.5, Verdict.Pass, null, "^its work grows like tol^-0.5")]
    [InlineData(null, 0.6, Verdict.Pass, null)]
    [InlineData(null, 0.8, Verdict.Fail, null, "tol^-0.", "a method of order 4")]
    [InlineData(3, 0.4, Verdict.Skip, null)]
    [InlineData(3, 0.6, Verdict.Fail, Verdict.Fail, "an estimate of order 3")]
    [InlineData(9, 0.35, Verdict.Skip, null)]
    [InlineData(9, 0.5, Verdict.Fail, Verdict.Fail, "an estimate of order 4")]
    public void An_estimate_that_no_tree_shows_is_judged_by_its_work(
        int? claim, double growth, Verdict verdict, Verdict? onClaim, params string[] facts) =>
        Judge(Growing(growth, Unmoved(Table.Rk4)), 4, claim).Gives(verdict, facts).OnClaim(ClaimKeys.EmbeddedOrder, onClaim);

    [Fact]
    public void No_growth_of_the_work_refutes_a_method_of_order_two() =>
        Judge(Growing(0.9, Unmoved(Table.Midpoint)), 2, null).Gives(Verdict.Skip);

    [Fact]
    public void Of_the_problems_that_are_solved_the_one_whose_work_grows_least_counts()
    {
        PacedSolver solver = Unmoved(Table.Rk4);
        ISubject growing = Growing(0.9, solver);
        ISubject onScalars = Subject.From(solver.Info, (asked, f) => (asked.Y0.Count == 1 ? growing : solver).Solve(asked, f));

        Judge(onScalars.Opaque(), 4, 3).Gives(Verdict.Skip);
        Judge(growing.Opaque().Refusing(asked => asked is { T1: 10, Y0.Count: 2 }), 4, 3).Gives(Verdict.Fail, "order 3$");
    }

    [Fact]
    public void An_estimate_of_known_order_is_not_judged_by_its_work() =>
        Judge(Growing(0.9, Pair(Table.Kutta3, 3, 2)), 3, 2).Gives(Verdict.Pass);

    [Fact]
    public void A_variable_order_has_no_one_estimate() =>
        Assert.Equal(Hindrance.OrderVaries, EstimateMeasurement.Of(VariableOrder(new()).UnderExamination()).Obstacle!.Kind);

    [Fact]
    public void Single_precision_casts_no_doubt_on_the_order_where_no_table_was_read() =>
        Judge(Growing(0.9, Unmoved(Table.Rk4)).Opaque().DeclaredSingle(), 4, 3).Gives(Verdict.Fail).OnClaim(ClaimKeys.Order, null);

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, Verdict.Skip)]
    public void A_wrong_second_row_casts_doubt_on_the_name_and_in_single_precision_on_the_order(bool isSingle, Verdict? onOrder) =>
        Judge(Pair(Table.HeunEuler.WithBHat(1, 0.75), 2, 1).DeclaredSingle(isSingle), 2, 1)
            .Gives(Verdict.Fail)
            .OnClaim(ClaimKeys.Method, Verdict.Skip)
            .OnClaim(ClaimKeys.Order, onOrder);

    [Fact]
    public void No_growth_of_the_work_refutes_Eulers_method() =>
        Assert.NotEqual(Verdict.Fail, Judge(Growing(0.9, Unmoved(Table.Euler)), 1, null).Verdict);

    private static PacedSolver Unmoved(Table table) => new() { Tables = [table], Pace = (asked, _) => Math.Abs(asked.T1 - asked.T0) / 4 };

    /// <summary>Stages are scripted only below an absolute tolerance.</summary>
    private static ISubject Unscripted(ISubject solver) => solver.WithTolerances(ToleranceSupport.Relative);

    /// <summary>On the problems that are refined, which end at t = 10, it only works, and that like tol^-growth.</summary>
    private static ISubject Growing(double growth, ISubject solver) => solver
        .Overruled(asked => asked.T1 == 10 ? SolveOutcome.Done(10, asked.Y0) : null)
        .LookingFirstAt(asked => new double[asked.T1 == 10 ? (int)Math.Round(40 * Math.Pow(0.01 / asked.Rtol, growth)) : 0]);

    private static Finding Judge(ISubject subject, int order, int? embedded) =>
        FindingOf(EstimateCheck.Run, subject.Claiming(Order(order, embedded)));
}
