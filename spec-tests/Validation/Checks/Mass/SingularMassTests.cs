using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Systems of index 1, for an integrator that is read as the midpoint rule and so owes the orders 2 and 1.</summary>
public class SingularMassTests
{
    private static readonly ISubject Midpoint = Seer.Exact(Zoo.Fixed(Table.Midpoint, order: 2));

    [Fact]
    public void The_check_needs_the_feature_and_two_components()
    {
        FindingOf(SingularMassCheck.Run, Midpoint.WithComponents(1)).Gives(Verdict.Skip, "singularMass");
        Check(Midpoint.WithComponents(1), _ => null).Gives(Verdict.Skip, "single component");
    }

    [Theory]
    [InlineData(1e-5, 0, Verdict.Warn, "answer is 1e-5 off", "singular matrix is made regular")]
    [InlineData(1e-2, 0, Verdict.Fail, "made regular")]
    [InlineData(0, 1e-2, Verdict.Fail, "output between steps is 0.01 off$")]
    public void An_error_on_a_constrained_line_points_to_a_regularised_matrix(
        double error, double inOutputs, Verdict verdict, params string[] facts) =>
        Check(Seer.Adaptive, posed => IsLine(posed) ? posed.Off(error, inOutputs) : null).Gives(verdict, facts);

    [Fact]
    public void The_line_decides_alone_if_it_is_refused_or_wrong_even_without_a_matrix()
    {
        Check(Seer.Adaptive, posed => IsLine(posed) ? posed.GiveUp() : posed.Request.Mass is null ? null : posed.Off(1))
            .Gives(Verdict.Fail, "gives up");
        Check(Seer.Adaptive, posed => posed.Probe.Equations == "y' = 1" ? posed.Off(1) : null).Gives(Verdict.Skip, "even without");
    }

    [Theory]
    [InlineData(2, 1, 16, "differential component shows order 2, and the algebraic one shows order 1")]
    [InlineData(1.8, 3, 16, "order 1.8, and the algebraic one shows order 3")]
    [InlineData(1.6, 1, 128, "order 1.6")]
    [InlineData(2, 0.6, 128, "order 0.6")]
    [InlineData(2, 99, 16, "order 2, and the algebraic one reaches rounding level")]
    [InlineData(99, 99, 4, "differential component reaches rounding level")]
    public void Errors_that_fall_pass_and_are_refined_until_both_show_their_order(
        double differential, double algebraic, int mostSteps, string fact)
    {
        List<SolveRequest> requests = [];

        Check(Midpoint.Foreseeing(Converging(differential, algebraic)).Recording(requests), _ => null).Gives(Verdict.Pass, fact);

        Assert.Equal(mostSteps, requests[^1].Steps);
    }

    [Theory]
    [InlineData(2, Verdict.Fail)]
    [InlineData(null, Verdict.Warn)]
    public void A_steady_lower_order_fails_if_an_order_is_claimed(int? claim, Verdict verdict) =>
        Check(Midpoint.Claiming(new() { Order = claim }), Converging(1, 1))
            .Gives(verdict, "differential component has order 1, where such a method has 2");

    [Fact]
    public void A_gross_error_that_falls_at_the_due_rate_is_refined_further_and_is_no_loss_of_order()
    {
        List<SolveRequest> requests = [];

        Check(Midpoint.Foreseeing(Converging(2, 1, size: 20)).Recording(requests), _ => null).Gives(Verdict.Pass);

        Assert.Equal(128, requests[^1].Steps);
    }

    [Theory]
    [InlineData(false, 0, 5e-7, Verdict.Pass, "index 1")]
    [InlineData(false, 0, 1e-5, Verdict.Warn, "algebraic component does not converge: it is 1e-5 off in 128 steps")]
    [InlineData(false, 0.4, 0.1, Verdict.Fail, "algebraic component does not converge")]
    [InlineData(false, 0, double.NaN, Verdict.Fail, "does not converge")]
    [InlineData(true, 0, 3e-4, Verdict.Pass, "index 1")]
    public void An_error_that_stalls_is_judged_by_its_size(bool isSingle, double rate, double size, Verdict verdict, string fact)
    {
        SolveOutcome Answer(Foreseen posed) => posed.Answer(posed.Exact[0], posed.Exact[1] + (size * Math.Pow(Steps(posed), -rate)));

        Check(Midpoint.DeclaredSingle(isSingle), posed => IsSemiExplicit(posed) ? Answer(posed) : null).Gives(verdict, fact);
    }

    [Fact]
    public void An_error_that_falls_only_in_the_coarsest_runs_has_stalled() => Check(
        Midpoint, posed => IsSemiExplicit(posed) ? posed.Answer(posed.Exact[0] + (Steps(posed) == 4 ? 1 : 1e-3), posed.Exact[1]) : null)
        .Gives(Verdict.Fail, "differential component does not converge");

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void Refusing_a_system_of_index_one_only_warns(bool isFixed, bool isMixed) =>
        Check(isFixed ? Midpoint : Seer.Adaptive, posed => (isMixed ? IsMixed(posed) : IsSemiExplicit(posed)) ? posed.GiveUp() : null)
            .Gives(Verdict.Warn, "gives up");

    [Theory]
    [InlineData(0, 1e-5, Verdict.Pass, "index 1")]
    [InlineData(0, 5e-5, Verdict.Warn, "no row of zeros it is 5e-5 off in 4 steps, against 0 ")]
    [InlineData(0.016, 1e-2, Verdict.Pass, "index 1")]
    [InlineData(0.016, 0.05, Verdict.Fail, "0.05 off in 16 steps, against 0.001 ")]
    public void A_matrix_without_zero_rows_may_not_be_far_worse(double size, double mixed, Verdict verdict, string fact) =>
        Check(Midpoint.Foreseeing(Converging(2, 1, size)), posed => IsMixed(posed) ? posed.Off(mixed) : null).Gives(verdict, fact);

    [Theory]
    [InlineData(1e-4, 1e-4, Verdict.Pass, "error is 0.0001 at the tolerance 1e-6")]
    [InlineData(1e-2, 3e-3, Verdict.Warn, "0.01 off at the tolerance 1e-6, and 0.003 off at the tolerance 1e-9")]
    [InlineData(1e-2, 7e-3, Verdict.Fail, "and 0.007 off")]
    [InlineData(0.5, 1e-3, Verdict.Warn, "and 0.001 off")]
    public void An_error_far_above_the_tolerance_fails_unless_it_falls_with_it(
        double error, double tighter, Verdict verdict, string fact) =>
        Check(Seer.Adaptive, posed => IsSemiExplicit(posed) ? posed.Off(posed.Request.Rtol == 1e-6 ? error : tighter) : null)
            .Gives(verdict, fact);

    [Theory]
    [InlineData(1e-2, Verdict.Warn)]
    [InlineData(0.5, Verdict.Fail)]
    public void Without_a_far_tighter_run_to_compare_only_a_gross_error_fails(double error, Verdict verdict)
    {
        SolveOutcome? Answer(Foreseen posed) => IsMixed(posed) ? posed.Request.Rtol < 1e-6 ? posed.GiveUp() : posed.Off(error) : null;

        Check(Seer.Adaptive, Answer).Gives(verdict, "tolerance 1e-6$");
        Check(Seer.Adaptive.DeclaredSingle(), Answer).Gives(verdict);
    }

    [Theory]
    [InlineData(0.05, Verdict.Pass)]
    [InlineData(0.5, Verdict.Fail)]
    public void A_large_error_without_a_matrix_excuses_all_but_a_gross_one(double error, Verdict verdict) => Check(
        Seer.Adaptive,
        posed => IsMixed(posed) ? posed.Off(error) : posed is { Probe.Equations: "y' = y*cos(t)", Span: 1 } ? posed.Off(0.01) : null)
        .Gives(verdict);

    private static bool IsLine(Foreseen posed) => posed.Request.Mass is [[0, 0], _];

    private static bool IsSemiExplicit(Foreseen posed) => posed.Request.Mass is [_, [0, 0]];

    private static bool IsMixed(Foreseen posed) => posed.Request.Mass is [[not 0, _], [not 0, _]];

    private static int Steps(Foreseen posed) => posed.Request.Steps!.Value;

    private static Func<Foreseen, SolveOutcome?> Converging(double differential, double algebraic, double size = 0.1) => posed =>
        IsSemiExplicit(posed)
            ? posed.Answer(posed.Exact.Zip([differential, algebraic], (exact, order) => exact + (size * Math.Pow(Steps(posed), -order))))
            : null;

    private static Finding Check(ISubject subject, Func<Foreseen, SolveOutcome?> answer) => SingularMassCheck.Run(
        subject.Greeting(info => info with { Supports = Features.SingularMass }).Foreseeing(answer).UnderExamination());
}
