using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The answer to a generated request, and the further runs and the reference integrator that it is compared with.</summary>
public class ScenarioRunTests
{
    // The solution goes from 10 to 30.
    private static readonly Scenario Line = new(Equation.Line, Span: 0.5, Rate: 4) { T0 = -8, Size = 10, Tolerance = 1e-4 };

    [Fact]
    public void Errors_are_relative_to_the_largest_component_at_the_end()
    {
        Scenario rotation = new(Equation.Rotation, Span: Math.Tau, Rate: 1) { Size = 10, Tolerance = 1e-4, Outputs = [0.5] };

        ScenarioRun run = Run(rotation, drawn => drawn.Off(3, inOutputs: 6));

        Assert.Equal(0.1, run.Error, 1e-9);
        Assert.Equal(0.2, run.OutputError, 1e-9);
        Assert.Equal(0, Run(Line, drawn => drawn.Off(3, inOutputs: 6)).OutputError);
    }

    [Fact]
    public void The_shortfall_and_the_rounding_of_time_are_shares_of_the_interval()
    {
        ScenarioRun run = Run(Line, drawn => drawn.DatedAt(0.75));

        Assert.Equal(0.25, run.Shortfall);
        Near.Relative(Math.ScaleB(8, -52) / 0.5, run.TimeRounding, 0.02);
    }

    [Fact]
    public void A_run_that_crawls_is_ended_early_without_being_called_a_hang()
    {
        Trial trial = Run(Line, drawn => drawn.Crawl()).Trial;

        Assert.Equal((true, false), (trial.IsOverAllowance, trial.Hangs));
    }

    [Fact]
    public void A_run_that_is_stuck_gets_the_whole_budget_to_give_up_in() =>
        Assert.True(Run(Line, drawn => drawn.After(21_000, upTo: 0).GiveUp()).Trial.IsRefused);

    [Fact]
    public void Many_fixed_steps_are_allowed_their_work() =>
        Assert.True(Run(Line with { Steps = 210 }, drawn => drawn.After(21_000).Off(0)).Trial.IsDone);

    [Fact]
    public void A_further_run_is_made_once_and_not_at_all_if_it_is_the_same()
    {
        ScenarioRun run = Run(Line with { Outputs = [0.5] });

        Assert.Equal(Line.Plain, run.Plain.Scenario);
        Assert.Same(run.Plain, run.Plain.Plain);
        object[] FurtherRuns() => [run.Plain, run.Again, run.Tighter, run.EvenlySampled, run.Reference];
        Assert.All(FurtherRuns().Zip(FurtherRuns()), pair => Assert.Same(pair.First, pair.Second));
    }

    [Fact]
    public void Even_outputs_fill_the_inside_of_the_interval()
    {
        IReadOnlyList<double> shares = Run(Line).EvenlySampled.Scenario.Outputs;

        Assert.True(shares is [> 0 and < 0.05, .., > 0.95 and < 1], string.Join(' ', shares));
    }

    [Theory]
    [InlineData(false, 1e-8, 1e-6)]
    [InlineData(true, 1e-6, 1e-5)]
    public void A_tolerance_is_tightened_slightly_and_then_as_far_as_the_precision_allows(bool isSingle, double least, double most)
    {
        var run = new ScenarioRun(Seer.Adaptive.DeclaredSingle(isSingle).UnderExamination(), Line);

        Assert.InRange(run.Again.Scenario.Tolerance, 1e-5, 9e-5);
        Assert.InRange(run.Tighter.Scenario.Tolerance, least, most);
    }

    [Fact]
    public void The_reference_integrator_solves_the_same_problem_without_output()
    {
        ScenarioRun run = Run(Line with { Outputs = [0.5] }, drawn => drawn.Off(3));

        Assert.Empty(run.Reference.Request.At);
        Assert.Equal(30, run.Reference.Y[0], 1e-9);
        Assert.Equal(0, run.ReferenceError, 1e-9);
    }

    [Theory]
    [InlineData(1, false, "heun")]
    [InlineData(2, false, "bogacki-shampine")]
    [InlineData(4, false, "dormand-prince")]
    [InlineData(1, true, "backward-euler")]
    [InlineData(2, true, "tr-bdf2")]
    [InlineData(4, true, "sdirk-5-4")]
    public void The_peer_has_an_estimate_of_the_same_order_and_is_stiff_if_the_subject_is(int estimateOrder, bool isStiff, string name)
    {
        int Work(double tolerance) => (int)(800 * Math.Pow(1e-3 / tolerance, 1.0 / (estimateOrder + 1)));
        ISubject subject = (isStiff ? Seer.Adaptive.SolvingStiffProblems() : Seer.Adaptive)
            .OnTheWave(wave => wave.Request.Rtol < 1e-3 ? Seer.Ending() : wave.After(Work(wave.Request.Rtol)).Off(0));

        Peer peer = Peer.Of(subject.UnderExamination());

        Assert.Equal((name, name), (peer.Name, peer.Runner.Info.Name));
        Assert.Equal(800.0 / peer.Solve(Probes.Wave(), Resolution.Within(1e-3)).Evaluations, peer.WorkRatio);
    }

    private static ScenarioRun Run(Scenario scenario, Func<Foreseen, SolveOutcome?>? answer = null) => new(
        Seer.Adaptive.OnDrawnRequests(answer ?? (_ => null)).UnderExamination(options: Patient with { EvaluationBudget = 60_000 }),
        scenario);
}
