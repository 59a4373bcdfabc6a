using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the first step, on solvers whose own steps are a quarter long.</summary>
public sealed class FirstStepVerdictTests
{
    private static readonly PacedSolver Meshless = new(), Meshed = new() { HasMesh = true };

    [Theory]
    [InlineData(true, ProblemForm.FirstOrder)]
    [InlineData(false, ProblemForm.FirstOrder)]
    [InlineData(false, ProblemForm.SecondOrder)]
    public void A_solver_that_takes_the_given_step_passes(bool hasMesh, ProblemForm form) =>
        Judge(new PacedSolver { HasMesh = hasMesh, Form = form }).Gives(Verdict.Pass);

    // Two rejections bring it to a step that ends before the bend, and then it tries the rest of the interval at once.
    [Fact]
    public void A_long_attempt_after_an_accepted_step_is_not_taken_for_the_first() =>
        Judge(Meshless with { Rejects = true }).Gives(Verdict.Pass);

    [Fact]
    public void A_mesh_shows_the_step_that_was_taken_instead()
    {
        Finding finding = Judge(Meshed with { First = _ => null });

        finding.Gives(Verdict.Fail, $"^with a first step of {Given(finding)},", "mesh", "0.25$").Reproducing(Given(finding), "0.25$");
    }

    [Fact]
    public void Without_a_mesh_unchanged_calls_show_that_it_is_ignored() =>
        Judge(Meshless with { First = _ => null, Tables = [PacedSolver.MiddleStage] }).Gives(Verdict.Fail, "same times");

    [Fact]
    public void A_method_that_calls_f_at_the_ends_of_its_steps_must_call_it_at_that_of_the_first()
    {
        Finding finding = Judge(Scaled(0.9));

        SolveRequest request = finding.Reproduction!.Request;
        finding.Gives(Verdict.Fail, "never calls", $"t = {Wording.Number(request.T0 + request.FirstStep!.Value)}$");
    }

    [Fact]
    public void A_method_with_no_stage_at_the_end_of_a_step_is_undecided_without_a_mesh()
    {
        Judge(Meshless with { Tables = [PacedSolver.MiddleStage] }).Gives(Verdict.Skip, "mesh");
        Judge(Meshed with { Tables = [PacedSolver.MiddleStage] }).Gives(Verdict.Pass);
    }

    // The middle stage of the doubled step falls on the end of the given one.
    [Fact]
    public void A_rejected_attempt_shows_a_first_step_of_twice_the_given_length()
    {
        Finding finding = Judge((Scaled(2) with { Rejects = true }).Greeting(info => info with { Backward = false }));

        finding.Gives(Verdict.Fail, $"at least {Wording.Rough(2 * finding.Reproduction!.Request.FirstStep!.Value)}$");
    }

    [Fact]
    public void Stages_that_lie_beyond_their_step_are_no_longer_step()
    {
        var overreaching = new Table([[], [1], [1.5]], [0.5, 0.5, 0], [0, 1, 1.5]);

        Judge(Meshless with { Tables = [overreaching], Rejects = true }).Gives(Verdict.Pass);
    }

    [Fact]
    public void A_mesh_may_list_both_halves_of_a_doubled_step()
    {
        static double Halves(SolveRequest asked, int n) => n < 2 && asked.FirstStep < 0.25 ? asked.FirstStep.Value / 2 : 0.25;
        PacedSolver halving = Meshed with { First = _ => null, Pace = Halves };

        // Step doubling takes the whole step too, and begins again after the bend that lies just past the start.
        Judge(halving.LookingFirstAt(asked => asked.FirstStep is < 0.25 and var h ? [h, h / 50] : [])).Gives(Verdict.Pass);
        Judge(halving.LookingFirstAt(asked => asked.FirstStep is < 0.25 and var h ? [h / 2, h / 50] : [])).Gives(Verdict.Fail);
    }

    [Fact]
    public void Half_of_the_given_step_fails_if_the_next_does_not_complete_it() =>
        Judge((Scaled(0.5) with { HasMesh = true }).LookingFirstAt(asked => asked.FirstStep is { } h ? [h, h / 50] : []))
            .Gives(Verdict.Fail, "mesh");

    [Fact]
    public void A_wrong_answer_after_a_short_first_step_fails_before_any_long_one_is_tried()
    {
        Finding finding = Judge(Meshless.WithError(asked => asked.FirstStep is null ? 0 : 2));

        finding.Gives(Verdict.Fail, "first step of 0.0", "returns");
    }

    [Fact]
    public void A_long_first_step_that_is_accepted_unchecked_fails() =>
        Judge(Meshless with { First = asked => asked.FirstStep }).Gives(Verdict.Fail, "first step of 7 its error is");

    [Fact]
    public void One_wrong_answer_after_a_long_first_step_may_be_chance() =>
        Judge(Meshless.WithError(asked => asked.FirstStep > 6 ? 2 : 0)).Gives(Verdict.Pass);

    [Fact]
    public void A_first_step_beyond_the_end_may_be_refused_but_not_answered_wrongly()
    {
        static bool IsBeyond(SolveRequest asked) => asked.FirstStep > Math.Abs(asked.T1 - asked.T0);

        Judge(Meshless.Refusing(IsBeyond)).Gives(Verdict.Pass);
        Finding finding = Judge(Meshless.WithError(asked => IsBeyond(asked) ? 2 : 0)).Gives(Verdict.Fail, "returns 4");
        Assert.True(finding.Reproduction!.Origin!.Value.Probe.IsUnusual);
    }

    [Theory]
    [InlineData(0.5, 1, Verdict.Fail)]
    [InlineData(0.9, 1, Verdict.Pass)]
    [InlineData(0.5, 0.9, Verdict.Pass)]
    public void An_unread_method_must_also_control_a_long_step_at_a_tight_tolerance(double fromShare, double toShare, Verdict verdict)
    {
        bool IsUnchecked(SolveRequest asked) =>
            IsTight(asked) && asked.FirstStep > fromShare * asked.T1 && asked.FirstStep < toShare * asked.T1;

        Judge(Meshless.WithError(asked => IsUnchecked(asked) ? 2 : 0)).Gives(verdict);
    }

    [Fact]
    public void At_a_tight_tolerance_a_long_first_step_may_be_refused() =>
        Judge(Meshless.Refusing(asked => IsTight(asked) && asked.FirstStep > 1)).Gives(Verdict.Pass);

    [Fact]
    public void An_explicit_table_is_spared_the_tight_tolerance() =>
        FindingOf(FirstStepCheck.Run, Meshless.WithError(asked => IsTight(asked) && asked.FirstStep > 1 ? 2 : 0)).Gives(Verdict.Pass);

    [Fact]
    public void The_tight_tolerance_is_tried_forward_on_a_forced_equation()
    {
        Finding finding = Judge(Meshless.WithError(asked => IsTight(asked) && asked.FirstStep > 1 ? 2 : 0));

        Assert.Equal(Probes.Forced.Equations, finding.Gives(Verdict.Fail).Reproduction!.Equations);
        Assert.True(finding.Reproduction!.Request.Rtol <= Meshless.UnderExamination().Usual.Rtol);
    }

    [Fact]
    public void A_loss_of_control_is_reported_before_a_fault_on_an_odd_request() =>
        Judge(Meshless.WithError(asked => asked.FirstStep > 1 ? 2 : 0)).Gives(Verdict.Fail, "its error is");

    [Fact]
    public void The_rejection_is_provoked_by_a_slope_that_starts_as_the_lines_and_only_steepens()
    {
        List<Foreseen> problems = [];

        Judge(Meshless.Noting(problems));

        Foreseen bent = problems.First(posed => posed.Probe.IsContrived && posed.Request.FirstStep is not null);
        double SlopeAt(int percent) => bent.Probe.F.Evaluate(bent.Request.T0 + (bent.Span * percent / 100), bent.Probe.Y0)[0];
        double[] slopes = [.. Enumerable.Range(0, 101).Select(SlopeAt)];
        Assert.Equal(1, slopes[0]);
        Assert.Equal(slopes.Order(), slopes);
        Assert.True(slopes[^1] > 100);
    }

    private static bool IsTight(SolveRequest asked) => asked.Rtol < 1e-3;

    private static string Given(Finding finding) => Wording.Number(finding.Reproduction!.Request.FirstStep!.Value);

    private static PacedSolver Scaled(double factor) => new() { First = asked => asked.FirstStep < 0.25 ? factor * asked.FirstStep : null };

    private static Finding Judge(ISubject subject) => FindingOf(FirstStepCheck.Run, subject.Opaque());
}
