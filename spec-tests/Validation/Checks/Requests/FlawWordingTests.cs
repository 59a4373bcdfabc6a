using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The evidence for a flaw in a generated request has the figures and the likely cause, and no cause that does not fit.</summary>
public class FlawWordingTests
{
    private static readonly Scenario Decay = new(Equation.Decay, Span: 2, Rate: 1) { Tolerance = 1e-6 };
    private static readonly Scenario Stretched = Decay with { Span = 2000, Rate = 1e-3 };

    [Theory]
    [InlineData(0, "1e-6 it gives up")]
    [InlineData(4, "1e-6, with output at (0, 0.5, 1, 1.5), it gives up")]
    [InlineData(5, "1e-6, with output at 5 times, it gives up")]
    public void A_few_output_times_are_listed_and_many_are_counted(int count, string fact)
    {
        Scenario scenario = Decay with { Outputs = [.. Enumerable.Range(0, count).Select(i => i / 4.0)] };

        Evidence(scenario, Flaw.Refused, drawn => drawn.GiveUp()).Tells("y' = 1 - y", fact);
    }

    [Theory]
    [InlineData(true, "")]
    [InlineData(false, "over ")]
    public void Waste_is_a_multiple_of_the_work_of_the_reference_and_a_lower_bound_if_unfinished(bool isDone, string bound)
    {
        Examination examination = Seer.Adaptive.OnDrawnRequests(drawn => isDone ? drawn.After(3000).Off(0) : drawn.Crawl())
            .UnderExamination();
        var run = new ScenarioRun(examination, Decay);
        int work = run.Trial.Evaluations, times = (int)Math.Round((double)work / run.Reference.Evaluations);

        RequestWording.Flawed(run, Flaw.Wasteful, examination.Peer.Value)
            .Tells($"takes {bound}{work} evaluations, {bound}{times} times", "dormand-prince");
    }

    [Fact]
    public void A_wrong_end_is_told_by_the_time_reported_or_else_by_the_last_call()
    {
        Scenario surge = Decay with { Equation = Equation.LateSurge, Span = 1 };

        Evidence(Decay, Flaw.WrongEnd, drawn => drawn.After(1).DatedAt(0.75)).Tells("at t = 1.5 as a success");
        Evidence(surge, Flaw.WrongEnd, drawn => drawn.DatedAt(0.75)).Tells("at t = 0.75 as a success");
        Evidence(Decay, Flaw.WrongEnd, drawn => drawn.After(3, upTo: 0.75).Answer(7)).Tells("stops calling f at t = 1.5", "returns 7");
        Evidence(Decay, Flaw.WrongEnd, drawn => drawn.Answer(7)).Tells("returns 7 as a success");
        Evidence(surge, Flaw.WrongEnd, drawn => drawn.Answer(7)).Tells("rejects", "returns 7");
    }

    [Theory]
    [InlineData(1e-3, 1, null, true)]
    [InlineData(-1e-3, 1, null, true)]
    [InlineData(0.1, 1, null, false)]
    [InlineData(1e-3, 10, null, false)]
    [InlineData(1e-3, 1, 50, false)]
    public void A_missing_factor_h_is_suggested_only_where_time_alone_is_stretched(double rate, double size, int? steps, bool isSuggested)
    {
        Scenario scenario = Decay with { Span = 2 / rate, Rate = rate, Size = size, Steps = steps };

        string words = Evidence(scenario, Flaw.WrongAnswer, Erring(0.25, inPlainForm: 0.125));

        words.Tells("error of 0.25", "against 0.125", isSuggested ? "factor h" : "without the scaling$");
    }

    [Fact]
    public void A_plain_request_and_a_line_are_compared_with_nothing() => Assert.All(
        [Decay, Stretched with { Equation = Equation.Line }],
        scenario => Evidence(scenario, Flaw.WrongAnswer, Erring(0.25, 0.25)).Tells("success$"));

    [Fact]
    public void An_error_that_comes_with_the_scale_points_to_an_absolute_threshold() =>
        Evidence(Stretched with { Steps = 50 }, Flaw.ScaleBound, Erring(0.25, 0.125)).Tells("0.25", "0.125", "absolute threshold");

    [Theory]
    [InlineData(0.125, "does not see this error")]
    [InlineData(0.0001, "against 0.0001")]
    public void A_stall_is_blamed_on_the_scale_if_the_plain_form_has_none(double inPlainForm, string fact) =>
        Evidence(Stretched, Flaw.Blind, Erring(0.25, inPlainForm)).Tells("0.25", fact);

    private static Func<Foreseen, SolveOutcome?> Erring(double error, double inPlainForm) =>
        drawn => drawn.RelativelyOff(drawn.Span == 2 ? inPlainForm : error);

    private static string Evidence(Scenario scenario, Flaw flaw, Func<Foreseen, SolveOutcome?> answer) =>
        RequestWording.Flawed(new(Seer.Adaptive.OnDrawnRequests(answer).UnderExamination(), scenario), flaw, peer: null);
}
