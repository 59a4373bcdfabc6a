using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ClaimedNameTests;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SchemeReading;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A claimed name where error control hides all or a part of the table.</summary>
public class ClaimedNameUnderControlTests
{
    private static readonly double Gamma = 1 - Math.Sqrt(0.5);

    // Of order 2, with the stability function of the L-stable SDIRK method of two stages.
    private static readonly RosenbrockTable LikeSdirk =
        new(A: [[], [1 / Gamma]], Coupling: [[], [-2 / Gamma]], C: [0, 1], D: [Gamma, -Gamma], M: [1.5 / Gamma, 0.5 / Gamma], E: [0, 0]);

    [Theory]
    [InlineData(Stepping.Adaptive, "sdirk-2-2", Verdict.Skip)]
    [InlineData(Stepping.Adaptive, "trapezoidal", Verdict.Fail)]
    [InlineData(Stepping.Fixed, "sdirk-2-2", Verdict.Fail)]
    public void A_Rosenbrock_table_may_be_an_iteration_that_error_control_stops_at_once(Stepping stepping, string name, Verdict verdict) =>
        Judged(stepping == Stepping.Fixed ? InEqualSteps(LikeSdirk.Step) : InFourSteps(LikeSdirk.Step), name, verdict, name);

    [Fact]
    public void A_Rosenbrock_method_of_the_catalogue_is_taken_for_what_it_is() => Judged(
        InFourSteps((RosenbrockSamples.OneStage with { D = [1], M = [1] }).Step), "backward-euler", Verdict.Fail, "rosenbrock-euler");

    [Theory]
    [InlineData("two stages", "implicit-midpoint", Verdict.Skip)]
    [InlineData("two stages", "trapezoidal", Verdict.Fail)]
    [InlineData("one stage", "backward-euler", Verdict.Fail)]
    [InlineData("three stages", "trapezoidal", Verdict.Skip)]
    [InlineData("Gauss", "implicit-midpoint", Verdict.Fail)]
    public void A_long_unknown_table_may_be_several_steps_of_the_claimed_one(string glimpsed, string name, Verdict verdict)
    {
        Table table = glimpsed switch
        {
            "one stage" => new([[0.75]], [1], [0.75]),
            "two stages" => Table.Sdirk(0.2),
            "three stages" => new([[0, 0, 0], [0.125, 0.375, 0], [0.375, 0.25, 0.375]], [0.25, 0.5, 0.25], [0, 0.5, 1]),
            _ => Table.Gauss2,
        };

        Judged(InShares(Implicit(table), 0.25, 0.75).Unreadable(), name, verdict, name);
    }

    [Fact]
    public void A_table_that_every_step_uses_is_not_several_steps() =>
        Judged(new PresetStepSolver(Explicit(Table.Unlisted4), 0.25, 0.75), "heun", Verdict.Fail, "b = ");

    [Theory]
    [InlineData("bogacki-shampine", "trees of order 3")]
    [InlineData("kutta-3", "of order 3, but has order 2")]
    public void An_order_below_its_own_refutes_a_single_formula_but_not_yet_a_pair(string name, string fact) =>
        Judged(Unread(Explicit(Table.HeunEuler)), name, Verdict.Fail, fact);

    [Fact]
    public void A_leading_error_of_low_order_is_too_common_to_confirm_a_name() =>
        Judged(Unread(Explicit(Table.HeunEuler)), "heun", Verdict.Skip, "cannot be read");

    [Fact]
    public void A_stiff_solver_is_no_explicit_method()
    {
        ISubject subject = InShares(LikeSdirk.Step, [.. Enumerable.Repeat(1.0 / 32, 32)]).Unreadable();

        Finding finding = Judged(subject, "heun", Verdict.Fail, "explicit");

        // Two slopes and a Jacobian in each step.
        Assert.Equal("96", finding.Reproduction!.Observed);
        Assert.Contains("evaluations", finding.Reproduction.Expected, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("kutta-3", Verdict.Pass, "trees")]
    [InlineData("heun-3", Verdict.Fail, "trees of order 4")]
    [InlineData("euler", Verdict.Fail, "trees of order 4")]
    [InlineData("adams-bashforth-3", Verdict.Skip, "cannot be read")]
    public void An_unread_method_is_known_by_its_leading_error(string name, Verdict verdict, string fact) =>
        Judged(Unread(Explicit(Table.Kutta3)), name, verdict, fact);

    [Fact]
    public void A_leading_error_that_is_nearly_the_claimed_one_decides_nothing()
    {
        // Kutta's family of order 3 with nodes c and 1.
        const double C = 0.5001, Entry = (1 - C) / (C * (2 - (3 * C)));
        const double Middle = 1 / (6 * C * (1 - C)), Last = (2 - (3 * C)) / (6 * (1 - C));
        Table near = new([[], [C], [1 - Entry, Entry]], [1 - Middle - Last, Middle, Last], [0, C, 1]);

        Judged(Unread(Explicit(near)), "kutta-3", Verdict.Skip, "cannot be read");
    }

    [Fact]
    public void An_extrapolated_method_is_known_by_its_leading_error() =>
        Judged(Unread(Doubled(Explicit(Table.HeunEuler), 2, extrapolate: true)), "heun", Verdict.Pass, "trees");

    [Fact]
    public void A_pair_that_advances_with_its_other_weights_is_known_by_their_leading_error() =>
        Judged(Unread(Explicit(Table.CashKarp.Swapped())), "cash-karp", Verdict.Pass, "trees");

    [Fact]
    public void An_order_that_no_extrapolation_gives_refutes_the_name() =>
        Assert.NotEmpty(Judged(Unread(Explicit(Table.Rk4)), "euler", Verdict.Fail, "of order 1, but has order 4").Reproduction!.Expected);

    [Theory]
    [InlineData("heun", Verdict.Fail)]
    [InlineData("adams-moulton-3", Verdict.Skip)]
    public void Only_a_multistep_code_may_vary_its_order(string name, Verdict verdict) =>
        Judged(Zoo.VariableOrder(Claims.None), name, verdict, "varies");

    private static PresetStepSolver InFourSteps(Stepper step) => InShares(step, 0.125, 0.125, 0.25, 0.5);

    // A table has to account for a run that starts from 3.
    private static ISubject Unread(Stepper step) => InShares(step, 0.5, 0.5).Refusing(request => request.Y0 is [3]);
}
