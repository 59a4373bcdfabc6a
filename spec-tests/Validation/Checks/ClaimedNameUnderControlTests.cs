using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ClaimedNames;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using Interpolant = OdeConformance.Calibration.Interpolant;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A claimed name where error control hides all or a part of the table.</summary>
public class ClaimedNameUnderControlTests
{
    private static readonly double Gamma = 1 - Math.Sqrt(0.5);

    // L-stable, and of order 2.
    private static readonly RosenbrockTable Ros2 =
        new(A: [[], [1 / Gamma]], Coupling: [[], [-2 / Gamma]], C: [0, 1], D: [Gamma, -Gamma], M: [1.5 / Gamma, 0.5 / Gamma], E: [0, 0]);

    [Theory]
    [InlineData(Stepping.Adaptive, 1, "backward-euler", Verdict.Skip, "iteration")]
    [InlineData(Stepping.Adaptive, 0.5, "implicit-midpoint", Verdict.Fail, "has order 1")]
    [InlineData(Stepping.Adaptive, 0.8, "backward-euler", Verdict.Fail, "Rosenbrock")]
    [InlineData(Stepping.Fixed, 1, "backward-euler", Verdict.Fail, "Rosenbrock")]
    public void A_Rosenbrock_table_may_be_an_iteration_that_error_control_stops_at_once(
        Stepping stepping, double gamma, string name, Verdict verdict, string fact)
    {
        // One correction, with f taken at the end of the step.
        Stepper step = (RosenbrockSamples.OneStage with { C = [1], D = [gamma], M = [1 / gamma] }).Step;

        Judged(stepping == Stepping.Fixed ? FixedSteps(step) : InFourSteps(step), name, verdict, fact);
    }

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
    public void Several_steps_would_not_lower_the_order() => Judged(
        InShares(Implicit(Table.Sdirk(0.2) with { B = [0.25, 0.75] }), 1).Unreadable(), "implicit-midpoint", Verdict.Fail, "order 1");

    [Fact]
    public void A_table_with_too_few_stages_for_two_steps_is_another_method()
    {
        double[][] rows = [[0.125, 0, 0, 0], [0.25, 0.125, 0, 0], [0.25, 0.25, 0.125, 0], [0.25, 0.25, 0.25, 0.125]];
        Table table = new Table(rows, [0.125, 0.375, 0.375, 0.125], []).WithRowSums();

        Judged(InShares(Implicit(table), 1).Unreadable(), "sdirk-3-3", Verdict.Fail, "b = ");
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
        ISubject subject = InShares(Ros2.Step, [.. Enumerable.Repeat(1.0 / 32, 32)]).Unreadable();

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
    [InlineData("bogacki-shampine", Verdict.Fail, "trees of order 6")]
    [InlineData("adams-bashforth-2", Verdict.Skip, "cannot be read")]
    public void A_high_order_alone_refutes_neither_an_extrapolated_pair_nor_a_multistep_code(string name, Verdict verdict, string fact) =>
        Judged(Unread(Explicit(Table.Lawson5)), name, verdict, fact);

    [Fact]
    public void An_interpolated_answer_has_no_leading_error_to_compare()
    {
        ISubject subject = Built.From(Built.Named("bogacki-shampine"), Built.Overstepping with { Interpolant = Interpolant.Hermite });

        Judged(subject.Refusing(request => request.Y0 is [3]), "bogacki-shampine", Verdict.Skip, "cannot be read");
    }

    [Theory]
    [InlineData("heun", Verdict.Fail)]
    [InlineData("adams-moulton-3", Verdict.Skip)]
    public void Only_a_multistep_code_may_vary_its_order(string name, Verdict verdict) =>
        Judged(Zoo.VariableOrder(Claims.None), name, verdict, "varies");

    private static PresetStepSolver InFourSteps(Stepper step) => InShares(step, 0.125, 0.125, 0.25, 0.5);

    // A table has to account for a run that starts from 3.
    private static ISubject Unread(Stepper step) => InShares(step, 0.5, 0.5).Refusing(request => request.Y0 is [3]);
}
