using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the maximum step, on solvers whose own steps are a quarter long unless a test says otherwise.</summary>
public sealed class MaxStepVerdictTests
{
    private static readonly PacedSolver Meshless = new(), Meshed = new() { HasMesh = true };

    /// <summary>Its calls are at most 0.4 steps apart, and no two are half a step apart.</summary>
    private static readonly Table Uneven = new([[], [0.35], [0, 0.6]], [0, 0, 1], [0, 0.35, 0.6]);

    [Theory]
    [InlineData(true, ProblemForm.FirstOrder, "mesh")]
    [InlineData(false, ProblemForm.FirstOrder, "calls")]
    [InlineData(false, ProblemForm.SecondOrder, "calls")]
    public void A_pass_names_its_evidence(bool hasMesh, ProblemForm form, string evidence) =>
        Judge(new PacedSolver { HasMesh = hasMesh, Form = form }).Gives(Verdict.Pass, evidence);

    [Theory]
    [InlineData(true, "mesh has a step of 0.25$", "^a step of 0.25$")]
    [InlineData(false, "takes a step of at least 0.125$", "^a step of at least 0.125$")]
    public void An_ignored_maximum_is_shown_by_the_mesh_or_bounded_by_the_calls(bool hasMesh, string fact, string observed)
    {
        Finding finding = Judge(new PacedSolver { HasMesh = hasMesh, Maximum = (_, _) => null });

        string maximum = Wording.Number(finding.Reproduction!.Request.MaxStep!.Value);
        finding.Gives(Verdict.Fail, $"^with a maximum step of {maximum} it", fact).Reproducing(maximum, observed);
    }

    [Fact]
    public void A_maximum_that_is_ignored_only_backward_says_so() =>
        Judge(Meshless with { Maximum = (asked, _) => asked.T1 > asked.T0 ? asked.MaxStep : null }).Gives(Verdict.Fail, "^backward, with");

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.003)]
    public void The_maximum_binds_however_short_most_free_steps_are(double first)
    {
        PacedSolver solver = Meshed with { Pace = (_, n) => n == 0 ? first : 0.05, Maximum = (asked, n) => n < 9 ? asked.MaxStep : null };

        Judge(solver).Gives(Verdict.Fail, "a step of 0.05$");
        Judge(solver with { HasMesh = false }).Gives(Verdict.Fail, "at least 0.025$");
    }

    [Theory]
    [InlineData(true, 1.02)]
    [InlineData(false, 2.4)]
    public void One_long_step_among_short_ones_fails(bool hasMesh, double excess) =>
        Judge(new PacedSolver { HasMesh = hasMesh, Maximum = (asked, n) => n == 4 ? excess * asked.MaxStep : asked.MaxStep })
            .Gives(Verdict.Fail, "a step of");

    [Fact]
    public void A_last_step_that_is_stretched_by_under_a_tenth_only_warns()
    {
        Finding finding = Judge(Meshed with { Pace = (_, _) => 1, Stretch = 1.1 });

        double maximum = finding.Reproduction!.Request.MaxStep!.Value, last = 1 - ((Math.Floor(1 / maximum) - 1) * maximum);
        finding.Gives(Verdict.Warn, "stretches", Wording.Rough(last)).Reproducing(Wording.Number(maximum), Wording.Rough(last));
    }

    [Fact]
    public void A_last_step_that_is_stretched_further_fails()
    {
        Finding finding = Judge(Meshed with { Stretch = 1.45 });

        finding.Gives(Verdict.Fail, "a step of 0.1$");
        Assert.Empty(finding.Reproduction!.Request.Stops);
    }

    [Theory]
    [InlineData(1.02)]
    [InlineData(1.3)]
    [InlineData(1 / 0.6)]
    [InlineData(2)]
    public void The_period_of_the_calls_shows_an_excess_that_no_gap_does(double excess)
    {
        Finding finding = Judge(Meshless with { Tables = [Uneven], Maximum = (asked, _) => excess * asked.MaxStep });

        double step = excess * finding.Reproduction!.Request.MaxStep!.Value;
        finding.Gives(Verdict.Fail, $"at least {Wording.Number(Wording.Rounded(step, 5))}$");
    }

    [Fact]
    public void Two_formulas_that_take_turns_are_not_one_long_step() =>
        Judge(Meshless with { Tables = [Uneven, Table.Rk4] }).Gives(Verdict.Pass);

    [Fact]
    public void A_mesh_is_believed_before_the_period_of_the_calls()
    {
        PacedSolver alternating = Meshed with { Maximum = (asked, n) => (n % 2 == 0 ? 0.9 : 0.7) * asked.MaxStep };

        Judge(alternating).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(true, "a step of 0.02$")]
    [InlineData(false, "at least 0.00525$")]
    public void A_first_step_that_escapes_the_maximum_fails(bool hasMesh, string fact) =>
        Judge(Opening(_ => 0.02, escapes: true) with { HasMesh = hasMesh }).Gives(Verdict.Fail, fact);

    [Theory]
    [InlineData(true, 100, "mesh has a step of 0.01$")]
    [InlineData(true, 50, "takes a step of at least 0.02$")]
    [InlineData(false, 100, "takes a step of at least 0.01$")]
    [InlineData(true, 16, "mesh has a step of 0.0625$")]
    public void A_first_step_that_is_a_share_of_the_interval_must_keep_to_the_maximum_too(bool hasMesh, int shares, string fact)
    {
        PacedSolver Solver(bool escapes) =>
            Opening(asked => Math.Abs(asked.T1 - asked.T0) / shares, escapes) with { HasMesh = hasMesh, Tables = [Table.Euler] };

        Judge(Solver(escapes: true)).Gives(Verdict.Fail, fact);
        Judge(Solver(escapes: false)).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(50)]
    public void Backward_no_long_run_is_spent_on_the_first_step(int shares)
    {
        List<SolveRequest> requests = [];

        Judge(Opening(asked => Math.Abs(asked.T1 - asked.T0) / shares, escapes: false).Recording(requests)).Gives(Verdict.Pass);

        Assert.All(requests.Where(asked => asked.T1 < asked.T0), asked => Assert.False((asked.T0 - asked.T1) / asked.MaxStep > 50));
    }

    [Fact]
    public void A_long_run_that_is_given_up_shows_no_step()
    {
        PacedSolver solver = Opening(asked => Math.Abs(asked.T1 - asked.T0) / 50, escapes: false);
        ISubject givingUp = solver.Refusing(asked => Math.Abs(asked.T1 - asked.T0) / asked.MaxStep > 100);

        Judge(givingUp.LookingFirstAt(asked => asked.MaxStep < 0.002 ? [0.5] : [])).Gives(Verdict.Pass);
    }

    [Fact]
    public void No_maximum_is_asked_for_that_rounding_would_blur()
    {
        List<SolveRequest> requests = [];

        Judge(Opening(_ => 1e-9, escapes: true).Recording(requests)).Gives(Verdict.Pass);

        Assert.True(requests.Min(asked => asked.MaxStep) > 1e-6);
    }

    [Theory]
    [InlineData(true, 1.05, Verdict.Pass)]
    [InlineData(true, 1.3, Verdict.Fail, "and a stop at 0.187 its mesh has")]
    [InlineData(false, 3, Verdict.Fail, "and a stop at 0.187 it takes")]
    public void Beside_a_stop_a_step_may_be_stretched_but_no_more(bool hasMesh, double excess, Verdict verdict, params string[] facts) =>
        Judge(new PacedSolver { HasMesh = hasMesh, Maximum = (asked, _) => (asked.Stops.Count > 0 ? excess : 1) * asked.MaxStep })
            .Gives(verdict, facts);

    [Fact]
    public void A_fault_of_the_stops_alone_is_not_held_against_the_maximum() =>
        Judge(Meshless.Refusing(asked => asked.Stops.Count > 0)).Gives(Verdict.Pass);

    [Fact]
    public void A_solver_without_stops_is_still_tried_with_a_generous_maximum()
    {
        ISubject solver = Meshless.Greeting(info => info with { Supports = Features.MaxStep });

        Judge(solver).Gives(Verdict.Pass);
        Judge(solver.WithError(asked => asked.MaxStep > 1 ? 2 : 0)).Gives(Verdict.Fail, "error is 2 at the tolerance 0.001", "without");
    }

    [Theory]
    [InlineData(0, 6)]
    [InlineData(6, 100)]
    public void One_wrong_answer_under_a_generous_maximum_may_be_chance(double above, double below) =>
        Judge(Meshless.WithError(asked => asked.MaxStep > Math.Max(1, above) && asked.MaxStep < below ? 2 : 0)).Gives(Verdict.Pass);

    [Fact]
    public void A_generous_maximum_that_is_refused_warns() =>
        Judge(Meshless.Refusing(asked => asked.MaxStep > 1)).Gives(Verdict.Warn, "maximum step", "gives up");

    [Fact]
    public void A_generous_maximum_is_not_judged_on_a_problem_that_is_refused_anyway() =>
        Judge(Meshless.Refusing(asked => asked.T0 == 0)).Gives(Verdict.Pass);

    [Fact]
    public void A_wrong_answer_under_a_maximum_fails() =>
        Judge(Meshless.WithError(asked => asked.MaxStep < 1 ? 0.5 : 0)).Gives(Verdict.Fail, "maximum step", "y' = 1", "returns 2.");

    [Fact]
    public void A_wrong_answer_without_any_option_leaves_it_undecided() =>
        Judge(Meshless.WithError(_ => 0.5)).Gives(Verdict.Skip, "without the option");

    [Fact]
    public void A_solver_without_the_option_is_not_run()
    {
        List<SolveRequest> requests = [];

        Judge(Meshless.Greeting(info => info with { Supports = Features.None }).Recording(requests)).Gives(Verdict.Skip, "maxStep");

        Assert.Empty(requests);
    }

    [Fact]
    public void A_stop_is_put_beside_the_maximum_only_forward()
    {
        List<SolveRequest> requests = [];

        Judge(Meshless.Recording(requests));

        Assert.Equal([true], requests.Where(asked => asked.Stops.Count > 0).Select(asked => asked.T1 > asked.T0));
    }

    [Fact]
    public void A_solver_that_runs_only_forward_has_its_share_of_the_interval_judged() =>
        Judge(Opening(asked => (asked.T1 - asked.T0) / 50, escapes: true).Greeting(info => info with { Backward = false }))
            .Gives(Verdict.Fail);

    [Fact]
    public void Calls_far_ahead_of_a_run_that_is_broken_off_are_no_step()
    {
        var lookingAhead = new Table([[], [0]], [1, 0], [0, 300]);

        Judge(Opening(asked => Math.Abs(asked.T1 - asked.T0) / 50, escapes: false) with { Tables = [lookingAhead] }).Gives(Verdict.Pass);
    }

    [Fact]
    public void A_false_mesh_does_not_hide_the_first_step() =>
        Judge(Opening(_ => 0.02, escapes: true).Tampered((_, answer) => answer.WithMesh(answer.Mesh.Skip(1)))).Gives(Verdict.Fail);

    [Fact]
    public void The_calls_stand_in_for_a_mesh_that_has_no_step()
    {
        static bool IsNew(SolveRequest asked) => asked.MaxStep is not null || asked.T1 - asked.T0 == 0.5;

        Judge(Opening(_ => 0.02, escapes: false).Tampered((asked, answer) => IsNew(asked) ? answer.WithMesh([asked.T0]) : answer))
            .Gives(Verdict.Pass, "calls");
    }

    [Fact]
    public void A_period_within_the_blur_of_the_maximum_passes() =>
        Judge(Meshless with { Tables = [Uneven], Maximum = (asked, _) => 1.0015 * asked.MaxStep }).Gives(Verdict.Pass);

    [Theory]
    [InlineData(8, 100)]
    [InlineData(0, 14)]
    public void Right_steps_at_either_end_do_not_excuse_doubled_ones_between(int from, int to) =>
        Judge(Meshless with { Tables = [Uneven], Maximum = (asked, n) => (n >= from && n < to ? 2 : 1) * asked.MaxStep })
            .Gives(Verdict.Fail, "at least 0.06$");

    [Fact]
    public void A_long_run_that_never_leaves_the_start_shows_no_step()
    {
        PacedSolver solver = Opening(asked => Math.Abs(asked.T1 - asked.T0) / 50, escapes: false);

        Judge(solver.LookingFirstAt(asked => asked.MaxStep < 0.002 ? [0.5, .. new double[1000]] : [])).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_maximum_is_tried_backward_on_a_solver_that_goes_wrong_backward_without_one(bool isOnTheWave)
    {
        List<SolveRequest> requests = [];
        ISubject solver = Meshless.WithError(asked => asked.T1 < asked.T0 && asked.T0 == 0 == isOnTheWave ? 1000 : 0);

        Judge(solver.Recording(requests)).Gives(Verdict.Pass);

        Assert.DoesNotContain(requests, asked => asked.T1 < asked.T0 && asked.MaxStep is not null);
    }

    private static PacedSolver Opening(Func<SolveRequest, double> first, bool escapes) =>
        Meshed with { First = asked => first(asked), Maximum = (asked, n) => n == 0 && escapes ? null : asked.MaxStep };

    private static Finding Judge(ISubject subject) => FindingOf(MaxStepCheck.Run, subject.Opaque());
}
