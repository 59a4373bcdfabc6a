using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.UnequalStepSolver;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The weights of each step, read back from a run. The steps go 2, 3, 4, 2, 3, 4 and so on.</summary>
public sealed class MeshReplayTests
{
    private static readonly MeshedTwoStepSolver Bdf = new(Bdf2) { Steps = [2, 3, 4, 2, 3, 4] };
    private static readonly MeshedTwoStepSolver Predicting = Bdf with { CallsAtResult = false };

    [Theory]
    [InlineData(3)]
    [InlineData(-3)]
    public void Each_step_is_read_with_its_nodes_and_its_weights(double end)
    {
        IReadOnlyList<StepFormula?> formulas = Replay(Bdf, end)!.Formulas;

        Assert.Equal(6, formulas.Count);
        Assert.Equal(0, Trial.Distance([1, 0, -2, -3.5, -4.5], formulas[3]!.Nodes), 1e-12);
        AssertWeights([0.125], [0.75], formulas[3]);
        AssertWeights([16.0 / 33], [7.0 / 11], formulas[2]);
        AssertWeights([16.0 / 33], [7.0 / 11], formulas[5]);
    }

    [Fact]
    public void An_explicit_code_shows_all_its_steps_and_gives_the_new_slope_no_weight()
    {
        IReadOnlyList<StepFormula?> formulas = Replay(Bdf with { Weights = (_, ratio) => AdamsBashforth2(ratio) })!.Formulas;

        AssertWeights([], [0, 1], formulas[0]);
        AssertWeights([], [0, 1.25, -0.25], formulas[3]);
        Assert.False(formulas[3]!.IsImplicit);
    }

    [Fact]
    public void A_formula_with_a_rise_and_the_last_slope_is_read() =>
        AssertWeights([0.25], [0.5, 0.125], Replay(Bdf with { Weights = (_, _) => new(0.25, 0.5, 0.125) })!.Formulas[4]);

    [Fact]
    public void The_nodes_reach_back_as_far_as_the_longest_formula_could() =>
        Assert.True(Replay(Bdf with { Steps = [.. Enumerable.Repeat(1.0, 16)] })!.Formulas[^1]!.Nodes.Length > MeshReplay.MostWeights);

    [Fact]
    public void A_step_in_none_of_the_forms_has_no_formula()
    {
        MeshedTwoStepSolver solver = new((_, _) => new(0.5, 0.5, 0.25, 0.125)) { Steps = [.. Enumerable.Repeat(1.0, 16)] };

        Assert.Null(Replay(solver)!.Formulas[^1]);
    }

    [Fact]
    public void Predictions_are_not_taken_for_accepted_values() =>
        Assert.All(Replay(Predicting)!.Formulas.SkipLast(1), Assert.Null);

    [Fact]
    public void Dense_output_shows_the_values_that_no_call_does()
    {
        MeshReplay replay = Replay(Predicting with { Dense = true })!;

        AssertWeights([0.125], [0.75], replay.Formulas[3]);
        Assert.Equal(replay.Trial.Outcome.Mesh.Skip(1).SkipLast(1), replay.Trial.Request.At);
    }

    [Fact]
    public void No_second_run_is_made_where_the_calls_show_most_steps()
    {
        List<SolveRequest> requests = [];

        Replay((Bdf with { Dense = true }).Recording(requests));

        Assert.Single(requests);
    }

    [Theory]
    [InlineData("refused")]
    [InlineData("other mesh")]
    [InlineData("outputs missing")]
    [InlineData("not finite")]
    public void Output_counts_only_from_the_same_run(string change)
    {
        ISubject solver = (Predicting with { Dense = true }).Tampered((asked, answer) => asked.At.Count == 0 ? answer : change switch
        {
            "refused" => SolveOutcome.Failed("no output"),
            "other mesh" => answer.WithMesh(answer.Mesh.Select(t => 1.01 * t)),
            "outputs missing" => answer.Altered(at: answer.At.Skip(1)),
            _ => answer.Altered(y: answer.Y.Moved(double.NaN)),
        });

        Assert.Empty(Replay(solver)!.Trial.Request.At);
    }

    [Fact]
    public void Calls_for_a_difference_Jacobian_are_passed_over()
    {
        ISubject solver = Subject.From(Bdf.Info, (asked, f) =>
        {
            SolveOutcome answer = Bdf.Solve(asked, f);
            f.Evaluate(answer.Mesh[4], [.. asked.Y0.Select((value, i) => i == 5 ? 1e-8 : value)]);
            return answer;
        });

        AssertWeights([0.125], [0.75], Replay(solver)!.Formulas[3]);
    }

    [Fact]
    public void Times_that_differ_by_rounding_are_one_time()
    {
        ISubject blurred = Bdf.Tampered((_, answer) => answer.WithMesh(answer.Mesh.Select(t => t * (1 + 2e-14))));

        AssertWeights([0.125], [0.75], Replay(blurred, end: 3000)!.Formulas[3]);
    }

    [Fact]
    public void A_last_step_past_the_end_is_not_read_from_the_answer()
    {
        IReadOnlyList<StepFormula?> formulas = Replay(Bdf.Rewriting(asked => asked with { T1 = 1.1 * asked.T1 }))!.Formulas;

        Assert.Null(formulas[5]);
        AssertWeights([0.125], [0.75], formulas[3]);
    }

    [Fact]
    public void It_takes_a_finite_answer_and_two_steps()
    {
        Assert.Null(Replay(Bdf.WithError(_ => double.NaN)));
        Assert.Null(Replay(Bdf with { Steps = [1] }));
        Assert.NotNull(Replay(Bdf with { Steps = [1, 1] }));
    }

    [Fact]
    public void The_first_component_is_the_wave_and_the_others_are_far_below_any_tolerance()
    {
        Trial trial = Replay(Bdf)!.Trial;
        double[] carried = [.. trial.Calls.SelectMany(call => call.Slope.Skip(1))];

        Assert.All(trial.Calls, call => Assert.Equal(Math.Cos(call.T) * Math.Exp(Math.Sin(call.T)), call.Slope[0]));
        Assert.InRange(carried.Max(), 5e-21, 1e-20);
        Assert.InRange(carried.Min(), -1e-20, -5e-21);
        trial.Probe.Equations.Tells("cos(t)*exp(sin(t))", "1e-20");
    }

    [Fact]
    public void Output_that_stands_still_beside_no_slope_on_the_mesh_shows_no_formula()
    {
        ISubject solver = new PacedSolver { HasMesh = true, Tables = [PacedSolver.MiddleStage] }
            .Greeting(info => info with { Dense = true })
            .Tampered((asked, answer) => answer.Altered(at: asked.At.Select(_ => answer.Y)));

        MeshReplay replay = Replay(solver, end: 1)!;

        Assert.NotEmpty(replay.Trial.Request.At);
        Assert.All(replay.Formulas, Assert.Null);
    }

    private static void AssertWeights(double[] rises, double[] slopes, StepFormula? formula)
    {
        Assert.Equal((rises.Length, slopes.Length), (formula!.Rises.Length, formula.Slopes.Length));
        Assert.Equal(0, Trial.Distance([.. rises, .. slopes], [.. formula.Rises, .. formula.Slopes]), 1e-10);
    }

    private static MeshReplay? Replay(ISubject subject, double end = 3) => MeshReplay.Of(subject.UnderExamination().StepRuns, 1e-3, end);
}
