using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts that a reader takes from the evidence on order and convergence.</summary>
public class OrderWordingTests
{
    private static readonly Breach Missed = new(RootedTree.Tall(3), -0.123456);
    private static readonly OrderLimit Two = new([new(0), new(0)], Missed);
    private static readonly OrderMeasurement Plain = new(Two, null);

    [Fact]
    public void A_refuted_order_names_both_orders_the_tree_and_the_residual()
    {
        string[] breach = ["[[[]]]", "order 3", "0.123"];

        OrderWording.Refuted(Plain, 4, Missed).Tells(["order 4", "order 2: ", .. breach]);
        OrderWording.Refuted(Plain, null, Missed).Tells(["consistent", .. breach]);
        OrderWording.WOrderAboveOrder(4, Missed).Tells(["order 4", "any matrix", .. breach]);
        OrderWording.WOrderWithZeroMatrix(4).Tells("order 4", "order 1");
    }

    [Fact]
    public void The_cause_of_a_refuted_order_is_told_apart()
    {
        Breach once = Missed with { IsOneOff = true }, unseen = Missed with { Residual = double.NaN };

        OrderWording.Refuted(Plain with { Autonomous = new([new(0), new(0), new(0)], null) }, 4, Missed).Tells("depends on t");
        OrderWording.Refuted(new(Two with { Breach = once }, null), 4, once).Tells("starts");
        OrderWording.Refuted(new(Two with { Breach = unseen }, null), 4, unseen).Tells("coefficients", "order 3");
        OrderWording.Refuted(Plain, 2, new(RootedTree.Leaf, 3e-8)).Tells("order 2", "only to 3e-8");
    }

    [Theory]
    [InlineData(4, 4, 4, "has order 4")]
    [InlineData(4, 4, null, "has order 4")]
    [InlineData(4, 2, 4, "has order 4")]
    [InlineData(null, 3, 3, "at least order 3")]
    public void An_order_that_needs_no_remark_ends_the_sentence(int? order, int confirmed, int? claim, string ending) =>
        Assert.EndsWith(ending, OrderWording.Measured(Plain, order, confirmed, claim, null), StringComparison.Ordinal);

    [Fact]
    public void Remarks_on_a_measured_order_carry_their_figures()
    {
        OrderWording.Measured(Plain, 4, 2, 2, null).Tells("order 4", "above the 2");
        OrderWording.Measured(Plain, null, 4, 3, null).Tells("order 4", "above the 3");
        OrderWording.Measured(Plain, 4, 2, null, null).Tells("order 4", "through order 2");
        OrderWording.Measured(Plain, 4, 4, null, 1).Tells("order 4", "interpolates", "order 1");
        OrderWording.Measured(Plain with { Variation = Missed }, null, 5, 5, null).Tells("varies", "5");
    }

    [Theory]
    [InlineData(Stepping.Fixed, null, 0.0123456, "0.0123", "iteration")]
    [InlineData(Stepping.Adaptive, null, 0.5, "0.5", "fixed-step")]
    [InlineData(Stepping.Fixed, 1, 1, "components", "systems")]
    [InlineData(Stepping.Fixed, 2, 1, "hides", "rounding")]
    [InlineData(Stepping.Fixed, TreeProblem.LargestSystem, 1, "hides", "rounding")]
    public void An_unverified_order_says_what_would_show_more(Stepping stepping, int? components, double bound, string cause, string remedy)
    {
        OrderMeasurement measured = new(new([new(0), new(bound)], null), null);

        OrderWording.Unverified(Unasked(stepping, components, null), measured, 1).Tells("order 2", cause, remedy);
    }

    [Fact]
    public void A_varying_order_names_the_condition_and_any_claim()
    {
        string Text(int? claim) => OrderWording.Unverified(Unasked(Stepping.Adaptive, null, claim), Plain with { Variation = Missed }, 0);

        Text(null).Tells("varies", "order 3", "easy", "hard");
        Text(7).Tells(Text(null), "order 7");
    }

    [Theory]
    [InlineData("0", "1", "at t instead of t + h,")]
    [InlineData("-1/2", "1/2", "at t - 1/2 h instead of t + 1/2 h,")]
    public void A_wrong_node_is_given_as_a_time(string node, string rowSum, string times)
    {
        WrongNode second = new(2, Coefficient.Parse(node), Coefficient.Parse(rowSum));

        string text = OrderWording.LostWithTime([second, second with { Stage = 3 }], null, 1, Two);

        text.Tells(times, "second", " and the third", "1 instead of 2");
    }

    [Fact]
    public void Without_a_wrong_node_the_loss_with_time_has_another_cause()
    {
        OrderWording.LostWithTime([], null, 1, Two with { Breach = null }).Tells("stage time", "at least 2");
        OrderWording.LostWithTime([], JacobianFault.WrongSignOfTimeDerivative, 1, Two).Tells("df/dt", "sign");
        Assert.Empty(OrderWording.Cause(null));
        $"it fails{OrderWording.Cause(JacobianFault.WrongSign)}".Tells("Jacobian", "sign");
        $"it fails{OrderWording.Cause(JacobianFault.Transposed)}".Tells("Jacobian", "transposed");
    }

    [Fact]
    public void Starts_digits_and_ceilings_carry_their_figures()
    {
        OrderWording.GoodStart(3).Tells("order 3");
        OrderWording.PoorStart(2, 4).Tells("O(h^2)", "4");
        OrderWording.NoRounding(1e-12).Tells("1e-12");
        OrderWording.ShortCoefficients(Missed with { Residual = -3e-8 }).Tells("about 7 digits", "near 3e-8", "[[[]]]");
        OrderWording.AboveCeiling(5, new(3, 40, RunWithError(0, Resolution.Within(1)))).Tells("order 5", "than 3", "40 steps");
        OrderWording.SinglePrecision(isDeclared: false).Tells(OrderWording.SinglePrecision(isDeclared: true), "\"precision\": \"single\"");
    }

    [Fact]
    public void Each_problem_has_its_rate_or_the_reason_for_none()
    {
        Refinement[] series = [Halvings("exact", 0), Halvings("stuck", 0.25, 0), Halvings("sound", 1, 2.5)];

        string text = OrderWording.Rates(series);

        text.Tells("accurate to tell on exact, ", "not measurable on stuck", "0.25");
        Assert.EndsWith(", 2.5 on sound", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_slow_series_is_named_with_its_figures()
    {
        Refinement series = Halvings("orbit", 0.5, 1);

        OrderWording.Diverges(series).Tells("orbit", "0.25", "8 steps");
        OrderWording.Stalls(series).Tells("orbit", "0.25");
        OrderWording.Disputed(3, series).Tells("order 3", "order 1 on orbit");
        OrderWording.SlowerThanClaimed(series, 3, mayBeIteration: true).Tells("order 1 on orbit", "iteration");
        Assert.EndsWith("3", OrderWording.SlowerThanClaimed(series, 3, mayBeIteration: false), StringComparison.Ordinal);
    }

    [Fact]
    public void A_series_under_error_control_is_named_with_its_tolerance()
    {
        Trial run = RunWithError(0.25, Resolution.Within(1e-6));
        Refinement series = new("orbit", [run], 1e-12);

        OrderWording.Rates([series]).Tells("work");
        OrderWording.IgnoresTolerance(series).Tells("orbit", "0.25", "1e-6");
        OrderWording.Refuses(series, run with { Outcome = SolveOutcome.Failed("underflow") }).Tells("orbit", "1e-6", "underflow");
    }

    [Theory]
    [InlineData(0.08, false, "order 3 ", "0.01 in 32 steps")]
    [InlineData(0.011, false, "0.011 to 0.01 in 32 steps", "information")]
    [InlineData(0.08, true, "rounding", "error")]
    public void The_stiff_problem_gives_an_order_only_where_one_shows(double coarse, bool isAtRounding, string first, string second)
    {
        Trial fine = RunWithError(0.01, Resolution.InSteps(32));

        OrderWording.OnStiffProblem(RunWithError(coarse, Resolution.InSteps(16)), fine, isAtRounding).Tells("Prothero", first, second);
    }

    private static Examination Unasked(Stepping stepping, int? components, int? claim) =>
        Answering(stepping, (_, _) => SolveOutcome.Failed("unasked")).LimitedTo(components).UnderExamination(new() { Order = claim });
}
