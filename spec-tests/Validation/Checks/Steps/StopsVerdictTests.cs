using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of stop times, on solvers whose own steps are a quarter long.</summary>
public sealed class StopsVerdictTests
{
    private static readonly PacedSolver Meshless = new(), Inward = new() { Tables = [PacedSolver.MiddleStage] };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_solver_that_lands_on_each_stop_passes(bool hasMesh) => Judge(new PacedSolver { HasMesh = hasMesh }).Gives(Verdict.Pass);

    [Theory]
    [InlineData(ProblemForm.FirstOrder)]
    [InlineData(ProblemForm.SecondOrder)]
    public void A_method_with_inner_stages_passes_by_being_exact_on_jumps_at_the_stops(ProblemForm form)
    {
        // The call at the end would make a failure of any stop that is not seen to be met.
        ISubject solver = Subject.From((Inward with { Form = form }).Info, (asked, f) =>
        {
            SolveOutcome answer = (Inward with { Form = form }).Solve(asked, f);
            f.Evaluate(asked.T1, [1]);
            return answer;
        });

        Judge(solver).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(true, ", by its mesh$")]
    [InlineData(false, "$")]
    public void An_ignored_stop_is_named(bool hasMesh, string evidence)
    {
        Finding finding = Judge(new PacedSolver { HasMesh = hasMesh }.Rewriting(asked => asked with { Stops = [] }));

        IReadOnlyList<double> stops = finding.Reproduction!.Request.Stops;
        string first = Wording.Number(stops[0]);
        finding.Gives(Verdict.Fail, $"^with stops at {Wording.Vector(stops)}", $"on {first}{evidence}").Reproducing(first, "passes");
        Assert.False(finding.Reproduction.Origin!.Value.Probe.IsUnusual);
    }

    [Fact]
    public void A_mesh_that_passes_a_stop_outweighs_an_exact_answer()
    {
        ISubject merged = (Inward with { HasMesh = true }).Tampered((asked, answer) => answer.WithMesh(answer.Mesh.Except(asked.Stops)));

        Judge(merged).Gives(Verdict.Fail, "mesh");
    }

    [Fact]
    public void Stops_are_given_in_the_direction_of_travel_and_within_the_interval()
    {
        List<SolveRequest> requests = [];

        Judge(Meshless.Recording(requests));

        Assert.Contains(requests, asked => asked.T1 < asked.T0 && asked.Stops.Count > 0);
        Assert.All(requests, asked =>
        {
            double[] shares = [0, .. asked.Stops.Select(stop => Math.Round((stop - asked.T0) / (asked.T1 - asked.T0), 9)), 1];
            Assert.Equal(shares.Order(), shares);
        });
    }

    [Fact]
    public void A_stop_that_is_merged_with_its_neighbour_fails()
    {
        static bool IsCrowded(SolveRequest asked, double stop) => asked.Stops.Any(other => stop - other is > 0 and < 5e-4);

        Finding finding = Judge(Meshless.Rewriting(asked => asked with { Stops = [.. asked.Stops.Where(t => !IsCrowded(asked, t))] }));

        Assert.True(finding.Gives(Verdict.Fail, "no step on").Reproduction!.Origin!.Value.Probe.IsUnusual);
    }

    [Fact]
    public void A_method_with_inner_stages_fails_if_stops_change_none_of_its_calls() =>
        Judge(Inward.Rewriting(asked => asked with { Stops = [] })).Gives(Verdict.Fail);

    [Theory]
    [InlineData(null, Verdict.Skip)]
    [InlineData(0, Verdict.Fail)]
    [InlineData(2, Verdict.Skip)]
    public void Other_steps_that_miss_the_stops_fail_only_if_the_calls_show_the_ends_of_steps(int? calledStop, Verdict verdict)
    {
        ISubject astray = Inward.Rewriting(asked => asked with { Stops = [], MaxStep = asked.Stops.Count > 0 ? 0.2 : null });
        double[] Called(SolveRequest asked) => calledStop is { } i && asked.Stops.Count == 3 ? [Math.Abs(asked.Stops[i] - asked.T0)] : [];

        Judge(astray.LookingFirstAt(Called)).Gives(verdict);
    }

    [Theory]
    [InlineData(3, Verdict.Pass)]
    [InlineData(4, Verdict.Warn, "t = 0.65 before it reaches -0.113")]
    public void Only_the_choice_of_the_first_step_may_look_past_a_stop(int calls, Verdict verdict, params string[] facts) =>
        Judge(Meshless.LookingFirstAt(_ => Enumerable.Repeat(0.9, calls))).Gives(verdict, facts);

    [Fact]
    public void Calls_are_not_held_against_stops_on_which_f_is_never_called() =>
        Judge(Inward.LookingFirstAt(asked => asked.Stops.Take(1).Select(stop => Math.Abs(stop - asked.T0)))).Gives(Verdict.Pass);

    [Theory]
    [InlineData("ordinary", Verdict.Fail, Verdict.Fail)]
    [InlineData("crowded", Verdict.Warn, Verdict.Fail)]
    [InlineData("at the ends", Verdict.Pass, Verdict.Fail)]
    [InlineData("on a wave", Verdict.Warn, Verdict.Fail)]
    public void A_refusal_weighs_less_the_odder_the_stops_but_a_wrong_answer_always_fails(string kind, Verdict refusal, Verdict wrong)
    {
        bool IsOfKind(SolveRequest asked) => kind switch
        {
            "ordinary" => asked.Stops.Count == 3,
            "crowded" => asked.Stops.Count > 4,
            "at the ends" => asked.Stops.Contains(asked.T0),
            _ => asked.Stops.Count > 0 && asked.T0 == 0,
        };

        Judge(Meshless.Refusing(IsOfKind)).Gives(refusal);
        Judge(Meshless.WithError(asked => IsOfKind(asked) ? 2 : 0)).Gives(wrong, "stops at");
    }

    [Fact]
    public void A_solver_that_is_still_advancing_at_the_end_of_its_allowance_is_undecided()
    {
        PacedSolver creeping = Meshless with { Pace = (asked, _) => asked.Stops.Count == 3 ? 1e-4 : 0.25 };
        Trial trial = creeping.UnderExamination().StepRuns.Solve(Probes.Line(0, 1), StepRuns.Loose with { Stops = [0.2, 0.4, 0.6] });

        OptionFindings.OffTheLine(trial)!.Gives(Verdict.Skip, "still running");
        OptionFindings.OffTheLine(trial with { Calls = [] })!.Gives(Verdict.Fail, "still running");
    }

    // Without the stop the jump at 0.273 acts from 0.25 on. That costs y 1.5 * 0.023, and under Euler's method q 1.8125 - 1.6587.
    [Theory]
    [InlineData(ProblemForm.FirstOrder, 0.5, Verdict.Pass)]
    [InlineData(ProblemForm.FirstOrder, 2, Verdict.Warn, "returns 3.28", "error is 0.0345$")]
    [InlineData(ProblemForm.SecondOrder, 10, Verdict.Warn, "error is 0.154$")]
    public void A_stop_that_makes_a_jump_far_worse_warns(ProblemForm form, double error, Verdict verdict, params string[] facts) =>
        Judge((Inward with { Form = form }).WithError(asked => asked.Stops.Count == 1 ? error : 0)).Gives(verdict, facts);

    [Fact]
    public void A_jump_that_is_refused_with_or_without_its_stop_is_not_held_against_it() =>
        Judge(Meshless.Refusing(asked => asked.Rtol < 1e-3)).Gives(Verdict.Pass);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_jump_that_is_crossed_exactly_takes_one_run(bool runsBackward)
    {
        List<SolveRequest> requests = [];

        Judge(Inward.Greeting(info => info with { Backward = runsBackward }).Recording(requests));

        Assert.Single(Assert.Single(requests, asked => asked.Rtol < 1e-3).Stops);
    }

    [Fact]
    public void A_mesh_shows_the_stops_of_a_method_with_inner_stages() => Judge(Inward with { HasMesh = true }).Gives(Verdict.Pass);

    [Fact]
    public void The_calls_stand_in_for_a_mesh_that_is_left_out() =>
        Judge((Meshless with { HasMesh = true }).Tampered((asked, answer) => asked.Stops.Count > 0 ? answer.WithMesh([]) : answer))
            .Gives(Verdict.Pass);

    [Fact]
    public void The_stairs_that_show_the_stops_of_a_method_with_inner_stages_are_an_unusual_request()
    {
        List<Foreseen> problems = [];

        Judge(new PacedSolver { Tables = [PacedSolver.MiddleStage] }.Noting(problems));

        Assert.True(problems.First(posed => posed.Probe.IsContrived && posed.Request.Stops.Count > 0).Probe.IsUnusual);
    }

    private static Finding Judge(ISubject subject) => FindingOf(StopsCheck.Run, subject.Opaque());
}
