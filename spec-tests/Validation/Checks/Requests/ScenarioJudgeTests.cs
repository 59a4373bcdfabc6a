using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Whether a generated request was taken to its end, and at what cost.</summary>
public class ScenarioJudgeTests
{
    private static readonly Scenario Line = new(Equation.Line, Span: 1, Rate: 4) { Tolerance = 1e-4 };
    private static readonly Scenario LongWave = new(Equation.LongWave, Span: 500, Rate: 1) { Tolerance = 1e-4 };
    private static readonly Scenario Surge = new(Equation.LateSurge, Span: 1, Rate: 1) { Tolerance = 1e-4, Size = 1000 };

    [Theory]
    [InlineData(SolveStatus.Failed, nameof(Flaw.Refused), nameof(Flaw.None))]
    [InlineData(SolveStatus.Died, nameof(Flaw.Crash), nameof(Flaw.Crash))]
    [InlineData(SolveStatus.OverBudget, nameof(Flaw.Hang), nameof(Flaw.Hang))]
    public void A_refusal_is_excused_only_on_a_long_run_or_in_fixed_steps_from_far_off(SolveStatus status, string flaw, string excused)
    {
        var farOff = new Scenario(Equation.Saturating(1e4), Span: 1, Rate: 1) { Tolerance = 1e-4 };
        SolveOutcome End(Foreseen drawn) => Seer.Ending(status);

        Assert.Equal((flaw, flaw), (Judge(farOff, End), Judge(Line with { Steps = 8 }, End)));
        Assert.Equal((excused, excused), (Judge(LongWave, End), Judge(farOff with { Steps = 8 }, End)));
    }

    [Fact]
    public void A_crawl_is_a_waste_except_on_a_long_run() => Assert.Equal(
        (nameof(Flaw.Wasteful), nameof(Flaw.None)), (Judge(Line, drawn => drawn.Crawl()), Judge(LongWave, drawn => drawn.Crawl())));

    [Theory]
    [InlineData(0, 1 - 1e-12, nameof(Flaw.None))]
    [InlineData(0, 1 - 1e-6, nameof(Flaw.WrongEnd))]
    [InlineData(0, 1 + 1e-6, nameof(Flaw.WrongEnd))]
    [InlineData(0, double.NaN, nameof(Flaw.WrongEnd))]
    [InlineData(1e9, 1 - 1e-6, nameof(Flaw.None))]
    [InlineData(1e9, 1 - 1e-3, nameof(Flaw.WrongEnd))]
    public void The_time_reached_is_the_end_but_for_the_rounding_of_time(double start, double reached, string flaw) =>
        Assert.Equal(flaw, Judge(Line with { T0 = start }, drawn => drawn.DatedAt(reached)));

    [Theory]
    [InlineData(0, 1e-7, nameof(Flaw.None))]
    [InlineData(0, 1e-5, nameof(Flaw.WrongAnswer))]
    [InlineData(1e9, 5e-5, nameof(Flaw.None))]
    [InlineData(1e9, 1.5e-4, nameof(Flaw.WrongAnswer))]
    public void Fixed_steps_on_a_line_may_be_off_only_by_short_coefficients_and_rounding(double start, double error, string flaw) =>
        Assert.Equal(flaw, Judge(Line with { T0 = start, Steps = 8, Tolerance = 0 }, drawn => drawn.RelativelyOff(error)));

    [Theory]
    [InlineData(5e-4, 5e-4, nameof(Flaw.None))]
    [InlineData(5e-3, 5e-3, nameof(Flaw.WrongAnswer))]
    [InlineData(0, 5e-3, nameof(Flaw.WrongOutput))]
    public void Error_control_on_a_line_may_leave_a_few_tolerances(double error, double inOutput, string flaw) =>
        Assert.Equal(flaw, Judge(Line with { Outputs = [0.5] }, drawn => drawn.RelativelyOff(error, inOutput)));

    [Theory]
    [InlineData(0, 1, nameof(Flaw.WrongEnd))]
    [InlineData(1000, 0.5, nameof(Flaw.WrongEnd))]
    [InlineData(1000, 0.95, nameof(Flaw.WrongEnd))]
    [InlineData(4000, 0.992, nameof(Flaw.None))]
    [InlineData(20, 0.7, nameof(Flaw.None))]
    public void A_long_run_has_arrived_if_its_calls_come_within_some_steps_of_the_end(int calls, double upTo, string flaw) =>
        Assert.Equal(flaw, Judge(LongWave, drawn => drawn.After(calls, upTo).Off(0.5)));

    [Fact]
    public void A_first_trial_step_to_the_end_is_no_arrival() =>
        Assert.Equal(nameof(Flaw.WrongEnd), Judge(LongWave, drawn => drawn.CallingAt(1).After(200, upTo: 0.5).Off(0)));

    [Fact]
    public void Steps_that_grow_long_near_the_end_need_no_late_call() =>
        Assert.Equal(nameof(Flaw.None), Judge(LongWave, drawn => drawn.After(400, upTo: 0.5).CallingAt(0.6, 0.8).Off(0)));

    [Theory]
    [InlineData(null, 0.9, nameof(Flaw.WrongEnd))]
    [InlineData(1, 0.9, nameof(Flaw.WrongEnd))]
    [InlineData(null, 0.998, nameof(Flaw.None))]
    public void Stopping_before_a_surge_and_reporting_the_end_is_told_by_a_clock(int? components, double reached, string flaw) =>
        Assert.Equal(flaw, Judge(Surge, drawn => drawn.Answer(drawn.At(reached)), components));

    [Theory]
    [InlineData(null, 0, 0)]
    [InlineData(null, 0, 1e-4)]
    [InlineData(1, 0, 0)]
    [InlineData(1, 0, 1e-4)]
    [InlineData(1, -0.2, 0)]
    public void Stepping_over_a_surge_is_no_flaw_even_with_a_negative_weight(int? components, double weight, double lag)
    {
        SolveOutcome StepOver(Foreseen drawn)
        {
            double[] euler = Table.Combine([.. drawn.Request.Y0], 1 - lag, [1], [drawn.F.Evaluate(0, [.. drawn.Request.Y0])]);
            return drawn.Answer(euler.Zip(drawn.Exact, (flat, exact) => double.Lerp(flat, exact, weight)));
        }

        Assert.Equal(nameof(Flaw.None), Judge(Surge, StepOver, components));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void A_clock_that_is_refused_proves_nothing(int? components)
    {
        int solves = 0;

        Assert.Equal(nameof(Flaw.None), Judge(Surge, drawn => solves++ == 0 ? drawn.Answer(drawn.At(0.9)) : drawn.GiveUp(), components));
    }

    [Theory]
    [InlineData(1, 10, false)]
    [InlineData(1, 20, true)]
    [InlineData(2000, 40, false)]
    [InlineData(2000, 80, true)]
    public void Work_is_wasted_far_beyond_the_reference_and_what_the_wave_excuses(int workOnWave, int timesReference, bool isWasteful)
    {
        Examination examination = Seer.Adaptive.OnTheWave(wave => wave.After(workOnWave).Off(0)).UnderExamination();
        var run = new ScenarioRun(examination, new(Equation.Wave, Span: 5, Rate: 1) { Tolerance = 1e-8 });

        Trial trial = run.Trial with { Evaluations = timesReference * run.Reference.Evaluations };

        Assert.Equal(isWasteful, new ScenarioJudge(examination).IsWasteful(trial, run));
    }

    [Theory]
    [InlineData(null, 900, 0, nameof(Flaw.None))]
    [InlineData(null, 2000, 0, nameof(Flaw.Wasteful))]
    [InlineData(null, 2000, 0.5, nameof(Flaw.WrongAnswer))]
    [InlineData(8, 2000, 0, nameof(Flaw.None))]
    public void Waste_is_remarked_on_only_in_a_right_answer_whose_work_was_noticeable_and_chosen(
        int? steps, int evaluations, double error, string flaw) =>
        Assert.Equal(flaw, Judge(Line with { Steps = steps }, drawn => drawn.After(evaluations).Off(error)));

    [Theory]
    [InlineData(null, nameof(Flaw.WrongEnd))]
    [InlineData(8, nameof(Flaw.None))]
    public void From_far_off_only_fixed_steps_are_spared_a_look_at_their_answer(int? steps, string flaw)
    {
        var farOff = new Scenario(Equation.Saturating(1e4), Span: 1, Rate: 1) { Tolerance = 1e-4, Steps = steps };

        Assert.Equal(flaw, Judge(farOff, drawn => drawn.DatedAt(0.5)));
    }

    private static string Judge(Scenario scenario, Func<Foreseen, SolveOutcome?> answer, int? components = null)
    {
        ISubject subject = scenario.Steps is null ? Seer.Adaptive : Seer.Explicit;
        Examination examination = subject.WithComponents(components).OnDrawnRequests(answer).UnderExamination();
        return new ScenarioJudge(examination).Of(new(examination, scenario)).ToString();
    }
}
